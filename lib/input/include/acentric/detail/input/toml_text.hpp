// Problem files as text, in and out.
#pragma once

#include <map>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::input {

// Undoes what a word processor does to TOML: curly quotes around a string, and typographic spaces
// and minus signs outside one. Refuses nesting past the limit, before a parser can recurse into it.
std::string straightened_toml(std::string_view text, const std::string& file_name);

// `text` is UTF-8.
Value read_toml(std::string_view text, const std::string& file_name);

// By key. Each stands beside its key the first time that it appears.
using Comments = std::map<std::string_view, std::string_view>;

std::string write_toml(const Value& table, Comments comments);

}  // namespace acentric::detail::input
