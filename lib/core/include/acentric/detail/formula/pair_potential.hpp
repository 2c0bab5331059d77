// Pair potentials as u/epsilon against x = r/sigma, outside any hard core.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

// Exact in the SI of 2019.
inline constexpr double avogadro_constant = 6.02214076e23;

template <class N>
N sutherland_energy(const N& x, const N& m) {
  return -pow(x, -m);
}

template <class N>
N lennard_jones_energy(const N& x) {
  return 4.0 * (1.0 / power<12>(x) - 1.0 / power<6>(x));
}

// The factor that makes the depth of Mie's well epsilon.
template <class N>
N mie_factor(const N& n, const N& m) {
  return n / (n - m) * pow(n / m, m / (n - m));
}

template <class N>
N mie_energy(const N& x, const N& K, const N& n, const N& m) {
  return K * (pow(x, -n) - pow(x, -m));
}

template <class N>
N kihara_energy(const N& x, const N& core) {
  const N s = (1.0 - core) / (x - core);
  return 4.0 * (power<12>(s) - power<6>(s));
}

// Here x = r/r_min.
template <class N>
N exp6_energy(const N& x, const N& alpha) {
  return (6.0 * exp(alpha * (1.0 - x)) - alpha / power<6>(x)) / (alpha - 6.0);
}

// mu²/(4 pi epsilon_0 k sigma³) in kelvin, for one debye and one angstrom.
inline constexpr double dipole_temperature = 7242.9705;

// Stockmayer's t, from debye, kelvin and angstrom.
template <class N>
N stockmayer_t(const N& mu, const N& epsilon_over_k, const N& sigma) {
  return dipole_temperature * power<2>(mu) / (sqrt(N(8.0)) * epsilon_over_k * power<3>(sigma));
}

// B of hard spheres.
auto hard_sphere_covolume(auto pi, auto N_A, auto sigma) {
  return 2.0 * pi * N_A * power<3>(sigma) / 3.0;
}

// The Lennard-Jones fluid has its critical point at kT/epsilon = 1.32 and N sigma³/V = 0.31.

auto lennard_jones_depth(auto Tc) { return Tc / 1.32; }

auto lennard_jones_diameter(auto Vc, auto N_A) { return cbrt(0.31 * Vc / N_A); }

// Hard cores add as the diameters do.
auto cross_kihara_core(auto core_i, auto sigma_i, auto core_j, auto sigma_j) {
  return (core_i * sigma_i + core_j * sigma_j) / (sigma_i + sigma_j);
}

}  // namespace acentric::detail::formula
