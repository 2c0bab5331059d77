#include "acentric/detail/sheet/prose.hpp"

#include <stdexcept>

namespace acentric::detail::sheet {

Prose::Prose(std::string_view markup, const std::vector<Prose>& arguments) {
  const auto malformed = [markup](const char* fault) {
    return std::logic_error(std::string(fault) + " in \"" + std::string(markup) + '"');
  };
  auto argument = arguments.begin();
  for (std::string_view rest = markup.substr(0, markup.find('\0')); !rest.empty();) {
    const std::size_t special = std::min(rest.find('$'), rest.find("{}"));
    if (special != 0) runs_.emplace_back(std::string(rest.substr(0, special)));
    if (special == std::string_view::npos) break;
    rest.remove_prefix(special);
    if (rest.front() == '$') {
      const std::size_t close = rest.find('$', 1);
      if (close == std::string_view::npos) throw malformed("an unclosed $");
      runs_.emplace_back(InlineSymbol{Symbol(rest.substr(1, close - 1))});
      rest.remove_prefix(close + 1);
    } else {
      if (argument == arguments.end()) throw malformed("too few arguments");
      *this += *argument++;
      rest.remove_prefix(2);
    }
  }
  if (argument != arguments.end()) throw malformed("too many arguments");
}

Prose Prose::of_run(Run run) {
  Prose prose;
  prose.runs_.push_back(std::move(run));
  return prose;
}

Prose Prose::of(std::string_view plain_text) {
  return plain_text.empty() ? Prose() : of_run(std::string(plain_text));
}

Prose Prose::symbol(Symbol symbol) {
  return symbol.empty() ? Prose() : of_run(InlineSymbol{std::move(symbol)});
}

Prose& Prose::operator+=(const Prose& more) {
  // By index, as `more` may be this very object.
  const std::size_t count = more.runs_.size();
  for (std::size_t i = 0; i < count; ++i) runs_.push_back(more.runs_[i]);
  return *this;
}

}  // namespace acentric::detail::sheet
