#include "acentric/virial.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/detail/virial_branch.hpp"
#include "acentric/detail/virial_pairs.hpp"

namespace acentric {
namespace {

detail::VirialBranch virial_branch_at(const detail::VirialPairs& pairs, VirialForm form, double T) {
  const detail::Virials<double> coefficients = pairs.at(T);
  detail::finite_coefficient(coefficients.B + coefficients.C.value_or(0), T);
  return {form, coefficients};
}

// Positive above the temperature at which the equation gives P at V, and continuous in T even
// where V lies beyond the end of the gas branch.
double virial_overheating(const detail::VirialBranch& branch, double ideal_volume, double V) {
  namespace formula = detail::formula;
  const detail::Virials<double>& v = branch.coefficients;
  if (detail::in_density(branch.form)) return formula::density_series_Z(v, V) - V / ideal_volume;
  const bool beyond_turn = v.C && formula::pressure_series_discriminant(v.B, *v.C, V) < 0;
  return 1 -
         (beyond_turn ? (V - v.B) / 2 : formula::pressure_series_ideal_volume(v, V)) / ideal_volume;
}

template <class Coefficient>
PairMatrix<double> given_pair_matrix(const PairMatrix<Coefficient>& given, std::size_t n,
                                     const std::string& name) {
  const auto fits = [&](const auto& list) { return list.size() == n; };
  if (!fits(given) || !std::all_of(given.begin(), given.end(), fits)) {
    throw InputError(name + " must have a row and a column for each of the " + std::to_string(n) +
                     " components");
  }
  PairMatrix<double> values(n);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      values[i].push_back(detail::finite(given[i][j].value(), name));
      if (j < i && given[i][j] != given[j][i]) {
        throw InputError(name + " must be symmetric, but row " + std::to_string(i + 1) +
                         ", column " + std::to_string(j + 1) + " differs from its mirror image");
      }
    }
  }
  return values;
}

// T, P, V, Z and the phase.
State virial_gas_state(double T, double P, double V, double R, const detail::RangeOfUse& range) {
  // A quotient of absurd givens may have underflowed.
  detail::representable(P + 1 / P + V + 1 / V);
  State state{.T = Temperature::from_value(T),
              .P = Pressure::from_value(P),
              .V = MolarVolume::from_value(V),
              .Z = detail::representable(detail::formula::compressibility_factor(P, V, R, T))};
  detail::representable(1 / state.Z);
  state.phase = range.gas_phase(state.T, state.P);
  state.warnings = range.check(state);
  return state;
}

}  // namespace

VirialEquation::VirialEquation(const Mixture& gas, VirialForm form, const VirialOptions& options,
                               MolarEntropy R)
    : form_(form),
      R_(detail::positive(R, "R")),
      pairs_(std::make_shared<const detail::VirialPairs>(gas, options, R_,
                                                         detail::has_third_term(form)
                                                             ? detail::VirialPairs::Wanted::both
                                                             : detail::VirialPairs::Wanted::B)),
      range_(gas, detail::family_of(form)) {}

State VirialEquation::state(Temperature T, Pressure P, PhaseChoice choice) const {
  const double t = detail::positive(T, "T"), p = detail::positive(P, "P");
  const detail::VirialBranch branch = virial_branch_at(*pairs_, form_, t);
  State result = complete(branch, t, p, branch.volume(t, p, R_));
  result.roots.add(result.Z);
  result.reason = RootReason::gas_branch;
  if (choice == PhaseChoice::liquid) result.warnings.add(Warning::phase_unavailable);
  return result;
}

State VirialEquation::state(Temperature T, MolarVolume V) const {
  const double t = detail::positive(T, "T"), v = detail::positive(V, "V");
  const detail::VirialBranch branch = virial_branch_at(*pairs_, form_, t);
  return complete(branch, t, R_ * t / branch.ideal_volume(v), v);
}

