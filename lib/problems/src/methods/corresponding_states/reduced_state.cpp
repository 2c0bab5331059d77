#include "methods/corresponding_states/reduced_state.hpp"

#include "acentric/detail/corresponding_states.hpp"
#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"

namespace acentric::detail::problems {
namespace {

Term work_reduced_variable(Working& work, const Symbol& symbol, const std::optional<Term>& given,
                           double solved, const Term& critical, Prose reason) {
  if (given) return work.step(symbol, formula::reduced(*given, critical), std::move(reason));
  return work.show(
      term(symbol, solved / critical.value()),
      {"$Z$ depends on the unknown {}, so that is found by trial: it is varied until $Z$ gives the "
       "stated volume. The working below, at the last trial, is the check.",
       Prose::symbol(symbol)});
}

void work_side_of_saturation(Working& work, const Conditions& at, const State& state,
                             const ReducedState& reduced) {
  if (reduced.Tr.value() >= 1) {
    work.say("$T_r$ is not below 1, so there is one fluid phase and no root to choose.");
    return;
  }
  const Term Pr_sat =
      work_Pr_sat(work, reduced.Tr, reduced.fluid.omega,
                  "Below the critical temperature the phase matters. Lee and Kesler's vapour "
                  "pressure decides it.");
  if (state.warnings.has(Warning::on_saturation_line)) {
    work.say({"$P_r$ equals it, so both phases can exist. The working is for the {}.",
              state.phase == Phase::liquid ? "liquid" : "vapour"});
    return;
  }
  const bool above = reduced.Pr.value() > Pr_sat.value();
  work.say({"$P_r$ is {} $P_r^sat$, so the stable phase is the {}.", above ? "above" : "below",
            above ? "liquid" : "vapour"});
  say_phase_asked_for(work, at, state);
}

}  // namespace

ScalingConstants work_scaling_constants(Working& work, bool needs_omega) {
  const std::size_t count = work.givens.mixture().size();
  const auto constant_of = [&](Constant which, std::size_t i) {
    const bool simple =
        which == Constant::omega && !needs_omega && !work.givens.mixture().fluid(i).omega;
    return simple ? Term::given("omega", 0) : work.givens.constant(which, i);
  };
  const auto average = [&](Constant which, const Symbol& symbol, Prose reason) {
    if (count == 1) return constant_of(which, 0);
    std::vector<Term> y, values;
    for (std::size_t i = 0; i < count; ++i) {
      y.push_back(work.givens.y(i));
      values.push_back(constant_of(which, i));
    }
    return work.step(symbol, formula::kay_average(y, values), std::move(reason));
  };
  return {average(Constant::Tc, "T_pc",
                  "Kay's rule treats the mixture as one fluid, whose pseudocritical constants are "
                  "mole-fraction averages."),
          average(Constant::Pc, "P_pc", {}), average(Constant::omega, "omega", {})};
}

Term work_Pr_sat(Working& work, const Term& Tr, const Term& omega, Prose reason) {
  const Term f0 = work.step("f^0", formula::lee_kesler_f0(Tr), std::move(reason));
  const Term f1 = work.step("f^1", formula::lee_kesler_f1(Tr));
  return work.step("P_r^sat", formula::lee_kesler_Pr_sat(f0, f1, omega));
}

ReducedState work_reduced_state(Working& work, const Conditions& at, const State& state,
                                bool needs_omega) {
  ReducedState reduced{.fluid = work_scaling_constants(work, needs_omega),
                       .Tr = {},
                       .Pr = {},
                       .side = side_of(state)};
  const Prose reason = "The state enters only through its reduced variables.";
  const auto work_Tr = [&](const std::optional<Term>& T, const Prose& why) {
    reduced.Tr = work_reduced_variable(work, "T_r", T, state.T.value(), reduced.fluid.Tc, why);
  };
  if (at.unknown != Unknown::T) work_Tr(at.T, reason);
  reduced.Pr = work_reduced_variable(
      work, "P_r", at.unknown == Unknown::P ? std::nullopt : std::optional(at.P), state.P.value(),
      reduced.fluid.Pc, at.unknown == Unknown::T ? reason : Prose{});
  if (at.unknown == Unknown::T) work_Tr({}, {});
  work.record("Tr", "reduced temperature", reduced.Tr);
  work.record("Pr", "reduced pressure", reduced.Pr);
  work_side_of_saturation(work, at, state, reduced);
  return reduced;
}

Term work_unknown_from_Z(Working& work, const Conditions& at, const Term& Z) {
  record_usual(work, Z);
  return unknown_from_Z(
      work, at, Z,
      at.unknown == Unknown::V
          ? Prose("The definition of $Z$ gives the volume.")
          : Prose("The definition of $Z$ gives the unknown, which agrees with the trial."));
}

void say_phase_asked_for(Working& work, const Conditions& at, const State& state) {
  if (!state.warnings.has(Warning::metastable)) return;
  work.say({"The {} the metastable {}, so the working is for that.",
            at.unknown == Unknown::V ? "problem asks for" : "stated volume is that of",
            state.phase == Phase::liquid ? "liquid" : "vapour"});
}

}  // namespace acentric::detail::problems
