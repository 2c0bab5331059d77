#pragma once

#include <string>
#include <string_view>

namespace acentric::detail::input {

// A quantity's text in ASCII: "−98,6 cm³·mol⁻¹" becomes "-98,6 cm^3 mol^-1". Refuses a text too
// long to be a quantity.
std::string without_typography(std::string_view text);

}  // namespace acentric::detail::input
