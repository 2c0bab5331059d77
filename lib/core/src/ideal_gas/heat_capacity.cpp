#include "acentric/heat_capacity.hpp"

#include <algorithm>

#include "acentric/detail/formula/process.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

using HigherTerms = detail::formula::HigherCpTerms<double>;

detail::formula::CpPolynomial<Temperature> polynomial_in_T(const HeatCapacity& Cp) {
  using units::kelvin;
  return {Cp.A, Cp.B / kelvin, Cp.C / (kelvin * kelvin), Cp.D * kelvin * kelvin};
}

}  // namespace

std::size_t detail::higher_terms_of(const HeatCapacity& Cp) {
  std::size_t count = Cp.higher.size();
  while (count > 0 && Cp.higher.at(count - 1) == 0) --count;
  return count;
}

detail::IdealHeat::IdealHeat(const HeatCapacity& Cp, MolarEntropy R)
    : fit_(Cp), unit_(Cp.unit.value_or(R)), higher_count_(higher_terms_of(Cp)) {}

MolarEntropy detail::IdealHeat::at(Temperature T) const {
  const HigherTerms higher{{fit_.higher.data(), higher_count_}};
  return unit_ * higher.with_value(polynomial_in_T(fit_).at(T), T.value());
}

MolarEnergy detail::IdealHeat::enthalpy(Temperature T1, Temperature T2) const {
  const HigherTerms higher{{fit_.higher.data(), higher_count_}};
  const Temperature lower = polynomial_in_T(fit_).enthalpy_integral(T1, T2);
  return unit_ * (higher.with_enthalpy(lower.value(), T1.value(), T2.value()) * units::kelvin);
}

MolarEntropy detail::IdealHeat::entropy(Temperature T1, Temperature T2) const {
  const HigherTerms higher{{fit_.higher.data(), higher_count_}};
  return unit_ * higher.with_entropy(polynomial_in_T(fit_).entropy_integral(T1, T2), T1.value(),
                                     T2.value());
}

MolarEntropy heat_capacity(const HeatCapacity& Cp, Temperature T, MolarEntropy R) {
  const MolarEntropy value = detail::IdealHeat(Cp, R).at(detail::if_positive(T, "T"));
  if (!detail::is_positive(value - detail::if_positive(R, "R"))) {
    throw NoSolution("the heat capacity is not above R at T = " + detail::show(T) +
                     ", so Cv would not be positive: give a Cp that holds at this temperature");
  }
  return value;
}

MolarEnergy enthalpy_change(const HeatCapacity& Cp, Temperature T1, Temperature T2,
                            MolarEntropy R) {
  heat_capacity(Cp, T1, R);
  heat_capacity(Cp, T2, R);
  return detail::if_finite(detail::IdealHeat(Cp, R).enthalpy(T1, T2), "the change in enthalpy");
}

MolarEnergy internal_energy_change(const HeatCapacity& Cp, Temperature T1, Temperature T2,
                                   MolarEntropy R) {
  return detail::formula::internal_energy_from_enthalpy(enthalpy_change(Cp, T1, T2, R), R, T1, T2);
}

MolarEntropy entropy_change(const HeatCapacity& Cp, Temperature T1, Pressure P1, Temperature T2,
                            Pressure P2, MolarEntropy R) {
  heat_capacity(Cp, T1, R);
  heat_capacity(Cp, T2, R);
  return detail::if_finite(detail::formula::ideal_entropy_change(
                               detail::IdealHeat(Cp, R).entropy(T1, T2), R,
                               detail::if_positive(P1, "P1"), detail::if_positive(P2, "P2")),
                           "the change in entropy");
}

HeatCapacity mixture_heat_capacity(const Mixture& mixture, MolarEntropy R) {
  HeatCapacity sum;
  for (const auto& [fluid, y] : mixture.components()) {
    const HeatCapacity& own = detail::need(fluid, fluid.Cp, "Cp");
    if (mixture.size() == 1) return own;
    const double weight = y * double(own.unit.value_or(R) / R);
    for (const auto term : {&HeatCapacity::A, &HeatCapacity::B, &HeatCapacity::C, &HeatCapacity::D})
      sum.*term += weight * own.*term;
    for (std::size_t k = 0; k < sum.higher.size(); ++k)
      sum.higher.at(k) += weight * own.higher.at(k);
    if (own.T_min) sum.T_min = std::max(sum.T_min.value_or(*own.T_min), *own.T_min);
    if (own.T_max) sum.T_max = std::min(sum.T_max.value_or(*own.T_max), *own.T_max);
  }
  return sum;
}

}  // namespace acentric
