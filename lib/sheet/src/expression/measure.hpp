// Units as products of powers, so that those of a line can be multiplied and cancelled.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/sheet/unit.hpp"

namespace acentric::detail::sheet {

struct Measure {
  struct Power {
    std::string name;  // "cm"
    double exponent = 1;
  };
  std::vector<Power> powers{};
  double in_si = 1;

  void multiply(const Measure& other, double exponent = 1);
  std::string text() const;  // As in Unit::text.
};

Measure measure_of(const Dimension& dimension, UnitSystem system);
Measure measure_of(const Unit& unit);

// The usual way to write a computed dimension: energy over pressure is volume.
Dimension simplified(Dimension dimension);

// Unit text, cut for typesetting: "cm3/mol" is {"cm", "3"}, {"/mol", ""}, and "degR" is "°R".
struct UnitRun {
  std::string text, exponent;
};
std::vector<UnitRun> unit_runs(std::string_view unit);

}  // namespace acentric::detail::sheet
