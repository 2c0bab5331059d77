#include "acentric/pair_potential.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/formula/pair_potential.hpp"
#include "acentric/detail/formula/virial_correlations.hpp"
#include "acentric/detail/reduced_potential.hpp"
#include "acentric/detail/require.hpp"
#include "numerics/gauss_rule.hpp"

namespace acentric {
namespace {

// One side of a triangle of molecules: its r f(r), and the running integral of that. Distances are
// in a unit that the three sides share.
class TriangleSide {
 public:
  TriangleSide(const PairPotential& potential, Temperature T, Length unit)
      : reduced_(potential),
        T_star_(reduced_.reduced_temperature(T)),
        sigma_(potential.sigma / unit),
        edges_(reduced_.panels(T_star_, reach)),
        jumps_(reduced_.jumps()) {
    for (double& x : edges_) x *= sigma_;
    for (double& x : jumps_) x *= sigma_;
    tabulate();
  }

  const std::vector<double>& edges() const { return edges_; }
  const std::vector<double>& jumps() const { return jumps_; }

  double operator()(double r) const { return r * reduced_.mayer(r / sigma_, T_star_); }

  // From 0 to r, by Hermite's cubic in the cell that holds r.
  double integral(double r) const {
    const auto after = std::upper_bound(cells_.begin(), cells_.end(), r,
                                        [](double x, const Cell& cell) { return x < cell.from; });
    const Cell& cell = *(after - 1);
    const double t = std::min<double>((r - cell.from) / cell.width, 1);
    return cell.before + t * t * (3 - 2 * t) * cell.rise +
           cell.width * t * (1 - t) * ((1 - t) * cell.left - t * cell.right);
  }

 private:
  // The integrand of C falls with twice the power of f, so it needs no tail.
  static constexpr double reach = 64;

  struct Cell {
    double from, width, before, rise, left, right;
  };

  void tabulate() {
    constexpr int cells_per_panel = 48;
    double sum = 0;
    for (std::size_t k = 1; k < edges_.size(); ++k) {
      const double width = (edges_[k] - edges_[k - 1]) / cells_per_panel;
      const double inset = std::ldexp(width, -24);  // Keeps each end on its own side of a jump.
      for (int c = 0; c < cells_per_panel; ++c) {
        const double from = edges_[k - 1] + c * width, to = from + width;
        const double rise = detail::over_panel(*this, from, to);
        cells_.push_back({from, width, sum, rise, (*this)(from + inset), (*this)(to - inset)});
        sum += rise;
      }
    }
  }

