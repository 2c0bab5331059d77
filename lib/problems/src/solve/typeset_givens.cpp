#include "solve/typeset_givens.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::problems {
namespace {

// "25 C" is not the start of "25 Celsius".
void replace_quantity(std::string& text, const std::string& typed, const std::string& set) {
  for (std::size_t at = text.find(typed); at != std::string::npos; at = text.find(typed, at + 1)) {
    const char next = text[at + typed.size()];
    if (!input::is_letter(next) && !input::is_digit(next)) text.replace(at, typed.size(), set);
  }
}

// Our own sentences hold values, which would be shown in the units of the working.
sheet::Prose with_values_as_typed(const sheet::Prose& text,
                                  const std::vector<sheet::Given>& givens) {
  using sheet::Prose;
  Prose quoted;
  for (const Prose::Run& run : text.runs()) {
    if (const auto* value = std::get_if<sheet::Term>(&run)) {
      const auto row = std::ranges::find_if(givens, [&](const sheet::Given& given) {
        return given.value.symbol() == value->symbol() && given.value.value() == value->value() &&
               !given.typed.empty() && given.formula.empty();
      });
      quoted += row == givens.end() ? Prose::of(*value) : Prose::of(row->typed);
    } else if (const auto* words = std::get_if<std::string>(&run)) {
      quoted += Prose::of(*words);
    } else {
      const auto* symbol = std::get_if<Prose::InlineSymbol>(&run);
      quoted += symbol != nullptr ? Prose::symbol(symbol->symbol) : Prose::line_break();
    }
  }
  return quoted;
}

}  // namespace

void typeset_givens(sheet::Sheet& page) {
  for (sheet::Prose& paragraph : page.statement)
    paragraph = with_values_as_typed(paragraph, page.givens);
  for (const sheet::Given& given : page.givens) {
    const std::string set = sheet::typeset_units(given.typed);
    if (set == given.typed) continue;
    const auto change = [&](std::string& text) { replace_quantity(text, given.typed, set); };
    change(page.title);
    page.typeset_title.change_words(change);
    for (sheet::Prose& paragraph : page.statement) paragraph.change_words(change);
  }
}

}  // namespace acentric::detail::problems
