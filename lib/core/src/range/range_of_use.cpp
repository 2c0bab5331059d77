#include "acentric/detail/range_of_use.hpp"

#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "acentric/detail/formula/virial_correlations.hpp"
#include "acentric/detail/solid.hpp"
#include "acentric/liquid.hpp"
#include "range/error_model.hpp"
#include "range/volatility.hpp"

namespace acentric::detail {
namespace {

// Most errors are within this multiple of the model's, which is what a sheet quotes.
constexpr double error_margin = 1.25;
// A state carries a warning if that figure passes 5 %.
constexpr double large_error = 0.05 / error_margin;

thread_local RangeOfUse::Substitute::Maker substitute_rules = nullptr;

constexpr bool knows_no_liquid(Family family) {
  return family == Family::ideal_gas || family == Family::virial || family == Family::virial3;
}

constexpr bool knows_only_liquid(Family family) {
  return family == Family::rackett || family == Family::lydersen || family == Family::fitted_liquid;
}

constexpr bool is_corresponding_states(Family family) {
  return family == Family::lee_kesler || family == Family::two_parameter ||
         family == Family::two_reference;
}

// Whether nothing ties the equation's vapour pressure to the fluid's.
constexpr bool may_mistake_phase(Family family) {
  return family == Family::vdw || family == Family::rk || family == Family::bwr;
}

}  // namespace

struct RangeOfUse::Rules {
  Family family;
  FluidTraits fluid;
  ErrorModel model;
  std::vector<Volatility> components;
  SolidRegion solid;
  bool doubts_phase;  // Whether the model needs a second opinion on liquid and vapour.
  Warnings of_fluid;  // What to add when the error is large.
  Substitute::Check substitute;
  double T_low = 0, T_high = std::numeric_limits<double>::infinity(), P_high = T_high;

  Rules(const Mixture& mixture, Family of_family);

