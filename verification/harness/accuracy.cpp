#include "accuracy.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <memory>

#include "acentric/detail/problems/method.hpp"
#include "data_table.hpp"

namespace acentric::verification {
namespace {

using detail::problems::Method;
using detail::problems::Model;
namespace offers = detail::problems::offers;

struct ReferenceState {
  Trial where;
  Temperature T;
  Pressure P;
  double V;
  PhaseChoice choice;
  bool liquid;
};

struct ReferenceSubstance {
  Mixture mixture;
  std::vector<ReferenceState> states{};
};

std::string_view kind_of_fluid(const Fluid& fluid) {
  if (fluid.polar_class.value_or(PolarClass::nonpolar) != PolarClass::nonpolar) return "polar";
  return fluid.omega.value_or(0) < 0.06 ? "simple" : "nonpolar";
}

ReferenceState reference_state(const DataRow& row, const Trial& where, const char* P, const char* V,
                               PhaseChoice choice, bool liquid) {
  return {where,
          row.number("T_K") * units::kelvin,
          row.number(P) * units::pascal,
          row.number(V),
          choice,
          liquid};
}

std::vector<ReferenceSubstance> reference_substances(const Folders& folders) {
  std::map<std::string, ReferenceSubstance> found;
  const auto pure = [&](const DataRow& row) -> ReferenceSubstance& {
    const std::string& name = row.text("fluid");
    if (!found.contains(name)) found.insert({name, {fluid(name)}});
    return found.at(name);
  };
  for (const DataRow& row : read_table(folders.data("reference_single_phase.csv"))) {
    ReferenceSubstance& substance = pure(row);
    const Fluid& own = substance.mixture.fluid(0);
    const double Tr = row.number("Tr"), Pr = row.number("Pr");
    const bool dense = row.number("V_m3_per_mol") < own.Vc.value_or(MolarVolume{}).value();
    const bool critical = Tr >= 0.95 && Tr <= 1.2 && Pr >= 0.8 && Pr <= 3;
    const Trial where{critical ? "near-critical"
                      : dense  ? "liquid"
                               : "gas",
                      kind_of_fluid(own), Tr, Pr};
    substance.states.push_back(reference_state(row, where, "P_Pa", "V_m3_per_mol",
                                               PhaseChoice::stable, row.text("phase") == "liquid"));
  }
  for (const DataRow& row : read_table(folders.data("reference_saturation.csv"))) {
    ReferenceSubstance& substance = pure(row);
    const std::string_view kind = kind_of_fluid(substance.mixture.fluid(0));
    substance.states.push_back(reference_state(row, {"saturated liquid", kind}, "Psat_Pa",
                                               "Vl_m3_per_mol", PhaseChoice::liquid, true));
    substance.states.push_back(reference_state(row, {"saturated vapour", kind}, "Psat_Pa",
                                               "Vv_m3_per_mol", PhaseChoice::vapor, false));
  }
  std::map<std::string, std::vector<DataRow>> mixture_rows;
  for (const DataRow& row : read_table(folders.data("reference_mixtures.csv")))
    mixture_rows[row.text("state")].push_back(row);
  for (const auto& [state, rows] : mixture_rows) {
    std::vector<Component> components;
    for (const DataRow& row : rows)
      components.push_back({fluid(row.text("component")), row.number("y")});
    found.insert({state,
                  {Mixture(components),
                   {reference_state(rows[0], {"gas", "mixture"}, "P_Pa", "V_m3_per_mol",
                                    PhaseChoice::stable, false)}}});
  }
  std::vector<ReferenceSubstance> substances;
  substances.reserve(found.size());
  for (auto& entry : found) substances.push_back(std::move(entry.second));
  return substances;
}

double percent_off(double value, double reference) { return 100 * std::abs(value / reference - 1); }

void try_volumes(const Model& model, const ReferenceSubstance& substance,
                 std::vector<Trial>& trials) {
  const detail::RangeOfUse range(substance.mixture,
                                 model.family().value_or(detail::Family::iapws95));
  for (const ReferenceState& reference : substance.states) {
    if (model.equation() == nullptr && !reference.liquid) continue;
    Trial trial = reference.where;
    try {
      const State state = model.state({reference.T, reference.P}, reference.choice);
      // To say that the phase asked for has no root is to refuse it.
      if (!state.warnings.has(Warning::phase_unavailable)) {
        trial.error = percent_off(state.V.value(), reference.V);
        trial.warned = !state.warnings.empty();
        if (const auto expected = range.expected_error(state)) trial.expected = 100 * *expected;
      }
    } catch (const NoSolution&) {
      trial.error.reset();
    }
    trials.push_back(trial);
  }
}

// The recorded bounds are those of every third state.
void try_vapor_pressures(const Model& model, const ReferenceSubstance& substance,
                         std::vector<Trial>& trials) {
  std::size_t count = 0;
  for (const ReferenceState& reference : substance.states) {
    if (reference.choice != PhaseChoice::liquid || count++ % 3 != 0) continue;

    Trial trial{"vapour pressure", reference.where.kind};
    try {
      trial.error =
          percent_off(model.saturation({.T = reference.T}).P.value(), reference.P.value());
    } catch (const NoSolution&) {
      trial.error.reset();
    }
    trials.push_back(trial);
  }
}

}  // namespace

std::vector<MethodTrials> accuracy_trials(const Folders& folders) {
  const std::vector<ReferenceSubstance> substances = reference_substances(folders);
  std::vector<MethodTrials> all;
  for (const Method& method : detail::problems::methods()) {
    if (method.gives(offers::needs_givens)) continue;
    all.push_back({method.name, {}});
    for (const ReferenceSubstance& substance : substances) {
      if (substance.mixture.size() > 1 && !method.gives(offers::mixtures)) continue;
      try {
        const auto model = method.model_of(substance.mixture);
        if (method.gives(offers::states)) try_volumes(*model, substance, all.back().trials);
        if (method.gives(offers::vapor_pressure))
          try_vapor_pressures(*model, substance, all.back().trials);
      } catch (const InputError&) {
        continue;  // The fluid lacks this method's constants.
      }
    }
  }
  return all;
}

ErrorStatistics statistics_of(std::span<const Trial> trials) {
  std::vector<double> errors;
  for (const Trial& trial : trials) {
    if (trial.error) errors.push_back(*trial.error);
  }
  if (errors.empty()) return {.refused = trials.size()};
  std::sort(errors.begin(), errors.end());
  const auto percentile = [&](std::size_t percent) {
    return errors[(errors.size() * percent + 99) / 100 - 1];
  };
  return {percentile(50), percentile(95), errors.back(), errors.size(),
          trials.size() - errors.size()};
}

ErrorStatistics statistics_of(std::span<const Trial> trials, std::string_view region,
                              std::string_view kind) {
  std::vector<Trial> chosen;
  std::copy_if(trials.begin(), trials.end(), std::back_inserter(chosen),
               [&](const Trial& trial) { return trial.region == region && trial.kind == kind; });
  return statistics_of(chosen);
}

WarningRecord warning_record(std::span<const Trial> trials) {
  using Test = std::function<bool(const Trial&)>;
  const auto share = [&](const Test& among, const Test& counts) -> std::optional<double> {
    double all = 0, counted = 0;
    for (const Trial& trial : trials) {
      if (trial.Tr == 0 || !among(trial)) continue;
      all += 1;
      counted += counts(trial) ? 1 : 0;
    }
    return all == 0 ? std::nullopt : std::optional(100 * counted / all);
  };
  const Test warned = [](const Trial& trial) { return trial.warned; };
  return {share([](const Trial& trial) { return !trial.error || trial.error > 5; }, warned),
          share([](const Trial& trial) { return trial.error && trial.error <= 1; }, warned),
          share([](const Trial& trial) { return trial.expected.has_value(); },
                [](const Trial& trial) { return trial.error <= trial.expected; })};
}

}  // namespace acentric::verification
