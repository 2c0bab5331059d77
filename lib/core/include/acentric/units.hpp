/// @file
/// Quantities, their units and literals. Every quantity holds an absolute value in SI.
#pragma once

#include <boost/mpl/times.hpp>
#include <boost/units/derived_dimension.hpp>
#include <boost/units/physical_dimensions/amount.hpp>
#include <boost/units/physical_dimensions/current.hpp>
#include <boost/units/physical_dimensions/length.hpp>
#include <boost/units/physical_dimensions/mass.hpp>
#include <boost/units/physical_dimensions/temperature.hpp>
#include <boost/units/physical_dimensions/time.hpp>
#include <boost/units/quantity.hpp>
#include <boost/units/systems/si/base.hpp>
#include <type_traits>

namespace acentric {
namespace detail {

// Boost keeps a zero exponent in a dimension, and then takes it for another dimension.
template <class Base, long exponent>
using BasePower =
    std::conditional_t<exponent == 0, boost::units::dimensionless_type,
                       typename boost::units::derived_dimension<Base, exponent>::type>;

template <class A, class B, class C>
using Product = typename boost::mpl::times<A, B, C>::type;

template <long kg, long m, long s, long K, long mol, long A = 0>
using SiQuantity = boost::units::quantity<boost::units::unit<
    typename boost::mpl::times<Product<BasePower<boost::units::mass_base_dimension, kg>,
                                       BasePower<boost::units::length_base_dimension, m>,
                                       BasePower<boost::units::time_base_dimension, s>>,
                               Product<BasePower<boost::units::temperature_base_dimension, K>,
                                       BasePower<boost::units::amount_base_dimension, mol>,
                                       BasePower<boost::units::current_base_dimension, A>>>::type,
    boost::units::si::system>>;

/// Zero of the Celsius scale, in kelvin.
inline constexpr double ice_point = 273.15;
/// Zero of the Fahrenheit scale, in degrees Rankine.
inline constexpr double fahrenheit_zero = 459.67;

}  // namespace detail

using Temperature = detail::SiQuantity<0, 0, 0, 1, 0>;          ///< K, absolute.
using Pressure = detail::SiQuantity<1, -1, -2, 0, 0>;           ///< Pa, absolute.
using Length = detail::SiQuantity<0, 1, 0, 0, 0>;               ///< m.
using Volume = detail::SiQuantity<0, 3, 0, 0, 0>;               ///< m³.
using Amount = detail::SiQuantity<0, 0, 0, 0, 1>;               ///< mol.
using Mass = detail::SiQuantity<1, 0, 0, 0, 0>;                 ///< kg.
using Energy = detail::SiQuantity<1, 2, -2, 0, 0>;              ///< J.
using MolarMass = detail::SiQuantity<1, 0, 0, 0, -1>;           ///< kg/mol.
using MolarVolume = detail::SiQuantity<0, 3, 0, 0, -1>;         ///< m³/mol; also the virial B.
using MolarEnergy = detail::SiQuantity<1, 2, -2, 0, -1>;        ///< J/mol.
using MolarEntropy = detail::SiQuantity<1, 2, -2, -1, -1>;      ///< J/(mol K); also Cp, Cv and R.
using SpecificVolume = detail::SiQuantity<-1, 3, 0, 0, 0>;      ///< m³/kg.
using SpecificEnergy = detail::SiQuantity<0, 2, -2, 0, 0>;      ///< J/kg.
using SpecificEntropy = detail::SiQuantity<0, 2, -2, -1, 0>;    ///< J/(kg K).
using Density = detail::SiQuantity<1, -3, 0, 0, 0>;             ///< kg/m³.
using Expansivity = detail::SiQuantity<0, 0, 0, -1, 0>;         ///< 1/K.
using Compressibility = detail::SiQuantity<-1, 1, 2, 0, 0>;     ///< 1/Pa.
using PerPressureSquared = detail::SiQuantity<-2, 2, 4, 0, 0>;  ///< 1/Pa².
using PerPressureCubed = detail::SiQuantity<-3, 3, 6, 0, 0>;    ///< 1/Pa³.
using ThirdVirial = detail::SiQuantity<0, 6, 0, 0, -2>;         ///< m⁶/mol².
using FourthVirial = detail::SiQuantity<0, 9, 0, 0, -3>;        ///< m⁹/mol³.
using Attraction = detail::SiQuantity<1, 5, -2, 0, -2>;     ///< Pa m⁶/mol², the a of a cubic.
using DipoleMoment = detail::SiQuantity<0, 1, 1, 0, 0, 1>;  ///< C m.

/// Units as constant quantities: `2.5 * bar` makes a pressure, and `double(P / bar)` reads one.
namespace units {

inline constexpr Temperature kelvin = Temperature::from_value(1.0);  ///< K.
inline constexpr Temperature rankine = kelvin / 1.8;                 ///< °R.
inline constexpr Pressure pascal = Pressure::from_value(1.0);        ///< Pa.
inline constexpr Pressure kilopascal = 1e3 * pascal;                 ///< kPa.
inline constexpr Pressure megapascal = 1e6 * pascal;                 ///< MPa.
inline constexpr Pressure bar = 1e5 * pascal;                        ///< bar.
inline constexpr Pressure atmosphere = 101325.0 * pascal;            ///< atm.
inline constexpr Pressure torr = atmosphere / 760.0;                 ///< Torr.
inline constexpr Pressure mmHg = 133.322387415 * pascal;             ///< Conventional mmHg.
inline constexpr Length metre = Length::from_value(1.0);             ///< m.
inline constexpr Length angstrom = 1e-10 * metre;                    ///< Å.
inline constexpr Length foot = 0.3048 * metre;                       ///< ft.
inline constexpr Volume cubic_metre = Volume::from_value(1.0);       ///< m³.
inline constexpr Volume litre = 1e-3 * cubic_metre;                  ///< L.
inline constexpr Volume cubic_centimetre = 1e-6 * cubic_metre;       ///< cm³.
inline constexpr Volume cubic_foot = foot * foot * foot;             ///< ft³.
inline constexpr Mass kilogram = Mass::from_value(1.0);              ///< kg.
inline constexpr Mass gram = 1e-3 * kilogram;                        ///< g.
inline constexpr Mass pound = 0.45359237 * kilogram;                 ///< lb.
inline constexpr Amount mole = Amount::from_value(1.0);              ///< mol.
inline constexpr Amount pound_mole = 453.59237 * mole;               ///< lbmol.
inline constexpr Energy joule = Energy::from_value(1.0);             ///< J.
inline constexpr Energy calorie = 4.184 * joule;                     ///< Thermochemical cal.
inline constexpr Energy btu = 1055.05585262 * joule;                 ///< International Btu.
inline constexpr Pressure psi = pound.value() * 9.80665 / (0.0254 * 0.0254) * pascal;  ///< psi.
inline constexpr DipoleMoment debye = DipoleMoment::from_value(1e-21 / 299792458.0);   ///< D.

}  // namespace units

/// The molar gas constant, exact in the SI of 2019.
inline constexpr MolarEntropy gas_constant = MolarEntropy::from_value(8.31446261815324);

/// The absolute temperature of a Celsius reading.
constexpr Temperature celsius(double reading) {
  return (reading + detail::ice_point) * units::kelvin;
}

/// The absolute temperature of a Fahrenheit reading.
constexpr Temperature fahrenheit(double reading) {
  return (reading + detail::fahrenheit_zero) * units::rankine;
}

/// The absolute pressure of a gauge reading taken against `ambient`.
constexpr Pressure gauge(Pressure reading, Pressure ambient = units::atmosphere) {
  return reading + ambient;
}

/// Literals such as `298.0_K` and `2.5_bar`.
///
/// Celsius and gauge pressure have none, because `-10.0_degC` would negate the absolute
/// temperature: use celsius() and gauge().
inline namespace literals {

/// @cond
#define ACENTRIC_LITERAL(suffix, unit)                                                          \
  constexpr auto operator""_##suffix(long double x) { return static_cast<double>(x) * (unit); } \
  constexpr auto operator""_##suffix(unsigned long long x) {                                    \
    return static_cast<double>(x) * (unit);                                                     \
  }

ACENTRIC_LITERAL(K, units::kelvin)
ACENTRIC_LITERAL(Pa, units::pascal)
ACENTRIC_LITERAL(kPa, units::kilopascal)
ACENTRIC_LITERAL(MPa, units::megapascal)
ACENTRIC_LITERAL(bar, units::bar)
ACENTRIC_LITERAL(atm, units::atmosphere)
ACENTRIC_LITERAL(psia, units::psi)
ACENTRIC_LITERAL(angstrom, units::angstrom)
ACENTRIC_LITERAL(m3, units::cubic_metre)
ACENTRIC_LITERAL(mol, units::mole)
ACENTRIC_LITERAL(kg, units::kilogram)
ACENTRIC_LITERAL(J, units::joule)
ACENTRIC_LITERAL(debye, units::debye)
ACENTRIC_LITERAL(g_per_mol, units::gram / units::mole)
ACENTRIC_LITERAL(cm3_per_mol, units::cubic_centimetre / units::mole)
ACENTRIC_LITERAL(m3_per_mol, units::cubic_metre / units::mole)
ACENTRIC_LITERAL(m3_per_kg, units::cubic_metre / units::kilogram)
ACENTRIC_LITERAL(J_per_mol, units::joule / units::mole)
ACENTRIC_LITERAL(J_per_mol_K, units::joule / (units::mole * units::kelvin))
ACENTRIC_LITERAL(kJ_per_kg, 1e3 * units::joule / units::kilogram)

#undef ACENTRIC_LITERAL
/// @endcond

}  // namespace literals
}  // namespace acentric
