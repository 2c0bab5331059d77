// The formula as it is written, differentiated automatically. The sheets show these numbers.
#include <cmath>

#include "acentric/detail/differentiate.hpp"
#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/detail/iapws95_solver.hpp"

namespace acentric::detail::water {
namespace {

namespace equation = formula::iapws95;

// tau and delta as functions of factors x and y on T and rho, at x = y = 1.
Jet tau_jet(double tau) { return {tau, -tau, 0, 2 * tau}; }
Jet delta_jet(double delta) { return {delta, 0, delta}; }

}  // namespace

HelmholtzDerivatives residual_part(double tau, double delta) {
  return derivatives_of(equation::residual(tau_jet(tau), delta_jet(delta)));
}

HelmholtzDerivatives ideal_part(double tau, double delta) {
  const Jet ln_delta{std::log(delta), 0, 1, 0, 0, -1};
  return derivatives_of(equation::ideal_thermal(tau_jet(tau)) + ln_delta);
}

}  // namespace acentric::detail::water
