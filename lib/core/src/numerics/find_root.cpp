#include "acentric/detail/find_root.hpp"

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <string>

#include "acentric/detail/require.hpp"

namespace acentric::detail {

double find_root(const std::function<double(double)>& f, double low, double high,
                 std::string_view unknown) {
  if (low > high) std::swap(low, high);
  const auto failure = [&] {
    return NoSolution("no " + std::string(unknown) + " between " + show(low) + " and " +
                      show(high) + " satisfies the equation: check the givens and their units");
  };
  const auto finite_f = [&](double x) {
    const double y = f(x);
    if (!std::isfinite(y)) throw failure();
    return y;
  };
  const double f_low = finite_f(low), f_high = finite_f(high);
  if (f_low == 0) return low;
  if (f_high == 0) return high;
  if ((f_low < 0) == (f_high < 0)) throw failure();

  constexpr boost::uintmax_t limit = 300;
  boost::uintmax_t used = limit;
  const auto [a, b] = boost::math::tools::toms748_solve(
      finite_f, low, high, f_low, f_high, boost::math::tools::eps_tolerance<double>(), used);
  // Boost returns its bracket without complaint when the iterations run out.
  if (used >= limit) throw failure();
  return (a + b) / 2;
}

}  // namespace acentric::detail
