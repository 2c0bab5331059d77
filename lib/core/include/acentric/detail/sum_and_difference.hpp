// Barrufet and Eubank's route to saturation, as a sheet shows it.
#pragma once

#include "acentric/detail/cubic_shape.hpp"

namespace acentric::detail::cubic {

// s and d are the sum and difference of the two reduced densities, at equal pressure.
struct DensityTrial {
  double s = 2, d = 0;
  double imbalance = 0;  // Of Maxwell's areas: the left side less the right.
};

// The imbalance is not finite where no two densities with this sum have the same pressure.
DensityTrial density_trial(const Shape& shape, double q, double s);

// The solution at q = a/(bRT). Throws NoSolution where round-off would spoil it: next to the
// critical point, and where the vapour is very thin.
DensityTrial sum_and_difference(const Shape& shape, double q);

}  // namespace acentric::detail::cubic
