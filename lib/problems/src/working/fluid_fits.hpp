// The constants of a fluid that come as a set: `Cp`, `antoine` and `bwr`.
#pragma once

#include "acentric/detail/input/value.hpp"
#include "acentric/fluid.hpp"

namespace acentric::detail::problems {

using namespace input;

void read_fits(const Value& table, Fluid& fluid);
void write_fits(const Fluid& fluid, Value& table);

}  // namespace acentric::detail::problems
