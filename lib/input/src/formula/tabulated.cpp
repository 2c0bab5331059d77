// Interpolation and the trapezoidal rule, on lists.
#include <fmt/core.h>

#include <algorithm>

#include "formula/evaluator.hpp"

namespace acentric::detail::input {
namespace {

struct Tabulated {
  std::vector<Term> xs, ys;
};

// From a call's last two arguments.
Tabulated tabulated_in(Evaluator& evaluator, const Syntax& call) {
  const Syntax& first = *call.parts[call.parts.size() - 2];
  const Tabulated table{evaluator.value(first).terms, evaluator.value(*call.parts.back()).terms};
  if (table.xs.size() < 2 || table.xs.size() != table.ys.size()) {
    refuse_at(call.column, fmt::format("{} needs two lists of one length, with two entries or "
                                       "more, but these have {} and {}",
                                       call.text, table.xs.size(), table.ys.size()));
  }
  const bool rises = table.xs[1].value() > table.xs[0].value();
  for (std::size_t i = 1; i < table.xs.size(); ++i) {
    const double step = table.xs[i].value() - table.xs[i - 1].value();
    if (rises ? step > 0 : step < 0) continue;
    refuse_at(first.column, fmt::format("this list must rise or fall throughout, but entry {} "
                                        "does not: put the entries in order",
                                        i + 1));
  }
  return table;
}

// The entry at which the interval around x starts.
std::size_t interval_of(const Term& x, const std::vector<Term>& xs, int column) {
  for (std::size_t i = 0; i + 1 < xs.size(); ++i) {
    const double fraction = (x.value() - xs[i].value()) / (xs[i + 1].value() - xs[i].value());
    if (fraction > -1e-12 && fraction < 1 + 1e-12) return i;
  }
  fail_at(column, fmt::format("{} lies outside the list, which runs from {} to {}: add an entry",
                              in_si_words(x), in_si_words(xs.front()), in_si_words(xs.back())));
}

}  // namespace

Entries interpolated_value(Evaluator& evaluator, const Syntax& call) {
  Entries result = evaluator.value(*call.parts[0]);
  result.level = Level::unknown;
  const auto [xs, ys] = tabulated_in(evaluator, call);
  for (Term& x : result.terms) {
    common_dimension(*call.parts[0], x, *call.parts[1], xs[0], call.column, "x and the list xs");
    const std::size_t i = interval_of(x, xs, call.column);
    x = ys[i] + (x - xs[i]) / (xs[i + 1] - xs[i]) * (ys[i + 1] - ys[i]);
    if (result.is_list) continue;
    x = evaluator.conclude(call, evaluator.symbol_of(call, "Y"), x,
                           {"Interpolate linearly between entries {} and {}.",
                            std::to_string(i + 1), std::to_string(i + 2)});
  }
  return result;
}

Term trapezoid_value(Evaluator& evaluator, const Syntax& call) {
  const auto [xs, ys] = tabulated_in(evaluator, call);
  const auto cell = [](const Term& x) {
    return sheet::Table::Cell{x.symbol().empty() ? in_usual_unit(x) : x};
  };
  sheet::Table table{
      .headings = {"Entry", in_symbols(*call.parts[0]), in_symbols(*call.parts[1]), "Strip"},
      .rows = {{{Prose("1")}, cell(xs[0]), cell(ys[0]), {}}}};
  Term total;
  for (std::size_t i = 1; i < xs.size(); ++i) {
    const Term strip = in_usual_unit((ys[i - 1] + ys[i]) / 2 * (xs[i] - xs[i - 1]));
    const Symbol symbol = fmt::format("strip_{{{}}}", i + 1);
    if (i == 1) {
      evaluator.show(
          sheet::Step{"By the trapezoidal rule, each strip is its mean height times its width.",
                      symbol, strip});
    }
    table.rows.push_back({{Prose::of(std::to_string(i + 1))}, cell(xs[i]), cell(ys[i]), {strip}});
    total += strip.renamed(symbol);
  }
  evaluator.show(std::move(table));
  return evaluator.conclude(call, evaluator.symbol_of(call, "I"), total, "Add the strips.");
}

}  // namespace acentric::detail::input
