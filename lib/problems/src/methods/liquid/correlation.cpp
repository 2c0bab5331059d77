#include "methods/liquid/correlation.hpp"

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/formula/basic.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/lee_kesler.hpp"
#include "methods/corresponding_states/reduced_state.hpp"

namespace acentric::detail::problems {
namespace {

// The T or P, within the range of the correlations, at which the liquid has the stated volume.
template <class Quantity, class VolumeAt>
Quantity liquid_unknown(std::string_view name, MolarVolume V, Quantity low, Quantity high,
                        const VolumeAt& volume_at) {
  const auto misfit = [&](double x) {
    return volume_at(Quantity::from_value(x)).value() / V.value() - 1;
  };
  if (misfit(low.value()) * misfit(high.value()) > 0) {
    throw NoSolution("the liquid has V = " + show(volume_at(low)) + " at " + show(low) + " and " +
                     show(volume_at(high)) + " at " + show(high) + ", and V = " + show(V) +
                     " is not between them: check V and its unit");
  }
  return Quantity::from_value(find_root(misfit, low.value(), high.value(), name));
}

}  // namespace

LiquidCorrelation::LiquidCorrelation(Givens& givens, Family family)
    : fluid_(givens.fluid()), family_(family), range_(fluid_, family) {
  // A saturated volume has no use for R, unless the correlation itself has.
  if (givens.use() == ModelUse::states) R_ = givens.gas_constant();
}

State LiquidCorrelation::state(const GivenState& at, PhaseChoice /*choice*/) const {
  const std::string& obstacle = at.T ? no_pressure_ : no_temperature_;
  if (at.V && !obstacle.empty()) throw KeyError("V", obstacle);
  std::optional<Temperature> T = at.T;
  std::optional<Pressure> P = at.P;
  if (!T) {
    const Temperature Tc = need(fluid_, fluid_.Tc, "Tc");
    T = liquid_unknown("T", at.V.value(), 0.2 * Tc, Tc,
                       [&](Temperature trial) { return volume(trial, P); });
  } else if (at.V) {
    const Pressure Pc = need(fluid_, fluid_.Pc, "Pc");
    P = liquid_unknown("P", *at.V, 1e-9 * Pc, 30.0 * Pc,
                       [&](Pressure trial) { return volume(*T, trial); });
  }
  State state = liquid_state(fluid_, *T, P, volume(*T, P), R_);
  state.warnings = P ? range_.check(state) : range_.check_saturated(state);
  state.warnings.add(of_givens_);
  return state;
}

Saturation LiquidCorrelation::saturation(const GivenState& at) const {
  const State liquid =
      state({.T = at.T ? *at.T : lee_kesler_saturation_temperature(fluid_, at.P.value())},
            PhaseChoice::liquid);
  return {.T = liquid.T, .V_liquid = liquid.V, .warnings = liquid.warnings};
}

Term LiquidCorrelation::work_state(Working& work, const Conditions& at, const State& state) const {
  introduce(work);
  const auto by_trial = [&](const Term& value, Constant scale) {
    work.givens.constant(scale);
    return work.show(value, {"The correlation gives the volume, so {} is found by trial. The "
                             "working below, at the last trial, is the check.",
                             Prose::symbol(value.symbol())});
  };
  const Term T = at.unknown == Unknown::T ? by_trial(term("T", state.T), Constant::Tc) : at.T;
  const Term P = at.unknown == Unknown::P ? by_trial(term("P", state.P), Constant::Pc) : at.P;
  const Term V = work_volume(work, "V", T, at.has_pressure ? std::optional(P) : std::nullopt);
  if (at.has_pressure && work.asks("Z"))
    work_usual(work, "Z", formula::compressibility_factor(P, V, work.givens.R(), T));
  return at.unknown == Unknown::V ? V : at.unknown == Unknown::T ? T : P;
}

WorkedSaturation LiquidCorrelation::work_saturation(Working& work, const SaturationAt& at) const {
  introduce(work);
  WorkedSaturation worked{.T = at.T.value_or(Term{}), .P = at.P};
  if (at.P) {
    worked.T = work.show(term("T", at.found.T),
                         "The correlation needs the temperature. It is found by trial, so that Lee "
                         "and Kesler's vapour pressure is the one given.");
    const ScalingConstants fluid = work_scaling_constants(work, true);
    const Term Tr = work.step("T_r", formula::reduced(worked.T, fluid.Tc));
    work.step("P", work_Pr_sat(work, Tr, fluid.omega, {}) * fluid.Pc);
  }
  worked.V_liquid = work_volume(work, "V_liquid", worked.T, {});
  return worked;
}

}  // namespace acentric::detail::problems
