#include "working/judge.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>

#include "acentric/detail/sheet/render.hpp"
#include "acentric/detail/solid.hpp"

namespace acentric::detail::problems {
namespace {

// An answer that is not listed is taken to rest on the volume, so that a new one is warned of.
bool rests_on_volume(std::string_view answer) {
  static constexpr auto others = std::to_array<std::string_view>(
      {"T",         "P",     "Tr",      "Pr",      "T2",          "P2",         "phase", "F",
       "superheat", "omega", "phi",     "f",       "ln",          "H",          "h",     "S",
       "s",         "U",     "u",       "G",       "dH",          "dS",         "dU",    "dh",
       "ds",        "du",    "Q",       "q",       "Cp",          "Cv",         "W",     "w",
       "power",     "heat",  "quality", "thermal", "coefficient", "isentropic", "mu"});
  return std::ranges::find(others, answer.substr(0, answer.find('_'))) == others.end();
}

bool asks_for_volume(const Working& work) {
  const auto asked = work.answers.asked();
  return asked.empty() || work.asks("V") || std::ranges::any_of(asked, rests_on_volume);
}

Warnings bearing_on_answers(const Working& work, Warnings warnings, bool volume_given) {
  if (volume_given && warnings.has(Warning::liquid_volume))
    warnings.add(Warning::sensitive_to_volume);
  if (volume_given || !asks_for_volume(work)) {
    warnings.remove(Warning::liquid_volume);
    warnings.remove(Warning::near_critical);
  }
  return warnings;
}

// Whatever has no rules of its own is judged as the reference equation is: by its phase alone.
RangeOfUse range_of(const Working& work, std::optional<Family> family = {}) {
  if (!work.givens.has_substance()) return {Fluid{}, family.value_or(Family::iapws95)};
  return {work.givens.mixture(), family.value_or(Family::iapws95)};
}

bool has_no_liquid(std::optional<Family> family) {
  return family == Family::ideal_gas || family == Family::virial || family == Family::virial3;
}

void explain_solid(Working& work, Temperature T, Pressure P) {
  const Fluid& fluid = work.givens.fluid();
  const SolidRegion solid(fluid);
  const SolidLines* lines = solid.lines();
  const Prose why =
      lines != nullptr && P.value() > lines->P_triple
          ? Prose("at {} it melts at {}", term("P", P),
                  term("T", Temperature::from_value(lines->melting_temperature(P.value()))))
          : Prose("its triple point is at {}", term("T", solid.triple_point().value()));
  work.warn(Warning::solid, {"At {} the stable phase of {} is the solid: {}. The result is for a "
                             "fluid that has not frozen.",
                             term("T", T), fluid.name, why});
}

void explain_other_phase(Working& work, const State& state) {
  const std::optional<Pressure> P_sat = range_of(work).vapor_pressure(state.T);
  const bool liquid = state.phase == Phase::liquid;
  if (!P_sat || liquid != (state.P < P_sat)) return;
  work.warn(Warning::metastable,
            {"At {} and {}, {} is a {}, since its vapour pressure is about {}. The result is for a "
             "metastable {}, which would {}.",
             term("T", state.T), term("P", state.P), work.givens.substance_name(),
             liquid ? "vapour" : "liquid", term("P", P_sat.value()), liquid ? "liquid" : "vapour",
             liquid ? "boil" : "condense"});
}

}  // namespace

State judged(Working& work, const Model& model, State state, bool volume_given) {
  if (work.as_release_1()) return state;
  if (state.warnings.has(Warning::phase_unavailable) && has_no_liquid(model.family())) {
    withhold(work, {std::string(name_of(Warning::phase_unavailable)),
                    "This method knows no liquid, so the working is for a vapour and does not "
                    "answer the problem. "
                    "For a liquid's fugacity use the method poynting, and for its volume rackett, "
                    "lee-kesler or pr."});
  }
  const RangeOfUse range = range_of(work, model.family());
  state.warnings = bearing_on_answers(work, range.reviewed(state),
                                      volume_given && state.phase != Phase::two_phase);
  // These are the departure from the ideal gas itself, however small that is.
  const bool generalized = model.equation() != nullptr && model.family() != Family::ideal_gas &&
                           model.family() != Family::bwr;
  if (generalized && range.is_quantum() && work.asks_any({"B", "C", "H_res", "S_res", "mu_JT"}))
    state.warnings.add(Warning::quantum_fluid);
  return state;
}

void warn_of(Working& work, const State& state) {
  if (state.warnings.has(Warning::solid)) explain_solid(work, state.T, state.P);
  if (state.warnings.has(Warning::metastable)) explain_other_phase(work, state);
  work.warn(state.warnings);
}

void state_expected_error(Working& work, const Model& model, const State& state) {
  if (!model.family() || !asks_for_volume(work) || work.givens.has_doubtful_constants) return;
  const std::optional<double> error = range_of(work, model.family()).expected_error(state);
  if (!error) return;
  work.answers.result().expected_error = error;
  work.explain({"At such states this method's volume is usually within {} % of the real one.",
                sheet::significant(100 * *error, *error < 0.095 ? 1 : 2)});
}

Prose comment_on_error_bands(std::span<const Result> results) {
  for (const Result& first : results) {
    for (const Result& second :
         results.subspan(static_cast<std::size_t>(&first - results.data()) + 1)) {
      if (!first.expected_error || !second.expected_error) continue;
      const double gap =
          std::abs(first.find("V")->values[0].value() / second.find("V")->values[0].value() - 1);
      if (gap <= *first.expected_error + *second.expected_error) continue;
      return {
          "Two of these volumes ({}; {}) differ by {} %, more than their expected errors add up "
          "to. Those errors are typical ones, not bounds, and at least one method exceeds its own "
          "here.",
          first.title, second.title, sheet::significant(100 * gap, 2)};
    }
  }
  return {};
}

std::optional<SaturatedStates> saturation_at(const EquationOfState& equation, const State& state) {
  constexpr double book_rounding = 1.5e-3;
  if (state.phase == Phase::supercritical || !equation.has_dome() || state.roots.Z().size() == 1)
    return {};
  try {
    auto both = equation.saturated_states({.T = state.T});
    return both && std::abs(state.P / both->vapor.P - 1.0) < book_rounding ? both : std::nullopt;
  } catch (const NoSolution&) {
    return {};  // The method's vapour pressure does not reach so low.
  }
}

void judge_saturation(Working& work, const Saturation& found) {
  const RangeOfUse range = range_of(work);
  State liquid{.T = found.T, .phase = Phase::liquid, .warnings = found.warnings};
  liquid.warnings.add(range.phase_doubts(found.T, {}, Phase::liquid));
  liquid.warnings = bearing_on_answers(work, range.reviewed(liquid), false);
  warn_of(work, liquid);
}

bool judge_presumed(Working& work, Temperature T, Pressure P, Phase phase) {
  const Warnings doubts = range_of(work).phase_doubts(T, P, phase);
  warn_of(work, {.T = T, .P = P, .phase = phase, .warnings = doubts});
  return doubts.empty();
}

void judge_corresponding_states(Working& work) {
  if (range_of(work).is_quantum()) work.warn(Warning::quantum_fluid);
}

void withhold(Working& work, Caveat reason) {
  work.answers.result().withheld = true;
  reason.on_handout = true;
  work.warn(std::move(reason));
}

void judge_slopes(Working& work, const Response& response) {
  if (response.kappa.value() >= 0) return;
  withhold(work,
           {"negative-kappa",
            "Here this method's volume grows with pressure, as no real fluid's does, so its slopes "
            "are no answer. Use another method, or measured values."});
}

}  // namespace acentric::detail::problems
