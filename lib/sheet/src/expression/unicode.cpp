#include "expression/unicode.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::sheet {
namespace {

constexpr Character replacement_character{0xFFFD, "\uFFFD"};

bool in_ranges(char32_t code, std::initializer_list<std::pair<char32_t, char32_t>> ranges) {
  return std::any_of(ranges.begin(), ranges.end(), [code](const auto& range) {
    return code >= range.first && code <= range.second;
  });
}

Character take_multibyte(std::string_view& text) {
  constexpr std::array<char32_t, 5> least_code{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text.front());
  const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  char32_t code = lead & (0x7FU >> size);
  std::size_t taken = 1;
  const bool starts = lead >= 0xC0 && lead < 0xF8;
  for (; starts && taken < std::min(size, text.size()) && (text[taken] & 0xC0) == 0x80; ++taken) {
    code = (code << 6) | (static_cast<unsigned char>(text[taken]) & 0x3FU);
  }
  const std::string_view bytes = text.substr(0, taken);
  text.remove_prefix(taken);
  // Controls, overrides of the writing direction, surrogates and what XML forbids.
  const bool unfit = in_ranges(code, {{0x80, 0x9F},
                                      {0x202A, 0x202E},
                                      {0x2066, 0x2069},
                                      {0xD800, 0xDFFF},
                                      {0xFFFE, 0xFFFF},
                                      {0x110000, 0x1FFFFF}});
  if (taken < size || code < least_code[size] || unfit) return replacement_character;
  if (code == 0x2028 || code == 0x2029) return {' ', " "};
  return {code, bytes};
}

}  // namespace

Character take_character(std::string_view& text) {
  const auto code = static_cast<unsigned char>(text.front());
  if (code >= 0x80) return take_multibyte(text);
  const std::string_view bytes = text.substr(0, 1);
  text.remove_prefix(1);
  if ((code >= ' ' && code != 0x7F) || code == '\t' || code == '\n') return {code, bytes};
  if (code == '\r' || code == '\f' || code == '\v') return {' ', " "};
  return replacement_character;
}

std::string printable(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const Character character = take_character(text);
    result += character.code < ' ' ? " " : character.bytes;
  }
  return result;
}

std::size_t column_count(char32_t code) {
  if (code < 0x300) return 1;
  if (in_ranges(code, {{0x300, 0x36F}, {0x200B, 0x200F}, {0xFE00, 0xFE0F}})) return 0;
  const bool wide = in_ranges(code, {{0x1100, 0x115F},
                                     {0x2E80, 0xA4CF},
                                     {0xAC00, 0xD7A3},
                                     {0xF900, 0xFAFF},
                                     {0xFF00, 0xFF60},
                                     {0x1F300, 0x1FAFF},
                                     {0x20000, 0x3FFFF}});
  return wide ? 2 : 1;
}

std::size_t column_count(std::string_view text) {
  std::size_t columns = 0;
  while (!text.empty()) columns += column_count(take_character(text).code);
  return columns;
}

std::string escape_markup(std::string_view text) {
  constexpr std::u32string_view specials = U"&<>\"'";
  constexpr std::array entities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const Character character = take_character(text);
    const std::size_t special = specials.find(character.code);
    result += special == specials.npos ? character.bytes : entities.at(special);
  }
  return result;
}

}  // namespace acentric::detail::sheet
