#include "formula/evaluator.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace acentric::detail::input {
namespace {

void require_pure(const Term& x, int column, const std::string& what) {
  if (commensurable(x.dimension(), {})) return;
  refuse_at(column, fmt::format("{} must be a pure number, but is {}: divide it by a quantity of "
                                "that kind, such as [1 {}]",
                                what, describe(x.dimension()),
                                sheet::unit_of(x.dimension(), UnitSystem::si).text));
}

void require_modest_powers(const Term& x, int column) {
  constexpr double highest = 24;
  const sheet::Dimension d = in_base_units(x.dimension());
  for (const double power : {d.temperature, d.amount, d.mass, d.length, d.dipole, d.time}) {
    if (std::abs(power) <= highest) continue;
    refuse_at(column, fmt::format("a unit is raised beyond the power {}: divide the quantity by "
                                  "its unit first, as in T/[1 K]",
                                  highest));
  }
}

Term function_of(const Syntax& call, const Term& x) {
  if (call.text == "sqrt") return sqrt(x);
  if (call.text == "cbrt") return cbrt(x);
  if (call.text == "abs") return abs(x);
  require_pure(x, call.column, "the argument of " + call.text);
  return call.text == "exp" ? exp(x) : call.text == "ln" ? log(x) : log10(x);
}

// "[1 bar]", by which an empirical formula turns a quantity into a number and back.
bool is_one_unit(const Syntax& formula) {
  return formula.kind == Syntax::Kind::quantity && formula.quantity.reading == 1 &&
         !commensurable(formula.quantity.unit.dimension, {});
}

sheet::Unit counted_unit(const Syntax& one) {
  if (one.quantity.unit.zero_in_si != 0) {
    refuse_at(one.column,
              fmt::format("[{}] is a point on a scale, not a unit: for the number of °C write "
                          "(T - [0 °C])/[1 K], and for a pressure use an absolute unit",
                          one.text));
  }
  return sheet_unit(one.quantity.unit_text, one.quantity.unit);
}

Term operation_on(const Syntax& operation, const Term& x, const Term& y) {
  using Kind = Syntax::Kind;
  const Syntax &a = *operation.parts[0], &b = *operation.parts[1];
  if (operation.kind == Kind::multiply) {
    if (is_one_unit(b) && commensurable(x.dimension(), {}) && x.value() != 0)
      return x.times_unit(counted_unit(b), y.dimension());
    return x * y;
  }
  if (operation.kind == Kind::divide) {
    if (is_one_unit(b) && commensurable(x.dimension(), y.dimension()))
      return x.number_in(counted_unit(b));
    return x / y;
  }
  if (operation.kind == Kind::power) {
    require_pure(y, operation.column, "an exponent");
    return pow(x, y);
  }
  const bool adds = operation.kind == Kind::add;
  common_dimension(a, x, b, y, operation.column, adds ? "the terms of +" : "the terms of -");
  return adds ? x + y : x - y;
}

Level level_of(const Syntax& operation, Level a, Level b) {
  const auto is_point = [](Level level) {
    return level == Level::absolute || level == Level::reading;
  };
  if (operation.kind == Syntax::Kind::subtract)
    return !is_point(b) ? (is_point(a) ? a : Level::unknown) : Level::difference;
  if (operation.kind != Syntax::Kind::add) return Level::unknown;
  if (is_point(a) && is_point(b) && (a == Level::reading || b == Level::reading)) {
    refuse_at(operation.column,
              "a value in °C, °F or a gauge unit is an absolute one, and two such cannot be added: "
              "write the step in K or bar, as T + [5 K], and a mean as T1 + (T2 - T1)/2");
  }
  return is_point(a) == is_point(b) ? Level::unknown : is_point(a) ? a : b;
}

}  // namespace

void fail_at(int column, const std::string& message) {
  throw NoSolution(fmt::format("column {}: {}", column, message));
}

std::string in_si_words(const Term& value) {
  const std::string unit = sheet::unit_of(value.dimension(), UnitSystem::si).text;
  return fmt::format("{:.6g}{}{}", value.value(), unit.empty() ? "" : " ", unit);
}

sheet::Dimension common_dimension(const Syntax& a, const Term& x, const Syntax& b, const Term& y,
                                  int column, std::string_view what) {
  if (a.is_number(0)) return y.dimension();
  if (b.is_number(0) || commensurable(x.dimension(), y.dimension())) return x.dimension();
  refuse_at(column, fmt::format("{} differ in dimension: one is {}, and the other {}; give each "
                                "constant its unit, as in [5 K]",
                                what, describe(x.dimension()), describe(y.dimension())));
}

void Evaluator::name_whole(const Syntax& whole, Symbol symbol) {
  whole_ = &whole;
  whole_symbol_ = std::move(symbol);
}

