// A pure fluid's saturation curve, and its slopes.
#include <algorithm>
#include <cmath>
#include <utility>

#include "acentric/detail/formula/cubic_saturation.hpp"
#include "acentric/detail/require.hpp"
#include "cubic/coexistence.hpp"
#include "cubic/isotherm.hpp"

namespace acentric {
namespace detail::cubic {
namespace {

const Species& only_species(const Parameters& model) {
  if (!model.pure()) [[unlikely]] {
    throw InputError("a mixture boils over a range, and has no one saturation state: give a fluid");
  }
  return model.species[0];
}

// A critical constant that went through a change of units may come back a little larger.
constexpr double critical_round_off = 1e-15;

template <class Quantity>
[[noreturn]] void refuse_supercritical(const char* name, Quantity given, Quantity critical) {
  throw NoSolution(std::string(name) + " = " + show(given) + " is above the critical point, " +
                   name + "c = " + show(critical) +
                   ", where liquid and vapour become one phase and saturation ends: give a lower " +
                   name);
}

template <class Quantity>
[[noreturn]] void refuse_too_cold(const char* name, Quantity given) {
  throw NoSolution(std::string(name) + " = " + show(given) +
                   " is so low that the saturated vapour is too thin to calculate: give a higher " +
                   name);
}

struct SaturatedCubic {
  Attractive attraction;
  double q = 0;
  Coexistence phases;
  Saturation saturation;
};

inline SaturatedCubic saturated_at(const Parameters& model, Temperature T) {
  const Species& one = only_species(model);
  positive(T, "T");
  const MolarEntropy R = model.R;
  const MolarVolume b = model.b;
  if (T > one.critical_T * (1 + critical_round_off)) refuse_supercritical("T", T, one.critical_T);
  const Attractive attraction = attraction_of(model.kind, one, T);
  const auto inverse_bRT = 1.0 / (b * R * T);
  const double q = T < one.critical_T ? double{attraction.a * inverse_bRT} : model.shape.q_c;
  if (!(q <= largest_coexistence_q)) refuse_too_cold("T", T);

  // The liquid's density decides the warnings. An estimate of it serves, and lets the processor
  // find them while it waits for the rest.
  const Densities estimate = estimate_coexistence(model.shape, q);
  const Warnings warnings =
      model.range.check({.T = T, .V = b / estimate.liquid, .Z = 0, .phase = Phase::liquid});
  const Coexistence phases = coexistence(model.shape, q, estimate);
  const double x_liquid = 1 / phases.eta.liquid, x_vapor = 1 / phases.eta.vapor;
  const double q_T = attraction.T_da_dT * inverse_bRT;
  const MolarEnergy H_vap =
      formula::cubic_H_vap(R, T, phases.B * (x_vapor - x_liquid), q, q_T, phases.I_gap);
  const Saturation found{.T = T,
                         .P = phases.B * (R * T / b),
                         .V_liquid = b * x_liquid,
                         .V_vapor = b * x_vapor,
                         .H_vap = H_vap,
                         .warnings = warnings};
  if (!is_positive(found.P * found.V_vapor)) refuse_too_cold("T", T);
  return {attraction, q, phases, found};
}

// Newton's method in q, in which ln P is nearly linear, from Wilson's estimate.
Temperature boiling_point(const Parameters& model, const Species& one, Pressure P) {
  const Shape& shape = model.shape;
  // At the critical point itself the slope is 0/0.
  const double warmest = shape.q_c * (1 + critical_round_off), coldest = largest_coexistence_q - 1;
  const double steepness = 5.373 * std::max(1 + one.omega, 0.5);
  Temperature T = one.critical_T / (1 - std::log(P / one.critical_P) / steepness);
  double q = std::clamp<double>(attraction_of(model.kind, one, T).a / (model.b * model.R * T),
                                warmest, coldest);
  T = temperature_at_q(model, one, q);
  for (int pass = 0; pass < 50; ++pass) {
    const auto [eta, B, I_gap] = coexistence(shape, q, estimate_coexistence(shape, q));
    const double excess = std::log(B * model.R * T / (model.b * P));
    if (q == coldest && excess > 0) refuse_too_cold("P", P);
    const double q_T = attraction_of(model.kind, one, T).T_da_dT / (model.b * model.R * T);
    // That of ln T, and that of ln B by Maxwell's rule.
    const double slope =
        1 / (q_T - q) - I_gap * eta.liquid * (eta.vapor / B) / (eta.liquid - eta.vapor);
    const double last = std::exchange(q, std::clamp(q - excess / slope, warmest, coldest));
    T = temperature_at_q(model, one, q);
    // What error remains is of the order of the square of the step.
    if (std::abs(q - last) < 1e-7 * q) return std::min(T, one.critical_T);
  }
  throw NoSolution("no temperature gives the vapour pressure " + show(P) + ": check the constants");
}

// The derivatives along the saturation curve. Near the critical point their closed forms tend to
// 0/0, so there they come from the series that gave the state.
class CurveSlopes {
 public:
  CurveSlopes(const Parameters& model, const SaturatedCubic& at)
      : model_(model),
        at_(at),
        T_(at.saturation.T),
        w_(critical_distance(model.shape, at.q)),
        d2a_dT2_(d2a_dT2_of(model.kind, model.species[0], T_)) {
    // The series' variable is t = 1 - q_c/q, and 1/q is proportional to T/a.
    const Attraction a = at.attraction.a;
    const double ln_slope = at.attraction.T_da_dT / a;
    const double scale = model.shape.q_c / at.q;
    dt_dT_ = scale * (ln_slope - 1) / T_;
    d2t_dT2_ = scale * (d2a_dT2_ / a + 2 * ln_slope * (1 - ln_slope) / (T_ * T_));
    dP_dT_ = near_critical()
                 ? model.R / model.b * (at.phases.B + T_ * dB_dt() * dt_dT_)
                 : formula::clapeyron_dP_dT(at.saturation.H_vap, T_, at.saturation.V_liquid,
                                            at.saturation.V_vapor);
  }

