#include "acentric/lee_kesler.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/lee_kesler_fluid.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

double pitzer_blend(double simple, double reference, double omega) {
  namespace formula = detail::formula;
  return formula::pitzer_sum(
      simple, omega,
      formula::pitzer_deviation(simple, reference, formula::reference_fluid_omega()));
}

void require_subcritical(const std::string& name, double reduced, const char* remedy) {
  if (reduced >= 1) {
    throw NoSolution(name + " = " + detail::show(reduced) +
                     " is not below the critical point, where the vapour pressure ends: give a " +
                     remedy);
  }
}

double lee_kesler_saturation_Pr(double Tr, double omega) {
  detail::lee_kesler_limits().require_Tr(Tr);
  require_subcritical("Tr", Tr, "temperature below Tc");
  return detail::formula::lee_kesler_Pr_sat(Tr, omega);
}

double lee_kesler_saturation_Tr(double Pr, double omega) {
  require_subcritical("Pr", Pr, "pressure below Pc");
  const auto misfit = [&](double Tr) {
    return std::log(detail::formula::lee_kesler_Pr_sat(Tr, omega) / Pr);
  };
  return detail::find_root(misfit, detail::lee_kesler_limits().Tr_min, 1, "Tr");
}

}  // namespace

std::optional<LeeKeslerTerms> detail::lee_kesler_terms_on(double Tr, double Pr, Side side) {
  const auto simple = LeeKeslerFluid::simple().properties(Tr, Pr, side);
  const auto reference = LeeKeslerFluid::reference().properties(Tr, Pr, side);
  if (!simple || !reference) return {};
  const auto deviation = [&](double ReducedProperties::*X) {
    return formula::pitzer_deviation((*simple).*X, (*reference).*X,
                                     formula::reference_fluid_omega());
  };
  return LeeKeslerTerms{.Z0 = simple->Z,
                        .Z1 = deviation(&ReducedProperties::Z),
                        .H0 = simple->H,
                        .H1 = deviation(&ReducedProperties::H),
                        .S0 = simple->S,
                        .S1 = deviation(&ReducedProperties::S),
                        .ln_phi0 = simple->ln_phi,
                        .ln_phi1 = deviation(&ReducedProperties::ln_phi)};
}

LeeKeslerTerms lee_kesler_terms(double Tr, double Pr, PhaseChoice choice) {
  detail::positive(Pr, "Pr");
  detail::lee_kesler_limits().require_Tr(detail::positive(Tr, "Tr"));
  detail::lee_kesler_limits().require_Pr(Pr);
  detail::Side side = choice == PhaseChoice::liquid ? detail::Side::liquid : detail::Side::vapor;
  if (choice == PhaseChoice::stable || Tr >= 1) side = detail::stable_side(Tr, Pr, 0);
  if (const auto terms = detail::lee_kesler_terms_on(Tr, Pr, side)) return *terms;
  throw NoSolution("at Tr = " + detail::show(Tr) + " and Pr = " + detail::show(Pr) +
                   " one of the two Lee-Kesler fluids has no root for this phase: take the other "
                   "phase, or a state further from saturation");
}

Pressure lee_kesler_vapor_pressure(const Fluid& fluid, Temperature T) {
  detail::checked(fluid);
  const double Tr = detail::if_positive(T, "T") / detail::need(fluid, fluid.Tc, "Tc");
  const Pressure P = detail::need(fluid, fluid.Pc, "Pc") *
                     lee_kesler_saturation_Pr(Tr, detail::need(fluid, fluid.omega, "omega"));
  if (!detail::is_positive(P)) {
    throw NoSolution("the vapour pressure is too large or too small to hold: check Pc and omega");
  }
  return P;
}

Temperature lee_kesler_saturation_temperature(const Fluid& fluid, Pressure P) {
  const double Pr =
      detail::if_positive(P, "P") / detail::need(detail::checked(fluid), fluid.Pc, "Pc");
  return detail::need(fluid, fluid.Tc, "Tc") *
         lee_kesler_saturation_Tr(Pr, detail::need(fluid, fluid.omega, "omega"));
}

LeeKesler::LeeKesler(const Mixture& mixture, Parameters parameters, MolarEntropy R)
    : CorrespondingStates(mixture, detail::family_of(parameters), R, detail::lee_kesler_limits()),
      applied_omega_(parameters == Parameters::two ? 0 : omega_) {}

// Here and below, a simple fluid needs no root of the reference fluid.
std::optional<double> LeeKesler::Z_on_side(double Tr, double Pr, detail::Side side) const {
  const auto Z_of = [&](const detail::LeeKeslerFluid& fluid) {
    const auto rho = fluid.density(Tr, Pr, side);
    return rho ? std::optional(detail::formula::reduced_Z(Pr, 1 / *rho, Tr)) : std::nullopt;
  };
  const auto simple = Z_of(detail::LeeKeslerFluid::simple());
  if (!simple || applied_omega_ == 0) return simple;
  const auto reference = Z_of(detail::LeeKeslerFluid::reference());
  if (!reference) return {};
  return pitzer_blend(*simple, *reference, applied_omega_);
}

