#include "acentric/vaporization.hpp"

#include <algorithm>
#include "acentric/detail/above_critical.hpp"
#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {

MolarEnergy riedel_heat(const Fluid& fluid, MolarEntropy R) {
  using detail::need;
  const Temperature Tn = need(detail::checked(fluid), fluid.Tn, "Tn");
  const Pressure Pc = need(fluid, fluid.Pc, "Pc");
  const double Trn = Tn / need(fluid, fluid.Tc, "Tc");
  const auto at = [&](double reduced_boiling_point) {
    return detail::formula::riedel_heat(detail::if_positive(R, "R"), Tn, Pc / units::bar,
                                        reduced_boiling_point);
  };
  // With Trn = 0 the sign is the numerator's alone, so two negatives cannot pass for a positive.
  if (!detail::is_positive(at(0)) || !detail::is_positive(at(Trn))) {
    throw NoSolution("Riedel's equation needs Pc above 2.754 bar and Tn/Tc below 0.930, but Pc = " +
                     detail::show(Pc) + " and Tn/Tc = " + detail::show(Trn));
  }
  return at(Trn);
}

namespace detail {

double watson_in_si(const Fluid& fluid, double H1, Temperature T1, Temperature T2) {
  const Temperature Tc = need(checked(fluid), fluid.Tc, "Tc");
  positive(H1, "the known heat of vaporization");
  if (positive(T1, "T1") >= Tc.value()) {
    throw InputError("a heat of vaporization cannot be known at " + show(T1) +
                     ": give one from below the critical temperature, " + show(Tc));
  }
  if (positive(T2, "T") > Tc.value()) refuse_above_critical(T2, Tc);
  return finite(formula::watson_heat(H1, T1 / Tc, T2 / Tc), "the heat of vaporization");
}

double wet_property_in_si(double liquid, double vapor, double x) {
  if (!(x >= 0 && x <= 1)) {
    throw InputError("quality = " + show(x) +
                     " is impossible: it is the fraction of vapour, from 0 to 1");
  }
  return finite(formula::wet_property(liquid, vapor, x), "the property of the mixture");
}

double quality_in_si(double liquid, double vapor, double overall) {
  finite(overall, "the overall value");
  if (finite(vapor - liquid, "the difference between the phases") == 0) {
    throw NoSolution("liquid and vapour are alike at the critical point, so there is no quality");
  }
  const double x = formula::quality(liquid, vapor, overall);
  constexpr double round_off = 1e-14;
  if (x < -round_off || x > 1 + round_off) {
    throw NoSolution("the lever rule gives a quality of " + show(x) +
                     ", outside 0 to 1: the fluid is all " +
                     (x < 0 ? "compressed liquid" : "superheated vapour"));
  }
  return std::clamp(x, 0.0, 1.0);
}

}  // namespace detail
}  // namespace acentric
