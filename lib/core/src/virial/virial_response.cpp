// What the virial equations get from their Helmholtz functions.
#include "acentric/detail/differentiate.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/detail/virial_branch.hpp"

namespace acentric {

detail::HelmholtzDerivatives detail::virial_derivatives(const VirialPairs& pairs, VirialForm form,
                                                        Temperature T, MolarDensity rho) {
  return differentiate(
      [&](const auto& t, const auto& density) {
        const auto coefficients = pairs.at(t);
        return in_density(form) ? formula::density_series_helmholtz(coefficients, density)
                                : formula::pressure_series_helmholtz(coefficients, density);
      },
      T, rho);
}

Response VirialEquation::response(const State& state) const {
  const Temperature T = detail::if_positive(state.T, "T");
  const auto rho = 1.0 / detail::if_positive(state.V, "V");
  const Response result =
      detail::response_from(detail::virial_derivatives(*pairs_, form_, T, rho), T, rho, R_);
  detail::representable(result.beta.value() + result.kappa.value() + result.Cv_res.value() +
                        result.Cp_res.value());
  return result;
}

}  // namespace acentric