std::optional<detail::ReducedProperties> LeeKesler::on_side(double Tr, double Pr,
                                                            detail::Side side) const {
  if (applied_omega_ == 0) return detail::LeeKeslerFluid::simple().properties(Tr, Pr, side);
  const auto x = detail::lee_kesler_terms_on(Tr, Pr, side);
  if (!x) return {};
  const auto sum = [&](double X0, double X1) {
    return detail::formula::pitzer_sum(X0, applied_omega_, X1);
  };
  return detail::ReducedProperties{sum(x->Z0, x->Z1), sum(x->H0, x->H1), sum(x->S0, x->S1),
                                   sum(x->ln_phi0, x->ln_phi1)};
}

// A root of the blend needs a root of each fluid on the same branch. The inner ones can be paired
// only when the two fluids have equally many.
detail::Densities LeeKesler::other_roots(double Tr, double Pr, detail::Side side) const {
  if (Tr >= 1) return {};
  const auto simple = detail::LeeKeslerFluid::simple().isotherm(Tr).roots(Pr / Tr);
  if (simple.all.size() == 1) return {};
  const auto reference = applied_omega_ == 0
                             ? simple
                             : detail::LeeKeslerFluid::reference().isotherm(Tr).roots(Pr / Tr);
  detail::Densities others;
  const auto add = [&](double rho_simple, double rho_reference) {
    others.insert_in_order(Pr / Tr *
                           pitzer_blend(1 / rho_simple, 1 / rho_reference, applied_omega_));
  };
  const auto far_simple = simple.on(opposite(side)), far_reference = reference.on(opposite(side));
  if (far_simple && far_reference) add(*far_simple, *far_reference);
  if (simple.all.size() == reference.all.size() && simple.has_vapor == reference.has_vapor) {
    for (std::size_t i = simple.has_vapor ? 1 : 0; i + 1 < simple.all.size(); ++i) {
      add(simple.all[i], reference.all[i]);
    }
  }
  return others;
}

double LeeKesler::Z(Temperature T, Pressure P) const {
  detail::positive(P, "P");
  const double Tr = reduced(T), Pr = reduced(P);
  const double Z = Z_on_side(Tr, Pr, detail::stable_side(Tr, Pr, omega_)).value_or(0);
  if (!(Z > 0)) refuse_gap(Tr, Pr);
  return Z;
}

Saturation LeeKesler::saturation_at(double Tr, double Pr) const {
  if (!pure_) throw InputError("a mixture has no single vapour pressure: give one fluid");
  detail::lee_kesler_limits().require_Pr(Pr);
  const auto liquid = state_on_side(Tr, Pr, detail::Side::liquid);
  const auto vapor = state_on_side(Tr, Pr, detail::Side::vapor);
  if (!liquid || !vapor || !(liquid->V < vapor->V)) {
    throw NoSolution("at Tr = " + detail::show(Tr) + " and Pr = " + detail::show(Pr) +
                     " the two Lee-Kesler fluids do not both have a liquid and a vapour root: " +
                     (Tr > 0.9 ? "this near the critical point, use a cubic equation"
                               : "omega = " + detail::show(omega_) +
                                     " lies too far from theirs, so use a cubic equation"));
  }
  Saturation saturation{liquid->T, liquid->P, liquid->V, vapor->V, vapor->H_res - liquid->H_res};
  for (const Warnings& of_phase : {liquid->warnings, vapor->warnings}) {
    for (const Warning warning : of_phase.list()) {
      if (warning != Warning::on_saturation_line) saturation.warnings.add(warning);
    }
  }
  return saturation;
}

Saturation LeeKesler::saturation(Temperature T) const {
  const double Tr = reduced(T);
  Saturation saturation = saturation_at(Tr, lee_kesler_saturation_Pr(Tr, omega_));
  saturation.T = T;
  return saturation;
}

Saturation LeeKesler::saturation(Pressure P) const {
  const double Pr = reduced(P);
  Saturation saturation = saturation_at(lee_kesler_saturation_Tr(Pr, omega_), Pr);
  saturation.P = P;
  return saturation;
}

Response LeeKesler::response(const State& state) const {
  const double Tr = reduced(state.T), Pr = reduced(state.P);
  const auto response_of = [&](const detail::LeeKeslerFluid& fluid) {
    const auto rho = fluid.density(Tr, Pr, detail::side_of(state));
    if (!rho) refuse_gap(Tr, Pr);
    return fluid.response(Tr, Pr, *rho);
  };
  const auto simple = response_of(detail::LeeKeslerFluid::simple());
  return blended_response(
      state, simple,
      applied_omega_ == 0 ? simple : response_of(detail::LeeKeslerFluid::reference()),
      applied_omega_ / detail::formula::reference_fluid_omega());
}

}  // namespace acentric
