#include "acentric/iapws95.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/above_critical.hpp"
#include "acentric/detail/find_root.hpp"
#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/detail/iapws95_solver.hpp"
#include "acentric/detail/require.hpp"
#include "water/reduced.hpp"
#include "water/states.hpp"

namespace acentric {
namespace {

namespace iapws = detail::formula::iapws95;
namespace water = detail::water;

// P and the vapour pressure count as equal within this fraction.
constexpr double water_saturation_band = 1e-6;
// What round-off leaves of a solved density and of (dP/drho)/(RT).
constexpr double last_digits_of_density = 1e-11;
constexpr double least_water_stiffness = 1e-11;

[[noreturn]] void refuse_water_temperature(Temperature T) {
  throw NoSolution("T = " + detail::show(T) + " is beyond IAPWS-95, which reaches from " +
                   std::to_string(water::T_min) + " K to " + std::to_string(water::T_max) + " K");
}

double water_temperature(Temperature T) {
  if (detail::positive(T, "T") < water::T_min || T.value() > water::T_max)
    refuse_water_temperature(T);
  return T.value();
}

double water_pressure(Pressure P) {
  if (detail::positive(P, "P") < water::P_min || P.value() > water::P_max) {
    throw NoSolution("P = " + detail::show(P) +
                     " is beyond IAPWS-95, which reaches from 1e-200 Pa to 100 GPa");
  }
  return P.value();
}

double water_density(MolarVolume V) {
  detail::positive(V, "V");
  if (V < water::volume_of(water::delta_max)) {
    throw NoSolution("V = " + detail::show(V) +
                     " is beyond IAPWS-95: water would be above 100 GPa");
  }
  return water::delta_of(V);
}

void require_water_not_deep_in_ice(double T, double P, double delta) {
  if (water::is_deep_in_ice(T, P, delta)) {
    throw NoSolution("at T = " + detail::show(Temperature::from_value(T)) +
                     " IAPWS-95 reaches only to 1000 MPa; water is ice there");
  }
}

State subcritical_water(double T, double P, PhaseChoice choice) {
  const water::Isotherm isotherm(water::tau_of(T));
  const water::Coexistence dome = water::coexistence_at_T(T);
  const double stable = water::stable_density(isotherm, dome, P);
  const auto other = water::other_density(isotherm, dome, P);
  const bool wants_other = choice == (P > dome.P ? PhaseChoice::vapor : PhaseChoice::liquid);

  const double delta = wants_other ? other.value_or(stable) : stable,
               J = P / water::pressure_per_J(T);
  State state = water::labelled_state(isotherm.derivatives(delta), T, delta, J);
  state.roots.add(J / std::max(stable, other.value_or(stable)));
  if (other) {
    state.roots.add(J / std::min(stable, *other));
    state.reason =
        choice == PhaseChoice::stable ? RootReason::vapor_pressure : RootReason::requested;
  }
  if (std::abs(P / dome.P - 1) < water_saturation_band) {
    state.warnings.add(Warning::on_saturation_line);
  } else if (wants_other) {
    state.warnings.add(other ? Warning::metastable : Warning::phase_unavailable);
  }
  return state;
}

State supercritical_water(double T, double P, PhaseChoice choice) {
  const water::Isotherm isotherm(water::tau_of(T));
  const double delta = water::supercritical_density(isotherm, T, P);
  State state =
      water::labelled_state(isotherm.derivatives(delta), T, delta, P / water::pressure_per_J(T));
  state.roots.add(state.Z);
  if (choice == PhaseChoice::liquid) state.warnings.add(Warning::phase_unavailable);
  return state;
}

Saturation water_saturation(const water::Coexistence& dome) {
  const auto T = Temperature::from_value(dome.T);
  Saturation result{T, Pressure::from_value(dome.P), water::volume_of(dome.liquid),
                    water::volume_of(dome.vapor), dome.latent * Iapws95::R() * T};
  if (detail::clearly_below(dome.T, water::T_triple)) {
    result.warnings.add(Warning::below_triple_point);
  }
  return result;
}

void require_liquid_water_can_boil(Pressure P) {
  const auto lowest = Pressure::from_value(water::coexistence_at_T(water::T_min).P);
  if (P < lowest) {
    throw NoSolution("P = " + detail::show(P) + " is below " + detail::show(lowest) +
                     ", the lowest vapour pressure of liquid water that IAPWS-95 reaches");
  }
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
    return water::pressure_per_J(T) * delta * water::residual_part(water::tau_of(T), delta).Z() /
               P -
           1;
  };
  const auto slope = [&](double T) {
    const auto a = water::residual_part(water::tau_of(T), delta);
    return a.Z() + a.a11;
  };
  double high = water::T_max;
  if (!(excess(high) >= 0)) return std::nullopt;
  while (high > water::T_min) {
    double low = high > iapws::Tc ? std::max(high / 2, iapws::Tc)
                                  : std::max<double>(high - 10, water::T_min);
    const bool turns = excess(low) > 0 && slope(low) < 0 && slope(high) > 0;
    if (turns) low = detail::find_root(slope, low, high, "T");
    if (excess(low) <= 0) return detail::find_root(excess, low, high, "T");
    if (turns) break;
    high = low;
  }
  return std::nullopt;
}

Steam steam_at(Temperature T, Pressure P, MolarVolume V) {
  const double tau = water::tau_of(water_temperature(T)), delta = water_density(V);
  const auto ideal = water::ideal_part(tau, delta), residual = water::residual_part(tau, delta);
  const double a_by_tau = -(ideal.a10 + residual.a10);
  const auto R = SpecificEntropy::from_value(iapws::R);
  const SpecificEnergy U = iapws::internal_energy(R, T, a_by_tau);
  const SpecificVolume specific_volume = V / Iapws95::M();
  return {specific_volume, U, iapws::enthalpy(U, P, specific_volume),
          iapws::entropy(R, a_by_tau, ideal.a00 + residual.a00)};
}

}  // namespace

