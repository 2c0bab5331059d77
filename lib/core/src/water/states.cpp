#include "water/states.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/iapws95_solver.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/iapws95.hpp"
#include "water/reduced.hpp"

namespace acentric::detail::water {
namespace {

// By J = delta + B delta^2, with the B that fits the saturated vapour.
double vapor_estimate(double J, double J_saturated, double saturated) {
  const double B = (J_saturated / saturated - 1) / saturated;
  return 2 * J / (1 + std::sqrt(std::max(0.0, 1 + 4 * B * J)));
}

}  // namespace

State labelled_state(const HelmholtzDerivatives& a, double T, double delta, double J) {
  State state = state_from(a, T * units::kelvin, 1.0 / volume_of(delta), J / delta, Iapws95::R());
  if (T < formula::iapws95::Tc) {
    state.phase = delta > 1 ? Phase::liquid : Phase::vapor;
  } else {
    state.phase = state.P.value() > Pc ? Phase::supercritical : Phase::vapor;
  }
  return state;
}

double stable_density(const Isotherm& isotherm, const Coexistence& dome, double P,
                      std::optional<double> guess) {
  const double per_J = pressure_per_J(dome.T), J = P / per_J;
  if (P > dome.P) {
    const double densest = dome.T < T_triple ? cold_delta_max : delta_max;
    return isotherm.density_between(J, dome.liquid, densest, guess.value_or(dome.liquid));
  }
  // A vapour's Z is below 1 and above the critical one, so a guess outside that is no help.
  const bool helps = guess && *guess > J && *guess < 5 * J;
  return isotherm.density_between(J, 0, dome.vapor,
                                  helps ? *guess : vapor_estimate(J, dome.P / per_J, dome.vapor));
}

std::optional<double> other_density(const Isotherm& isotherm, const Coexistence& dome, double P) {
  const double J = P / pressure_per_J(dome.T);
  return P > dome.P ? isotherm.metastable_density(J, dome.vapor, dome.liquid)
                    : isotherm.metastable_density(J, dome.liquid, dome.vapor);
}

double supercritical_density(const Isotherm& isotherm, double T, double P,
                             std::optional<double> guess) {
  // The critical isotherm is so flat that round-off alone would move the critical volume.
  if (T == formula::iapws95::Tc && P == Pc) return 1;
  const double J = P / pressure_per_J(T);
  const bool helps = guess && *guess < 5 * J;
  return isotherm.density_between(J, 0, delta_max, helps ? *guess : std::min<double>(J, 3));
}

std::array<State, 2> saturated_states(const Saturation& saturation) {
  const double T = saturation.T.value(), J = saturation.P.value() / pressure_per_J(T);
  const Isotherm isotherm(tau_of(T));
  const auto state_of = [&](MolarVolume V, Phase phase) {
    const double delta = delta_of(V);
    State state = labelled_state(isotherm.derivatives(delta), T, delta, J);
    state.P = saturation.P;
    state.V = V;
    state.phase = phase;
    state.reason = RootReason::requested;
    state.warnings = saturation.warnings;
    return state;
  };
  return {state_of(saturation.V_liquid, Phase::liquid), state_of(saturation.V_vapor, Phase::vapor)};
}

std::optional<State> state_near(Temperature T, Pressure P, MolarVolume guess) {
  const double kelvins = T.value(), pascals = P.value();
  const bool in_range = kelvins >= T_min && kelvins <= T_max && pascals >= P_min &&
                        pascals <= P_max && !is_deep_in_ice(kelvins, pascals, 0);
  if (!in_range || !is_positive(guess)) return std::nullopt;
  const Isotherm isotherm(tau_of(kelvins));
  const double start = delta_of(guess);
  std::optional<double> delta;
  if (kelvins < formula::iapws95::Tc) {
    const Coexistence dome = coexistence_at_T(kelvins);
    delta = (start > 1) == (pascals > dome.P) ? stable_density(isotherm, dome, pascals, start)
                                              : other_density(isotherm, dome, pascals);
  } else {
    delta = supercritical_density(isotherm, kelvins, pascals, start);
  }
  if (!delta) return std::nullopt;
  State state = labelled_state(isotherm.derivatives(*delta), kelvins, *delta,
                               pascals / pressure_per_J(kelvins));
  state.P = P;
  return state;
}

}  // namespace acentric::detail::water
