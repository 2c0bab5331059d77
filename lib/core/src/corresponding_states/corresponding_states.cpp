#include "acentric/detail/corresponding_states.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/require.hpp"
#include "numerics/scan.hpp"

namespace acentric::detail {
namespace {

[[noreturn]] void refuse_beyond(std::string_view method, std::string_view name, double value,
                                double low, double high) {
  throw NoSolution(std::string(name) + " = " + show(value) + " is outside the range of " +
                   std::string(method) + ", " + show(low) + " to " + show(high) +
                   ": check the givens and their units, or use another method");
}

double dividing_Pr(double Tr, double omega) {
  return Tr < 1 ? formula::lee_kesler_Pr_sat(Tr, omega) : 1;
}

}  // namespace

void ReducedLimits::require_Tr(double Tr) const {
  if (!(Tr >= Tr_min && Tr <= Tr_max)) refuse_beyond(method, "Tr", Tr, Tr_min, Tr_max);
}

void ReducedLimits::require_Pr(double Pr) const {
  if (!(Pr >= Pr_min && Pr <= Pr_max)) refuse_beyond(method, "Pr", Pr, Pr_min, Pr_max);
}

Side stable_side(double Tr, double Pr, double omega) {
  return Pr > dividing_Pr(Tr, omega) ? Side::liquid : Side::vapor;
}

void note_choice(State& state, PhaseChoice choice) {
  if (choice == PhaseChoice::stable) return;
  if ((choice == PhaseChoice::liquid) != (state.phase == Phase::liquid)) {
    state.warnings.add(Warning::phase_unavailable);
  } else if (state.roots.Z().size() > 1) {
    state.reason = RootReason::requested;
  }
}

CorrespondingStates::CorrespondingStates(const Mixture& mixture, Family family, MolarEntropy R,
                                         ReducedLimits limits)
    : R_(if_positive(R, "R")),
      pure_(mixture.size() == 1),
      limits_(limits),
      range_(mixture, family) {
  std::vector<double> y, omega;
  std::vector<Temperature> Tc;
  std::vector<Pressure> Pc;
  for (const auto& [fluid, fraction] : mixture.components()) {
    y.push_back(fraction);
    Tc.push_back(need(fluid, fluid.Tc, "Tc"));
    Pc.push_back(need(fluid, fluid.Pc, "Pc"));
    omega.push_back(family == Family::two_parameter ? fluid.omega.value_or(0)
                                                    : need(fluid, fluid.omega, "omega"));
  }
  Tc_ = formula::kay_average(y, Tc);
  Pc_ = formula::kay_average(y, Pc);
  omega_ = formula::kay_average(y, omega);
}

double CorrespondingStates::reduced(Temperature T) const {
  const double Tr = formula::reduced(if_positive(T, "T"), Tc_);
  limits_.require_Tr(Tr);
  return Tr;
}

double CorrespondingStates::reduced(Pressure P) const {
  const double Pr = formula::reduced(if_positive(P, "P"), Pc_);
  limits_.require_Pr(Pr);
  return Pr;
}

std::optional<double> CorrespondingStates::Z_on_side(double Tr, double Pr, Side side) const {
  const auto properties = on_side(Tr, Pr, side);
  return properties ? std::optional(properties->Z) : std::nullopt;
}

Densities CorrespondingStates::other_roots(double Tr, double Pr, Side side) const {
  const auto Z = Tr < 1 ? Z_on_side(Tr, Pr, opposite(side)) : std::nullopt;
  Densities others;
  if (Z) others.push_back(*Z);
  return others;
}

std::string_view CorrespondingStates::gap_reason() const {
  return "a reference fluid has no root for that phase, or omega is too large to extrapolate to. "
         "Use a cubic equation";
}

void CorrespondingStates::refuse_gap(double Tr, double Pr) const {
  const bool liquid = stable_side(Tr, Pr, omega_) == Side::liquid;
  throw NoSolution(
      "at Tr = " + show(Tr) + " and Pr = " + show(Pr) + " there is no " +
      (liquid ? "liquid" : "vapor") + " volume from " + std::string(limits_.method) +
      (Tr < 1 ? " (saturation is at Pr = " + show(dividing_Pr(Tr, omega_)) + ")" : "") + ": " +
      std::string(gap_reason()));
}

std::optional<State> CorrespondingStates::state_on_side(double Tr, double Pr, Side side) const {
  const auto x = on_side(Tr, Pr, side);
  if (!x || !(x->Z > 0)) return {};
  State state{.T = Tr * Tc_,
              .P = Pr * Pc_,
              .V = formula::volume_from_Z(x->Z, R_, Tr * Tc_, Pr * Pc_),
              .Z = x->Z,
              .ln_phi = x->ln_phi,
              .H_res = x->H * R_ * Tc_,
              .S_res = x->S * R_,
              .warnings = x->warnings};
  if (!is_positive(state.V) || !is_finite(state.H_res, state.S_res)) {
    throw NoSolution(
        "the result is too large or too small to hold: check Tc, Pc, R and their units");
  }
  if (Tr < 1) {
    state.phase = side == Side::liquid ? Phase::liquid : Phase::vapor;
    const double excess = Pr / dividing_Pr(Tr, omega_) - 1;
    if (pure_ && std::abs(excess) < 1e-6) {
      state.warnings.add(Warning::on_saturation_line);
    } else if ((excess > 0) != (side == Side::liquid)) {
      state.warnings.add(Warning::metastable);
    }
  } else if (Pr > 1) {
    state.phase = Phase::supercritical;
  }
  state.warnings.add(range_.check(state));
  return state;
}

State CorrespondingStates::state(Temperature T, Pressure P, PhaseChoice choice) const {
  positive(P, "P");
  const double Tr = reduced(T), Pr = reduced(P);
  const Side stable = stable_side(Tr, Pr, omega_);
  Side side = choice == PhaseChoice::liquid ? Side::liquid : Side::vapor;
  if (choice == PhaseChoice::stable || Tr >= 1) side = stable;
  auto found = state_on_side(Tr, Pr, side);
  if (!found && side != stable) found = state_on_side(Tr, Pr, side = stable);
  if (!found) refuse_gap(Tr, Pr);

  State state = *found;
  state.T = T;
  state.P = P;
  Densities roots = other_roots(Tr, Pr, side);
  roots.insert_in_order(state.Z);
  for (const double Z : roots) {
    if (Z > 0) state.roots.add(Z);
  }
  if (state.roots.Z().size() > 1) state.reason = RootReason::vapor_pressure;
  note_choice(state, choice);
  return state;
}

std::optional<SaturatedStates> CorrespondingStates::saturated_states(const GivenState& at) const {
  const double given = at.T ? reduced(*at.T) : reduced(at.P.value());
  if (!pure_ || given >= dividing_Pr(1, omega_)) return {};
  const auto misfit = [&](double Tr) { return std::log(dividing_Pr(Tr, omega_) / given); };
  const double Tr = at.T ? given : find_root(misfit, limits_.Tr_min, 1, "Tr");
  const double Pr = at.T ? dividing_Pr(Tr, omega_) : given;
  limits_.require_Pr(Pr);
  const auto liquid = state_on_side(Tr, Pr, Side::liquid),
             vapor = state_on_side(Tr, Pr, Side::vapor);
  if (!liquid || !vapor || !(liquid->V < vapor->V)) refuse_gap(Tr, Pr);
  return SaturatedStates{*liquid, *vapor};
}

// An isotherm or an isobar, along which x is the unknown Pr or Tr.
struct CorrespondingStates::Path {
  bool isotherm;
  double held;
  std::vector<double> grid;

