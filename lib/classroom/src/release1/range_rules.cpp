// Frozen: release 1's estimate of a method's error, and the warnings that followed from it.
#include <algorithm>
#include <cmath>

#include "acentric/antoine.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/formula/virial_correlations.hpp"
#include "acentric/liquid.hpp"
#include "release1/draw_test.hpp"

namespace acentric::detail::classroom::release1 {
namespace {

using enum Family;

double polarity_of(const Fluid& fluid) {
  const PolarClass family = fluid.polar_class.value_or(PolarClass::nonpolar);
  double by_family = family == PolarClass::nonpolar ? 0 : 1;
  if (family == PolarClass::halide || family == PolarClass::ketone) by_family = 0.5;
  if (!fluid.dipole || !fluid.Tc || !fluid.Pc) return by_family;
  const double mu = fluid.dipole->value() / units::debye.value() / fluid.Tc->value();
  return std::max(by_family, std::min(1e5 * mu * mu * fluid.Pc->value() / 101325 / 150, 1.0));
}

double vapor_pressure_of(const Fluid& fluid, Temperature T) {
  const auto& fit = fluid.antoine;
  const double Tr = T / fluid.Tc.value(), Pc = fluid.Pc.value().value(),
               omega = fluid.omega.value_or(0);
  if (Tr >= 1)
    return Pc * std::exp(5.373 * (1 + omega) * (1 - fluid.Tc.value().value() / T.value()));
  if (fit && fit->T_min && fit->T_max && T >= *fit->T_min && T <= *fit->T_max)
    return Antoine(fluid).saturation(T).P.value();
  return Pc * formula::lee_kesler_Pr_sat(Tr, omega);
}

class RangeRules {
 public:
  RangeRules(const Mixture& mixture, Family family) : mixture_(mixture), family_(family) {
    // A constant that any component lacks becomes NaN here, and 0 below.
    for (const auto& [fluid, y] : mixture.components()) {
      const double omega = fluid.omega.value_or(0), normal_Zc = 0.291 - 0.08 * omega;
      const double Tc = fluid.Tc ? fluid.Tc->value() : NAN, Pc = fluid.Pc ? fluid.Pc->value() : NAN;
      const double ideal_Vc = gas_constant.value() * Tc / Pc;
      const double Zc =
          fluid.Zc.value_or(fluid.Vc && ideal_Vc > 0 ? fluid.Vc->value() / ideal_Vc : normal_Zc);
      Tc_ += y * Tc;
      Pc_ += y * Pc;
      Vc_ += y * (fluid.Vc ? fluid.Vc->value() : Zc * ideal_Vc);
      omega_ += y * omega;
      Zc_ += y * Zc;
      Zc_misfit_ += fluid.omega ? y * std::abs(Zc - normal_Zc) : 0;
      excess_omega_ += y * std::max(0.0, omega - 0.45);
      polarity_ += y * polarity_of(fluid);
      quantum_ += Tc < 50 ? y : 0;
      dimers_ += fluid.polar_class == PolarClass::acid || fluid.formula == "NO2" ? y : 0;
    }
    for (double* constant : {&Tc_, &Pc_, &Vc_}) *constant = std::isnan(*constant) ? 0 : *constant;
    for (const auto& [fluid, y] : mixture.components()) {
      if (Tc_ > 0 && fluid.Tc) Tc_spread_ += y * std::abs(fluid.Tc->value() / Tc_ - 1);
    }
  }

  Warnings operator()(const State& state) const {
    const double T = state.T.value(), rho = Vc_ / state.V.value();
    const Fluid& first = mixture_.fluid(0);
    const bool pure = mixture_.size() == 1;
    const double error =
        usual_error(state, rho) + (near_critical(T, rho, 0.04) && family_ != iapws95 ? 0.05 : 0);
    Warnings warnings = error <= 0.05 / 1.25 ? Warnings{} : causes(T, rho);
    if (pure && first.Tt && state.T < *first.Tt) warnings.add(Warning::below_triple_point);
    const bool beyond_chart = T < 0.3 * Tc_ * (1 - 1e-9) || (Tc_ > 0 && T > 4 * Tc_ * (1 + 1e-9)) ||
                              (Pc_ > 0 && state.P.value() > 10 * Pc_ * (1 + 1e-9));
    if (family_ == bwr ? T < 0.6 * Tc_ : beyond_chart && (corresponds() || only_liquid()))
      warnings.add(Warning::extrapolated);
    if (Tc_ > 0 && Pc_ > 0 &&
        (only_gas() || (pure ? first.omega && (only_liquid() || unfitted()) : corresponds())))
      add_phase_doubts(state, warnings);
    return warnings;
  }

 private:
  bool only_gas() const { return family_ == ideal_gas || family_ == virial || family_ == virial3; }
  bool only_liquid() const {
    return family_ == rackett || family_ == lydersen || family_ == fitted_liquid;
  }
  bool corresponds() const { return family_ == lee_kesler || family_ == two_parameter; }
  bool unfitted() const { return family_ == vdw || family_ == rk || family_ == bwr; }
  bool near_critical(double T, double rho, double reach) const {
    return std::abs(T - Tc_ * (1 + reach / 3)) < reach * Tc_ && rho > 0.45 && rho < 1.8;
  }

