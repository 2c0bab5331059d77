// What the problems of phase change share.
#pragma once

#include <functional>
#include <optional>

#include "methods/steam/steam.hpp"

namespace acentric::detail::problems {

inline std::string_view usual_saturation_method(const Fluid& substance) {
  return is_water(substance) ? "iapws95" : "pr";
}

// With the critical point of the model, where the problem's own constants have moved that.
Fluid as_modelled(Fluid fluid, const Model& model);

// `state` is (T, P).
sheet::Figure pt_diagram(const Fluid& fluid, const Model& model,
                         std::optional<sheet::Point> state = {});

// Watson's rule through one known point, from T_low in K up to Tc.
sheet::Figure watson_diagram(const Fluid& fluid, double T_known, const Term& H_known, double T_low);

}  // namespace acentric::detail::problems
