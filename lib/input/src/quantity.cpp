// Numbers, and quantities as a number followed by a unit.
#include "acentric/detail/input/quantity.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::input {
namespace {

// Takes a number from the front of a text.
class NumberScanner {
 public:
  NumberScanner(std::string_view ascii, std::string_view as_typed)
      : rest_(ascii), as_typed_(as_typed) {}

  double number() {
    const std::string sign = take_sign();
    std::string digits = without_grouping(take_mantissa());
    std::string exponent = take_exponent();
    if (digits == "10" && exponent.empty() && take("^")) {
      digits = "1";
      exponent = take_integer();
    }
    const std::string plain = sign + digits + (exponent.empty() ? "" : "e" + exponent);
    double value = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    if (error == std::errc::result_out_of_range) refuse("is too large or too small to work with");
    if (error != std::errc{} || end != plain.data() + plain.size()) refuse_malformed();
    return value;
  }

  std::string_view rest() const { return trimmed(rest_); }

 private:
  std::string_view rest_, as_typed_;

  [[noreturn]] void refuse(const std::string& why) const {
    throw InputError(in_quotes(as_typed_) + " " + why);
  }
  [[noreturn]] void refuse_malformed() const {
    refuse("does not start with a finite number: write one such as 2.5 or 1.2e-3");
  }

  bool digit_at(std::size_t i) const { return i < rest_.size() && is_digit(rest_[i]); }

  bool take(std::string_view token) {
    const bool there = rest_.starts_with(token);
    if (there) rest_.remove_prefix(token.size());
    return there;
  }

  void skip_spaces() { rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size())); }

  std::string take_sign() {
    const bool negative = take("-");
    if (!negative) take("+");
    skip_spaces();
    return negative ? "-" : "";
  }

  std::string take_integer() {
    const bool bracketed = take("(");
    std::string integer = take_sign();
    if (!digit_at(0)) refuse_malformed();
    for (; digit_at(0); rest_.remove_prefix(1)) integer += rest_[0];
    if (bracketed && !take(")")) refuse_malformed();
    return integer;
  }

  // Digits, points and commas; a space or an apostrophe only before a group of three digits.
  std::string take_mantissa() {
    std::string mantissa;
    for (; !rest_.empty(); rest_.remove_prefix(1)) {
      const char c = rest_[0];
      const bool groups = (c == ' ' || c == '\'') && !mantissa.empty() && digit_at(1) &&
                          digit_at(2) && digit_at(3) && !digit_at(4);
      if (digit_at(0) || c == '.' || c == ',') {
        mantissa += c;
      } else if (!groups) {
        break;
      }
    }
    return mantissa;
  }

  std::string take_exponent() {
    const std::string_view start = rest_;
    if (take("e") || take("E")) {
      if (digit_at(0) || rest_.starts_with('-') || rest_.starts_with('+')) return take_integer();
    } else {
      skip_spaces();
      if (take("x") || take("X") || take("*")) {
        skip_spaces();
        if (take("10^") || take("10**")) return take_integer();
      }
    }
    rest_ = start;
    return {};
  }

  // Decides which mark is the decimal one, and leaves only that, as a point.
  std::string without_grouping(const std::string& mantissa) const {
    const std::size_t last = mantissa.find_last_of(".,");
    if (last == std::string::npos) return mantissa;
    const char mark = mantissa[last];
    const bool repeated = mantissa.find(mark) != last;
    std::string whole = repeated ? mantissa : mantissa.substr(0, last);
    const std::string decimals = repeated ? "" : mantissa.substr(last + 1);
    const char grouping = repeated ? mark : (mark == '.' ? ',' : '.');

    const std::size_t first_group = std::min(whole.find(grouping), whole.size());
    const bool could_lead = first_group >= 1 && first_group <= 3 && whole[0] != '0';
    if (first_group < whole.size()) {
      if (!could_lead || (whole.size() - first_group) % 4 != 0) refuse_malformed();
      for (std::size_t i = first_group; i < whole.size(); ++i) {
        if ((whole[i] == grouping) != ((i - first_group) % 4 == 0)) refuse_malformed();
      }
      std::erase(whole, grouping);
    } else if (mark == ',' && decimals.size() == 3 && could_lead) {
      refuse(fmt::format("is ambiguous: write {0}{1} or {0}.{1}", whole, decimals));
    }
    return decimals.empty() ? whole : whole + "." + decimals;
  }
};

// The unit as the user spelled it: the shortest ending of `text` that reads as `ascii_unit`.
std::string typed_ending(std::string_view text, std::string_view ascii_unit) {
  for (std::size_t start = text.size(); start-- > 0;) {
    if (without_typography(text.substr(start)) == ascii_unit) {
      return std::string(trimmed(text.substr(start)));
    }
  }
  return std::string(ascii_unit);
}

}  // namespace

double parse_number(std::string_view text) {
  const std::string ascii = without_typography(text);
  NumberScanner scanner(ascii, text);
  const double number = scanner.number();
  if (!scanner.rest().empty()) {
    throw InputError(in_quotes(text) + " is not a plain number: leave out " +
                     in_quotes(scanner.rest()));
  }
  return number;
}

TypedQuantity parse_quantity(std::string_view text, const Wanted& wanted) {
  const std::string ascii = without_typography(text);
  NumberScanner scanner(ascii, text);
  TypedQuantity quantity{.reading = scanner.number()};
  if (scanner.rest().empty()) return quantity;
  quantity.unit_text = typed_ending(text, scanner.rest());
  quantity.unit = parse_unit(quantity.unit_text, wanted);
  if (!std::isfinite(quantity.si()))
    throw InputError(in_quotes(text) + " is too large to work with");
  return quantity;
}

std::string write_quantity(double value_in_si, const Dimension& of, std::string_view unit,
                           bool difference) {
  const std::string text =
      unit.empty() ? sheet::unit_of(of, UnitSystem::textbook).text : std::string(unit);
  TypedUnit typed = parse_unit(text, of);
  if (difference) typed.zero_in_si = 0;
  if (!commensurable(typed.dimension, of)) {
    throw InputError(fmt::format("{} is not the unit of {}", in_quotes(text), describe(of)));
  }
  // Fewer digits than a double has, so that the round-off of the conversion does not show.
  const int digits = typed.zero_in_si == 0 ? 15 : 12;
  return fmt::format("{:.{}g} {}", (value_in_si - typed.zero_in_si) / typed.in_si, digits, text);
}

}  // namespace acentric::detail::input
