/// @file
/// Quantities of flows and slopes.
#pragma once

#include "acentric/units.hpp"

namespace acentric {

using Time = detail::SiQuantity<0, 0, 1, 0, 0>;                       ///< s.
using Speed = detail::SiQuantity<0, 1, -1, 0, 0>;                     ///< m/s.
using Power = detail::SiQuantity<1, 2, -3, 0, 0>;                     ///< W.
using MolarRate = detail::SiQuantity<0, 0, -1, 0, 1>;                 ///< mol/s.
using MassRate = detail::SiQuantity<1, 0, -1, 0, 0>;                  ///< kg/s.
using VolumeRate = detail::SiQuantity<0, 3, -1, 0, 0>;                ///< m³/s.
using TemperaturePerPressure = detail::SiQuantity<-1, 1, 2, 1, 0>;    ///< K/Pa.
using PressurePerTemperature = detail::SiQuantity<1, -1, -2, -1, 0>;  ///< Pa/K.
using PressurePerVolume = detail::SiQuantity<1, -4, -2, 0, 1>;        ///< Pa mol/m³.

namespace units {

inline constexpr Time second = Time::from_value(1.0);  ///< s.
inline constexpr Time hour = 3600.0 * second;          ///< h.
inline constexpr Power watt = joule / second;          ///< W.
inline constexpr Power kilowatt = 1e3 * watt;          ///< kW.

}  // namespace units

}  // namespace acentric
