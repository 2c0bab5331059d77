#include "acentric/liquid.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/formula/liquid.hpp"
#include "acentric/detail/formula/properties.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/range_of_use.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

double liquid_Tr(const Fluid& fluid, Temperature T) {
  const Temperature Tc = detail::need(detail::checked(fluid), fluid.Tc, "Tc");
  if (detail::if_positive(T, "T") > Tc) {
    throw NoSolution("there is no liquid at T = " + detail::show(T) + ", above Tc = " +
                     detail::show(Tc) + ": use an equation of state, such as lee-kesler");
  }
  return T / Tc;
}

LiquidVolume assessed_liquid(const Fluid& fluid, detail::Family family, Temperature T,
                             std::optional<Pressure> P, MolarVolume V) {
  if (!detail::is_positive(V)) {
    throw NoSolution(
        "the liquid's volume is too large or too small to hold: check the constants "
        "and their units");
  }
  return {V, detail::RangeOfUse(fluid, family).check(detail::liquid_state(fluid, T, P, V))};
}

double chart_density(const Fluid& fluid, Temperature T, std::optional<Pressure> P) {
  if (P) detail::positive(*P, "P");
  const double Tr = liquid_Tr(fluid, T);
  if (!P) return lydersen_reduced_density(Tr);
  return lydersen_reduced_density(Tr, *P / detail::need(fluid, fluid.Pc, "Pc"));
}

}  // namespace

State detail::liquid_state(const Fluid& fluid, Temperature T, std::optional<Pressure> P,
                           MolarVolume V, MolarEntropy R) {
  if (!P && fluid.Tc && fluid.Pc && fluid.omega) {
    P = *fluid.Pc * formula::lee_kesler_Pr_sat<double>(T / *fluid.Tc, *fluid.omega);
  }
  const Pressure pressure = P && is_positive(*P) ? *P : Pressure{};
  return {.T = T,
          .P = pressure,
          .V = V,
          .Z = formula::compressibility_factor(pressure, V, R, T),
          .phase = Phase::liquid};
}

double poynting_factor(MolarVolume V, Temperature T, Pressure P, Pressure P_sat, MolarEntropy R) {
  using detail::if_positive;
  const double factor = std::exp(detail::formula::poynting_exponent(
      if_positive(V, "V"), if_positive(P, "P"), if_positive(P_sat, "P_sat"), if_positive(R, "R"),
      if_positive(T, "T")));
  if (std::isnormal(factor)) return factor;
  throw NoSolution("the Poynting factor is beyond any number at P = " + detail::show(P) +
                   ": check P, the liquid's volume and their units");
}

LiquidVolume rackett_volume(const Fluid& fluid, Temperature T) {
  const double exponent = detail::formula::rackett_exponent(liquid_Tr(fluid, T));
  const MolarVolume Vc = detail::need(fluid, fluid.Vc, "Vc");
  return assessed_liquid(
      fluid, detail::Family::rackett, T, {},
      detail::formula::rackett_volume(Vc, detail::need(fluid, fluid.Zc, "Zc"), exponent));
}

LiquidVolume rackett_volume(const Fluid& fluid, Temperature T, double Z_RA, MolarEntropy R) {
  if (detail::positive(Z_RA, "Z_RA") >= 1) {
    throw InputError("Z_RA = " + detail::show(Z_RA) +
                     " is impossible: real liquids have about 0.2 to 0.3");
  }
  const double exponent = detail::formula::rackett_exponent(liquid_Tr(fluid, T));
  const MolarVolume V = detail::formula::rackett_volume(
      detail::if_positive(R, "R"), detail::need(fluid, fluid.Tc, "Tc"),
      detail::need(fluid, fluid.Pc, "Pc"), Z_RA, exponent);
  return assessed_liquid(fluid, detail::Family::fitted_liquid, T, {}, V);
}

double detail::lydersen_Pr_sat(double Tr) {
  return formula::lee_kesler_Pr_sat(Tr,
                                    formula::lydersen_chart_omega(formula::lydersen_chart_Zc()));
}

double lydersen_reduced_density(double Tr, std::optional<double> Pr) {
  namespace formula = detail::formula;
  constexpr double Tr_min = 0.1, Pr_max = 100;
  if (detail::positive(Tr, "Tr") > 1 || Tr < Tr_min ||
      (Pr && detail::positive(*Pr, "Pr") > Pr_max)) {
    throw NoSolution(
        "Tr = " + detail::show(Tr) + (Pr ? " with Pr = " + detail::show(*Pr) : "") +
        " is beyond the Lydersen chart, whose equations reach from Tr = " + detail::show(Tr_min) +
        " to 1 and up to Pr = " + detail::show(Pr_max) + ": check the givens and their units");
  }
  const double Zc = formula::lydersen_chart_Zc(), x = formula::yen_woods_x(Tr);
  const double saturated =
      formula::yen_woods_saturated(formula::yen_woods_A(Zc), formula::yen_woods_B(Zc), x);
  const double excess = Pr ? *Pr - detail::lydersen_Pr_sat(Tr) : 0;
  if (excess <= 0) return saturated;
  const double p = std::max(excess, formula::yen_woods_least_excess());
  return saturated +
         excess / p *
             formula::yen_woods_compression(formula::yen_woods_E(x), formula::yen_woods_F(Tr),
                                            formula::yen_woods_G(Tr), formula::yen_woods_H(x), p);
}

LiquidVolume lydersen_volume(const Fluid& fluid, Temperature T, std::optional<Pressure> P,
                             const std::optional<KnownVolume>& known) {
  const double rho_r = chart_density(fluid, T, P);
  if (!known) {
    const MolarVolume Vc = detail::need(fluid, fluid.Vc, "Vc");
    return assessed_liquid(fluid, detail::Family::lydersen, T, P,
                           detail::formula::lydersen_volume(Vc, rho_r));
  }
  const MolarVolume V1 = detail::if_positive(known->V, "the known volume");
  const MolarVolume V =
      detail::formula::lydersen_volume(V1, chart_density(fluid, known->T, known->P), rho_r);
  LiquidVolume liquid = assessed_liquid(fluid, detail::Family::fitted_liquid, T, P, V);
  liquid.warnings.add(
      assessed_liquid(fluid, detail::Family::fitted_liquid, known->T, known->P, V1).warnings);
  return liquid;
}

}  // namespace acentric
