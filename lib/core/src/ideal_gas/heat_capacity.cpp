#include "acentric/heat_capacity.hpp"

#include "acentric/detail/process_plan.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {

MolarEntropy heat_capacity(const HeatCapacity& Cp, Temperature T, MolarEntropy R) {
  const double reduced = detail::polynomial_of(Cp).at(detail::positive(T, "T"));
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
  const double integral = detail::polynomial_of(Cp).enthalpy_integral(T1.value(), T2.value());
  return MolarEnergy::from_value(detail::finite(R.value() * integral, "the change in enthalpy"));
}

MolarEnergy internal_energy_change(const HeatCapacity& Cp, Temperature T1, Temperature T2,
                                   MolarEntropy R) {
  return MolarEnergy::from_value(detail::formula::internal_energy_from_enthalpy(
      enthalpy_change(Cp, T1, T2, R).value(), R.value(), T1.value(), T2.value()));
}

}  // namespace acentric
