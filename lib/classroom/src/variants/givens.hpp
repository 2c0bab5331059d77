// A problem's givens as its file has them.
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

std::optional<input::TypedQuantity> try_quantity(std::string_view text);

}  // namespace acentric::detail::classroom
