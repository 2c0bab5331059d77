// The trials by which a student would reach a state.
#include <cmath>

#include "states/state_steps.hpp"
#include "working/trials.hpp"

namespace acentric::detail::problems {
namespace {

// In the phase of the one that was found.
std::optional<FullState> trial_state(const RealFluid& fluid, const FullState& found,
                                     const Known& varied, Property held) {
  const bool metastable = found.warnings.has(Warning::metastable),
             liquid = found.phase == Phase::liquid;
  const PhaseChoice choice = !metastable ? PhaseChoice::stable
                             : liquid    ? PhaseChoice::liquid
                                         : PhaseChoice::vapor;
  try {
    for (const FullState& state :
         fluid.states(given_state(varied, {held, value_of(found, held)}, choice))) {
      if (state.quality.has_value() == found.quality.has_value() &&
          (state.phase == Phase::liquid) == liquid)
        return state;
    }
  } catch (const Error&) {
    // A round value may lie outside the method's range, where the answer does not.
  }
  return {};
}

}  // namespace

bool work_state_trials(Working& work, const StateSteps& steps, const FullState& found,
                       Property varied, Property held, const Target& matched) {
  const Property X = matched.property;
  const FullState& base = matched.from != nullptr ? matched.from->found : steps.fluid().datum();
  const Symbol letter(key_of(X).symbol),
      sought = matched.from != nullptr ? "Delta " + letter : letter;
  const auto row_at = [&](double at) {
    std::vector<Term> row;
    const std::optional<FullState> trial = trial_state(steps.fluid(), found, {varied, at}, held);
    if (!trial) return row;
    const FullState& state = *trial;
    const auto add = [&](Property like, const Symbol& symbol, double value) {
      const bool round_off = is_energy(like) && std::abs(value) < 1e-7;
      row.push_back(steps.named(like, symbol, round_off ? 0 : value));
    };
    for (const Property shown :
         {varied == Property::T ? Property::P : Property::T, Property::quality}) {
      if (shown != held && !std::isnan(value_of(state, shown)))
        add(shown, Symbol(key_of(shown).symbol), value_of(state, shown));
    }
    const double change = value_of(state, X) - value_of(base, X);
    if (is_energy(X) && !steps.per_mass() && !steps.is_ideal()) {
      const double residual = residual_of(state, X, steps.fluid().R());
      add(X, "Delta " + letter + "^ig",
          change - residual + residual_of(base, X, steps.fluid().R()));
      add(X, letter + "_res", residual);
    }
    add(X, sought, matched.from != nullptr ? change : value_of(state, X));
    return row;
  };
  const Term goal =
      matched.value.value() == 0
          ? Term(0)
          : matched.value.renamed(indexed(steps.named(X, sought, 0).symbol(), "goal"));
  return work_trials(work,
                     steps.named(varied, Symbol(key_of(varied).symbol), value_of(found, varied)),
                     goal, row_at);
}

}  // namespace acentric::detail::problems
