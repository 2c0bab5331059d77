/// @file
/// The ideal gas as an equation of state.
#pragma once

#include "acentric/detail/range_of_use.hpp"
#include "acentric/equation_of_state.hpp"
#include "acentric/mixture.hpp"

namespace acentric {

/// @f$ PV = RT @f$: the equation whose residual Helmholtz energy is zero. See @ref book_ideal_gas.
class IdealGas final : public EquationOfState {
 public:
  /// It needs no constants; those that the fluids have serve only to warn.
  explicit IdealGas(const Mixture& mixture, MolarEntropy R = gas_constant);

  using EquationOfState::state;
  State state(Temperature T, Pressure P, PhaseChoice choice) const override;
  State state(Temperature T, MolarVolume V) const override;
  State state(Pressure P, MolarVolume V) const override;
  std::vector<double> ln_phi(const State& state) const override;
  Response response(const State& state) const override;

 private:
  State completed(Temperature T, Pressure P, MolarVolume V, RootReason reason) const;

  detail::RangeOfUse range_;
  std::size_t components_;
  MolarEntropy R_;
};

}  // namespace acentric
