/// @file
/// Holds an example's own calculation to its sheet.
#pragma once

#include <cmath>
#include <cstdio>

#include "acentric/solution.hpp"

/// Whether `by_hand` is the sheet's answer `name`, to nine figures. If not, it says so.
template <class Quantity>
bool agrees(const Quantity& by_hand, const acentric::Solution::Result& sheet, const char* name) {
  const double ratio = by_hand / sheet.answer<Quantity>(name);
  if (std::abs(ratio - 1) < 1e-9) return true;
  std::fprintf(stderr, "The calculation of %s by hand gives %.12g times the sheet's answer.\n",
               name, ratio);
  return false;
}
