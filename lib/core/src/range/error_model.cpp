#include "range/error_model.hpp"

#include <string>

#include "acentric/detail/formula/basic.hpp"

namespace acentric::detail {
namespace {

double polarity_of(const Fluid& fluid) {
  const PolarClass family = fluid.polar_class.value_or(PolarClass::nonpolar);
  double by_family = family == PolarClass::nonpolar ? 0 : 1;
  if (family == PolarClass::halide || family == PolarClass::ketone) by_family = 0.5;
  if (!fluid.dipole || !fluid.Tc || !fluid.Pc) return by_family;
  // Tsonopoulos's reduced dipole; water has about 180. Hydrogen bonds count whatever it is.
  const double mu = fluid.dipole->value() / units::debye.value() / fluid.Tc->value();
  const double by_dipole = 1e5 * mu * mu * fluid.Pc->value() / units::atmosphere.value() / 150;
  return std::max(by_family, by_dipole < 1 ? by_dipole : 1);
}

bool forms_dimers(const Fluid& fluid) {
  return fluid.polar_class == PolarClass::acid || fluid.formula == "NO2";
}

bool is_hydrocarbon(const Fluid& fluid) {
  return fluid.formula.starts_with('C') &&
         fluid.formula.find_first_not_of("CH0123456789") == std::string::npos;
}

// The signed error in a dense fluid's volume, fitted by least squares to the states of
// verification/data/reference_single_phase.csv that are denser than 1.1 times the critical point.
struct DenseFit {
  double constant, of_Zc, of_omega, of_softness, of_Z;
};

}  // namespace

FluidTraits::FluidTraits(const Mixture& mixture) {
  bool has_Tc = true, has_Pc = true, has_Vc = true;
  for (const auto& [fluid, y] : mixture.components()) {
    const double own_omega = fluid.omega.value_or(0), normal_Zc = formula::estimated_Zc(own_omega);
    const double own_Tc = fluid.Tc.value_or(Temperature{}).value();
    const double own_Pc = fluid.Pc.value_or(Pressure{}).value();
    const double ideal_Vc = fluid.Pc ? gas_constant.value() * own_Tc / own_Pc : 0;
    const double own_Zc =
        fluid.Zc.value_or(fluid.Vc && ideal_Vc > 0 ? fluid.Vc->value() / ideal_Vc : normal_Zc);
    has_Tc = has_Tc && fluid.Tc;
    has_Pc = has_Pc && fluid.Pc;
    has_Vc = has_Vc && (fluid.Vc || ideal_Vc > 0);
    has_omega = has_omega && fluid.omega;
    Tc += y * own_Tc;
    Pc += y * own_Pc;
    Vc += y * (fluid.Vc ? fluid.Vc->value() : own_Zc * ideal_Vc);
    omega += y * own_omega;
    Zc += y * own_Zc;
    Zc_misfit += fluid.omega ? y * std::abs(own_Zc - normal_Zc) : 0;
    Zc_excess += fluid.omega ? y * (own_Zc - normal_Zc) : 0;
    excess_omega += y * std::max(0.0, own_omega - 0.45);
    polarity += y * polarity_of(fluid);
    quantum += fluid.Tc && own_Tc < 50 ? y : 0;
    hydrocarbon += is_hydrocarbon(fluid) ? y : 0;
    associating += forms_dimers(fluid) ? y : 0;
  }
  if (!has_Tc) Tc = 0;
  if (!has_Pc) Pc = 0;
  if (!has_Vc) Vc = 0;
  for (const auto& [fluid, y] : mixture.components()) {
    if (Tc > 0 && fluid.Tc) Tc_spread += y * std::abs(fluid.Tc->value() / Tc - 1);
  }
}

ErrorModel::ErrorModel(const FluidTraits& fluid, Family family) {
  // What any generalized method misses in a fluid that is not a normal one.
  const double abnormal = 7 * std::max(0.0, fluid.Zc_misfit - 0.004) + 0.035 * fluid.polarity +
                          0.1 * fluid.excess_omega + 0.1 * fluid.quantum + 0.1 * fluid.Tc_spread;
  always = 0.3 * fluid.associating;
  of_departure =
      0.04 * fluid.polarity + 0.1 * (fluid.quantum + fluid.excess_omega + fluid.Tc_spread);
  const auto as_fitted = [&](const DenseFit& fit, double scatter) {
    dense_offset =
        fit.constant + fit.of_Zc * (0.27 / fluid.Zc - 1) + fit.of_omega * (fluid.omega - 0.2);
    of_softness = fit.of_softness;
    of_Z = fit.of_Z;
    dense_scatter = scatter;
  };
  const auto as_cubic = [&](double gas_error, const DenseFit& fit) {
    of_departure += gas_error;
    as_fitted(fit, 0.01 + abnormal / 8);
  };
  switch (family) {
    case Family::ideal_gas:  // Its error is the departure itself, which the caller estimates.
      of_departure = 0;
      of_density_squared = 0.3;
      break;
    case Family::virial:
      of_departure += 0.04 + 0.1 * fluid.polarity;
      of_departure_squared = 1;
      of_density_squared = 0.2;
      break;
    case Family::virial3:
      of_departure += 0.03 + 0.1 * fluid.polarity;
      of_departure_cubed = 1.5;
      of_density_squared = 0.06;
      break;
    case Family::vdw:
      as_cubic(0.15, {0.208, 1.994, 0.05, 0.446, 0.155});
      break;
    case Family::rk:
      as_cubic(0.04 + 0.2 * std::abs(fluid.omega), {0.063, 1.688, -0.123, 0.146, 0.007});
      break;
    case Family::srk:
      as_cubic(0.04, {0.055, 1.618, -0.169, 0.128, 0.019});
      break;
    case Family::pr:
      as_cubic(0.08, {-0.042, 1.407, -0.138, 0.12, 0.012});
      break;
    case Family::bwr:  // Fitted to each fluid, but its form was made for light hydrocarbons.
      of_departure = 0.03;
      dense_scatter = 0.04 - 0.025 * fluid.hydrocarbon;
      overpacked = 0.08 - 0.07 * fluid.hydrocarbon;
      break;
    case Family::two_parameter:
      of_departure += 0.2 * std::abs(fluid.omega);
      dense_offset = 0.4 * fluid.omega;
      [[fallthrough]];
    case Family::lee_kesler:
      of_departure += 0.015;
      dense_scatter = 0.016 + abnormal;
      break;
    case Family::two_reference:
      of_departure += 0.015;
      as_fitted({0.034, 0.478, -0.053, -0.009, 0}, abnormal);
      break;
    case Family::rackett:
      of_departure = 0;
      dense_offset = 1.81 * fluid.Zc_excess + 0.036 * fluid.polarity;
      always = 0.01 + 0.3 * fluid.excess_omega + 0.1 * fluid.quantum + abnormal / 15;
      break;
    case Family::lydersen:
      of_departure = 0;
      as_fitted({0.002, 0.476, 0.026, 0.003, 0.01}, 0.015 + abnormal / 10);
      break;
    case Family::fitted_liquid:
      of_departure = 0;
      always = 0.01 + abnormal / 15;
      break;
    case Family::iapws95:
      of_departure = 0;
      break;
  }
}

}  // namespace acentric::detail
