// One isotherm of a cubic at one pressure: its roots, and their residual properties.
//
// The unknown is the free volume z = Z - B = P(V - b)/(RT), so that the physical roots are just
// the positive ones, and a liquid's ln(Z - B) loses no digits. These functions are the inner loop
// of every calculation, and are inline for that reason.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "acentric/detail/formula/cubic.hpp"
#include "cubic/fits.hpp"
#include "cubic/parameters.hpp"
#include "cubic/polynomial.hpp"

namespace acentric::detail::cubic {

// x^(-1/3) to seven digits. A third of the bit pattern is a third of the exponent, which is right
// to 4 %; the binomial series of (1 - e)^(-1/3) does the rest.
inline double rough_inverse_cbrt(double x) {
  constexpr std::uint64_t four_thirds_of_one = 0x553ef0ff289dd796;
  const auto r = std::bit_cast<double>(four_thirds_of_one - std::bit_cast<std::uint64_t>(x) / 3);
  const std::array<double, 6> series{1, 1.0 / 3, 2.0 / 9, 14.0 / 81, 35.0 / 243, 91.0 / 729};
  return r * polynomial(series, 1 - (x * r) * (r * r));
}

// ln x, where x - 1 is known more exactly than x can hold it. Faster than std::log1p.
inline double exact_log(double x, double x_less_1) { return std::log(x) + (x_less_1 - (x - 1)); }

// The integral I at one volume less that at another, from (V_2 - V_1) b and from
// (V_1 + epsilon b)(V_2 + sigma b) in any one scale.
inline double integral_between(const Shape& shape, double gap, double denominator) {
  if (shape.width == 0) return gap / denominator;
  const double excess = shape.width * gap / denominator;
  return exact_log(1 + excess, excess) * shape.inverse_width;
}

struct FreeVolumes {
  double liquid = 0, middle = 0, vapor = 0;  // All the same where there is one root.
  bool several() const { return liquid < vapor; }
};

struct Departure {
  double Z_less_1 = 0, ln_z = 0, I = 0;
};

class Isotherm {
 public:
  Isotherm(const Shape& shape, double q, double B)
      : shape_(shape),
        q_(q),
        B_(B),
        c2_(shape.two_plus_u * B - 1),
        c1_over_B_(q + (shape.one_plus_u_plus_v * B - shape.two_plus_u)),
        c0_over_B2_(-shape.one_plus_u_plus_v) {}

  double q() const { return q_; }
  double B() const { return B_; }

  // Beyond these limits V - b or the vapour's volume leaves the range of a double.
  bool resolvable() const { return B_ > 1e-280 && B_ < 1e12 && q_ < 1e12; }

  FreeVolumes roots() const {
    const double z = one_root();
    if (q_ <= shape_.q_c || B_ >= shape_.Omega) return {z, z, z};
    // Dividing that root out leaves a quadratic, written in z/B so that nothing underflows. Of the
    // two ways to the sum of its roots, take the one that does not cancel.
    const double inverse = 1 / z, product = -c0_over_B2_ * inverse;
    const double sum = 3 * z > -c2_ ? (c1_over_B_ - B_ * product) * inverse : -(c2_ + z) / B_;
    const double discriminant = sum * sum - 4 * product;
    if (discriminant <= 0 || sum <= 0) return {z, z, z};
    const double larger = (sum + std::sqrt(discriminant)) / 2;
    const double low = B_ * product / larger, high = B_ * larger;
    return {std::min(z, low), std::max(low, std::min(z, high)), std::max(z, high)};
  }

  // ln phi of the denser root less that of the other.
  double ln_phi_gap(double dense, double thin) const {
    const double I_gap = integral_between(
        shape_, (thin - dense) * B_,
        (dense + shape_.one_plus_epsilon * B_) * (thin + shape_.one_plus_sigma * B_));
    return formula::cubic_ln_phi(1.0, dense - thin, std::log(dense / thin), q_, I_gap);
  }

  double root(PhaseChoice choice) const {
    const FreeVolumes z = roots();
    if (!z.several() || choice == PhaseChoice::vapor) return z.vapor;
    return choice == PhaseChoice::liquid || ln_phi_gap(z.liquid, z.vapor) < 0 ? z.liquid : z.vapor;
  }

