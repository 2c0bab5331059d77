#include "water/coexistence.hpp"

#include <cmath>
#include <cstddef>

#include "acentric/detail/above_critical.hpp"
#include "water/reduced.hpp"
#include "water/saturation_fit.hpp"

namespace acentric::detail::water {
namespace {

struct Place {
  std::size_t piece;
  double u;  // From -1 to 1 across it.
};

double across(const fit::Edges& edges, std::size_t piece, double value) {
  const double low = edges[piece], high = edges[piece + 1];
  return ((value - low) + (value - high)) * (1 / (high - low));
}

// Counting has no branch to mispredict, and so beats bisection on so few edges.
Place place_among(const fit::Edges& edges, double value) {
  std::size_t piece = 0;
#pragma GCC unroll 32
  for (std::size_t i = 1; i < fit::pieces.size(); ++i) piece += value > edges[i] ? 1U : 0U;
  return {piece, across(edges, piece, value)};
}

// Horner's rule in four chains, which the processor runs side by side.
inline double fitted(const fit::Polynomial& c, double u) {
  static_assert(std::tuple_size_v<fit::Polynomial> == 16);
  const double u2 = u * u, u4 = u2 * u2;
  const auto chain = [&](std::size_t i) {
    return c[i] + u4 * (c[i + 4] + u4 * (c[i + 8] + u4 * c[i + 12]));
  };
  return (chain(0) + u * chain(1)) + u2 * (chain(2) + u * chain(3));
}

inline Coexistence phases_at(double T, double P, double root_x, Place at) {
  const fit::Piece& piece = fit::pieces[at.piece];
  return {T, P, fitted(piece.liquid, at.u), P / (pressure_per_J(T) * fitted(piece.vapor_Z, at.u)),
          root_x * fitted(piece.latent, at.u)};
}

Coexistence critical_coexistence(double T) { return {T, Pc, 1, 1, 0}; }

}  // namespace

[[gnu::flatten]] Coexistence coexistence_at_T(double T) {
  if (!clearly_below(T, formula::iapws95::Tc)) return critical_coexistence(T);
  const double x = (fit::T_top - T) + fit::T_top_rest, root_x = std::sqrt(x);
  const Place at = place_among(fit::s_edges, std::sqrt(root_x));
  const double y = 0.01 * x * fitted(fit::pieces[at.piece].y_over_x, at.u);
  return phases_at(T, fit::P_top * std::exp(-y), root_x, at);
}

[[gnu::flatten]] Coexistence coexistence_at_P(double P) {
  const double below = (fit::P_top - P) + fit::P_top_rest;
  // The ratio's round-off would swamp a small logarithm.
  const double y = below < 0.01 * Pc ? std::log1p(below / P) : std::log(fit::P_top / P);
  const double r = std::sqrt(std::sqrt(y));
  if (below <= 0 || r < fit::r_edges.front()) return critical_coexistence(formula::iapws95::Tc);
  const auto [piece, u] = place_among(fit::r_edges, r);
  const double s = r * fitted(fit::pieces[piece].s_over_r, u), root_x = s * s;
  return phases_at(fit::T_top - root_x * root_x, P, root_x,
                   {piece, across(fit::s_edges, piece, s)});
}

}  // namespace acentric::detail::water
