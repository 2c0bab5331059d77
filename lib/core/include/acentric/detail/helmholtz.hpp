// Properties as derivatives of a residual Helmholtz function a(T, rho) = A_res/(RT), which is
// taken at equal T and V.
#pragma once

#include "acentric/detail/number_types.hpp"
#include "acentric/state.hpp"

namespace acentric::detail {

// a_mn = T^m rho^n d^(m+n) a/(dT^m drho^n).
struct HelmholtzDerivatives {
  double a00 = 0, a10 = 0, a20 = 0, a01 = 0, a02 = 0, a11 = 0;

  double Z() const { return 1 + a01; }
  double stiffness() const { return 1 + 2 * a01 + a02; }  // (dP/drho)_T/(RT)
};

// T, P, V, Z and the residual properties; the caller adds the phase, roots and warnings.
// In a liquid at low pressure 1 + a01 is all cancellation, so a known Z is passed in.
State state_from(const HelmholtzDerivatives& a, Temperature T, MolarDensity rho, double Z,
                 MolarEntropy R);

Response response_from(const HelmholtzDerivatives& a, Temperature T, MolarDensity rho,
                       MolarEntropy R);

}  // namespace acentric::detail
