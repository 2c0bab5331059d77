#include "acentric/detail/bwr_isotherm.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "acentric/error.hpp"

namespace acentric::detail {
namespace {

constexpr double unbounded_density = std::numeric_limits<double>::infinity();

[[noreturn]] void refuse_isotherm() {
  throw NoSolution(
      "the equation cannot be solved for the density here: check the givens, the constants and "
      "their units");
}

struct LocalShape {
  double value, slope, curvature;
};

// The zero of f between two densities, by Halley's method; a step that leaves the bracket gives
// way to bisection. The error cubes at each step, so a last step of 1e-6 leaves only round-off.
template <class Function>
double halley_zero(const Function& f, bool rising, double low, double high, double rho) {
  const auto middle = [&] { return high == unbounded_density ? 2 * low : (low + high) / 2; };
  if (!(rho > low && rho < high)) rho = middle();
  constexpr int most_steps = 400;
  for (int i = 0; i < most_steps; ++i) {
    const auto [value, slope, curvature] = f(rho);
    if (value == 0) return rho;
    ((value < 0) == rising ? low : high) = rho;
    const double damped = std::max(slope * slope - value * curvature / 2, slope * slope / 2);
    const double next = rho - value * slope / damped;
    const bool usable = next >= low && next <= high && (slope > 0) == rising;
    const double step = std::abs(next - rho);
    // Beside a turning point Halley's step is small too, so Newton's must agree with it.
    if (usable && step <= 1e-6 * rho && std::abs(value * curvature) <= 1e-4 * slope * slope) {
      return next;
    }
    rho = usable && next > low && next < high ? next : middle();
    if (rho == low || rho == high) return rho;
  }
  refuse_isotherm();
}

inline BwrIsotherm::Point isotherm_point(const BwrIsotherm& isotherm, double rho) {
  const auto& [B, C, D, F, beta, gamma] = isotherm;
  const double rho2 = rho * rho, rho3 = rho2 * rho, g = gamma * rho2, e = F * std::exp(-g);
  const double D3 = D * rho3;
  return {.p = rho + rho2 * (B + rho * (C + D3)) + rho3 * (beta + g) * e,
          .slope = 1 + rho * (2 * B + rho * (3 * C + 6 * D3)) +
                   rho2 * (3 * beta + g * (5 - 2 * beta - 2 * g)) * e,
          .curvature = 2 * B + rho * (6 * C + 30 * D3) +
                       rho * (6 * beta + g * (20 - 14 * beta + g * (4 * beta - 22 + 4 * g))) * e,
          .third = 6 * C + 120 * D3 +
                   (6 * beta +
                    g * (60 - 54 * beta + g * (48 * beta - 150 + g * (72 - 8 * beta - 8 * g)))) *
                       e};
}

auto excess_pressure(const BwrIsotherm& isotherm, double p) {
  return [&isotherm, p](double rho) {
    const BwrIsotherm::Point point = isotherm_point(isotherm, rho);
    return LocalShape{point.p - p, point.slope, point.curvature};
  };
}

// The exponential term varies on the scale 1/sqrt(gamma) and dies within four such lengths. Past
// that, the search ends where D rho^6 outweighs the other terms.
Densities inflections(const BwrIsotherm& isotherm) {
  const auto curvature = [&](double rho) {
    const BwrIsotherm::Point point = isotherm_point(isotherm, rho);
    return LocalShape{point.curvature, point.third, 0};
  };
  const double scale = 1 / std::sqrt(isotherm.gamma);
  const auto only_rises_from = [&](double rho) {
    return rho > 4 * scale && 15 * isotherm.D * rho * rho * rho >
                                  std::abs(isotherm.B) / rho + 3 * std::abs(isotherm.C);
  };
  Densities found;
  double low = 0, at_low = 2 * isotherm.B;
  while (!only_rises_from(low)) {
    const double high = low + std::max(scale, low) / 5, at_high = curvature(high).value;
    if (!std::isfinite(at_high) || found.size() + 2 == Densities::capacity) refuse_isotherm();
    if ((at_low < 0) != (at_high < 0)) {
      const double secant = low + (high - low) * at_low / (at_low - at_high);
      found.push_back(halley_zero(curvature, at_low < 0, low, high, secant));
    }
    low = high;
    at_low = at_high;
  }
  return found;
}

// The zeros of an f that is monotonic between the given densities, and positive far beyond them.
template <class Function>
Densities zeros_between(const Function& f, double at_zero, const Densities& ends, double guess) {
  Densities zeros;
  double low = 0;
  bool negative = at_zero < 0;
  for (const double high : ends) {
    if (negative != (f(high).value < 0)) {
      zeros.push_back(halley_zero(f, negative, low, high, low == 0 ? guess : low));
      negative = !negative;
    }
    low = high;
  }
  if (negative) {
    zeros.push_back(halley_zero(f, true, low, unbounded_density, low == 0 ? guess : 1.25 * low));
  }
  return zeros;
}

// The ideal gas's density, or that at which the repulsive term alone would give p.
double first_density(const BwrIsotherm& isotherm, double p) {
  const double p2 = p * p;
  return isotherm.D * p2 * p2 * p > 1 ? std::cbrt(std::sqrt(p / isotherm.D)) : p;
}

}  // namespace

void Densities::insert_in_order(double value) {
  if (std::find(begin(), end(), value) != end()) return;
  push_back(value);
  for (std::size_t i = size_ - 1; i > 0 && values_.at(i - 1) > value; --i) {
    std::swap(values_.at(i - 1), values_.at(i));
  }
}

std::optional<double> IsothermRoots::on(Side side) const {
  if (side == Side::vapor) return has_vapor ? std::optional(all.front()) : std::nullopt;
  return has_liquid ? std::optional(all.back()) : std::nullopt;
}

BwrIsotherm::Point BwrIsotherm::at(double rho) const { return isotherm_point(*this, rho); }

double BwrIsotherm::root_from(double p, double guess) const {
  return halley_zero(excess_pressure(*this, p), true, 0, unbounded_density, guess);
}

Densities BwrIsotherm::turning_points() const {
  const auto slope = [this](double rho) {
    const Point point = isotherm_point(*this, rho);
    return LocalShape{point.slope, point.curvature, point.third};
  };
  return zeros_between(slope, 1, inflections(*this), -1 / (2 * B));
}

IsothermRoots BwrIsotherm::roots(double p) const {
  const Densities turns = turning_points();
  IsothermRoots found{zeros_between(excess_pressure(*this, p), -p, turns, first_density(*this, p))};
  if (found.all.empty()) refuse_isotherm();
  if (!turns.empty()) {
    found.has_loop = true;
    found.has_vapor = found.all.front() <= turns.front();
    found.has_liquid = found.all.back() >= turns.back();
  }
  return found;
}

}  // namespace acentric::detail
