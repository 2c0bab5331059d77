// Looking up the names and functions of a formula.
#include "acentric/detail/input/workbook.hpp"

#include <fmt/core.h>

#include "acentric/detail/input/words.hpp"
#include "formula/evaluator.hpp"

namespace acentric::detail::input {
namespace {

void check_call(const Syntax& call) {
  static const std::map<std::string, std::pair<std::size_t, std::string_view>> functions{
      {"ln", {1, "x"}},
      {"log10", {1, "x"}},
      {"exp", {1, "x"}},
      {"sqrt", {1, "x"}},
      {"cbrt", {1, "x"}},
      {"abs", {1, "x"}},
      {"integral", {4, "expression, x, from, to"}},
      {"derivative", {2, "expression, x"}},
      {"interpolate", {3, "x, xs, ys"}},
      {"trapezoid", {2, "xs, ys"}}};
  const auto known = functions.find(call.text);
  if (call.text == "log") refuse_at(call.column, "log could mean either: write ln or log10");
  if (known == functions.end()) {
    std::vector<std::string> names;
    names.reserve(functions.size());
    for (const auto& function : functions) names.push_back(function.first);
    refuse_at(call.column, fmt::format("for a product write {}*(...); otherwise, {}", call.text,
                                       unknown_word("function", call.text, names)));
  }
  const auto& [count, arguments] = known->second;
  if (call.parts.size() == count) return;
  refuse_at(call.column, fmt::format("{0} takes {1} argument{2}: write {0}({3})", call.text, count,
                                     count == 1 ? "" : "s", arguments));
}

void add_foundations(const Syntax& formula, std::set<std::string>& names) {
  if (formula.meaning) {
    names.insert(formula.text);
    names.insert(formula.meaning->rests_on.begin(), formula.meaning->rests_on.end());
  }
  for (const SyntaxPtr& part : formula.parts) add_foundations(*part, names);
}

// With each earlier line that was worked from the variable replaced by its formula.
SyntaxPtr written_out(const SyntaxPtr& formula, const std::string& variable, int column);

// A formula that names its variable stands as typed. Any other would be a constant.
SyntaxPtr as_function_of(const SyntaxPtr& formula, const std::string& variable, int column) {
  const bool names_it = names_used(*formula).contains(variable);
  return written_out(formula, names_it ? "" : variable, column);
}

SyntaxPtr written_out(const SyntaxPtr& formula, const std::string& variable, int column) {
  const auto& meaning = formula->meaning;
  if (meaning && meaning->rule && meaning->rests_on.contains(variable))
    return as_function_of(meaning->rule, variable, column == 0 ? formula->column : column);
  Syntax copy = *formula;
  if (column != 0) copy.column = column;
  for (SyntaxPtr& part : copy.parts) part = written_out(part, variable, column);
  return finished(std::move(copy));
}

}  // namespace

Entries Workbook::define(const std::string& name, Definition definition) {
  Entries& value = definition.value;
  for (std::size_t i = 0; i < value.terms.size(); ++i) {
    const std::string entry = value.is_list ? fmt::format("{}_{}", name, i + 1) : name;
    value.terms[i] = value.terms[i].renamed(symbol_for(entry));
    effort_->symbols.insert(value.terms[i].symbol());
    if (!value.is_list) continue;
    definitions_.try_emplace(entry, std::make_shared<const Definition>(
                                        Definition{{{value.terms[i]}, false, value.level}}));
  }
  return (definitions_[name] = std::make_shared<const Definition>(std::move(definition)))->value;
}

const Definition* Workbook::find(const std::string& name) const {
  const auto found = definitions_.find(name);
  return found == definitions_.end() ? nullptr : found->second.get();
}

std::vector<std::string> Workbook::names() const {
  std::vector<std::string> all;
  all.reserve(definitions_.size());
  for (const auto& definition : definitions_) all.push_back(definition.first);
  return all;
}

std::shared_ptr<const Definition> Workbook::meaning_of(const Syntax& name) const {
  if (const auto own = definitions_.find(name.text); own != definitions_.end()) return own->second;
  if (name.text == "pi" || name.text == "π")
    return std::make_shared<const Definition>(Definition{{{Term::pi()}}});
  try {
    if (!look_further) throw InputError(unknown_word("name", name.text, names()));
    return std::make_shared<const Definition>(Definition{look_further(name.text)});
  } catch (const InputError& error) {
    if (!error.place().file.empty()) throw;
    refuse_at(name.column, error.what());
  }
}

// A derivative gains two parts: its expression written out, and that one's slope if it has any.
SyntaxPtr Workbook::looked_up_calculus(Syntax call, const std::set<std::string>& variables) const {
  const SyntaxPtr variable = call.parts[1];
  if (variable->kind != Syntax::Kind::name || !is_formula_name(variable->text))
    refuse_at(variable->column, "the second argument of " + call.text + " is a name, such as T");
  call.variable = variable->text;
  if (call.text == "integral") {
    std::set<std::string> inner = variables;
    inner.insert(call.variable);
    call.parts = {as_function_of(looked_up(call.parts[0], inner), call.variable, 0), variable,
                  looked_up(call.parts[2], variables), looked_up(call.parts[3], variables)};
    return finished(std::move(call));
  }
  const SyntaxPtr typed = looked_up(call.parts[0], variables);
  const SyntaxPtr body = as_function_of(typed, call.variable, 0);
  call.parts = {typed, looked_up(variable, variables), body};
  if (!names_used(*body).contains(call.variable)) {
    refuse_at(call.column, fmt::format("this expression is no formula in {0}, so its derivative "
                                       "is not known: write it out in terms of {0}",
                                       call.variable));
  }
  if (SyntaxPtr slope = slope_of(body, call.variable)) call.parts.push_back(std::move(slope));
  return finished(std::move(call));
}

SyntaxPtr Workbook::looked_up(const SyntaxPtr& formula,
                              const std::set<std::string>& variables) const {
  Syntax copy = *formula;
  if (copy.kind == Syntax::Kind::name && !variables.contains(copy.text))
    copy.meaning = meaning_of(copy);
  if (copy.kind == Syntax::Kind::call) {
    check_call(copy);
    if (copy.text == "integral" || copy.text == "derivative")
      return looked_up_calculus(std::move(copy), variables);
  }
  for (SyntaxPtr& part : copy.parts) part = looked_up(part, variables);
  return finished(std::move(copy));
}

Worked Workbook::evaluate(const SyntaxPtr& expression, const Symbol& symbol) const {
  Worked worked;
  worked.result.rule = looked_up(expression, {});
  Evaluator evaluator(*effort_, &worked);
  evaluator.name_whole(*worked.result.rule, symbol);
  worked.result.value = evaluator.value(*worked.result.rule);
  add_foundations(*worked.result.rule, worked.result.rests_on);
  return worked;
}

Worked Workbook::solve(const ParsedFormula& equation, const std::string& unknown, const Term& low,
                       const Term& high) const {
  const ParsedFormula sides{looked_up(equation.left, {unknown}),
                            looked_up(equation.right, {unknown})};
  if (!names_used(*sides.left).contains(unknown) && !names_used(*sides.right).contains(unknown))
    refuse_at(1, fmt::format("the equation has no {} to solve for", unknown));
  Worked worked = solved_equation(*effort_, sides, unknown, low, high);
  add_foundations(*sides.left, worked.result.rests_on);
  add_foundations(*sides.right, worked.result.rests_on);
  return worked;
}

}  // namespace acentric::detail::input
