// Users' text, which may hold any bytes.
#pragma once

#include <cstddef>
#include <string_view>

namespace acentric::detail::sheet {

struct Character {
  char32_t code = 0;
  std::string_view bytes{};
};

// Removes the first character of a text that is not empty. Malformed bytes and control characters
// become U+FFFD, except that tabs and line ends stay and other blanks become a space.
Character take_character(std::string_view& text);

// Columns in a terminal: two for East Asian characters and emoji, none for combining marks.
std::size_t column_count(char32_t code);
std::size_t column_count(std::string_view text);

}  // namespace acentric::detail::sheet
