// Lets one piece of code run with quantities, and with the number types that have no units.
#pragma once

#include <boost/units/is_quantity.hpp>
#include <type_traits>

#include "acentric/units.hpp"

namespace acentric::detail {

template <class A, class B>
using Times = decltype(A{} * B{});
template <class A, class B>
using Per = decltype(A{} / B{});

using TemperatureSquared = Times<Temperature, Temperature>;
using MolarDensity = Per<double, MolarVolume>;

// What holds a `Quantity` in a calculation whose temperature is an N: the quantity itself if N is
// Temperature, and otherwise an N, in SI.
template <class N, class Quantity>
using Like = std::conditional_t<boost::units::is_quantity<N>::value, Quantity, N>;

template <class N, class Quantity>
Like<N, Quantity> like(const Quantity& constant) {
  if constexpr (boost::units::is_quantity<N>::value) {
    return constant;
  } else {
    return N(constant.value());
  }
}

}  // namespace acentric::detail
