// From any two properties to the states that have them. U, H and S rise with T along an isobar, so
// that search is the inner one. The others may have several answers, and scan for them all.
#include <algorithm>
#include <cmath>
#include <utility>

#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/property.hpp"
#include "acentric/detail/require.hpp"
#include "numerics/scan.hpp"

namespace acentric {
namespace detail {
namespace {

using MaybeState = std::optional<FullState>;

// A search strays outside the method's range, where there is simply no state.
template <class Function>
auto unless_refused(const Function& find) -> decltype(std::optional(find())) {
  try {
    return find();
  } catch (const NoSolution&) {
    return {};
  }
}

bool same_state(const FullState& a, const FullState& b) {
  const auto close = [](auto x, auto y) { return std::abs(x / y - 1.0) < 1e-6; };
  return close(a.T, b.T) && close(a.V, b.V) &&
         (close(a.P, b.P) || (a.phase == Phase::liquid) != (b.phase == Phase::liquid));
}

// Where a function is zero, from its inverse through the last three points.
class InverseParabola {
 public:
  InverseParabola(double x, double y, double slope)
      : x_(x), y_(y), y_before_(y), dx_dy_(1 / slope) {}

  void add(double x, double y) {
    const double dx_dy = (x - x_) / (y - y_);
    // The first slope was only a guess, so it says nothing of the curvature.
    bend_ = y_before_ == y_ ? 0 : (dx_dy - dx_dy_) / (y - y_before_);
    dx_dy_ = dx_dy;
    y_before_ = std::exchange(y_, y);
    x_ = x;
  }

  double zero() const {
    const double correction = bend_ * y_before_;
    return x_ - y_ * (std::abs(correction) < std::abs(dx_dy_) / 2 ? dx_dy_ - correction : dx_dy_);
  }

 private:
  double x_, y_, y_before_, dx_dy_, bend_ = 0;
};

void require_possible(const Known& known) {
  const auto [property, value] = known;
  const std::string_view name = name_of(property);
  if (property == Property::T) positive(value * units::kelvin, name);
  if (property == Property::P) positive(value * units::pascal, name);
  if (property == Property::V) positive(MolarVolume::from_value(value), name);
  if (finite(value, name) != std::clamp(value, 0.0, 1.0) && property == Property::quality) {
    throw InputError(show(known) + " is impossible: it is the fraction of vapour, from 0 to 1");
  }
}

}  // namespace

class StateSearch {
 public:
  StateSearch(const RealFluid& fluid, const GivenState& given)
      : fluid_(fluid), equation_(fluid.equation()), given_(given) {
    const std::vector<Known> knowns = knowns_of(given);
    if (knowns.size() != 2) {
      throw InputError(std::to_string(knowns.size()) +
                       " properties are given: give exactly two of T, P, V, U, H, S and quality");
    }
    for (const Known& known : knowns) require_possible(known);
    first_ = knowns[0];
    second_ = knowns[1];
  }

  std::vector<FullState> run() {
    if (given_.quality) {
      search_dome();
    } else if (given_.T && given_.P) {
      found_ = {fluid_.with_energies(equation_.state(*given_.T, *given_.P, given_.phase))};
    } else if (given_.V && (given_.T || given_.P)) {
      search_volume();
    } else if (given_.P) {
      add(along_isobar(*given_.P, second_));
    } else {
      search_pressures();
    }
    if (found_.empty()) refuse();
    if (found_.size() > 1) keep_the_likely();
    return std::move(found_);
  }

 private:
  bool stable() const { return given_.phase == PhaseChoice::stable; }

  void add(const MaybeState& state) {
    const auto is_same = [&](const FullState& other) { return same_state(*state, other); };
    if (state && std::none_of(found_.begin(), found_.end(), is_same)) found_.push_back(*state);
  }

  void keep_the_likely() {
    const auto unlikely = [&](const FullState& state) {
      return state.P > 10.0 * fluid_.Pc_ || state.T < (1 - 1e-9) * fluid_.Tt_;
    };
    if (!std::all_of(found_.begin(), found_.end(), unlikely)) std::erase_if(found_, unlikely);
    std::sort(found_.begin(), found_.end(), [](const FullState& a, const FullState& b) {
      return a.P != b.P ? a.P < b.P : a.T > b.T;
    });
  }

