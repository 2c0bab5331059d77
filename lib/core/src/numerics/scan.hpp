// The zeros of a function that may have several, and that need not be defined everywhere.
#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace acentric::detail {

using PartialFunction = std::function<std::optional<double>(double)>;

// Appends points from `low` to `high`, both included, each at most `factor` times the last.
void add_geometric_points(std::vector<double>& grid, double low, double high, double factor);

struct Crossing {
  double x;
  bool rising;
};

// In ascending order, between the ends of an ascending grid of positive points. f is of order 1,
// so that a jump through zero can be told from a zero.
std::vector<Crossing> scan_for_zeros(const PartialFunction& f, const std::vector<double>& grid);

}  // namespace acentric::detail
