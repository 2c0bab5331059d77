#include <acentric/virial_coefficients.hpp>
#include <iostream>

int main() {
  using namespace acentric;

  const Fluid& argon = fluid("argon");
  const VirialOptions textbook{.C_correlation = CCorrelation::smith_van_ness};
  for (const Temperature& T : {150_K, 200_K, 300_K, 450_K}) {
    const double ratio = third_virial(argon, T, textbook) / third_virial(argon, T);
    std::cout << T.value() << " K: the textbook's C is " << ratio << " times Orbey and Vera's\n";
  }
}
