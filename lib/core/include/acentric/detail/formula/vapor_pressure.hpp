// Lee and Kesler's vapour pressure: ln Pr_sat = f0 + omega f1.
#pragma once

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail::formula {

template <class N>
N lee_kesler_f0(const N& Tr) {
  return 5.92714 - 6.09648 / Tr - 1.28862 * log(Tr) + 0.169347 * power<6>(Tr);
}

template <class N>
N lee_kesler_f1(const N& Tr) {
  return 15.2518 - 15.6875 / Tr - 13.4721 * log(Tr) + 0.43577 * power<6>(Tr);
}

template <class N>
N lee_kesler_Pr_sat(const N& f0, const N& f1, const N& omega) {
  return exp(f0 + omega * f1);
}

template <class N>
N lee_kesler_Pr_sat(const N& Tr, const N& omega) {
  return lee_kesler_Pr_sat(lee_kesler_f0(Tr), lee_kesler_f1(Tr), omega);
}

}  // namespace acentric::detail::formula
