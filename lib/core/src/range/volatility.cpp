#include "range/volatility.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "water/coexistence.hpp"

namespace acentric::detail {

std::vector<Volatility> Volatility::of(const Mixture& mixture) {
  std::vector<Volatility> all;
  for (const auto& [fluid, y] : mixture.components()) {
    if (!fluid.Tc || !fluid.Pc) return {};
    if (y > 0) all.push_back({fluid, y});
  }
  return all;
}

Volatility::Volatility(const Fluid& fluid, double y)
    : y_(y),
      Tc_(fluid.Tc.value().value()),
      Pc_(fluid.Pc.value().value()),
      omega_(fluid.omega.value_or(0)),
      has_omega_(fluid.omega.has_value()),
      is_water_(fluid.cas == "7732-18-5"),
      antoine_(fluid.antoine),
      omega_boiling_(omega_) {
  const double Tr = fluid.Tn.value_or(Temperature{}).value() / Tc_;
  if (Tr < 0.4 || Tr > 0.69) return;
  Tr_boiling_ = Tr;
  omega_boiling_ = formula::acentric_factor(units::atmosphere.value() / Pc_,
                                            formula::lee_kesler_f0(Tr), formula::lee_kesler_f1(Tr));
}

Volatility::Estimate Volatility::at(double T) const {
  // Books round T and P, and differ from each other, by about this much.
  constexpr double of_steam_tables = 1.005, of_correlations = 1.02;
  if (is_water_ && T >= 240 && T < formula::iapws95::Tc)
    return {water::coexistence_at_T(T).P, of_steam_tables};
  // Above Tc, Wilson's straight line stands in.
  if (T >= Tc_) return {Pc_ * std::exp(5.373 * (1 + omega_) * (1 - Tc_ / T)), of_correlations};
  const Temperature kelvins = Temperature::from_value(T);
  // A little below its range, Antoine's equation is still the better guide.
  if (const auto& k = antoine_;
      k && k->T_min && k->T_max && kelvins >= 0.9 * k->T_min.value() && kelvins <= k->T_max) {
    const double log_P =
        formula::antoine_log_P(k->A, k->B, k->C, double{(kelvins - k->T_zero) / k->T_unit});
    return {k->P_unit.value() *
                formula::antoine_antilogarithm(log_P, k->log == AntoineConstants::Log::decimal),
            of_correlations + std::max(0.0, 1 - T / k->T_min.value().value())};
  }
  const double Tr = T / Tc_;
  const double share =
      Tr_boiling_ < 0.7 ? std::clamp((0.7 - Tr) / (0.7 - Tr_boiling_), 0.0, 1.0) : 0;
  const double omega = omega_ + share * (omega_boiling_ - omega_);
  // The curve drifts below its coldest known point, and without omega it has none but Tc.
  const double drift = has_omega_ ? std::max(0.0, Tr_boiling_ - Tr) : 1 / Tr - 1;
  return {Pc_ * formula::lee_kesler_Pr_sat(Tr, omega), of_correlations + drift};
}

}  // namespace acentric::detail
