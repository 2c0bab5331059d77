// Figures of a pure fluid's cubic equation, for sheets and for `acentric plot`.
#pragma once

#include <span>

#include "acentric/cubic.hpp"
#include "acentric/detail/problems/plot.hpp"

namespace acentric::detail::problems {

struct NamedCubic {
  CubicForm kind;
  Cubic model;
};

// Whether the loop of this isotherm, and this pressure, can be seen on the scale of the dome.
bool shows_loop(const Cubic& cubic, Temperature T, Pressure P);

// The dome and one isotherm with Maxwell's areas, and the given roots at P.
Figure isotherm_figure(const NamedCubic& cubic, Temperature T, Pressure P,
                       std::span<const MolarVolume> roots);

enum class Coexisting { density, Z };

// Tr against the reduced density, or against Z/Zc, beside six real fluids.
Figure coexistence_figure(std::span<const NamedCubic> cubics, Coexisting property);

// Both sides of the dome as one line, from the liquid at `lowest_Tr` to the vapour there.
std::vector<Point> dome_outline(
    const Cubic& cubic, double lowest_Tr,
    const std::function<Point(MolarVolume, Temperature, Pressure)>& place);

}  // namespace acentric::detail::problems
