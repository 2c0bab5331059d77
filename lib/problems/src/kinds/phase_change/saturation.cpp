// Liquid and vapour in equilibrium at a given T or P, and the quality of their mixture.
#include <algorithm>
#include <array>
#include <utility>

#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/problems/kind.hpp"
#include "acentric/vaporization.hpp"
#include "methods/steam/steam.hpp"
#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

// V, U, H or S: a property that the lever rule applies to.
struct WetProperty {
  AnyKey key;
  std::string name, meaning;
};

const std::array<WetProperty, 4> wet_properties{{{key::V, "V", "volume"},
                                                 {key::U, "U", "internal energy"},
                                                 {key::H, "H", "enthalpy"},
                                                 {key::S, "S", "entropy"}}};

std::optional<SaturatedPair> pair_for(const WetProperty& property, const WorkedSaturation& worked) {
  if (property.name == "U") return worked.U;
  if (property.name == "H") return worked.H;
  if (property.name == "S") return worked.S;
  if (!worked.V_liquid || !worked.V_vapor) return std::nullopt;
  return SaturatedPair{*worked.V_liquid, *worked.V_vapor};
}

// What fixes the proportion of the phases: the quality itself, or an overall property.
struct Wetness {
  Term value;
  const WetProperty* property = nullptr;
};

std::optional<Wetness> read_wetness(Working& work) {
  std::optional<Wetness> wetness;
  if (const auto x = work.givens.find(key::quality)) {
    if (x->value() < 0 || x->value() > 1) {
      work.givens.refuse(key::quality,
                         "quality is the fraction of vapour: give a number from 0 to 1, or "
                         "a percentage such as \"90 %\"");
    }
    wetness = Wetness{*x};
  }
  for (const WetProperty& property : wet_properties) {
    if (!work.givens.has(property.key)) continue;
    if (wetness)
      work.givens.refuse(property.key,
                         "give only one of quality, V, U, H and S: each fixes the others (on the "
                         "command line, --set T= removes T)");
    wetness = Wetness{given_on_either_basis(work.givens, property.key), &property};
  }
  return wetness;
}

void ask_for_saturation(Working& work, const std::optional<Wetness>& wetness, bool per_mass) {
  std::vector<std::string> answers{work.givens.has(key::P) ? "T" : "P"};

  if (!wetness) {
    for (const char* name : {"V_liquid", "V_vapor", "H_vap"})
      answers.push_back(on_basis(name, per_mass));
  } else {
    if (wetness->property != nullptr) answers.emplace_back("quality");
    for (const WetProperty& property : wet_properties) {
      if (&property != wetness->property) answers.push_back(on_basis(property.name, per_mass));
    }
  }
  work.answers.ask_by_default(std::move(answers));
}

void record_saturated_phases(Working& work, const WorkedSaturation& worked) {
  const auto record = [&](const std::string& name, const std::string& meaning,
                          const std::optional<Term>& value) {
    if (value) record_on_both_bases(work, name, meaning, *value);
  };
  work.record("T", "saturation temperature", worked.T);
  if (worked.P) work.record("P", "vapour pressure", *worked.P);
  record("V_liquid", "volume of the liquid", worked.V_liquid);
  record("V_vapor", "volume of the vapour", worked.V_vapor);
  record("H_vap", "heat of vaporization", worked.H_vap);
  for (const WetProperty& property : std::span(wet_properties).subspan(1)) {
    const auto pair = pair_for(property, worked);
    if (!pair) continue;
    record(property.name + "_liquid", property.meaning + " of the liquid", pair->liquid);
    record(property.name + "_vapor", property.meaning + " of the vapour", pair->vapor);
  }
}

Term work_quality(Working& work, const Term& given, const SaturatedPair& pair) {
  const Term overall =
      is_per_mass(given) == is_per_mass(pair.liquid) ? given : change_basis(work, given);
  const double x = quality_in_si(pair.liquid.value(), pair.vapor.value(), overall.value());
  return work.step_to(x, "x", formula::quality(pair.liquid, pair.vapor, overall),
                      "The overall value lies between those of the two phases, so both are "
                      "present, and the lever rule gives the fraction of vapour.");
}

