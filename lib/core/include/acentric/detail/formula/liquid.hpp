// Volumes of liquids.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

template <class N>
N rackett_exponent(const N& Tr) {
  return pow(1.0 - Tr, fraction<N>(2, 7));
}

auto rackett_volume(auto Vc, auto Zc, auto exponent) { return Vc * pow(Zc, exponent); }

auto rackett_volume(auto R, auto Tc, auto Pc, auto Z_RA, auto exponent) {
  return R * Tc / Pc * pow(Z_RA, 1.0 + exponent);
}

// Yen and Woods' equations for the Lydersen chart, which is drawn for one Zc.
inline double lydersen_chart_Zc() { return 0.27; }

// The acentric factor whose vapour pressure stands for the chart's saturation line.
template <class N>
N lydersen_chart_omega(const N& Zc) {
  return (0.2905 - Zc) / 0.085;
}

// The logarithm of the fit diverges at saturation, so below this excess of Pr over Pr_sat the
// compression is taken as proportional to it.
inline double yen_woods_least_excess() { return 0.2; }

template <class N>
N yen_woods_x(const N& Tr) {
  return cbrt(1.0 - Tr);
}

template <class N>
N yen_woods_A(const N& Zc) {
  return 17.4425 - 214.578 * Zc + 989.625 * power<2>(Zc) - 1522.06 * power<3>(Zc);
}

template <class N>
N yen_woods_B(const N& Zc) {
  return 60.2091 - 402.063 * Zc + 501.0 * power<2>(Zc) + 641.0 * power<3>(Zc);
}

template <class N>
N yen_woods_saturated(const N& A, const N& B, const N& x) {
  return 1.0 + A * x + B * power<2>(x) + (0.93 - B) * power<4>(x);
}

template <class N>
N yen_woods_E(const N& x) {
  return 0.714 - 1.626 * x - 0.646 * power<2>(x) + 3.699 * power<3>(x) - 2.198 * power<4>(x);
}

template <class N>
N yen_woods_F(const N& Tr) {
  return 0.268 * pow(Tr, N(2.0967)) / (1.0 + 0.8 * pow(-log(Tr), N(0.441)));
}

template <class N>
N yen_woods_G(const N& Tr) {
  return 0.05 + 4.221 * pow(1.01 - Tr, N(0.75)) * exp(-7.848 * (1.01 - Tr));
}

template <class N>
N yen_woods_H(const N& x) {
  return -10.6 + 45.22 * x - 103.79 * power<2>(x) + 114.44 * power<3>(x) - 47.38 * power<4>(x);
}

// The gain in reduced density at p = Pr - Pr_sat.
template <class N>
N yen_woods_compression(const N& E, const N& F, const N& G, const N& H, const N& p) {
  return E + F * log(p) + G * exp(H * p);
}

auto lydersen_volume(auto Vc, auto rho_r) { return Vc / rho_r; }

auto lydersen_volume(auto V1, auto rho_r1, auto rho_r) { return V1 * rho_r1 / rho_r; }

// ln(V2/V1) = beta dT - kappa dP, solved for each of its five quantities.

auto liquid_volume_ratio(auto beta, auto dT, auto kappa, auto dP) {
  return exp(beta * dT - kappa * dP);
}

// dP from kappa, or kappa from dP.
auto liquid_compression_factor(auto beta, auto dT, auto ratio, auto other_factor) {
  return (beta * dT - log(ratio)) / other_factor;
}

// dT from beta, or beta from dT.
auto liquid_expansion_factor(auto kappa, auto dP, auto ratio, auto other_factor) {
  return (log(ratio) + kappa * dP) / other_factor;
}

}  // namespace acentric::detail::formula
