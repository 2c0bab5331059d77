#include "numerics/scan.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <cmath>

#include "acentric/detail/find_root.hpp"

namespace acentric::detail {
namespace {

struct ScanSample {
  double x, y;
};

// Samples between which f is defined throughout.
using Stretch = std::vector<ScanSample>;

ScanSample edge_of_domain(const PartialFunction& f, ScanSample inside, double outside) {
  constexpr int halvings = 60;
  for (int i = 0; i < halvings; ++i) {
    const double x = std::sqrt(inside.x) * std::sqrt(outside);
    if (const auto y = f(x)) {
      inside = {x, *y};
    } else {
      outside = x;
    }
  }
  return inside;
}

std::vector<Stretch> stretches_of(const PartialFunction& f, const std::vector<double>& grid) {
  std::vector<Stretch> stretches;
  bool inside = false;
  for (std::size_t i = 0; i < grid.size(); ++i) {
    const auto y = f(grid[i]);
    if (y && !inside) {
      stretches.emplace_back();
      if (i > 0) stretches.back().push_back(edge_of_domain(f, {grid[i], *y}, grid[i - 1]));
    }
    if (y) {
      stretches.back().push_back({grid[i], *y});
    } else if (inside) {
      stretches.back().push_back(edge_of_domain(f, stretches.back().back(), grid[i]));
    }
    inside = y.has_value();
  }
  return stretches;
}

// Two zeros can hide beside a sample that is nearer to zero than its neighbours.
void add_closest_approaches(const PartialFunction& f, Stretch& samples) {
  const std::size_t count = samples.size();
  for (std::size_t i = 0; i < count; ++i) {
    const ScanSample before = samples[i == 0 ? i : i - 1], here = samples[i],
                     after = samples[std::min(i + 1, count - 1)];
    const double sign = std::copysign(1, here.y);
    if (sign * before.y < sign * here.y || sign * after.y < sign * here.y) continue;
    const auto x_at = [&](double share) { return std::lerp(before.x, after.x, share); };
    const auto distance = [&](double share) { return sign * f(x_at(share)).value_or(here.y); };
    constexpr int bits = 20;
    boost::uintmax_t most_steps = 40;
    const auto [share, least] = boost::math::tools::brent_find_minima<decltype(distance), double>(
        distance, 0, 1, bits, most_steps);
    if (least < 0) samples.push_back({x_at(share), sign * least});
  }
  std::sort(samples.begin(), samples.end(), [](auto a, auto b) { return a.x < b.x; });
}

}  // namespace

void add_geometric_points(std::vector<double>& grid, double low, double high, double factor) {
  const double span = std::log(high / low);
  const int steps = static_cast<int>(std::ceil(span / std::log(factor)));
  for (int i = 0; i < steps; ++i) grid.push_back(low * std::exp(span * i / steps));
  grid.push_back(high);
}

std::vector<Crossing> scan_for_zeros(const PartialFunction& f, const std::vector<double>& grid) {
  std::vector<Crossing> zeros;
  for (Stretch& samples : stretches_of(f, grid)) {
    add_closest_approaches(f, samples);
    for (std::size_t i = 1; i < samples.size(); ++i) {
      const ScanSample a = samples[i - 1], b = samples[i];
      if (a.x == b.x || (a.y != 0 && b.y != 0 && (a.y < 0) == (b.y < 0))) continue;
      // A gap in the domain ends the search, and fails the test that follows.
      const double x = find_root([&](double at) { return f(at).value_or(0); }, a.x, b.x, "value");
      if (std::abs(f(x).value_or(1)) < 1e-5) zeros.push_back({x, b.y > a.y});
    }
  }
  return zeros;
}

}  // namespace acentric::detail
