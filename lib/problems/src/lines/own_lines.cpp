// [[line]]
#include <fmt/format.h>

#include <utility>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/formula_givens.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "lines/own_work.hpp"

namespace acentric::detail::problems {
namespace {

Term bound_of(const Value& bound, const Workbook& book) {
  if (!is_formula(bound)) return given_term({}, quantity_in(bound));
  const SyntaxPtr formula = parsed(bound).right;
  const Entries found = at_formula(bound, [&] { return book.evaluate(formula, "x").result.value; });
  if (found.is_list) bound.refuse("a bound must be one value, but this formula gives a list");
  return in_usual_unit(found.terms[0]);
}

std::pair<Term, Term> bounds_of(const Value& line, const Workbook& book) {
  const Value& between = line.at(line.find("between") != nullptr ? "between" : "solve_for");
  if (between.type != Value::Type::list || between.items.size() != 2)
    between.refuse(R"(solve_for needs two bounds, as in between = ["200 K", "300 K"])");
  Term low = bound_of(between.items[0], book), high = bound_of(between.items[1], book);
  if (low.value() == 0 && low.dimension() == Dimension{})
    low = Term::given({}, 0, high.dimension());
  if (!commensurable(low.dimension(), high.dimension())) {
    between.refuse(fmt::format("one bound is {}, and the other {}: give each its unit",
                               describe(low.dimension()), describe(high.dimension())));
  }
  if (low.value() == high.value()) between.refuse("the two bounds are equal: give a range");
  return low.value() < high.value() ? std::pair(low, high) : std::pair(high, low);
}

// Puts a line's values in its `unit`. A sheet's arithmetic is in absolute units, so for °C or a
// gauge unit it returns the readings to mention instead.
std::vector<Prose> put_in_unit(const Value* unit, const Symbol& symbol, Entries& value) {
  for (Term& one : value.terms) one = in_usual_unit(one);
  if (unit == nullptr) return {};
  const Dimension of = value.terms[0].dimension();
  const TypedUnit typed = unit->locate([&] { return parse_unit(unit->as_text(), of); });
  if (!commensurable(typed.dimension, of)) {
    unit->refuse(
        fmt::format("unit = {} is for {}, but the line gives {}: check the formula, or "
                    "change the unit",
                    in_quotes(unit->text), describe(typed.dimension), describe(of)));
  }
  const sheet::Unit shown = sheet_unit(unit->text, typed);
  const bool is_change = value.level == Level::difference || symbol.starts_with("Delta ");
  std::vector<Prose> readings;
  for (Term& one : value.terms) {
    if (typed.zero_in_si == 0 || is_change) {
      one = one.shown_in(shown);
    } else {
      readings.push_back(
          Prose::of(Term::named({}, one.value() - typed.zero_in_si, of).shown_in(shown)));
    }
  }
  return readings;
}

// A long list has one entry worked, and all in a table.
void show_entries(Working& work, const Entries& expressions, const Entries& named,
                  const Symbol& symbol, Prose reason) {
  const std::size_t count = named.terms.size(), worked = count <= 3 ? count : 1;
  for (std::size_t i = 0; i < worked; ++i)
    work.step(named.terms[i].symbol(), expressions.terms[i], std::exchange(reason, {}));
  if (worked == count) return;
  Table table{.headings = {"Entry", Prose::symbol(symbol)}};
  for (const Term& entry : named.terms) add_trial(table, entry);
  work.say("The other entries follow in the same way.");
  work.table(std::move(table));
}

}  // namespace

void show_block(Working& work, const sheet::Block& block) {
  if (const auto* step = std::get_if<sheet::Step>(&block)) {
    work.step(step->symbol, step->expression, step->reason);
  } else if (const auto* caution = std::get_if<sheet::Caution>(&block)) {
    const std::string words = sheet::plain_text(caution->text, {});
    work.warn({"held-constant-" + words.substr(0, words.find(" was ")), caution->text});
  } else {
    work.add_block(block);
  }
}

void OwnWork::work_line(const Value& line, Workbook& book, Working& work) const {
  const std::string name = name_of_line(line);
  const Symbol symbol = symbol_for(name);
  const Value& formula = line.at("formula");
  if (book.find(name) != nullptr) {
    formula.refuse(
        fmt::format("{} already has a value, from [given] or a line: use another name", name));
  }
  const ParsedFormula sides = parsed(formula);
  Worked worked;
  if (line.find("solve_for") != nullptr) {
    const std::pair<Term, Term> range = bounds_of(line, book);
    worked =
        at_formula(formula, [&] { return book.solve(sides, name, range.first, range.second); });
  } else {
    worked = at_formula(formula, [&] { return book.evaluate(sides.right, symbol); });
  }
  const std::vector<Prose> readings = put_in_unit(line.find("unit"), symbol, worked.result.value);
  const Entries named = book.define(name, worked.result);

  std::vector<Prose> text = wording(line, "text");
  if (worked.before.empty() && !text.empty()) {
    worked.reason = sentences({text.back(), worked.reason});
    text.pop_back();
  }
  for (const Prose& paragraph : text) work.say(paragraph);
  for (const sheet::Block& block : worked.before) show_block(work, block);
  show_entries(work, worked.result.value, named, symbol, worked.reason);
  if (!readings.empty()) work.say({"That is {}.", listed(readings)});
  for (const sheet::Block& block : worked.after) show_block(work, block);
  if (auto doubt = step_read_as_absolute(name, worked.result)) work.warn(std::move(*doubt));

  const std::string meaning = sheet::plain_text(sentences(wording(line, "meaning")), {});
  work.answers.add_own({name, meaning.empty() ? usual_meaning(named.terms[0]) : meaning,
                        named.terms, named.is_list});
}

void OwnWork::work_lines(Working& work) const {
  Workbook book = book_;
  book.look_further = [&](const std::string& name) {
    return look_up(name, book, work.givens, &work.answers.result());
  };
  for (const Value& line : lines_of(part_)) work_line(line, book, work);
}

}  // namespace acentric::detail::problems
