// The title of a problem that has none of its own.
#pragma once

#include <string>

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

// "Molar volume of n-butane by the Peng-Robinson equation". It rests on the question alone, and on
// no answer. What the parts do not share is left out.
std::string usual_title(const Solution& solution);

}  // namespace acentric::detail::problems
