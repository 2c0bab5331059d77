// Givens that are formulas: T = "= a.T + [5 K]".
#pragma once

#include <vector>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::problems {

bool is_formula(const input::Value& given);
// Those of a part, its steps and its fluids, in the file's order; not those under [given].
std::vector<input::Value*> formula_givens_in(input::Value& part);
bool has_formula_givens(input::Value part);

}  // namespace acentric::detail::problems
