// What the problems of phase change share.
#pragma once

#include "methods/steam/steam.hpp"

namespace acentric::detail::problems {

inline std::string_view usual_saturation_method(const Fluid& substance) {
  return is_water(substance) ? "iapws95" : "pr";
}

// `state` is (T, P).
Figure pt_diagram(const Fluid& fluid, const Model& model, std::optional<Point> state = {});

}  // namespace acentric::detail::problems
