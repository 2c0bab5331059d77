#include "acentric/detail/iapws95_solver.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/differentiate.hpp"
#include "acentric/detail/formula/iapws95.hpp"

namespace acentric::detail::water {
namespace {

namespace equation = formula::iapws95;

// Newton's method doubles its digits, so the error after so small a step is round-off.
constexpr double last_newton_step = 1e-10;

// Nearer to Tc than this, round-off hides the difference between the phases.
constexpr double least_theta = 1e-7;

// The round-off in Z. On a nearly flat isotherm it ends an iteration before the steps get small.
constexpr double noise_in_Z = 1e-14;

// tau and delta as functions of factors x and y on T and rho, at x = y = 1.
Jet tau_jet(double tau) { return {tau, -tau, 0, 2 * tau}; }
Jet delta_jet(double delta) { return {delta, 0, delta}; }

// Newton's method on equal pressure and equal Gibbs energy.
Coexistence equilibrate(double tau) {
  const double theta = 1 - 1 / tau;
  Coexistence c{equation::auxiliary_liquid_delta(theta), equation::auxiliary_vapor_delta(theta)};
  bool settled = false;
  double previous_size = 1;
  for (int i = 0; i < 40; ++i) {
    const HelmholtzDerivatives l = residual_part(tau, c.liquid), v = residual_part(tau, c.vapor);
    c.J = c.vapor * v.Z();  // The liquid's Z is mostly cancellation.
    c.latent = (v.a01 - v.a10) - (c.J / c.liquid - 1 - l.a10);
    if (settled) break;
    const double J_gap = c.J - c.liquid * l.Z();
    const double G_gap = v.a00 + v.a01 - l.a00 - l.a01 + std::log(c.vapor / c.liquid);
    const double volume_gap = 1 / c.vapor - 1 / c.liquid;
    const double liquid_step = (J_gap / c.vapor - G_gap) / (l.stiffness() * volume_gap);
    const double vapor_step = (J_gap / c.liquid - G_gap) / (v.stiffness() * volume_gap);
    c.liquid += liquid_step;
    c.vapor += vapor_step;
    // Near Tc the steps stop shrinking early, once round-off drives them.
    const double size = std::abs(liquid_step / c.liquid) + std::abs(vapor_step / c.vapor);
    settled = size < last_newton_step || size > previous_size;
    previous_size = size;
  }
  return c;
}

}  // namespace

HelmholtzDerivatives residual_part(double tau, double delta) {
  return derivatives_of(equation::residual(tau_jet(tau), delta_jet(delta)));
}

HelmholtzDerivatives ideal_part(double tau, double delta) {
  const Jet ln_delta{std::log(delta), 0, 1, 0, 0, -1};
  return derivatives_of(equation::ideal_thermal(tau_jet(tau)) + ln_delta);
}

Coexistence coexistence(double tau) {
  const double theta = 1 - 1 / tau;
  if (theta >= least_theta) return equilibrate(tau);
  // The top of the dome is a parabola.
  const Coexistence near = equilibrate(1 / (1 - least_theta));
  const double scale = std::sqrt(theta / least_theta);
  const double vapor = 1 + scale * (near.vapor - 1);
  return {.liquid = 1 + scale * (near.liquid - 1),
          .vapor = vapor,
          .J = vapor * residual_part(tau, vapor).Z(),
          .latent = scale * near.latent};
}

double density_between(double tau, double J, double low, double high, double guess) {
  double delta = std::clamp(guess, low, high);
  for (int i = 0; i < 100; ++i) {
    const HelmholtzDerivatives a = residual_part(tau, delta);
    const double excess = delta * a.Z() - J;
    const double next = delta - excess / a.stiffness();
    if (std::abs(next - delta) <= last_newton_step * delta) return next;
    (excess > 0 ? high : low) = delta;
    delta = next > low && next < high ? next : (low + high) / 2;
  }
  return delta;  // On the flat critical isotherm, where bisection has closed the bracket.
}

std::optional<double> metastable_density(double tau, double J, double from, double towards) {
  // The isotherm has spurious loops inside the dome; short steps cannot jump to one.
  const double longest_step = std::abs(towards - from) / 20;
  double delta = from;
  for (int i = 0; i < 60; ++i) {
    const HelmholtzDerivatives a = residual_part(tau, delta);
    if (a.stiffness() <= 0) break;
    const double step = (J - delta * a.Z()) / a.stiffness();
    if (std::abs(step) <= std::max(last_newton_step, noise_in_Z / a.stiffness()) * delta) {
      return delta + step;
    }
    delta += std::clamp(step, -longest_step, longest_step);
  }
  return std::nullopt;
}

}  // namespace acentric::detail::water
