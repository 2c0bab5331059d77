// What the method iapws95 and the steam tables share.
#pragma once

#include <array>

#include "acentric/detail/problems/method.hpp"
#include "acentric/iapws95.hpp"

namespace acentric::detail::problems {

// Ordinary water, which alone has steam tables.
inline bool is_water(const Fluid& substance) { return substance.cas == fluid("water").cas; }
inline std::string_view usual_saturation_method(const Fluid& substance) {
  return is_water(substance) ? "iapws95" : "pr";
}
// Throws InputError for anything but pure water.
void require_water(const Mixture& substance);

// V, U, H and S per mass; `subscript` is "_liquid", "_vapor" or empty.
std::array<Term, 4> steam_terms(const Steam& steam, const std::string& subscript = {});

inline Prose steam_reference_state() {
  return "$u$ and $s$ are zero for the liquid at the triple point.";
}

}  // namespace acentric::detail::problems
