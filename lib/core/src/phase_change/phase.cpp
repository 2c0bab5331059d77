#include "acentric/phase.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "acentric/detail/above_critical.hpp"
#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/solid.hpp"

namespace acentric {
namespace {

// Absent where the fluid is clear of the solid.
std::optional<PhaseRegion> region_by_lines(const detail::SolidLines& lines, double T, double P,
                                           double band) {
  // These let ice melt at the round 0 degC and 1 atm, and dry ice sublime at -78.5 degC.
  constexpr double melting_band = 0.005, least_band = 0.005;
  const auto is_at = [&](double line) {
    return std::abs(P / line - 1) <= std::max(band, least_band);
  };
  if (std::abs(T - lines.T_triple) <= detail::SolidRegion::rounding && is_at(lines.P_triple))
    return PhaseRegion::triple_point;
  if (P >= lines.P_triple) {
    const double superheat = T - lines.melting_temperature(P);
    if (superheat > melting_band) return {};
    return superheat < -melting_band ? PhaseRegion::solid : PhaseRegion::melting;
  }
  if (T >= lines.T_triple) return {};
  const double line = lines.sublimation_pressure(T);
  if (is_at(line)) return PhaseRegion::subliming;
  return P > line ? std::optional(PhaseRegion::solid) : std::nullopt;
}

}  // namespace

std::string_view name_of(PhaseRegion region) {
  constexpr std::array<std::string_view, 9> names{"liquid",  "vapor",         "saturated",
                                                  "gas",     "supercritical", "solid",
                                                  "melting", "subliming",     "triple-point"};
  return names.at(static_cast<std::size_t>(region));
}

PhaseFinding detail::fluid_phase_of(const Fluid& fluid, Temperature T, Pressure P,
                                    const std::function<Pressure(Temperature)>& vapor_pressure,
                                    double band) {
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
  return finding;
}

PhaseFinding phase_of(const Fluid& fluid, Temperature T, Pressure P,
                      const std::function<Pressure(Temperature)>& vapor_pressure, double band) {
  using detail::Solidity;
  PhaseFinding finding = detail::fluid_phase_of(fluid, T, P, vapor_pressure, band);
  const detail::SolidRegion solid(fluid);
  const std::optional<Temperature> Tt = solid.triple_point();
  Solidity solidity = Solidity::none;
  if (solid.lines() != nullptr) {
    finding.region =
        region_by_lines(*solid.lines(), T.value(), P.value(), band).value_or(finding.region);
  } else if (Tt && finding.P_sat) {
    const bool saturated = finding.region == PhaseRegion::saturated;
    solidity = solid.at(T.value(), P.value(), (saturated ? P : finding.P_sat.value()).value());
    if (solidity == Solidity::certain) finding.region = PhaseRegion::solid;
    if (saturated && std::abs((T - Tt.value()).value()) <= detail::SolidRegion::rounding)
      finding.region = PhaseRegion::triple_point;
  }
  if (finding.region == PhaseRegion::solid) finding.warnings = {};
  if (solidity == Solidity::possible || (finding.region == PhaseRegion::solid && T < Tt))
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
