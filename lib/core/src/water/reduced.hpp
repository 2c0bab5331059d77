// The reduced variables of IAPWS-95, and the limits within which the library uses it.
#pragma once

#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/units.hpp"

namespace acentric::detail::water {

// In K and Pa. The formulation reproduces its critical pressure to round-off.
inline constexpr int T_min = 240, T_fitted = 1273, T_max = 5000;
inline constexpr double T_triple = 273.16;
inline constexpr double Pc = 22.064e6, P_fitted = 1e9, P_max = 100 * P_fitted;
inline constexpr double P_min = 1e-200;  // Keeps the volume finite.
// Denser than any state within those limits, above and below the triple point.
inline constexpr double delta_max = 16, cold_delta_max = 5;

inline double tau_of(double T) { return formula::iapws95::Tc / T; }

inline double delta_of(MolarVolume V) {
  return formula::iapws95::M / (V.value() * formula::iapws95::rho_c);
}

inline MolarVolume volume_of(double delta) {
  return MolarVolume::from_value(formula::iapws95::M / (delta * formula::iapws95::rho_c));
}

inline double pressure_per_J(double T) { return formula::iapws95::rho_c * formula::iapws95::R * T; }

// There the isotherms turn over.
inline bool is_deep_in_ice(double T, double P, double delta) {
  return T < T_triple && (P > P_fitted || delta > cold_delta_max);
}

}  // namespace acentric::detail::water
