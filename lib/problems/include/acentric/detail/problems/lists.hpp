// Searching and converting short lists.
#pragma once

#include <algorithm>
#include <functional>
#include <iterator>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::problems {

bool contains(const auto& items, const auto& wanted) {
  return std::find(std::begin(items), std::end(items), wanted) != std::end(items);
}

// The first item whose `name` it is, or null.
auto* find_named(auto&& items, std::string_view name) {
  const auto found = std::ranges::find_if(items, [&](auto& item) { return item.name == name; });
  return found == std::end(items) ? nullptr : &*found;
}

// A function's result, or a member, for each item in turn.
auto mapped(const auto& items, const auto& make) {
  std::vector<std::decay_t<decltype(std::invoke(make, *std::begin(items)))>> all;
  all.reserve(std::size(items));
  for (const auto& item : items) all.push_back(std::invoke(make, item));
  return all;
}

std::vector<std::string> names_in(const auto& items) {
  return mapped(items, [](const auto& item) { return std::string(item.name); });
}

// None where the key is absent.
inline std::vector<input::Value> items_of(const input::Value* list) {
  return list == nullptr ? std::vector<input::Value>{} : list->as_list();
}

}  // namespace acentric::detail::problems
