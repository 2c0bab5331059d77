#include "acentric/iapws95.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/above_critical.hpp"
#include "acentric/detail/find_root.hpp"
#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/detail/iapws95_solver.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

namespace iapws = detail::formula::iapws95;
namespace water = detail::water;

// Limits, in K and Pa. The formulation reproduces its critical pressure to round-off.
constexpr int water_T_min = 240, water_T_fitted = 1273, water_T_max = 5000;
constexpr long long water_Pc = 22'064'000, water_P_fitted = 1'000'000'000;
constexpr long long water_P_max = 100 * water_P_fitted;
// Denser than any state within those limits, above and below the triple point.
constexpr int water_delta_max = 16, cold_water_delta_max = 5;
constexpr double water_P_min = 1e-200;  // Keeps the volume finite.
constexpr double water_triple_point = 273.16;
// P and the vapour pressure count as equal within this fraction.
constexpr double water_saturation_band = 1e-6;
// What round-off leaves of a solved density, a vapour pressure and (dP/drho)/(RT).
constexpr double last_digits_of_density = 1e-11, last_digits_of_pressure = 1e-12;
constexpr double least_water_stiffness = 1e-11;

double water_tau(double T) { return iapws::Tc / T; }
double water_delta(MolarVolume V) { return iapws::M / (V.value() * iapws::rho_c); }
MolarVolume water_volume(double delta) {
  return MolarVolume::from_value(iapws::M / (delta * iapws::rho_c));
}
double pressure_per_J(double T) { return iapws::rho_c * iapws::R * T; }

double water_temperature(Temperature T) {
  if (detail::positive(T, "T") < water_T_min || T.value() > water_T_max) {
    throw NoSolution("T = " + detail::show(T) + " is beyond IAPWS-95, which reaches from " +
                     std::to_string(water_T_min) + " K to " + std::to_string(water_T_max) + " K");
  }
  return T.value();
}

double water_pressure(Pressure P) {
  if (detail::positive(P, "P") < water_P_min || P.value() > water_P_max) {
    throw NoSolution("P = " + detail::show(P) +
                     " is beyond IAPWS-95, which reaches from 1e-200 Pa to 100 GPa");
  }
  return P.value();
}

double water_density(MolarVolume V) {
  detail::positive(V, "V");
  if (V < water_volume(water_delta_max)) {
    throw NoSolution("V = " + detail::show(V) +
                     " is beyond IAPWS-95: water would be above 100 GPa");
  }
  return water_delta(V);
}

// Deep in the region of ice the isotherms turn over.
void require_water_not_deep_in_ice(double T, double P, double delta) {
  if (T < water_triple_point && (P > water_P_fitted || delta > cold_water_delta_max)) {
    throw NoSolution("at T = " + detail::show(Temperature::from_value(T)) +
                     " IAPWS-95 reaches only to 1000 MPa; water is ice there");
  }
}

State water_state(double T, double delta, double J) {
  State state = detail::state_from(water::residual_part(water_tau(T), delta), T * units::kelvin,
                                   1.0 / water_volume(delta), J / delta, Iapws95::R());
  if (T < iapws::Tc) {
    state.phase = delta > 1 ? Phase::liquid : Phase::vapor;
  } else {
    state.phase = state.P.value() > water_Pc ? Phase::supercritical : Phase::vapor;
  }
  return state;
}

State subcritical_water(double T, double J, PhaseChoice choice) {
  const double tau = water_tau(T);
  const water::Coexistence dome = water::coexistence(tau);
  const int densest = T < water_triple_point ? cold_water_delta_max : water_delta_max;
  const bool liquid_is_stable = J > dome.J;
  const double stable = liquid_is_stable
                            ? water::density_between(tau, J, dome.liquid, densest, dome.liquid)
                            : water::density_between(tau, J, 0, dome.vapor, J);
  const auto other = liquid_is_stable ? water::metastable_density(tau, J, dome.vapor, dome.liquid)
                                      : water::metastable_density(tau, J, dome.liquid, dome.vapor);
  const bool wants_other = choice == (liquid_is_stable ? PhaseChoice::vapor : PhaseChoice::liquid);

  State state = water_state(T, wants_other ? other.value_or(stable) : stable, J);
  state.roots.add(J / std::max(stable, other.value_or(stable)));
  if (other) {
    state.roots.add(J / std::min(stable, *other));
    state.reason =
        choice == PhaseChoice::stable ? RootReason::vapor_pressure : RootReason::requested;
  }
  if (std::abs(J / dome.J - 1) < water_saturation_band) {
    state.warnings.add(Warning::on_saturation_line);
  } else if (wants_other) {
    state.warnings.add(other ? Warning::metastable : Warning::phase_unavailable);
  }
  return state;
}

