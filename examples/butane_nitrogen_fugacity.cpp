/// @file
/// Fugacity coefficients in a gas of unlike molecules, from the Pitzer-Curl correlation and both
/// two-term virial equations (@cite lecture, example 5.7.1). The source stops at B and names no
/// pressure, so 10 bar is our choice. See @ref book_mixtures.
#include <cmath>

#include "acentric/example.hpp"
#include "acentric/virial_coefficients.hpp"
#include "lesson.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  // The source gives its critical pressures in atmospheres; the type converts them.
  const Temperature T = 461_K;
  const Pressure P = 10_bar;
  const double y1 = 0.8, y2 = 0.2;
  const Fluid butane{.name = "n-butane",
                     .Tc = 425.2_K,
                     .Pc = 37.5_atm,
                     .omega = 0.193,
                     .Vc = 255_cm3_per_mol,
                     .Zc = 0.274};
  const Fluid nitrogen{.name = "nitrogen",
                       .Tc = 126.2_K,
                       .Pc = 33.5_atm,
                       .omega = 0.04,
                       .Vc = 89.5_cm3_per_mol,
                       .Zc = 0.290};
  const Mixture gas({{butane, y1}, {nitrogen, y2}});

  // The core gives the three pairs' coefficients, as propane_pentane_bmix does by hand.
  const auto Bij = second_virial_matrix(gas, T, {.B_correlation = BCorrelation::pitzer_curl});
  const MolarVolume B = y1 * y1 * Bij[0][0] + 2 * y1 * y2 * Bij[0][1] + y2 * y2 * Bij[1][1];

  // Z = 1 + B/V is a quadratic in Z, and its larger root is the gas.
  const MolarVolume V_ideal = gas_constant * T / P;
  const double Z = (1 + std::sqrt(1 + 4 * double(B / V_ideal))) / 2;

  // A component's fugacity depends on the pairs that its own molecules form.
  const double phi1 = std::exp(2.0 * (y1 * Bij[0][0] + y2 * Bij[0][1]) / (Z * V_ideal)) / Z;

  Problem problem("state");
  problem.title("Fugacity coefficients in a gas mixture")
      .statement("Find $B$ and each fugacity coefficient in a mixture of {fluid} at {T} and {P}.")
      .conclusion(
          "The series in density gives fugacity coefficients of {virial-density.phi_1} and "
          "{virial-density.phi_2}, and that in pressure {virial.phi_1} and {virial.phi_2}.")
      .mixture(gas)
      .set(key::T, T)
      .set(key::P, P)
      .methods({"virial-density", "virial"})
      .set(key::B_correlation, "pitzer-curl")
      .ask({"B", "phi"});

  problem.expect<MolarVolume>({.answer = "B",
                               .value = -178.3_cm3_per_mol,
                               .tolerance = "0.3 %",
                               .reason = "the source rounds each Tr to three or four figures",
                               .source = "Singh, Molecular Theory of Corresponding States",
                               .method = "virial-density"});

  if (!agrees(phi1, problem.solve().result("", "virial-density"), "phi_1")) return 1;
  return run_example(problem, argc, argv);
}
