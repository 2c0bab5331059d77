#include <acentric/virial.hpp>
#include <iostream>

int main() {
  using namespace acentric;
  using enum VirialForm;

  for (const auto& [form, name] : {std::pair{pressure, "1 + B'P        "},
                                   {density, "1 + B/V        "},
                                   {pressure3, "1 + B'P + C'P^2"},
                                   {density3, "1 + B/V + C/V^2"}}) {
    const VirialEquation ethane(fluid("ethane"), form);
    std::cout << name << "   Z = " << ethane.state(350_K, 5_bar).Z << " at 5 bar, "
              << ethane.state(350_K, 50_bar).Z << " at 50 bar\n";
  }
}
