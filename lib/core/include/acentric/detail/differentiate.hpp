// Automatic derivatives of a Helmholtz function.
#pragma once

#include "acentric/detail/helmholtz.hpp"
#include "acentric/detail/jet.hpp"

namespace acentric::detail {

// The jet's variables are factors on T and rho, at 1, which gives the scaled derivatives directly.
inline HelmholtzDerivatives derivatives_of(const Jet& a) {
  return {.a00 = a.f, .a10 = a.x, .a20 = a.xx, .a01 = a.y, .a02 = a.yy, .a11 = a.xy};
}

// `helmholtz(T, rho)` is generic in one number type, which both arguments have, in SI.
template <class Function>
HelmholtzDerivatives differentiate(const Function& helmholtz, Temperature T, MolarDensity rho) {
  return derivatives_of(helmholtz(Jet(T.value(), T.value(), 0), Jet(rho.value(), 0, rho.value())));
}

}  // namespace acentric::detail
