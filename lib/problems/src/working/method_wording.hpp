// How a statement names its methods.
#pragma once

#include <string>
#include <vector>

#include "acentric/detail/problems/method.hpp"

namespace acentric::detail::problems {

// "Use the Peng-Robinson equation."
std::string instruction_to_use(const std::vector<const Method*>& chosen);
// Whether the instructor's words already say "by Lee-Kesler", or the like, and mean no other
// method.
bool says_to_use(const Value& part, const Method& method);

}  // namespace acentric::detail::problems
