// A computed value held against a reference.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "acentric/detail/problems/solution.hpp"
#include "acentric/problem.hpp"

namespace acentric::detail::problems {

inline constexpr std::array all_check_classes{CheckClass::published,     CheckClass::experimental,
                                              CheckClass::reference_eos, CheckClass::independent,
                                              CheckClass::identity,      CheckClass::erratum};

struct Check {
  std::string subject{};   // The case: "butane_virial", "Barrufet and Eubank, table 2".
  std::string quantity{};  // What within it: "V", "Vr_vapor at Tr 0.8".
  std::string model{};     // A method's name where there is one.
  std::optional<CheckClass> check_class = CheckClass::independent;  // A user may not say.
  double computed = 0;  // These, like `tolerance`, `off_by` and `printed`, are in `unit`.
  double reference = 0;
  double tolerance = 0;  // Absolute.
  std::string unit{};
  std::string reason{};  // For the tolerance.
  std::string source{};
  double off_by = 0;                // The known error of a poor method, which the check asserts.
  std::optional<double> printed{};  // An erratum's wrong value, which must be missed.
  std::string computed_words{};  // These two stand in for the numbers where the answer is a word.
  std::string reference_words{};
  std::string error{};    // Why nothing could be computed; such a check fails.
  std::string place{};    // File and line.
  std::string sheet{};    // An example's name, for a link.
  std::string chapter{};  // A Doxygen page, for a link; the method's by default.

  double deviation() const { return computed - reference; }
  // The share of the tolerance that is used up; above 1 fails.
  double closeness() const;
  bool passed() const { return closeness() <= 1; }
};

std::string_view name_of(std::optional<CheckClass> check_class);  // "reference-eos"

// Closes the sheet with a table of its [[expect]] blocks.
void add_comparison(Solution& solution);
std::vector<Check> checks_of(const Solution& solution);
// The [[expect]] blocks of a problem. A problem with no solution fails its checks; bad input
// throws.
std::vector<Check> run_checks(const Value& problem, const std::string& subject);

}  // namespace acentric::detail::problems
