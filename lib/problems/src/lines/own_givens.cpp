// [given], and the givens that are formulas.
#include <fmt/format.h>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/change.hpp"
#include "acentric/detail/problems/formula_givens.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "lines/names.hpp"
#include "lines/own_work.hpp"
#include "solve/wording.hpp"

namespace acentric::detail::problems {
namespace {

Entries typed_entries(const Value& given, const std::string& name) {
  Entries entries{.is_list = given.type == Value::Type::list};
  if (entries.is_list && (given.items.empty() || given.items.size() > longest_list)) {
    given.refuse(
        fmt::format("{} has {} entries: give 1 to {}", name, given.items.size(), longest_list));
  }
  for (Value& item : given.as_list()) {
    item.key = name;
    const TypedQuantity quantity = quantity_in(item);
    if (quantity.unit.zero_in_si != 0) entries.level = Level::reading;
    entries.terms.push_back(given_term({}, quantity));
    const Dimension &first = entries.terms[0].dimension(), &last = quantity.unit.dimension;
    if (commensurable(first, last)) continue;
    item.refuse(fmt::format("{} starts with {}, but {} is {}: give every entry its unit", name,
                            describe(first), in_quotes(item.text), describe(last)));
  }
  return entries;
}

// A part of formulas inherits givens that it has no use for, and need not work them.
void drop_siblings_formulas(Value& part) {
  std::set<std::string> used;
  const auto note = [&](const Value& formula) {
    const auto [left, right] = parsed(formula);
    used.merge(names_used(*right));
    if (left) used.merge(names_used(*left));
  };
  for (const Value& line : lines_of(part)) note(line.at("formula"));
  for (auto item = part.items.rbegin(); item != part.items.rend(); ++item) {
    if (is_formula(*item) && used.contains(item->key)) note(*item);
  }
  const std::vector<Value*> formulas = formula_givens_in(part);
  std::vector<std::string> unused{"step"};
  for (const Value& item : part.items) {
    if (contains(formulas, &item) && !used.contains(item.key)) unused.push_back(item.key);
  }
  for (const std::string& key : unused) part.erase(key);
}

}  // namespace

std::string usual_meaning(const Term& value) {
  const std::string described = describe(value.dimension());
  if (described.starts_with("a quantity in") || value.dimension() == Dimension{}) return "quantity";
  std::string kind = described.substr(described.find(' ') + 1);
  const bool is_change = value.symbol().starts_with("Delta ");
  // "molar entropy or heat capacity": the symbol may say which.
  if (const std::size_t either = kind.find(" or "); either != std::string::npos) {
    const std::string letter = lowercase(value.symbol().substr(is_change ? 6 : 0, 1));
    if (letter != "s" && letter != "c") return "quantity";
    kind = letter == "s" ? kind.substr(0, either)
                         : kind.substr(0, kind.find(' ')) + kind.substr(either + 3);
  }
  return (is_change ? "change in " : "") + kind;
}

std::optional<Caveat> step_read_as_absolute(const std::string& name, const Definition& defined) {
  const Term& value = defined.value.terms[0];
  const auto doubt = [&](const Prose& what, const Term& absolute) {
    return Caveat{"absolute-" + name,
                  {"{} is read as the absolute {}. If it is a difference, write it in K, or in an "
                   "absolute unit of pressure.",
                   what, absolute},
                  true};
  };
  if (symbol_for(name).starts_with("Delta ")) {
    if (defined.value.level == Level::reading) return doubt(Prose::of(name), value);
    return {};
  }
  const SyntaxPtr& rule = defined.rule;
  if (!(name.starts_with('T') || name.starts_with('P')) || !rule ||
      rule->kind != Syntax::Kind::subtract || rule->parts[0]->kind == Syntax::Kind::multiply)
    return {};
  const Syntax& step = *rule->parts[1];
  const Prose what("What is subtracted in {}", name);
  if (step.meaning && step.meaning->value.level == Level::reading)
    return doubt(what, step.meaning->value.terms[0]);
  if (step.kind != Syntax::Kind::quantity || step.quantity.unit.zero_in_si == 0 ||
      step.quantity.reading == 0)
    return {};
  return doubt(what, given_term({}, step.quantity));
}

OwnWork::OwnWork(Value part, std::span<const Result> earlier, std::string method, Effort& effort)
    : part_(std::move(part)), earlier_(earlier), method_(std::move(method)), book_(effort) {
  // The part's own Givens cannot exist until every formula has its value.
  book_.look_further = [this](const std::string& name) {
    Givens so_far(part_, ModelUse::states);
    Entries found = look_up(name, book_, so_far, nullptr);
    rows_.insert(rows_.end(), so_far.entered().begin(), so_far.entered().end());
    return found;
  };
  const std::vector<Value> own = own_givens_of(part_);
  for (const bool formulas : {false, true}) {
    for (const Value& entry : own) {
      if (is_formula(value_of_given(entry)) == formulas) read_given(entry);
    }
  }
  if (is_of_formulas(part_)) drop_siblings_formulas(part_);
  const std::vector<Value*> formulas = formula_givens_in(part_);
  if (formulas.size() > most_lines)
    part_.refuse(fmt::format("at most {} givens may be formulas: split the problem", most_lines));
  for (Value* given : formulas) work_given(*given, given->key);
}

std::vector<Prose> OwnWork::wording(const Value& table, std::string_view key) const {
  return mapped(paragraphs_of(table, key, part_),
                [&](const Prose& text) { return withheld_.without_values(text); });
}

void OwnWork::read_given(const Value& entry) {
  Value given = value_of_given(entry);
  const Entries value = book_.define(
      entry.key,
      {is_formula(given) ? work_given(given, entry.key) : typed_entries(given, entry.key)});
  const Prose meaning = sentences(wording(entry, "meaning"));
  const std::vector<Value> typed = given.as_list();
  for (std::size_t i = 0; i < typed.size(); ++i) {
    const Term& one = value.terms[i];
    rows_.push_back(
        {one, meaning.empty() ? Prose::of(usual_meaning(one)) : meaning, std::string(given_source),
         typed[i].type == Value::Type::text ? std::string(trimmed(typed[i].text)) : ""});
  }
  if (is_formula(value_of_given(entry))) {
    part_.find("given")->set(entry.key, given);  // For the placeholders.
  } else if (auto doubt = step_read_as_absolute(entry.key, {value})) {
    doubts_.push_back(std::move(*doubt));
  }
}

Entries OwnWork::work_given(Value& given, const std::string& name) {
  const Symbol symbol = symbol_for(name);
  const SyntaxPtr formula = parsed(given).right;
  Worked worked = at_formula(given, [&] { return book_.evaluate(formula, symbol); });
  Entries& value = worked.result.value;
  if (value.is_list) given.refuse(name + " must be one value, but this formula gives a list");
  value.terms[0] = in_usual_unit(value.terms[0]);
  if (auto doubt = step_read_as_absolute(name, worked.result)) doubts_.push_back(std::move(*doubt));
  const Prose rule = in_symbols(*worked.result.rule);
  if (worked.reason.empty() && formula->parts.empty()) worked.reason = {"This is {}.", rule};
  working_.insert(working_.end(), worked.before.begin(), worked.before.end());
  working_.emplace_back(sheet::Step{worked.reason, symbol, value.terms[0]});
  given.text = withheld_.add(value.terms[0], rule);
  return value;
}

Entries OwnWork::look_up(const std::string& name, const Workbook& book, Givens& givens,
                         const Result* result) const {
  if (name.find('.') != std::string::npos)
    return earlier_value(name, earlier_, result != nullptr ? result->method : method_);
  if (std::optional<Entries> found = problem_value(name, givens, result)) return *found;
  if (contains(mapped(lines_of(part_), name_of_line), name) ||
      contains(mapped(own_givens_of(part_), &Value::key), name)) {
    throw InputError(
        fmt::format("{} is not yet known here: a formula can use only what comes "
                    "before it; for an unknown on both sides, add solve_for",
                    name));
  }
  std::vector<std::string> names = book.names();
  const auto offer = [&](const std::string& one) {
    if (!contains(names, one)) names.push_back(one);
  };
  for (const sheet::Given& row : givens.entered()) offer(sheet::plain_symbol(row.value.symbol()));
  if (result != nullptr) {
    for (const Answer& answer : result->answers) offer(answer.name);
  }
  for (std::size_t cut = 1; cut < name.size(); ++cut) {
    const std::string a = name.substr(0, cut), b = name.substr(cut);
    if ((a == "R" || contains(names, a)) && (b == "R" || contains(names, b)))
      throw InputError(
          fmt::format("unknown name {}: for a product write {}*{}", in_quotes(name), a, b));
  }
  throw InputError(fmt::format("unknown name {}: add it to [given]{}", in_quotes(name),
                               names.empty() ? "" : ", or " + suggestion(name, names)));
}

void OwnWork::show_givens(Working& work) const {
  for (const sheet::Given& row : rows_)
    work.givens.enter(row.value, row.meaning, row.source, row.typed);
  for (const Caveat& doubt : doubts_) work.warn(doubt);
  for (const sheet::Block& block : working_) show_block(work, block);
}

}  // namespace acentric::detail::problems
