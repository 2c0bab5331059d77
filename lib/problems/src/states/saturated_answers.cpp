#include "states/saturated_answers.hpp"

#include "working/mass_basis.hpp"

namespace acentric::detail::problems {

std::vector<Property> energies_asked(const Working& work,
                                     std::initializer_list<const char*> endings) {
  std::vector<Property> asked;
  for (const Property property : energies) {
    const auto asks = [&](const char* ending) {
      return asks_on_either_basis(work, std::string(key_of(property).name) + ending);
    };
    if (std::ranges::any_of(endings, asks)) asked.push_back(property);
  }
  return asked;
}

std::optional<SaturatedPair> pair_of(Property property, const WorkedSaturation& worked) {
  if (is_energy(property))
    return property == Property::U ? worked.U : property == Property::H ? worked.H : worked.S;
  if (!worked.V_liquid || !worked.V_vapor) return std::nullopt;
  return SaturatedPair{*worked.V_liquid, *worked.V_vapor};
}

void record_saturated_phases(Working& work, const WorkedSaturation& worked) {
  const auto record = [&](const std::string& name, const std::string& meaning,
                          const std::optional<Term>& value) {
    if (value) record_on_both_bases(work, name, meaning, *value);
  };
  record("V_liquid", "volume of the liquid", worked.V_liquid);
  record("V_vapor", "volume of the vapour", worked.V_vapor);
  record("H_vap", "heat of vaporization", worked.H_vap);
  for (const Property property : energies) {
    const auto pair = pair_of(property, worked);
    if (!pair) continue;
    const std::string name(key_of(property).name);
    record(name + "_liquid", noun_of(property) + " of the liquid", pair->liquid);
    record(name + "_vapor", noun_of(property) + " of the vapour", pair->vapor);
  }
}

void add_energies(WorkedSaturation& worked, StateSteps& steps, WorkedState& phases,
                  const std::vector<Property>& wanted) {
  if (!steps.has_energy()) return;
  for (const Property property : {Property::H, Property::U, Property::S}) {
    const auto of = [&](WorkedState& phase) {
      return contains(wanted, property)
                 ? steps.absolute(property, phase)
                 : steps.named(property, phase.symbol(Symbol(key_of(property).symbol)),
                               value_of(phase.found, property));
    };
    auto& pair = property == Property::U ? worked.U : property == Property::H ? worked.H : worked.S;
    if (!pair) pair = SaturatedPair{of(*phases.liquid), of(*phases.vapor)};
  }
}

void work_saturated_fugacity(Working& work, const WorkedState& phases) {
  const bool asked = work.asks_any({"phi", "f"});
  const Term ln_phi = phases.ln_phi ? *phases.ln_phi
                                    : work.step_if(asked, "ln phi_vapor",
                                                   term("ln phi_vapor", phases.vapor->found.ln_phi),
                                                   "For the saturated vapour, the equation gives");
  const Term phi = work.step_if(asked, "phi", exp(ln_phi),
                                "In equilibrium the liquid has the fugacity of its vapour.");
  work.record("phi", "fugacity coefficient", std::vector{phi});
  work.record("f", "fugacity", std::vector{work.step_if(work.asks("f"), "f", phi * phases.P)});
}

}  // namespace acentric::detail::problems
