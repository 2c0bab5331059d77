#include "acentric/detail/lee_kesler_fluid.hpp"

#include <algorithm>

#include "acentric/detail/differentiate.hpp"

namespace acentric::detail {

BwrIsotherm LeeKeslerFluid::isotherm(double Tr) const {
  return {.B = formula::lee_kesler_B(constants_, Tr),
          .C = formula::lee_kesler_C(constants_, Tr),
          .D = formula::lee_kesler_D(constants_, Tr),
          .F = constants_.c4 / formula::power(Tr, 3),
          .beta = constants_.beta,
          .gamma = constants_.gamma};
}

double LeeKeslerFluid::rough_liquid_density(double Tr) const {
  return cold_density_ * (1 - std::min(Tr, double{1}) / 2);
}

double LeeKeslerFluid::first_guess(double Tr, double Pr, Side side) const {
  if (side == Side::vapor) return Pr / Tr;
  if (Tr < 1) return rough_liquid_density(Tr);
  return std::min(Pr / Tr * (1 + 2 / formula::power(Tr, 6)), rough_liquid_density(Tr));
}

// A root found from a good guess can nearly always be recognised as the outermost one: only the
// vapour's branch is thin, rising and concave, and only the liquid's is dense and rising. The
// search for every root is left for the rest, near the critical point and the spinodals.
std::optional<double> LeeKeslerFluid::density(double Tr, double Pr, Side side) const {
  const BwrIsotherm curve = isotherm(Tr);
  const double rho = curve.root_from(Pr / Tr, first_guess(Tr, Pr, side));
  if (Tr > lee_kesler_loop_limit) return rho;
  const BwrIsotherm::Point root = curve.at(rho);
  const bool outermost =
      side == Side::vapor ? rho < 2 && root.curvature < 0 : 4 * rho > 3 * rough_liquid_density(Tr);
  if (outermost && root.slope > 0) return rho;
  return curve.roots(Pr / Tr).on(side);
}

std::optional<ReducedProperties> LeeKeslerFluid::properties(double Tr, double Pr, Side side) const {
  const auto rho = density(Tr, Pr, side);
  if (!rho) return {};
  const BwrIsotherm curve = isotherm(Tr);
  const double Vr = 1 / *rho, Z = formula::reduced_Z(Pr, Vr, Tr);
  const double E = formula::lee_kesler_E(constants_, Tr, Vr);
  return ReducedProperties{
      .Z = Z,
      .H = formula::lee_kesler_H(constants_, Tr, Vr, Z, E),
      .S = formula::lee_kesler_S(constants_, Tr, Vr, Z, E),
      .ln_phi = formula::lee_kesler_ln_phi(curve.B, curve.C, curve.D, Vr, Z, E)};
}

ReferenceResponse LeeKeslerFluid::response(double Tr, double Pr, double rho) const {
  const auto helmholtz = [this]<class N>(const N& T, const N& density) {
    const auto k = constants_.converted([](const char*, double value) { return N(value); });
    return formula::lee_kesler_helmholtz(k, T, density);
  };
  // Reduced variables are the SI values of a fluid whose Tc, Pc and R are 1.
  const Temperature T = Tr * units::kelvin;
  const auto density = MolarDensity::from_value(rho);
  const Response response =
      response_from(differentiate(helmholtz, T, density), T, density, 1_J_per_mol_K);
  return {.Z = formula::reduced_Z(Pr, 1 / rho, Tr),
          .beta_T = response.beta.value() * Tr,
          .kappa_P = response.kappa.value() * Pr,
          .Cp_res_over_R = response.Cp_res.value()};
}

}  // namespace acentric::detail
