#include "acentric/detail/input/cell_numbers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <string>

#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::input {
namespace {

// A number with its digits together, and what its marks show.
struct SpelledNumber {
  std::string plain;       // As from_chars reads it, with a last "." or "," taken as decimal.
  char decimal_mark = 0;   // Certain from this cell alone.
  char doubtful_mark = 0;  // The one mark of "1,500".
};

constexpr char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

// Those that may be decimal, and then those that only ever part thousands.
constexpr std::string_view number_marks[] = {".", ",", " ", "'", "’", "\u00A0", "\u2009", "\u202F"};

std::string_view take_digits(std::string_view& text) {
  const auto* const end = std::find_if_not(text.begin(), text.end(), is_digit);
  const std::string_view digits = text.substr(0, static_cast<std::size_t>(end - text.begin()));
  text.remove_prefix(digits.size());
  return digits;
}

std::optional<SpelledNumber> spell_number(std::string_view text) {
  SpelledNumber number;
  if (text.starts_with('-')) number.plain = "-";
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::string_view leading = take_digits(text);
  number.plain += leading;
  const bool may_lead_thousands = !leading.empty() && leading.size() <= 3 && leading[0] != '0';

  std::string_view thousands_mark;
  while (const std::size_t length = leading_mark(text, number_marks)) {
    const std::string_view mark = text.substr(0, length);
    text.remove_prefix(length);
    const std::string_view digits = take_digits(text);
    const bool may_be_decimal = (mark == "." || mark == ",") && mark != thousands_mark;
    const bool may_be_thousands = may_lead_thousands && digits.size() == 3 &&
                                  (thousands_mark.empty() || mark == thousands_mark);
    if (may_be_decimal && leading_mark(text, number_marks) == 0) {
      (may_be_thousands && text.empty() ? number.doubtful_mark : number.decimal_mark) = mark[0];
      (number.plain += '.') += digits;
      break;
    }
    if (!may_be_thousands) return std::nullopt;
    thousands_mark = mark;
    if (mark == "." || mark == ",") number.decimal_mark = other_mark(mark[0]);
    number.plain += digits;
  }
  if (!text.empty() && text[0] != 'e' && text[0] != 'E') return std::nullopt;
  number.plain += text;
  return number;
}

}  // namespace

void CellNumbers::learn_from(std::string_view cell) {
  if (cell.find(seen_point_ ? "," : ".") == std::string_view::npos &&
      cell.find(seen_comma_ ? "." : ",") == std::string_view::npos) {
    return;
  }
  const auto number = spell_number(cell);
  if (!number) return;
  seen_point_ |= number->decimal_mark == '.';
  seen_comma_ |= number->decimal_mark == ',';
}

std::optional<char> CellNumbers::mark() const {
  if (stated_mark_ || seen_point_ == seen_comma_) return stated_mark_;
  return seen_point_ ? '.' : ',';
}

char CellNumbers::settle(std::string_view cell, char doubtful_mark) {
  if (const auto known = mark()) return *known;
  // Semicolons are what spreadsheets use where the comma is decimal, and commas where it is not.
  if (doubtful_mark == '.' && !seen_comma_ && separator_ != ';') {
    assumed_point_ |= separator_ != ',';
    return '.';
  }
  throw InputError(fmt::format(
      "\"{}\" could have a decimal mark or a thousands mark, and the other rows do not settle it; "
      "add --decimal point or --decimal comma",
      cell));
}

std::optional<double> CellNumbers::read(std::string_view cell) {
  auto number = spell_number(cell);
  if (!number) return std::nullopt;
  if (number->doubtful_mark != 0 && settle(cell, number->doubtful_mark) != number->doubtful_mark) {
    std::erase(number->plain, '.');
  }
  double value = 0;
  const char* const end = number->plain.data() + number->plain.size();
  const auto [stop, error] = std::from_chars(number->plain.data(), end, value);
  return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

}  // namespace acentric::detail::input
