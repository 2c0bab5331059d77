// What the notations share, and plain text.
#include "expression/notation.hpp"

#include <algorithm>

#include "expression/unicode.hpp"

namespace acentric::detail::sheet {
namespace {

Box plain_box(std::string_view text) {
  return {std::string(text), static_cast<double>(column_count(text))};
}

}  // namespace

const Notation& plain_notation() {
  static const Notation notation({.widest_piece = 52,
                                  .signs = {" + ", " - ", "-", " * ", " ", " ", "/", " = "},
                                  .parentheses = {"(", ")"},
                                  .power = {.between = "^"}});
  return notation;
}

Box Notation::number(std::string_view number) const { return plain_box(number); }
Box Notation::symbol(std::string_view symbol) const {
  return plain_box(plain_symbol(Symbol(symbol)));
}
Box Notation::unit(std::string_view unit) const { return plain_box(printable(unit)); }
Box Notation::function_name(Function function) const {
  return plain_box(meaning_of(function).name);
}

Box Notation::power(const Box& base, const Box& exponent) const {
  return {markup_.power.around(base.markup, exponent.markup),
          base.width + (in_print() ? 0.78 * exponent.width : 1 + exponent.width), base.tall};
}

Box Notation::value(const ShownValue& value) const {
  if (value.unit.empty()) return number(value.number);
  // "2 1/K" would read badly.
  if (value.unit.starts_with("1/")) return number(value.number) + unit(value.unit.substr(1));
  return number(value.number) + sign(Sign::before_unit) + unit(value.unit);
}

Box Notation::sign(Sign sign) const {
  constexpr std::array widths{1.23, 1.23, 0.78, 1.23, 0.17, 0.33, 0.5, 1.34};
  const auto index = static_cast<std::size_t>(sign);
  const std::string_view text = markup_.signs.at(index);
  return in_print() ? Box{std::string(text), widths.at(index)} : plain_box(text);
}

Box Notation::parenthesis(bool opening, bool tall) const {
  const Frame& pair = tall ? markup_.tall_parentheses : markup_.parentheses;
  return {std::string(opening ? pair.open : pair.close), width_of_parenthesis(tall), tall};
}

Box Notation::parenthesised(const Box& inside) const {
  const bool tall = inside.tall;
  const Frame& pair = tall ? markup_.tall_unbroken : markup_.unbroken;
  if (pair.open.empty()) return parenthesis(true, tall) + inside + parenthesis(false, tall);
  return {pair.around(inside.markup), inside.width + 2 * width_of_parenthesis(tall), tall};
}

Box Notation::fraction(const Box& above, const Box& below) const {
  return {markup_.fraction.around(above.markup, below.markup),
          std::max(above.width, below.width) + 0.3, true};
}

Box Notation::root(const Box& radicand, bool cubic) const {
  return {(cubic ? markup_.cube_root : markup_.square_root).around(radicand.markup),
          radicand.width + 1.2, radicand.tall};
}

std::string_view Notation::printed_name(Function function) {
  if (function == Function::log10) return "log_10";
  return function == Function::acos ? "arccos" : meaning_of(function).name;
}

double Notation::width_of_number(std::string_view number) {
  const Scientific parts = split_exponent(number);
  const auto digits = [](std::string_view text) {
    return 0.5 * static_cast<double>(text.size()) + (text.starts_with('-') ? 0.3 : 0);
  };
  return digits(parts.mantissa) + (parts.exponent.empty() ? 0 : 2.3 + 0.8 * digits(parts.exponent));
}

double Notation::width_of_unit(std::string_view unit) {
  return 0.53 * static_cast<double>(unit.size()) + 0.3;
}

}  // namespace acentric::detail::sheet
