// IAPWS-95 (Wagner and Pruss 2002): A/(RT) of water in tau = Tc/T and delta = rho/rho_c.
#pragma once

#include <array>
#include <cstddef>

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula::iapws95 {

inline constexpr double Tc = 647.096;     // K
inline constexpr double rho_c = 322.0;    // kg/m3
inline constexpr double R = 461.51805;    // J/(kg K)
inline constexpr double M = 0.018015268;  // kg/mol

struct PowerTerm {
  double n;
  std::size_t d;
  double t;
};
inline constexpr std::array<PowerTerm, 7> power_terms{{
    {0.012533547935523, 1, -0.5},
    {7.8957634722828, 1, 0.875},
    {-8.7803203303561, 1, 1.0},
    {0.31802509345418, 2, 0.5},
    {-0.26145533859358, 2, 0.75},
    {-0.0078199751687981, 3, 0.375},
    {0.0088089493102134, 4, 1.0},
}};

struct DampedTerm {
  double n;
  std::size_t d, t, c;
};
inline constexpr std::array<DampedTerm, 44> damped_terms{{
    {-0.66856572307965, 1, 4, 1},     {0.20433810950965, 1, 6, 1},
    {-6.6212605039687e-05, 1, 12, 1}, {-0.19232721156002, 2, 1, 1},
    {-0.25709043003438, 2, 5, 1},     {0.16074868486251, 3, 4, 1},
    {-0.04009282892587, 4, 2, 1},     {3.9343422603254e-07, 4, 13, 1},
    {-7.5941377088144e-06, 5, 9, 1},  {0.00056250979351888, 7, 3, 1},
    {-1.5608652257135e-05, 9, 4, 1},  {1.1537996422951e-09, 10, 11, 1},
    {3.6582165144204e-07, 11, 4, 1},  {-1.3251180074668e-12, 13, 13, 1},
    {-6.2639586912454e-10, 15, 1, 1}, {-0.10793600908932, 1, 7, 2},
    {0.017611491008752, 2, 1, 2},     {0.22132295167546, 2, 9, 2},
    {-0.40247669763528, 2, 10, 2},    {0.58083399985759, 3, 10, 2},
    {0.0049969146990806, 4, 3, 2},    {-0.031358700712549, 4, 7, 2},
    {-0.74315929710341, 4, 10, 2},    {0.4780732991548, 5, 10, 2},
    {0.020527940895948, 6, 6, 2},     {-0.13636435110343, 6, 10, 2},
    {0.014180634400617, 7, 10, 2},    {0.0083326504880713, 9, 1, 2},
    {-0.029052336009585, 9, 2, 2},    {0.038615085574206, 9, 3, 2},
    {-0.020393486513704, 9, 4, 2},    {-0.0016554050063734, 9, 8, 2},
    {0.0019955571979541, 10, 6, 2},   {0.00015870308324157, 10, 9, 2},
    {-1.638856834253e-05, 12, 8, 2},  {0.043613615723811, 3, 16, 3},
    {0.034994005463765, 4, 22, 3},    {-0.076788197844621, 4, 23, 3},
    {0.022446277332006, 5, 23, 3},    {-6.2689710414685e-05, 14, 10, 4},
    {-5.5711118565645e-10, 3, 50, 6}, {-0.19905718354408, 6, 44, 6},
    {0.31777497330738, 6, 46, 6},     {-0.11841182425981, 6, 50, 6},
}};

struct BellTerm {
  double n;
  std::size_t d, t;
  double alpha, beta, gamma;
};
inline constexpr std::array<BellTerm, 3> bell_terms{{
    {-31.306260323435, 3, 0, 20.0, 150.0, 1.21},
    {31.546140237781, 3, 1, 20.0, 150.0, 1.21},
    {-2521.3154341695, 3, 4, 20.0, 250.0, 1.25},
}};

struct CriticalTerm {
  double n, a, b, A, B, C, D, beta;
};
inline constexpr std::array<CriticalTerm, 2> critical_terms{{
    {-0.14874640856724, 3.5, 0.85, 0.32, 0.2, 28.0, 700.0, 0.3},
    {0.31806110878444, 3.5, 0.95, 0.32, 0.2, 32.0, 800.0, 0.3},
}};

struct Vibration {
  double n, gamma;
};
inline constexpr std::array<Vibration, 5> vibrations{{
    {0.012436, 1.28728967},
    {0.97315, 3.53734222},
    {1.2795, 7.74073708},
    {0.96956, 9.24437796},
    {0.24873, 27.5075105},
}};

// x^0 to x^(count - 1).
template <std::size_t count, class N>
std::array<N, count> powers(const N& x) {
  std::array<N, count> table{N(1.0), x};
  for (std::size_t i = 2; i < count; ++i) table[i] = table[i / 2] * table[i - i / 2];
  return table;
}

template <class N>
N residual(const N& tau, const N& delta) {
  const auto delta_to = powers<16>(delta);
  const auto tau_to = powers<51>(tau);
  N sum(0.0);
  for (const auto& k : power_terms) sum += k.n * delta_to[k.d] * pow(tau, k.t);

  std::array<N, 7> damped{};  // By the exponent c, so that each exponential is taken once.
  for (const auto& k : damped_terms) damped[k.c] += k.n * delta_to[k.d] * tau_to[k.t];
  for (const std::size_t c : {1U, 2U, 3U, 4U, 6U}) sum += damped[c] * exp(-delta_to[c]);

  const N q = power<N>(delta - 1, 2);
  for (const auto& k : bell_terms) {
    sum +=
        k.n * delta_to[k.d] * tau_to[k.t] * exp(-k.alpha * q - k.beta * power<N>(tau - k.gamma, 2));
  }
  for (const auto& k : critical_terms) {
    const N theta = 1 - tau + k.A * pow(q, 1 / (2 * k.beta));
    const N distance = theta * theta + k.B * pow(q, k.a);
    sum += k.n * pow(distance, k.b) * delta * exp(-k.C * q - k.D * power<N>(tau - 1, 2));
  }
  return sum;
}

// The ideal-gas part, less its ln(delta). The first two constants make U and S zero for the liquid
// at the triple point.
template <class N>
N ideal_thermal(const N& tau) {
  N sum = -8.3204464837497 + 6.6832105275932 * tau + 3.00632 * log(tau);
  for (const auto& k : vibrations) sum += k.n * log(1 - exp(-k.gamma * tau));
  return sum;
}

// Properties per mass, from the scaled derivatives delta d/d(delta) of the residual part and
// tau d/d(tau) of the whole function a.

template <class N>
N compressibility(const N& residual_by_delta) {
  return 1 + residual_by_delta;
}

auto internal_energy(auto R_water, auto T, auto a_by_tau) { return R_water * T * a_by_tau; }

auto enthalpy(auto U, auto P, auto V) { return U + P * V; }

auto entropy(auto R_water, auto a_by_tau, auto a) { return R_water * (a_by_tau - a); }

// The melting pressure of ice VI in Pa, which bounds the formulation's range just above 0 degC.
inline double ice_six_melting_pressure(double T) {
  return 632.4e6 * (1 - 1.07476 * (1 - pow(T / 273.31, 4.6)));
}

}  // namespace acentric::detail::formula::iapws95
