// Quantities as people type them. Errors are InputError.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/input/value.hpp"
#include "acentric/detail/sheet/unit.hpp"

namespace acentric::detail::input {

// What a pure number compares: "kg/kg" and "wt%" are by mass, and "K/K" is of another kind.
enum class Ratio { none, by_mass, by_mole, by_volume, other };

// Where a pressure is counted from. A gauge reads up from 1 atm, and a vacuum down.
enum class PressureZero { unstated, absolute, gauge, vacuum };

struct TypedUnit {
  sheet::Dimension dimension{};
  double in_si = 1;       // Below zero for a vacuum.
  double zero_in_si = 0;  // Of a lone °C, °F or gauge unit; leave it out for a difference.
  std::string note{};     // A convention that was applied: "ideal gas at 0 °C and 1 atm".
  Ratio ratio = Ratio::none;
  PressureZero pressure_zero = PressureZero::unstated;

  // A vacuum is written with a minus sign as often as without.
  double to_si(double reading) const {
    return (in_si < 0 && reading < 0 ? -reading : reading) * in_si + zero_in_si;
  }
  TypedUnit measured_from(PressureZero zero) const;  // Of a unit of pressure.
};

// The dimension that the caller needs, if it knows. It chooses the hint for an unknown unit and
// lets "kg" and "lb" be weights; the caller still checks what it gets.
using Wanted = std::optional<sheet::Dimension>;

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
TypedUnit parse_unit(std::string_view text, const Wanted& wanted = {});
TypedQuantity parse_quantity(std::string_view text, const Wanted& wanted = {});
// A number or a quantity of a problem. Its errors carry the place.
TypedQuantity quantity_in(const Value& value, const Wanted& wanted = {});

// "a pressure", or "a quantity in bar cm3" where it has no name.
std::string describe(const sheet::Dimension& dimension);

// For `acentric list units`: the units of each kind of quantity.
std::vector<std::string> list_units();

}  // namespace acentric::detail::input
