// Problem files as text, in and out.
#pragma once

#include <map>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::input {

// `text` is UTF-8.
Value read_toml(std::string_view text, const std::string& file_name);

// By key. Each stands beside its key the first time that it appears.
using Comments = std::map<std::string_view, std::string_view>;

std::string write_toml(const Value& table, Comments comments);

}  // namespace acentric::detail::input
