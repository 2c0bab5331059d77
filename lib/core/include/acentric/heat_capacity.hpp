/// @file
/// The heat capacity of an ideal gas, and its integrals; see @ref book_ideal_gas.
#pragma once

#include "acentric/error.hpp"
#include "acentric/mixture.hpp"

namespace acentric {

/// The ideal-gas heat capacity, @f$ C_P = R\,(A + BT + CT^2 + D/T^2) @f$.
/// @throws NoSolution where the polynomial is not above R, so that Cv would not be positive.
MolarEntropy heat_capacity(const HeatCapacity& Cp, Temperature T, MolarEntropy R = gas_constant);

/// The enthalpy change of an ideal gas, @f$ \Delta H = \int_{T_1}^{T_2} C_P\,dT @f$.
/// @throws NoSolution as heat_capacity() does at either end.
MolarEnergy enthalpy_change(const HeatCapacity& Cp, Temperature T1, Temperature T2,
                            MolarEntropy R = gas_constant);

/// The change in internal energy of an ideal gas, @f$ \Delta U = \Delta H - R\,(T_2 - T_1) @f$.
/// @throws NoSolution as heat_capacity() does at either end.
MolarEnergy internal_energy_change(const HeatCapacity& Cp, Temperature T1, Temperature T2,
                                   MolarEntropy R = gas_constant);

/// The entropy change of an ideal gas,
/// @f$ \Delta S = \int_{T_1}^{T_2} C_P\,dT/T - R \ln(P_2/P_1) @f$.
/// @throws NoSolution as heat_capacity() does at either end.
MolarEntropy entropy_change(const HeatCapacity& Cp, Temperature T1, Pressure P1, Temperature T2,
                            Pressure P2, MolarEntropy R = gas_constant);

/// The heat capacity of a mixture of ideal gases: the average by mole fraction.
/// @throws InputError if a component has none.
HeatCapacity mixture_heat_capacity(const Mixture& mixture, MolarEntropy R = gas_constant);

namespace detail {

// The polynomial and its integrals, with no check of the temperatures.
class IdealHeat {
 public:
  IdealHeat(const HeatCapacity& Cp, MolarEntropy R);
  MolarEntropy at(Temperature T) const;
  MolarEnergy enthalpy(Temperature T1, Temperature T2) const;
  MolarEntropy entropy(Temperature T1, Temperature T2) const;  // At constant pressure.

 private:
  HeatCapacity fit_;
  MolarEntropy unit_;
  std::size_t higher_count_;
};

// How many of the higher coefficients count.
std::size_t higher_terms_of(const HeatCapacity& Cp);

}  // namespace detail

}  // namespace acentric
