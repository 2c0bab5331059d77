#include "acentric/warning.hpp"

#include <bit>

namespace acentric {

std::string_view describe(Warning warning) {
  switch (warning) {
    case Warning::metastable:
      return "This state is metastable: at equilibrium another phase would form.";
    case Warning::on_saturation_line:
      return "This state is on the saturation line: liquid and vapour coexist, so T and P alone "
             "do not fix the volume.";
    case Warning::phase_unavailable:
      return "The phase asked for has no physical root here; the result is for the phase that has.";
    case Warning::would_split:
      return "This mixture would split into two phases; the result is for one phase only.";
    case Warning::below_triple_point:
      return "The temperature is below the triple point, so the fluid may be solid.";
    case Warning::extrapolated:
      return "This state lies outside the range that the method was fitted to.";
    case Warning::dense_gas:
      return "The fluid is too dense for this method; use a cubic equation or Lee-Kesler.";
    case Warning::near_critical:
      return "This state is near the critical point, where the volume may be far off.";
    case Warning::liquid_volume:
      return "This method is unreliable for the volume of this liquid or dense fluid.";
    case Warning::polar_fluid:
      return "The fluid is polar, and this method was made for nonpolar fluids.";
    case Warning::quantum_fluid:
      return "Quantum effects make corresponding states unreliable for so light a fluid.";
    case Warning::across_saturation:
      return "A neighbouring entry of the tables is for the other phase, so the equation's value "
             "for this phase was used in its place.";
    case Warning::uncertain_phase:
      return "This equation's vapour pressure is poor here: the real fluid is probably in the "
             "other phase.";
    case Warning::unusual_fluid:
      break;
  }
  return "The fluid's Zc or acentric factor lies far from those of the fluids behind this method.";
}

std::vector<Warning> Warnings::list() const {
  std::vector<Warning> warnings;
  for (std::uint32_t rest = bits_; rest != 0; rest &= rest - 1) {
    warnings.push_back(static_cast<Warning>(std::countr_zero(rest)));
  }
  return warnings;
}

}  // namespace acentric
