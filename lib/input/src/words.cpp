#include "acentric/detail/input/words.hpp"

#include <fmt/format.h>

#include "acentric/detail/require.hpp"

namespace acentric::detail::input {

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string shown = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool continues_character = (byte & 0xC0U) == 0x80U;
    if (shown.size() > longest && !continues_character) return shown + "...\"";
    shown += byte < ' ' ? ' ' : c;
  }
  return shown + '"';
}

std::string suggestion(std::string_view word, const std::vector<std::string>& choices) {
  const std::string nearest = nearest_word(word, choices);
  if (!nearest.empty()) return fmt::format("did you mean \"{}\"?", nearest);
  return fmt::format("choose from {}", fmt::join(choices, ", "));
}

std::string unknown_word(std::string_view what, std::string_view word,
                         const std::vector<std::string>& choices) {
  return fmt::format("unknown {} {}: {}", what, in_quotes(word), suggestion(word, choices));
}

FileName file_name_in(std::string_view path) {
  const std::string name(path.substr(path.rfind('/') + 1));
  const std::size_t dot = name.rfind('.');
  if (dot == 0 || dot == std::string::npos || name == "..") return {name, name, ""};
  return {name, name.substr(0, dot), name.substr(dot)};
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
}

}  // namespace acentric::detail::input
