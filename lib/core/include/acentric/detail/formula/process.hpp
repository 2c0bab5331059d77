// The heat capacity of an ideal gas and its reversible steps, per mole.
#pragma once

#include <span>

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

// The terms of Cp from T^3 up, with T in kelvin.
template <class N>
struct HigherCpTerms {
  std::span<const N> c;

  template <class Term>
  N sum_of_terms(N sum, const Term& term) const {
    for (int k = 3; const N& coefficient : c) {
      sum += term(coefficient, k++);
    }
    return sum;
  }

  // Each adds them to what the lower terms give.
  N with_value(const N& lower, const N& T) const {
    return sum_of_terms(lower, [&](const N& a, int k) { return a * power(T, k); });
  }

  N with_enthalpy(const N& lower, const N& T1, const N& T2) const {
    return sum_of_terms(lower, [&](const N& a, int k) {
      return a / N(k + 1) * (power(T2, k + 1) - power(T1, k + 1));
    });
  }

  N with_entropy(const N& lower, const N& T1, const N& T2) const {
    return sum_of_terms(
        lower, [&](const N& a, int k) { return a / N(k) * (power(T2, k) - power(T1, k)); });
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

// An ideal gas, given the integral of Cp dT/T.
auto ideal_entropy_change(auto heat_term, auto R, auto P1, auto P2) {
  return heat_term - R * log(P2 / P1);
}

// From the real fluid to the ideal gas at state 1, along the ideal gas, and back at state 2.
auto real_change(auto residual_1, auto ideal_change, auto residual_2) {
  return -residual_1 + ideal_change + residual_2;
}

auto flow_work(auto P1, auto V1, auto P2, auto V2) { return P2 * V2 - P1 * V1; }

auto boundary_work(auto P, auto V1, auto V2) { return -P * (V2 - V1); }

// Along P V^n = constant. The work is that of a closed system; shaft work is n times as much.

auto polytropic_V(auto V1, auto P1, auto P2, auto n) { return V1 * pow(P1 / P2, 1.0 / n); }

auto polytropic_P(auto P1, auto V1, auto V2, auto n) { return P1 * pow(V1 / V2, n); }

auto polytropic_work(auto P1, auto V1, auto P2, auto V2, auto n) {
  return flow_work(P1, V1, P2, V2) / (n - 1.0);
}

auto hyperbolic_work(auto P1, auto V1, auto P2) { return P1 * V1 * log(P2 / P1); }

auto isentropic_efficiency(auto W, auto W_isentropic, bool produced) {
  return produced ? W / W_isentropic : W_isentropic / W;
}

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
