// Chooses a line's digits by keying it in, and writes the calculator string.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "expression/line.hpp"

namespace acentric::detail::sheet {
namespace {

// In the order in which a calculator works through the printed line.
double keyed_in(const Expression& expression, const std::vector<Operand>& operands) {
  const auto part = [&](std::size_t i) { return keyed_in(expression.parts[i], operands); };
  double total = 0;
  switch (expression.kind) {
    case Expression::Kind::operand:
      return operands[expression.operand].keyed;
    case Expression::Kind::pi:
      return std::numbers::pi;
    case Expression::Kind::quotient:
      return part(0) / part(1);
    case Expression::Kind::negation:
      return -part(0);
    case Expression::Kind::power:
      return std::pow(part(0), part(1));
    case Expression::Kind::function:
      return meaning_of(expression.function).apply(part(0));
    case Expression::Kind::product:
      total = 1;
      for (std::size_t i = 0; i < expression.parts.size(); ++i) total *= part(i);
      break;
    case Expression::Kind::sum:
      for (std::size_t i = 0; i < expression.parts.size(); ++i) {
        total += expression.parts[i].subtracted ? -part(i) : part(i);
      }
      break;
  }
  return total;
}

void print_operand(Operand& operand, int digits, int sheet_digits) {
  if (operand.exact_digits != 0) {
    if (!operand.number.empty()) return;
    operand.number = without_padding(operand.value, operand.exact_digits);
  } else {
    operand.number = significant(operand.value, digits);
    // An extra digit that is a zero says nothing.
    while (digits > sheet_digits && split_exponent(operand.number).mantissa.ends_with('0')) {
      operand.number = significant(operand.value, --digits);
    }
  }
  operand.keyed = keyed(operand.number);
}

// Whether some digits give the line's result. The operands are left with the fewest that do.
bool reaches_result(Line& line, int sheet_digits, double tolerance) {
  constexpr std::size_t most_shortened = 40;  // The time grows with the square of their number.
  const double result = keyed(line.result.number);
  const auto agrees = [&] {
    return std::abs(keyed_in(line.expression, line.operands) - result) <= tolerance;
  };
  for (int common = sheet_digits; common <= all_digits; ++common) {
    for (Operand& operand : line.operands) print_operand(operand, common, sheet_digits);
    if (!agrees()) continue;
    if (common == sheet_digits || line.operands.size() > most_shortened) return true;
    // Not every operand needs that many.
    for (Operand& operand : line.operands) {
      for (int digits = sheet_digits; digits <= common && operand.exact_digits == 0; ++digits) {
        print_operand(operand, digits, sheet_digits);
        if (agrees()) break;
      }
    }
    return true;
  }
  return false;
}

// A sum whose terms cancel to within their round-off, such as the energy change of a cycle.
bool cancels_to_nothing(Line& line, double result) {
  if (line.expression.kind != Expression::Kind::sum) return false;
  for (Operand& operand : line.operands) operand.keyed = operand.value;
  return std::any_of(line.expression.parts.begin(), line.expression.parts.end(),
                     [&](const Expression& part) {
                       return std::abs(result) < 1e-14 * std::abs(keyed_in(part, line.operands));
                     });
}

std::string calculator_text(const Expression& e, const std::vector<Operand>& operands) {
  using Kind = Expression::Kind;
  const auto is_unit = [&](std::size_t i) {
    return e.parts[i].kind == Kind::operand &&
           operands[e.parts[i].operand].role == Operand::Role::unit;
  };
  // Parenthesised if it is negative or of one of these kinds.
  const auto part = [&](std::size_t i, std::initializer_list<Kind> loose) {
    const Kind kind = e.parts[i].kind;
    const std::string text = calculator_text(e.parts[i], operands);
    const bool negative = kind == Kind::negation || (kind == Kind::operand && text.front() == '-');
    return negative || std::count(loose.begin(), loose.end(), kind) > 0 ? "(" + text + ")" : text;
  };
  const auto factor = [&](std::size_t i) {
    return part(i, {Kind::sum, Kind::product, Kind::quotient});
  };
  const auto tight = [&](std::size_t i) {
    return part(i, {Kind::sum, Kind::product, Kind::quotient, Kind::power});
  };

  std::string chain;
  switch (e.kind) {
    case Kind::operand:
      return operands[e.operand].number;
    case Kind::pi:
      return "pi";
    case Kind::quotient:
      return part(0, {Kind::sum, Kind::quotient}) + (is_unit(1) ? "" : "/" + factor(1));
    case Kind::negation:
      return "-" + tight(0);
    case Kind::power:
      return tight(0) + "^" + tight(1);
    case Kind::function:
      if (e.function == Function::abs)  // Few calculators have the key.
        return (keyed_in(e.parts[0], operands) < 0 ? "(-(" : "((") +
               calculator_text(e.parts[0], operands) + "))";
      return std::string(meaning_of(e.function).name) + "(" +
             calculator_text(e.parts[0], operands) + ")";
    case Kind::sum:
      for (std::size_t i = 0; i < e.parts.size(); ++i) {
        chain += (i == 0 ? "" : e.parts[i].subtracted ? " - " : " + ") + part(i, {Kind::sum});
      }
      break;
    case Kind::product:
      for (std::size_t i = 0; i < e.parts.size(); ++i) {
        if (!is_unit(i)) chain += (i == 0 ? "" : "*") + factor(i);
      }
      break;
  }
  return chain;
}

}  // namespace

Line line_of(const Term& term, const RenderOptions& options) {
  // A little under one unit, so that a calculator's own round-off cannot tip the balance.
  constexpr double allowance = 0.95;
  Line line = line_with_units(term, options.units);
  line.result = shown_value(term, options);
  const double value = term.value() / shown_unit(term, options.units).in_si;
  std::string& result = line.result.number;

  if (value != 0 && !cancels_to_nothing(line, value)) {
    // Where not even all the operands' digits give the result's last ones, those are round-off.
    for (int digits = options.digits; digits > 0; --digits) {
      if (reaches_result(line, options.digits, allowance * last_place(result))) return line;
      result = significant(value, digits - 1);
    }
  }
  result = "0";
  if (!reaches_result(line, options.digits, std::pow(10.0, -options.digits))) {
    result = significant(keyed_in(line.expression, line.operands), 1);
  }
  return line;
}

KeyedLine keyed_line(const Step& step, const RenderOptions& options) {
  Line line = line_of(step.expression, options);
  std::optional<std::string> calculator;
  if (!step.expression.node().is_value())
    calculator = calculator_text(line.expression, line.operands);
  return {plain_symbol(step.symbol), std::move(calculator), std::move(line.result.number),
          std::move(line.result.unit)};
}

}  // namespace acentric::detail::sheet
