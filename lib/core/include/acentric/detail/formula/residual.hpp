// Residual properties from a = A_res/(RT) and its scaled derivatives T da/dT and rho da/drho.
#pragma once

namespace acentric::detail::formula {

template <class N>
N ln_phi_from_helmholtz(const N& a, const N& by_rho, const N& ln_Z) {
  return a + by_rho - ln_Z;
}

auto H_res_from_helmholtz(auto R, auto T, auto by_T, auto by_rho) {
  return R * T * (by_rho - by_T);
}

auto S_res_from_helmholtz(auto R, auto a, auto by_T, auto ln_Z) { return R * (ln_Z - a - by_T); }

}  // namespace acentric::detail::formula
