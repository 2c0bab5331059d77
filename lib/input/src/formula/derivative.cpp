// Derivatives by the rules of calculus, so that a sheet can show them.
#include <fmt/core.h>

#include "formula/evaluator.hpp"

namespace acentric::detail::input {
namespace {

// A null formula is zero.
class SlopeRules {
 public:
  SlopeRules(const SyntaxPtr& formula, const std::string& variable)
      : whole_(formula), variable_(variable) {}

  SyntaxPtr slope() const {
    const Syntax& f = *whole_;
    if (f.kind == Kind::name) return f.text == variable_ ? number(1) : nullptr;
    if (f.parts.empty()) return nullptr;
    if (f.kind == Kind::call) return of_call();
    const SyntaxPtr& u = f.parts[0];
    const SyntaxPtr du = slope_of(u, variable_);
    if (f.kind == Kind::negate) return minus(nullptr, du);
    const SyntaxPtr& v = f.parts[1];
    if (f.kind == Kind::divide && v->kind == Kind::multiply)
      return minus(over(du, v), times(whole_, relative_slope(v)));
    const SyntaxPtr dv = slope_of(v, variable_);
    if (f.kind == Kind::add) return plus(du, dv);
    if (f.kind == Kind::subtract) return minus(du, dv);
    if (f.kind == Kind::multiply) return plus(times(du, v), times(u, dv));
    if (f.kind == Kind::divide)
      return minus(over(du, v), dv ? over(times(u, dv), squared(v)) : nullptr);
    return plus(du ? times(power_rule(u, v), du) : nullptr,
                dv ? times(times(whole_, call("ln", u)), dv) : nullptr);
  }

 private:
  using Kind = Syntax::Kind;

  SyntaxPtr of_call() const {
    const Syntax& f = *whole_;
    if (f.text == "derivative")
      return f.parts.size() > 3 ? slope_of(f.parts[3], variable_) : nullptr;
    if (!names_used(f).contains(variable_)) return nullptr;
    if (f.parts.size() > 1) {
      refuse_at(f.column,
                fmt::format("derivative cannot look inside {}: write its slope yourself", f.text));
    }
    const SyntaxPtr& u = f.parts[0];
    const SyntaxPtr du = slope_of(u, variable_);
    if (f.text == "exp") return times(whole_, du);
    if (f.text == "ln") return over(du, u);
    if (f.text == "log10") return over(du, times(u, call("ln", number(10))));
    if (f.text == "sqrt") return over(du, times(number(2), whole_));
    if (f.text == "cbrt") return over(du, times(number(3), squared(whole_)));
    return times(over(u, whole_), du);
  }

  // The slope of a divisor over the divisor, without the factors that would cancel.
  SyntaxPtr relative_slope(const SyntaxPtr& v) const {
    if (v->kind == Kind::multiply)
      return plus(relative_slope(v->parts[0]), relative_slope(v->parts[1]));
    if (v->kind == Kind::call && v->text == "sqrt")
      return over(slope_of(v->parts[0], variable_), times(number(2), v->parts[0]));
    if (v->kind == Kind::power && v->parts[1]->kind == Kind::number && !v->parts[1]->is_number(0))
      return over(times(v->parts[1], slope_of(v->parts[0], variable_)), v->parts[0]);
    return over(slope_of(v, variable_), v);
  }

  SyntaxPtr power_rule(const SyntaxPtr& u, const SyntaxPtr& n) const {
    if (n->is_number(0)) return nullptr;
    const SyntaxPtr lower =
        n->kind == Kind::number ? number(n->quantity.reading - 1) : minus(n, number(1));
    return times(n, made(Kind::power, {u, lower}));
  }

