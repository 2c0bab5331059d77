#include "acentric/warning.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace acentric {
namespace {

struct WarningWords {
  Warning warning;
  std::string_view name, sentence;
};

constexpr auto warning_words = std::to_array<WarningWords>({
    {Warning::metastable, "metastable",
     "This state is metastable: at equilibrium another phase would form."},
    {Warning::on_saturation_line, "on-saturation-line",
     "This state is on the saturation line: liquid and vapour coexist, so T and P alone "
     "do not fix the volume."},
    {Warning::phase_unavailable, "phase-unavailable",
     "The phase asked for has no physical root here; the result is for the phase that has."},
    {Warning::would_split, "would-split",
     "This mixture would split into two phases; the result is for one phase only."},
    {Warning::below_triple_point, "below-triple-point",
     "The temperature is below the triple point, so the fluid may be solid."},
    {Warning::extrapolated, "extrapolated",
     "This state lies outside the range that the method was fitted to."},
    {Warning::dense_gas, "dense-gas",
     "The fluid is too dense for this method; use a cubic equation or Lee-Kesler."},
    {Warning::near_critical, "near-critical",
     "This state is near the critical point, where the volume may be far off."},
    {Warning::liquid_volume, "liquid-volume",
     "Here this method's volume may be more than 5 % out."},
    {Warning::polar_fluid, "polar-fluid",
     "The fluid is polar, and this method was made for nonpolar fluids."},
    {Warning::quantum_fluid, "quantum-fluid",
     "Quantum effects make corresponding states unreliable for so light a fluid."},
    {Warning::across_saturation, "across-saturation",
     "A neighbouring entry of the tables is for the other phase, so the equation's value "
     "for this phase was used in its place."},
    {Warning::uncertain_phase, "uncertain-phase",
     "This equation's vapour pressure is poor here: the real fluid is probably in the "
     "other phase."},
    {Warning::unusual_fluid, "unusual-fluid",
     "The fluid's Zc or acentric factor lies far from those of the fluids behind this method."},
    {Warning::heat_capacity_range, "heat-capacity-range",
     "The temperature lies outside the range that the ideal gas's heat capacity was fitted to."},
    {Warning::several_states, "several-states",
     "More than one state has these two properties; this is the one at the lowest pressure, or "
     "else the warmest."},
    {Warning::solid, "solid",
     "The stable phase here is the solid; the result is for a fluid that has not frozen."},
    {Warning::sensitive_to_volume, "sensitive-to-volume",
     "This method fits so dense a fluid poorly, so what it finds from the given volume may be far "
     "off."},
});

const WarningWords& words_of(Warning warning) {
  return *std::find_if(warning_words.begin(), warning_words.end() - 1,
                       [&](const WarningWords& words) { return words.warning == warning; });
}

}  // namespace

std::string_view name_of(Warning warning) { return words_of(warning).name; }

std::string_view describe(Warning warning) { return words_of(warning).sentence; }

std::vector<Warning> Warnings::list() const {
  std::vector<Warning> warnings;
  for (std::uint32_t rest = bits_; rest != 0; rest &= rest - 1) {
    warnings.push_back(static_cast<Warning>(std::countr_zero(rest)));
  }
  return warnings;
}

}  // namespace acentric
