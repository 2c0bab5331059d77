// A problem's [[expect]] blocks, held against its solution.
#pragma once

#include "acentric/detail/problems/check.hpp"

namespace acentric::detail::problems {

struct Comparison {
  Check check;
  sheet::Prose label{};  // "(a) V, virial"
  // In the reference's dimension. Absent for words, and where there is no solution.
  std::optional<sheet::Term> computed{}, reference{}, printed{};
};

// With no solution, the blocks are only read.
std::vector<Comparison> compare_with_expectations(const Value& problem, const Solution* solution);

// Closes the sheet with a table of them.
void add_comparison(Solution& solution);

}  // namespace acentric::detail::problems
