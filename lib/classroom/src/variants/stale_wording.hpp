#pragma once

#include <string>
#include <vector>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::classroom {

// Where a title or a statement spells out the original value of a varied key, puts a placeholder
// in its place and returns a note of it. Throws InputError if the words could mean another given.
std::vector<std::string> replace_stale_wording(input::Value& problem,
                                               const std::vector<std::string>& varied_paths);

}  // namespace acentric::detail::classroom
