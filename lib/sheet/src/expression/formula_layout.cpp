// Writes a line in any notation: where parentheses go, and where rows may end.
#include <algorithm>
#include <limits>
#include <utility>

#include "expression/notation.hpp"
#include "expression/symbol.hpp"

namespace acentric::detail::sheet {
namespace {

// How tightly a written part holds together, from loosest to tightest.
enum class Binding { sum, negative, quantity, quotient, product, power, atom };

Binding binding_of_symbol(std::string_view symbol, bool in_print) {
  if (symbol.find_first_of(" /+-^'") == std::string_view::npos) return Binding::atom;
  const std::vector<Glyph> glyphs = parse_symbol(symbol);
  Binding binding = in_print && !glyphs.back().above.empty() ? Binding::power : Binding::atom;
  int depth = 0;
  std::string_view previous;
  for (const Glyph& glyph : glyphs) {
    depth += glyph.text == "(" ? 1 : glyph.text == ")" ? -1 : 0;
    if (depth == 0 && is_operator(glyph)) return Binding::sum;
    if (depth == 0 && glyph.text == "/") binding = std::min(binding, Binding::quantity);
    if (depth == 0 && glyph.kind == Glyph::Kind::space && (previous != "Delta" || !in_print)) {
      binding = std::min(binding, Binding::product);
    }
    previous = glyph.text;
  }
  return binding;
}

double total_width(const Pieces& pieces, std::size_t first, std::size_t end) {
  double width = 0;
  for (std::size_t i = first; i < end; ++i) width += pieces[i].width;
  return width;
}

class FormulaWriter {
 public:
  FormulaWriter(const Line& line, const Notation& notation, bool numbers)
      : operands_(line.operands), notation_(notation), numbers_(numbers) {
    binding_ = write(line.expression).binding;
  }

  void enclose(const Symbol& before, const Symbol& after) {
    at_least(Binding::product, {0, binding_});
    prefix(0, notation_.symbol(before) + notation_.sign(Sign::beside));
    pieces_.back() += notation_.sign(Sign::beside) + notation_.symbol(after);
  }

  Pieces take() { return std::move(pieces_); }

 private:
  using Kind = Expression::Kind;

  // A part that has been written: the pieces from `first` on.
  struct Written {
    std::size_t first = 0;
    Binding binding = Binding::atom;
    bool starts_with_digit = false;  // Or with a fraction, which a digit before it would join.
  };

  const std::vector<Operand>& operands_;
  const Notation& notation_;
  bool numbers_;
  bool in_exponent_ = false;
  Pieces pieces_;
  Binding binding_ = Binding::atom;  // Of the whole.

  Written add(Box box, Binding binding, bool starts_with_digit = false) {
    pieces_.push_back(std::move(box));
    return {pieces_.size() - 1, binding, starts_with_digit};
  }

  double width_from(std::size_t first) const { return total_width(pieces_, first, pieces_.size()); }

  Box take_from(std::size_t first) {
    Box whole = std::move(pieces_[first]);
    for (std::size_t i = first + 1; i < pieces_.size(); ++i) whole += pieces_[i];
    pieces_.resize(first);
    return whole;
  }

  void join_if_short(std::size_t first) {
    if (width_from(first) <= notation_.widest_piece()) pieces_.push_back(take_from(first));
  }

  void prefix(std::size_t piece, Box box) { pieces_[piece] = std::move(box) + pieces_[piece]; }

  // Parenthesises the pieces from `first` up to `end`.
  void fence(std::size_t first, std::size_t end) {
    if (end == first + 1) {
      pieces_[first] = notation_.parenthesised(pieces_[first]);
      return;
    }
    bool tall = false;
    for (std::size_t i = first; i < end; ++i) tall = tall || pieces_[i].tall;
    prefix(first, notation_.parenthesis(true, tall));
    pieces_[end - 1] += notation_.parenthesis(false, tall);
  }

  Written at_least(Binding needed, Written part) {
    if (part.binding >= needed) return part;
    fence(part.first, pieces_.size());
    return {part.first};
  }

