#include "acentric/detail/virial_branch.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/require.hpp"

namespace acentric::detail {
namespace {

constexpr const char* dense_gas_advice =
    ". The virial equation is for dilute gases: use a method for dense fluids, such as pr or "
    "lee-kesler";

// The largest root of Z³ - Z² - b Z - c, which is known to lie above `lowest`.
double three_term_Z(double b, double c, double lowest) {
  const auto excess = [&](double Z) { return Z - 1 - (b + c / Z) / Z; };
  // Z is never below 1/4 on the gas branch.
  const double low = std::max(lowest, formula::fraction<double>(1, 5));
  if (excess(low) >= 0) return low;  // At the spinodal, to round-off.
  const double high = 2 * (1 + std::sqrt(std::abs(b)) + std::cbrt(std::abs(c)));
  return find_root(excess, low, representable(high), "Z");
}

}  // namespace

double representable(double result) {
  if (!std::isfinite(result)) {
    throw NoSolution(
        "the virial equation overflows at this state: check T, P and V and their units");
  }
  return result;
}

VirialBranch::End VirialBranch::end() const {
  const double B = coefficients.B, C = coefficients.C.value_or(0);
  if (in_density(form)) {
    // dP/dV = 0 where V² + 2 B V + 3 C = 0.
    const double discriminant = representable(B * B - 3 * C);
    const double V = discriminant < 0 ? 0 : std::sqrt(discriminant) - B;
    if (V <= 0) return {};
    return {V, V / formula::density_series_Z(coefficients, V)};
  }
  // V = x + B + c/x, with x = RT/P, falls with x until it turns at sqrt(c) or reaches zero.
  const double c = coefficients.C ? representable(C - B * B) : 0;
  if (c >= 0 && B + 2 * std::sqrt(c) > 0) return {B + 2 * std::sqrt(c), std::sqrt(c)};
  return {0, formula::pressure_series_ideal_volume(coefficients, 0.0)};
}

double VirialBranch::volume(double T, double P, double R) const {
  const double ideal = representable(R * T / P);
  const End limit = end();
  const auto no_root = [&] {
    const double highest = limit.ideal_volume > 0 ? R * T / limit.ideal_volume : P;
    return NoSolution("this form of the virial equation has no root for a gas at P = " +
                      show(Pressure::from_value(P)) + ": at " + show(Temperature::from_value(T)) +
                      " it has none above " + show(Pressure::from_value(highest)) +
                      dense_gas_advice);
  };
  if (ideal <= limit.ideal_volume) throw no_root();
  double V = 0;
  if (form == VirialForm::density) {
    V = formula::density_series_V(coefficients.B, R, T, P);
  } else if (form == VirialForm::density3) {
    V = ideal * three_term_Z(coefficients.B / ideal, coefficients.C.value_or(0) / ideal / ideal,
                             limit.V / ideal);
  } else {
    V = formula::volume_from_Z(formula::pressure_series_Z(coefficients, R, T, P), R, T, P);
  }
  if (representable(V) <= 0) throw no_root();
  return V;
}

double VirialBranch::ideal_volume(double V) const {
  const End limit = end();
  if (V <= limit.V) {
    throw NoSolution(
        "this form of the virial equation has no gas at V = " + show(MolarVolume::from_value(V)) +
        ": at this temperature its gas branch ends at " + show(MolarVolume::from_value(limit.V)) +
        dense_gas_advice);
  }
  return representable(in_density(form) ? V / formula::density_series_Z(coefficients, V)
                                        : formula::pressure_series_ideal_volume(coefficients, V));
}

}  // namespace acentric::detail
