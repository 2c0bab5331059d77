#include "cubic/parameters.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

#include "acentric/detail/require.hpp"
#include "cubic/fits.hpp"

namespace acentric::detail::cubic {
namespace {

// At the critical point the cubic has a triple root, which fixes its constants.
Shape critical_shape(double epsilon, double sigma, double v, Family family,
                     const CoexistenceFit& fit) {
  const double u = std::round(epsilon + sigma);
  const double Vc_over_b =
      1 + std::cbrt((1 + u + v) * (1 + epsilon)) + std::cbrt((1 + u + v) * (1 + sigma));
  const double Omega = 1 / (3 * Vc_over_b + u - 1);
  const double Zc = Omega * Vc_over_b;
  const double Psi = 3 * Zc * Zc + u * Omega + (u - v) * Omega * Omega;
  return {epsilon, sigma, u, v, Omega, Psi, Zc, Psi / Omega, 1 / Vc_over_b, family, &fit};
}

void check_own_constants(const CubicConstants& own, const Mixture& mixture) {
  if (own.a.has_value() != own.b.has_value()) {
    throw InputError("a and b go together: give both, or neither to have them from Tc and Pc");
  }
  if (own.a && (own.Omega || own.Psi)) {
    throw InputError("Omega and Psi only serve to find a and b, which are given: drop one pair");
  }
  if (own.a && mixture.size() > 1) {
    throw InputError("a and b can be given for a pure fluid only: give each component's Tc and Pc");
  }
}

Species species_of(const Parameters& model, const Fluid& fluid, const CubicConstants& own) {
  Species one{.omega = fluid.omega.value_or(0)};
  if (uses_omega(model.kind)) {
    one.m = formula::soave_m(model.kind, need(fluid, fluid.omega, "omega"));
    if (one.m <= -1) {
      throw InputError("omega = " + show(one.omega) +
                       " leaves this equation with no liquid below Tc: check its sign and size");
    }
  }
  const bool needs_Tc = !own.a || model.kind != CubicForm::vdw;
  const Temperature Tc = needs_Tc ? need(fluid, fluid.Tc, "Tc") : units::kelvin;
  one.inverse_root_Tc = 1 / std::sqrt(Tc.value());
  if (own.a && own.b) {
    one.a_c = if_positive(*own.a, "a");
    one.b = if_positive(*own.b, "b");
  } else {
    const Pressure Pc = need(fluid, fluid.Pc, "Pc");
    const double Psi = positive(own.Psi.value_or(model.shape.Psi), "Psi");
    const double Omega = positive(own.Omega.value_or(model.shape.Omega), "Omega");
    one.a_c = formula::cubic_critical_a(Psi, model.R, Tc, Pc);
    one.b = formula::cubic_b(Omega, model.R, Tc, Pc);
    one.critical_T = Tc;
    one.critical_P = Pc;
  }
  if (own.a || own.Omega || own.Psi) {
    one.critical_T = temperature_at_q(model, one, model.shape.q_c);
    one.critical_P = model.shape.Omega * model.R * one.critical_T / one.b;
  }
  one.root_a_c = std::sqrt(one.a_c.value());
  for (const double derived :
       {one.a_c.value(), one.b.value(), one.critical_T.value(), one.critical_P.value()}) {
    if (!is_positive(derived) || !std::isnormal(derived * derived)) {
      throw InputError("a = " + show(one.a_c.value()) +
                       " Pa m6/mol2 and b = " + show(one.b.value()) +
                       " m3/mol give this equation no critical point: check the constants and "
                       "their units");
    }
  }
  return one;
}

}  // namespace

const Shape& shape_of(CubicForm kind) {
  using std::numbers::sqrt2;
  static const Shape vdw = critical_shape(0, 0, 0, Family::vdw, vdw_coexistence_fit);
  static const Shape rk = critical_shape(0, 1, 0, Family::rk, rk_coexistence_fit);
  static const Shape srk = critical_shape(0, 1, 0, Family::srk, rk_coexistence_fit);
  static const Shape pr = critical_shape(1 - sqrt2, 1 + sqrt2, -1, Family::pr, pr_coexistence_fit);
  if (kind == CubicForm::vdw) return vdw;
  if (kind == CubicForm::rk) return rk;
  return kind == CubicForm::pr ? pr : srk;
}

Parameters::Parameters(CubicForm which, const Mixture& mixture, MolarEntropy gas,
                       const CubicConstants& own)
    : kind(which),
      shape(shape_of(which)),
      R(if_positive(gas, "R")),
      range(mixture, shape.family),
      alpha_turning_T(std::numeric_limits<double>::max() * units::kelvin) {
  check_own_constants(own, mixture);
  for (std::size_t i = 0; i < mixture.size(); ++i) {
    const Species one = species_of(*this, mixture.fluid(i), own);
    species.push_back(one);
    y.push_back(mixture.y(i));
    for (std::size_t j = 0; j < mixture.size(); ++j) affinity.push_back(1 - mixture.kij(i, j));
    if (y[i] == 0) continue;
    b += y[i] * one.b;
    mean_critical_P += y[i] * one.critical_P;
    highest_critical_T = std::max(highest_critical_T, one.critical_T);
    if (one.m > 0) {
      const double root_T = (1 + 1 / one.m) / one.inverse_root_Tc;
      alpha_turning_T = std::min(alpha_turning_T, root_T * root_T * units::kelvin);
    }
  }
}

Attractive mixture_attraction(const Parameters& model, Temperature T) {
  const Blend blend(model, model.y, T.value());
  Attractive mixed{.a = Attraction::from_value(blend.a)};
  for (std::size_t i = 0; i < model.y.size(); ++i) {
    if (blend.root_a[i] == 0) continue;  // The cusp of a Soave alpha's square root.
    const Attraction T_da_dT = attraction_of(model.kind, model.species[i], T).T_da_dT;
    mixed.T_da_dT += model.y[i] * blend.partners[i] * T_da_dT / blend.root_a[i];
  }
  return mixed;
}

Temperature temperature_at_q(const Parameters& model, const Species& one, double q) {
  const Temperature Tc = units::kelvin / formula::power<2>(one.inverse_root_Tc);
  const double alpha_over_Tr = q * one.b * model.R * Tc / one.a_c;
  if (model.kind == CubicForm::rk) return Tc / formula::power(std::cbrt(alpha_over_Tr), 2);
  const double root_Tr = (1 + one.m) / (std::sqrt(alpha_over_Tr) + one.m);
  return Tc * root_Tr * std::abs(root_Tr);  // Negative where there is none.
}

}  // namespace acentric::detail::cubic
