/// @file
/// The phase of a pure fluid, and the phase rule; see @ref book_pvt.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "acentric/error.hpp"
#include "acentric/fluid.hpp"
#include "acentric/warning.hpp"

namespace acentric {

/// A part of the P-T diagram of a pure fluid.
enum class PhaseRegion {
  liquid,         ///< Below Tc, above the vapour pressure.
  vapor,          ///< Below Tc, below the vapour pressure.
  saturated,      ///< On the vapour-pressure curve, where liquid and vapour coexist.
  gas,            ///< From Tc up, below Pc.
  supercritical,  ///< From Tc and Pc up.
  solid,          ///< Beyond the melting or the sublimation line.
  melting,        ///< On the melting line, where solid and liquid coexist.
  subliming,      ///< On the sublimation line, where solid and vapour coexist.
  triple_point    ///< Where solid, liquid and vapour coexist.
};

/// The enumerator's name with hyphens, such as "liquid" or "triple-point".
std::string_view name_of(PhaseRegion region);

/// Where a state lies on the P-T diagram.
struct PhaseFinding {
  PhaseRegion region = PhaseRegion::gas;  ///< The part of the diagram.
  std::optional<Pressure> P_sat{};        ///< The vapour pressure, below Tc.
  Warnings warnings{};                    ///< Whether the fluid may be solid or saturated.
};

/// The fraction of the vapour pressure within which phase_of() calls a state saturated. It lets
/// water boil at the round 100 °C and 1 atm.
inline constexpr double default_saturation_band = 1e-3;

/// The phase of a pure fluid at T and P. Water and carbon dioxide have melting and sublimation
/// lines; any other fluid is solid where it would be a liquid below its triple point.
/// @param fluid needs Tc and Pc; with Tt, a state that may be solid is marked
/// @param T temperature
/// @param P pressure
/// @param vapor_pressure the vapour pressure from any model; called only below Tc
/// @param band how near P must be to the vapour pressure to be saturated, as a fraction of it
PhaseFinding phase_of(const Fluid& fluid, Temperature T, Pressure P,
                      const std::function<Pressure(Temperature)>& vapor_pressure,
                      double band = default_saturation_band);

/// @cond
namespace detail {
// phase_of() for a fluid that never freezes.
PhaseFinding fluid_phase_of(const Fluid& fluid, Temperature T, Pressure P,
                            const std::function<Pressure(Temperature)>& vapor_pressure,
                            double band);
}  // namespace detail
/// @endcond

/// Gibbs's phase rule for species that do not react: @f$ F = 2 - \pi + N @f$.
/// @throws InputError for a count below 1, and NoSolution if so many phases cannot coexist.
int degrees_of_freedom(int phases, int species);

}  // namespace acentric
