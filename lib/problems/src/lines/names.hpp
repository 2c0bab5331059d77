// What a problem itself offers to the instructor's formulas.
#pragma once

#include <span>

#include "acentric/detail/input/workbook.hpp"
#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

// A given, an answer, a constant or a step, in that order. `result` is null before the working.
std::optional<Entries> problem_value(const std::string& name, Givens& givens, const Result* result);

// "a.V" by `method` if part (a) has several, or "a.srk.V". Throws InputError.
Entries earlier_value(const std::string& name, std::span<const Result> earlier,
                      const std::string& method);

// "phi" for "phi_2"; any other name as it is.
std::string without_entry_number(const std::string& name);

}  // namespace acentric::detail::problems
