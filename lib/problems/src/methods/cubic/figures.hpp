// Figures of a pure fluid's cubic equation, for sheets and for `acentric plot`.
#pragma once

#include <span>

#include "acentric/cubic.hpp"
#include "acentric/detail/sheet/figure.hpp"

namespace acentric::detail::problems {

struct NamedCubic {
  CubicForm kind;
  Cubic model;
};

// Whether the loop of this isotherm, and this pressure, can be seen on the scale of the dome.
bool shows_loop(const Cubic& cubic, Temperature T, Pressure P);

// The dome and one isotherm with Maxwell's areas, and the given roots at P.
sheet::Figure isotherm_figure(const NamedCubic& cubic, Temperature T, Pressure P,
                              std::span<const MolarVolume> roots);

enum class Coexisting { density, Z };

// Tr against the reduced density, or against Z/Zc, beside six real fluids.
sheet::Figure coexistence_figure(std::span<const NamedCubic> cubics, Coexisting property);

// From `lowest_Tr` up to the critical point, closer together where the curve bends.
std::vector<Saturation> saturation_curve(const Cubic& cubic, double lowest_Tr);

// Both sides of the dome as one line, from the coldest liquid to the coldest vapour.
template <class Place>
std::vector<sheet::Point> dome_outline(const std::vector<Saturation>& curve, Place place) {
  std::vector<sheet::Point> points;
  points.reserve(2 * curve.size());
  for (const Saturation& at : curve) points.push_back(place(at, at.V_liquid));
  for (auto at = curve.rbegin(); at != curve.rend(); ++at)
    points.push_back(place(*at, at->V_vapor));
  return points;
}

}  // namespace acentric::detail::problems
