/// @file
/// The classroom problem of Barrufet and Eubank @cite barrufet1989. From Tc and Pc alone, the
/// Redlich-Kwong equation gives a vapour pressure, both volumes, the heat of vaporization and the
/// heat capacity of a vapour that has begun to condense. See @ref book_saturation.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  const Fluid isooctane{.name = "iso-octane", .Tc = 544.0_K, .Pc = 25.68_bar};

  // Asking for dP_dT adds the check of the heat of vaporization by Clapeyron's equation.
  Problem problem("saturation");
  problem.title("Saturated {fluid} from a cubic equation")
      .fluid(isooctane)
      .method("rk")
      .set(key::Tr, 0.8)
      .set(key::Cv, 21_J_per_mol_K)
      .ask({"P", "V_liquid", "V_vapor", "H_vap", "dP_dT", "Cv_two_phase_vapor"});

  // Redlich-Kwong has no omega, so the paper's one row of reduced values holds for any fluid.
  const auto printed = [&](const char* answer, double value, const char* last_digit) {
    problem.expect<double>({.answer = answer,
                            .value = value,
                            .tolerance = last_digit,
                            .reason = "the last printed digit",
                            .source = "Barrufet and Eubank (1989), table 3"});
  };
  printed("Pr", 0.24594, "0.00001");
  printed("Vr_liquid", 0.41194, "0.00001");
  printed("Vr_vapor", 7.9603, "0.0001");
  printed("dPr_dTr", 2.1862, "0.0001");
  return run_example(problem, argc, argv);
}
