/// @file
/// The Benedict-Webb-Rubin equation.
#pragma once

#include "acentric/detail/bwr_isotherm.hpp"
#include "acentric/detail/formula/bwr.hpp"
#include "acentric/detail/range_of_use.hpp"
#include "acentric/equation_of_state.hpp"
#include "acentric/fluid.hpp"

namespace acentric {

/// The eight-constant equation of Benedict, Webb and Rubin @cite bwr1940, for one fluid.
///
/// @f[ \begin{aligned}
/// P = {} & RT\rho + (B_0 RT - A_0 - C_0/T^2)\rho^2 \\ & + (bRT - a)\rho^3 + a\alpha\rho^6
/// \\ & + (c\rho^3/T^2)(1 + \gamma\rho^2) e^{-\gamma\rho^2}
/// \end{aligned} @f]
///
/// A cold isotherm has up to five roots. Only the outer two can be phases, and the stable one has
/// the lower fugacity. See @ref book_lee_kesler.
class BenedictWebbRubin final : public EquationOfState {
 public:
  /// Binds the equation to a fluid that has Fluid::bwr.
  /// @throws InputError unless a, alpha and gamma are positive.
  explicit BenedictWebbRubin(const Fluid& fluid, MolarEntropy R = gas_constant);

  using EquationOfState::state;
  State state(Temperature T, Pressure P, PhaseChoice choice) const override;
  State state(Temperature T, MolarVolume V) const override;
  State state(Pressure P, MolarVolume V) const override;
  Response response(const State& state) const override;
  /// Always: its two outer roots have equal fugacities at its own vapour pressure.
  bool has_dome() const override { return true; }
  std::optional<SaturatedStates> saturated_states(const GivenState& at) const override;

 private:
  detail::BwrIsotherm isotherm_at(Temperature T) const;
  State state_of_root(Temperature T, Pressure P, double rho) const;
  void label(State& state, const detail::IsothermRoots& roots, detail::Side side) const;

  detail::formula::BwrParameters<Temperature> k_;
  std::optional<Temperature> Tc_;
  std::optional<Pressure> Pc_;
  detail::RangeOfUse range_;
};

namespace detail {

// A fluid's constants in SI.
formula::BwrParameters<double> bwr_parameters(const Fluid& fluid, MolarEntropy R);
BwrIsotherm bwr_isotherm(const formula::BwrParameters<double>& k, double T);

}  // namespace detail
}  // namespace acentric
