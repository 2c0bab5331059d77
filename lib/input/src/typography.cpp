#include "typography.hpp"

#include <algorithm>
#include <array>

#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::input {

std::string without_typography(std::string_view text) {
  constexpr std::size_t longest = 200;
  if (text.size() > longest) {
    throw InputError(in_quotes(text) + " is too long for a quantity: the limit is 200 characters");
  }
  struct Spelling {
    std::string_view typeset, ascii;
    bool superscript = false;
  };
  static constexpr std::array<Spelling, 34> spellings{
      {{"⁰", "0", true}, {"¹", "1", true}, {"²", "2", true},       {"³", "3", true},
       {"⁴", "4", true}, {"⁵", "5", true}, {"⁶", "6", true},       {"⁷", "7", true},
       {"⁸", "8", true}, {"⁹", "9", true}, {"⁻", "-", true},       {"⁺", "+", true},
       {"\u2212", "-"},  {"\u2013", "-"},  {"\u2011", "-"},        {"\u2010", "-"},
       {"\u00A0", " "},  {"\u2009", " "},  {"\u202F", " "},        {"\t", " "},
       {"\u200B", ""},   {"\u00B7", "*"},  {"\u22C5", "*"},        {"×", "*"},
       {"°", "deg"},     {"º", "deg"},     {"˚", "deg"},           {"℃", "degC"},
       {"℉", "degF"},    {"\u212A", "K"},  {"\u00C5", "angstrom"}, {"\u212B", "angstrom"},
       {"ℓ", "L"},       {"\u2019", "'"}}};
  std::string ascii;
  bool raised = false;
  while (!text.empty()) {
    const bool plain = text[0] >= ' ' && text[0] <= '~';
    const auto* spelling =
        plain ? spellings.end()
              : std::find_if(spellings.begin(), spellings.end(),
                             [&](const Spelling& s) { return text.starts_with(s.typeset); });
    const Spelling found =
        spelling == spellings.end() ? Spelling{text.substr(0, 1), text.substr(0, 1)} : *spelling;
    if (found.superscript && !raised) ascii += '^';
    raised = found.superscript;
    ascii += found.ascii;
    text.remove_prefix(found.typeset.size());
  }
  return std::string(trimmed(ascii));
}

}  // namespace acentric::detail::input
