#pragma once

#include "acentric/detail/problems/working.hpp"
#include "acentric/detail/sheet/trials.hpp"

namespace acentric::detail::problems {

// Writes nothing, and returns false, if the trials do not reach the answer.
inline bool work_trials(Working& work, const Term& answer, const Term& goal,
                        const sheet::TrialRow& row_at) {
  std::optional<sheet::Trials> trials = sheet::secant_trials(answer, goal, row_at);
  if (!trials) return false;
  work.explain(std::move(trials->method.text));
  work.add_block(std::move(trials->formula));
  work.table(std::move(trials->table));
  return true;
}

}  // namespace acentric::detail::problems
