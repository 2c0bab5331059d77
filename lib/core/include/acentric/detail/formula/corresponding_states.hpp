// Pitzer's linear rule in the acentric factor, and what goes with it.
#pragma once

#include <cstddef>
#include <vector>

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

inline double acentric_Tr() { return 0.7; }

// The definition: Pr_sat is taken at acentric_Tr().
template <class N>
N acentric_factor(const N& Pr_sat) {
  return -1.0 - log10(Pr_sat);
}

// Lee and Kesler's vapour pressure, solved for omega.
template <class N>
N acentric_factor(const N& Pr_sat, const N& f0, const N& f1) {
  return (log(Pr_sat) - f0) / f1;
}

auto pitzer_deviation(auto X_simple, auto X_reference, auto omega_reference) {
  return (X_reference - X_simple) / omega_reference;
}

auto pitzer_sum(auto X0, auto omega, auto X1) { return X0 + omega * X1; }

template <class N>
N pitzer_product(const N& phi0, const N& omega, const N& phi1) {
  return phi0 * pow(phi1, omega);
}

// How far x lies along the way from x1 to x2.
auto share_of_interval(auto x, auto x1, auto x2) { return (x - x1) / (x2 - x1); }

auto interpolated(auto y1, auto y2, auto share) { return y1 + share * (y2 - y1); }

auto kay_average(const auto& y, const auto& values) {
  auto sum = y.front() * values.front();
  for (std::size_t i = 1; i < y.size(); ++i) sum += y[i] * values[i];
  return sum;
}

}  // namespace acentric::detail::formula
