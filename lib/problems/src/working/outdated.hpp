// What a change to a problem has left behind, found by comparing a part with how it was written.
#pragma once

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

// A warning for the key, or for each constant within it, that belongs to a fluid since replaced.
std::vector<Caveat> left_from_another_fluid(const Value& part, std::string_view key);
bool is_for_another_method(const Value& part, const Value& value);
// A warning for each of a table's title and statement that names what none of `parts` has any more.
std::vector<Caveat> outdated_wording(const Value& table, std::span<const Value> parts);

// The numbers in the instructor's words that are no longer their givens'.
std::vector<Caveat> outdated_numbers(const Value& words, std::span<const Value> parts);

}  // namespace acentric::detail::problems
