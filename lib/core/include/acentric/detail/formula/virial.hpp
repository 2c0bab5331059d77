// The truncated virial equations and their mixing rules. An absent C means two terms.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

// B and C of the density series, or their slopes with T, or their means around one component.
template <class Second, class Third = Second>
struct Virials {
  Second B{};
  std::optional<Third> C{};
};

// From the density series to the pressure series, and back.

auto B_prime(auto B, auto R, auto T) { return B / (R * T); }

auto C_prime(auto B, auto C, auto R, auto T) { return (C - power<2>(B)) / power<2>(R * T); }

auto D_prime(auto B, auto C, auto D, auto R, auto T) {
  return (D - 3.0 * B * C + 2.0 * power<3>(B)) / power<3>(R * T);
}

auto B_from_primes(auto Bp, auto R, auto T) { return Bp * R * T; }

auto C_from_primes(auto Bp, auto Cp, auto R, auto T) {
  return (Cp + power<2>(Bp)) * power<2>(R * T);
}

auto D_from_primes(auto Bp, auto Cp, auto Dp, auto R, auto T) {
  return (Dp + 3.0 * Bp * Cp + power<3>(Bp)) * power<3>(R * T);
}

// The series in density.

auto density_series_Z(const auto& v, auto V) {
  const auto two_terms = 1.0 + v.B / V;
  return v.C ? two_terms + *v.C / power<2>(V) : two_terms;
}

// The roots of Z = 1 + B/V; the larger one is the gas.
auto density_series_V(auto B, auto R, auto T, auto P, bool larger = true) {
  const auto root = sqrt(1.0 + 4.0 * B * P / (R * T));
  return R * T / (2.0 * P) * (larger ? 1.0 + root : 1.0 - root);
}

auto density_series_helmholtz(const auto& v, auto rho) {
  return v.C ? v.B * rho + *v.C * power<2>(rho) / 2.0 : v.B * rho;
}

// `around` holds the means of B and C around the component; for a pure gas, B and C themselves.
auto density_series_ln_phi(const auto& around, auto V, auto ln_Z) {
  auto sum = 2.0 * around.B / V;
  if (around.C) sum = sum + 3.0 * *around.C / (2.0 * power<2>(V));
  return sum - ln_Z;
}

auto density_series_H_res(const auto& v, const auto& slope, auto R, auto T, auto V) {
  auto sum = (v.B - T * slope.B) / V;
  if (v.C && slope.C) sum = sum + (2.0 * *v.C - T * *slope.C) / (2.0 * power<2>(V));
  return R * T * sum;
}

auto density_series_S_res(const auto& v, const auto& slope, auto R, auto T, auto V, auto ln_Z) {
  auto sum = ln_Z - (v.B + T * slope.B) / V;
  if (v.C && slope.C) sum = sum - (*v.C + T * *slope.C) / (2.0 * power<2>(V));
  return R * sum;
}

// The series in pressure, written with the coefficients of the series in density.

auto pressure_series_Z(const auto& v, auto R, auto T, auto P) {
  const auto two_terms = 1.0 + v.B * P / (R * T);
  return v.C ? two_terms + (*v.C - power<2>(v.B)) * power<2>(P / (R * T)) : two_terms;
}

auto pressure_series_discriminant(auto B, auto C, auto V) {
  return power<2>(V - B) - 4.0 * (C - power<2>(B));
}

// RT/P of the gas whose volume is V.
auto pressure_series_ideal_volume(const auto& v, auto V) {
  if (!v.C) return V - v.B;
  return (V - v.B + sqrt(pressure_series_discriminant(v.B, *v.C, V))) / 2.0;
}

// For a pure gas, or a mixture as a whole.
auto pressure_series_ln_phi(const auto& v, auto R, auto T, auto P) {
  const auto two_terms = v.B * P / (R * T);
  if (!v.C) return two_terms;
  return two_terms + (*v.C - power<2>(v.B)) / 2.0 * power<2>(P / (R * T));
}

