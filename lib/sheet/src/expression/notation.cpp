// What the notations share, and plain text.
#include "expression/notation.hpp"

#include <array>

#include "expression/unicode.hpp"

namespace acentric::detail::sheet {
namespace {

Box plain_box(std::string_view text) {
  return {std::string(text), static_cast<double>(column_count(text))};
}

class PlainNotation final : public Notation {
 public:
  Box number(std::string_view number) const override { return plain_box(number); }
  Box symbol(std::string_view symbol) const override {
    return plain_box(plain_symbol(Symbol(symbol)));
  }
  Box unit(std::string_view unit) const override { return plain_box(printable(unit)); }
  Box sign(Sign sign) const override {
    constexpr std::array text{" + ", " - ", "-", " * ", " ", " ", "/", " = "};
    return plain_box(text.at(static_cast<std::size_t>(sign)));
  }
  Box function_name(Function function) const override {
    return plain_box(meaning_of(function).name);
  }
  Box parenthesis(bool opening, bool /*tall*/) const override {
    return plain_box(opening ? "(" : ")");
  }
  Box power(const Box& base, const Box& exponent) const override {
    return base + plain_box("^") + exponent;
  }
  double widest_piece() const override { return 52; }
};

}  // namespace

const Notation& plain_notation() {
  static const PlainNotation notation;
  return notation;
}

Box Notation::value(const ShownValue& value) const {
  if (value.unit.empty()) return number(value.number);
  // "2 1/K" would read badly.
  if (value.unit.starts_with("1/")) return number(value.number) + unit(value.unit.substr(1));
  return number(value.number) + sign(Sign::before_unit) + unit(value.unit);
}

std::string_view PrintNotation::printed_name(Function function) {
  if (function == Function::log10) return "log_10";
  return function == Function::acos ? "arccos" : meaning_of(function).name;
}

double PrintNotation::width_of_number(std::string_view number) {
  const Scientific parts = split_exponent(number);
  const auto digits = [](std::string_view text) {
    return 0.5 * static_cast<double>(text.size()) + (text.starts_with('-') ? 0.3 : 0);
  };
  return digits(parts.mantissa) + (parts.exponent.empty() ? 0 : 2.3 + 0.8 * digits(parts.exponent));
}

double PrintNotation::width_of_unit(std::string_view unit) {
  return 0.53 * static_cast<double>(unit.size()) + 0.3;
}

double PrintNotation::width_of_sign(Sign sign) {
  constexpr std::array widths{1.23, 1.23, 0.78, 1.23, 0.17, 0.33, 0.5, 1.34};
  return widths.at(static_cast<std::size_t>(sign));
}

}  // namespace acentric::detail::sheet