  std::optional<SaturatedStates> dome_at(const GivenState& at) const {
    if (!stable() || !equation_.has_dome()) return {};
    return unless_refused([&] { return equation_.saturated_states(at); });
  }

  MaybeState one_phase(Temperature T, Pressure P, PhaseChoice choice,
                       const State* nearby = nullptr) const {
    const auto state = unless_refused([&] {
      return nearby != nullptr && stable() ? equation_.state_like(*nearby, T, P, choice)
                                           : equation_.state(T, P, choice);
    });
    if (!state || (!stable() && state->warnings.has(Warning::phase_unavailable) &&
                   state->phase != Phase::supercritical))
      return {};
    return fluid_.completed(*state, nearby == nullptr || given_.S);
  }

  FullState two_phases(const SaturatedStates& both, double x) const {
    const State &liquid = both.liquid, &vapor = both.vapor;
    const auto overall = [&](auto member) {
      return formula::wet_property(liquid.*member, vapor.*member, x);
    };
    State whole{.T = vapor.T,
                .P = vapor.P,
                .V = overall(&State::V),
                .Z = overall(&State::Z),
                .ln_phi = vapor.ln_phi,
                .H_res = overall(&State::H_res),
                .S_res = overall(&State::S_res),
                .phase = Phase::two_phase,
                .reason = RootReason::vapor_pressure};
    for (const Warnings& of_phase : {liquid.warnings, vapor.warnings}) {
      for (const Warning warning : of_phase.list()) {
        if (warning != Warning::on_saturation_line && warning != Warning::metastable)
          whole.warnings.add(warning);
      }
    }
    FullState state = fluid_.with_energies(whole);
    state.quality = x;
    state.phases = both;
    return state;
  }

  // By the lever rule: below 0 for a compressed liquid, and above 1 for a superheated vapour.
  double quality_for(const SaturatedStates& both, const Known& wanted) const {
    const auto of = [&](const State& phase) {
      return value_of(fluid_.completed(phase, given_.S.has_value()), wanted.property);
    };
    const double liquid = of(both.liquid), vapor = of(both.vapor);
    if (liquid == vapor) return std::copysign(2, wanted.value - vapor);
    // A saturated phase's own value must not miss the dome by round-off.
    const double x = formula::quality(liquid, vapor, wanted.value),
                 inside = std::clamp(x, 0.0, 1.0);
    const double at_edge = formula::wet_property(liquid, vapor, inside);
    return std::abs(at_edge - wanted.value) <= 1e-13 * std::abs(at_edge) ? inside : x;
  }

  MaybeState within(const std::optional<SaturatedStates>& dome, const Known& wanted) const {
    const double x = dome ? quality_for(*dome, wanted) : -1;
    return x >= 0 && x <= 1 ? MaybeState(two_phases(*dome, x)) : std::nullopt;
  }

  MaybeState along_isobar(Pressure P, const Known& wanted) {
    if (const auto dome = dome_at({.P = P})) {
      const double x = quality_for(*dome, wanted);
      if (x >= 0 && x <= 1) return two_phases(*dome, x);
      return follow_isobar(
          fluid_.completed(x < 0 ? dome->liquid : dome->vapor, given_.S.has_value()),
          x < 0 ? PhaseChoice::liquid : PhaseChoice::vapor, wanted);
    }
    for (const double Tr : {1.2, 2.4, 5.0, 0.9, 0.7, 0.5, 0.35, 12.0, 30.0}) {
      const Temperature T = std::min(std::max(Tr * fluid_.Tc_, fluid_.T_low_), fluid_.T_high_);
      if (const MaybeState start = one_phase(T, P, given_.phase))
        return follow_isobar(*start, given_.phase, wanted);
    }
    return {};
  }

  std::optional<Temperature> estimate_T(const State& from, const Known& wanted) const {
    if (wanted.property != Property::H) return {};
    const MolarEnergy offset = fluid_.offset_.H - MolarEnergy::from_value(wanted.value);
    return equation_.estimate_T(from, [this, offset](Temperature T) {
      return std::pair(fluid_.ideal_(T, false).H + offset, fluid_.ideal_Cp_(T));
    });
  }

