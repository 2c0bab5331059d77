/// @file
/// Wet steam: boiling water and its vapour together @cite notes. The temperature fixes the pressure
/// and the properties of each phase, and the quality says how to weight them.
/// @ref book_latent_heat derives the lever rule and shows where steam tables come from.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem problem("saturation");
  problem.title("Volume and energy of wet steam")
      .statement(
          "A boiler drum holds {fluid} and its vapour in equilibrium at {T}, with a quality "
          "of {quality}. Find the pressure, and the specific volume and internal energy of the "
          "mixture.")
      .fluid("water")
      .set(key::T, celsius(200), "°C")
      .set(key::quality, 0.5)
      .ask({"P", "v", "u"});  // Lower case asks for a value per unit of mass.

  problem.expect<SpecificVolume>({.answer = "v",
                                  .value = 0.06418345_m3_per_kg,
                                  .tolerance = "5e-9 m3/kg",
                                  .reason = "half a unit in the last digit",
                                  .check_class = CheckClass::reference_eos,
                                  .source = "IAPWS-95"});
  problem.expect<SpecificEnergy>({.answer = "u",
                                  .value = 1722.339_kJ_per_kg,
                                  .tolerance = "0.0005 kJ/kg",
                                  .reason = "half a unit in the last digit",
                                  .check_class = CheckClass::reference_eos,
                                  .source = "IAPWS-95"});
  return run_example(problem, argc, argv);
}
