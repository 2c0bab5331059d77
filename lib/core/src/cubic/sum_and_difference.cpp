#include "acentric/detail/sum_and_difference.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/formula/cubic_saturation.hpp"
#include "cubic/coexistence.hpp"

namespace acentric::detail::cubic {
namespace {

[[noreturn]] void refuse_sum_and_difference(const std::string& cause) {
  throw NoSolution("the sum-and-difference method fails here, because " + cause +
                   ": use the route by equal fugacity");
}

}  // namespace

DensityTrial density_trial(const Shape& shape, double q, double s) {
  if (shape.family == Family::vdw) {
    const double Tr = shape.q_c / q, d = formula::vdw_density_difference(s, Tr);
    return {s, d, formula::vdw_equal_area_left(s, d, Tr) - formula::vdw_equal_area_right(s, d, Tr)};
  }
  const double S = s * shape.eta_c, u = shape.u, v = shape.v;
  const double p = formula::equal_pressure_product(formula::equal_pressure_k2(q, u, v),
                                                   formula::equal_pressure_k1(q, S, u, v),
                                                   formula::equal_pressure_k0(q, S, u, v));
  const double D = formula::difference_from_product(S, p);
  const double I_gap = formula::equal_area_I_gap(S, D, p, u, v, shape.sigma - shape.epsilon);
  return {s, D / shape.eta_c,
          formula::equal_area_left(S, D, p) -
              formula::equal_area_right(q, I_gap, formula::equal_pressure_B(S, p, u, v), D, p)};
}

DensityTrial sum_and_difference(const Shape& shape, double q) {
  if (critical_distance(shape, q) < 1e-3) {
    refuse_sum_and_difference("so near the critical point its two sides differ by round-off alone");
  }
  const auto cold = cold_limit(shape, q);
  if (cold && !(cold->vapor > 1e-9)) {
    refuse_sum_and_difference("the vapour's density is lost in the sum beside the liquid's");
  }
  const double start = cold ? std::max(2.0, (cold->liquid + cold->vapor) / shape.eta_c) : 2;
  DensityTrial best = density_trial(shape, q, start);
  const auto vapor_density = [&] { return (best.s - best.d) / 2; };
  // Dividing by d^3 removes the trivial solution, d = 0.
  const auto scaled = [](const DensityTrial& at) { return at.imbalance / formula::power(at.d, 3); };

  double step = vapor_density() * std::min(best.d, 1.0) / 100;
  for (int pass = 0; pass < 40; ++pass) {
    const DensityTrial last = best, next = density_trial(shape, q, last.s + step);
    if (!std::isfinite(next.imbalance)) {
      step /= 2;
      continue;
    }
    best = next;
    step *= scaled(next) / (scaled(last) - scaled(next));
    const double round_off = 1e-13 / formula::power(next.d, 3);
    if (std::abs(step) < 1e-10 * vapor_density() + round_off) return best;
  }
  refuse_sum_and_difference("its trials do not converge");
}

}  // namespace acentric::detail::cubic
