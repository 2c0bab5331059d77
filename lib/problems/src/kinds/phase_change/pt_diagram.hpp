// The P-T diagram of a pure fluid.
#pragma once

#include <optional>

#include "acentric/detail/problems/method.hpp"

namespace acentric::detail::problems {

// `state` is (T, P).
Figure pt_diagram(const Fluid& fluid, const Model& model, std::optional<Point> state = {});

}  // namespace acentric::detail::problems
