// From every line of a solution to what a good student would write.
#pragma once

#include "acentric/detail/problems/working.hpp"

namespace acentric::detail::problems {

// Fills the sheet's `usual`, and marks the constants that only the full working has.
void add_usual_working(sheet::Sheet& sheet, const Showings& showings);

}  // namespace acentric::detail::problems