[[noreturn]] void refuse_wet_steam(const std::string& givens) {
  throw NoSolution(givens +
                   " lie in the two-phase region, where water cannot be one phase: find the "
                   "quality with kind = \"saturation\"");
}

// The warmest T at which the isochore has the pressure P. It is followed down from above, since
// the formulation means nothing deep inside the dome.
std::optional<double> temperature_on_isochore(double P, double delta) {
  const auto excess = [&](double T) {
    return pressure_per_J(T) * delta * water::residual_part(water_tau(T), delta).Z() / P - 1;
  };
  const auto slope = [&](double T) {
    const auto a = water::residual_part(water_tau(T), delta);
    return a.Z() + a.a11;
  };
  double high = water_T_max;
  if (!(excess(high) >= 0)) return std::nullopt;
  while (high > water_T_min) {
    double low =
        high > iapws::Tc ? std::max(high / 2, iapws::Tc) : std::max<double>(high - 10, water_T_min);
    const bool turns = excess(low) > 0 && slope(low) < 0 && slope(high) > 0;
    if (turns) low = detail::find_root(slope, low, high, "T");
    if (excess(low) <= 0) return detail::find_root(excess, low, high, "T");
    if (turns) break;
    high = low;
  }
  return std::nullopt;
}

Steam steam_at(Temperature T, Pressure P, MolarVolume V) {
  const double tau = water_tau(water_temperature(T)), delta = water_density(V);
  const auto ideal = water::ideal_part(tau, delta), residual = water::residual_part(tau, delta);
  const double a_by_tau = -(ideal.a10 + residual.a10);
  const auto R = SpecificEntropy::from_value(iapws::R);
  const SpecificEnergy U = iapws::internal_energy(R, T, a_by_tau);
  const SpecificVolume specific_volume = V / Iapws95::M();
  return {specific_volume, U, iapws::enthalpy(U, P, specific_volume),
          iapws::entropy(R, a_by_tau, ideal.a00 + residual.a00)};
}

MolarEntropy ideal_water_Cv(Temperature T) {
  const auto a = water::ideal_part(water_tau(water_temperature(T)), 1);
  return -(2 * a.a10 + a.a20) * Iapws95::R();
}

}  // namespace

Iapws95::Iapws95() : range_(fluid("water"), detail::Family::iapws95) {}

MolarEntropy Iapws95::R() { return MolarEntropy::from_value(iapws::R * iapws::M); }
MolarMass Iapws95::M() { return MolarMass::from_value(iapws::M); }

State Iapws95::finished(State state) const {
  const double T = state.T.value(), P = state.P.value();
  if (detail::clearly_below(T, water_triple_point)) state.warnings.add(Warning::below_triple_point);
  if (T > water_T_fitted || P > water_P_fitted || P > iapws::ice_six_melting_pressure(T)) {
    state.warnings.add(Warning::extrapolated);
  }
  state.warnings.add(range_.check(state));
  return state;
}

State Iapws95::state(Temperature T, Pressure P, PhaseChoice choice) const {
  const double kelvins = water_temperature(T);
  const double J = water_pressure(P) / pressure_per_J(kelvins);
  require_water_not_deep_in_ice(kelvins, P.value(), 0);
  State result;
  if (kelvins < iapws::Tc) {
    result = subcritical_water(kelvins, J, choice);
  } else {
    // The critical isotherm is so flat that round-off alone would move the critical volume.
    const bool critical = kelvins == iapws::Tc && P.value() == water_Pc;
    const double delta = critical ? 1
                                  : water::density_between(water_tau(kelvins), J, 0,
                                                           water_delta_max, std::min<double>(J, 3));
    result = water_state(kelvins, delta, J);
    result.roots.add(result.Z);
    if (choice == PhaseChoice::liquid) result.warnings.add(Warning::phase_unavailable);
  }
  result.P = P;
  return finished(result);
}

