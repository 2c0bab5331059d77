// The generic cubic, P = RT/(V - b) - a/((V + epsilon b)(V + sigma b)), in one phase.
// A = aP/(RT)^2, B = bP/(RT), q = a/(bRT) and q_T = (da/dT)/(bR).
#pragma once

#include "acentric/cubic.hpp"
#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

auto cubic_critical_a(auto Psi, auto R, auto Tc, auto Pc) {
  return Psi * power<2>(R) * power<2>(Tc) / Pc;
}

auto cubic_b(auto Omega, auto R, auto Tc, auto Pc) { return Omega * R * Tc / Pc; }

template <class N>
N soave_m(CubicForm kind, const N& omega) {
  if (kind == CubicForm::srk) return 0.480 + 1.574 * omega - 0.176 * power<2>(omega);
  if (kind == CubicForm::srk_gd) return 0.48508 + 1.55171 * omega - 0.15613 * power<2>(omega);
  return 0.37464 + 1.54226 * omega - 0.26992 * power<2>(omega);
}

// Its square is alpha. It passes through zero at a high temperature.
template <class N>
N soave_factor(const N& m, const N& root_Tr) {
  return 1.0 + m * (1.0 - root_Tr);
}

template <class N>
N redlich_kwong_alpha(const N& root_Tr) {
  return 1.0 / root_Tr;
}

// Tr dalpha/dTr, and Tr^2 d2alpha/dTr2.
template <class N>
N soave_alpha_slope(const N& m, const N& root_Tr) {
  return -m * root_Tr * soave_factor(m, root_Tr);
}

template <class N>
N soave_alpha_curvature(const N& m, const N& root_Tr) {
  return m * (1.0 + m) * root_Tr / 2.0;
}

template <class N>
N redlich_kwong_alpha_slope(const N& alpha) {
  return -alpha / 2.0;
}

template <class N>
N redlich_kwong_alpha_curvature(const N& alpha) {
  return 3.0 * alpha / 4.0;
}

// (V + epsilon b)(V + sigma b), and the same in Z and B.
auto cubic_denominator(auto V, auto b, auto epsilon, auto sigma) {
  return (V + epsilon * b) * (V + sigma * b);
}

auto cubic_pressure(auto R, auto T, auto V, auto a, auto b, auto denominator) {
  return R * T / (V - b) - a / denominator;
}

// (dP/dV) at constant T, with u = epsilon + sigma.
auto cubic_dP_dV(auto R, auto T, auto V, auto a, auto b, auto u, auto denominator) {
  return a * (2.0 * V + u * b) / power<2>(denominator) - R * T / power<2>(V - b);
}

// (dP/dT) at constant V.
auto cubic_dP_dT(auto R, auto V, auto da_dT, auto b, auto denominator) {
  return R / (V - b) - da_dT / denominator;
}

// I, the integral of b/denominator from V to infinity, where sigma and epsilon differ. It is B/Z
// where both are zero.
template <class N>
N cubic_integral(const N& Z, const N& B, const N& epsilon, const N& sigma) {
  return log((Z + sigma * B) / (Z + epsilon * B)) / (sigma - epsilon);
}

// A_res/(RT) at equal T and V, with eta = b/V.
template <class N>
N cubic_helmholtz(const N& eta, const N& q, double epsilon, double sigma) {
  using std::atanh;
  const double width = sigma - epsilon;
  if (width == 0) return -log(1.0 - eta) - q * eta;
  // The logarithm in I, in a form that keeps a thin gas's digits.
  const N I = 2.0 * atanh(width * eta / (2.0 + (sigma + epsilon) * eta)) / width;
  return -log(1.0 - eta) - q * I;
}

// The residual properties take Z - 1 and ln(Z - B) whole, so that the model can pass them free of
// cancellation. For a pure fluid b_ratio is 1; for a component it is b_i/b, and q is its partial q.
template <class N>
N cubic_ln_phi(const N& b_ratio, const N& Z_less_1, const N& ln_Z_less_B, const N& q, const N& I) {
  return b_ratio * Z_less_1 - ln_Z_less_B - q * I;
}

// `a_row` is the sum over j of y_j a_ij.
auto cubic_partial_q(auto a_row, auto a, auto b_ratio, auto bRT) {
  return (2.0 * a_row - a * b_ratio) / bRT;
}

auto cubic_H_res(auto R, auto T, auto Z_less_1, auto q, auto q_T, auto I) {
  return R * T * (Z_less_1 + (q_T - q) * I);
}

auto cubic_S_res(auto R, auto ln_Z_less_B, auto q_T, auto I) { return R * (ln_Z_less_B + q_T * I); }

auto cubic_Cv_res(auto T, auto d2a_dT2, auto b, auto I) { return T * d2a_dT2 * I / b; }

}  // namespace acentric::detail::formula
