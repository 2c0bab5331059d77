// Every loop over terms is unrolled, so that the exponents become constants. The jets' variables
// are factors on tau and delta, at 1.
#include "water/isotherm.hpp"

#include <algorithm>
#include <cmath>

namespace acentric::detail::water {
namespace {

namespace terms = formula::iapws95;

// Newton's method doubles its digits, so the error after so small a step is round-off.
constexpr double last_newton_step = 1e-10;
// The same, where the isotherm is so steep that its curvature hardly counts.
constexpr double last_steep_step = 1e-8;

// The round-off in Z. On a nearly flat isotherm it ends an iteration before the steps get small.
constexpr double noise_in_Z = 1e-14;

// Beyond these exponents a term and its derivatives are below 1e-17. The damped terms need more,
// since they hold up to tau^50.
constexpr double spent_bell = -60, spent_critical = -52, spent_damping = -120;

// value = k tau^t delta^d.
Jet monomial(double value, double t, double d) {
  return {value, t * value, d * value, t * (t - 1) * value, t * d * value, d * (d - 1) * value};
}

Jet monomial(double value, std::size_t t, std::size_t d) {
  return monomial(value, static_cast<double>(t), static_cast<double>(d));
}

// x^0 to x^(count - 1). The compiler drops those that go unused.
template <std::size_t count>
std::array<double, count> unrolled_powers(double x) {
  std::array<double, count> table;
  table[0] = 1;
  table[1] = x;
#pragma GCC unroll 64
  for (std::size_t i = 2; i < count; ++i) table[i] = table[i / 2] * table[i - i / 2];
  return table;
}

// -k_tau (tau - centre)^2 - k_delta (delta - 1)^2
Jet bell_exponent(double k_tau, double tau, double centre, double k_delta, double delta) {
  const double u = tau - centre, e = delta - 1;
  return {-k_tau * u * u - k_delta * e * e,
          -2 * k_tau * u * tau,
          -2 * k_delta * e * delta,
          -2 * k_tau * tau * tau,
          0,
          -2 * k_delta * delta * delta};
}

// q^m with q = (delta - 1)^2, for m > 1.
Jet power_of_q(double m, double delta, double ln_q) {
  const double e = delta - 1, lower = std::exp((m - 1) * ln_q), slope = 2 * m * lower * delta;
  return {lower * e * e, 0, slope * e, 0, 0, slope * (2 * m - 1) * delta};
}

Jet critical_part(double tau, double delta) {
  Jet sum, distance;
  const terms::CriticalTerm* known = nullptr;  // The terms share their distance function.
  double ln_distance = 0;
#pragma GCC unroll 2
  for (const auto& k : terms::critical_terms) {
    const Jet exponent = bell_exponent(k.D, tau, 1, k.C, delta);
    if (exponent.f < spent_critical) continue;
    if (!(known && known->A == k.A && known->B == k.B && known->a == k.a &&
          known->beta == k.beta)) {
      const double ln_q = std::log((delta - 1) * (delta - 1));
      const Jet theta = Jet(1 - tau, -tau, 0) + k.A * power_of_q(1 / (2 * k.beta), delta, ln_q);
      distance = theta * theta + k.B * power_of_q(k.a, delta, ln_q);
      ln_distance = std::log(distance.f);
      known = &k;
    }
    if (distance.f == 0) continue;  // The critical point, taken as in formula::iapws95::residual.
    const Jet relative = (1 / distance.f) * distance;
    const Jet ln_term = relative.through(k.b * ln_distance, k.b, -k.b) + exponent;
    sum += Jet(k.n * delta, 0, k.n * delta) * exp(ln_term);
  }
  return sum;
}

}  // namespace

[[gnu::flatten]] Isotherm::Isotherm(double tau) : tau_(tau) {
  const auto tau_to = unrolled_powers<51>(tau);
  const double ln_tau = std::log(tau);
#pragma GCC unroll 64
  for (std::size_t i = 0; i < power_.size(); ++i) {
    const auto& k = terms::power_terms[i];
    power_[i] = k.n * (k.t == 1 ? tau : k.t == 0.5 ? std::sqrt(tau) : std::exp(k.t * ln_tau));
  }
#pragma GCC unroll 64
  for (std::size_t i = 0; i < damped_.size(); ++i) {
    damped_[i] = terms::damped_terms[i].n * tau_to[terms::damped_terms[i].t];
  }
#pragma GCC unroll 64
  for (std::size_t i = 0; i < bell_.size(); ++i) {
    bell_[i] = terms::bell_terms[i].n * tau_to[terms::bell_terms[i].t];
  }
}

// Inlined, so that a caller pays only for the derivatives that it reads.
[[gnu::always_inline]] inline Jet Isotherm::residual(double delta) const {
  const auto delta_to = unrolled_powers<16>(delta);
  Jet sum;
#pragma GCC unroll 64
  for (std::size_t i = 0; i < power_.size(); ++i) {
    const auto& k = terms::power_terms[i];
    sum += monomial(power_[i] * delta_to[k.d], k.t, static_cast<double>(k.d));
  }

  Jet group;  // A run of terms with one exponent c shares its exponential.
#pragma GCC unroll 64
  for (std::size_t i = 0; i < damped_.size(); ++i) {
    const auto& k = terms::damped_terms[i];
    group += monomial(damped_[i] * delta_to[k.d], k.t, k.d);
    if (i + 1 < damped_.size() && terms::damped_terms[i + 1].c == k.c) continue;
    const Jet exponent = monomial(-delta_to[k.c], std::size_t{0}, k.c);
    if (exponent.f > spent_damping) sum += group * exp(exponent);
    group = {};
  }

#pragma GCC unroll 64
  for (std::size_t i = 0; i < bell_.size(); ++i) {
    const auto& k = terms::bell_terms[i];
    const Jet exponent = bell_exponent(k.beta, tau_, k.gamma, k.alpha, delta);
    if (exponent.f > spent_bell)
      sum += monomial(bell_[i] * delta_to[k.d], k.t, k.d) * exp(exponent);
  }
  return sum + critical_part(tau_, delta);
}

[[gnu::flatten]] Isotherm::Point Isotherm::at(double delta) const {
  const Jet a = residual(delta);
  return {delta * (1 + a.y), 1 + 2 * a.y + a.yy};
}

[[gnu::flatten]] HelmholtzDerivatives Isotherm::derivatives(double delta) const {
  const Jet a = residual(delta);
  return {.a00 = a.f, .a10 = -a.x, .a20 = a.xx + 2 * a.x, .a01 = a.y, .a02 = a.yy, .a11 = -a.xy};
}

double Isotherm::density_between(double J, double low, double high, double guess) const {
  double delta = std::clamp(guess, low, high);
  for (int i = 0; i < 100; ++i) {
    const Point here = at(delta);
    const double step = (J - here.J) / here.stiffness;
    const double enough =
        std::max(last_newton_step, last_steep_step * std::min(1.0, here.stiffness));
    if (std::abs(step) <= enough * delta) return delta + step;
    (here.J > J ? high : low) = delta;
    // A dense fluid's pressure is nearer to linear in delta^4 than in delta.
    const double growth = 1 + 4 * step / delta;
    const double next =
        delta > 1.5 && growth > 0 ? delta * std::sqrt(std::sqrt(growth)) : delta + step;
    delta = next > low && next < high ? next : (low + high) / 2;
  }
  return delta;  // On the flat critical isotherm, where bisection has closed the bracket.
}

std::optional<double> Isotherm::metastable_density(double J, double from, double towards) const {
  // The isotherm has spurious loops inside the dome; short steps cannot jump to one.
  const double longest_step = std::abs(towards - from) / 20;
  double delta = from;
  for (int i = 0; i < 60; ++i) {
    const Point here = at(delta);
    if (here.stiffness <= 0) break;
    const double step = (J - here.J) / here.stiffness;
    if (std::abs(step) <= std::max(last_newton_step, noise_in_Z / here.stiffness) * delta) {
      return delta + step;
    }
    delta += std::clamp(step, -longest_step, longest_step);
  }
  return std::nullopt;
}

}  // namespace acentric::detail::water