  double Tr(double x) const { return isotherm ? held : x; }
  double Pr(double x) const { return isotherm ? x : held; }
};

// Stable states are searched before metastable ones. Extrapolation in omega can fold the surface
// so that several states have one volume; then one that shrinks under pressure, or swells with
// heat, is preferred.
State CorrespondingStates::state_along(const Path& path, MolarVolume V) const {
  const double Vr = V * Pc_ / (R_ * Tc_);
  const bool one_phase = path.isotherm && path.held >= 1;
  for (const bool stable_only : {true, false}) {
    for (const Side side : {Side::vapor, Side::liquid}) {
      const auto side_at = [&](double x) {
        return one_phase ? stable_side(path.held, x, omega_) : side;
      };
      const auto misfit = [&](double x) -> std::optional<double> {
        const double Tr = path.Tr(x), Pr = path.Pr(x);
        if ((stable_only || Tr >= 1) && stable_side(Tr, Pr, omega_) != side_at(x)) return {};
        const auto Z = Z_on_side(Tr, Pr, side_at(x));
        if (!Z) return {};
        const double excess = *Z * Tr / (Pr * Vr) - 1;
        return std::isfinite(excess) ? std::optional(excess) : std::nullopt;
      };
      std::vector<Crossing> zeros = scan_for_zeros(misfit, path.grid);
      std::stable_partition(zeros.begin(), zeros.end(),
                            [&](const Crossing& zero) { return zero.rising != path.isotherm; });
      for (const Crossing& zero : zeros) {
        if (auto state = state_on_side(path.Tr(zero.x), path.Pr(zero.x), side_at(zero.x))) {
          state->V = V;
          state->reason = RootReason::volume_given;
          return *state;
        }
      }
    }
  }
  throw NoSolution("no single phase has V = " + show(V) + " at " +
                   (path.isotherm ? "Tr = " : "Pr = ") + show(path.held) + " by " +
                   std::string(limits_.method) + ", for " + (path.isotherm ? "Pr" : "Tr") +
                   " from " + show(path.grid.front()) + " to " + show(path.grid.back()) +
                   (path.held < 1
                        ? ": between the saturated volumes, use kind = \"saturation\"; otherwise "
                        : ": ") +
                   "check V and its unit");
}

State CorrespondingStates::state(Temperature T, MolarVolume V) const {
  positive(V, "V");
  Path path{.isotherm = true, .held = reduced(T), .grid = {limits_.Pr_min}};
  const double ideal = R_ * T / (V * Pc_);
  const auto within = [&](double Pr) {
    return Pr > limits_.Pr_min ? std::min(Pr, limits_.Pr_max) : limits_.Pr_min;
  };
  add_geometric_points(path.grid, within(ideal / 1e3), within(ideal * 1e2), 1.3);
  path.grid.push_back(limits_.Pr_max);
  State state = state_along(path, V);
  state.T = T;
  return state;
}

State CorrespondingStates::state(Pressure P, MolarVolume V) const {
  positive(V, "V");
  Path path{.isotherm = false, .held = reduced(P), .grid = {}};
  add_geometric_points(path.grid, limits_.Tr_min, 2, 1.04);
  path.grid.pop_back();
  add_geometric_points(path.grid, 2, limits_.Tr_max, 2);
  State state = state_along(path, V);
  state.P = P;
  return state;
}

Response CorrespondingStates::blended_response(const State& state, const ReferenceResponse& first,
                                               const ReferenceResponse& second,
                                               double weight) const {
  const auto blend = [&](double a, double b) { return formula::interpolated(a, b, weight); };
  const double Z = blend(first.Z, second.Z);
  const double beta_T = blend(first.Z * first.beta_T, second.Z * second.beta_T) / Z;
  const double kappa_P = blend(first.Z / Z * first.kappa_P, second.Z / Z * second.kappa_P);
  const MolarEntropy Cp_res = R_ * blend(first.Cp_res_over_R, second.Cp_res_over_R);
  const MolarEntropy Cv_res = Cp_res + R_ - R_ * Z * beta_T * beta_T / kappa_P;
  if (!is_finite(Cv_res)) {
    throw NoSolution(
        "the compressibility is not finite at this state: move off the critical point");
  }
  return {.beta = beta_T / state.T, .kappa = kappa_P / state.P, .Cv_res = Cv_res, .Cp_res = Cp_res};
}

}  // namespace acentric::detail