State Iapws95::state(Temperature T, MolarVolume V) const {
  const double tau = water_tau(water_temperature(T)), delta = water_density(V);
  const double J = delta * iapws::compressibility(water::residual_part(tau, delta).a01);
  Warnings warnings;
  if (tau > 1) {
    const water::Coexistence dome = water::coexistence(tau);
    const double margin = 1 + last_digits_of_density;
    if (delta > dome.vapor * margin && delta * margin < dome.liquid) {
      const auto root = delta < 1 ? water::metastable_density(tau, J, dome.vapor, dome.liquid)
                                  : water::metastable_density(tau, J, dome.liquid, dome.vapor);
      if (J <= 0 || !root || std::abs(*root / delta - 1) > water_saturation_band) {
        refuse_wet_steam("T = " + detail::show(T) + " and V = " + detail::show(V));
      }
      warnings.add(Warning::metastable);
    }
  }
  const double P = J * pressure_per_J(T.value());
  require_water_not_deep_in_ice(T.value(), P, delta);
  if (!detail::is_positive(P) || P < water_P_min || P > water_P_max) {
    throw NoSolution("at T = " + detail::show(T) + " and V = " + detail::show(V) +
                     " the pressure is beyond IAPWS-95, which reaches from 1e-200 Pa to 100 GPa");
  }
  State result = water_state(T.value(), delta, J);
  result.V = V;
  result.reason = RootReason::volume_given;
  result.warnings = warnings;
  return finished(result);
}

State Iapws95::state(Pressure P, MolarVolume V) const {
  const double delta = water_density(V);
  const auto T = temperature_on_isochore(water_pressure(P), delta);
  if (!T) {
    throw NoSolution("no single phase of water between " + std::to_string(water_T_min) + " K and " +
                     std::to_string(water_T_max) + " K has P = " + detail::show(P) + " and V = " +
                     detail::show(V) + ": if it is wet steam, use kind = \"saturation\"");
  }
  const Warnings warnings = state(Temperature::from_value(*T), V).warnings;
  State result = water_state(*T, delta, P.value() / pressure_per_J(*T));
  result.P = P;
  result.V = V;
  result.reason = RootReason::volume_given;
  result.warnings = warnings;
  return result;
}

Response Iapws95::response(const State& state) const {
  const double T = water_temperature(state.T);
  const auto a = water::residual_part(water_tau(T), water_density(state.V));
  if (a.stiffness() < least_water_stiffness) {
    throw NoSolution("at the critical point the compressibility and heat capacities are infinite");
  }
  return detail::response_from(a, state.T, 1.0 / state.V, R());
}

Steam Iapws95::steam(const State& state) const { return steam_at(state.T, state.P, state.V); }

SpecificEntropy Iapws95::cv(const State& state) const {
  return (ideal_water_Cv(state.T) + response(state).Cv_res) / M();
}

SpecificEntropy Iapws95::cp(const State& state) const {
  return (ideal_water_Cv(state.T) + R() + response(state).Cp_res) / M();
}

Saturation Iapws95::saturation(Temperature T) const {
  if (detail::clearly_below(iapws::Tc, detail::positive(T, "T"))) {
    detail::refuse_above_critical(T, Temperature::from_value(iapws::Tc));
  }
  const double kelvins =
      detail::clearly_below(water_temperature(T), iapws::Tc) ? T.value() : iapws::Tc;
  const water::Coexistence dome = water::coexistence(water_tau(kelvins));
  const double P = std::min<double>(dome.J * pressure_per_J(kelvins), water_Pc);
  Saturation result{T, Pressure::from_value(P), water_volume(dome.liquid), water_volume(dome.vapor),
                    dome.latent * R() * T};
  if (detail::clearly_below(kelvins, water_triple_point))
    result.warnings.add(Warning::below_triple_point);
  return result;
}

Saturation Iapws95::saturation(Pressure P) const {
  if (detail::clearly_below<double>(water_Pc, detail::positive(P, "P"))) {
    detail::refuse_above_critical(P, Pressure::from_value(water_Pc));
  }
  // Newton's method on ln P against 1/T, whose slope is Clapeyron's. The start is the straight
  // line through the critical point that is about right at room temperature.
  double T = iapws::Tc / (1 - std::log(P.value() / water_Pc) / 8);
  Saturation result;
  for (int i = 0; i < 12; ++i) {
    result = saturation(Temperature::from_value(std::clamp<double>(T, water_T_min, iapws::Tc)));
    const double miss = std::log(P / result.P);
    if (miss < 0 && result.T.value() == water_T_min) {
      throw NoSolution("P = " + detail::show(P) + " is below " + detail::show(result.P) +
                       ", the lowest vapour pressure of liquid water that IAPWS-95 reaches");
    }
    if (std::abs(miss) < last_digits_of_pressure || result.V_vapor == result.V_liquid) break;
    const double slope = result.H_vap / (result.P * (result.V_vapor - result.V_liquid));
    T = result.T.value() / (1 - miss / slope);
  }
  result.P = P;
  return result;
}

SaturatedSteam Iapws95::steam(const Saturation& saturation) const {
  const auto& [T, P, V_liquid, V_vapor, H_vap, warnings] = saturation;
  return {T, P, steam_at(T, P, V_liquid), steam_at(T, P, V_vapor), warnings};
}

}  // namespace acentric
