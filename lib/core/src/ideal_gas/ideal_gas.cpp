#include "acentric/ideal_gas.hpp"

#include "acentric/detail/formula/basic.hpp"
#include "acentric/detail/helmholtz.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {

IdealGas::IdealGas(const Mixture& mixture, MolarEntropy R)
    : range_(mixture, detail::Family::ideal_gas),
      components_(mixture.size()),
      R_(detail::if_positive(R, "R")) {}

State IdealGas::completed(Temperature T, Pressure P, MolarVolume V, RootReason reason) const {
  if (!std::isnormal(T.value()) || !std::isnormal(P.value()) || !std::isnormal(V.value())) {
    throw NoSolution("the state is too extreme to compute: check the givens and their units");
  }
  State state{.T = T, .P = P, .V = V, .reason = reason};
  state.phase = range_.gas_phase(state.T, state.P);
  state.warnings = range_.check(state);
  return state;
}

State IdealGas::state(Temperature T, Pressure P, PhaseChoice choice) const {
  detail::positive(T, "T");
  detail::positive(P, "P");
  State gas = completed(T, P, detail::formula::volume_from_Z(1.0, R_, T, P), RootReason::only_root);
  gas.roots.add(1);
  if (choice == PhaseChoice::liquid) gas.warnings.add(Warning::phase_unavailable);
  return gas;
}

State IdealGas::state(Temperature T, MolarVolume V) const {
  detail::positive(T, "T");
  detail::positive(V, "V");
  return completed(T, detail::formula::pressure_from_Z(1.0, R_, T, V), V, RootReason::volume_given);
}

State IdealGas::state(Pressure P, MolarVolume V) const {
  detail::positive(P, "P");
  detail::positive(V, "V");
  return completed(detail::formula::temperature_from_Z(1.0, R_, P, V), P, V,
                   RootReason::volume_given);
}

std::vector<double> IdealGas::ln_phi(const State& /*state*/) const {
  std::vector<double> zeros(components_);
  return zeros;
}

Response IdealGas::response(const State& state) const {
  return detail::response_from({}, state.T, 1.0 / state.V, R_);
}

}  // namespace acentric