  Written operand(const Operand& operand) {
    using Role = Operand::Role;
    const bool compound = operand.unit.find_first_of(" /") != std::string::npos;
    if (operand.role == Role::unit) {
      return add(notation_.unit(operand.unit), compound ? Binding::product : Binding::atom);
    }
    if (!numbers_ && !operand.symbol.empty()) {
      const Written symbol = add(notation_.symbol(operand.symbol),
                                 binding_of_symbol(operand.symbol, notation_.in_print()));
      if (operand.role != Role::number_in) return symbol;
      at_least(Binding::product, symbol);
      const Box unit = notation_.unit(operand.unit);
      pieces_.back() +=
          notation_.sign(Sign::slash) + (compound ? notation_.parenthesised(unit) : unit);
      return {symbol.first, Binding::quantity};
    }
    const bool has_unit = !operand.unit.empty() && operand.role != Role::number_in;
    const bool has_power = notation_.in_print() && operand.number.find('e') != std::string::npos;
    Binding binding = has_unit || has_power ? Binding::quantity : Binding::atom;
    if (operand.number.front() == '-') binding = Binding::negative;
    return add(has_unit ? notation_.value({operand.number, operand.unit})
                        : notation_.number(operand.number),
               binding, true);
  }

  bool has_role(const Expression& e, Operand::Role role) const {
    return e.kind == Kind::operand && operands_[e.operand].role == role;
  }

  Written sum(const Expression& e) {
    const Written first = write(e.parts.front());
    for (std::size_t i = 1; i < e.parts.size(); ++i) {
      const Written term = at_least(Binding::quantity, write(e.parts[i]));
      prefix(term.first, notation_.sign(e.parts[i].subtracted ? Sign::minus : Sign::plus));
    }
    join_if_short(first.first);
    return {first.first, Binding::sum, first.starts_with_digit};
  }

  Written product(const Expression& e) {
    std::vector<const Expression*> shown;
    for (const Expression& part : e.parts) {
      if (numbers_ || !has_role(part, Operand::Role::factor)) shown.push_back(&part);
    }
    if (shown.size() == 1) return write(*shown.front());
    std::vector<Written> factors;
    factors.reserve(shown.size());
    for (const Expression* part : shown) {
      factors.push_back(at_least(Binding::product, write(*part)));
      // "0.1 (-0.2)" could be misread.
      if (numbers_ && part->kind == Kind::operand && operands_[part->operand].unit.empty()) {
        factors.back().starts_with_digit = true;
      }
    }
    // A row that starts in the middle of a product needs its sign.
    const bool may_break = width_from(factors.front().first) > notation_.widest_piece();
    for (std::size_t i = 1; i < factors.size(); ++i) {
      const bool times = factors[i].starts_with_digit || may_break;
      const Sign sign = has_role(*shown[i], Operand::Role::unit) ? Sign::before_unit
                        : times                                  ? Sign::times
                                                                 : Sign::beside;
      prefix(factors[i].first, notation_.sign(sign));
    }
    if (!may_break) pieces_.push_back(take_from(factors.front().first));
    return {factors.front().first, Binding::product, factors.front().starts_with_digit};
  }

  // A wider fraction or radical is written along the line, where it can be broken.
  bool stacks(double width) const {
    constexpr double widest_stack = 29;
    return notation_.in_print() && !in_exponent_ && width <= widest_stack;
  }

  Written quotient(const Expression& e) {
    Written above = write(e.parts[0]);
    const Written below = write(e.parts[1]);
    if (stacks(std::max(total_width(pieces_, above.first, below.first), width_from(below.first)))) {
      const Box denominator = take_from(below.first);
      return add(notation_.fraction(take_from(above.first), denominator), Binding::product, true);
    }
    if (above.binding < Binding::product) {
      fence(above.first, below.first);
      above.starts_with_digit = false;
    }
    at_least(Binding::power, below);
    prefix(below.first, notation_.sign(Sign::slash));
    join_if_short(above.first);
    return {above.first, Binding::quotient, above.starts_with_digit};
  }

  Written raise(Written base, const Box& exponent) {
    base = at_least(Binding::atom, base);
    pieces_.back() = notation_.power(pieces_.back(), exponent);
    return {base.first, Binding::power, base.starts_with_digit};
  }

  Written power(const Expression& e) {
    const Written base = write(e.parts[0]);
    const bool outer = std::exchange(in_exponent_, true);
    const Written exponent = write(e.parts[1]);
    in_exponent_ = outer;
    if (!notation_.in_print()) at_least(Binding::atom, exponent);
    return raise(base, take_from(exponent.first));
  }

