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
constexpr Temperature bwr_T_min = 1_K, bwr_T_max = 1e5_K;
constexpr Pressure bwr_P_min = 1e-45 * units::pascal, bwr_P_max = 1e12_Pa;

template <class Quantity>
void require_bwr_range(Quantity given, std::string_view name, Quantity low, Quantity high) {
  if (if_positive(given, name) >= low && given <= high) return;
  throw NoSolution(std::string(name) + " = " + show(given) +
                   " is outside the range of the Benedict-Webb-Rubin equation, " + show(low) +
                   " to " + show(high) + ": check the givens and their units");
}

void require_bwr_range(Temperature T) { require_bwr_range(T, "T", bwr_T_min, bwr_T_max); }
void require_bwr_range(Pressure P) { require_bwr_range(P, "P", bwr_P_min, bwr_P_max); }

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

formula::BwrParameters<Temperature> bwr_quantities(const Fluid& fluid, MolarEntropy R) {
  const BwrConstants& k = need(fluid, fluid.bwr, "bwr");
  const Pressure P = if_positive(k.P_unit, "P_unit");
  const MolarVolume V = if_positive(k.V_unit, "V_unit");
  const auto V2 = V * V;
  const auto V3 = V2 * V;
  const auto K2 = units::kelvin * units::kelvin;
  return {.A0 = if_finite(k.A0 * P * V2, "A0"),
          .B0 = if_finite(k.B0 * V, "B0"),
          .C0 = if_finite(k.C0 * P * V2 * K2, "C0"),
          .a = if_positive(positive(k.a, "a") * P * V3, "a"),
          .b = if_finite(k.b * V2, "b"),
          .c = if_finite(k.c * P * V3 * K2, "c"),
          .alpha = if_positive(positive(k.alpha, "alpha") * V3, "alpha"),
          .gamma = if_positive(positive(k.gamma, "gamma") * V2, "gamma"),
          .R = if_positive(R, "R")};
}

template <class N>
formula::BwrParameters<N> bwr_numbers(const formula::BwrParameters<Temperature>& k) {
  return {like<N>(k.A0), like<N>(k.B0),    like<N>(k.C0),    like<N>(k.a), like<N>(k.b),
          like<N>(k.c),  like<N>(k.alpha), like<N>(k.gamma), like<N>(k.R)};
}

}  // namespace

formula::BwrParameters<double> bwr_parameters(const Fluid& fluid, MolarEntropy R) {
  return bwr_numbers<double>(bwr_quantities(fluid, R));
}

BwrIsotherm bwr_isotherm(const formula::BwrParameters<double>& k, double T) {
  const auto [B, C, D, F, gamma] = formula::bwr_series(k, T);
  return {B, C, D, F, 1, gamma};
}

}  // namespace detail

BenedictWebbRubin::BenedictWebbRubin(const Fluid& fluid, MolarEntropy R)
    : k_(detail::bwr_quantities(fluid, R)),
      Tc_(fluid.Tc),
      Pc_(fluid.Pc),
      range_(fluid, detail::Family::bwr) {}

detail::BwrIsotherm BenedictWebbRubin::isotherm_at(Temperature T) const {
  return detail::bwr_isotherm(detail::bwr_numbers<double>(k_), T.value());
}

