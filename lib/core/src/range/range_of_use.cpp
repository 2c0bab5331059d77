#include "acentric/detail/range_of_use.hpp"

#include <limits>
#include <utility>
#include <vector>

#include "acentric/antoine.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/formula/virial_correlations.hpp"
#include "acentric/liquid.hpp"
#include "range/error_model.hpp"

namespace acentric::detail {

// A component's vapour pressure, as well as its constants give it.
struct Volatility {
  double y, Tc, Pc, omega;
  std::optional<Antoine> antoine{};
  double antoine_low = 0, antoine_high = 0;

  double at(double T) const {
    if (antoine && T >= antoine_low && T <= antoine_high && T < Tc) {
      return antoine->saturation(Temperature::from_value(T)).P.value();
    }
    // Above Tc, Wilson's straight line stands in.
    return Pc * (T < Tc ? formula::lee_kesler_Pr_sat(T / Tc, omega)
                        : std::exp(5.373 * (1 + omega) * (1 - Tc / T)));
  }
};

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
  return family == Family::lee_kesler || family == Family::two_parameter;
}

// Whether nothing ties the equation's vapour pressure to the fluid's.
constexpr bool may_mistake_phase(Family family) {
  return family == Family::vdw || family == Family::rk || family == Family::bwr;
}

std::vector<Volatility> volatilities(const Mixture& mixture) {
  std::vector<Volatility> all;
  for (const auto& [fluid, y] : mixture.components()) {
    if (!fluid.Tc || !fluid.Pc) return {};
    if (y == 0) continue;
    Volatility one{y, fluid.Tc->value(), fluid.Pc->value(), fluid.omega.value_or(0)};
    if (fluid.antoine && fluid.antoine->T_min && fluid.antoine->T_max) {
      one.antoine.emplace(fluid);
      one.antoine_low = fluid.antoine->T_min->value();
      one.antoine_high = fluid.antoine->T_max->value();
    }
    all.push_back(one);
  }
  return all;
}

}  // namespace

struct RangeOfUse::Rules {
  Family family;
  FluidTraits fluid;
  ErrorModel model;
  std::vector<Volatility> components;  // Empty if the model needs no second opinion on the phase.
  Warnings of_fluid;                   // What to add when the error is large.
  Substitute::Check substitute;
  double T_triple = 0;
  double T_low = 0, T_high = std::numeric_limits<double>::infinity(), P_high = T_high;

  Rules(const Mixture& mixture, Family of_family);

  bool near_critical(double T, double rho, double reach) const {
    return std::abs(T - fluid.Tc * (1 + reach / 3)) < reach * fluid.Tc && rho > 0.45 && rho < 1.8;
  }
  double error(const State& state) const;
  double error_of_correlation(const State& state) const;
  Warnings causes(const State& state) const;
  Warnings phase_doubts(const State& state, double margin) const;
};

RangeOfUse::Rules::Rules(const Mixture& mixture, Family of_family)
    : family(of_family), fluid(mixture), model(fluid, family) {
  if (substitute_rules != nullptr) substitute = substitute_rules(mixture, family);
  const Fluid& first = mixture.fluid(0);
  const bool pure = mixture.size() == 1;
  if (pure && first.Tt) T_triple = first.Tt->value();
  if (knows_no_liquid(family) ||
      (pure ? fluid.has_omega && (knows_only_liquid(family) || may_mistake_phase(family))
            : is_corresponding_states(family))) {
    components = volatilities(mixture);
  }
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
  double sum = model.at(rho, state.Z);
  if (family == Family::ideal_gas || family == Family::rackett) sum += error_of_correlation(state);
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
    const double reach = knows_only_liquid(family) ? 0.04 : 0.15;
    warnings.add(near_critical(state.T.value(), rho, reach) ? Warning::near_critical
                                                            : Warning::liquid_volume);
  }
  return warnings;
}

// The phase by the vapour pressures, with Raoult's law for a mixture. `margin` is the factor by
// which P must pass them.
Warnings RangeOfUse::Rules::phase_doubts(const State& state, double margin) const {
  const double T = state.T.value(), P = state.P.value();
  double condensing = 0, bubble_P = 0;
  for (const Volatility& component : components) {
    const double P_sat = component.at(T);
    if (T < component.Tc) condensing += component.y * P / P_sat;
    bubble_P += component.y * P_sat;
  }
  const bool can_condense = condensing > margin, can_boil = P * margin < bubble_P;
  Warnings warnings;
  if (can_condense && can_boil) {
    warnings.add(Warning::would_split);
  } else if (is_corresponding_states(family) ||
             (may_mistake_phase(family) && state.warnings.has(Warning::metastable))) {
    return warnings;
  } else if (state.phase == Phase::liquid ? can_boil && P > 0 : can_condense) {
    warnings.add(may_mistake_phase(family) ? Warning::uncertain_phase : Warning::metastable);
  }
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
  if (T < rules.T_triple) warnings.add(Warning::below_triple_point);
  if (T < rules.T_low || T > rules.T_high || state.P.value() > rules.P_high) {
    warnings.add(Warning::extrapolated);
  }
  if (!rules.components.empty()) {
    warnings.add(rules.phase_doubts(state, knows_no_liquid(rules.family) ? 1 : 1.02));
  }
  return warnings;
}

std::optional<double> RangeOfUse::expected_error(const State& state) const {
  const Rules& rules = *rules_;
  if (rules.family == Family::iapws95 || rules.fluid.Vc == 0) return {};
  // Well inside the other phase's region, the answer is not an estimate of the real volume at all.
  if (!rules.components.empty() && !rules.phase_doubts(state, 1.05).empty()) return {};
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
