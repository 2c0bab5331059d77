// Where an isobar has a given H, by Newton's method in T and V at once, which solves no cubic.
#include <algorithm>

#include "cubic/isotherm.hpp"
#include "cubic/parameters.hpp"

namespace acentric {

std::optional<Temperature> Cubic::estimate_T(const State& from, const IdealExcess& ideal) const {
  const auto& model = *parameters_;
  if (!model.pure()) return {};
  const auto& one = model.species[0];
  const auto& shape = model.shape;
  const Pressure P = from.P;
  const MolarVolume b = model.b;
  Temperature T = from.T;
  MolarVolume free = from.V - b;
  for (int pass = 0; pass < 12; ++pass) {
    const auto [H_excess, Cp] = ideal(T);
    const auto [a, T_da_dT] = attraction_of(model.kind, one, T);
    const MolarVolume near = free + shape.one_plus_epsilon * b,
                      far = free + shape.one_plus_sigma * b;
    const auto per_area = 1.0 / (near * far);
    const auto I_per_b = detail::cubic::integral_between(shape, b.value(), near.value()) / b;
    // The equation of state times V - b, which is nearly linear for a gas, and H less the wanted.
    const MolarEnergy f = model.R * T - (a * per_area + P) * free;
    const MolarEnergy g = H_excess + (T_da_dT - a) * I_per_b + P * (free + b) - model.R * T;
    const MolarEntropy f_T = model.R - T_da_dT / T * per_area * free;
    const MolarEntropy g_T = Cp - model.R + T * d2a_dT2_of(model.kind, one, T) * I_per_b;
    const Pressure f_V = a * per_area * (free * (near + far) * per_area - 1.0) - P;
    const Pressure g_V = (a - T_da_dT) * per_area + P;
    const auto inverse = 1.0 / (f_T * g_V - f_V * g_T);
    const Temperature dT = (f_V * g - f * g_V) * inverse;
    const MolarVolume dV = (f * g_T - f_T * g) * inverse;
    if (std::abs(dT / T) + std::abs(dV / free) < 1e-6) return T + dT;
    T = std::clamp(T + dT, T / 2.0, 2.0 * T);
    free = std::clamp(free + dV, free / 3.0, 3.0 * free);
  }
  return {};
}

}  // namespace acentric