  double usual_error(const State& state, double rho) const {
    const double Tr = state.T.value() / Tc_, Pr = state.P.value() / Pc_,
                 departure = std::abs(state.Z - 1);
    const bool reduced = Tc_ > 0 && Pc_ > 0;
    const double abnormal = 7 * std::max(0.0, Zc_misfit_ - 0.004) + 0.035 * polarity_ +
                            0.1 * (excess_omega_ + quantum_ + Tc_spread_);
    const double thin = std::min(departure + rho / 4, 0.3), dense = std::min(rho * rho, 1.0);
    const auto gas = [&](double own) {
      return 0.3 * dimers_ +
             (own + 0.04 * polarity_ + 0.1 * (quantum_ + excess_omega_ + Tc_spread_)) * thin;
    };
    const auto cubic = [&](double own, double liquid_ratio) {
      const double softness =
          std::max(0.0, 1 - (rho - 1.5) * (rho - 1.5) * 0.7) * std::max(0.0, 1 - state.Z);
      const double offset = liquid_ratio * (1 + 1.5 * (0.286 / Zc_ - 1) + 0.15 * softness) - 1;
      return gas(own) + dense * (std::abs(offset) + 0.01 + abnormal / 3);
    };
    switch (family_) {
      case ideal_gas: {
        const double B = formula::value_of(formula::abbott.simple, Tr) +
                         omega_ * formula::value_of(formula::abbott.deviation, Tr);
        const double missed = reduced ? std::abs(B * Pr / Tr) * (1 + polarity_ / 4) : 0;
        return 0.3 * (dimers_ + rho * rho) + missed * (1 + 2 * missed);
      }
      case virial:
        return gas(0.04 + 0.1 * polarity_) + departure * departure + 0.2 * rho * rho;
      case virial3:
        return gas(0.03 + 0.1 * polarity_) + 1.5 * std::pow(departure, 3) + 0.06 * rho * rho;
      case vdw:
        return cubic(0.15, 1.45);
      case rk:
        return cubic(0.04 + 0.2 * std::abs(omega_), 1.01);
      case srk:
        return cubic(0.04, 1);
      case pr:
        return cubic(0.08, 0.885);
      case bwr:
        return 0.3 * dimers_ + 0.03 * thin + dense * (0.025 + 0.08 * std::max(0.0, rho - 1.8));
      case two_parameter:
        return gas(0.015 + 0.2 * std::abs(omega_)) +
               dense * (0.4 * std::abs(omega_) + 0.01 + abnormal);
      case lee_kesler:
        return gas(0.015) + dense * (0.01 + abnormal);
      case rackett:
        if (!(reduced && Tr > 0.1 && Tr <= 1 && Pr > 0)) return 0.015 + abnormal / 3;
        return 0.015 + abnormal / 3 +
               lydersen_reduced_density(Tr, std::min(Pr, 50.0)) / lydersen_reduced_density(Tr) - 1;
      case lydersen:
        return 0.015 + 2 * std::abs(Zc_ - 0.27) + abnormal / 10;
      case fitted_liquid:
        return 0.01 + abnormal / 15;
      default:
        return 0;
    }
  }

  Warnings causes(double T, double rho) const {
    Warnings warnings;
    const bool unusual = Zc_misfit_ > 0.008 || excess_omega_ > 0.05 || dimers_ > 0;
    if (family_ != ideal_gas && family_ != bwr && (quantum_ > 0.1 || polarity_ > 0.25 || unusual)) {
      warnings.add(quantum_ > 0.1     ? Warning::quantum_fluid
                   : polarity_ > 0.25 ? Warning::polar_fluid
                                      : Warning::unusual_fluid);
      if (rho < 0.3 && family_ != virial) return warnings;
    }
    if (!only_gas()) {
      warnings.add(near_critical(T, rho, only_liquid() ? 0.04 : 0.15) ? Warning::near_critical
                                                                      : Warning::liquid_volume);
    } else if (dimers_ == 0 || rho > 0.05) {
      warnings.add(Warning::dense_gas);
    }
    return warnings;
  }

  void add_phase_doubts(const State& state, Warnings& warnings) const {
    const double P = state.P.value(), margin = only_gas() ? 1 : 1.02;
    double condensing = 0, bubble_P = 0;
    for (const auto& [fluid, y] : mixture_.components()) {
      if (y == 0) continue;
      const double P_sat = vapor_pressure_of(fluid, state.T);
      if (state.T < fluid.Tc) condensing += y * P / P_sat;
      bubble_P += y * P_sat;
    }
    const bool can_condense = condensing > margin, can_boil = P * margin < bubble_P;
    if (can_condense && can_boil) return warnings.add(Warning::would_split);
    if (corresponds() || (unfitted() && state.warnings.has(Warning::metastable))) return;
    if (state.phase == Phase::liquid ? can_boil && P > 0 : can_condense)
      warnings.add(unfitted() ? Warning::uncertain_phase : Warning::metastable);
  }

  Mixture mixture_;
  Family family_;
  double Tc_ = 0, Pc_ = 0, Vc_ = 0, omega_ = 0, Zc_ = 0, Zc_misfit_ = 0, excess_omega_ = 0;
  double polarity_ = 0, quantum_ = 0, dimers_ = 0, Tc_spread_ = 0;
};

}  // namespace

RangeOfUse::Substitute::Check range_rules(const Mixture& mixture, Family family) {
  return RangeRules(mixture, family);
}

}  // namespace acentric::detail::classroom::release1
