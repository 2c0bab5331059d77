/// @file
/// The constants of a pure fluid, and the built-in fluids.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "acentric/units.hpp"

namespace acentric {

/// Ideal-gas heat capacity, Cp/R = A + B T + C T² + D/T² with T in kelvin, and any higher
/// powers of T.
struct HeatCapacity {
  double A = 0;                        ///< Constant term.
  double B = 0;                        ///< Coefficient of T/K.
  double C = 0;                        ///< Coefficient of (T/K)².
  double D = 0;                        ///< Coefficient of (T/K)⁻².
  std::optional<Temperature> T_min{};  ///< Lower end of the fit.
  std::optional<Temperature> T_max{};  ///< Upper end of the fit.
  std::array<double, 7> higher{};      ///< Coefficients of (T/K)³ to (T/K)⁹.
  std::optional<MolarEntropy> unit{};  ///< What the polynomial counts, if it is not R.
};

/// Antoine's equation, log(P/P_unit) = A - B/(t + C), with t = (T - T_zero)/T_unit.
struct AntoineConstants {
  /// The base of the logarithm.
  enum class Log {
    natural,  ///< Base e.
    decimal   ///< Base 10.
  };
  double A = 0;                         ///< In the constants' own units.
  double B = 0;                         ///< In the constants' own units.
  double C = 0;                         ///< In the constants' own units.
  Log log = Log::natural;               ///< The logarithm that the constants were fitted with.
  Pressure P_unit = units::kilopascal;  ///< Their unit of pressure.
  Temperature T_zero = celsius(0);      ///< The zero of their temperature scale.
  Temperature T_unit = units::kelvin;   ///< One degree of their temperature scale.
  std::optional<Temperature> T_min{};   ///< Lower end of the fit.
  std::optional<Temperature> T_max{};   ///< Upper end of the fit.
};

/// The eight Benedict-Webb-Rubin constants, as numbers in the units that their table uses.
struct BwrConstants {
  double A0 = 0;                                    ///< P_unit V_unit².
  double B0 = 0;                                    ///< V_unit.
  double C0 = 0;                                    ///< P_unit V_unit² K².
  double a = 0;                                     ///< P_unit V_unit³.
  double b = 0;                                     ///< V_unit².
  double c = 0;                                     ///< P_unit V_unit³ K².
  double alpha = 0;                                 ///< V_unit³.
  double gamma = 0;                                 ///< V_unit².
  Pressure P_unit = units::atmosphere;              ///< The table's unit of pressure.
  MolarVolume V_unit = units::litre / units::mole;  ///< The table's unit of molar volume.
};

/// The families that the polar terms of Tsonopoulos distinguish.
enum class PolarClass {
  nonpolar,  ///< No polar term.
  ketone,    ///< Also aldehydes, nitriles, ethers and esters.
  acid,      ///< Carboxylic acids: the ketones' term, and a vapour that dimerises.
  halide,    ///< Alkyl halides, thiols and sulfides.
  alkanol,   ///< Alkanols other than methanol.
  methanol,  ///< Methanol.
  water,     ///< Water.
  other      ///< Polar, but in none of these families: ammonia, sulfur dioxide.
};

/// The constants of a pure fluid. Give those that you have: a model names any that it misses.
struct Fluid {
  std::string name{};                          ///< As it is printed.
  std::optional<Temperature> Tc{};             ///< Critical temperature.
  std::optional<Pressure> Pc{};                ///< Critical pressure.
  std::optional<double> omega{};               ///< Acentric factor.
  std::optional<MolarVolume> Vc{};             ///< Critical volume.
  std::optional<double> Zc{};                  ///< Critical compressibility factor.
  std::optional<MolarMass> M{};                ///< Molar mass.
  std::optional<Temperature> Tn{};             ///< Normal boiling point.
  std::optional<Temperature> Tt{};             ///< Triple point.
  std::optional<DipoleMoment> dipole{};        ///< Dipole moment.
  std::optional<Length> radius_of_gyration{};  ///< Mean radius of gyration, for Hayden-O'Connell.
  std::optional<double> association{};         ///< Association parameter, for Hayden-O'Connell.
  std::optional<PolarClass> polar_class{};     ///< Taken as nonpolar when absent.
  std::optional<HeatCapacity> Cp{};            ///< Ideal-gas heat capacity.
  std::optional<AntoineConstants> antoine{};   ///< Vapour pressure.
  std::optional<BwrConstants> bwr{};           ///< Benedict-Webb-Rubin constants.
  std::string formula{};                       ///< Chemical formula.
  std::string cas{};                           ///< CAS registry number.
  std::string note{};                          ///< What a user of these constants should know.
  /// Where each constant came from, by the name of its member.
  std::map<std::string, std::string, std::less<>> sources{};
};

/// A built-in fluid by name, alias, formula or CAS number, in any letter case.
/// @throws InputError with the nearest names if there is none, or if a formula fits several.
const Fluid& fluid(std::string_view name);

/// The same, or null where no built-in fluid, or more than one, answers to the name.
const Fluid* find_fluid(std::string_view name);

/// Every built-in fluid.
std::span<const Fluid> built_in_fluids();

}  // namespace acentric
