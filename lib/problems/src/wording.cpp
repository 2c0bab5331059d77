#include "acentric/detail/problems/wording.hpp"

namespace acentric::detail::problems {

sheet::Prose listed(const std::vector<sheet::Prose>& items) {
  sheet::Prose list;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) list += sheet::Prose::of(i + 1 == items.size() ? " and " : ", ");
    list += items[i];
  }
  return list;
}

sheet::Prose sentences(const std::vector<sheet::Prose>& items) {
  sheet::Prose text;
  for (const sheet::Prose& item : items) {
    if (!text.empty() && !item.empty()) text += sheet::Prose::of(" ");
    text += item;
  }
  return text;
}

}  // namespace acentric::detail::problems
