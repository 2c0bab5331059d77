/// @file
/// Watson's rule carries the heat of vaporization of water from one temperature to another
/// @cite notes. It needs only the critical temperature, and works per mole or per unit of mass;
/// see @ref book_latent_heat.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem problem("vaporization");
  problem.title("Heat of vaporization of {fluid} by Watson's rule")
      .statement(
          "At {T_known} it takes {H_known} to vaporize {fluid}. Estimate what it takes at {T}.")
      .fluid(Fluid{.name = "water", .Tc = 647.1_K})
      .set(key::T_known, celsius(100), "°C")
      .set(key::h_known, 2256.94_kJ_per_kg)
      .set(key::T, celsius(150), "°C");

  problem.expect<SpecificEnergy>({.answer = "h_vap",
                                  .value = 2113.75_kJ_per_kg,
                                  .tolerance = "2 %",
                                  .reason = "the accuracy of Watson's rule",
                                  .check_class = CheckClass::reference_eos,
                                  .source = "IAPWS-95"});
  return run_example(problem, argc, argv);
}
