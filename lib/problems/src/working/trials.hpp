// A table of trials, as a student would make it: two round values near the answer, and then the
// secant method. Each row follows from the formula that is printed above the table.
#pragma once

#include "acentric/detail/problems/working.hpp"

namespace acentric::detail::problems {

// What one trial gives, ending with the value that must meet the goal. Empty where there is none.
using TrialRow = std::function<std::vector<Term>(double)>;

// `answer` is known already, and positive. Writes nothing, and returns false, if the trials do not
// reach it.
bool work_trials(Working& work, const Term& answer, const Term& goal, const TrialRow& row_at);

}  // namespace acentric::detail::problems
