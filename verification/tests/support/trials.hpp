// Holds a table of trials to the formula that gives its last column.
#pragma once

#include <gtest/gtest.h>

#include "acentric/detail/sheet/render.hpp"
#include "tests/support/calculator.hpp"

namespace acentric::verification {

// Returns how many rows gave a next trial.
inline int expect_trials_to_follow(const detail::sheet::Table& table, const std::string& name) {
  namespace sheet = detail::sheet;
  const auto term_in = [](const sheet::Table::Cell& cell) {
    return std::get_if<sheet::Term>(&cell.content);
  };
  int followed = 0;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const sheet::Term* next = term_in(table.rows[i].back());
    if (next == nullptr) continue;
    const sheet::KeyedLine line =
        sheet::keyed_line({{}, "x", *next}, {.digits = 4 + table.extra_digits});
    if (!line.calculator) {
      ADD_FAILURE() << name << ": trial " << i + 1 << " has no formula for the next";
      continue;
    }
    ++followed;
    EXPECT_NEAR(calculate(*line.calculator), std::stod(line.shown),
                1.1e-5 * std::abs(std::stod(line.shown)))
        << name;
    if (i + 1 == table.rows.size()) continue;
    const auto& below = table.rows[i + 1];
    // The first column may number the rows, and a row of dots stands for those left out.
    const auto is_next = [&](const sheet::Table::Cell& cell) {
      return term_in(cell) != nullptr && term_in(cell)->value() == next->value();
    };
    EXPECT_TRUE(is_next(below[0]) || is_next(below[1]) || term_in(below[1]) == nullptr)
        << name << ", trial " << i + 2;
  }
  return followed;
}

}  // namespace acentric::verification
