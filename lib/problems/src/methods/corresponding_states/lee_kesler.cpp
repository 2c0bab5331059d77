#include <algorithm>
#include <array>

#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/input/words.hpp"
#include "methods/corresponding_states/figures.hpp"
#include "methods/corresponding_states/lee_kesler_steps.hpp"

namespace acentric::detail::problems {
namespace {

using LeeKeslerWhich = LeeKeslerSteps::Which;

struct SolvedFluid {
  LeeKeslerSteps steps;
  LeeKeslerSteps::Root root;

  SolvedFluid(Working& work, LeeKeslerWhich which, const ReducedState& at)
      : steps(work, which, at.Tr), root(steps.work_root(at.Pr, at.side)) {}
};

void say_lee_kesler_roots(Working& work, const State& state) {
  if (state.roots.Z().size() < 2) return;
  std::vector<Prose> roots;
  for (const double Z : state.roots.Z()) roots.push_back(Prose::of(Z));
  work.say(
      {"Taken over all the roots, the correlation has $Z$ = {} here. Only the outer two can be "
       "phases, and the {} is the one for this problem.",
       listed(roots), state.phase == Phase::liquid ? "liquid" : "vapour"});
}

void work_lee_kesler_residuals(Working& work, const ReducedState& at, SolvedFluid& simple,
                               std::optional<SolvedFluid>& reference) {
  const auto blend = [&](auto step, const Symbol& deviation, Prose reason) {
    Term X0 = (simple.steps.*step)(simple.root, std::move(reason));
    if (!reference) return X0;
    const Term X1 =
        work_deviation(work, deviation, X0, (reference->steps.*step)(reference->root, {}));
    return formula::pitzer_sum(X0, at.fluid.omega, X1);
  };
  if (work.asks("H_res")) {
    work_H_res(work,
               blend(&LeeKeslerSteps::work_H, "H^1",
                     "$H$ stands for the reduced residual enthalpy, $H_res$/($R$ $T_c$)."),
               at.fluid.Tc);
  }
  if (work.asks("S_res")) {
    work_S_res(work, blend(&LeeKeslerSteps::work_S, "S^1",
                           "$S$ stands for the reduced residual entropy, $S_res$/$R$."));
  }
  if (work.asks("phi")) {
    const Term ln_phi = blend(&LeeKeslerSteps::work_ln_phi, "ln phi^1",
                              "The fugacity coefficient follows the same rule in its logarithm.");
    phi_from_logarithm(work, {work.step("ln phi", ln_phi)});
  }
}

struct LeeKeslerModel : LeeKeslerModelOf<LeeKesler> {
  using LeeKeslerModelOf::LeeKeslerModelOf;
  Term work_state(Working& work, const Conditions& at, const State& state) const override;
  WorkedSaturation work_saturation(Working& work, const std::optional<Term>& T,
                                   const std::optional<Term>& P,
                                   const Saturation& solved) const override;
};

Term LeeKeslerModel::work_state(Working& work, const Conditions& at, const State& state) const {
  const bool three = parameters_ == LeeKesler::Parameters::three;
  work.say(
      three
          ? Prose(
                "By three-parameter corresponding states, nonpolar and slightly polar fluids "
                "have $Z$ = $Z^0$ + $omega$ $Z^1$, where $Z^0$ and $Z^1$ depend only on $T_r$ and "
                "$P_r$. Lee and Kesler obtain both, for gas and liquid, from a simple fluid "
                "and a reference fluid.")
          : Prose("By two-parameter corresponding states, all fluids have the same $Z$ at the "
                  "same $T_r$ and $P_r$: the $Z^0$ of Lee and Kesler's simple fluid. That is "
                  "close only for small, round molecules."));
  const ReducedState reduced = work_reduced_state(work, at, state, three);
  // A fluid with omega = 0 does without the reference fluid where that has no root.
  const bool both = three && LeeKeslerFluid::reference().density(reduced.Tr.value(),
                                                                 reduced.Pr.value(), reduced.side);
  show_lee_kesler_equation(work, both);

  SolvedFluid simple(work, LeeKeslerWhich::simple, reduced);
  work.record("Z0", "compressibility factor of the simple fluid", simple.root.Z);
  std::optional<SolvedFluid> reference;
  Term Z = simple.root.Z;
  if (both) {
    reference.emplace(work, LeeKeslerWhich::reference, reduced);
    const Term Z1 =
        work_deviation(work, "Z^1", Z, reference->root.Z,
                       "$Z$ is taken as a straight line in $omega$ through the two fluids.");
    work.record("Z1", "deviation term", Z1);
    Z = formula::pitzer_sum(Z, reduced.fluid.omega, Z1);
  }
  Z = work.step("Z", Z);
  say_lee_kesler_roots(work, state);
  Term unknown = work_unknown_from_Z(work, at, Z);
  work_lee_kesler_residuals(work, reduced, simple, reference);
  work.figure([&] {
    return lee_kesler_isotherm_figure({reduced.Pr.value(), state.Z}, reduced.Tr.value(),
                                      reduced.fluid.omega.value(), parameters_);
  });
  return unknown;
}

WorkedSaturation LeeKeslerModel::work_saturation(Working& work, const std::optional<Term>& T,
                                                 const std::optional<Term>& P,
                                                 const Saturation& solved) const {
  const Term R = work.givens.R();
  work.say(
      "Lee and Kesler give the vapour pressure of a nonpolar fluid from $T_c$, $P_c$ and "
      "$omega$. Their equation of state then gives both phases at that pressure.");
  const ScalingConstants fluid = work_scaling_constants(work, true);
  WorkedSaturation worked{.T = T ? *T
                                 : work.show(term("T", solved.T),
                                             "The temperature is found by trial, so that the "
                                             "vapour pressure below is the one given.")};
  const Term Tr = work.step("T_r", formula::reduced(worked.T, fluid.Tc));
  const Term Pr = work_Pr_sat(work, Tr, fluid.omega, {});
  const Term P_sat = work.step("P", Pr * fluid.Pc);
  worked.P = P.value_or(P_sat);
  worked.V_liquid = term("V_liquid", solved.V_liquid);
  worked.V_vapor = term("V_vapor", solved.V_vapor);
  worked.H_vap = term("Delta H_vap", solved.H_vap);
  const bool asks_heat = work.asks("H_vap") || work.asks("h_vap");
  if (!asks_heat &&
      !work.asks_any({"V_liquid", "V_vapor", "V", "v_liquid", "v_vapor", "v", "quality"})) {
    work.warn(solved.warnings);
    return worked;
  }

  const auto has_root = [&](Side side) {
    return LeeKeslerFluid::reference().density(Tr.value(), Pr.value(), side);
  };
  const bool both = has_root(Side::liquid) && has_root(Side::vapor);
  show_lee_kesler_equation(work, both);
  // For each fluid: Z and H of the liquid, then of the vapour.
  std::vector<std::array<Term, 4>> X;
  for (const LeeKeslerWhich which : {LeeKeslerWhich::simple, LeeKeslerWhich::reference}) {
    if (which == LeeKeslerWhich::reference && !both) break;
    LeeKeslerSteps steps(work, which, Tr);
    auto liquid = steps.work_root(Pr, Side::liquid, "l"),
         vapor = steps.work_root(Pr, Side::vapor, "v");
    X.push_back({liquid.Z, vapor.Z});
    if (asks_heat) {
      X.back()[2] = steps.work_H(
          liquid, "$H$ stands for the reduced residual enthalpy, $H_res$/($R$ $T_c$).");
      X.back()[3] = steps.work_H(vapor);
    }
  }
  const auto blend = [&](std::size_t i, const Symbol& symbol, Prose reason) {
    if (!both) return work.step(symbol, X[0].at(i));
    const Term X1 = work_deviation(work, symbol + "^1", X[0].at(i), X[1].at(i), std::move(reason));
    return work.step(symbol, formula::pitzer_sum(X[0].at(i), fluid.omega, X1));
  };
  const auto volume = [&](const Symbol& symbol, const Term& Z) {
    return work.step(
        symbol, formula::volume_from_Z(Z, R, worked.T, P_sat).shown_as(dimension<MolarVolume>));
  };
  worked.V_liquid = volume(
      "V_liquid",
      blend(0, "Z_l", "Each phase lies on a straight line in $omega$ through the two fluids."));
  worked.V_vapor = volume("V_vapor", blend(1, "Z_v", {}));
  if (asks_heat) {
    const Term H_liquid = blend(2, "H_l",
                                "The ideal-gas enthalpy is the same in both phases, so the "
                                "residual ones give the latent heat.");
    const Term H_vapor = blend(3, "H_v", {});
    worked.H_vap = work.step(
        "Delta H_vap", (R * fluid.Tc * (H_vapor - H_liquid)).shown_as(dimension<MolarEnergy>));
  }
  work.warn(solved.warnings);
  return worked;
}

}  // namespace

Method lee_kesler_method() {
  return {.name = "lee-kesler",
          .title = "Lee-Kesler correlation",
          .summary = "Z = Z0 + omega Z1 from its equation; nonpolar gases and liquids",
          .chapter = "book_lee_kesler",
          .offers = offers::equation_of_state | offers::vapor_and_liquid | offers::mixtures,
          .known_as = {"corresponding states", "kay's"},
          .keys = {key::parameters},
          .build = builder<LeeKeslerModel>()};
}

}  // namespace acentric::detail::problems
