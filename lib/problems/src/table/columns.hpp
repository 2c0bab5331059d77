// Finding T and P, and their units, in a table's header.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/input/csv.hpp"
#include "acentric/detail/input/quantity.hpp"

namespace acentric::detail::problems {

using namespace input;

// What a column holds.
struct Measured {
  std::string_view symbol, example_unit;
  sheet::Dimension dimension;
  std::vector<std::string_view> names;  // In lower case; the symbol first.
};

inline const Measured measured_temperature{
    "T",
    "K",
    {.temperature = 1},
    {"t", "temp", "temperature", "temperatur", "temperatura", "température"}};
inline const Measured measured_pressure{
    "P",
    "bar",
    {.pressure = 1},
    {"p", "pres", "press", "pressure", "druck", "pression", "presión", "pressão", "pressione"}};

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
