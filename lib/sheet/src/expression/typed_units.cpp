// A quantity as it was typed, set as a printer would set it.
#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::sheet {
namespace {

constexpr std::string_view typed_digits = "0123456789";
constexpr std::string_view typed_letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

bool starts_with_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) == 0;
}

// Takes a whole power from the front, if there is one, and returns it raised.
std::string take_raised(std::string_view& rest) {
  constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴",
                                                    "⁵", "⁶", "⁷", "⁸", "⁹"};
  const std::size_t sign = rest.starts_with("**") ? 2 : rest.starts_with('^') ? 1 : 0;
  const std::size_t first = sign + (rest.substr(sign).starts_with('-') ? 1 : 0);
  const std::size_t end = std::min(rest.find_first_not_of(typed_digits, first), rest.size());
  const std::string_view after = rest.substr(end);
  const bool is_fraction = after.starts_with('.') && starts_with_any(after.substr(1), typed_digits);
  if (end == first || is_fraction) return {};
  std::string power = first > sign ? "⁻" : "";
  for (const char digit : rest.substr(first, end - first))
    power += raised.at(static_cast<std::size_t>(digit - '0'));
  rest = after;
  return power;
}

// `before` is what has been set so far.
std::string_view printed_word(std::string_view word, std::string_view before,
                              std::string_view after) {
  using Spelling = std::pair<std::string_view, std::string_view>;
  constexpr auto spellings = std::to_array<Spelling>({{"degC", "°C"},
                                                      {"degF", "°F"},
                                                      {"degR", "°R"},
                                                      {"degK", "K"},
                                                      {"oC", "°C"},
                                                      {"oF", "°F"},
                                                      {"C", "°C"},
                                                      {"F", "°F"},
                                                      {"R", "°R"},
                                                      {"x", "×"},
                                                      {"angstrom", "Å"}});
  const bool has_degree_sign =
      !before.empty() && !starts_with_any(before.substr(before.size() - 1), " /(.*0123456789");
  const bool follows_degrees = before.ends_with("° ") || before.ends_with("degrees ") ||
                               before.ends_with("degree ") ||
                               (has_degree_sign && !before.ends_with("·"));
  if (word.size() == 1 && (follows_degrees || after == " m")) return word;
  for (const auto& [typed, printed] : spellings) {
    if (typed == word) return printed;
  }
  return word;
}

// Takes a name with its power from the front, and adds them to `set`.
void set_name(std::string_view& rest, std::string& set) {
  const std::string_view word = rest.substr(0, rest.find_first_not_of(typed_letters));
  rest.remove_prefix(word.size());
  if (word == "deg" && rest.starts_with(' ') && starts_with_any(rest.substr(1), "CFR")) {
    rest.remove_prefix(1);
    set += "°";
    return;
  }
  set += printed_word(word, set, rest);
  if (word == "e" || word == "E" || word == "x" || word == "X") return;  // Within the number.
  if (word.ends_with('H') && rest.starts_with("2O")) {
    rest.remove_prefix(1);
    set += "₂";
    return;
  }
  set += take_raised(rest);
  if (starts_with_any(rest, "*.") && starts_with_any(rest.substr(1), typed_letters)) {
    rest.remove_prefix(1);
    set += "·";
  }
}

}  // namespace

std::string typeset_units(std::string_view typed) {
  std::string set;
  while (!typed.empty()) {
    if (starts_with_any(typed, typed_letters)) {
      set_name(typed, set);
    } else if (const std::string power = typed.starts_with('^') ? take_raised(typed) : "";
               !power.empty()) {
      set += power;
    } else {
      set += typed.front();
      typed.remove_prefix(1);
    }
  }
  return set;
}

}  // namespace acentric::detail::sheet
