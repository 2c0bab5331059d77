#include "lines/survey.hpp"

#include <fmt/format.h>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/formula_givens.hpp"
#include "lines/names.hpp"

namespace acentric::detail::problems {
namespace {

void check_own_name(const Value& place, const std::string& name) {
  constexpr std::size_t longest_name = 40;
  if (is_formula_name(name) && name.size() <= longest_name) return;
  place.refuse(
      fmt::format("{} cannot be a name: start with a letter, and use at most {} letters, "
                  "digits and _",
                  in_quotes(name), longest_name));
}

void check_count(const Value* list) {
  if (list == nullptr || list->items.size() <= most_lines) return;
  list->refuse(fmt::format("{} has {} entries, and the limit is {}: split the problem", list->key,
                           list->items.size(), most_lines));
}

}  // namespace

void rethrow_at(const Value& formula, const Error& error) {
  const std::string message =
      fmt::format("{} = {}, {}", formula.key, in_quotes(formula.text), error.what());
  if (dynamic_cast<const NoSolution*>(&error) != nullptr)
    throw NoSolution(formula.place(), message);
  formula.refuse(message);
}

ParsedFormula parsed(const Value& formula) {
  const std::string& text = formula.as_text();
  return at_formula(formula, [&] { return parse_formula(text); });
}

std::vector<Value> lines_of(const Value& part) {
  check_count(part.find("line"));
  return items_of(part.find("line"));
}

std::vector<Value> own_givens_of(const Value& part) {
  const Value* table = part.find("given");
  check_count(table);
  if (table == nullptr) return {};
  for (const Value& entry : table->as_table().items) check_own_name(entry, entry.key);
  return table->items;
}

std::string name_of_line(const Value& line) {
  line.allow_only({"formula", "text", "meaning", "unit", "solve_for", "between"});
  const Value& formula = line.at("formula");
  const SyntaxPtr left = parsed(formula).left;
  if (!left) formula.refuse("a line needs a name before its =, as in \"x = ...\"");
  if (const Value* unknown = line.find("solve_for")) {
    check_own_name(*unknown, unknown->as_text());
    return unknown->text;
  }
  if (left->kind != Syntax::Kind::name || line.find("between") != nullptr) {
    formula.refuse(
        "this line is an equation: add solve_for = \"...\" and between = [low, high], or write "
        "it as name = expression with neither");
  }
  check_own_name(formula, left->text);
  return left->text;
}

const Value& value_of_given(const Value& entry) {
  if (entry.type != Value::Type::table) return entry;
  entry.allow_only({"value", "meaning"});
  return entry.at("value");
}

Survey::Survey(std::span<const Value> parts) {
  for (std::size_t i = 0; i < parts.size(); ++i) {
    Value part = parts[i];
    std::set<std::string> own;
    for (const Value& item : part.items) own.insert(item.key);
    for (const Value& entry : own_givens_of(part)) {
      if (is_formula(value_of_given(entry))) note(value_of_given(entry), i, own);
      own.insert(entry.key);
      given_.insert(entry.key);
    }
    for (const Value* given : formula_givens_in(part)) note(*given, i, own);
    for (const Value& line : lines_of(part)) {
      const std::string name = name_of_line(line);
      if (line.find("solve_for") != nullptr) own.insert(name);
      note(line.at("formula"), i, own);
      for (const Value& bound : items_of(line.find("between"))) {
        if (is_formula(bound)) note(bound, i, own);
      }
      own.insert(name);
    }
  }
}

void Survey::note(const Value& formula, std::size_t part, const std::set<std::string>& own) {
  const auto [left, right] = parsed(formula);
  std::set<std::string> names = names_used(*right);
  if (left && (left->kind != Syntax::Kind::name || own.contains(left->text)))
    names.merge(names_used(*left));
  for (const std::string& name : names) {
    const std::string last = name.substr(name.rfind('.') + 1);
    used_.insert({last, without_entry_number(last)});
    if (own.contains(name)) continue;
    const std::size_t holder = last == name ? part : static_cast<std::size_t>(name[0] - 'a');
    needed_[holder].insert({last, without_entry_number(last)});
  }
}

std::vector<std::string> Survey::needed_of(std::size_t part) const {
  const auto found = needed_.find(part);
  if (found == needed_.end()) return {};
  return {found->second.begin(), found->second.end()};
}

std::vector<Caveat> Survey::unused_givens() const {
  std::vector<Caveat> notes;
  for (const std::string& name : given_) {
    if (used_.contains(name)) continue;
    notes.push_back(
        {"unused-given." + name, {"The problem gives {}, which no formula uses.", name}});
  }
  return notes;
}

}  // namespace acentric::detail::problems
