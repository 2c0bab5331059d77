#include "methods/virial/model.hpp"

#include <numeric>
#include "acentric/detail/require.hpp"
#include "acentric/detail/virial_pairs.hpp"

namespace acentric::detail::problems {
namespace {

auto only_correlation(Givens& givens, const auto& listed, const AnyKey& key) {
  if (listed.size() > 1) {
    givens.refuse(key, std::string(key.name) +
                           " takes one name here: to compare several, use [[part]] tables or kind "
                           "= \"virial-coefficients\"");
  }
  return listed.front();
}

Method virial_method_of(VirialForm form, std::string_view name, std::string_view title,
                        std::string_view summary) {
  std::vector<AnyKey> keys{key::B_correlation, key::B, dB_dT_key, cross_key};
  if (has_third_term(form)) keys.insert(keys.end(), {key::C_correlation, key::C, dC_dT_key});
  return {.name = name,
          .title = title,
          .summary = summary,
          .chapter = "book_virial_series",
          .offers = offers::equation_of_state | offers::mixtures,
          .known_as = {"virial"},
          .keys = std::move(keys),
          .build = builder<VirialModel>(form)};
}

}  // namespace

VirialModel::VirialModel(Givens& givens, VirialForm which)
    : form(which),
      gas(gas_of(givens)),
      given_B(read_pair_matrix(givens, key::B, gas.size())),
      R_(givens.gas_constant()) {
  if (has_third_term(form)) given_C = read_pair_matrix(givens, key::C, gas.size());
  const bool needs_C = has_third_term(form) && !given_C;
  if (given_B && !needs_C) return;
  options = read_pair_options(givens);
  if (!given_B)
    options.B_correlation =
        only_correlation(givens, read_B_correlations(givens), key::B_correlation);
  if (needs_C)
    options.C_correlation =
        only_correlation(givens, read_C_correlations(givens), key::C_correlation);
  if (!given_B && !given_C) equation_.emplace(gas, form, options, R_);
}

template <class Coefficient>
PairMatrix<Coefficient> VirialModel::coefficients(const std::optional<Temperature>& T) const {
  constexpr bool second = std::is_same_v<Coefficient, MolarVolume>;
  const auto typed = [](const Term& pair) { return as<Coefficient>(pair); };
  if (const auto& given = second ? given_B : given_C)
    return mapped(*given, [&](const std::vector<Term>& row) { return mapped(row, typed); });
  if (!second && !has_third_term(form)) return {};
  if (!T) {
    throw KeyError(given_B ? "B" : "C",
                   "with T unknown, a given coefficient cannot be matched to a correlated one: "
                   "give both B and C, or neither");
  }
  const VirialPairs pairs(gas, options, R_.value(),
                          second ? VirialPairs::Wanted::B : VirialPairs::Wanted::C);
  if constexpr (second) {
    return pairs.B_matrix(*T);
  } else {
    return pairs.C_matrix(*T);
  }
}

VirialIsotherm::Point VirialModel::on_isotherm(Temperature T, const GivenState& at) const {
  const VirialIsotherm isotherm(gas, form, T, coefficients<MolarVolume>(T),
                                coefficients<ThirdVirial>(T), R_);
  return at.V ? isotherm.at(*at.V) : isotherm.at(at.P.value());
}

State VirialModel::state(const GivenState& at, PhaseChoice choice) const {
  if (equation_) return Model::state(at, choice);
  Temperature T = at.T.value_or(Temperature{});
  if (!at.T) {
    const auto [B, C] =
        mixed(mole_fractions(gas), coefficients<MolarVolume>({}), coefficients<ThirdVirial>({}));
    const VirialBranch branch{form, {B.value(), C ? std::optional(C->value()) : std::nullopt}};
    T = at.P.value() * MolarVolume::from_value(branch.ideal_volume(at.V.value().value())) / R_;
  }
  const VirialIsotherm::Point point = on_isotherm(T, at);
  const std::vector<double> y = mole_fractions(gas);
  State state{
      .T = T,
      .P = point.P,
      .V = point.V,
      .Z = point.Z,
      .ln_phi = std::inner_product(point.ln_phi.begin(), point.ln_phi.end(), y.begin(), 0.0),
      .phase = RangeOfUse(gas, family_of(form)).gas_phase(T, point.P),
      .reason = at.V ? RootReason::volume_given : RootReason::gas_branch,
      .warnings = point.warnings};
  if (!at.V) state.roots.add(point.Z);
  if (choice == PhaseChoice::liquid) state.warnings.add(Warning::phase_unavailable);
  return state;
}

Method virial_method() {
  return virial_method_of(VirialForm::pressure, "virial", "Virial equation, two terms in pressure",
                          "Z = 1 + BP/RT, for dilute gases");
}

Method virial_density_method() {
  return virial_method_of(VirialForm::density, "virial-density",
                          "Virial equation, two terms in density", "Z = 1 + B/V, for dilute gases");
}

Method virial3_method() {
  return virial_method_of(VirialForm::density3, "virial3",
                          "Virial equation, three terms in density",
                          "Z = 1 + B/V + C/V^2, for gases at moderate pressure");
}

Method virial3_pressure_method() {
  return virial_method_of(VirialForm::pressure3, "virial3-pressure",
                          "Virial equation, three terms in pressure",
                          "Z = 1 + B'P + C'P^2, for gases at moderate pressure");
}

}  // namespace acentric::detail::problems
