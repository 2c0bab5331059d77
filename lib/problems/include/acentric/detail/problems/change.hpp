// Changing a problem's givens.
#pragma once

#include <optional>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::problems {

using namespace input;

// Whether two values say the same, however their quantities are spelled.
bool same_content(const Value& a, const Value& b);

bool is_of_formulas(const Value& part);

// The top-level keys, overridden by the part's own.
Value with_inherited(const Value& problem, const Value& part);

// Sets the value at a dotted path, and in each part that has its own; no value removes it.
void assign_everywhere(Value& problem, std::string_view path, const std::optional<Value>& value);

// Removes [[expect]] blocks, and parts marked only_as_given.
void drop_what_was_for_the_old_givens(Value& problem);

// Problem::change.
void apply_assignment(Value& problem, std::string_view assignment);

}  // namespace acentric::detail::problems
