// Finding the properties that fix a state, and their units, in a table's header.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/input/csv.hpp"
#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/property.hpp"

namespace acentric::detail::problems {

using namespace input;

// What a column holds.
struct Measured {
  Property property;
  std::string_view symbol, example_unit;
  std::vector<sheet::Dimension> dimensions;  // Molar first, where it may also be per mass.
  std::vector<std::string_view> names;       // In lower case; the symbol first.

  bool fits(const TypedUnit& unit) const;
};

// T and P first.
const std::vector<Measured>& measured_properties();

struct TableColumn {
  const Measured* what = nullptr;
  std::size_t index = 0;
  std::optional<TypedUnit> unit{};
  PressureZero zero = PressureZero::unstated;  // By the words of its heading.

  // A unit from a cell or a row of units: "bar" under "Gauge pressure" is barg.
  TypedUnit as_headed(const TypedUnit& typed) const;
};

// For CsvReader.
int table_header_score(const CsvRow& row);

// Throws InputError at `place` if two columns fit equally well, or if "vacuum" in the heading may
// or may not be the kind of reading.
std::optional<TableColumn> find_column(const CsvRow& header, const Measured& what,
                                       const Place& place);

// "K", "(K)" or "[K]", if it is a unit of `what`.
std::optional<TypedUnit> unit_for(const Measured& what, std::string_view text);

}  // namespace acentric::detail::problems