auto pressure_series_ln_phi(const auto& v, const auto& around, auto R, auto T, auto P) {
  const auto two_terms = (2.0 * around.B - v.B) * P / (R * T);
  if (!v.C || !around.C) return two_terms;
  return two_terms + (3.0 * *around.C - 2.0 * *v.C - 4.0 * v.B * around.B + 3.0 * power<2>(v.B)) /
                         2.0 * power<2>(P / (R * T));
}

// A_res = G_res - RT (Z - 1) + RT ln Z, in which the last term moves the ideal gas to equal V.
auto pressure_series_helmholtz(const auto& v, auto rho) {
  const auto V = 1.0 / rho;
  const auto ideal = pressure_series_ideal_volume(v, V);
  const auto ln_Z = log(V / ideal);
  return v.C ? ln_Z - (*v.C - power<2>(v.B)) / (2.0 * power<2>(ideal)) : ln_Z;
}

auto pressure_series_H_res(const auto& v, const auto& slope, auto R, auto T, auto P) {
  auto sum = v.B - T * slope.B;
  if (v.C && slope.C) {
    sum = sum + (*v.C - power<2>(v.B) - T * (*slope.C / 2.0 - v.B * slope.B)) * P / (R * T);
  }
  return P * sum;
}

auto pressure_series_S_res(const auto& v, const auto& slope, auto R, auto T, auto P) {
  auto sum = slope.B;
  if (v.C && slope.C) {
    sum = sum + (*slope.C - 2.0 * v.B * slope.B - (*v.C - power<2>(v.B)) / T) * P / (2.0 * R * T);
  }
  return -P * sum;
}

// Mixing. `of(i, j)` and `of(i, j, k)` give the coefficients, in any order of the indices.

// sum_j y_j of(j)
template <class N, class Y, class Coefficient>
N mean_over_singles(const std::vector<Y>& y, const Coefficient& of) {
  N sum{};
  for (std::size_t j = 0; j < y.size(); ++j) sum = sum + y[j] * of(j);
  return sum;
}

// sum_ij y_i y_j of(i, j)
template <class N, class Y, class Coefficient>
N mean_over_pairs(const std::vector<Y>& y, const Coefficient& of) {
  N sum{};
  for (std::size_t i = 0; i < y.size(); ++i) {
    sum = sum + power<2>(y[i]) * of(i, i);
    for (std::size_t j = i + 1; j < y.size(); ++j) sum = sum + 2.0 * y[i] * y[j] * of(i, j);
  }
  return sum;
}

// sum_ijk y_i y_j y_k of(i, j, k)
template <class N, class Y, class Coefficient>
N mean_over_triples(const std::vector<Y>& y, const Coefficient& of) {
  const auto weight = [&](std::size_t i, std::size_t j, std::size_t k) -> Y {
    if (i == k) return power<3>(y[i]);
    if (i == j) return 3.0 * power<2>(y[i]) * y[k];
    return j == k ? Y(3.0 * y[i] * power<2>(y[k])) : Y(6.0 * y[i] * y[j] * y[k]);
  };
  N sum{};
  for (std::size_t i = 0; i < y.size(); ++i) {
    for (std::size_t j = i; j < y.size(); ++j) {
      for (std::size_t k = j; k < y.size(); ++k) sum = sum + weight(i, j, k) * of(i, j, k);
    }
  }
  return sum;
}

// The rule of Orentlicher and Prausnitz. C is negative in the cold, so the root keeps its sign.
auto triple_C(auto C_ij, auto C_jk, auto C_ik) { return cbrt(C_ij * C_jk * C_ik); }

// dC_ijk/dT from the three values of (dC/dT)/C.
auto triple_C_slope(auto C_ijk, auto rate_ij, auto rate_jk, auto rate_ik) {
  return C_ijk / 3.0 * (rate_ij + rate_jk + rate_ik);
}

}  // namespace acentric::detail::formula
