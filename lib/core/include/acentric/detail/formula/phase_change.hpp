// Vapour pressure by Antoine, heats of vaporization, and the lever rule.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

// The logarithm of the vapour pressure; all are numbers in the constants' own units.
template <class N>
N antoine_log_P(const N& A, const N& B, const N& C, const N& t) {
  return A - B / (t + C);
}

template <class N>
N antoine_t(const N& A, const N& B, const N& C, const N& log_P) {
  return B / (A - log_P) - C;
}

template <class N>
N antoine_logarithm(const N& P, bool decimal) {
  return decimal ? log10(P) : log(P);
}

template <class N>
N antoine_antilogarithm(const N& log_P, bool decimal) {
  return decimal ? pow(N(10), log_P) : exp(log_P);
}

auto riedel_heat(auto R, auto Tn, auto Pc_in_bar, auto Trn) {
  return 1.092 * R * Tn * (log(Pc_in_bar) - 1.013) / (0.930 - Trn);
}

auto watson_heat(auto H1, auto Tr1, auto Tr2) { return H1 * pow((1 - Tr2) / (1 - Tr1), 0.38); }

// Clausius and Clapeyron's line, through T1 and P1.

auto clausius_P(auto P1, auto T1, auto H_vap, auto R, auto T) {
  return P1 * exp(H_vap / R * (1.0 / T1 - 1.0 / T));
}

auto clausius_T(auto P1, auto T1, auto H_vap, auto R, auto P) {
  return 1.0 / (1.0 / T1 - R / H_vap * log(P / P1));
}

auto clausius_heat(auto P1, auto T1, auto P2, auto T2, auto R) {
  return R * log(P2 / P1) / (1.0 / T1 - 1.0 / T2);
}

auto wet_property(auto liquid, auto vapor, auto x) { return liquid + x * (vapor - liquid); }

auto quality(auto liquid, auto vapor, auto overall) {
  return (overall - liquid) / (vapor - liquid);
}

template <class N>
N degrees_of_freedom(const N& phases, const N& species) {
  return 2 - phases + species;
}

}  // namespace acentric::detail::formula
