#include "acentric/corresponding_states.hpp"
#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/lee_kesler_fluid.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

double reduced_vapor_pressure(const Fluid& fluid, Pressure P_sat) {
  const Pressure Pc = detail::need(detail::checked(fluid), fluid.Pc, "Pc");
  if (detail::if_positive(P_sat, "P_sat") >= Pc) {
    throw InputError("P_sat = " + detail::show(P_sat) +
                     " is impossible: give a vapour pressure below Pc = " + detail::show(Pc));
  }
  return P_sat / Pc;
}

double possible_omega(double omega, Pressure P_sat) {
  if (!(omega > -1 && omega <= 3)) {
    throw NoSolution("P_sat = " + detail::show(P_sat) +
                     " gives an acentric factor outside -1 to 3, which no fluid has: check the "
                     "vapour pressure, its temperature and their units");
  }
  return omega;
}

}  // namespace

double acentric_factor(const Fluid& fluid, Pressure P_sat) {
  return possible_omega(detail::formula::acentric_factor(reduced_vapor_pressure(fluid, P_sat)),
                        P_sat);
}

double acentric_factor(const Fluid& fluid, Temperature T, Pressure P_sat) {
  const double Pr_sat = reduced_vapor_pressure(fluid, P_sat);
  const Temperature Tc = detail::need(fluid, fluid.Tc, "Tc");
  const double Tr = detail::if_positive(T, "T") / Tc;
  if (Tr >= 1) {
    throw InputError("T = " + detail::show(T) +
                     " has no vapour pressure: give a temperature below Tc = " + detail::show(Tc));
  }
  detail::lee_kesler_limits().require_Tr(Tr);
  return possible_omega(detail::formula::acentric_factor(Pr_sat, detail::formula::lee_kesler_f0(Tr),
                                                         detail::formula::lee_kesler_f1(Tr)),
                        P_sat);
}

}  // namespace acentric