State VirialEquation::state(Pressure P, MolarVolume V) const {
  const double p = detail::positive(P, "P"), v = detail::positive(V, "V");
  const auto overheating = [&](double T) {
    return virial_overheating(virial_branch_at(*pairs_, form_, T), R_ * T / p, v);
  };
  // Come down from where the gas is certainly too hot: in the cold, correlations turn round.
  constexpr int most_steps = 200;
  double hot = detail::representable(std::max(4 * p * v / R_, 2 * pairs_->highest_Tc()));
  for (int step = 0; step < most_steps && overheating(hot) < 0; ++step) hot *= 2;
  double cold = hot;
  for (int step = 0; step < most_steps && overheating(cold) > 0; ++step) {
    hot = cold;
    cold -= cold / 8;
  }
  const double T = detail::find_root(overheating, cold, hot, "T");
  const detail::VirialBranch branch = virial_branch_at(*pairs_, form_, T);
  branch.ideal_volume(v);  // Refuses a volume beyond the end of the branch.
  return complete(branch, T, p, v);
}

State VirialEquation::complete(const detail::VirialBranch& branch, double T, double P,
                               double V) const {
  namespace formula = detail::formula;
  const detail::Virials<double>& v = branch.coefficients;
  const detail::Virials<double> slopes = pairs_->slopes_at(T);
  const bool in_density = detail::in_density(form_);
  State state = virial_gas_state(T, P, V, R_, range_);
  state.reason = RootReason::volume_given;
  state.ln_phi = detail::representable(branch.ln_phi(v, T, P, V, R_));
  state.H_res = MolarEnergy::from_value(
      detail::representable(in_density ? formula::density_series_H_res(v, slopes, R_, T, V)
                                       : formula::pressure_series_H_res(v, slopes, R_, T, P)));
  state.S_res = MolarEntropy::from_value(detail::representable(
      in_density ? formula::density_series_S_res(v, slopes, R_, T, V, branch.ln_Z(V))
                 : formula::pressure_series_S_res(v, slopes, R_, T, P)));
  return state;
}

std::vector<double> VirialEquation::ln_phi(const State& state) const {
  const std::vector<double>& y = pairs_->y();
  if (y.size() == 1) return {state.ln_phi};
  const double T = detail::positive(state.T, "T");
  return detail::virial_ln_phi(form_, y, pairs_->B_matrix(T), pairs_->C_matrix(T), state, R_);
}

VirialIsotherm::VirialIsotherm(const Mixture& gas, VirialForm form, Temperature T,
                               const PairMatrix<MolarVolume>& B, const PairMatrix<ThirdVirial>& C,
                               MolarEntropy R)
    : form_(form),
      T_(detail::positive(T, "T")),
      R_(detail::positive(R, "R")),
      y_(detail::mole_fractions(gas)),
      B_(given_pair_matrix(B, gas.size(), "B")),
      range_(gas, detail::family_of(form)) {
  if (detail::has_third_term(form)) C_ = given_pair_matrix(C, gas.size(), "C");
}

detail::VirialBranch VirialIsotherm::branch() const { return {form_, detail::mixed(y_, B_, C_)}; }

VirialIsotherm::Point VirialIsotherm::at(Pressure P) const {
  const double p = detail::positive(P, "P");
  return complete(p, branch().volume(T_, p, R_));
}

VirialIsotherm::Point VirialIsotherm::at(MolarVolume V) const {
  const double v = detail::positive(V, "V");
  return complete(R_ * T_ / branch().ideal_volume(v), v);
}

std::optional<Pressure> VirialIsotherm::highest_pressure() const {
  const double P = R_ * T_ / branch().end().ideal_volume;
  return std::isfinite(P) ? std::optional(Pressure::from_value(P)) : std::nullopt;
}

VirialIsotherm::Point VirialIsotherm::complete(double P, double V) const {
  const State state = virial_gas_state(T_, P, V, R_, range_);
  return {state.P, state.V, state.Z, detail::virial_ln_phi(form_, y_, B_, C_, state, R_),
          state.warnings};
}

}  // namespace acentric