  bool near_critical(double T, double rho, double reach) const {
    return std::abs(T - fluid.Tc * (1 + reach / 3)) < reach * fluid.Tc && rho > 0.45 && rho < 1.8;
  }
  double error(const State& state) const;
  double error_of_correlation(const State& state) const;
  Warnings causes(const State& state) const;
  Warnings freezing(double T, double P) const;
  Warnings boiling(double T, double P, Phase phase, double further = 1) const;
  Warnings second_opinion(const State& state, double further = 1) const;
};

RangeOfUse::Rules::Rules(const Mixture& mixture, Family of_family)
    : family(of_family), fluid(mixture), model(fluid, family), components(Volatility::of(mixture)) {
  // Release 1 had one set of rules for these two.
  if (substitute_rules != nullptr)
    substitute =
        substitute_rules(mixture, family == Family::two_reference ? Family::lee_kesler : family);
  const bool pure = mixture.size() == 1;
  if (pure) solid = SolidRegion(mixture.fluid(0));
  doubts_phase = knows_no_liquid(family) ||
                 (pure ? fluid.has_omega && (knows_only_liquid(family) || may_mistake_phase(family))
                       : is_corresponding_states(family));
  if (family != Family::ideal_gas && family != Family::bwr) {
    // One cause is enough: polar and quantum fluids have an unusual Zc too.
    if (fluid.quantum > 0.1) {
      of_fluid.add(Warning::quantum_fluid);
    } else if (fluid.polarity > 0.25) {
      of_fluid.add(Warning::polar_fluid);
    } else if (fluid.Zc_misfit > 0.008 || fluid.excess_omega > 0.05 || fluid.associating > 0) {
      of_fluid.add(Warning::unusual_fluid);
    }
  }
  if (is_corresponding_states(family) || knows_only_liquid(family)) {
    T_low = 0.3 * fluid.Tc * (1 - 1e-9);
    if (fluid.Tc > 0) T_high = 4 * fluid.Tc * (1 + 1e-9);
    if (fluid.Pc > 0) P_high = 10 * fluid.Pc * (1 + 1e-9);
  } else if (family == Family::bwr) {
    T_low = 0.6 * fluid.Tc;
  }
}

// What the model of the errors cannot see in a state whose Z or V says nothing of its density.
double RangeOfUse::Rules::error_of_correlation(const State& state) const {
  if (!(fluid.Tc > 0 && fluid.Pc > 0)) return 0;
  const double Tr = state.T.value() / fluid.Tc, Pr = state.P.value() / fluid.Pc;
  if (family == Family::ideal_gas) {
    const double B = formula::pitzer_sum(formula::value_of(formula::abbott.simple, Tr), fluid.omega,
                                         formula::value_of(formula::abbott.deviation, Tr));
    const double departure = std::abs(B * Pr / Tr) * (1 + fluid.polarity / 4);
    return departure * (1 + 2 * departure);
  }
  if (family != Family::rackett || !(Tr > 0.1 && Tr <= 1 && Pr > 0)) return 0;
  // Rackett's liquid is saturated, so it misses the compression.
  return lydersen_reduced_density(Tr, std::min(Pr, 50.0)) / lydersen_reduced_density(Tr) - 1;
}

inline double RangeOfUse::Rules::error(const State& state) const {
  const double rho = fluid.Vc / state.V.value();
  double sum = model.at(rho, state.Z, family == Family::rackett ? error_of_correlation(state) : 0);
  if (family == Family::ideal_gas) sum += error_of_correlation(state);
  // The isotherms are so flat here that a small error in P is a large one in V.
  if (near_critical(state.T.value(), rho, 0.04) && family != Family::iapws95) sum += 0.05;
  return sum;
}

Warnings RangeOfUse::Rules::causes(const State& state) const {
  const double rho = fluid.Vc / state.V.value();
  Warnings warnings = of_fluid;
  if (rho < 0.3 && !warnings.empty() && model.of_departure_squared == 0) return warnings;
  if (knows_no_liquid(family)) {
    if (fluid.associating == 0 || rho > 0.05) warnings.add(Warning::dense_gas);
  } else {
    const double Pr = state.P.value() / fluid.Pc;
    const bool critical =
        near_critical(state.T.value(), rho, knows_only_liquid(family) ? 0.04 : 0.1) &&
        (Pr == 0 || (Pr > 0.4 && Pr < 2.5));
    warnings.add(critical ? Warning::near_critical : Warning::liquid_volume);
  }
  return warnings;
}

Warnings RangeOfUse::Rules::freezing(double T, double P) const {
  const double P_sat = components.empty() ? 0 : components[0].at(T).P;
  const Solidity solidity = solid.at(T, P > 0 ? P : P_sat, P_sat);
  Warnings warnings;
  if (solidity == Solidity::certain) warnings.add(Warning::solid);
  if (solidity != Solidity::none && Temperature::from_value(T) < solid.triple_point())
    warnings.add(Warning::below_triple_point);
  return warnings;
}

// The phase by the vapour pressures, with Raoult's law for a mixture. P must pass them by their
// margin, and by the `further` factor.
Warnings RangeOfUse::Rules::boiling(double T, double P, Phase phase, double further) const {
  double condensing = 0, bubble_P = 0;
  for (const Volatility& component : components) {
    const auto [P_sat, margin] = component.at(T);
    if (T < component.Tc()) condensing += component.y() * P / (P_sat * margin);
    bubble_P += component.y() * P_sat / margin;
  }
  const bool can_condense = condensing > further, can_boil = P > 0 && P * further < bubble_P;
  Warnings warnings;
  if (can_condense && can_boil) {
    warnings.add(Warning::would_split);
  } else if (phase == Phase::liquid ? can_boil : can_condense) {
    warnings.add(Warning::metastable);
  }
  return warnings;
}

Warnings RangeOfUse::Rules::second_opinion(const State& state, double further) const {
  Warnings warnings = boiling(state.T.value(), state.P.value(), state.phase, further);
  if (!warnings.has(Warning::metastable) || knows_no_liquid(family) || knows_only_liquid(family))
    return warnings;
  warnings.remove(Warning::metastable);
  if (may_mistake_phase(family) && !state.warnings.has(Warning::metastable))
    warnings.add(Warning::uncertain_phase);
  return warnings;
}

RangeOfUse::Substitute::Substitute(Maker maker) : before_(std::exchange(substitute_rules, maker)) {}

RangeOfUse::Substitute::~Substitute() { substitute_rules = before_; }

RangeOfUse::RangeOfUse(const Mixture& mixture, Family family)
    : rules_(std::make_shared<const Rules>(mixture, family)) {}

Warnings RangeOfUse::check(const State& state) const {
  const Rules& rules = *rules_;
  if (rules.substitute) return rules.substitute(state);
  const double T = state.T.value();
  Warnings warnings;
  if (!(rules.error(state) <= large_error)) warnings = rules.causes(state);
  if (!rules.solid.is_far_from(T, state.P.value()))
    warnings.add(rules.freezing(T, state.P.value()));
  if (T < rules.T_low || T > rules.T_high || state.P.value() > rules.P_high) {
    warnings.add(Warning::extrapolated);
  }
  if (rules.doubts_phase) warnings.add(rules.second_opinion(state));
  return warnings;
}

Warnings RangeOfUse::check_saturated(State liquid) const {
  if (!rules_->substitute) liquid.P = {};
  return check(liquid);
}

Warnings RangeOfUse::reviewed(const State& state) const {
  const Rules& rules = *rules_;
  Warnings warnings = state.warnings;
  if (rules.substitute || warnings.empty()) return warnings;
  const double T = state.T.value(), P = state.phase == Phase::two_phase ? 0 : state.P.value();
  const bool knows_fluid = rules.components.size() == 1 && rules.fluid.has_omega;
  if (warnings.has(Warning::metastable) && knows_fluid && rules.boiling(T, P, state.phase).empty())
    warnings.remove(Warning::metastable);
  if (warnings.has(Warning::below_triple_point)) {
    warnings.remove(Warning::below_triple_point);
    warnings.add(rules.freezing(T, P));
  }
  if (warnings.has(Warning::solid)) {
    for (const Warning lesser :
         {Warning::below_triple_point, Warning::metastable, Warning::uncertain_phase})
      warnings.remove(lesser);
  }
  // However far omega is extrapolated, it hardly moves a thin gas.
  const bool thin = state.V.value() > 2 * rules.fluid.Vc && std::abs(state.Z - 1) < 0.15;
  if (thin && rules.error(state) <= large_error) warnings.remove(Warning::unusual_fluid);
  return warnings;
}

Warnings RangeOfUse::phase_doubts(Temperature T, Pressure P, Phase phase) const {
  Warnings warnings = rules_->freezing(T.value(), P.value());
  if (warnings.has(Warning::solid)) {
    warnings.remove(Warning::below_triple_point);
  } else {
    warnings.add(rules_->boiling(T.value(), P.value(), phase));
  }
  return warnings;
}

std::optional<Pressure> RangeOfUse::vapor_pressure(Temperature T) const {
  const std::vector<Volatility>& all = rules_->components;
  if (all.size() != 1 || T.value() >= all[0].Tc()) return {};
  return Pressure::from_value(all[0].at(T.value()).P);
}

bool RangeOfUse::is_quantum() const { return rules_->fluid.quantum > 0.1; }

std::optional<double> RangeOfUse::expected_error(const State& state) const {
  const Rules& rules = *rules_;
  if (rules.family == Family::iapws95 || rules.fluid.Vc == 0) return {};
  // Well inside the other phase's region, the answer is not an estimate of the real volume at all.
  if (rules.doubts_phase && !rules.second_opinion(state, 1.03).empty()) return {};
  if (state.warnings.has(Warning::solid)) return {};
  const double error = error_margin * rules.error(state);
  return error < 1 ? std::optional(error) : std::nullopt;
}

Phase RangeOfUse::gas_phase(Temperature T, Pressure P) const {
  const FluidTraits& fluid = rules_->fluid;
  return fluid.Tc > 0 && fluid.Pc > 0 && T.value() > fluid.Tc && P.value() > fluid.Pc
             ? Phase::supercritical
             : Phase::vapor;
}

}  // namespace acentric::detail
