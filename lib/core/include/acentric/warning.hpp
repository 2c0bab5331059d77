/// @file
/// Why a result needs care.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace acentric {

/// A reason to distrust a result, or to read it with care.
enum class Warning {
  metastable,           ///< Another phase is the stable one at this T and P.
  on_saturation_line,   ///< Liquid and vapour coexist here, so T and P do not fix the state.
  phase_unavailable,    ///< The phase asked for has no root; the result is the only one there is.
  would_split,          ///< The mixture would separate into two phases.
  below_triple_point,   ///< The fluid may be solid.
  extrapolated,         ///< Outside the range that the method was fitted to.
  dense_gas,            ///< Too dense for a method made for dilute gases.
  near_critical,        ///< Near the critical point, where the volume is very sensitive.
  liquid_volume,        ///< The method is poor for the volume of this liquid.
  polar_fluid,          ///< The method was made for nonpolar fluids.
  quantum_fluid,        ///< Corresponding states fails for the lightest fluids.
  unusual_fluid,        ///< Zc or omega lies far from those of the fluids behind the method.
  across_saturation,    ///< A table has the other phase at a neighbouring entry.
  uncertain_phase,      ///< The fluid's vapour pressure gives another phase than the equation.
  heat_capacity_range,  ///< The temperature is outside the range that Cp was fitted to.
  several_states,       ///< More than one state has the two properties that were given.
};

/// The enumerator's name with hyphens, such as "on-saturation-line".
std::string_view name_of(Warning warning);

/// One sentence that says what the warning means and what to do.
std::string_view describe(Warning warning);

/// A set of warnings. It allocates nothing.
class Warnings {
 public:
  /// Adds one warning.
  constexpr void add(Warning warning) { bits_ |= bit(warning); }
  /// Adds every warning of another set.
  constexpr void add(Warnings others) { bits_ |= others.bits_; }
  /// Takes one warning out.
  constexpr void remove(Warning warning) { bits_ &= ~bit(warning); }
  /// Whether the set holds `warning`.
  constexpr bool has(Warning warning) const { return (bits_ & bit(warning)) != 0; }
  /// Whether there is nothing to warn of.
  constexpr bool empty() const { return bits_ == 0; }
  /// The warnings, in the order of the enumeration.
  std::vector<Warning> list() const;

 private:
  static constexpr std::uint32_t bit(Warning warning) {
    return std::uint32_t{1} << static_cast<unsigned>(warning);
  }
  std::uint32_t bits_ = 0;
};

}  // namespace acentric
