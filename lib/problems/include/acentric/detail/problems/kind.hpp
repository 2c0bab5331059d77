// The kinds of problem. Each is one file or folder under kinds/ and one line in registry.inc.
#pragma once

#include "acentric/detail/problems/method.hpp"

namespace acentric::detail::problems {

struct Kind {
  std::string_view name{};
  std::string_view summary{};  // For `acentric list kinds`.
  std::string_view title{};    // Of a sheet whose problem gives none.
  // Its own keys. The common ones (fluid, component, kij, method, R, ask, ...) go without saying.
  std::vector<AnyKey> keys{};
  ModelUse uses = ModelUse::none;  // With any other, the keys of every method are allowed too.
  void (*work)(Working& work) = nullptr;
};

std::span<const Kind> kinds();

inline std::vector<AnyKey> joined(std::initializer_list<std::vector<AnyKey>> lists) {
  std::vector<AnyKey> all;
  for (const std::vector<AnyKey>& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

}  // namespace acentric::detail::problems
