#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "expression/symbol.hpp"
#include "expression/unicode.hpp"
#include "render/tex.hpp"

namespace acentric::detail::sheet {
namespace {

constexpr std::string_view foreign_command = "\\foreign{";

using TexSpelling = std::pair<char32_t, std::string_view>;

// Brackets and the star are braced because a table's \\ would take them for its own.
// clang-format off
constexpr auto tex_spellings = std::to_array<TexSpelling>({
    {'\\', "\\textbackslash{}"}, {'{', "\\{"}, {'}', "\\}"}, {'$', "\\$"}, {'&', "\\&"},
    {'#', "\\#"}, {'%', "\\%"}, {'_', "\\_"}, {'^', "\\textasciicircum{}"},
    {'~', "\\textasciitilde{}"}, {'<', "\\textless{}"}, {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"}, {'"', "\\textquotedbl{}"}, {'`', "\\textasciigrave{}"},
    {'[', "{[}"}, {']', "{]}"}, {'*', "{*}"}, {0xA0, "~"}, {0xAD, "\\-"}, {0x2009, "\\,"},
    {0x202F, "\\,"}, {0x2010, "-"}, {0x2011, "-"}, {U'−', "\\ensuremath{-}"},
    {U'′', "\\ensuremath{'}"}, {U'√', "\\ensuremath{\\surd}"}, {U'⁻', "\\textsuperscript{--}"},
    {0xFFFD, "?"}, {0x200B, "{}"}, {0x200D, "{}"}, {0xFE0F, "{}"}, {0xFEFF, "{}"}});
// clang-format on

// LaTeX's own UTF-8 support for the T1 and TS1 encodings.
bool is_native_to_latex(char32_t code) {
  constexpr std::u32string_view missing = U"ĦħĸĿŀŉŦŧſ";
  constexpr std::u32string_view further = U"ȘșȚț–—‘’‚“”„†‡•…‰€™";
  return code < 0x180 ? missing.find(code) == std::u32string_view::npos
                      : further.find(code) != std::u32string_view::npos;
}

std::string tex_spelling(const Character& character) {
  const char32_t code = character.code;
  const auto* const known = std::find_if(tex_spellings.begin(), tex_spellings.end(),
                                         [code](const auto& entry) { return entry.first == code; });
  if (known != tex_spellings.end()) return std::string(known->second);
  if (is_native_to_latex(code)) return std::string(character.bytes);
  if (const std::string_view name = name_of_character(character.bytes); !name.empty()) {
    return fmt::format("\\ensuremath{{\\{}}}", name);
  }
  const auto number = static_cast<unsigned>(code);
  if (code == U'⁰' || (code >= U'⁴' && code <= U'⁹')) {
    return fmt::format("\\textsuperscript{{{}}}", number % 16);
  }
  if (code >= U'₀' && code <= U'₉') return fmt::format("\\textsubscript{{{}}}", number % 16);
  // Scripts that run from the right would be set backwards.
  if (code >= 0x590 && code < 0x900) return fmt::format("\\codepoint{{{:04X}}}", number);
  return fmt::format("{}{}}}{{{:04X}}}", foreign_command, character.bytes, number);
}

}  // namespace

std::string tex_text(std::string_view text) {
  constexpr std::size_t source_width = 80, longest_word = 18;
  std::string tex;
  std::size_t line_start = 0, word_length = 0;
  for (char32_t previous = 0; !text.empty();) {
    const Character character = take_character(text);
    const bool line_is_full = tex.size() - line_start > source_width;
    if (character.code <= ' ') {
      if (previous != ' ') tex += line_is_full ? '\n' : ' ';
      word_length = 0;
    } else {
      // TeX can break neither a very long word nor a very long line of its input.
      if (++word_length > longest_word) tex += line_is_full ? "\\allowbreak\n" : "\\allowbreak ";
      const bool ligature = character.code == previous && character.bytes.find_first_of("-',") == 0;
      if (ligature) tex += "\\/";
      tex += tex_spelling(character);
    }
    if (line_is_full) line_start = tex.rfind('\n') + 1;
    previous = std::max(character.code, U' ');
  }
  return tex;
}

bool has_foreign_letters(std::string_view latex) {
  return latex.find(foreign_command, latex.find("\\begin{document}")) != std::string_view::npos;
}

double tex_character_width(char32_t code) {
  constexpr std::u32string_view narrow = U"fijlrst.,;:'()-I", wide = U"mw%&@+=<>";
  if (narrow.find(code) != std::u32string_view::npos) return 0.8;
  if (code == 'M' || code == 'W') return 2.1;
  if ((code >= 'A' && code <= 'Z') || wide.find(code) != std::u32string_view::npos) return 1.7;
  if (code < 0x80) return code <= '9' ? 1 : 1.1;
  return code < 0x180 ? 1.6 : 4;
}

}  // namespace acentric::detail::sheet
