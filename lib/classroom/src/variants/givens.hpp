// A problem's givens as its file has them, and as its wording repeats them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/value.hpp"

namespace acentric::detail::classroom {

struct WrittenGiven {
  std::string path{};  // "T", "component.1.y", "part.2.P"
  std::string text{};
  std::optional<input::TypedQuantity> quantity{};
};

// Every number and word in a table, but for the wording and what concerns marking and drawing.
std::vector<WrittenGiven> written_givens(const input::Value& table);

// The top table and then each part, with the prefix of its paths: "", "part.1.", ...
std::vector<std::pair<std::string, input::Value*>> tables_of(input::Value& problem);

std::optional<input::TypedQuantity> try_quantity(std::string_view text);

// Where a title or a statement spells out the original value of a varied key, puts a placeholder
// in its place and returns a note of it. Throws InputError if the words could mean another given.
std::vector<std::string> replace_stale_wording(input::Value& problem,
                                               const std::vector<std::string>& varied_paths);

}  // namespace acentric::detail::classroom
