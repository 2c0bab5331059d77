#include "acentric/detail/helmholtz.hpp"

#include <cmath>

#include "acentric/detail/formula/residual.hpp"

namespace acentric::detail {

State state_from(const HelmholtzDerivatives& a, double T, double rho, double Z, double R) {
  const double ln_Z = std::log(Z);
  return {.T = Temperature::from_value(T),
          .P = Pressure::from_value(Z * rho * R * T),
          .V = MolarVolume::from_value(1 / rho),
          .Z = Z,
          .ln_phi = formula::ln_phi_from_helmholtz(a.a00, a.a01, ln_Z),
          .H_res = MolarEnergy::from_value(formula::H_res_from_helmholtz(R, T, a.a10, a.a01)),
          .S_res = MolarEntropy::from_value(formula::S_res_from_helmholtz(R, a.a00, a.a10, ln_Z))};
}

Response response_from(const HelmholtzDerivatives& a, double T, double rho, double R) {
  const double thermal_pressure = 1 + a.a01 + a.a11;  // (dP/dT)_V/(rho R)
  const double Cv_res = -R * (2 * a.a10 + a.a20);
  const double Cp_less_Cv = R * thermal_pressure * thermal_pressure / a.stiffness();
  return {.beta = Expansivity::from_value(thermal_pressure / (T * a.stiffness())),
          .kappa = Compressibility::from_value(1 / (rho * R * T * a.stiffness())),
          .Cv_res = MolarEntropy::from_value(Cv_res),
          .Cp_res = MolarEntropy::from_value(Cv_res + Cp_less_Cv - R)};
}

}  // namespace acentric::detail
