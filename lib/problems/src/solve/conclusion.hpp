// The instructor's closing sentence, with the answers in it.
#pragma once

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

// Its placeholders are givens, or answers: {V}, {b.V}, {srk.V}, {b.srk.V}.
void add_conclusion(Solution& solution);

}  // namespace acentric::detail::problems
