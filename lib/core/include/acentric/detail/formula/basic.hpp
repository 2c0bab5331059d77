// Closed forms are written once, for every number type. The models run them with quantities, so
// that the compiler checks their dimensions, and solvers with double, in SI. The sheets run them
// with a number that records what is done to it, and the Helmholtz derivatives with a Jet.
//
// A formula with dimensions takes and returns `auto`. One that is a template in N takes only pure
// numbers: reduced variables, or readings in the units that it names.
//
// A sheet prints a formula just as it is written here, so write it as a book would.
#pragma once

#include <cmath>

#include "acentric/detail/number_types.hpp"

namespace acentric::detail::formula {

// Unqualified calls find these for double, and the other number types' own by their namespace.
using std::cbrt;
using std::exp;
using std::log;
using std::log10;
using std::pow;
using std::sqrt;

// Boost.Units has no cube root, and its square root comes with much of Boost.Math.
template <class Unit>
auto sqrt(const boost::units::quantity<Unit>& x) {
  using Root = boost::units::root_typeof_helper<Unit, boost::units::static_rational<2>>;
  return boost::units::quantity<typename Root::type>::from_value(sqrt(x.value()));
}

template <class Unit>
auto cbrt(const boost::units::quantity<Unit>& x) {
  using Root = boost::units::root_typeof_helper<Unit, boost::units::static_rational<3>>;
  return boost::units::quantity<typename Root::type>::from_value(cbrt(x.value()));
}

// x^n by multiplication, which is fast and differentiable at 0. A sheet prints it as a power.
template <int n, class N>
inline auto power(const N& x) {
  static_assert(n > 0);
  if constexpr (requires { N::records; }) {
    return pow(x, static_cast<double>(n));
  } else if constexpr (n == 1) {
    return x;
  } else {
    return power<n - 1>(x) * x;
  }
}

// The same, but not for quantities, whose type depends on the exponent.
template <class N>
N power(const N& x, int n) {
  if constexpr (requires { N::records; }) {
    return pow(x, static_cast<double>(n));
  } else {
    N product = x;
    for (int i = 1; i < n; ++i) product *= x;
    return product;
  }
}

// A constant that a sheet prints as a fraction, such as the 2/7 in Rackett's exponent.
template <class N>
N fraction(int numerator, int denominator) {
  return N(static_cast<double>(numerator)) / N(static_cast<double>(denominator));
}

auto reduced(auto value, auto critical) { return value / critical; }

auto volume_from_Z(auto Z, auto R, auto T, auto P) { return Z * R * T / P; }

auto pressure_from_Z(auto Z, auto R, auto T, auto V) { return Z * R * T / V; }

auto temperature_from_Z(auto Z, auto R, auto P, auto V) { return P * V / (Z * R); }

auto compressibility_factor(auto P, auto V, auto R, auto T) { return P * V / (R * T); }

// Pitzer's correlation, for a fluid whose critical volume is not known.
template <class N>
N estimated_Zc(const N& omega) {
  return 0.291 - 0.08 * omega;
}

}  // namespace acentric::detail::formula
