// The figures of `acentric plot`. Each is one function beside its method or kind, and one
// line in registry.inc.
#pragma once

#include <functional>
#include <span>

#include "acentric/detail/problems/terms.hpp"
#include "acentric/fluid.hpp"

namespace acentric::detail::problems {

struct Plot {
  std::string_view name;
  std::string_view summary;
  std::string_view default_fluid{};   // Empty if it takes no fluid.
  std::string_view default_method{};  // Empty if it takes no method.
  // Throws InputError for a method that it cannot draw, naming those that it can.
  std::function<Figure(const Fluid& fluid, std::string_view method)> draw;
};

std::span<const Plot> plots();

// A curve, at equal steps of a parameter that runs from 0 to 1.
inline std::vector<Point> sampled(int steps, const std::function<Point(double)>& point_at) {
  std::vector<Point> points;
  for (int i = 0; i <= steps; ++i) points.push_back(point_at(static_cast<double>(i) / steps));
  return points;
}

}  // namespace acentric::detail::problems
