#include "acentric/virial.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "acentric/detail/differentiate.hpp"
#include "acentric/detail/find_root.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/detail/virial_branch.hpp"

namespace acentric {
namespace detail {
namespace {

VirialQuantities virials_at(const VirialPairs& pairs, Temperature T) {
  const VirialQuantities v = pairs.at(T);
  finite_coefficient(v.C.value_or(ThirdVirial{}), T);
  return {finite_coefficient(v.B, T), v.C};
}

VirialBranch virial_branch(VirialForm form, const VirialQuantities& v) {
  return {form, {v.B.value(), v.C ? std::optional(v.C->value()) : std::nullopt}};
}

MolarVolume virial_volume(const VirialBranch& branch, Temperature T, Pressure P, MolarEntropy R) {
  return MolarVolume::from_value(branch.volume(T.value(), P.value(), R.value()));
}

Pressure virial_pressure(const VirialBranch& branch, Temperature T, MolarVolume V, MolarEntropy R) {
  return R * T / MolarVolume::from_value(branch.ideal_volume(V.value()));
}

// For the series in density, without the cancellation that Z - 1 suffers in a dilute gas.
double virial_ln_Z(const VirialQuantities& v, MolarVolume V) {
  return std::log1p((v.B + v.C.value_or(ThirdVirial{}) / V) / V);
}

// A component's ln phi, from the means of the coefficients around it.
double virial_ln_phi(VirialForm form, const VirialQuantities& v, const VirialQuantities& around,
                     const State& state, MolarEntropy R) {
  return representable(
      in_density(form) ? formula::density_series_ln_phi(around, state.V, virial_ln_Z(v, state.V))
                       : double{formula::pressure_series_ln_phi(v, around, R, state.T, state.P)});
}

// Of every component, from the coefficients of the pairs.
std::vector<double> virial_ln_phi(VirialForm form, const std::vector<double>& y,
                                  const PairMatrix<MolarVolume>& B,
                                  const PairMatrix<ThirdVirial>& C, const State& state,
                                  MolarEntropy R) {
  const VirialQuantities whole = mixed(y, B, C);
  std::vector<double> ln_phi(y.size());
  for (std::size_t i = 0; i < y.size(); ++i) {
    VirialQuantities around{
        formula::mean_over_singles<MolarVolume>(y, [&](std::size_t j) { return B[i][j]; })};
    if (!C.empty()) around.C = mean_C_around(i, y, C);
    ln_phi[i] = virial_ln_phi(form, whole, around, state, R);
  }
  return ln_phi;
}

// Positive above the temperature at which the equation gives P at V, and continuous in T even
// where V lies beyond the end of the gas branch.
double virial_overheating(VirialForm form, const VirialQuantities& v, MolarVolume ideal_volume,
                          MolarVolume V) {
  if (in_density(form)) return formula::density_series_Z(v, V) - V / ideal_volume;
  const bool beyond_turn =
      v.C && formula::pressure_series_discriminant(v.B, *v.C, V) < ThirdVirial{};
  return 1 - (beyond_turn ? (V - v.B) / 2.0 : formula::pressure_series_ideal_volume(v, V)) /
                 ideal_volume;
}

template <class Coefficient>
PairMatrix<Coefficient> given_pair_matrix(const PairMatrix<Coefficient>& given, std::size_t n,
                                          const std::string& name) {
  const auto fits = [&](const auto& list) { return list.size() == n; };
  if (!fits(given) || !std::all_of(given.begin(), given.end(), fits)) {
    throw InputError(name + " must have a row and a column for each of the " + std::to_string(n) +
                     " components");
  }
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      if_finite(given[i][j], name);
      if (j < i && given[i][j] != given[j][i]) {
        throw InputError(name + " must be symmetric, but row " + std::to_string(i + 1) +
                         ", column " + std::to_string(j + 1) + " differs from its mirror image");
      }
    }
  }
  return given;
}

// T, P, V, Z and the phase.
State virial_gas_state(Temperature T, Pressure P, MolarVolume V, MolarEntropy R,
                       const RangeOfUse& range) {
  State state{.T = T, .P = P, .V = V, .Z = formula::compressibility_factor(P, V, R, T)};
  // A quotient of absurd givens may have underflowed.
  for (const double x : {P.value(), V.value(), state.Z}) representable(x + 1 / x);
  state.phase = range.gas_phase(state.T, state.P);
  state.warnings = range.check(state);
  return state;
}

}  // namespace

HelmholtzDerivatives virial_derivatives(const VirialPairs& pairs, VirialForm form, Temperature T,
                                        MolarDensity rho) {
  const auto helmholtz = [&](const Jet& t, const Jet& density) {
    return in_density(form) ? formula::density_series_helmholtz(pairs.at(t), density)
                            : formula::pressure_series_helmholtz(pairs.at(t), density);
  };
  return differentiate(helmholtz, T, rho);
}

}  // namespace detail

VirialEquation::VirialEquation(const Mixture& gas, VirialForm form, const VirialOptions& options,
                               MolarEntropy R)
    : form_(form),
      R_(detail::if_positive(R, "R")),
      pairs_(std::make_shared<const detail::VirialPairs>(gas, options, R_.value(),
                                                         detail::has_third_term(form)
                                                             ? detail::VirialPairs::Wanted::both
                                                             : detail::VirialPairs::Wanted::B)),
      range_(gas, detail::family_of(form)) {}

