// A table of trials: two round values near the answer, then straight lines through the last two.
#include <cmath>

#include "states/state_steps.hpp"

namespace acentric::detail::problems {
namespace {

struct Trial {
  double at = 0;
  FullState state{};
};

class TrialSearch {
 public:
  TrialSearch(const RealFluid& fluid, const FullState& found, Property varied, Property held,
              Property matched)
      : fluid_(fluid),
        found_(found),
        varied_(varied),
        held_{held, value_of(found, held)},
        matched_(matched) {}

  std::vector<Trial> run() const {
    std::vector<Trial> trials = first_two();
    const double answer = value_of(found_, varied_);
    const auto excess = [&](const Trial& trial) {
      return value_of(trial.state, matched_) - value_of(found_, matched_);
    };
    constexpr std::size_t most_trials = 8;
    while (!trials.empty() && trials.size() < most_trials) {
      const Trial &last = trials.back(), &before = trials[trials.size() - 2];
      const double next =
          last.at - excess(last) * (last.at - before.at) / (excess(last) - excess(before));
      if (std::abs(next / answer - 1) < 1e-5) return trials;
      const std::optional<Trial> trial = tried(next);
      if (!trial) break;
      trials.push_back(*trial);
    }
    return {};
  }

 private:
  std::optional<Trial> tried(double at) const {
    const bool metastable = found_.warnings.has(Warning::metastable),
               liquid = found_.phase == Phase::liquid;
    try {
      for (const FullState& state : fluid_.states(given_state({varied_, at}, held_,
                                                              !metastable ? PhaseChoice::stable
                                                              : liquid    ? PhaseChoice::liquid
                                                                          : PhaseChoice::vapor))) {
        if (state.quality.has_value() == found_.quality.has_value() &&
            (state.phase == Phase::liquid) == liquid)
          return Trial{at, state};
      }
    } catch (const Error&) {
      // A round value may lie outside the method's range, where the answer does not.
    }
    return {};
  }

  std::vector<Trial> first_two() const {
    const double answer = value_of(found_, varied_);
    for (int finer = 1; finer <= 4; ++finer) {
      const double stride = std::pow(10, std::floor(std::log10(answer)) - finer),
                   below = std::floor(answer / stride);
      for (const double start : {below, below + 1, below - 1}) {
        const auto first = tried(start * stride), second = tried((start + 1) * stride);
        if (first && second) return {*first, *second};
      }
    }
    return {};
  }

  const RealFluid& fluid_;
  const FullState& found_;
  Property varied_;
  Known held_;
  Property matched_;
};

}  // namespace

std::optional<Table> table_of_trials(const StateSteps& steps, const FullState& found,
                                     Property varied, Property held, const Target& matched) {
  const Property X = matched.property;
  const std::vector<Trial> trials = TrialSearch(steps.fluid(), found, varied, held, X).run();
  if (trials.empty()) return {};
  const FullState& base = matched.from != nullptr ? matched.from->found : steps.fluid().datum();
  const Symbol letter(key_of(X).symbol);
  Table table{.caption =
                  "After the first two, each trial is read from the straight line through the two "
                  "before it.",
              .headings = {"Trial"},
              .extra_digits = 2};
  for (const auto& [at, state] : trials) {
    std::vector<Term> row;
    const auto add = [&](Property like, const Symbol& symbol, double value) {
      const bool round_off = is_energy(like) && std::abs(value) < 1e-7;
      row.push_back(steps.named(like, symbol, round_off ? 0 : value));
    };
    for (const Property shown :
         {varied, varied == Property::T ? Property::P : Property::T, Property::quality}) {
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
    add(X, matched.from != nullptr ? "Delta " + letter : letter,
        matched.from != nullptr ? change : value_of(state, X));
    add_trial(table);
    for (const Term& cell : row) {
      table.rows.back().push_back({cell});
      if (table.rows.size() == 1) table.headings.push_back(Prose::symbol(cell.symbol()));
    }
  }
  return table;
}

}  // namespace acentric::detail::problems
