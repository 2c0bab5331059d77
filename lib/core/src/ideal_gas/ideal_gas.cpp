#include "acentric/ideal_gas.hpp"

#include "acentric/detail/formula/basic.hpp"
#include "acentric/detail/helmholtz.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {

IdealGas::IdealGas(const Mixture& mixture, MolarEntropy R)
    : range_(mixture, detail::Family::ideal_gas),
      components_(mixture.size()),
      R_(detail::positive(R, "R")) {}

State IdealGas::completed(double T, double P, double V, RootReason reason) const {
  if (!std::isnormal(T) || !std::isnormal(P) || !std::isnormal(V)) {
    throw NoSolution("the state is too extreme to compute: check the givens and their units");
  }
  State state{.T = Temperature::from_value(T),
              .P = Pressure::from_value(P),
              .V = MolarVolume::from_value(V),
              .reason = reason};
  state.phase = range_.gas_phase(state.T, state.P);
  state.warnings = range_.check(state);
  return state;
}

State IdealGas::state(Temperature T, Pressure P, PhaseChoice choice) const {
  const double t = detail::positive(T, "T"), p = detail::positive(P, "P");
  State gas = completed(t, p, detail::formula::volume_from_Z(1.0, R_, t, p), RootReason::only_root);
  gas.roots.add(1);
  if (choice == PhaseChoice::liquid) gas.warnings.add(Warning::phase_unavailable);
  return gas;
}

State IdealGas::state(Temperature T, MolarVolume V) const {
  const double t = detail::positive(T, "T"), v = detail::positive(V, "V");
  return completed(t, detail::formula::pressure_from_Z(1.0, R_, t, v), v, RootReason::volume_given);
}

State IdealGas::state(Pressure P, MolarVolume V) const {
  const double p = detail::positive(P, "P"), v = detail::positive(V, "V");
  return completed(detail::formula::temperature_from_Z(1.0, R_, p, v), p, v,
                   RootReason::volume_given);
}

std::vector<double> IdealGas::ln_phi(const State& /*state*/) const {
  std::vector<double> zeros(components_);
  return zeros;
}

Response IdealGas::response(const State& state) const {
  return detail::response_from({}, state.T.value(), 1 / state.V.value(), R_);
}

}  // namespace acentric
