// The gas branch of one isotherm of a truncated virial equation.
#pragma once

#include <vector>

#include "acentric/detail/helmholtz.hpp"
#include "acentric/detail/virial_pairs.hpp"
#include "acentric/virial.hpp"

namespace acentric::detail {

constexpr bool in_density(VirialForm form) {
  return form == VirialForm::density || form == VirialForm::density3;
}

constexpr bool has_third_term(VirialForm form) {
  return form == VirialForm::pressure3 || form == VirialForm::density3;
}

constexpr Family family_of(VirialForm form) {
  return has_third_term(form) ? Family::virial3 : Family::virial;
}

// The solver, in SI. T enters only through the ideal volume RT/P, which is all that the branch
// relates to V.
struct VirialBranch {
  VirialForm form;
  formula::Virials<double> coefficients;

  // Where the branch ends: at its spinodal, or where V or RT/P reaches zero.
  struct End {
    double V = 0, ideal_volume = 0;
  };
  End end() const;

  // These two throw NoSolution beyond the end, with the limit.
  double volume(double T, double P, double R) const;
  double ideal_volume(double V) const;
};

HelmholtzDerivatives virial_derivatives(const VirialPairs& pairs, VirialForm form, Temperature T,
                                        MolarDensity rho);

// Returns a result unless it has left the range of a double.
double representable(double result);

template <class Unit>
boost::units::quantity<Unit> representable(const boost::units::quantity<Unit>& result) {
  return boost::units::quantity<Unit>::from_value(representable(result.value()));
}

}  // namespace acentric::detail