Evaluator Evaluator::quiet() const {
  Evaluator other(effort_);
  other.trials_ = trials_;
  return other;
}

Term Evaluator::value_at(const Syntax& formula, TrialValue trial) const {
  Evaluator other = quiet();
  other.set(std::move(trial));
  return other.single(formula);
}

void Evaluator::show(sheet::Block block) {
  if (shows()) shown_->before.push_back(std::move(block));
}

Symbol Evaluator::unused_symbol(const Symbol& letter) {
  if (!shows()) return letter;
  for (std::size_t number = 1;; ++number) {
    Symbol symbol = fmt::format("{}_{{{}}}", letter, number);
    if (effort_.symbols.insert(symbol).second) return symbol;
    ++effort_.operations;
  }
}

Symbol Evaluator::symbol_of(const Syntax& call, const Symbol& letter) {
  return &call == whole_ ? whole_symbol_ : unused_symbol(letter);
}

Term Evaluator::conclude(const Syntax& call, const Symbol& symbol, const Term& expression,
                         Prose reason) {
  if (&call == whole_) {
    shown_->reason = std::move(reason);
    return expression;
  }
  const Term result = in_usual_unit(expression);
  show(sheet::Step{std::move(reason), symbol, result});
  return result.renamed(symbol);
}

Term Evaluator::single(const Syntax& formula) {
  const Entries found = value(formula);
  if (found.is_list) refuse_at(formula.column, "this is a list, where one value is needed");
  return found.terms[0];
}

Entries Evaluator::named(const Syntax& name) const {
  const auto trial = std::find_if(trials_.rbegin(), trials_.rend(),
                                  [&](const TrialValue& one) { return one.first == name.text; });
  return trial != trials_.rend() ? Entries{{trial->second}} : name.meaning->value;
}

Entries Evaluator::called(const Syntax& call) {
  if (call.text == "integral") return {{integral_value(*this, call)}};
  if (call.text == "derivative") return {{derivative_value(*this, call)}};
  if (call.text == "trapezoid") return {{trapezoid_value(*this, call)}};
  if (call.text == "interpolate") return interpolated_value(*this, call);
  Entries result = value(*call.parts[0]);
  result.level = Level::unknown;
  for (Term& x : result.terms) {
    try {
      x = function_of(call, x);
    } catch (const std::range_error&) {
      fail_at(call.column, fmt::format("{} of {} has no finite value: check the givens and the "
                                       "formula",
                                       call.text, in_si_words(x)));
    }
  }
  return result;
}

Entries Evaluator::operated(const Syntax& operation) {
  Entries a = value(*operation.parts[0]);
  if (operation.kind == Syntax::Kind::negate) {
    for (Term& x : a.terms) x = -x;
    return {std::move(a.terms), a.is_list};
  }
  const Entries b = value(*operation.parts[1]);
  if (a.is_list && b.is_list && a.terms.size() != b.terms.size()) {
    refuse_at(operation.column, fmt::format("one list has {} entries and the other {}: they must "
                                            "be equally long",
                                            a.terms.size(), b.terms.size()));
  }
  Entries result{.is_list = a.is_list || b.is_list};
  for (std::size_t i = 0; i < std::max(a.terms.size(), b.terms.size()); ++i) {
    const Term x = operation_on(operation, a.terms[a.is_list ? i : 0], b.terms[b.is_list ? i : 0]);
    require_modest_powers(x, operation.column);
    if (i > 0 && !commensurable(x.dimension(), result.terms[0].dimension()))
      refuse_at(operation.column, "the entries of this list would differ in dimension");
    result.terms.push_back(x);
  }
  result.level = level_of(operation, a.level, b.level);
  return result;
}

Entries Evaluator::value(const Syntax& formula) {
  using Kind = Syntax::Kind;
  if (effort_.operations > most_operations) {
    refuse_at(formula.column,
              fmt::format("the formulas need more than {} operations, the limit for a problem: "
                          "nest fewer integrals, or shorten the lists",
                          most_operations));
  }
  Entries result;
  try {
    if (formula.kind == Kind::number) {
      result = {{Term(formula.quantity.reading)}};
    } else if (formula.kind == Kind::quantity) {
      result = {{given_term({}, formula.quantity)}};
      if (formula.quantity.unit.zero_in_si != 0) result.level = Level::reading;
    } else {
      result = formula.kind == Kind::name   ? named(formula)
               : formula.kind == Kind::call ? called(formula)
                                            : operated(formula);
    }
  } catch (const std::range_error&) {
    fail_at(formula.column,
            formula.kind == Kind::divide
                ? "this quotient has no finite value: check that its divisor is not zero"
                : "this has no finite value: check the givens and the formula");
  }
  effort_.operations += result.terms.size();
  return result;
}

}  // namespace acentric::detail::input
