// IAPWS-95 in its reduced variables: tau = Tc/T, delta = rho/rho_c and J = P/(rho_c R T).
#pragma once

#include <array>
#include <optional>

#include "acentric/detail/helmholtz.hpp"

namespace acentric::detail::water {

// The derivatives are by T and rho, as everywhere else, so tau d/d(tau) is -a10.
HelmholtzDerivatives residual_part(double tau, double delta);
HelmholtzDerivatives ideal_part(double tau, double delta);

// The formulation's ideal gas at 1 bar.
struct IdealSteam {
  MolarEnergy H;
  MolarEntropy S, Cp;
};
IdealSteam ideal_gas_at(Temperature T);

// The liquid and the vapour of a saturation of this equation, with its warnings and no roots.
std::array<State, 2> saturated_states(const Saturation& saturation);

// A state for a solver's inner loop, with no roots or warnings. Below Tc it is the liquid if the
// guess is denser than the critical point and otherwise the vapour, even if metastable. Absent
// where that branch does not reach P, and where Iapws95::state refuses T and P.
std::optional<State> state_near(Temperature T, Pressure P, MolarVolume guess);

}  // namespace acentric::detail::water
