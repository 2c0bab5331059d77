// The single words that name units.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/input/quantity.hpp"

namespace acentric::detail::input {

inline constexpr double standard_gravity = 9.80665;

// Spelled exactly so.
std::optional<TypedUnit> unit_spelled(std::string_view word);
// Also in another letter case, where that leaves no doubt, and as "barg" or "psia". Throws
// InputError for a word that means different units to different people.
std::optional<TypedUnit> unit_named(std::string_view word);
// Every spelling, each unit's usual one first.
const std::vector<std::string>& unit_spellings();
// "K, degC, degF or degR"
std::string usual_units_of(const sheet::Dimension& dimension);

}  // namespace acentric::detail::input
