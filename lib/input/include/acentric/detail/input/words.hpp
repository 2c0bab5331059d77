// Users' words: tidied to be compared, and quoted in messages.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace acentric::detail::input {

// A user's text in quotes, cut short if it is long, with no control characters.
std::string in_quotes(std::string_view text);

// `did you mean "kPa"?`, or the whole choice where nothing is near.
std::string suggestion(std::string_view word, const std::vector<std::string>& choices);
// `unknown kind "stat": did you mean "state"?`
std::string unknown_word(std::string_view what, std::string_view word,
                         const std::vector<std::string>& choices);

// Of "hw/p.1.toml": "p.1.toml", "p.1" and ".toml".
struct FileName {
  std::string whole, stem, extension;
};
FileName file_name_in(std::string_view path);

std::string lowercase(std::string_view text);
std::string_view trimmed(std::string_view text);
void replace_all(std::string& text, std::string_view from, std::string_view to);

}  // namespace acentric::detail::input