  SyntaxPtr made(Kind kind, std::vector<SyntaxPtr> parts) const {
    return finished({.kind = kind, .column = whole_->column, .parts = std::move(parts)});
  }
  SyntaxPtr number(double x) const {
    return finished({.column = whole_->column, .quantity = {.reading = x}});
  }
  SyntaxPtr call(const char* name, const SyntaxPtr& u) const {
    return finished({.kind = Kind::call, .column = whole_->column, .text = name, .parts = {u}});
  }
  SyntaxPtr squared(const SyntaxPtr& u) const {
    if (u->kind == Kind::power && u->parts[1]->kind == Kind::number)
      return made(Kind::power, {u->parts[0], number(2 * u->parts[1]->quantity.reading)});
    return made(Kind::power, {u, number(2)});
  }
  SyntaxPtr plus(const SyntaxPtr& a, const SyntaxPtr& b) const {
    return !a ? b : !b ? a : made(Kind::add, {a, b});
  }
  SyntaxPtr minus(const SyntaxPtr& a, const SyntaxPtr& b) const {
    return !b ? a : !a ? made(Kind::negate, {b}) : made(Kind::subtract, {a, b});
  }
  SyntaxPtr times(const SyntaxPtr& a, const SyntaxPtr& b) const {
    return a && b ? made(Kind::multiply, {a, b}) : nullptr;
  }
  SyntaxPtr over(const SyntaxPtr& a, const SyntaxPtr& b) const {
    return a ? made(Kind::divide, {a, b}) : nullptr;
  }

  const SyntaxPtr& whole_;
  const std::string& variable_;
};

void add_held(const Syntax& formula, const std::string& variable,
              std::map<std::string, const Syntax*>& held) {
  if (formula.meaning && formula.text != variable && formula.meaning->rests_on.contains(variable))
    held.emplace(formula.text, &formula);
  // What a derivative was typed as has been written out.
  const std::size_t first = formula.kind == Syntax::Kind::call && formula.text == "derivative";
  for (std::size_t i = first; i < formula.parts.size(); ++i)
    add_held(*formula.parts[i], variable, held);
}

}  // namespace

SyntaxPtr slope_of(const SyntaxPtr& formula, const std::string& variable) {
  return SlopeRules(formula, variable).slope();
}

Prose held_constant(Evaluator& evaluator, const Syntax& formula, const std::string& variable) {
  if (!evaluator.shows()) return {};
  std::map<std::string, const Syntax*> held;
  add_held(formula, variable, held);
  Prose names;
  for (const auto& [text, name] : held) {
    names += Prose("{}{}", names.empty() ? "" : " and ", in_symbols(*name));
    if (!name->meaning->rule) continue;
    evaluator.show(sheet::Caution{
        {"{} was worked from {}, but is held constant here. To let it vary, write its formula in "
         "its place.",
         in_symbols(*name), Prose::symbol(symbol_for(variable))}});
  }
  return names.empty() ? names : Prose(", with {} held constant", names);
}

Term derivative_value(Evaluator& evaluator, const Syntax& call) {
  Evaluator quiet = evaluator.quiet();
  const Term x = quiet.single(*call.parts[1]), body = evaluator.single(*call.parts[2]);
  const Term slope = call.parts.size() > 3 ? quiet.single(*call.parts[3])
                                           : Term::named({}, 0, body.dimension() / x.dimension());
  Symbol function =
      call.parts[0]->kind == Syntax::Kind::name ? symbol_for(call.parts[0]->text) : body.symbol();
  if (function.empty()) {
    function = evaluator.unused_symbol("F");
    evaluator.show(sheet::Equation{body.renamed(function), body});
  }
  const Symbol variable = symbol_for(call.variable);
  const Symbol symbol = fmt::format("(partial {}/partial {})", function, variable);
  const Prose reason{"Differentiate {} with respect to {}{}.", Prose::symbol(function),
                     Prose::symbol(variable),
                     held_constant(evaluator, *call.parts[2], call.variable)};
  return evaluator.conclude(call, symbol, slope, reason);
}

}  // namespace acentric::detail::input