// `rho` is a root of the isotherm, in mol/m³.
State BenedictWebbRubin::state_of_root(Temperature T, Pressure P, double rho) const {
  namespace formula = detail::formula;
  const auto series = formula::bwr_series(k_, T);
  const auto V = MolarVolume::from_value(1 / rho);
  const double Z = formula::compressibility_factor(P, V, k_.R, T);
  const double E = formula::bwr_E(series, k_.gamma / formula::power<2>(V));
  const State state{.T = T,
                    .P = P,
                    .V = V,
                    .Z = Z,
                    .ln_phi = formula::bwr_ln_phi(series, V, Z, E),
                    .H_res = formula::bwr_H_res(k_, T, V, Z, E),
                    .S_res = formula::bwr_S_res(k_, T, V, Z, E)};
  if (!std::isfinite(state.ln_phi) || !detail::is_finite(state.H_res, state.S_res)) {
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
    const double gain = state.ln_phi - state_of_root(state.T, state.P, *other).ln_phi;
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
  detail::require_bwr_range(T);
  detail::require_bwr_range(P);
  const detail::MolarDensity ideal_density = P / (k_.R * T);
  const detail::IsothermRoots roots = isotherm_at(T).roots(ideal_density.value());
  constexpr std::size_t most_roots = 5;
  if ((!roots.has_vapor && !roots.has_liquid) || roots.all.size() > most_roots) {
    throw NoSolution("the Benedict-Webb-Rubin isotherm at T = " + detail::show(T) +
                     " has no physical root: its constants do not hold at this temperature");
  }
  const State vapor = state_of_root(T, P, roots.all.front());
  const State liquid = state_of_root(T, P, roots.all.back());
  const bool wants_liquid =
      choice == PhaseChoice::stable ? liquid.ln_phi < vapor.ln_phi : choice == PhaseChoice::liquid;
  const bool is_liquid = roots.has_liquid && (wants_liquid || !roots.has_vapor);
  State state = is_liquid ? liquid : vapor;
  for (std::size_t i = roots.all.size(); i > 0; --i) {
    const auto V = MolarVolume::from_value(1 / roots.all[i - 1]);
    state.roots.add(detail::formula::compressibility_factor(P, V, k_.R, T));
  }
  if (roots.all.size() > 1) state.reason = RootReason::lowest_fugacity;
  label(state, roots, is_liquid ? detail::Side::liquid : detail::Side::vapor);
  detail::note_choice(state, choice);
  return state;
}

State BenedictWebbRubin::state(Temperature T, MolarVolume V) const {
  const double volume = detail::positive(V, "V");
  detail::require_bwr_range(T);
  const detail::BwrIsotherm isotherm = isotherm_at(T);
  const double Z = detail::formula::bwr_Z(detail::formula::bwr_series(k_, T), V);
  const Pressure P = detail::formula::pressure_from_Z(Z, k_.R, T, V);
  const auto side = detail::branch_of(isotherm, 1 / volume);
  if (!side || !detail::is_positive(P)) detail::refuse_bwr_volume(V, "T = " + detail::show(T));
  detail::require_bwr_range(P);
  State state = state_of_root(T, P, 1 / volume);
  state.V = V;
  state.reason = RootReason::volume_given;
  label(state, isotherm.roots(Z / volume), *side);
  return state;
}

// The terms in 1/T^2 can give an isochore a second, cold crossing of P; the hottest is physical.
State BenedictWebbRubin::state(Pressure P, MolarVolume V) const {
  const double volume = detail::positive(V, "V");
  detail::require_bwr_range(P);
  const auto misfit = [&](double t) {
    const Temperature T = t * units::kelvin;
    const double excess = detail::formula::bwr_Z(detail::formula::bwr_series(k_, T), V) -
                          detail::formula::compressibility_factor(P, V, k_.R, T);
    return std::isfinite(excess) ? std::optional(excess) : std::nullopt;
  };
  std::vector<double> grid;
  detail::add_geometric_points(grid, detail::bwr_T_min.value(), detail::bwr_T_max.value(), 1.1);
  const auto zeros = detail::scan_for_zeros(misfit, grid);
  for (auto zero = zeros.rbegin(); zero != zeros.rend(); ++zero) {
    const Temperature T = zero->x * units::kelvin;
    const detail::BwrIsotherm isotherm = isotherm_at(T);
    if (const auto side = detail::branch_of(isotherm, 1 / volume)) {
      State state = state_of_root(T, P, 1 / volume);
      state.V = V;
      state.reason = RootReason::volume_given;
      label(state, isotherm.roots(state.Z / volume), *side);
      return state;
    }
  }
  detail::refuse_bwr_volume(V, "P = " + detail::show(P));
}

// Where the stable phase changes, found by walking in from the hot or the dense side.
std::optional<SaturatedStates> BenedictWebbRubin::saturated_states(const GivenState& at) const {
  const auto state_at = [&](double x, PhaseChoice choice) {
    return at.T ? state(*at.T, x * units::bar, choice)
                : state(x * units::kelvin, at.P.value(), choice);
  };
  const auto condensed = [&](double x) {
    return state_at(x, PhaseChoice::stable).phase == Phase::liquid;
  };
  const bool liquid_at_first = at.T.has_value();
  double high = 1000, low = high;
  if (condensed(high) != liquid_at_first) return {};
  // The equation's own limits end the walk.
  for (; condensed(low) == liquid_at_first; low *= at.T ? 0.25 : 0.9) high = low;
  for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2)
    (condensed(middle) == liquid_at_first ? high : low) = middle;
  const SaturatedStates both{state_at(low, PhaseChoice::liquid), state_at(low, PhaseChoice::vapor)};
  return both.liquid.V < both.vapor.V ? std::optional(both) : std::nullopt;
}

Response BenedictWebbRubin::response(const State& state) const {
  const auto helmholtz = [this]<class N>(const N& T, const N& rho) {
    return detail::formula::bwr_helmholtz(detail::bwr_numbers<N>(k_), T, rho);
  };
  detail::require_bwr_range(state.T);
  const auto rho = 1.0 / detail::if_positive(state.V, "V");
  return detail::response_from(detail::differentiate(helmholtz, state.T, rho), state.T, rho, k_.R);
}

}  // namespace acentric
