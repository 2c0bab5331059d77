#include "acentric/bwr.hpp"

#include <cmath>
#include <string>

#include "acentric/detail/corresponding_states.hpp"
#include "acentric/detail/differentiate.hpp"
#include "acentric/detail/require.hpp"
#include "numerics/scan.hpp"

namespace acentric {
namespace detail {
namespace {

// Far wider than any set of constants was fitted to.
constexpr double bwr_T_min = 1, bwr_T_max = 1e5, bwr_P_min = 1e-45, bwr_P_max = 1e12;

template <class Quantity>
double within_bwr_limits(Quantity given, std::string_view name, double low, double high) {
  if (given.value() >= low && given.value() <= high) return given.value();
  throw NoSolution(std::string(name) + " = " + show(given) +
                   " is outside the range of the Benedict-Webb-Rubin equation, " +
                   show(Quantity::from_value(low)) + " to " + show(Quantity::from_value(high)) +
                   ": check the givens and their units");
}

double bwr_temperature(Temperature T) {
  positive(T, "T");
  return within_bwr_limits(T, "T", bwr_T_min, bwr_T_max);
}

double bwr_pressure(Pressure P) {
  positive(P, "P");
  return within_bwr_limits(P, "P", bwr_P_min, bwr_P_max);
}

// The outer branch on which a density lies; absent for one between them.
std::optional<Side> branch_of(const BwrIsotherm& isotherm, double rho) {
  const Densities turns = isotherm.turning_points();
  if (turns.empty() || rho < turns.front()) return Side::vapor;
  return rho > turns.back() ? std::optional(Side::liquid) : std::nullopt;
}

[[noreturn]] void refuse_bwr_volume(MolarVolume V, const std::string& held) {
  throw NoSolution("no single phase has V = " + show(V) + " at " + held +
                   " by the Benedict-Webb-Rubin equation: between the saturated volumes, use kind "
                   "= \"saturation\"; otherwise check V and its unit");
}

}  // namespace

formula::BwrParameters<double> bwr_parameters(const Fluid& fluid, MolarEntropy R) {
  const BwrConstants& k = need(fluid, fluid.bwr, "bwr");
  const double P = positive(k.P_unit, "P_unit"), V = positive(k.V_unit, "V_unit");
  const double V2 = V * V, V3 = V2 * V;
  return {.A0 = finite(k.A0 * P * V2, "A0"),
          .B0 = finite(k.B0 * V, "B0"),
          .C0 = finite(k.C0 * P * V2, "C0"),
          .a = positive(positive(k.a, "a") * P * V3, "a"),
          .b = finite(k.b * V2, "b"),
          .c = finite(k.c * P * V3, "c"),
          .alpha = positive(positive(k.alpha, "alpha") * V3, "alpha"),
          .gamma = positive(positive(k.gamma, "gamma") * V2, "gamma"),
          .R = positive(R, "R")};
}

BwrIsotherm bwr_isotherm(const formula::BwrParameters<double>& k, double T) {
  const auto [B, C, D, F, gamma] = formula::bwr_series(k, T);
  return {B, C, D, F, 1, gamma};
}

}  // namespace detail

BenedictWebbRubin::BenedictWebbRubin(const Fluid& fluid, MolarEntropy R)
    : k_(detail::bwr_parameters(fluid, R)),
      Tc_(fluid.Tc),
      Pc_(fluid.Pc),
      range_(fluid, detail::Family::bwr) {}

State BenedictWebbRubin::state_of_root(double T, double P, double rho) const {
  namespace formula = detail::formula;
  const auto series = formula::bwr_series(k_, T);
  const double V = 1 / rho, Z = formula::compressibility_factor(P, V, k_.R, T);
  const double E = formula::bwr_E(series, k_.gamma / formula::power(V, 2));
  const State state{.T = Temperature::from_value(T),
                    .P = Pressure::from_value(P),
                    .V = MolarVolume::from_value(V),
                    .Z = Z,
                    .ln_phi = formula::bwr_ln_phi(series, V, Z, E),
                    .H_res = MolarEnergy::from_value(formula::bwr_H_res(k_, T, V, Z, E)),
                    .S_res = MolarEntropy::from_value(formula::bwr_S_res(k_, T, V, Z, E))};
  if (!std::isfinite(state.ln_phi + state.H_res.value() + state.S_res.value())) {
    throw NoSolution(
        "the result is too large or too small to hold: check the Benedict-Webb-Rubin "
        "constants and their units");
  }
  return state;
}

// The equation's own critical point misses the fluid's a little. The loop decides where there is
// one, and the fluid's constants elsewhere.
void BenedictWebbRubin::label(State& state, const detail::IsothermRoots& roots,
                              detail::Side side) const {
  if (roots.has_loop) {
    state.phase = side == detail::Side::liquid ? Phase::liquid : Phase::vapor;
  } else if (Tc_ && Pc_ && state.P > *Pc_) {
    state.phase = state.T < *Tc_ ? Phase::liquid : Phase::supercritical;
  }
  if (const auto other = roots.on(opposite(side)); other && roots.has_loop) {
    const double gain =
        state.ln_phi - state_of_root(state.T.value(), state.P.value(), *other).ln_phi;
    if (std::abs(gain) < 1e-6) {
      state.warnings.add(Warning::on_saturation_line);
    } else if (gain > 0) {
      state.warnings.add(Warning::metastable);
    }
  }
  state.warnings.add(range_.check(state));
}

State BenedictWebbRubin::state(Temperature T, Pressure P, PhaseChoice choice) const {
  detail::positive(P, "P");
  const double kelvin = detail::bwr_temperature(T), pascal = detail::bwr_pressure(P);
  const double p = pascal / (k_.R * kelvin);
  const detail::IsothermRoots roots = detail::bwr_isotherm(k_, kelvin).roots(p);
  constexpr std::size_t most_roots = 5;
  if ((!roots.has_vapor && !roots.has_liquid) || roots.all.size() > most_roots) {
    throw NoSolution("the Benedict-Webb-Rubin isotherm at T = " + detail::show(T) +
                     " has no physical root: its constants do not hold at this temperature");
  }
  const State vapor = state_of_root(kelvin, pascal, roots.all.front());
  const State liquid = state_of_root(kelvin, pascal, roots.all.back());
  const bool wants_liquid =
      choice == PhaseChoice::stable ? liquid.ln_phi < vapor.ln_phi : choice == PhaseChoice::liquid;
  const bool is_liquid = roots.has_liquid && (wants_liquid || !roots.has_vapor);
  State state = is_liquid ? liquid : vapor;
  for (std::size_t i = roots.all.size(); i > 0; --i) {
    state.roots.add(
        detail::formula::compressibility_factor(pascal, 1 / roots.all[i - 1], k_.R, kelvin));
  }
  if (roots.all.size() > 1) state.reason = RootReason::lowest_fugacity;
  label(state, roots, is_liquid ? detail::Side::liquid : detail::Side::vapor);
  detail::note_choice(state, choice);
  return state;
}

State BenedictWebbRubin::state(Temperature T, MolarVolume V) const {
  const double volume = detail::positive(V, "V"), kelvin = detail::bwr_temperature(T);
  const detail::BwrIsotherm isotherm = detail::bwr_isotherm(k_, kelvin);
  const double Z = detail::formula::bwr_Z(detail::formula::bwr_series(k_, kelvin), volume);
  const double P = detail::formula::pressure_from_Z(Z, k_.R, kelvin, volume);
  const auto side = detail::branch_of(isotherm, 1 / volume);
  if (!side || !detail::is_positive(P)) detail::refuse_bwr_volume(V, "T = " + detail::show(T));
  State state = state_of_root(kelvin, detail::bwr_pressure(Pressure::from_value(P)), 1 / volume);
  state.V = V;
  state.reason = RootReason::volume_given;
  label(state, isotherm.roots(Z / volume), *side);
  return state;
}

// The terms in 1/T^2 can give an isochore a second, cold crossing of P; the hottest is physical.
State BenedictWebbRubin::state(Pressure P, MolarVolume V) const {
  const double volume = detail::positive(V, "V"), pascal = detail::bwr_pressure(P);
  const auto misfit = [&](double T) {
    const double excess = detail::formula::bwr_Z(detail::formula::bwr_series(k_, T), volume) -
                          detail::formula::compressibility_factor(pascal, volume, k_.R, T);
    return std::isfinite(excess) ? std::optional(excess) : std::nullopt;
  };
  std::vector<double> grid;
  detail::add_geometric_points(grid, detail::bwr_T_min, detail::bwr_T_max, 1.1);
  const auto zeros = detail::scan_for_zeros(misfit, grid);
  for (auto zero = zeros.rbegin(); zero != zeros.rend(); ++zero) {
    const detail::BwrIsotherm isotherm = detail::bwr_isotherm(k_, zero->x);
    if (const auto side = detail::branch_of(isotherm, 1 / volume)) {
      State state = state_of_root(zero->x, pascal, 1 / volume);
      state.V = V;
      state.reason = RootReason::volume_given;
      label(state, isotherm.roots(state.Z / volume), *side);
      return state;
    }
  }
  detail::refuse_bwr_volume(V, "P = " + detail::show(P));
}

Response BenedictWebbRubin::response(const State& state) const {
  const auto helmholtz = [this]<class N>(const N& T, const N& rho) {
    const detail::formula::BwrParameters<N> k{N(k_.A0), N(k_.B0),    N(k_.C0),    N(k_.a), N(k_.b),
                                              N(k_.c),  N(k_.alpha), N(k_.gamma), N(k_.R)};
    return detail::formula::bwr_helmholtz(k, T, rho);
  };
  const double T = detail::bwr_temperature(state.T), rho = 1 / detail::positive(state.V, "V");
  return detail::response_from(detail::differentiate(helmholtz, T, rho), T, rho, k_.R);
}

}  // namespace acentric
