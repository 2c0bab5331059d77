/// @file
/// The heat of vaporization of water, estimated from its boiling point and critical point by
/// Riedel's equation @cite notes. The steam tables show how good such an estimate is;
/// @ref book_latent_heat explains the form of the equation.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  const Fluid water{.name = "water", .Tc = 647.1_K, .Pc = 220.55_bar, .Tn = 373.15_K};

  Problem problem("vaporization");
  problem.title("Heat of vaporization of {fluid} by Riedel's equation")
      .fluid(water)
      .ask({"H_vap", "h_vap"});  // Per mole, and per unit of mass.

  problem.expect<SpecificEnergy>({.answer = "h_vap",
                                  .value = 2256.40_kJ_per_kg,
                                  .tolerance = "0.05 %",
                                  .reason = "the last digit of the known error",
                                  .check_class = CheckClass::reference_eos,
                                  .source = "IAPWS-95",
                                  .off_by = "+3.4 %"});
  return run_example(problem, argc, argv);
}
