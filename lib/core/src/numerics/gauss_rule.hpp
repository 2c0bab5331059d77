#pragma once

#include <boost/math/quadrature/gauss.hpp>
#include <cstddef>
#include <vector>

namespace acentric::detail {

// The rule that ReducedPotential::panels() is made for.
template <class Function>
double over_panel(const Function& f, double from, double to) {
  return boost::math::quadrature::gauss<double, 7>::integrate(f, from, to);
}

template <class Function>
double over_panels(const Function& f, const std::vector<double>& edges) {
  double sum = 0;
  for (std::size_t k = 1; k < edges.size(); ++k) sum += over_panel(f, edges[k - 1], edges[k]);
  return sum;
}

}  // namespace acentric::detail
