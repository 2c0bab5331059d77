// A table of trials, as a student would make it: two round values near the answer, and then the
// secant method. Each row follows from the formula that is printed above the table.
#pragma once

#include <functional>

#include "acentric/detail/sheet/sheet.hpp"

namespace acentric::detail::sheet {

// What one trial gives, ending with the value that must meet the goal. Empty where there is none.
using TrialRow = std::function<std::vector<Term>(double)>;

struct Trials {
  Paragraph method;
  Equation formula;
  Table table;
};

// `answer` is named, and known already. Absent if no trials nearby reach it.
std::optional<Trials> secant_trials(const Term& answer, const Term& goal, const TrialRow& row_at);

}  // namespace acentric::detail::sheet
