// The Benedict-Webb-Rubin equation, as a series in the molar density with one exponential term.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

// N is the type of the temperature.
template <class N>
struct BwrParameters {
  Like<N, Attraction> A0;
  Like<N, MolarVolume> B0;
  Like<N, Times<Attraction, TemperatureSquared>> C0;
  Like<N, Times<Attraction, MolarVolume>> a;
  Like<N, ThirdVirial> b;
  Like<N, Times<Times<Attraction, MolarVolume>, TemperatureSquared>> c;
  Like<N, FourthVirial> alpha;
  Like<N, ThirdVirial> gamma;
  Like<N, MolarEntropy> R;
};

auto bwr_B(const auto& k, auto T) { return k.B0 - k.A0 / (k.R * T) - k.C0 / (k.R * power<3>(T)); }

auto bwr_C(const auto& k, auto T) { return k.b - k.a / (k.R * T); }

auto bwr_D(const auto& k, auto T) { return k.a * k.alpha / (k.R * T); }

auto bwr_F(const auto& k, auto T) { return k.c / (k.R * power<3>(T)); }

// The coefficients at one temperature.
template <class N>
struct BwrSeries {
  Like<N, MolarVolume> B;
  Like<N, ThirdVirial> C;
  Like<N, Times<ThirdVirial, FourthVirial>> D;
  Like<N, ThirdVirial> F, gamma;
};

template <class N>
BwrSeries<N> bwr_series(const BwrParameters<N>& k, const N& T) {
  return {bwr_B(k, T), bwr_C(k, T), bwr_D(k, T), bwr_F(k, T), k.gamma};
}

auto bwr_Z(const auto& s, auto V) {
  return 1.0 + s.B / V + s.C / power<2>(V) + s.D / power<5>(V) +
         s.F / power<2>(V) * (1.0 + s.gamma / power<2>(V)) * exp(-s.gamma / power<2>(V));
}

// The exponential term's part of A_res/(RT), where g = gamma/V^2.
auto bwr_E(const auto& s, auto g) { return s.F / (2.0 * s.gamma) * (2.0 - (2.0 + g) * exp(-g)); }

auto bwr_ln_phi(const auto& s, auto V, auto Z, auto E) {
  return Z - 1.0 - log(Z) + s.B / V + s.C / (2.0 * power<2>(V)) + s.D / (5.0 * power<5>(V)) + E;
}

auto bwr_H_res(const auto& k, auto T, auto V, auto Z, auto E) {
  return k.R * T * (Z - 1.0 + 3.0 * E) - (k.A0 + 3.0 * k.C0 / power<2>(T)) / V -
         k.a / (2.0 * power<2>(V)) + k.a * k.alpha / (5.0 * power<5>(V));
}

auto bwr_S_res(const auto& k, auto T, auto V, auto Z, auto E) {
  return k.R * (log(Z) - (k.B0 + 2.0 * k.C0 / (k.R * power<3>(T))) / V - k.b / (2.0 * power<2>(V)) +
                2.0 * E);
}

// A_res/(RT)
auto bwr_helmholtz(const auto& k, auto T, auto rho) {
  const auto s = bwr_series(k, T);
  return s.B * rho + s.C * power<2>(rho) / 2.0 + s.D * power<5>(rho) / 5.0 +
         bwr_E(s, s.gamma * power<2>(rho));
}

}  // namespace acentric::detail::formula
