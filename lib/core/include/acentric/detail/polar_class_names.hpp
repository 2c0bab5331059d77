#pragma once

#include <array>
#include <string_view>

namespace acentric::detail {

// As files spell them, in the order of PolarClass.
inline constexpr std::array<std::string_view, 8> polar_class_names{
    "nonpolar", "ketone", "acid", "halide", "alkanol", "methanol", "water", "other"};

}  // namespace acentric::detail
