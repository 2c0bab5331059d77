#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/vaporization.hpp"

namespace acentric {
namespace {

MolarEnergy heat_between(Temperature T1, Pressure P1, Temperature T2, Pressure P2, MolarEntropy R) {
  using detail::if_positive;
  const MolarEnergy heat = detail::formula::clausius_heat(
      if_positive(P1, "P1"), if_positive(T1, "T1"), if_positive(P2, "P2"), if_positive(T2, "T2"),
      if_positive(R, "R"));
  if (detail::is_positive(heat)) return heat;
  throw detail::KeyError("P2",
                         "a vapour pressure rises with the temperature: give two points of which "
                         "the warmer has the higher pressure");
}

}  // namespace

ClausiusClapeyron::ClausiusClapeyron(Temperature T1, Pressure P1, MolarEnergy latent_heat,
                                     MolarEntropy R)
    : T1_(detail::if_positive(T1, "T1")),
      P1_(detail::if_positive(P1, "P1")),
      heat_(detail::if_positive(latent_heat, "the latent heat")),
      R_(detail::if_positive(R, "R")) {}

ClausiusClapeyron::ClausiusClapeyron(Temperature T1, Pressure P1, Temperature T2, Pressure P2,
                                     MolarEntropy R)
    : ClausiusClapeyron(T1, P1, heat_between(T1, P1, T2, P2, R), R) {}

Pressure ClausiusClapeyron::pressure(Temperature T) const {
  const Pressure P = detail::formula::clausius_P(P1_, T1_, heat_, R_, detail::if_positive(T, "T"));
  if (detail::is_positive(P)) return P;
  throw NoSolution("the vapour pressure at T = " + detail::show(T) +
                   " is beyond any number: check T, the latent heat and their units");
}

Temperature ClausiusClapeyron::temperature(Pressure P) const {
  const Temperature T =
      detail::formula::clausius_T(P1_, T1_, heat_, R_, detail::if_positive(P, "P"));
  if (detail::is_positive(T)) return T;
  throw NoSolution("the line never reaches P = " + detail::show(P) +
                   ": check P, the latent heat and their units");
}

}  // namespace acentric
