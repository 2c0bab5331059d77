#include "acentric/detail/sheet/trials.hpp"

#include <cmath>

namespace acentric::detail::sheet {
namespace {

Term secant_step(const Term& x, const Term& y, const Term& x_before, const Term& y_before,
                 const Term& goal) {
  return x - (y - goal) * (x - x_before) / (y - y_before);
}

// "V_r" becomes "V_{r,prev}".
Term marked(const Term& value, const std::string& mark) {
  const Symbol& symbol = value.symbol();
  const std::size_t low = symbol.find('_');
  if (low == Symbol::npos) return value.renamed(symbol + "_{" + mark + "}");
  std::string subscript = symbol.substr(low + 1);
  std::erase_if(subscript, [](char c) { return c == '{' || c == '}'; });
  return value.renamed(symbol.substr(0, low) + "_{" + subscript + "," + mark + "}");
}

// Each row is x, what the trial gives and, but for the first, the next x. Empty if they stray.
std::vector<std::vector<Term>> trials_from(double first, double second, const Term& answer,
                                           const Term& goal, const TrialRow& row_at) {
  constexpr std::size_t most_trials = 7;
  std::vector<std::vector<Term>> rows;
  Term x_before, y_before;
  for (double at = first; rows.size() < most_trials && at / answer.value() > 0;) {
    std::vector<Term> row = row_at(at);
    if (row.empty() || (!rows.empty() && row.back().value() == y_before.value())) break;
    const Term x = answer.renamed(answer.symbol(), at), y = row.back();
    row.insert(row.begin(), x);
    if (!rows.empty())
      row.push_back(secant_step(x, y, marked(x_before, "prev"), marked(y_before, "prev"), goal));
    at = rows.empty() ? second : row.back().value();
    rows.push_back(std::move(row));
    if (rows.size() > 1 && std::abs(at / answer.value() - 1) < 1e-5) return rows;
    x_before = x;
    y_before = y;
  }
  return {};
}

std::vector<std::vector<Term>> trials_near(const Term& answer, const Term& goal,
                                           const TrialRow& row_at) {
  for (int finer = 1; finer <= 4 && answer.value() != 0; ++finer) {
    const double stride = std::pow(10, std::floor(std::log10(std::abs(answer.value()))) - finer),
                 below = std::floor(answer.value() / stride);
    for (const double start : {below, below + 1, below - 1}) {
      auto rows = trials_from(start * stride, (start + 1) * stride, answer, goal, row_at);
      if (!rows.empty()) return rows;
    }
  }
  return {};
}

}  // namespace

std::optional<Trials> secant_trials(const Term& answer, const Term& goal, const TrialRow& row_at) {
  const std::vector<std::vector<Term>> rows = trials_near(answer, goal, row_at);
  if (rows.empty()) return {};
  const Term next = marked(answer, "next");
  Table table{.headings = {"Trial"}, .extra_digits = 2};
  for (const Term& cell : rows[0]) table.headings.push_back(Prose::symbol(cell.symbol()));
  table.headings.push_back(Prose::symbol(next.symbol()));
  for (const std::vector<Term>& row : rows) {
    table.rows.push_back({{Prose::of(std::to_string(table.rows.size() + 1))}});
    for (const Term& cell : row) table.rows.back().push_back({cell});
  }
  table.rows[0].emplace_back();
  return Trials{{Prose("From two round values, the secant method gives each next trial:")},
                {next, rows[1].back()},
                std::move(table)};
}

}  // namespace acentric::detail::sheet
