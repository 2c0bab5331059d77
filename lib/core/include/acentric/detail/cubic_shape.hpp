// What tells one cubic from another, apart from alpha(T).
#pragma once

#include "acentric/cubic.hpp"
#include "acentric/detail/range_of_use.hpp"

namespace acentric::detail::cubic {

struct CoexistenceFit;

struct Shape {
  double epsilon = 0, sigma = 0;
  double u = 0, v = 0;  // Their sum and product.
  double Omega = 0, Psi = 0, Zc = 0;
  double q_c = 0, eta_c = 0;  // a/(bRT) and b/V at the critical point.
  Family family = Family::vdw;
  const CoexistenceFit* fit = nullptr;

  // What every root would otherwise work out again.
  double width = sigma - epsilon, inverse_width = width == 0 ? 0 : 1 / width;
  double one_plus_epsilon = 1 + epsilon, one_plus_sigma = 1 + sigma;
  double two_plus_u = 2 + u, one_plus_u_plus_v = 1 + u + v;
};

const Shape& shape_of(CubicForm kind);

constexpr bool uses_omega(CubicForm kind) {
  return kind != CubicForm::vdw && kind != CubicForm::rk;
}

}  // namespace acentric::detail::cubic