void work_wet_mixture(Working& work, const Wetness& wetness, const WorkedSaturation& worked) {
  const WetProperty& needed = wetness.property != nullptr ? *wetness.property : wet_properties[0];
  const auto needed_pair = pair_for(needed, worked);
  if (!needed_pair) {
    const std::string lack =
        work.answers.result().method + " does not give the " + needed.meaning + " of both phases";
    if (!work.givens.compares_methods()) {
      work.givens.refuse(
          wetness.property != nullptr ? needed.key : AnyKey(key::quality),
          lack + ": a cubic equation gives V, and iapws95 gives V, U, H and S for water");
    }
    work.warn({"no-quality", {"The method {}, so it says nothing of their mixture.", lack}});
    return;
  }
  const Term x =
      wetness.property != nullptr ? work_quality(work, wetness.value, *needed_pair) : wetness.value;
  work.record("quality", "quality", x);

  Prose reason =
      "A fraction $x$ of the mixture is vapour and the rest is liquid, so each of its "
      "properties lies that fraction of the way from the liquid's to the vapour's.";
  for (const WetProperty& property : wet_properties) {
    const auto pair = pair_for(property, worked);
    if (!pair) continue;
    const std::string name = property.name;
    Term overall = formula::wet_property(pair->liquid, pair->vapor, x);
    if (&property == wetness.property) {
      overall = wetness.value;
    } else if (asks_on_either_basis(work, name)) {
      overall = work.step(on_basis(name, is_per_mass(overall)), overall, std::exchange(reason, {}));
    }
    record_on_both_bases(work, name, property.meaning,
                         overall.renamed(on_basis(name, is_per_mass(overall))));
  }
}

void work_saturation_problem(Working& work) {
  const std::array<AnyKey, 3> fixing{key::T, key::Tr, key::P};
  if (std::ranges::count_if(fixing, [&](const AnyKey& k) { return work.givens.has(k); }) != 1) {
    work.givens.refuse(
        key::P,
        "give exactly one of T, Tr and P: with two phases of a pure fluid, each fixes the others");
  }
  const auto& chosen = work.givens.methods(usual_saturation_method(work.givens.fluid()));
  std::optional<Term> T = work.givens.find(key::T);
  const std::optional<Term> P = work.givens.find(key::P), Tr = work.givens.find(key::Tr);
  const std::optional<Wetness> wetness = read_wetness(work);

  const bool given_per_mass =
      wetness && wetness->property != nullptr && is_per_mass(wetness->value);
  const bool steam_tables = chosen.size() == 1 && chosen[0]->gives(offers::reference_grade);
  ask_for_saturation(work, wetness, given_per_mass || steam_tables);
  const Term& fixed = T ? *T : P ? *P : Tr.value();
  work.givens.state_problem(
      {"Liquid and vapour of {} are in equilibrium at {}{}.", work.givens.substance_name(),
       stated(fixed), wetness ? Prose(", with {} overall", stated(wetness->value)) : Prose{}});

  if (Tr) T = work.step("T", *Tr * work.givens.Tc());
  for (const Method* method : chosen) {
    require_method(work, *method, offers::saturation, "knows no saturation");
    work.begin_result(method->name);
    work.answers.result().phase = "saturated";
    const WorkedSaturation worked = work_saturation(work, work.build_model(*method), T, P);
    record_saturated_phases(work, worked);
    if (wetness) work_wet_mixture(work, *wetness, worked);
    work.end_result();
  }
}

}  // namespace

Kind saturation_kind() {
  return {.name = "saturation",
          .summary = "liquid and vapour in equilibrium at T or P, and the quality of their mixture",
          .title = "Saturated liquid and vapour",
          .keys = {key::T, key::Tr, key::P, key::quality, key::V, key::U, key::H, key::S},
          .uses = ModelUse::saturation,
          .work = work_saturation_problem};
}

}  // namespace acentric::detail::problems
