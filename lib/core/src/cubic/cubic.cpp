// Single-phase states of a cubic.
#include "acentric/cubic.hpp"

#include <string>

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/require.hpp"
#include "cubic/isotherm.hpp"

namespace acentric {
namespace detail::cubic {
namespace {

inline MolarVolume volume_of_root(const Parameters& model, double z, Temperature T, Pressure P) {
  const MolarVolume V = model.b + z * (model.R * T / P);
  if (!is_positive(V)) [[unlikely]] {
    refuse_unresolvable(T, P);
  }
  return V;
}

// A mixture is labelled as the one fluid that has its a and b.
inline Phase phase_of_root(const Parameters& model, const Isotherm& isotherm, double z,
                           Temperature T, Pressure P) {
  if (T < model.highest_critical_T && isotherm.q() > model.shape.q_c) {
    return isotherm.B() > model.shape.eta_c * (z + isotherm.B()) ? Phase::liquid : Phase::vapor;
  }
  return P > model.mean_critical_P ? Phase::supercritical : Phase::vapor;
}

// What taking one of two roots calls for. `gap` is the liquid's ln phi less the vapour's.
inline Warnings rival_root_warnings(const Parameters& model, const FreeVolumes& roots, double gap,
                                    bool took_liquid) {
  // To first order gap = (Z_vapor - Z_liquid) ln(P_sat/P).
  constexpr double same_pressure = 1e-4;
  Warnings warnings;
  if (model.pure() && std::abs(gap) < same_pressure * (roots.vapor - roots.liquid)) {
    warnings.add(Warning::on_saturation_line);
  } else if (took_liquid != (gap < 0)) {
    warnings.add(Warning::metastable);
  }
  return warnings;
}

inline ResidualProperties residuals_of_root(const Parameters& model, const Attractive& attraction,
                                            const Isotherm& isotherm, double z, Temperature T,
                                            Pressure P) {
  const MolarEntropy R = model.R;
  const double q = isotherm.q(), q_T = attraction.T_da_dT / (model.b * R * T);
  const Departure at = isotherm.departure(z);
  const MolarEnergy H_res = formula::cubic_H_res(R, T, at.Z_less_1, q, q_T, at.I);
  const MolarEntropy S_res = formula::cubic_S_res(R, at.ln_z, q_T, at.I);
  if (!is_finite(H_res, S_res)) [[unlikely]] {
    refuse_unresolvable(T, P);
  }
  return {.V = volume_of_root(model, z, T, P),
          .ln_phi = formula::cubic_ln_phi(1.0, at.Z_less_1, at.ln_z, q, at.I),
          .H_res = H_res,
          .S_res = S_res};
}

// Fills in all that follows from the root, given T, P and V.
inline void complete_state(State& state, const Parameters& model, const Attractive& attraction,
                           const Isotherm& isotherm, double z) {
  const Temperature T = state.T;
  const Pressure P = state.P;
  state.Z = z + isotherm.B();
  state.phase = phase_of_root(model, isotherm, z, T, P);
  state.warnings.add(model.range.check(state));
  const ResidualProperties residuals = residuals_of_root(model, attraction, isotherm, z, T, P);
  state.ln_phi = residuals.ln_phi;
  state.H_res = residuals.H_res;
  state.S_res = residuals.S_res;
  if (T > model.alpha_turning_T) state.warnings.add(Warning::extrapolated);
  if (!model.pure() && would_split(model, T, P, z)) state.warnings.add(Warning::would_split);
}

void require_above_b(const Parameters& model, MolarVolume V) {
  if (if_positive(V, "V") <= model.b) {
    throw NoSolution("V = " + show(V) + " is not above the covolume b = " + show(model.b) +
                     ", the least volume that this equation allows: give a larger one");
  }
}

Pressure pressure_at(const Parameters& model, Temperature T, MolarVolume V) {
  return formula::cubic_pressure(
      model.R, T, V, attraction_at(model, T).a, model.b,
      formula::cubic_denominator(V, model.b, model.shape.epsilon, model.shape.sigma));
}

[[noreturn]] void refuse_inside_loop(Temperature T, MolarVolume V, const std::string& symptom) {
  throw NoSolution("no single phase has V = " + show(V) + " at T = " + show(T) + ", where " +
                   symptom +
                   ": the state lies between liquid and vapour, so solve it as a saturation "
                   "problem, with a quality");
}

State state_of_volume(const Parameters& model, Temperature T, Pressure P, MolarVolume V) {
  const Attractive attraction = attraction_at(model, T);
  const Isotherm isotherm = isotherm_at(model, attraction.a, model.b, T, P);
  const double z = isotherm.B() * ((V - model.b) / model.b);
  State state{.T = T, .P = P, .V = V, .reason = RootReason::volume_given};

  if (const FreeVolumes roots = isotherm.roots(); roots.several()) {
    const auto distance = [&](double root) { return std::abs(z - root); };
    // Round-off can split the critical point's triple root by the cube root of its own size.
    const bool distinct = roots.vapor - roots.liquid > 1e-4 * roots.vapor;
    if (distinct &&
        distance(roots.middle) < std::min(distance(roots.liquid), distance(roots.vapor))) {
      refuse_inside_loop(T, V, "the equation's pressure rises with volume");
    }
    const double gap = isotherm.ln_phi_gap(roots.liquid, roots.vapor);
    state.warnings = rival_root_warnings(model, roots, gap, z < roots.middle);
  }
  complete_state(state, model, attraction, isotherm, z);
  return state;
}

}  // namespace
}  // namespace detail::cubic

Cubic::Cubic(const Mixture& mixture, CubicForm kind, const CubicConstants& constants,
             MolarEntropy R)
    : parameters_(std::make_shared<detail::cubic::Parameters>(kind, mixture, R, constants)) {}

[[gnu::flatten]] MolarVolume Cubic::volume(Temperature T, Pressure P, PhaseChoice choice) const {
  const auto& model = *parameters_;
  detail::positive(T, "T");
  detail::positive(P, "P");
  const double z = isotherm_at(model, attraction_at(model, T).a, model.b, T, P).root(choice);
  return detail::cubic::volume_of_root(model, z, T, P);
}

[[gnu::flatten]] MolarVolume Cubic::volume(Temperature T, Pressure P, std::span<double> ln_phi,
                                           PhaseChoice choice) const {
  const auto& model = *parameters_;
  detail::positive(T, "T");
  detail::positive(P, "P");
  if (ln_phi.size() != model.y.size()) [[unlikely]] {
    throw InputError("ln_phi has the wrong size: give it one element for each component");
  }
  const detail::cubic::Blend blend(model, model.y, T.value());
  const auto isotherm = isotherm_at(model, blend, T, P);
  const double z = isotherm.root(choice);
  ln_phi_of_each(model, blend, T, isotherm.departure(z), ln_phi);
  return detail::cubic::volume_of_root(model, z, T, P);
}

[[gnu::flatten]] ResidualProperties Cubic::residual_properties(Temperature T, Pressure P,
                                                               PhaseChoice choice) const {
  const auto& model = *parameters_;
  detail::positive(T, "T");
  detail::positive(P, "P");
  const auto attraction = attraction_at(model, T);
  const auto isotherm = isotherm_at(model, attraction.a, model.b, T, P);
  return detail::cubic::residuals_of_root(model, attraction, isotherm, isotherm.root(choice), T, P);
}

[[gnu::flatten]] State Cubic::state(Temperature T, Pressure P, PhaseChoice choice) const {
  const auto& model = *parameters_;
  detail::positive(T, "T");
  detail::positive(P, "P");
  const auto attraction = attraction_at(model, T);
  const auto isotherm = isotherm_at(model, attraction.a, model.b, T, P);
  const auto roots = isotherm.roots();

  State state{.T = T, .P = P};
  double z = roots.vapor;
  if (roots.several()) {
    const double gap = isotherm.ln_phi_gap(roots.liquid, roots.vapor);
    const bool stable = choice == PhaseChoice::stable;
    const bool take_liquid = stable ? gap < 0 : choice == PhaseChoice::liquid;
    z = take_liquid ? roots.liquid : roots.vapor;
    state.reason = stable ? RootReason::lowest_fugacity : RootReason::requested;
    state.warnings = detail::cubic::rival_root_warnings(model, roots, gap, take_liquid);
    state.roots.add(roots.liquid + isotherm.B());
    state.roots.add(roots.middle + isotherm.B());
  }
  state.roots.add(roots.vapor + isotherm.B());
  state.V = detail::cubic::volume_of_root(model, z, T, P);
  detail::cubic::complete_state(state, model, attraction, isotherm, z);
  if (choice != PhaseChoice::stable && !roots.several() &&
      (choice == PhaseChoice::liquid) != (state.phase == Phase::liquid)) {
    state.warnings.add(Warning::phase_unavailable);
  }
  return state;
}

State Cubic::state_like(const State& /*nearby*/, Temperature T, Pressure P,
                        PhaseChoice choice) const {
  // A search must know where a mixture would split.
  if (!parameters_->pure()) return state(T, P, choice);
  const auto [V, ln_phi, H_res, S_res] = residual_properties(T, P, choice);
  return {.T = T,
          .P = P,
          .V = V,
          .Z = P * V / (parameters_->R * T),
          .ln_phi = ln_phi,
          .H_res = H_res,
          .S_res = S_res};
}

State Cubic::state(Temperature T, MolarVolume V) const {
  const auto& model = *parameters_;
  detail::positive(T, "T");
  detail::cubic::require_above_b(model, V);
  const Pressure P = detail::cubic::pressure_at(model, T, V);
  if (!detail::is_finite(P)) {
    throw NoSolution("T = " + detail::show(T) + " and V = " + detail::show(V) +
                     " give a pressure too large to calculate: check them and their units");
  }
  if (P < 0_Pa) detail::cubic::refuse_inside_loop(T, V, "the equation's pressure is negative");
  return detail::cubic::state_of_volume(model, T, P, V);
}

State Cubic::state(Pressure P, MolarVolume V) const {
  const auto& model = *parameters_;
  detail::positive(P, "P");
  detail::cubic::require_above_b(model, V);
  const auto excess = [&](double t) {
    return detail::cubic::pressure_at(model, t * units::kelvin, V) / P - 1;
  };
  // With no attraction T would be P(V - b)/R, and attraction can only raise it. Short strides up
  // from below there find the first crossing: a Soave alpha makes a second, far above it.
  const double stride = std::sqrt(2);
  for (double t = P * (V - model.b) / model.R / units::kelvin / stride; std::isnormal(t);
       t *= stride) {
    if (excess(t * stride) >= 0) {
      const Temperature T = detail::find_root(excess, t, t * stride, "T") * units::kelvin;
      return detail::cubic::state_of_volume(model, T, P, V);
    }
  }
  throw NoSolution("no temperature gives P = " + detail::show(P) + " at V = " + detail::show(V) +
                   " in this equation: check them and their units");
}

bool Cubic::has_dome() const { return parameters_->pure(); }

[[gnu::flatten]] std::optional<SaturatedStates> Cubic::saturated_states(
    const GivenState& at) const {
  const auto& model = *parameters_;
  const auto& one = model.species[0];
  if (!model.pure() || (at.T ? *at.T > one.critical_T : at.P.value() > one.critical_P)) return {};
  const Saturation line = at.T ? saturation(*at.T) : saturation(*at.P);
  const auto attraction = attraction_at(model, line.T);
  const auto isotherm = isotherm_at(model, attraction.a, model.b, line.T, line.P);
  const auto phase_at = [&](MolarVolume V, Phase phase) {
    State state{.T = line.T, .P = line.P, .V = V, .reason = RootReason::requested};
    detail::cubic::complete_state(state, model, attraction, isotherm,
                                  isotherm.B() * ((V - model.b) / model.b));
    state.phase = phase;
    return state;
  };
  return SaturatedStates{phase_at(line.V_liquid, Phase::liquid),
                         phase_at(line.V_vapor, Phase::vapor)};
}

std::vector<double> Cubic::ln_phi(const State& state) const {
  const auto& model = *parameters_;
  detail::positive(state.T, "T");
  detail::positive(state.P, "P");
  if (model.pure()) return {state.ln_phi};
  detail::cubic::require_above_b(model, state.V);
  const detail::cubic::Blend blend(model, model.y, state.T.value());
  const auto isotherm = isotherm_at(model, blend, state.T, state.P);
  std::vector<double> each(model.y.size());
  const double z = isotherm.B() * ((state.V - model.b) / model.b);
  ln_phi_of_each(model, blend, state.T, isotherm.departure(z), each);
  return each;
}

}  // namespace acentric
