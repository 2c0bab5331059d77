// What the forms of a report share.
#pragma once

#include "acentric/detail/problems/check_report.hpp"

namespace acentric::detail::problems {

struct Tally {
  std::string name{};
  int passed = 0, failed = 0;
  double closest = 0;
};

Tally tally_of(std::span<const Check> checks);
std::vector<Tally> tally_by_class(std::span<const Check> checks);
std::vector<Tally> tally_by_model(std::span<const Check> checks);

// Failures first, then the closest calls.
std::vector<const Check*> closest_first(std::span<const Check> checks);

// A check's numbers as a report prints them, with enough digits to show the deviation.
struct CheckFigures {
  std::string computed, reference, deviation, tolerance, printed;
};
CheckFigures figures_of(const Check& check, int most_digits = 16);

}  // namespace acentric::detail::problems
