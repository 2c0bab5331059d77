// The saturation curve of a cubic, after Barrufet and Eubank. dP_dT is the slope of that curve,
// and dP_dT_V the slope of an isochore.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

// The difference of the two residual enthalpies; I_gap is the liquid's I less the vapour's.
auto cubic_H_vap(auto R, auto T, auto Z_gap, auto q, auto q_T, auto I_gap) {
  return R * T * (Z_gap + (q - q_T) * I_gap);
}

auto clapeyron_dP_dT(auto H_vap, auto T, auto V_liquid, auto V_vapor) {
  return H_vap / (T * (V_vapor - V_liquid));
}

auto saturated_dV_dT(auto dP_dT, auto dP_dT_V, auto dP_dV) { return (dP_dT - dP_dT_V) / dP_dV; }

auto saturated_Cv_jump(auto T, auto dV_dT, auto dP_dT_V, auto dP_dT) {
  return T * dV_dT * (dP_dT_V - dP_dT);
}

// From the two-phase Cv at each end of the tie line; the ideal-gas part cancels.
auto saturated_d2P_dT2(auto Cv_liquid, auto Cv_vapor, auto T, auto V_liquid, auto V_vapor) {
  return (Cv_vapor - Cv_liquid) / (T * (V_vapor - V_liquid));
}

// The sum-and-difference method. S, D and p are the sum, difference and product of the two values
// of b/V; u and v are the sum and product of epsilon and sigma.

// Equal pressures: k2 p^2 + k1 p + k0 = 0.
template <class N>
N equal_pressure_k2(const N& q, double u, double v) {
  return u * q - v * v;
}

template <class N>
N equal_pressure_k1(const N& q, const N& S, double u, double v) {
  return q * (u + (1.0 - u) * S) - (u * u - 2.0 * v) - u * v * S;
}

template <class N>
N equal_pressure_k0(const N& q, const N& S, double u, double v) {
  return q * S * (1.0 - S) - 1.0 - u * S - v * power<2>(S);
}

template <class N>
N equal_pressure_product(const N& k2, const N& k1, const N& k0) {
  return -2.0 * k0 / (k1 + sqrt(power<2>(k1) - 4.0 * k2 * k0));
}

template <class N>
N difference_from_product(const N& S, const N& p) {
  return sqrt(power<2>(S) - 4.0 * p);
}

// bP/(RT), which the two phases share.
template <class N>
N equal_pressure_B(const N& S, const N& p, double u, double v) {
  return p * ((1.0 - v * p) / (S + u * p) - 1.0) / (1.0 - S + p);
}

// Equal areas: the left side equals the right.
template <class N>
N equal_area_left(const N& S, const N& D, const N& p) {
  return log((S - 2.0 * p + D) / (S - 2.0 * p - D));
}

template <class N>
N equal_area_right(const N& q, const N& I_gap, const N& B, const N& D, const N& p) {
  return q * I_gap + B * D / p;
}

// Where sigma and epsilon differ; it is D where both are zero.
template <class N>
N equal_area_I_gap(const N& S, const N& D, const N& p, double u, double v, const N& width) {
  return log((2.0 + u * S + 2.0 * v * p + width * D) / (2.0 + u * S + 2.0 * v * p - width * D)) /
         width;
}

// The paper's form for van der Waals, in the sum s and difference d of the reduced densities.
template <class N>
N vdw_density_difference(const N& s, const N& Tr) {
  return sqrt(power<2>(s) - 32.0 * Tr / s + 36.0 - 12.0 * s);
}

template <class N>
N vdw_equal_area_left(const N& s, const N& d, const N& Tr) {
  const N middle = s * (6.0 - s) - 16.0 * Tr / 3.0;
  return log((middle + s * d) / (middle - s * d));
}

template <class N>
N vdw_equal_area_right(const N& s, const N& d, const N& Tr) {
  return 3.0 * (6.0 - s) * d / (8.0 * Tr);
}

}  // namespace acentric::detail::formula
