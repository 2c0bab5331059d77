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

template <class Q>
constexpr Dimension dimension_of() {
  if (std::is_same_v<Q, double>) return {};
  if (std::is_same_v<Q, Temperature>) return {.temperature = 1};
  if (std::is_same_v<Q, Pressure>) return {.pressure = 1};
  if (std::is_same_v<Q, Length>) return {.length = 1};
  if (std::is_same_v<Q, Volume>) return {.volume = 1};
  if (std::is_same_v<Q, Amount>) return {.amount = 1};
  if (std::is_same_v<Q, Mass>) return {.mass = 1};
  if (std::is_same_v<Q, Energy>) return {.energy = 1};
  if (std::is_same_v<Q, MolarMass>) return {.amount = -1, .mass = 1};
  if (std::is_same_v<Q, MolarVolume>) return {.volume = 1, .amount = -1};
  if (std::is_same_v<Q, MolarEnergy>) return {.energy = 1, .amount = -1};
  if (std::is_same_v<Q, MolarEntropy>) return {.energy = 1, .temperature = -1, .amount = -1};
  if (std::is_same_v<Q, SpecificVolume>) return {.volume = 1, .mass = -1};
  if (std::is_same_v<Q, SpecificEnergy>) return {.energy = 1, .mass = -1};
  if (std::is_same_v<Q, SpecificEntropy>) return {.energy = 1, .temperature = -1, .mass = -1};
  if (std::is_same_v<Q, Density>) return {.volume = -1, .mass = 1};
  if (std::is_same_v<Q, Expansivity>) return {.temperature = -1};
  if (std::is_same_v<Q, Compressibility>) return {.pressure = -1};
  if (std::is_same_v<Q, ThirdVirial>) return {.volume = 2, .amount = -2};
  if (std::is_same_v<Q, FourthVirial>) return {.volume = 3, .amount = -3};
  if (std::is_same_v<Q, Attraction>) return {.pressure = 1, .volume = 2, .amount = -2};
  if (std::is_same_v<Q, DipoleMoment>) return {.dipole = 1};
  throw "this quantity has no dimension on a sheet";
}

// Evaluated at compile time, so that a quantity missing above is a compile error.
template <class Q>
inline constexpr Dimension dimension = dimension_of<Q>();

// "298.15 K", or "25 °C" if that unit is asked for. The textbook unit is the default.
std::string write_quantity(double value_in_si, const Dimension& of, std::string_view unit);

template <class T>
Value to_value(const T& value, std::string_view unit) {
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
    return Value::of_text(write_quantity(value.value(), dimension<T>, unit));
  }
}

}  // namespace acentric::detail::input
