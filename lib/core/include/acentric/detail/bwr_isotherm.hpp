// One isotherm of an equation of the Benedict-Webb-Rubin form, and its roots. With p = P/(RT),
//   p = rho [1 + B rho + C rho^2 + D rho^5 + F rho^2 (beta + gamma rho^2) exp(-gamma rho^2)]
// in any one unit of density. D and gamma are positive.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace acentric::detail {

// A side of the saturation line, and the outer branch of an isotherm that belongs to it.
enum class Side { vapor, liquid };

constexpr Side opposite(Side side) { return side == Side::vapor ? Side::liquid : Side::vapor; }

// A short list that allocates nothing. An isotherm's curvature changes sign fewer times than it
// has room for.
class Densities {
 public:
  static constexpr std::size_t capacity = 12;

  void push_back(double value) { values_.at(size_++) = value; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  double operator[](std::size_t i) const { return values_.at(i); }
  double front() const { return values_.front(); }
  double back() const { return values_.at(size_ - 1); }
  const double* begin() const { return values_.data(); }
  const double* end() const { return values_.data() + size_; }

  // Keeps an ascending list ascending, and free of repeats.
  void insert_in_order(double value);

 private:
  std::array<double, capacity> values_{};
  std::size_t size_ = 0;
};

struct IsothermRoots {
  Densities all;          // In ascending order.
  bool has_loop = false;  // Without one, the only root serves both sides.
  bool has_vapor = true, has_liquid = true;

  std::optional<double> on(Side side) const;
};

struct BwrIsotherm {
  double B, C, D, F, beta, gamma;

  // p and its first three derivatives by the density.
  struct Point {
    double p, slope, curvature, third;
  };
  Point at(double rho) const;

  // A root, usually the one nearest to the guess.
  double root_from(double p, double guess) const;

  // Every root. It allocates nothing.
  IsothermRoots roots(double p) const;

  // The densities at which the slope is zero.
  Densities turning_points() const;
};

}  // namespace acentric::detail
