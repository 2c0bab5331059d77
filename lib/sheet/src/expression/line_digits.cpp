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

class DigitSearch {
 public:
  DigitSearch(Line& line, int sheet_digits) : line_(line), sheet_digits_(sheet_digits) {}

  // Whether some digits give this result. The operands are left with the fewest that do.
  bool reaches(const std::string& result, double tolerance) {
    result_ = keyed(result);
    tolerance_ = tolerance;
    for (int digits = sheet_digits_; digits <= all_digits; ++digits) {
      for (Operand& operand : line_.operands) print_operand(operand, digits, sheet_digits_);
      if (!agrees()) continue;
      shorten_singly(digits);
      return true;
    }
    return false;
  }

 private:
  Line& line_;
  int sheet_digits_;
  double result_ = 0, tolerance_ = 0;

  bool agrees() const {
    return std::abs(keyed_in(line_.expression, line_.operands) - result_) <= tolerance_;
  }

  void shorten_singly(int common_digits) {
    constexpr std::size_t most_operands = 40;  // The time grows with the square of their number.
    if (common_digits == sheet_digits_ || line_.operands.size() > most_operands) return;
    for (Operand& operand : line_.operands) {
      if (operand.exact_digits != 0) continue;
      for (int digits = sheet_digits_; digits <= common_digits; ++digits) {
        print_operand(operand, digits, sheet_digits_);
        if (agrees()) break;
      }
    }
  }
};

// A sum whose terms cancel to within their round-off, such as the energy change of a cycle.
bool cancels_to_nothing(Line& line, double result) {
  if (line.expression.kind != Expression::Kind::sum) return false;
  for (Operand& operand : line.operands) operand.keyed = operand.value;
  return std::any_of(line.expression.parts.begin(), line.expression.parts.end(),
                     [&](const Expression& part) {
                       return std::abs(result) < 1e-14 * std::abs(keyed_in(part, line.operands));
                     });
}

class CalculatorWriter {
 public:
  explicit CalculatorWriter(const Line& line) : operands_(line.operands) { write(line.expression); }
  std::string take() { return std::move(text_); }

 private:
  using Kind = Expression::Kind;
  const std::vector<Operand>& operands_;
  std::string text_;

  bool is_unit(const Expression& e) const {
    return e.kind == Kind::operand && operands_[e.operand].role == Operand::Role::unit;
  }

  // Parenthesised if it is negative or of one of these kinds.
  void write_part(const Expression& e, std::initializer_list<Kind> loose) {
    const bool negative = e.kind == Kind::negation ||
                          (e.kind == Kind::operand && operands_[e.operand].number.front() == '-');
    const bool fenced = negative || std::find(loose.begin(), loose.end(), e.kind) != loose.end();
    if (fenced) text_ += '(';
    write(e);
    if (fenced) text_ += ')';
  }

  void write_tight(const Expression& e) {
    write_part(e, {Kind::sum, Kind::product, Kind::quotient, Kind::power});
  }

  void write(const Expression& e) {
    switch (e.kind) {
      case Kind::operand:
        text_ += operands_[e.operand].number;
        break;
      case Kind::pi:
        text_ += "pi";
        break;
      case Kind::sum:
        for (const Expression& part : e.parts) {
          if (&part != e.parts.data()) text_ += part.subtracted ? " - " : " + ";
          write_part(part, {Kind::sum});
        }
        break;
      case Kind::product:
        for (const Expression& part : e.parts) {
          if (is_unit(part)) continue;
          if (&part != e.parts.data()) text_ += '*';
          write_part(part, {Kind::sum, Kind::product, Kind::quotient});
        }
        break;
      case Kind::quotient:
        write_part(e.parts[0], {Kind::sum, Kind::quotient});
        if (is_unit(e.parts[1])) break;
        text_ += '/';
        write_part(e.parts[1], {Kind::sum, Kind::product, Kind::quotient});
        break;
      case Kind::negation:
        text_ += '-';
        write_tight(e.parts[0]);
        break;
      case Kind::power:
        write_tight(e.parts[0]);
        text_ += '^';
        write_tight(e.parts[1]);
        break;
      case Kind::function:
        text_ += meaning_of(e.function).name;
        text_ += '(';
        write(e.parts[0]);
        text_ += ')';
        break;
    }
  }
};

}  // namespace

Line line_of(const Term& term, const RenderOptions& options) {
  // A little under one unit, so that a calculator's own round-off cannot tip the balance.
  constexpr double allowance = 0.95;
  Line line = line_with_units(term, options.units);
  line.result = shown_value(term, options);
  const double value = term.value() / shown_unit(term, options.units).in_si;
  std::string& result = line.result.number;
  DigitSearch search(line, options.digits);

  if (value != 0 && !cancels_to_nothing(line, value)) {
    // Where not even all the operands' digits give the result's last ones, those are round-off.
    for (int digits = options.digits; digits > 0; --digits) {
      if (search.reaches(result, allowance * last_place(result))) return line;
      result = significant(value, digits - 1);
    }
  }
  result = "0";
  if (!search.reaches(result, std::pow(10.0, -options.digits))) {
    result = significant(keyed_in(line.expression, line.operands), 1);
  }
  return line;
}

KeyedLine keyed_line(const Step& step, const RenderOptions& options) {
  Line line = line_of(step.expression, options);
  std::optional<std::string> calculator;
  if (!step.expression.node().is_value()) calculator = CalculatorWriter(line).take();
  return {plain_symbol(step.symbol), std::move(calculator), std::move(line.result.number),
          std::move(line.result.unit)};
}

}  // namespace acentric::detail::sheet
