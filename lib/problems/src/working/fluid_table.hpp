// A fluid as a problem file has it: a name, or a table of constants.
#pragma once

#include "acentric/detail/problems/givens.hpp"

namespace acentric::detail::problems {

inline constexpr Key<std::string> source_key{"source", "", "of the constants", trait::frame};

inline constexpr double calorie_in_joules = 4.184;

struct ConstantEntry {
  AnyKey key;
  std::optional<double> (*get)(const Fluid&);
  void (*set)(Fluid&, double);
};

const ConstantEntry& entry_of(Constant which);
// Whatever a fluid's table may hold but its name and source.
bool is_fluid_constant(std::string_view key);

// Holds only what differs from the built-in fluid of that name. read_fluid reverses it.
Value fluid_to_value(const Fluid& fluid, std::string_view source);

}  // namespace acentric::detail::problems