  // Interpolation, kept between the temperatures that are known to be too cold and too hot.
  MaybeState follow_isobar(FullState last, PhaseChoice choice, const Known& wanted) {
    const auto excess = [&](const FullState& state) {
      return value_of(state, wanted.property) - wanted.value;
    };
    double cold = fluid_.T_low_.value(), hot = fluid_.T_high_.value();
    InverseParabola curve(
        last.T.value(), excess(last),
        fluid_.ideal_Cp_(last.T).value() / (wanted.property == Property::S ? last.T.value() : 1));
    constexpr double close_enough = 2e-12;
    constexpr int most_steps = 200, trusted_steps = 10;
    double off = std::abs(misfit(last, wanted));
    bool complete = false;
    for (int step = 0; step < most_steps && off > close_enough; ++step) {
      const double T = last.T.value();
      (excess(last) < 0 ? cold : hot) = T;
      if (!(hot - cold > 1e-15 * hot)) break;
      const auto estimate = step == 0 ? estimate_T(last, wanted) : std::nullopt;
      double next = estimate ? estimate->value() : std::clamp(curve.zero(), T / 2, 2 * T);
      if (!(next > cold && next < hot) || (step > trusted_steps && step % 2 == 0))
        next = std::clamp((cold + hot) / 2, T / 2, 2 * T);
      // A trial that is likely to be the last is worked in full.
      const bool in_full = estimate || off < 1e-6;
      if (MaybeState state =
              one_phase(next * units::kelvin, last.P, choice, in_full ? nullptr : &last)) {
        off = std::abs(misfit(*state, wanted));
        if (in_full && off <= close_enough) return state;
        last = *state;
        curve.add(next, excess(last));
        complete = in_full;
      } else {
        (next > T ? hot : cold) = next;
      }
    }
    if (off < 1e-7) return complete ? last : one_phase(last.T, last.P, choice);
    nearest_ = last;
    return {};
  }

  void search_volume() {
    const GivenState on_line{given_.T, given_.P};
    add(within(dome_at(on_line), second_));
    if (found_.empty()) {
      State state =
          given_.T ? equation_.state(*given_.T, *given_.V) : equation_.state(*given_.P, *given_.V);
      if (!stable() && state.phase != Phase::supercritical &&
          (state.phase == Phase::liquid) != (given_.phase == PhaseChoice::liquid))
        state.warnings.add(Warning::phase_unavailable);
      add(fluid_.with_energies(state));
    }
    // A liquid that shrinks as it warms, as water does, has the same volume at a lower T too.
    const Temperature warm = (1 - 1e-6) * found_[0].T;
    if (!given_.P || fluid_.Tt_.value() == 0 || warm <= fluid_.Tt_ ||
        found_[0].phase == Phase::vapor)
      return;
    const auto liquid_at = [&](double T) {
      return one_phase(T * units::kelvin, *given_.P, PhaseChoice::liquid);
    };
    const MaybeState coldest = liquid_at(fluid_.Tt_.value());
    if (coldest && coldest->phase == Phase::liquid && coldest->V >= *given_.V)
      scan(liquid_at, second_, {fluid_.Tt_.value(), warm.value()});
  }

  template <class StateAt>
  void scan(const StateAt& state_at, const Known& wanted, const std::vector<double>& grid) {
    const auto misfit_at = [&](double x) {
      const MaybeState state = state_at(x);
      return state ? std::optional(misfit(*state, wanted)) : std::nullopt;
    };
    for (const Crossing& zero : scan_for_zeros(misfit_at, grid)) add(state_at(zero.x));
  }

  static std::vector<double> grid_of(double low, double high, double factor) {
    std::vector<double> grid;
    add_geometric_points(grid, low, high, factor);
    return grid;
  }

  void require_independent() const {
    const auto of_T_alone = [](const Known& known) {
      return known.property == Property::T || known.property == Property::U ||
             known.property == Property::H;
    };
    if (!of_T_alone(first_) || !of_T_alone(second_)) return;
    const MaybeState gas = one_phase(3.0 * fluid_.Tc_, units::bar, PhaseChoice::stable);
    if (!gas || gas->Z != 1 || gas->H_res.value() != 0) return;
    throw InputError(std::string(name_of(first_.property)) + " and " +
                     std::string(name_of(second_.property)) +
                     " do not fix the state of an ideal gas, whose U and H depend on T alone: give "
                     "P, V or S in place of one of them");
  }

