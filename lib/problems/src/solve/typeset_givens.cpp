#include "solve/typeset_givens.hpp"

#include <string>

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

}  // namespace

void typeset_givens(sheet::Sheet& page) {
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
