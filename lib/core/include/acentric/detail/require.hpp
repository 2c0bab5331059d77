// Checks on input, and numbers as error messages show them.
#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "acentric/error.hpp"
#include "acentric/fluid.hpp"

namespace acentric::detail {

// An error of the core, with the key of a problem whose value is at fault.
struct KeyError : InputError {
  KeyError(const char* at_key, const std::string& message) : InputError(message), key(at_key) {}
  const char* key;
};

std::string show(double number);  // Six significant figures.
std::string show(Temperature T);  // "298.15 K"
std::string show(Pressure P);     // "2.5 bar"
std::string show(MolarVolume V);  // "9177.94 cm3/mol"

[[noreturn]] void refuse_not_positive(std::string_view name, const std::string& value);
[[noreturn]] void refuse_missing(const Fluid& fluid, std::string_view constant);

constexpr bool is_positive(double x) { return x > 0 && x <= std::numeric_limits<double>::max(); }

template <class Unit>
constexpr bool is_positive(const boost::units::quantity<Unit>& x) {
  return is_positive(x.value());
}

inline bool is_finite(double x) { return std::isfinite(x); }

template <class... Units>
bool is_finite(const boost::units::quantity<Units>&... x) {
  return is_finite((... + x.value()));
}

// The SI value of an input that must be finite and above zero.
template <class Quantity>
double positive(Quantity input, std::string_view name) {
  if (!is_positive(input)) [[unlikely]] {
    if constexpr (requires { show(input); }) {
      refuse_not_positive(name, show(input));
    } else {
      refuse_not_positive(name, show(input.value()) + " in SI units");
    }
  }
  return input.value();
}
double positive(double input, std::string_view name);
double finite(double input, std::string_view name);

// The same checks, for a caller that goes on with the quantity.
template <class Quantity>
Quantity if_positive(const Quantity& input, std::string_view name) {
  return Quantity::from_value(positive(input, name));
}

template <class Quantity>
Quantity if_finite(const Quantity& input, std::string_view name) {
  return Quantity::from_value(finite(input.value(), name));
}

// A constant that a model cannot do without: need(fluid, fluid.Tc, "Tc").
template <class Constant>
const Constant& need(const Fluid& fluid, const std::optional<Constant>& constant,
                     std::string_view name) {
  if (!constant) refuse_missing(fluid, name);
  return *constant;
}

// Refuses a fluid that holds an impossible constant, and returns it otherwise.
const Fluid& checked(const Fluid& fluid);

// The candidate that a mistyped word most likely meant; empty if none is close.
std::string nearest_word(std::string_view word, std::span<const std::string> candidates);

}  // namespace acentric::detail
