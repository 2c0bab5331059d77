// Slips in the constants that a problem gives for its fluid.
#pragma once

#include <string>
#include <vector>

#include "acentric/detail/problems/givens.hpp"

namespace acentric::detail::problems {

// Those far from the built-in fluid's, or else those that contradict each other.
std::vector<Caveat> doubts_of_constants(const Fluid& fluid);

// A sentence that names the units in which its Antoine constants would fit the fluid.
std::string antoine_advice(const Fluid& fluid);

}  // namespace acentric::detail::problems
