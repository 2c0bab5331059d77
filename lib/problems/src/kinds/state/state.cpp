// Any two of T, P and V give the third: by moles, by mass, or for the contents of a vessel.
#include <fmt/format.h>

#include <cmath>

#include "acentric/detail/problems/kind.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "kinds/state/contents.hpp"
#include "working/judge.hpp"

namespace acentric::detail::problems {
namespace {

void require_state_method(Givens& givens, const Method& method, const Conditions& at) {
  if (!method.gives(offers::states)) {
    givens.refuse(method_key,
                  fmt::format("{} gives no single-phase state: use it with kind = \"saturation\"",
                              method.name));
  }
  if (!method.gives(offers::mixtures) && givens.has_substance() && givens.mixture().size() > 1) {
    givens.refuse(
        method_key,
        fmt::format("{} is for pure fluids: for a mixture use, say, pr or virial", method.name));
  }
  if (!method.gives(offers::liquid_from_T) && !at.has_pressure) {
    givens.refuse(
        key::T, fmt::format("{} needs two of T, P and V, and the problem gives only T: add P or V",
                            method.name));
  }
}

Conditions read_conditions(Givens& givens, const std::optional<Term>& T,
                           const std::optional<Term>& P, const Contents& contents) {
  const bool has_V = contents.fixes_volume();
  if (T && P && has_V) {
    givens.refuse(key::P,
                  "T, P and the volume are all given, which leaves nothing to find: leave one "
                  "out (on the command line, --set P= removes P)");
  }
  if (!T && !(P && has_V)) {
    givens.refuse(key::T,
                  "the problem needs two of T, P and V (or a vessel's volume with its amount "
                  "or mass): add, say, T = \"300 K\"");
  }
  Conditions at{.unknown = !T      ? Unknown::T
                           : has_V ? Unknown::P
                                   : Unknown::V,
                .T = T.value_or(Term{}),
                .P = P.value_or(Term{}),
                .has_pressure = P || has_V};
  // With the volume given there is no root to choose.
  if (at.unknown != Unknown::V) return at;
  const std::string phase = givens.choice(key::phase, {"stable", "vapor", "liquid", "gas"});
  if (phase != "stable") at.phase = phase == "liquid" ? PhaseChoice::liquid : PhaseChoice::vapor;
  return at;
}

Prose state_opening(Givens& givens, const Conditions& at, const Contents& contents) {
  std::vector<Prose> known;
  for (const AnyKey& given : {AnyKey(key::T), AnyKey(key::P)}) {
    if (const Value* typed = givens.raw(given.name)) known.push_back(Prose::of(typed->text));
  }
  const char* phase = !at.has_pressure                  ? " as saturated liquid"
                      : at.phase == PhaseChoice::stable ? ""
                      : at.phase == PhaseChoice::vapor  ? " as a vapour"
                                                        : " as a liquid";
  return {"{}{} at {}.", contents.description(givens.substance_name()), phase, listed(known)};
}

// Records a property that the method did not work, and shows its value if it is asked for.
void supply_property(Working& work, const Term& value) {
  const std::string name = sheet::plain_symbol(value.symbol());
  if (work.recorded(name) != nullptr) return;
  record_usual(work, value);
  if (!work.asks(name)) return;
  work.show(value, {"The {} follows by differentiating the equation of state at this point.",
                    work.recorded(name)->meaning});
}

void supply_from_equation(Working& work, const EquationOfState& equation, const State& state) {
  if (work.recorded("phi") == nullptr) {
    const std::vector<double> ln_phi = equation.ln_phi(state);
    std::vector<Term> phi;
    for (const double logarithm : ln_phi) {
      const Symbol symbol = of_components("phi", {phi.size()}, ln_phi.size());
      // At enormous pressures phi can overflow where the volume is still sound.
      if (std::isfinite(std::exp(logarithm))) phi.push_back(term(symbol, std::exp(logarithm)));
    }
    if (phi.size() == ln_phi.size()) work.record("phi", "fugacity coefficient", std::move(phi));
  }
  supply_property(work, term("H_res", state.H_res));
  supply_property(work, term("S_res", state.S_res));
  try {
    const Response response = sound_response(work, equation, state);
    if (!std::isfinite(response.beta.value() + response.kappa.value() + response.Cp_res.value()))
      return;
    supply_property(work, term("beta", response.beta));
    supply_property(work, term("kappa", response.kappa));
    supply_property(work, term("Cv_res", response.Cv_res));
    supply_property(work, term("Cp_res", response.Cp_res));
  } catch (const NoSolution&) {
    // They diverge at the critical point, where the other answers still stand.
    if (work.asks_any({"beta", "kappa", "Cv_res", "Cp_res"})) throw;
  }
}

void work_state_method(Working& work, const Method& method, const Conditions& at,
                       Contents& contents) {
  work.begin_result(method.name);
  if (at.unknown != Unknown::T) record_usual(work, at.T);
  if (at.unknown != Unknown::P && at.has_pressure) record_usual(work, at.P);
  if (at.unknown != Unknown::V) record_usual(work, at.V);
  const Model& model = work.build_model(method);
  const State state = judged(work, model, model.state(at.quantities(), at.phase));
  const Term found = record_usual(work, model.work_state(work, at, state).renamed(at.sought()));
  if (at.has_pressure && work.recorded("Z") == nullptr) record_usual(work, term("Z", state.Z));
  work.answers.result().phase = name_of(state.phase);
  work.answers.result().roots.assign(state.roots.Z().begin(), state.roots.Z().end());
  if (model.equation() != nullptr) supply_from_equation(work, *model.equation(), state);
  contents.work_from(at.unknown == Unknown::V ? found : at.V);
  state_expected_error(work, model, state);
  warn_of(work, state);
  work.end_result();
}

void work_state_problem(Working& work) {
  const std::optional<Term> T = work.givens.find(key::T), P = work.givens.find(key::P);
  Contents contents(work);
  Conditions at = read_conditions(work.givens, T, P, contents);
  const auto& chosen = work.givens.methods();
  for (const Method* method : chosen) require_state_method(work.givens, *method, at);

  std::vector<std::string> asked = contents.unknowns();
  if (asked.empty()) asked = {at.sought()};
  work.answers.ask_by_default(asked);
  if (!at.has_pressure) work.givens.presume("Take the liquid as saturated.");
  work.givens.state_problem(state_opening(work.givens, at, contents));
  if (at.unknown != Unknown::V) at.V = contents.molar_volume();
  for (const Method* method : chosen) {
    try {
      work_state_method(work, *method, at, contents);
    } catch (const NoSolution& error) {
      if (chosen.size() == 1) throw;
      throw NoSolution(fmt::format("method {}: {}", method->name, error.what()));
    }
  }
}

}  // namespace

Kind state_kind() {
  return {.name = "state",
          .summary = "any two of T, P and V give the third, with Z, phi and residual properties",
          .title = "State of a fluid",
          .keys = {key::T, key::P, key::V, key::density, key::volume, key::amount, key::mass,
                   key::phase},
          .uses = ModelUse::states,
          .work = work_state_problem};
}

}  // namespace acentric::detail::problems
