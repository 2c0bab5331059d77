#include "acentric/phase.hpp"

#include <array>
#include <cmath>

#include "acentric/detail/above_critical.hpp"
#include "acentric/detail/formula/phase_change.hpp"

namespace acentric {

std::string_view name_of(PhaseRegion region) {
  constexpr std::array<std::string_view, 5> names{"liquid", "vapor", "saturated", "gas",
                                                  "supercritical"};
  return names.at(static_cast<std::size_t>(region));
}

PhaseFinding phase_of(const Fluid& fluid, Temperature T, Pressure P,
                      const std::function<Pressure(Temperature)>& vapor_pressure, double band) {
  detail::positive(T, "T");
  detail::positive(P, "P");
  if (!(band >= 0 && band < 1)) {
    throw InputError("saturation_band = " + detail::show(band) +
                     " is impossible: give a small fraction of the vapour pressure, such as 0.001");
  }
  const Temperature Tc = detail::need(detail::checked(fluid), fluid.Tc, "Tc");
  const Pressure Pc = detail::need(fluid, fluid.Pc, "Pc");
  if (!detail::clearly_below(T, Tc))
    return {detail::clearly_below(P, Pc) ? PhaseRegion::gas : PhaseRegion::supercritical};

  const Pressure P_sat = vapor_pressure(T);
  PhaseFinding finding{P > P_sat ? PhaseRegion::liquid : PhaseRegion::vapor, P_sat};
  if (std::abs(P.value() / detail::positive(P_sat, "the vapour pressure") - 1) <= band) {
    finding.region = PhaseRegion::saturated;
    finding.warnings.add(Warning::on_saturation_line);
  }
  if (fluid.Tt && detail::clearly_below(T, *fluid.Tt))
    finding.warnings.add(Warning::below_triple_point);
  return finding;
}

int degrees_of_freedom(int phases, int species) {
  constexpr int most = 1000;
  if (phases < 1 || species < 1 || phases > most || species > most) {
    throw InputError("phases = " + std::to_string(phases) + " and species = " +
                     std::to_string(species) + ": give each as a count from 1 to 1000");
  }
  const int F = detail::formula::degrees_of_freedom(phases, species);
  if (F < 0) {
    throw NoSolution(std::to_string(phases) + " phases cannot coexist: the phase rule allows " +
                     std::to_string(species + 2) + " for " + std::to_string(species) + " species");
  }
  return F;
}

}  // namespace acentric
