// Quantities as people type them. Errors are InputError.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/input/value.hpp"
#include "acentric/detail/sheet/unit.hpp"

namespace acentric::detail::input {

struct TypedUnit {
  sheet::Dimension dimension{};
  double in_si = 1;
  double zero_in_si = 0;  // Of a lone °C, °F or gauge unit; leave it out for a difference.

  double to_si(double reading) const { return reading * in_si + zero_in_si; }
};

struct TypedQuantity {
  double reading = 0;
  std::string unit_text{};  // Trimmed; empty for a bare number.
  TypedUnit unit{};

  double si() const { return unit.to_si(reading); }
  double difference_in_si() const { return reading * unit.in_si; }
};

// "1,5", "−3.2e-4", "50 x 10^-6". Refuses "1,500", which could be either of two numbers.
double parse_number(std::string_view text);
// "bar", "cm³/mol", "J/(mol K)", "kJ/kg.K", "1/°F", "%".
TypedUnit parse_unit(std::string_view text);
TypedQuantity parse_quantity(std::string_view text);
// A number or a quantity of a problem. Its errors carry the place.
TypedQuantity quantity_in(const Value& value);

// "a pressure", or "a quantity in bar cm3" where it has no name.
std::string describe(const sheet::Dimension& dimension);

// For `acentric list units`: one line for each kind of quantity.
std::vector<std::string> list_units();

}  // namespace acentric::detail::input
