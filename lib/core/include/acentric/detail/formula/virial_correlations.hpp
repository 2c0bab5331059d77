// Corresponding-states correlations for B and C, and the critical constants of an unlike pair.
#pragma once

#include <array>

#include "acentric/detail/formula/corresponding_states.hpp"

namespace acentric::detail::formula {

// constant + sum of coefficient/Tr^exponent. Held as a table, a correlation also gives its slope.
struct InversePowers {
  struct Entry {
    double coefficient = 0, exponent = 0;
  };
  double constant = 0;
  std::array<Entry, 4> entries{};
};

// A reduced coefficient is simple + omega deviation.
struct PitzerExpansion {
  InversePowers simple, deviation;
};

inline constexpr PitzerExpansion abbott{{0.083, {{{-0.422, 1.6}}}}, {0.139, {{{-0.172, 4.2}}}}};

inline constexpr PitzerExpansion pitzer_curl{
    {0.1445, {{{-0.330, 1}, {-0.1385, 2}, {-0.0121, 3}}}},
    {0.073, {{{0.46, 1}, {-0.50, 2}, {-0.097, 3}, {-0.0073, 8}}}}};

inline constexpr PitzerExpansion tsonopoulos{
    {0.1445, {{{-0.330, 1}, {-0.1385, 2}, {-0.0121, 3}, {-0.000607, 8}}}},
    {0.0637, {{{0.331, 2}, {-0.423, 3}, {-0.008, 8}}}}};

// B/Vc, with no third parameter.
inline constexpr InversePowers mcglashan_potter{0.430, {{{-0.886, 1}, {-0.694, 2}}}};

inline constexpr PitzerExpansion orbey_vera{
    {0.01407, {{{0.02432, 2.8}, {-0.00313, 10.5}}}},
    {-0.02676, {{{0.01770, 2.8}, {0.040, 3}, {-0.003, 6}, {-0.00228, 10.5}}}}};

inline constexpr PitzerExpansion smith_van_ness{{0.01407, {{{0.02432, 1}, {-0.00313, 10.5}}}},
                                                {-0.02676, {{{0.05539, 2.7}, {-0.00242, 10.5}}}}};

// Adds or subtracts, so that a sheet never prints "+ -".
template <class N>
N with_sign_of(double coefficient, const N& sum, const N& magnitude) {
  return coefficient < 0 ? N(sum - magnitude) : N(sum + magnitude);
}

template <class N>
N value_of(const InversePowers& series, const N& Tr) {
  N sum(series.constant);
  for (const auto& [coefficient, exponent] : series.entries) {
    if (coefficient == 0) break;
    const N denominator = exponent == 1 ? Tr : N(pow(Tr, exponent));
    sum = with_sign_of(coefficient, sum, N(std::abs(coefficient) / denominator));
  }
  return sum;
}

// d/dTr of the series.
template <class N>
N slope_of(const InversePowers& series, const N& Tr) {
  N sum(0.0);
  for (const auto& [coefficient, exponent] : series.entries) {
    if (coefficient == 0) break;
    sum = with_sign_of(-coefficient, sum,
                       N(N(exponent) * N(std::abs(coefficient)) / pow(Tr, exponent + 1)));
  }
  return sum;
}

auto B_from_reduced(auto B_reduced, auto R, auto Tc, auto Pc) { return B_reduced * R * Tc / Pc; }

auto dB_dT_from_reduced(auto slope, auto R, auto Pc) { return R / Pc * slope; }

auto C_from_reduced(auto C_reduced, auto R, auto Tc, auto Pc) {
  return C_reduced * power<2>(R * Tc / Pc);
}

auto dC_dT_from_reduced(auto slope, auto R, auto Tc, auto Pc) {
  return Tc * power<2>(R / Pc) * slope;
}

// The polar terms of Tsonopoulos. The reduced dipole moment takes debye, atm and kelvin.

template <class N>
N tsonopoulos_dipole(const N& mu, const N& Pc, const N& Tc) {
  return 1e5 * power<2>(mu) * Pc / power<2>(Tc);
}

template <class N>
N ketone_a(const N& mu_r) {
  return -2.14e-4 * mu_r - 4.308e-21 * power<8>(mu_r);
}

template <class N>
N halide_a(const N& mu_r) {
  return -2.188e-11 * power<4>(mu_r) - 7.831e-21 * power<8>(mu_r);
}

template <class N>
N alkanol_b(const N& mu_r) {
  return 0.00908 + 0.0006957 * mu_r;
}

inline constexpr double alkanol_a = 0.0878;
inline constexpr double methanol_b = 0.0525;
inline constexpr double water_a = -0.0109;

template <class N>
N polar_term(const N& a, const N& b, const N& Tr) {
  return a / power<6>(Tr) - b / power<8>(Tr);
}

template <class N>
N polar_slope(const N& a, const N& b, const N& Tr) {
  return 8.0 * b / power<9>(Tr) - 6.0 * a / power<7>(Tr);
}

// The combining rules of an unlike pair.

auto arithmetic_mean(auto first, auto second) { return (first + second) / 2.0; }

auto geometric_mean(auto first, auto second) { return sqrt(first * second); }

auto cross_Tc(auto Tc_i, auto Tc_j, auto kij) { return geometric_mean(Tc_i, Tc_j) * (1.0 - kij); }

auto cross_Vc(auto Vc_i, auto Vc_j) { return power<3>(arithmetic_mean(cbrt(Vc_i), cbrt(Vc_j))); }

auto estimated_kij(auto Vc_i, auto Vc_j, auto Vc_ij) {
  return 1.0 - geometric_mean(Vc_i, Vc_j) / Vc_ij;
}

}  // namespace acentric::detail::formula
