// The residual part of IAPWS-95 along one isotherm, with all that depends on tau alone taken once.
#pragma once

#include <array>
#include <optional>

#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/detail/helmholtz.hpp"
#include "acentric/detail/jet.hpp"

namespace acentric::detail::water {

class Isotherm {
 public:
  explicit Isotherm(double tau);

  struct Point {
    double J;
    double stiffness;  // dJ/d(delta)
  };
  Point at(double delta) const;
  HelmholtzDerivatives derivatives(double delta) const;

  // The stable root between two densities at which the pressure is too low and too high.
  double density_between(double J, double low, double high, double guess) const;

  // The metastable root, if the isotherm reaches J before it turns unstable on its way from the
  // saturated density `from` to the other one.
  std::optional<double> metastable_density(double J, double from, double towards) const;

 private:
  Jet residual(double delta) const;

  double tau_;
  // n tau^t
  std::array<double, std::tuple_size_v<decltype(formula::iapws95::power_terms)>> power_;
  std::array<double, std::tuple_size_v<decltype(formula::iapws95::damped_terms)>> damped_;
  std::array<double, std::tuple_size_v<decltype(formula::iapws95::bell_terms)>> bell_;
};

}  // namespace acentric::detail::water