  Departure departure(double z) const {
    const double near = z + shape_.one_plus_epsilon * B_, far = z + shape_.one_plus_sigma * B_;
    // From the equation itself, because subtracting would lose a thin gas's digits.
    const double z_less_1 = -q_ * B_ / near * (z / far);
    return {B_ + z_less_1, exact_log(z, z_less_1), integral_between(shape_, B_, near)};
  }

 private:
  // Halley's method on z^3 + c2 z^2 + c1 z + c0. One step nearly always suffices.
  double one_root() const {
    const double c1 = c1_over_B_ * B_, c0 = c0_over_B2_ * B_ * B_;
    double z = estimate_largest_root(c1, c0);
    for (int pass = 0; pass < 6; ++pass) {
      const double z2 = z * z, f = (z + c2_) * z2 + (c1 * z + c0);
      const double slope = 3 * z2 + (2 * c2_ * z + c1);
      const double step = f * slope / (slope * slope - f * (3 * z + c2_));
      z -= step;
      if (step * step < 1e-10 * z && std::abs(step) < z) [[likely]] {
        return z;
      }
    }
    return bracketed_root(c2_, c1, c0);
  }

  // Cardano's formulas for t^3 = 3 Q t + 2 R, with polynomials for the cube root and the cosine.
  double estimate_largest_root(double c1, double c0) const {
    const double shift = c2_ * (1.0 / 3);
    const double Q = shift * shift - c1_over_B_ * (B_ * (1.0 / 3));
    const double R = shift / 2 * c1 - (c0 / 2 + shift * shift * shift);
    const double discriminant = R * R - Q * Q * Q;
    if (discriminant >= 0) {
      const double cube = std::abs(R) + std::sqrt(discriminant), r = rough_inverse_cbrt(cube);
      const double sign = std::copysign(1.0, R);
      return sign * cube * (r * r) + (sign * Q * r - shift);
    }
    const double root_Q = std::sqrt(Q);
    const double cos_half_angle = std::sqrt(std::abs(0.5 + R / (2 * Q * Q) * root_Q));
    return 2 * root_Q * polynomial(trisection_fit, cos_half_angle) - shift;
  }

  // For an exactly multiple root, where Halley's step is 0/0.
  static double bracketed_root(double c2, double c1, double c0);

  const Shape& shape_;
  double q_, B_;
  double c2_, c1_over_B_, c0_over_B2_;
};

[[noreturn]] void refuse_unresolvable(Temperature T, Pressure P);

inline Isotherm isotherm_at(const Parameters& model, Attraction a, MolarVolume b, Temperature T,
                            Pressure P) {
  const auto inverse_bRT = 1.0 / (b * model.R * T);
  const Isotherm isotherm(model.shape, a * inverse_bRT, b * b * P * inverse_bRT);
  if (!isotherm.resolvable()) [[unlikely]] {
    refuse_unresolvable(T, P);
  }
  return isotherm;
}

inline Isotherm isotherm_at(const Parameters& model, const Blend<double>& blend, Temperature T,
                            Pressure P) {
  return isotherm_at(model, Attraction::from_value(blend.a), MolarVolume::from_value(blend.b), T,
                     P);
}

inline void ln_phi_of_each(const Parameters& model, const Blend<double>& blend, Temperature T,
                           const Departure& at, std::span<double> ln_phi) {
  const double inverse_b = 1 / blend.b, bRT = blend.b * model.R.value() * T.value();
  for (std::size_t i = 0; i < ln_phi.size(); ++i) {
    const double b_ratio = model.species[i].b.value() * inverse_b;
    const double q_i =
        formula::cubic_partial_q(blend.root_a[i] * blend.partners[i], blend.a, b_ratio, bRT);
    ln_phi[i] = formula::cubic_ln_phi(b_ratio, at.Z_less_1, at.ln_z, q_i, at.I);
  }
}

// Michelsen's tangent-plane test of the mixture's root z.
bool would_split(const Parameters& model, Temperature T, Pressure P, double z);

}  // namespace acentric::detail::cubic
