#pragma once

#include <string>
#include <string_view>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::input {

// Replaces `{T}`, `{fluid}` and `{component.1.y}` by the problem's values as typed. `{{` and `}}`
// are braces, and so is a brace around anything but a name. A name that the problem lacks throws
// InputError, and so do more than 1000 placeholders or 1 MB of values.
std::string fill_placeholders(std::string_view text, const Value& problem);

// The same for one text that is filled piece by piece, within the same limits.
struct PlaceholderUse {
  std::size_t count = 0, bytes = 0;
};
std::string fill_placeholders(std::string_view text, const Value& problem, PlaceholderUse& used);

// The value at "T", "fluid.Tc", "component.1.y" or "part.b.P"; null if there is none.
const Value* find_dotted(const Value& problem, std::string_view path);

// A value as a placeholder gives it: a table by its name, and a list as "a, b and c".
std::string in_words(const Value& value);

}  // namespace acentric::detail::input
