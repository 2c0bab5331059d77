// How large an error in volume to expect, from the density, Z and the kind of fluid. The
// coefficients describe the errors against reference equations of state, to about a factor of two;
// none belongs to a particular fluid, and none enters a computed property.
#pragma once

#include <algorithm>
#include <cmath>

#include "acentric/detail/range_of_use.hpp"

namespace acentric::detail {

// What sets a fluid apart from those that obey corresponding states. Mole-fraction averages.
struct FluidTraits {
  double Tc = 0, Pc = 0, Vc = 0;  // 0 where a component lacks the constant.
  double omega = 0, Zc = 0;
  bool has_omega = true;
  double Zc_misfit = 0;     // |Zc - (0.291 - 0.08 omega)|
  double Zc_excess = 0;     // The same with its sign.
  double excess_omega = 0;  // How far omega lies above that of the fluids behind the methods.
  double polarity = 0;      // From 0 to 1, which is water.
  double quantum = 0;       // The share of helium, hydrogen and neon.
  double associating = 0;   // The share of fluids whose vapour forms dimers.
  double hydrocarbon = 0;   // Their share.
  double Tc_spread = 0;     // Of a mixture: the mean of |Tc_i/Tc - 1|.

  explicit FluidTraits(const Mixture& mixture);
};

// The error is the sum of what the method misses in a gas, and what it misses in a dense fluid.
struct ErrorModel {
  double always = 0;
  double of_departure = 0;  // Per unit of |Z - 1|: an error in the second virial coefficient.
  // A truncated series errs by its next term, in the departure or in the density.
  double of_departure_squared = 0, of_departure_cubed = 0, of_density_squared = 0;
  // The dense fluid's signed error: its constant part, and what softness and Z each add to it.
  double dense_offset = 0, of_softness = 0, of_Z = 0;
  double dense_scatter = 0;
  double overpacked = 0;  // Per unit of reduced density beyond 1.8, where the fit ended.

  ErrorModel(const FluidTraits& fluid, Family family);

  // GCC compiles std::max(0.0, x) to a branch.
  static double above_zero(double x) { return (x + std::abs(x)) / 2; }

  // rho is Vc/V. No branch, as the cubics call this for every state.
  double at(double rho, double Z, double further_offset = 0) const {
    const double departure = std::abs(Z - 1), rho2 = rho * rho;
    const double share = 1 - above_zero(1 - rho2);
    const double gas =
        of_departure * std::min(departure + rho / 4, 0.3) * (1 - 0.7 * share) +
        departure * departure * (of_departure_squared + of_departure_cubed * departure) +
        of_density_squared * rho2;
    const double softness = above_zero(1 - (rho - 1.5) * (rho - 1.5) * 0.7) * above_zero(1 - Z);
    const double dense =
        std::abs(dense_offset + further_offset + of_softness * softness + of_Z * std::min(Z, 1.5)) +
        dense_scatter + overpacked * above_zero(rho - 1.8);
    return always + gas + share * dense;
  }
};

}  // namespace acentric::detail
