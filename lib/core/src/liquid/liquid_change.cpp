#include <string>

#include "acentric/detail/formula/liquid.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/liquid.hpp"

namespace acentric {
namespace {

template <class Quantity>
Quantity finite_or_zero(const std::optional<Quantity>& given, std::string_view name) {
  return given ? detail::if_finite(*given, name) : Quantity{};
}

template <class Quantity>
Quantity possible_unknown(Quantity value, bool must_be_positive, const std::string& name) {
  if (must_be_positive ? detail::is_positive(value) : detail::is_finite(value)) return value;
  throw NoSolution("no " + std::string(must_be_positive ? "finite, positive " : "finite ") + name +
                   " gives this change of the liquid: check the signs and units of the givens");
}

}  // namespace

LiquidChange solve_liquid_change(LiquidChange change) {
  namespace formula = detail::formula;
  const Expansivity beta = finite_or_zero(change.beta, "beta");
  const Compressibility kappa =
      change.kappa ? detail::if_positive(*change.kappa, "kappa") : Compressibility{};
  const Temperature dT = finite_or_zero(change.delta_T, "the change in T");
  const Pressure dP = finite_or_zero(change.delta_P, "the change in P");
  const double ratio = detail::positive(change.volume_ratio.value_or(1), "V2/V1");

  const bool lacks_beta = !change.beta && (!change.delta_T || dT != 0_K);
  const bool lacks_kappa = !change.kappa && (!change.delta_P || dP != 0_Pa);
  const int unknowns = int{lacks_beta} + int{lacks_kappa} + int{!change.delta_T} +
                       int{!change.delta_P} + int{!change.volume_ratio};
  if (unknowns != 1) {
    throw InputError(
        "this change of a liquid has " + std::to_string(unknowns) +
        " unknowns: leave out exactly one of beta, kappa and the changes in T, P and V");
  }
  if (!change.volume_ratio) {
    change.volume_ratio =
        possible_unknown(formula::liquid_volume_ratio(beta, dT, kappa, dP), true, "volume");
  } else if (!change.delta_P) {
    change.delta_P = possible_unknown(formula::liquid_compression_factor(beta, dT, ratio, kappa),
                                      false, "pressure");
  } else if (!change.delta_T) {
    change.delta_T = possible_unknown(formula::liquid_expansion_factor(kappa, dP, ratio, beta),
                                      false, "temperature");
  } else if (lacks_kappa) {
    change.kappa =
        possible_unknown(formula::liquid_compression_factor(beta, dT, ratio, dP), true, "kappa");
  } else {
    change.beta =
        possible_unknown(formula::liquid_expansion_factor(kappa, dP, ratio, dT), false, "beta");
  }
  return change;
}

}  // namespace acentric
