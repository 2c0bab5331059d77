#include "acentric/detail/helmholtz.hpp"

#include <cmath>

#include "acentric/detail/formula/residual.hpp"

namespace acentric::detail {

State state_from(const HelmholtzDerivatives& a, Temperature T, MolarDensity rho, double Z,
                 MolarEntropy R) {
  const double ln_Z = std::log(Z);
  return {.T = T,
          .P = Z * rho * R * T,
          .V = 1.0 / rho,
          .Z = Z,
          .ln_phi = formula::ln_phi_from_helmholtz(a.a00, a.a01, ln_Z),
          .H_res = formula::H_res_from_helmholtz(R, T, a.a10, a.a01),
          .S_res = formula::S_res_from_helmholtz(R, a.a00, a.a10, ln_Z)};
}

Response response_from(const HelmholtzDerivatives& a, Temperature T, MolarDensity rho,
                       MolarEntropy R) {
  const double thermal_pressure = 1 + a.a01 + a.a11;  // (dP/dT)_V/(rho R)
  const MolarEntropy Cv_res = -R * (2 * a.a10 + a.a20);
  const MolarEntropy Cp_less_Cv = R * thermal_pressure * thermal_pressure / a.stiffness();
  return {.beta = thermal_pressure / (T * a.stiffness()),
          .kappa = 1.0 / (rho * R * T * a.stiffness()),
          .Cv_res = Cv_res,
          .Cp_res = Cv_res + Cp_less_Cv - R};
}

}  // namespace acentric::detail