State VirialEquation::state(Temperature T, Pressure P, PhaseChoice choice) const {
  detail::positive(T, "T");
  detail::positive(P, "P");
  const auto v = detail::virials_at(*pairs_, T);
  State result =
      complete(v, T, P, detail::virial_volume(detail::virial_branch(form_, v), T, P, R_));
  result.roots.add(result.Z);
  result.reason = RootReason::gas_branch;
  if (choice == PhaseChoice::liquid) result.warnings.add(Warning::phase_unavailable);
  return result;
}

State VirialEquation::state(Temperature T, MolarVolume V) const {
  detail::positive(T, "T");
  detail::positive(V, "V");
  const auto v = detail::virials_at(*pairs_, T);
  return complete(v, T, detail::virial_pressure(detail::virial_branch(form_, v), T, V, R_), V);
}

State VirialEquation::state(Pressure P, MolarVolume V) const {
  detail::positive(P, "P");
  detail::positive(V, "V");
  const auto overheating = [&](double t) {
    const Temperature T = t * units::kelvin;
    return detail::virial_overheating(form_, detail::virials_at(*pairs_, T), R_ * T / P, V);
  };
  // Come down from where the gas is certainly too hot: in the cold, correlations turn round.
  constexpr int most_steps = 200;
  double hot =
      detail::representable(std::max(4.0 * P * V / R_, 2.0 * pairs_->highest_Tc()).value());
  for (int step = 0; step < most_steps && overheating(hot) < 0; ++step) hot *= 2;
  double cold = hot;
  for (int step = 0; step < most_steps && overheating(cold) > 0; ++step) {
    hot = cold;
    cold -= cold / 8;
  }
  const Temperature T = detail::find_root(overheating, cold, hot, "T") * units::kelvin;
  const auto v = detail::virials_at(*pairs_, T);
  detail::virial_branch(form_, v).ideal_volume(
      V.value());  // Refuses a volume beyond the end of the branch.
  return complete(v, T, P, V);
}

State VirialEquation::complete(const detail::VirialQuantities& v, Temperature T, Pressure P,
                               MolarVolume V) const {
  namespace formula = detail::formula;
  const detail::VirialSlopes slopes = pairs_->slopes_at(T);
  const bool in_density = detail::in_density(form_);
  State state = detail::virial_gas_state(T, P, V, R_, range_);
  state.reason = RootReason::volume_given;
  state.ln_phi = detail::virial_ln_phi(form_, v, v, state, R_);
  state.H_res =
      detail::representable(in_density ? formula::density_series_H_res(v, slopes, R_, T, V)
                                       : formula::pressure_series_H_res(v, slopes, R_, T, P));
  state.S_res = detail::representable(
      in_density ? formula::density_series_S_res(v, slopes, R_, T, V, detail::virial_ln_Z(v, V))
                 : formula::pressure_series_S_res(v, slopes, R_, T, P));
  return state;
}

std::vector<double> VirialEquation::ln_phi(const State& state) const {
  const std::vector<double>& y = pairs_->y();
  if (y.size() == 1) return {state.ln_phi};
  const Temperature T = detail::if_positive(state.T, "T");
  return detail::virial_ln_phi(form_, y, pairs_->B_matrix(T), pairs_->C_matrix(T), state, R_);
}

Response VirialEquation::response(const State& state) const {
  const Temperature T = detail::if_positive(state.T, "T");
  const auto rho = 1.0 / detail::if_positive(state.V, "V");
  const Response result =
      detail::response_from(detail::virial_derivatives(*pairs_, form_, T, rho), T, rho, R_);
  detail::representable(result.beta.value() + result.kappa.value() + result.Cv_res.value() +
                        result.Cp_res.value());
  return result;
}

VirialIsotherm::VirialIsotherm(const Mixture& gas, VirialForm form, Temperature T,
                               const PairMatrix<MolarVolume>& B, const PairMatrix<ThirdVirial>& C,
                               MolarEntropy R)
    : form_(form),
      T_(detail::if_positive(T, "T")),
      R_(detail::if_positive(R, "R")),
      y_(detail::mole_fractions(gas)),
      B_(detail::given_pair_matrix(B, gas.size(), "B")),
      range_(gas, detail::family_of(form)) {
  if (detail::has_third_term(form)) C_ = detail::given_pair_matrix(C, gas.size(), "C");
}

detail::VirialBranch VirialIsotherm::branch() const {
  return detail::virial_branch(form_, detail::mixed(y_, B_, C_));
}

VirialIsotherm::Point VirialIsotherm::at(Pressure P) const {
  return complete(P, detail::virial_volume(branch(), T_, detail::if_positive(P, "P"), R_));
}

VirialIsotherm::Point VirialIsotherm::at(MolarVolume V) const {
  return complete(detail::virial_pressure(branch(), T_, detail::if_positive(V, "V"), R_), V);
}

std::optional<Pressure> VirialIsotherm::highest_pressure() const {
  const Pressure P = R_ * T_ / MolarVolume::from_value(branch().end().ideal_volume);
  return detail::is_finite(P) ? std::optional(P) : std::nullopt;
}

VirialIsotherm::Point VirialIsotherm::complete(Pressure P, MolarVolume V) const {
  const State state = detail::virial_gas_state(T_, P, V, R_, range_);
  return {state.P, state.V, state.Z, detail::virial_ln_phi(form_, y_, B_, C_, state, R_),
          state.warnings};
}

}  // namespace acentric
