// Problems from text, for the tests of what a sheet says.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "acentric/problem.hpp"

namespace acentric::test_support {

inline Problem problem_of(const std::string& toml, const std::vector<std::string>& changes = {}) {
  Problem problem = Problem::parse(toml, "p.toml");
  for (const std::string& change : changes) problem.change(change);
  return problem;
}

inline Solution solution_of(const std::string& toml, const std::vector<std::string>& changes = {}) {
  return problem_of(toml, changes).solve();
}

inline std::vector<std::string> warning_names(const Solution& solution) {
  std::vector<std::string> names;
  for (const Solution::Note& note : solution.warnings()) names.push_back(note.name);
  return names;
}

// As one line, so that no phrase is broken.
inline std::string prose_of(const Solution& solution, bool problem_only = false) {
  std::string text = solution.sheet({.problem_only = problem_only});
  std::replace(text.begin(), text.end(), '\n', ' ');
  const auto both_blank = [](char a, char b) { return a == ' ' && b == ' '; };
  text.erase(std::unique(text.begin(), text.end(), both_blank), text.end());
  return text;
}

}  // namespace acentric::test_support
