// Properties that follow from a state, its slopes and the ideal gas's heat capacity.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

auto residual_U(auto H_res, auto Z, auto R, auto T) { return H_res - (Z - 1.0) * R * T; }

auto residual_G(auto H_res, auto T, auto S_res) { return H_res - T * S_res; }

auto U_from_H(auto H, auto P, auto V) { return H - P * V; }

auto real_Cv(auto ideal_Cp, auto R, auto Cv_res) { return ideal_Cp - R + Cv_res; }

auto joule_thomson(auto V, auto beta, auto T, auto Cp) { return V * (beta * T - 1.0) / Cp; }

auto sound_speed(auto Cp, auto Cv, auto V, auto M, auto kappa) {
  return sqrt(Cp / Cv * V / (M * kappa));
}

auto thermal_pressure_slope(auto beta, auto kappa) { return beta / kappa; }

auto isotherm_slope(auto kappa, auto V) { return -1.0 / (kappa * V); }

auto poynting_exponent(auto V, auto P, auto P_sat, auto R, auto T) {
  return V * (P - P_sat) / (R * T);
}

}  // namespace acentric::detail::formula
