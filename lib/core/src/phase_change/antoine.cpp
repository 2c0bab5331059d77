#include "acentric/antoine.hpp"

#include "acentric/detail/above_critical.hpp"
#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/require.hpp"

namespace acentric {

Antoine::Antoine(const Fluid& fluid)
    : constants_(detail::need(detail::checked(fluid), fluid.antoine, "antoine")),
      Tc_(fluid.Tc),
      Tt_(fluid.Tt),
      Pc_(fluid.Pc) {
  detail::finite(constants_.A, "Antoine's A");
  detail::finite(constants_.C, "Antoine's C");
  if (!detail::is_positive(constants_.B)) {
    throw InputError("Antoine's B = " + detail::show(constants_.B) +
                     " must be above zero: the equation is log P = A - B/(t + C)");
  }
  detail::positive(constants_.P_unit, "Antoine's unit of pressure");
  detail::positive(constants_.T_unit, "Antoine's unit of temperature");
}

BoilingPoint Antoine::checked_point(Temperature T, Pressure P) const {
  if (Tc_ && T > *Tc_) detail::refuse_above_critical(T, *Tc_);
  BoilingPoint point{T, P};
  if (detail::clearly_below(T, constants_.T_min.value_or(T)) ||
      detail::clearly_below(constants_.T_max.value_or(T), T)) {
    point.warnings.add(Warning::extrapolated);
  }
  if (Tt_ && detail::clearly_below(T, *Tt_)) point.warnings.add(Warning::below_triple_point);
  return point;
}

BoilingPoint Antoine::saturation(Temperature T) const {
  detail::positive(T, "T");
  const AntoineConstants& k = constants_;
  const double t = (T - k.T_zero) / k.T_unit;
  const Pressure P = k.P_unit * detail::formula::antoine_antilogarithm(
                                    detail::formula::antoine_log_P(k.A, k.B, k.C, t),
                                    k.log == AntoineConstants::Log::decimal);
  if (t + k.C <= 0 || !detail::is_positive(P)) {
    throw NoSolution("Antoine's equation gives no pressure at T = " + detail::show(T) +
                     ": it holds only well above t = -C, which is " +
                     detail::show(k.T_zero - k.C * k.T_unit));
  }
  return checked_point(T, P);
}

BoilingPoint Antoine::saturation(Pressure P) const {
  detail::positive(P, "P");
  if (Pc_ && P > *Pc_) detail::refuse_above_critical(P, *Pc_);
  const AntoineConstants& k = constants_;
  const double log_P = detail::formula::antoine_logarithm<double>(
      P / k.P_unit, k.log == AntoineConstants::Log::decimal);
  const Temperature T = k.T_zero + detail::formula::antoine_t(k.A, k.B, k.C, log_P) * k.T_unit;
  if (log_P >= k.A || !detail::is_positive(T)) {
    throw NoSolution("Antoine's equation gives no temperature at P = " + detail::show(P) +
                     ": it needs log P below A = " + detail::show(k.A) +
                     " and a result above 0 K, so check the constants and their units");
  }
  return checked_point(T, P);
}

}  // namespace acentric
