// The equation that Lee and Kesler fitted to two fluids. V_r is Pc V/(R Tc).
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

template <class N>
struct LeeKeslerConstants {
  N b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, beta, gamma;

  // The same constants in another number type, each made by convert(symbol, value).
  template <class Convert>
  auto converted(const Convert& convert) const {
    return LeeKeslerConstants<decltype(convert("", b1))>{
        convert("b_1", b1), convert("b_2", b2), convert("b_3", b3),    convert("b_4", b4),
        convert("c_1", c1), convert("c_2", c2), convert("c_3", c3),    convert("c_4", c4),
        convert("d_1", d1), convert("d_2", d2), convert("beta", beta), convert("gamma", gamma)};
  }
};

inline LeeKeslerConstants<double> simple_fluid_constants() {
  return {.b1 = 0.1181193,
          .b2 = 0.265728,
          .b3 = 0.154790,
          .b4 = 0.030323,
          .c1 = 0.0236744,
          .c2 = 0.0186984,
          .c3 = 0,
          .c4 = 0.042724,
          .d1 = 0.155488e-4,
          .d2 = 0.623689e-4,
          .beta = 0.65392,
          .gamma = 0.060167};
}

inline LeeKeslerConstants<double> reference_fluid_constants() {
  return {.b1 = 0.2026579,
          .b2 = 0.331511,
          .b3 = 0.027655,
          .b4 = 0.203488,
          .c1 = 0.0313385,
          .c2 = 0.0503618,
          .c3 = 0.016901,
          .c4 = 0.041577,
          .d1 = 0.48736e-4,
          .d2 = 0.0740336e-4,
          .beta = 1.226,
          .gamma = 0.03754};
}

inline double reference_fluid_omega() { return 0.3978; }

template <class N>
N lee_kesler_B(const LeeKeslerConstants<N>& k, const N& Tr) {
  return k.b1 - k.b2 / Tr - k.b3 / power<2>(Tr) - k.b4 / power<3>(Tr);
}

template <class N>
N lee_kesler_C(const LeeKeslerConstants<N>& k, const N& Tr) {
  return k.c1 - k.c2 / Tr + k.c3 / power<3>(Tr);
}

template <class N>
N lee_kesler_D(const LeeKeslerConstants<N>& k, const N& Tr) {
  return k.d1 + k.d2 / Tr;
}

template <class N>
N lee_kesler_Z(const LeeKeslerConstants<N>& k, const N& B, const N& C, const N& D, const N& Tr,
               const N& Vr) {
  return 1.0 + B / Vr + C / power<2>(Vr) + D / power<5>(Vr) +
         k.c4 / (power<3>(Tr) * power<2>(Vr)) * (k.beta + k.gamma / power<2>(Vr)) *
             exp(-k.gamma / power<2>(Vr));
}

template <class N>
N reduced_Z(const N& Pr, const N& Vr, const N& Tr) {
  return Pr * Vr / Tr;
}

template <class N>
N lee_kesler_E(const LeeKeslerConstants<N>& k, const N& Tr, const N& Vr) {
  return k.c4 / (2.0 * power<3>(Tr) * k.gamma) *
         (k.beta + 1.0 - (k.beta + 1.0 + k.gamma / power<2>(Vr)) * exp(-k.gamma / power<2>(Vr)));
}

// H_res/(R Tc)
template <class N>
N lee_kesler_H(const LeeKeslerConstants<N>& k, const N& Tr, const N& Vr, const N& Z, const N& E) {
  return Tr * (Z - 1.0 - (k.b2 + 2.0 * k.b3 / Tr + 3.0 * k.b4 / power<2>(Tr)) / (Tr * Vr) -
               (k.c2 - 3.0 * k.c3 / power<2>(Tr)) / (2.0 * Tr * power<2>(Vr)) +
               k.d2 / (5.0 * Tr * power<5>(Vr)) + 3.0 * E);
}

// S_res/R
template <class N>
N lee_kesler_S(const LeeKeslerConstants<N>& k, const N& Tr, const N& Vr, const N& Z, const N& E) {
  return log(Z) - (k.b1 + k.b3 / power<2>(Tr) + 2.0 * k.b4 / power<3>(Tr)) / Vr -
         (k.c1 - 2.0 * k.c3 / power<3>(Tr)) / (2.0 * power<2>(Vr)) - k.d1 / (5.0 * power<5>(Vr)) +
         2.0 * E;
}

template <class N>
N lee_kesler_ln_phi(const N& B, const N& C, const N& D, const N& Vr, const N& Z, const N& E) {
  return Z - 1.0 - log(Z) + B / Vr + C / (2.0 * power<2>(Vr)) + D / (5.0 * power<5>(Vr)) + E;
}

// A_res/(RT) at the reduced density rho = 1/V_r.
template <class N>
N lee_kesler_helmholtz(const LeeKeslerConstants<N>& k, const N& Tr, const N& rho) {
  const N g = k.gamma * power<2>(rho);
  return lee_kesler_B(k, Tr) * rho + lee_kesler_C(k, Tr) * power<2>(rho) / 2.0 +
         lee_kesler_D(k, Tr) * power<5>(rho) / 5.0 +
         k.c4 / (2.0 * power<3>(Tr) * k.gamma) * (k.beta + 1.0 - (k.beta + 1.0 + g) * exp(-g));
}

}  // namespace acentric::detail::formula