  Per<Pressure, Temperature> dP_dT() const { return dP_dT_; }

  SaturationProperties::Side side(Phase phase, const Saturation& critical) const {
    const Shape& shape = model_.shape;
    const bool liquid = phase == Phase::liquid;
    const double eta = liquid ? at_.phases.eta.liquid : at_.phases.eta.vapor;
    const MolarEntropy R = model_.R;
    const MolarVolume b = model_.b, V = b / eta, Vc = critical.V_vapor;
    const auto denominator = formula::cubic_denominator(V, b, shape.epsilon, shape.sigma);
    const auto da_dT = at_.attraction.T_da_dT / T_;
    const auto dP_dT_V = formula::cubic_dP_dT(R, V, da_dT, b, denominator);
    const double I = integral_between(shape, eta, 1 + shape.epsilon * eta);
    SaturationProperties::Side side{.Vr = V / Vc,
                                    .Cv_res = formula::cubic_Cv_res(T_, d2a_dT2_, b, I)};

    auto dP_dV = formula::cubic_dP_dV(R, T_, V, at_.attraction.a, b, shape.u, denominator);
    auto dV_dT = formula::saturated_dV_dT(dP_dT_, dP_dT_V, dP_dV);
    if (near_critical()) {
      const double w = liquid ? w_ : -w_;
      const auto dV_dw = -V / eta * polynomial(derivative(shape.fit->critical_eta), w);
      if (w == 0) {
        // dV/dT grows as 1/w, while the two slopes of P part in proportion to w.
        const auto d2P_dTdV = formula::cubic_dP_dV(R, 1.0, V, da_dT, b, shape.u, denominator);
        side.Cv_jump = T_ * dV_dw * dV_dw * dt_dT_ * d2P_dTdV / 2.0;
        return side;
      }
      dV_dT = dV_dw * dt_dT_ / (2 * w);
      dP_dV = (dP_dT_ - dP_dT_V) / dV_dT;
    }
    side.dPr_dVr = dP_dV * Vc / critical.P;
    side.dVr_dTr = dV_dT * critical.T / Vc;
    side.Cv_jump = formula::saturated_Cv_jump(T_, dV_dT, dP_dT_V, dP_dT_);
    return side;
  }

  Per<Pressure, TemperatureSquared> d2P_dT2(const SaturationProperties::Side& liquid,
                                            const SaturationProperties::Side& vapor) const {
    if (!near_critical()) {
      return formula::saturated_d2P_dT2(liquid.Cv_res + liquid.Cv_jump,
                                        vapor.Cv_res + vapor.Cv_jump, T_, at_.saturation.V_liquid,
                                        at_.saturation.V_vapor);
    }
    const double d2B_dt2 =
        polynomial(derivative(derivative(model_.shape.fit->critical_B)), w_ * w_);
    return model_.R / model_.b *
           (dB_dt() * (2.0 * dt_dT_ + T_ * d2t_dT2_) + T_ * d2B_dt2 * dt_dT_ * dt_dT_);
  }

 private:
  bool near_critical() const { return within_critical_series(model_.shape, at_.q); }
  double dB_dt() const { return polynomial(derivative(model_.shape.fit->critical_B), w_ * w_); }

  const Parameters& model_;
  const SaturatedCubic& at_;
  Temperature T_;
  double w_;
  Per<Attraction, TemperatureSquared> d2a_dT2_;
  Per<double, Temperature> dt_dT_;
  Per<double, TemperatureSquared> d2t_dT2_;
  Per<Pressure, Temperature> dP_dT_;
};

}  // namespace
}  // namespace detail::cubic

[[gnu::flatten]] Saturation Cubic::saturation(Temperature T) const {
  return detail::cubic::saturated_at(*parameters_, T).saturation;
}

Saturation Cubic::saturation(Pressure P) const {
  namespace cubic = detail::cubic;
  const auto& model = *parameters_;
  const auto& one = cubic::only_species(model);
  if (detail::if_positive(P, "P") > one.critical_P * (1 + cubic::critical_round_off)) {
    cubic::refuse_supercritical("P", P, one.critical_P);
  }
  const Temperature T = P < one.critical_P ? cubic::boiling_point(model, one, P) : one.critical_T;
  Saturation found = saturation(T);
  found.P = P;
  return found;
}

Saturation Cubic::critical_point() const {
  return saturation(detail::cubic::only_species(*parameters_).critical_P);
}

SaturationProperties Cubic::saturation_properties(Temperature T) const {
  const auto at = detail::cubic::saturated_at(*parameters_, T);
  const detail::cubic::CurveSlopes slopes(*parameters_, at);
  const Saturation critical = critical_point();
  const Temperature Tc = critical.T;
  const Pressure Pc = critical.P;
  SaturationProperties found{.saturation = at.saturation,
                             .Tr = T / Tc,
                             .Pr = at.saturation.P / Pc,
                             .dPr_dTr = slopes.dP_dT() * Tc / Pc,
                             .liquid = slopes.side(Phase::liquid, critical),
                             .vapor = slopes.side(Phase::vapor, critical)};
  found.d2Pr_dTr2 = slopes.d2P_dT2(found.liquid, found.vapor) * Tc * Tc / Pc;
  if (!std::isfinite(found.d2Pr_dTr2 + found.vapor.dVr_dTr.value_or(0))) {
    detail::cubic::refuse_too_cold("T", T);
  }
  return found;
}

}  // namespace acentric
