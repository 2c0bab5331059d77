// The instructor's closing sentence, with the answers in it.
#pragma once

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

// Its placeholders are givens, or answers: {V}, {b.V}, {srk.V}, {b.srk.V}.
// `table` is the problem, or the part that has the letter `part`.
void add_conclusion(Solution& solution, const Value& table, std::string_view part = {});

}  // namespace acentric::detail::problems
