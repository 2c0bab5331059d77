// The cubic's second derivatives, from its Helmholtz function.
#include "acentric/detail/differentiate.hpp"
#include "acentric/detail/require.hpp"
#include "cubic/parameters.hpp"

namespace acentric {

Response Cubic::response(const State& state) const {
  const auto& model = *parameters_;
  const Temperature T = detail::if_positive(state.T, "T");
  const auto rho = 1.0 / detail::if_positive(state.V, "V");
  const auto helmholtz = [&](const detail::Jet& t, const detail::Jet& density) {
    const detail::cubic::Blend blend(model, model.y, t);
    return detail::formula::cubic_helmholtz(blend.b * density,
                                            blend.a / (blend.b * model.R.value() * t),
                                            model.shape.epsilon, model.shape.sigma);
  };
  const auto derivatives = detail::differentiate(helmholtz, T, rho);
  const Response response = detail::response_from(derivatives, T, rho, model.R);
  constexpr double round_off = 1e-13;
  if (!(derivatives.stiffness() > round_off) ||
      !detail::is_finite(response.beta, response.kappa, response.Cp_res)) {
    throw NoSolution("the compressibility and Cp have no finite value at T = " +
                     detail::show(state.T) + " and V = " + detail::show(state.V) +
                     ": move away from the critical point or the limit of stability");
  }
  return response;
}

}  // namespace acentric
