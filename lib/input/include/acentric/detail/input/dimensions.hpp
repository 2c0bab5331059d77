// The bridge between the core's compile-time units and the sheet's run-time ones.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "acentric/detail/input/value.hpp"
#include "acentric/detail/sheet/unit.hpp"
#include "acentric/units.hpp"

namespace acentric::detail::input {

using sheet::Dimension;

// The power of one base dimension in a Boost.Units dimension.
template <class Base, class List>
constexpr double exponent_of() {
  if constexpr (requires { typename List::item; }) {
    using Power = typename List::item::value_type;
    if (std::is_same_v<typename List::item::tag_type, Base>)
      return 1.0 * Power::Numerator / Power::Denominator;
    return exponent_of<Base, typename List::next>();
  }
  return 0;
}

template <class List>
constexpr Dimension dimension_from_exponents() {
  using namespace boost::units;
  const double dipole = exponent_of<current_base_dimension, List>();  // A s m
  return sheet::usual_form({.temperature = exponent_of<temperature_base_dimension, List>(),
                            .amount = exponent_of<amount_base_dimension, List>(),
                            .mass = exponent_of<mass_base_dimension, List>(),
                            .length = exponent_of<length_base_dimension, List>() - dipole,
                            .dipole = dipole,
                            .time = exponent_of<time_base_dimension, List>() - dipole});
}

template <class Q>
constexpr Dimension dimension_of() {
  if constexpr (std::is_same_v<Q, double>) {
    return {};
  } else {
    if (std::is_same_v<Q, Length>) return {.length = 1};
    return dimension_from_exponents<typename Q::unit_type::dimension_type>();
  }
}

template <class Q>
inline constexpr Dimension dimension = dimension_of<Q>();

// "298.15 K", or "25 °C" if that unit is asked for. The textbook unit is the default.
std::string write_quantity(double value_in_si, const Dimension& of, std::string_view unit,
                           bool difference = false);

template <class T>
Value to_value(const T& value, std::string_view unit, bool difference = false) {
  if constexpr (std::is_same_v<T, bool>) {
    return Value::of_boolean(value);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return Value::of_number(static_cast<double>(value));
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    return Value::of_text(value);
  } else if constexpr (requires { value.begin(); }) {
    std::vector<Value> items;
    items.reserve(value.size());
    for (const auto& item : value) items.push_back(to_value(item, unit));
    return Value::of_list(std::move(items));
  } else {
    return Value::of_text(write_quantity(value.value(), dimension<T>, unit, difference));
  }
}

}  // namespace acentric::detail::input