  // With T, along its isotherm; otherwise along the curve of S, H or U.
  void search_pressures() {
    require_independent();
    const auto dome = given_.T ? dome_at({.T = given_.T}) : std::nullopt;
    const Known& wanted = given_.T ? second_ : first_;
    const auto between = [&](double low, double high, PhaseChoice choice) {
      const auto state_at = [&](double P) {
        return given_.T ? one_phase(*given_.T, P * units::pascal, choice)
                        : along_isobar(P * units::pascal, second_);
      };
      scan(state_at, wanted, grid_of(low, high, 3));
    };
    add(within(dome, wanted));
    const double Pc = fluid_.Pc_.value(), P_sat = dome ? dome->vapor.P.value() : 0;
    const double thin = std::min(1e-9 * Pc, dome ? 1e-3 * P_sat : Pc), dense = 10.01 * Pc;
    if (dome) between(thin, P_sat, PhaseChoice::vapor);
    between(dome ? P_sat : thin, dense, dome ? PhaseChoice::liquid : given_.phase);
    // Printed tables have two phases only in patches, which a scan of pressures may step over.
    if (found_.empty() && !given_.T && equation_.has_dome()) {
      const auto wet_at = [&](double T) {
        return within(dome_at({.T = T * units::kelvin}), second_);
      };
      scan(wet_at, first_, grid_of(0.3 * fluid_.Tc_.value(), fluid_.Tc_.value(), 1.002));
    }
    if (found_.empty()) between(1e-15 * thin, thin, given_.phase);
    if (found_.empty()) between(dense, 1e3 * dense, given_.phase);
  }

  void search_dome() {
    if (!equation_.has_dome()) {
      throw KeyError(
          "quality",
          fluid_.y_.size() > 1
              ? "a mixture is solved as one phase, so it has no quality: give another property"
              : "this method knows no liquid, so it cannot give two phases or a quality: use one "
                "such as pr or lee-kesler");
    }
    if (!stable()) throw KeyError("phase", "a quality means two phases: leave out phase");
    const double x = given_.quality.value();
    if (given_.T || given_.P) {
      if (const auto dome = equation_.saturated_states(given_)) return add(two_phases(*dome, x));
      throw NoSolution(show(first_) +
                       " is above the critical point, where liquid and vapour become one phase, so "
                       "there is no quality: give another property");
    }
    const auto state_at = [&](double T) {
      const auto dome = dome_at({.T = T * units::kelvin});
      return dome ? MaybeState(two_phases(*dome, x)) : std::nullopt;
    };
    const double Tc = fluid_.Tc_.value();
    scan(state_at, first_, grid_of(0.15 * Tc, 1.5 * Tc, 1.03));
    if (found_.empty()) scan(state_at, first_, grid_of(0.005 * Tc, 10 * Tc, 1.2));
  }

  [[noreturn]] void refuse() const {
    const bool counted = given_.U || given_.H || given_.S;
    const std::string advice =
        counted ? ": check them, their units, and the datum from which they count"
                : ": check them and their units";
    if (!given_.P || !nearest_) {
      throw NoSolution("no state within the method's range has " + show(first_) + " and " +
                       show(second_) + advice);
    }
    const bool inside = nearest_->warnings.has(Warning::would_split);
    throw NoSolution(
        "no " + std::string(inside ? "single phase" : "state") + " has " + show(first_) + " and " +
        show(second_) + ". The nearest that the method and its Cp reach has " +
        show(Known{second_.property, value_of(*nearest_, second_.property)}) +
        ", at T = " + show(nearest_->T) +
        (inside ? ", and would split into two phases: give a state outside that region" : advice));
  }

  const RealFluid& fluid_;
  const EquationOfState& equation_;
  const GivenState& given_;
  Known first_, second_;
  std::vector<FullState> found_;
  MaybeState nearest_;  // Where the last isobar ended, if it missed.
};

}  // namespace detail

std::vector<FullState> RealFluid::states(const GivenState& given) const {
  std::vector<FullState> found = detail::StateSearch(*this, given).run();
  for (FullState& state : found) {
    // What was given comes back as it was given, not to within the search's last digits.
    state.T = given.T.value_or(state.T);
    state.P = given.P.value_or(state.P);
    state.V = given.V.value_or(state.V);
    state.U = given.U.value_or(state.U);
    state.H = given.H.value_or(state.H);
    state.S = given.S.value_or(state.S);
    if (found.size() > 1) state.warnings.add(Warning::several_states);
  }
  return found;
}

FullState RealFluid::state(const GivenState& given) const { return states(given).front(); }

}  // namespace acentric