  Written function(const Expression& e) {
    const Written argument = write(e.parts[0]);
    const bool cubic = e.function == Function::cbrt;
    if (notation_.in_print() && (cubic || e.function == Function::sqrt)) {
      if (stacks(width_from(argument.first))) {
        return add(notation_.root(take_from(argument.first), cubic), Binding::power);
      }
      return raise(argument, notation_.symbol(cubic ? "1/3" : "1/2"));
    }
    if (notation_.in_print() && e.function == Function::abs) {
      prefix(argument.first, notation_.symbol("|"));
      pieces_.back() += notation_.symbol("|");
      return {argument.first};
    }
    fence(argument.first, pieces_.size());
    prefix(argument.first, notation_.function_name(e.function));
    return {argument.first, Binding::power};
  }

  Written write(const Expression& e) {
    switch (e.kind) {
      case Kind::operand:
        return operand(operands_[e.operand]);
      case Kind::pi:
        return add(notation_.symbol("pi"), Binding::atom);
      case Kind::sum:
        return sum(e);
      case Kind::product:
        return product(e);
      case Kind::quotient:
        return quotient(e);
      case Kind::power:
        return power(e);
      case Kind::function:
        return function(e);
      case Kind::negation:
        break;
    }
    const Written negated = at_least(Binding::quantity, write(e.parts[0]));
    prefix(negated.first, notation_.sign(Sign::negative));
    return {negated.first, Binding::negative};
  }
};

bool same_markup(const Pieces& a, const Pieces& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](const Box& x, const Box& y) { return x.markup == y.markup; });
}

// A form that repeats the one before it is left out.
Chain chain_of_forms(std::vector<Pieces> forms, const Notation& notation) {
  forms.erase(std::unique(forms.begin(), forms.end(), same_markup), forms.end());
  Chain chain{.left = std::move(forms.front())};
  for (std::size_t i = 1; i < forms.size(); ++i) {
    forms[i].front() = notation.sign(Sign::equals) + forms[i].front();
    chain.right.push_back(std::move(forms[i]));
  }
  return chain;
}

}  // namespace

Chain chain_of(const Step& step, const Notation& notation, const RenderOptions& options) {
  const Line line = line_of(step.expression, options);
  std::vector<Pieces> forms{Pieces{notation.symbol(step.symbol)}};
  if (!step.expression.node().is_value()) {
    if (!step.familiar) forms.push_back(FormulaWriter(line, notation, false).take());
    forms.push_back(FormulaWriter(line, notation, true).take());
  }
  forms.push_back({notation.value(line.result)});
  return chain_of_forms(std::move(forms), notation);
}

Chain chain_of(const Equation& equation, const Notation& notation, const RenderOptions& options) {
  std::vector<Pieces> forms;
  for (const Term* side : {&equation.left, &equation.right}) {
    Line line = line_with_units(*side, options.units);
    for (Operand& operand : line.operands) {
      if (!operand.symbol.empty()) continue;
      operand.number = operand.exact_digits != 0
                           ? without_padding(operand.value, operand.exact_digits)
                           : significant(operand.value, options.digits);
      if (operand.value == 0) operand.unit.clear();
    }
    FormulaWriter writer(line, notation, false);
    if (side == &equation.right && !equation.before.empty())
      writer.enclose(equation.before, equation.after);
    forms.push_back(writer.take());
  }
  return chain_of_forms(std::move(forms), notation);
}

Rows rows_of(const Chain& chain, double width, double indent) {
  Rows result;
  double used = std::numeric_limits<double>::infinity();
  const auto place = [&](const Pieces& pieces, bool on_new_row) {
    for (const Box& piece : pieces) {
      const bool first = &piece == pieces.data();
      if ((first && on_new_row) || used + piece.width > width) {
        result.rows.push_back({.continues = !first});
        used = first ? 0 : indent;
      }
      result.rows.back().markup += piece.markup;
      used += piece.width;
    }
  };
  const auto width_of_form = [](const Pieces& form) { return total_width(form, 0, form.size()); };

  double right_width = 0, widest = 0;
  for (const Pieces& form : chain.right) {
    right_width += width_of_form(form);
    for (const Box& piece : form) widest = std::max(widest, piece.width + indent);
  }
  const double left_width = width_of_form(chain.left);
  if (left_width + std::min(right_width, std::max(widest, width / 2)) <= width) {
    for (const Box& piece : chain.left) result.left += piece;
    width -= left_width;
  } else {
    place(chain.left, true);
  }
  // The result may follow the numbers on their row; the other forms start rows of their own.
  for (const Pieces& form : chain.right) {
    place(form, right_width > width && (&form != &chain.right.back() || form.size() > 1));
  }
  if (result.rows.empty()) result.rows.emplace_back();
  return result;
}

}  // namespace acentric::detail::sheet