water::IdealSteam water::ideal_gas_at(Temperature T) {
  const MolarEntropy R = Iapws95::R();
  const MolarVolume V = R * T / units::bar;
  const auto a = ideal_part(tau_of(water_temperature(T)), delta_of(V));
  return {iapws::enthalpy(iapws::internal_energy(R, T, -a.a10), units::bar, V),
          iapws::entropy(R, -a.a10, a.a00), (1 - 2 * a.a10 - a.a20) * R};
}

Iapws95::Iapws95() : range_(fluid("water"), detail::Family::iapws95) {}

MolarEntropy Iapws95::R() { return MolarEntropy::from_value(iapws::R * iapws::M); }
MolarMass Iapws95::M() { return MolarMass::from_value(iapws::M); }

State Iapws95::finished(State state) const {
  const double T = state.T.value(), P = state.P.value();
  if (T > water::T_fitted || P > water::P_fitted || P > iapws::ice_six_melting_pressure(T)) {
    state.warnings.add(Warning::extrapolated);
  }
  state.warnings.add(range_.check(state));
  return state;
}

State Iapws95::state(Temperature T, Pressure P, PhaseChoice choice) const {
  const double kelvins = water_temperature(T);
  const double pascals = water_pressure(P);
  require_water_not_deep_in_ice(kelvins, pascals, 0);
  State result = kelvins < iapws::Tc ? subcritical_water(kelvins, pascals, choice)
                                     : supercritical_water(kelvins, pascals, choice);
  result.P = P;
  return finished(result);
}

State Iapws95::state(Temperature T, MolarVolume V) const {
  const double tau = water::tau_of(water_temperature(T)), delta = water_density(V);
  const auto a = water::residual_part(tau, delta);
  const double J = delta * iapws::compressibility(a.a01);
  Warnings warnings;
  if (tau > 1) {
    const water::Coexistence dome = water::coexistence_at_T(T.value());
    const double margin = 1 + last_digits_of_density;
    if (delta > dome.vapor * margin && delta * margin < dome.liquid) {
      const water::Isotherm isotherm(tau);
      const auto root = delta < 1 ? isotherm.metastable_density(J, dome.vapor, dome.liquid)
                                  : isotherm.metastable_density(J, dome.liquid, dome.vapor);
      if (J <= 0 || !root || std::abs(*root / delta - 1) > water_saturation_band) {
        refuse_wet_steam("T = " + detail::show(T) + " and V = " + detail::show(V));
      }
      warnings.add(Warning::metastable);
    }
  }
  const double P = J * water::pressure_per_J(T.value());
  require_water_not_deep_in_ice(T.value(), P, delta);
  if (!detail::is_positive(P) || P < water::P_min || P > water::P_max) {
    throw NoSolution("at T = " + detail::show(T) + " and V = " + detail::show(V) +
                     " the pressure is beyond IAPWS-95, which reaches from 1e-200 Pa to 100 GPa");
  }
  State result = water::labelled_state(a, T.value(), delta, J);
  result.V = V;
  result.reason = RootReason::volume_given;
  result.warnings = warnings;
  return finished(result);
}

