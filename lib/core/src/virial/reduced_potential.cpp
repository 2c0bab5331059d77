#include "acentric/detail/reduced_potential.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>
#include <utility>

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/formula/pair_potential.hpp"
#include "acentric/detail/require.hpp"
#include "numerics/gauss_rule.hpp"

namespace acentric::detail {
namespace {

constexpr double coldest_T_star = 0.05, hottest_T_star = 1e6;

void require_shape_parameter(double value, double low, double high, const std::string& name) {
  if (!(value >= low && value <= high)) {
    throw InputError(name + " = " + show(value) + " is outside the range of this potential: give " +
                     show(low) + " to " + show(high));
  }
}

// The maximum of exp-6, inside which the formula plunges and a hard core takes its place.
double exp6_hard_core(double alpha) {
  return find_root([&](double x) { return alpha * (1 - x) + 7 * std::log(x); }, std::exp(-alpha),
                   7 / alpha, "maximum of exp-6");
}

// ln(sinh(y)/y), with neither overflow nor cancellation.
double ln_sinh_over_argument(double y) {
  if (y * 64 < 1) return y * y / 6 * (1 - y * y / 30 * (1 - 4 * y * y / 63));
  return y + std::log(-std::expm1(-2 * y) / (2 * y));
}

}  // namespace

MolarVolume covolume(Length sigma) {
  return formula::hard_sphere_covolume(std::numbers::pi, formula::avogadro_constant / units::mole,
                                       sigma);
}

ReducedPotential::ReducedPotential(const PairPotential& potential) : potential_(potential) {
  using enum PairPotential::Shape;
  const double sigma = potential.sigma / units::angstrom;
  require_shape_parameter(sigma, 0.01, 1e6, "sigma/angstrom");
  if (potential.shape != hard_sphere) {
    require_shape_parameter(potential.epsilon_over_k.value(), 1e-3, 1e6, "epsilon_over_k/K");
  }
  if (potential.shape == hard_sphere || potential.shape == square_well ||
      potential.shape == sutherland) {
    hard_core_ = 1;
  }
  if (potential.shape == sutherland || potential.shape == mie) {
    require_shape_parameter(potential.m, 4, 50, "the attraction_exponent m");
  }
  if (potential.shape == square_well) {
    require_shape_parameter(potential.width, 1.01, 4, "width");
  } else if (potential.shape == mie) {
    require_shape_parameter(potential.n, potential.m + 1, 100, "the repulsion_exponent n");
    mie_factor_ = formula::mie_factor(potential.n, potential.m);
  } else if (potential.shape == kihara) {
    require_shape_parameter(potential.core, 0, 0.9, "core");
    hard_core_ = potential.core;
  } else if (potential.shape == exp6) {
    require_shape_parameter(potential.alpha, 10, 30, "the steepness alpha");
    hard_core_ = exp6_hard_core(potential.alpha);
  } else if (potential.shape == stockmayer) {
    const double mu = potential.dipole / units::debye;
    require_shape_parameter(mu, 0, 100, "dipole/debye");
    const double t = formula::stockmayer_t(mu, potential.epsilon_over_k.value(), sigma);
    require_shape_parameter(t, 0, 3, "the reduced dipole energy t");
    dipole_energy_ = std::sqrt(8) * t;
  }
}

double ReducedPotential::reduced_temperature(Temperature T) const {
  positive(T, "T");
  if (potential_.shape == PairPotential::Shape::hard_sphere) return 1;
  const double T_star = T / potential_.epsilon_over_k;
  if (T_star < coldest_T_star || T_star > hottest_T_star) {
    throw NoSolution("T = " + show(T) + " is beyond the integrals of this potential: give " +
                     show(coldest_T_star * potential_.epsilon_over_k) + " to " +
                     show(hottest_T_star * potential_.epsilon_over_k));
  }
  return T_star;
}

double ReducedPotential::energy(double x) const {
  using enum PairPotential::Shape;
  switch (potential_.shape) {
    case hard_sphere:
      return 0;
    case square_well:
      return x < potential_.width ? -1 : 0;
    case sutherland:
      return formula::sutherland_energy(x, potential_.m);
    case mie:
      return formula::mie_energy(x, mie_factor_, potential_.n, potential_.m);
    case kihara:
      return formula::kihara_energy(x, potential_.core);
    case exp6:
      return formula::exp6_energy(x, potential_.alpha);
    default:
      return formula::lennard_jones_energy(x);
  }
}

double ReducedPotential::mayer(double x, double T_star) const {
  if (x < hard_core_) return -1;
  const double exponent = -energy(x) / T_star;
  if (!std::isfinite(exponent)) return -1;  // So deep in the wall that its powers overflow.
  if (dipole_energy_ == 0) return std::expm1(exponent);
  // The mean over the second dipole's direction is sinh(y)/y, where y is its energy along the
  // first one's field. That leaves the cosine c between the first dipole and the line of centres.
  const double coupling = dipole_energy_ / (x * x * x * T_star);
  const auto at_cosine = [&](double c) {
    return std::expm1(exponent + ln_sinh_over_argument(coupling * std::sqrt(1 + 3 * c * c)));
  };
  return boost::math::quadrature::gauss<double, 30>::integrate(at_cosine, 0, 1);
}

std::vector<double> ReducedPotential::jumps() const {
  std::vector<double> at;
  if (hard_core_ > 0) at.push_back(hard_core_);
  if (potential_.shape == PairPotential::Shape::square_well) at.push_back(potential_.width);
  return at;
}

std::vector<double> ReducedPotential::panels(double T_star, double reach) const {
  // Close around sigma, so that no steep wall hides between the nodes, then doubling.
  std::vector<double> coarse = jumps();
  for (const int sixteenths : {0, 4, 8, 12, 14, 15, 16, 17, 18, 20, 24}) {
    coarse.push_back(formula::fraction<double>(sixteenths, 16));
  }
  for (int doublings = 1; std::ldexp(1, doublings) <= reach; ++doublings) {
    coarse.push_back(std::ldexp(1, doublings));
  }
  std::sort(coarse.begin(), coarse.end());
  coarse.erase(std::unique(coarse.begin(), coarse.end()), coarse.end());

  const auto integrand = [&](double x) { return mayer(x, T_star) * x * x; };
  const double tolerance =
      1e-11 * over_panels([&](double x) { return std::abs(integrand(x)); }, coarse);
  constexpr std::size_t most_panels = 400;
  std::vector<double> edges{0}, ahead(coarse.rbegin(), coarse.rend() - 1);
  while (!ahead.empty()) {
    const double from = edges.back(), to = ahead.back(), middle = (from + to) / 2;
    const double error = over_panel(integrand, from, to) - over_panel(integrand, from, middle) -
                         over_panel(integrand, middle, to);
    if (!std::isfinite(error) || edges.size() + ahead.size() > most_panels) {
      throw NoSolution("the Mayer function is too steep to integrate at kT/epsilon = " +
                       show(T_star) + ": raise T");
    }
    if (std::abs(error) > tolerance) {
      ahead.push_back(middle);
    } else {
      edges.push_back(to);
      ahead.pop_back();
    }
  }
  return edges;
}

ReducedPotential::Shares ReducedPotential::second_virial(double T_star) const {
  constexpr double reach = 1 << 16;
  const auto integrand = [&](double x) { return -3 * mayer(x, T_star) * x * x; };
  const std::vector<double> edges = panels(T_star, reach);
  const auto sigma = std::find(edges.begin(), edges.end(), 1);
  // Further out, f falls as a power of the distance.
  const bool own_exponent = potential_.shape == PairPotential::Shape::mie ||
                            potential_.shape == PairPotential::Shape::sutherland;
  const double tail = integrand(reach) * reach / ((own_exponent ? potential_.m : 6) - 3);
  return {over_panels(integrand, {edges.begin(), sigma + 1}),
          over_panels(integrand, {sigma, edges.end()}) + tail};
}

double ReducedPotential::boyle_temperature() const {
  if (potential_.shape == PairPotential::Shape::hard_sphere) {
    throw NoSolution(
        "hard spheres have no Boyle temperature, since nothing attracts and B is always positive: "
        "choose a potential with a well");
  }
  const auto B = [&](double T_star) { return second_virial(T_star).sum(); };
  double low = 2, high = 4;
  while (high < hottest_T_star && B(high) < 0) low = std::exchange(high, 2 * high);
  while (low > coldest_T_star && B(low) > 0) high = std::exchange(low, low / 2);
  return find_root(B, low, high, "Boyle temperature kT/epsilon");
}

}  // namespace acentric::detail
