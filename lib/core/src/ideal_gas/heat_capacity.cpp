#include "acentric/heat_capacity.hpp"

#include "acentric/detail/formula/process.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

detail::formula::CpPolynomial<Temperature> polynomial_in_T(const HeatCapacity& Cp) {
  using units::kelvin;
  return {Cp.A, Cp.B / kelvin, Cp.C / (kelvin * kelvin), Cp.D * kelvin * kelvin};
}

}  // namespace

MolarEntropy heat_capacity(const HeatCapacity& Cp, Temperature T, MolarEntropy R) {
  const double reduced = polynomial_in_T(Cp).at(detail::if_positive(T, "T"));
  if (!detail::is_positive((reduced - 1) * detail::positive(R, "R"))) {
    throw NoSolution("the heat capacity is not above R at T = " + detail::show(T) +
                     ", so Cv would not be positive: give a Cp that holds at this temperature");
  }
  return reduced * R;
}

MolarEnergy enthalpy_change(const HeatCapacity& Cp, Temperature T1, Temperature T2,
                            MolarEntropy R) {
  heat_capacity(Cp, T1, R);
  heat_capacity(Cp, T2, R);
  const Temperature integral = polynomial_in_T(Cp).enthalpy_integral(T1, T2);
  return detail::if_finite(R * integral, "the change in enthalpy");
}

MolarEnergy internal_energy_change(const HeatCapacity& Cp, Temperature T1, Temperature T2,
                                   MolarEntropy R) {
  return detail::formula::internal_energy_from_enthalpy(enthalpy_change(Cp, T1, T2, R), R, T1, T2);
}

}  // namespace acentric
