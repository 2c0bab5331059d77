#include "acentric/detail/problems/terms.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace acentric::detail::problems {

Symbol indexed(const Symbol& symbol, const std::string& index) {
  const std::size_t low = symbol.find('_');
  const std::size_t high = std::min(symbol.find('^'), symbol.size());
  if (low == Symbol::npos) {
    return fmt::format("{}_{{{}}}{}", symbol.substr(0, high), index, symbol.substr(high));
  }
  const std::size_t end = high > low ? high : symbol.size();
  std::string subscript = symbol.substr(low + 1, end - low - 1);
  std::erase_if(subscript, [](char c) { return c == '{' || c == '}'; });
  return fmt::format("{}_{{{},{}}}{}", symbol.substr(0, low), subscript, index, symbol.substr(end));
}

Symbol of_components(const Symbol& symbol, std::initializer_list<std::size_t> indices,
                     std::size_t components) {
  if (components == 1) return symbol;
  std::vector<std::size_t> numbers(indices);
  std::ranges::sort(numbers);
  for (std::size_t& number : numbers) ++number;
  return indexed(symbol, fmt::format("{}", fmt::join(numbers, components < 10 ? "" : ",")));
}

Prose listed(const std::vector<Prose>& items) {
  Prose list;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) list += Prose::of(i + 1 == items.size() ? " and " : ", ");
    list += items[i];
  }
  return list;
}

Prose sentences(const std::vector<Prose>& items) {
  Prose text;
  for (const Prose& item : items) {
    if (!text.empty() && !item.empty()) text += Prose::of(" ");
    text += item;
  }
  return text;
}

}  // namespace acentric::detail::problems
