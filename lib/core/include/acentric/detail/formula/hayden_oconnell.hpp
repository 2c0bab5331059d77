// The second virial coefficient of Hayden and O'Connell (1975). The method is empirical, so its
// arguments are pure numbers: T and e = epsilon/k in kelvin, Pc in atm, the radius of gyration in
// angstrom, S = sigma³ in cubic angstrom and mu in debye. Only b0 and the parts of B have a
// dimension.
#pragma once

#include <array>

#include "acentric/detail/formula/virial_correlations.hpp"

namespace acentric::detail::formula::hoc {

// One fluid.

template <class N>
N nonpolar_omega(const N& radius) {
  return 0.006 * radius + 0.02087 * power<2>(radius) - 0.00136 * power<3>(radius);
}

template <class N>
N energy(const N& Tc, const N& w, const N& eta) {
  return Tc * (0.748 + 0.91 * w - 0.4 * eta / (2.0 + 20.0 * w));
}

template <class N>
N size(const N& Tc, const N& Pc, const N& w) {
  return power<3>(2.44 - w) * Tc / Pc;
}

inline bool is_strongly_polar(double mu) { return mu >= 1.45; }

// The exponent of the repulsion.
template <class N>
N steepness(const N& w) {
  return 16.0 + 400.0 * w;
}

template <class N>
N polar_xi(const N& mu, const N& w, const N& e, const N& S, const N& Tc) {
  return power<4>(mu) / (5.723e-8 * (2.882 - 1.882 * w / (0.03 + w)) * e * power<2>(S) * Tc);
}

template <class N>
N exponent_ratio(const N& n) {
  return n / (n - 6.0);
}

template <class N>
N polar_energy(const N& e, const N& q, const N& xi) {
  return e * (1.0 - q * xi + q * (q + 1.0) * power<2>(xi) / 2.0);
}

template <class N>
N polar_size(const N& S, const N& n, const N& xi) {
  return S * (1.0 + 3.0 * xi / (n - 6.0));
}

// An unlike pair.

template <class N>
N cross_energy(const N& e_i, const N& e_j) {
  return 0.7 * sqrt(e_i * e_j) + 0.6 / (1.0 / e_i + 1.0 / e_j);
}

// Whether the first partner induces a dipole in the second.
inline bool induces(double mu_polar, double mu_other) { return mu_polar > 2.0 && mu_other == 0; }

template <class N>
N induction_xi(const N& mu_polar, const N& e_other, const N& S_other, const N& e, const N& S) {
  return power<2>(mu_polar) * pow(e_other, fraction<N>(2, 3)) * pow(S_other, fraction<N>(4, 3)) /
         (e * power<2>(S));
}

template <class N>
N induced_energy(const N& e, const N& n, const N& xi) {
  return e * (1.0 + n * xi / (n - 6.0));
}

template <class N>
N induced_size(const N& S, const N& n, const N& xi) {
  return S * (1.0 - 3.0 * xi / (n - 6.0));
}

// Any pair.

template <class N>
N reduced_dipole(const N& mu_i, const N& mu_j, const N& e, const N& S) {
  return 7243.8 * mu_i * mu_j / (e * S);
}

// The reduced dipole moment that the free pairs feel.
template <class N>
N free_dipole(const N& m, double m_value) {
  constexpr double threshold = 0.25;
  if (m_value < 0.04) return m;
  return m_value < threshold ? N(0.0) : N(m - threshold);
}

// In cm³/mol.
template <class N>
N covolume(const N& S) {
  return 1.2618 * S;
}

template <class N>
N inverse_temperature(const N& e, const N& T, const N& w) {
  return e / T - 1.6 * w;
}

template <class N>
N bond_parameter(const N& e, double eta) {
  const bool acid = eta > 4.0;
  return acid ? N(42800.0 / (e + 22400.0)) : N(650.0 / (e + 300.0));
}

using CubicTerms = std::array<double, 4>;
inline constexpr CubicTerms nonpolar_cubic{0.94, -1.47, -0.85, 1.015};
inline constexpr CubicTerms polar_cubic{0.75, -3.0, 2.1, 2.1};
inline constexpr double bond_temperature = 1500.0;

// The cubic in x, or with `slope` its derivative.
template <class N>
N cubic_at(const CubicTerms& c, const N& x, bool slope = false) {
  const int first = slope ? 1 : 0;
  N sum(c.at(slope ? 1 : 0));
  for (int k = first + 1; k < 4; ++k) {
    const double coefficient = c.at(static_cast<std::size_t>(k));
    const N factor = N(slope ? static_cast<double>(k) : 1) * N(std::abs(coefficient));
    sum = with_sign_of(coefficient, sum, N(factor * (k - first == 1 ? x : power(x, k - first))));
  }
  return sum;
}

auto free_nonpolar(auto b0, auto x) { return b0 * cubic_at(nonpolar_cubic, x); }

auto free_polar(auto b0, auto m_free, auto x) { return -b0 * m_free * cubic_at(polar_cubic, x); }

template <class N>
N binding_energy(const N& m) {
  return 1.99 + 0.2 * power<2>(m);
}

// Metastable and bound pairs together.
auto bound(auto b0, auto m, auto e, auto T) {
  return -b0 * (0.3 + 0.05 * m) * exp(binding_energy(m) * e / T);
}

auto bond_volume(auto b0, auto eta, auto D) { return b0 * exp(eta * (D - 4.27)); }

auto chemical(auto b0, auto eta, auto D, auto T) {
  return bond_volume(b0, eta, D) * (1.0 - exp(bond_temperature * eta / T));
}

// T dB/dT of each part.

auto free_slope(auto b0, auto m_free, auto x, auto e, auto T) {
  return -b0 * (cubic_at(nonpolar_cubic, x, true) - m_free * cubic_at(polar_cubic, x, true)) * e /
         T;
}

auto bound_slope(auto B_bound, auto m, auto e, auto T) {
  return -B_bound * binding_energy(m) * e / T;
}

auto chemical_slope(auto b0, auto eta, auto D, auto T) {
  return bond_volume(b0, eta, D) * exp(bond_temperature * eta / T) * bond_temperature * eta / T;
}

}  // namespace acentric::detail::formula::hoc
