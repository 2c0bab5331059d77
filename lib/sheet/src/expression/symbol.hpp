// The markup of a Symbol, parsed for typesetting.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace acentric::detail::sheet {

struct Glyph {
  enum class Kind {
    letter,  // Italic.
    named,   // A Greek letter, or a sign that goes by name: "partial", "infty", "sum", "int".
    word,    // Upright: "ln", "sat".
    number,
    sign,
    space
  };
  Kind kind = Kind::sign;
  std::string_view text{};
  std::vector<Glyph> below{}, above{};
};

// The glyphs refer to `symbol`'s characters.
std::vector<Glyph> parse_symbol(std::string_view symbol);

// The character of a named glyph or a sign, as print has it: "φ" for "phi", "−" for "-".
std::string_view unicode_of(const Glyph& glyph);
// The name of a character such as "φ", which is also its name in TeX; empty if it has none.
std::string_view name_of_character(std::string_view character);
// Whether print slants it.
bool is_italic(const Glyph& glyph);
// A sign that stands between spaces, such as "=" or "+".
bool is_operator(const Glyph& glyph);
// Whether print shows the space at `index`: not beside an operator, nor in "Delta H".
bool is_visible_space(const std::vector<Glyph>& glyphs, std::size_t index);

// Estimated, in em.
double width_of(const std::vector<Glyph>& glyphs);

// As plain_symbol(), but for a sentence, where "V^2" is a square.
std::string plain_formula(std::string_view symbol);

}  // namespace acentric::detail::sheet
