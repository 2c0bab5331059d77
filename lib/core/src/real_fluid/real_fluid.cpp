#include "acentric/real_fluid.hpp"

#include <cmath>

#include "acentric/detail/formula/process.hpp"
#include "acentric/detail/formula/properties.hpp"
#include "acentric/detail/iapws95_solver.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/heat_capacity.hpp"
#include "acentric/iapws95.hpp"

namespace acentric {
namespace {

// Walks from a temperature at which Cp is above R, for as long as it stays so. Beyond that a
// polynomial makes H fall with T, and gives states that mean nothing.
Temperature end_of_heat_capacity(const detail::IdealHeat& heat, MolarEntropy R, Temperature T,
                                 double stride) {
  while (T > 0.01_K && T < 1e5_K && heat.at(stride * T) > R) T *= stride;
  return T;
}

State state_at_datum(const EquationOfState& equation, const Datum& datum, MolarEntropy R) {
  const Temperature T = detail::if_positive(datum.T, "the datum's T");
  if (datum.state == Datum::Of::ideal_gas) {
    const Pressure P = detail::if_positive(datum.P.value_or(units::bar), "the datum's P");
    return {.T = T, .P = P, .V = R * T / P};
  }
  const bool liquid = datum.state == Datum::Of::liquid;
  try {
    if (datum.P) {
      const State state =
          equation.state(T, *datum.P, liquid ? PhaseChoice::liquid : PhaseChoice::vapor);
      if (!state.warnings.has(Warning::phase_unavailable)) return state;
    } else if (const auto both = equation.saturated_states({.T = T})) {
      return liquid ? both->liquid : both->vapor;
    }
  } catch (const NoSolution&) {
    // The datum is the user's choice, so this is bad input too.
  }
  throw detail::KeyError(
      "datum", std::string("this method has no ") + (datum.P ? "" : "saturated ") +
                   (liquid ? "liquid" : "vapour") + " at the datum, T = " + detail::show(T) +
                   ": choose another datum, or leave it out to count from the ideal gas");
}

}  // namespace

Datum Datum::ashrae() { return {.T = celsius(-40), .state = Of::liquid}; }

Datum Datum::iir(MolarMass M) {
  return {.T = celsius(0), .state = Of::liquid, .H = 200_kJ_per_kg * M, .S = 1_kJ_per_kg / 1_K * M};
}

RealFluid::RealFluid(std::shared_ptr<const EquationOfState> equation, const Mixture& mixture)
    : RealFluid(std::move(equation), mixture, Options{}) {}

RealFluid::RealFluid(std::shared_ptr<const EquationOfState> equation, const Mixture& mixture,
                     const Options& options)
    : equation_(std::move(equation)), R_(detail::if_positive(options.R, "R")) {
  if (!equation_) throw InputError("a real fluid needs an equation of state: give one");
  bool weighable = true;
  for (const auto& [fluid, y] : mixture.components()) {
    y_.push_back(y);
    weighable = weighable && fluid.M;
    M_ += y * fluid.M.value_or(MolarMass{});
    // Only the scale of these two matters.
    Tc_ += y * fluid.Tc.value_or(300_K);
    Pc_ += y * fluid.Pc.value_or(100_bar);
  }
  if (!weighable) M_ = {};
  if (mixture.size() == 1) Tt_ = mixture.fluid(0).Tt.value_or(Temperature{});

  const HeatCapacity fit = options.Cp ? *options.Cp : mixture_heat_capacity(mixture, R_);
  const detail::IdealHeat heat(fit, R_);
  const Temperature T0 = options.datum.T;
  ideal_ = [heat, T0](Temperature T, bool with_S) {
    return IdealPoint{heat.enthalpy(T0, T), with_S ? heat.entropy(T0, T) : MolarEntropy{}};
  };
  ideal_Cp_ = [heat](Temperature T) { return heat.at(T); };
  T_fit_min_ = fit.T_min.value_or(Temperature{});
  T_fit_max_ = fit.T_max.value_or(1e300_K);
  const Temperature usual = std::min(std::max(celsius(25), T_fit_min_), T_fit_max_);
  T_low_ = end_of_heat_capacity(heat, R_, usual, 0.98);
  T_high_ = end_of_heat_capacity(heat, R_, usual, 1.02);

  const State base = state_at_datum(*equation_, options.datum, R_);
  const FullState unshifted = with_energies(base);
  offset_ = {detail::if_finite(options.datum.H, "the datum's H") - unshifted.H,
             detail::if_finite(options.datum.S, "the datum's S") - unshifted.S};
  datum_ = with_energies(base);
}

RealFluid RealFluid::steam() {
  static const RealFluid water = [] {
    // The formulation's ideal gas takes the place of this Cp, and brings its own datum.
    RealFluid made(std::make_shared<Iapws95>(), fluid("water"),
                   {.R = Iapws95::R(), .Cp = HeatCapacity{.A = 4}});
    made.ideal_ = [](Temperature T, bool /*with_S*/) {
      const auto [H, S, Cp] = detail::water::ideal_gas_at(T);
      return IdealPoint{H, S};
    };
    made.ideal_Cp_ = [](Temperature T) { return detail::water::ideal_gas_at(T).Cp; };
    made.offset_ = {};
    made.T_low_ = 240_K;
    made.T_high_ = 5000_K;
    made.datum_ =
        made.with_energies(made.equation_->saturated_states({.T = made.Tt_}).value().liquid);
    return made;
  }();
  return water;
}

FullState RealFluid::with_energies(const State& state) const { return completed(state, true); }

FullState RealFluid::completed(const State& state, bool with_S) const {
  namespace formula = detail::formula;
  const IdealPoint ideal = ideal_(state.T, with_S);
  const MolarEnergy H_ideal = ideal.H + offset_.H;
  FullState full{state};
  full.H = H_ideal + state.H_res;
  // Not as H - PV, so that an ideal gas's U depends on T alone to the last digit.
  full.U = H_ideal - R_ * state.T + formula::residual_U(state.H_res, state.Z, R_, state.T);
  if (with_S)
    full.S =
        formula::ideal_entropy_change(ideal.S + offset_.S, R_, units::bar, state.P) + state.S_res;
  if (state.T < T_fit_min_ || state.T > T_fit_max_) full.warnings.add(Warning::heat_capacity_range);
  return full;
}

MolarEntropy RealFluid::ideal_Cp(Temperature T) const {
  const MolarEntropy Cp = ideal_Cp_(detail::if_positive(T, "T"));
  if (Cp > R_) return Cp;
  throw NoSolution("the heat capacity is not above R at T = " + detail::show(T) +
                   ", so Cv would not be positive: give a Cp that holds at this temperature");
}

std::vector<Pressure> RealFluid::fugacities(const State& state) const {
  const std::vector<double> ln_phi = equation_->ln_phi(state);
  std::vector<Pressure> f(ln_phi.size());
  for (std::size_t i = 0; i < f.size(); ++i)
    f[i] = std::exp(ln_phi[i]) * (f.size() == y_.size() ? y_[i] : 1.0) * state.P;
  return f;
}

PhaseProperties RealFluid::properties(const State& state) const {
  namespace formula = detail::formula;
  if (state.phase == Phase::two_phase) {
    throw NoSolution(
        "two phases take heat at constant T and P, so they have no Cp and none of the slopes of "
        "one phase: ask for those of the liquid or the vapour");
  }
  const auto [beta, kappa, Cv_res, Cp_res] = equation_->response(state);
  const MolarEntropy ideal = ideal_Cp(state.T);
  PhaseProperties found{.U_res = formula::residual_U(state.H_res, state.Z, R_, state.T),
                        .G_res = formula::residual_G(state.H_res, state.T, state.S_res),
                        .Cp = ideal + Cp_res,
                        .Cv = formula::real_Cv(ideal, R_, Cv_res),
                        .mu_JT = formula::joule_thomson(state.V, beta, state.T, ideal + Cp_res),
                        .dP_dT = formula::thermal_pressure_slope(beta, kappa),
                        .dP_dV = formula::isotherm_slope(kappa, state.V)};
  if (!detail::is_finite(found.Cp, found.mu_JT, found.dP_dT, found.dP_dV)) {
    throw NoSolution("the slopes are not finite at this state: move off the critical point");
  }
  if (detail::is_positive(M_ * kappa * found.Cp * found.Cv))
    found.sound_speed = formula::sound_speed(found.Cp, found.Cv, state.V, M_, kappa);
  return found;
}

}  // namespace acentric
