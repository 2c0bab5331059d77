// The heat capacity of an ideal gas and its reversible steps, per mole.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

// Cp/R = A + B T + C T^2 + D/T^2. N is the type of the temperature.
template <class N>
struct CpPolynomial {
  Like<N, double> A;
  Like<N, Per<double, Temperature>> B;
  Like<N, Per<double, TemperatureSquared>> C;
  Like<N, TemperatureSquared> D;

  auto at(const N& T) const { return A + B * T + C * power<2>(T) + D / power<2>(T); }

  // The integral of (Cp/R) dT.
  auto enthalpy_integral(const N& T1, const N& T2) const {
    return A * (T2 - T1) + B / 2.0 * (power<2>(T2) - power<2>(T1)) +
           C / 3.0 * (power<3>(T2) - power<3>(T1)) - D * (1.0 / T2 - 1.0 / T1);
  }

  // The integral of (Cp/R) dT/T.
  auto entropy_integral(const N& T1, const N& T2) const {
    return A * log(T2 / T1) + B * (T2 - T1) + C / 2.0 * (power<2>(T2) - power<2>(T1)) -
           D / 2.0 * (1.0 / power<2>(T2) - 1.0 / power<2>(T1));
  }
};

auto sensible_heat(auto heat_capacity, auto T1, auto T2) { return heat_capacity * (T2 - T1); }

auto internal_energy_from_enthalpy(auto dH, auto R, auto T1, auto T2) { return dH - R * (T2 - T1); }

auto isothermal_work(auto R, auto T, auto P1, auto P2) { return R * T * log(P2 / P1); }

auto isobaric_work(auto R, auto T1, auto T2) { return -R * (T2 - T1); }

auto heat_from_first_law(auto dU, auto W) { return dU - W; }

// Work is positive into the gas, so losses shrink a negative W and swell a positive one.
auto actual_work(auto W_reversible, auto efficiency, bool produced) {
  return produced ? efficiency * W_reversible : W_reversible / efficiency;
}

auto thermal_efficiency(auto W, auto Q_in) { return -W / Q_in; }

// Along a reversible adiabat from state 1, with a constant gamma = Cp/Cv.

auto adiabatic_T_from_P(auto T1, auto P1, auto P2, auto gamma) {
  return T1 * pow(P2 / P1, (gamma - 1) / gamma);
}

auto adiabatic_T_from_V(auto T1, auto V1, auto V2, auto gamma) {
  return T1 * pow(V1 / V2, gamma - 1);
}

auto adiabatic_P_from_T(auto P1, auto T1, auto T2, auto gamma) {
  return P1 * pow(T2 / T1, gamma / (gamma - 1));
}

// The same with any Cp(T), through its entropy integral.

auto adiabatic_P_from_integral(auto P1, auto integral) { return P1 * exp(integral); }

auto adiabatic_V_from_integral(auto V1, auto T1, auto T2, auto integral) {
  return V1 * (T2 / T1) * exp(-integral);
}

}  // namespace acentric::detail::formula