State Iapws95::state(Pressure P, MolarVolume V) const {
  const double delta = water_density(V);
  const auto T = temperature_on_isochore(water_pressure(P), delta);
  if (!T) {
    throw NoSolution("no single phase of water between " + std::to_string(water::T_min) +
                     " K and " + std::to_string(water::T_max) + " K has P = " + detail::show(P) +
                     " and V = " + detail::show(V) +
                     ": if it is wet steam, use kind = \"saturation\"");
  }
  const Warnings warnings = state(Temperature::from_value(*T), V).warnings;
  State result = water::labelled_state(water::residual_part(water::tau_of(*T), delta), *T, delta,
                                       P.value() / water::pressure_per_J(*T));
  result.P = P;
  result.V = V;
  result.reason = RootReason::volume_given;
  result.warnings = warnings;
  return result;
}

Response Iapws95::response(const State& state) const {
  const double T = water_temperature(state.T);
  const auto a = water::Isotherm(water::tau_of(T)).derivatives(water_density(state.V));
  if (a.stiffness() < least_water_stiffness) {
    throw NoSolution("at the critical point the compressibility and heat capacities are infinite");
  }
  return detail::response_from(a, state.T, 1.0 / state.V, R());
}

Steam Iapws95::steam(const State& state) const { return steam_at(state.T, state.P, state.V); }

SpecificEntropy Iapws95::cv(const State& state) const {
  return (water::ideal_gas_at(state.T).Cp - R() + response(state).Cv_res) / M();
}

SpecificEntropy Iapws95::cp(const State& state) const {
  return (water::ideal_gas_at(state.T).Cp + response(state).Cp_res) / M();
}

Saturation Iapws95::saturation(Temperature T) const {
  if (detail::clearly_below(iapws::Tc, detail::positive(T, "T"))) {
    detail::refuse_above_critical(T, Temperature::from_value(iapws::Tc));
  }
  Saturation result = water_saturation(water::coexistence_at_T(water_temperature(T)));
  result.T = T;
  return result;
}

Saturation Iapws95::saturation(Pressure P) const {
  if (detail::clearly_below(water::Pc, detail::positive(P, "P"))) {
    detail::refuse_above_critical(P, Pressure::from_value(water::Pc));
  }
  if (P < 100.0_Pa) require_liquid_water_can_boil(P);
  Saturation result = water_saturation(water::coexistence_at_P(P.value()));
  result.T = std::max(result.T, Temperature::from_value(water::T_min));  // Against round-off.
  result.P = P;
  return result;
}

std::optional<SaturatedStates> Iapws95::saturated_states(const GivenState& at) const {
  if (at.T ? detail::clearly_below(iapws::Tc, at.T->value())
           : detail::clearly_below(water::Pc, at.P.value().value()))
    return {};
  const auto [liquid, vapor] =
      water::saturated_states(at.T ? saturation(*at.T) : saturation(*at.P));
  return SaturatedStates{liquid, vapor};
}

State Iapws95::state_like(const State& nearby, Temperature T, Pressure P,
                          PhaseChoice choice) const {
  // From above the critical temperature, the volume does not tell which phase lies below it.
  const bool crosses = nearby.phase == Phase::supercritical && T.value() < iapws::Tc;
  const auto found = crosses ? std::nullopt : water::state_near(T, P, nearby.V);
  return found && (found->phase == Phase::liquid) == (nearby.phase == Phase::liquid)
             ? *found
             : state(T, P, choice);
}

SaturatedSteam Iapws95::steam(const Saturation& saturation) const {
  const auto& [T, P, V_liquid, V_vapor, H_vap, warnings] = saturation;
  return {T, P, steam_at(T, P, V_liquid), steam_at(T, P, V_vapor), warnings};
}

}  // namespace acentric
