// A cubic bound to its fluids, and its a and b at a temperature.
#pragma once

#include <array>
#include <cmath>
#include <span>
#include <vector>

#include "acentric/detail/cubic_shape.hpp"
#include "acentric/detail/formula/cubic.hpp"

namespace acentric::detail::cubic {

struct Species {
  Attraction a_c{};
  MolarVolume b{};
  double m = 0;                              // Zero makes Soave's alpha van der Waals's.
  double root_a_c = 0, inverse_root_Tc = 1;  // In SI, for the mixing rule's loop.
  Temperature critical_T{};                  // The equation's own, as is critical_P.
  Pressure critical_P{};
  double omega = 0;  // For first guesses only.
};

struct Parameters {
  Parameters(CubicForm which, const Mixture& mixture, MolarEntropy gas, const CubicConstants& own);

  CubicForm kind;
  Shape shape;
  MolarEntropy R;
  RangeOfUse range;
  std::vector<Species> species;
  std::vector<double> y;
  std::vector<double> affinity;  // 1 - k_ij, row by row.
  MolarVolume b;
  Pressure mean_critical_P;
  Temperature highest_critical_T;
  // Above it a Soave alpha rises again, which has no physical meaning.
  Temperature alpha_turning_T;

  bool pure() const { return species.size() == 1; }
};

struct Attractive {
  Attraction a{}, T_da_dT{};
};

inline Attractive attraction_of(CubicForm kind, const Species& one, Temperature T) {
  const double root_Tr = std::sqrt(T.value()) * one.inverse_root_Tc;
  if (kind == CubicForm::rk) {
    const double alpha = formula::redlich_kwong_alpha(root_Tr);
    return {one.a_c * alpha, one.a_c * formula::redlich_kwong_alpha_slope(alpha)};
  }
  return {one.a_c * formula::power<2>(formula::soave_factor(one.m, root_Tr)),
          one.a_c * formula::soave_alpha_slope(one.m, root_Tr)};
}

inline auto d2a_dT2_of(CubicForm kind, const Species& one, Temperature T) {
  const double root_Tr = std::sqrt(T.value()) * one.inverse_root_Tc;
  const double curvature =
      kind == CubicForm::rk
          ? formula::redlich_kwong_alpha_curvature(formula::redlich_kwong_alpha(root_Tr))
          : formula::soave_alpha_curvature(one.m, root_Tr);
  return one.a_c * curvature / (T * T);
}

// The square root of a_i, by which it enters the mixing rule.
template <class N>
inline N root_attraction_of(CubicForm kind, const Species& one, const N& root_T) {
  using std::abs;
  using std::sqrt;
  const N root_Tr = root_T * one.inverse_root_Tc;
  if (kind == CubicForm::rk) return one.root_a_c * sqrt(formula::redlich_kwong_alpha(root_Tr));
  return one.root_a_c * abs(formula::soave_factor(N(one.m), root_Tr));
}

// The mixing rule at one temperature and any composition. It is the inner loop of the stability
// test, and is differentiated, so it works in SI numbers.
template <class N>
struct Blend {
  // Only the first y.size() entries are ever set or read.
  using PerSpecies = std::array<N, Mixture::max_components>;

  Blend(const Parameters& model, std::span<const double> y, const N& T) {
    using std::sqrt;
    const std::size_t n = y.size();
    const N root_T = sqrt(T);
    PerSpecies weighted;
    for (std::size_t i = 0; i < n; ++i) {
      root_a[i] = root_attraction_of(model.kind, model.species[i], root_T);
      weighted[i] = y[i] * root_a[i];
      b += y[i] * model.species[i].b.value();
    }
    for (std::size_t i = 0; i < n; ++i) {
      N sum = 0;
      for (std::size_t j = 0; j < n; ++j) sum += model.affinity[i * n + j] * weighted[j];
      partners[i] = sum;
      a += weighted[i] * sum;
    }
  }

  N a = 0;
  double b = 0;
  PerSpecies root_a;
  PerSpecies partners;  // The sum over j of y_j a_ij, divided by root_a[i].
};

Attractive mixture_attraction(const Parameters& model, Temperature T);

inline Attractive attraction_at(const Parameters& model, Temperature T) {
  if (model.pure()) return attraction_of(model.kind, model.species[0], T);
  // Quantities are returned through memory. Copying them out keeps the pure fluid's in registers.
  const Attractive mixed = mixture_attraction(model, T);
  return {mixed.a, mixed.T_da_dT};
}

// The temperature at which one species has this a/(bRT), on the branch that holds its Tc.
Temperature temperature_at_q(const Parameters& model, const Species& one, double q);

}  // namespace acentric::detail::cubic