  detail::ReducedPotential reduced_;
  double T_star_, sigma_;
  std::vector<double> edges_, jumps_;
  std::vector<Cell> cells_;
};

// The integral of f(r) f(s) f(t) r s t over the triangles whose longest side is r.
double triangles_on(const TriangleSide& longest, const TriangleSide& second,
                    const TriangleSide& third) {
  std::vector<double> inner;
  const auto over_s = [&](double r) {
    const double weight = longest(r);
    if (weight == 0) return weight;
    inner.assign({r});
    for (const double edge : second.edges()) {
      if (edge < r) inner.push_back(edge);
    }
    for (const double edge : third.edges()) {
      if (edge > 0 && edge < r) inner.push_back(r - edge);
    }
    std::sort(inner.begin(), inner.end());
    const double whole = third.integral(r);
    const auto over_t = [&](double s) {
      return second(s) * (whole - third.integral(std::max<double>(r - s, 0)));
    };
    return weight * detail::over_panels(over_t, inner);
  };
  // The inner integral bends wherever r passes a wall or a well of one side, or of two end to end.
  std::vector<double> outer = longest.edges();
  for (const TriangleSide* side : {&second, &third}) {
    outer.insert(outer.end(), side->edges().begin(), side->edges().end());
    for (const double edge : side->edges()) outer.push_back(2 * edge);
  }
  for (const double s : second.jumps()) {
    for (const double t : third.jumps()) outer.push_back(s + t);
  }
  std::sort(outer.begin(), outer.end());
  outer.erase(std::unique(outer.begin(), outer.end()), outer.end());
  return detail::over_panels(over_s, outer);
}

// C = -(8 pi² N_A²/3) times the integral over all triangles, which is -6 b0² times it.
ThirdVirial third_virial_from(double triangles, const PairPotential& unit) {
  const MolarVolume b0 = detail::covolume(unit.sigma);
  return -6 * triangles * b0 * b0;
}

void require_spherical(const PairPotential& potential) {
  if (potential.shape == PairPotential::Shape::stockmayer) {
    throw InputError(
        "C is offered for spherical potentials only, and stockmayer is not one: ask for B alone, "
        "or choose another potential");
  }
}

}  // namespace

PairPotential lennard_jones_potential(const Fluid& fluid) {
  namespace formula = detail::formula;
  const Temperature Tc = detail::need(detail::checked(fluid), fluid.Tc, "Tc");
  const MolarVolume Vc = detail::need(fluid, fluid.Vc, "Vc");
  return {.sigma = formula::lennard_jones_diameter(Vc, formula::avogadro_constant / units::mole),
          .epsilon_over_k = formula::lennard_jones_depth(Tc)};
}

PairPotential cross_potential(const PairPotential& first, const PairPotential& second) {
  using detail::formula::arithmetic_mean;
  using detail::formula::geometric_mean;
  if (first.shape != second.shape) {
    throw InputError("the combining rules need two potentials of one shape: choose one for both");
  }
  for (const PairPotential* potential : {&first, &second}) {
    [[maybe_unused]] const detail::ReducedPotential checked(*potential);
  }
  const Length sigma_i = first.sigma, sigma_j = second.sigma;
  return {.shape = first.shape,
          .sigma = arithmetic_mean(sigma_i, sigma_j),
          .epsilon_over_k = geometric_mean(first.epsilon_over_k, second.epsilon_over_k),
          .width = arithmetic_mean(first.width, second.width),
          .n = arithmetic_mean(first.n, second.n),
          .m = arithmetic_mean(first.m, second.m),
          .core = detail::formula::cross_kihara_core(first.core, sigma_i, second.core, sigma_j),
          .alpha = arithmetic_mean(first.alpha, second.alpha),
          .dipole = geometric_mean(first.dipole, second.dipole)};
}

double mayer_function(const PairPotential& potential, Length r, Temperature T) {
  const detail::ReducedPotential reduced(potential);
  return reduced.mayer(detail::if_positive(r, "r") / potential.sigma,
                       reduced.reduced_temperature(T));
}

MolarVolume second_virial(const PairPotential& potential, Temperature T) {
  const detail::ReducedPotential reduced(potential);
  return reduced.second_virial(reduced.reduced_temperature(T)).sum() *
         detail::covolume(potential.sigma);
}

ThirdVirial third_virial(const PairPotential& potential, Temperature T) {
  require_spherical(potential);
  const TriangleSide side(potential, T, potential.sigma);
  return third_virial_from(3 * triangles_on(side, side, side), potential);
}

ThirdVirial third_virial(const PairPotential& first, const PairPotential& second,
                         const PairPotential& third, Temperature T) {
  require_spherical(first);
  const TriangleSide a(cross_potential(first, second), T, first.sigma);
  const TriangleSide b(cross_potential(second, third), T, first.sigma);
  const TriangleSide c(cross_potential(first, third), T, first.sigma);
  return third_virial_from(triangles_on(a, b, c) + triangles_on(b, c, a) + triangles_on(c, a, b),
                           first);
}

Temperature boyle_temperature(const PairPotential& potential) {
  return detail::ReducedPotential(potential).boyle_temperature() * potential.epsilon_over_k;
}

}  // namespace acentric
