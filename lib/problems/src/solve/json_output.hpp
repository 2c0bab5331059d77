#pragma once

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

std::string solution_json(const Solution& solution, const RenderOptions& options);

}  // namespace acentric::detail::problems
