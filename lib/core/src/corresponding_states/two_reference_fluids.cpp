#include <cmath>
#include <utility>

#include "acentric/corresponding_states.hpp"
#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

const Fluid& complete_reference(const ReferenceFluid& reference) {
  const Fluid& fluid = detail::checked(reference.fluid);
  detail::need(fluid, fluid.Tc, "Tc");
  detail::need(fluid, fluid.Pc, "Pc");
  if (!reference.equation) {
    throw InputError("the reference fluid " + fluid.name + " has no equation of state: give one");
  }
  return fluid;
}

// A reference fluid's equation may have a gas constant of its own.
MolarEntropy gas_constant_of(const State& state) { return state.P * state.V / (state.Z * state.T); }

}  // namespace

detail::ReducedProperties detail::reduced_properties(const State& state, double Tr) {
  const MolarEntropy R = gas_constant_of(state);
  return {state.Z, state.H_res * Tr / (R * state.T), state.S_res / R, state.ln_phi};
}

double detail::reference_weight(double omega, const Fluid& first, const Fluid& second) {
  const double omega_1 = need(first, first.omega, "omega");
  const double omega_2 = need(second, second.omega, "omega");
  if (std::abs(omega_2 - omega_1) < 1e-3) {
    throw InputError("the reference fluids have omega = " + show(omega_1) + " and " +
                     show(omega_2) + ": choose two that differ by at least 0.001");
  }
  return formula::share_of_interval(omega, omega_1, omega_2);
}

std::optional<State> detail::corresponding_state(const ReferenceFluid& reference, double Tr,
                                                 double Pr, Side side) {
  PhaseChoice choice = side == Side::liquid ? PhaseChoice::liquid : PhaseChoice::vapor;
  if (Tr >= 1) choice = PhaseChoice::stable;
  const Fluid& fluid = reference.fluid;
  try {
    const State state = reference.equation->state(Tr * need(fluid, fluid.Tc, "Tc"),
                                                  Pr * need(fluid, fluid.Pc, "Pc"), choice);
    if (state.warnings.has(Warning::phase_unavailable)) return {};
    return state;
  } catch (const NoSolution&) {
    return {};
  }
}

TwoReferenceFluids::TwoReferenceFluids(const Mixture& mixture, ReferenceFluid first,
                                       ReferenceFluid second, MolarEntropy R)
    : CorrespondingStates(mixture, detail::Family::two_reference, R,
                          {"the two reference fluids", 0.2, 1e3, 1e-50, 1e3}),
      first_(std::move(first)),
      second_(std::move(second)),
      weight_(detail::reference_weight(omega_, complete_reference(first_),
                                       complete_reference(second_))) {}

std::optional<detail::ReducedProperties> TwoReferenceFluids::on_side(double Tr, double Pr,
                                                                     detail::Side side) const {
  const auto first = detail::corresponding_state(first_, Tr, Pr, side);
  const auto second = detail::corresponding_state(second_, Tr, Pr, side);
  if (!first || !second) return {};
  using detail::ReducedProperties;
  const ReducedProperties a = detail::reduced_properties(*first, Tr),
                          b = detail::reduced_properties(*second, Tr);
  ReducedProperties x;
  for (const auto X : {&ReducedProperties::Z, &ReducedProperties::H, &ReducedProperties::S,
                       &ReducedProperties::ln_phi}) {
    x.*X = detail::formula::interpolated(a.*X, b.*X, weight_);
  }
  // The reference fluids' errors pass into the result; their freezing and boiling do not.
  for (const Warning warning :
       {Warning::extrapolated, Warning::dense_gas, Warning::liquid_volume}) {
    if (first->warnings.has(warning) || second->warnings.has(warning)) x.warnings.add(warning);
  }
  if (std::abs(2 * weight_ - 1) > 2) x.warnings.add(Warning::unusual_fluid);
  return x;
}

Response TwoReferenceFluids::response(const State& state) const {
  const double Tr = reduced(state.T), Pr = reduced(state.P);
  const auto response_of = [&](const ReferenceFluid& reference) {
    const auto own = detail::corresponding_state(reference, Tr, Pr, detail::side_of(state));
    if (!own) refuse_gap(Tr, Pr);
    const Response response = reference.equation->response(*own);
    return detail::ReferenceResponse{own->Z, response.beta * own->T, response.kappa * own->P,
                                     response.Cp_res / gas_constant_of(*own)};
  };
  return blended_response(state, response_of(first_), response_of(second_), weight_);
}

}  // namespace acentric
