// Paths and cycles of any fluid, closed or in steady flow.
#include <fmt/format.h>

#include "acentric/detail/problems/kind.hpp"
#include "kinds/process/routes.hpp"
#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

// What the problem leaves open of its last state, and of its first if the steps fix that.
void add_open_properties(const TypedProcess& process, std::vector<std::string>& answers) {
  const auto add = [&](const TypedEnd& end, Property property) {
    if (!end.properties.contains(property))
      answers.push_back(fmt::format("{}_{}", name_of(property), end.place.label));
  };
  const TypedStep& last = process.steps.back();
  if (process.start.properties.size() < 2 && !process.start.volume) {
    for (const Property property : {Property::T, Property::quality}) add(process.start, property);
  }
  if (last.path != ProcessPath::isothermal) add(last.end, Property::T);
  if (last.path != ProcessPath::isobaric) add(last.end, Property::P);
  add(last.end, Property::quality);
}

std::vector<std::string> usual_process_answers(const TypedProcess& process, bool per_mass) {
  using enum ProcessPath;
  const auto all_steps = [&](const auto& test) { return std::ranges::all_of(process.steps, test); };
  const auto only = [&](std::initializer_list<ProcessPath> paths) {
    return all_steps([&](const TypedStep& step) {
      return contains(paths, step.path) && step.efficiency.value() == 1;
    });
  };
  const bool finds_Q = !only({adiabatic, throttle, free_expansion}) &&
                       !all_steps([](const TypedStep& step) { return step.Q.has_value(); });
  const bool finds_W = !only({throttle, free_expansion, process.flow ? isobaric : isochoric}) &&
                       !all_steps([](const TypedStep& step) { return step.W.has_value(); });
  std::vector<std::string> answers;
  if (!process.cycle) add_open_properties(process, answers);
  const auto add = [&](bool wanted, const std::string& name) {
    if (wanted) answers.push_back(process.is_sized() ? name + "_total" : on_basis(name, per_mass));
  };
  add(finds_Q, "Q");
  add(finds_W, "W");
  add(!process.cycle && !process.flow && !only({free_expansion}), "dU");
  add(!process.cycle && !only({throttle}) && !(process.flow && only({adiabatic})), "dH");
  const auto is_isentropic = [](const TypedStep& step) {
    return step.path == adiabatic && !step.isentropic_efficiency && !step.W &&
           step.end.properties.size() < 2;
  };
  add(!process.cycle && !all_steps(is_isentropic), "dS");
  if (process.rate && finds_W) answers.emplace_back("power");
  if (process.rate && finds_Q) answers.emplace_back("heat_rate");
  if (process.power) answers.emplace_back(per_mass ? "mass_rate" : "rate");
  answers.insert(answers.end(), {"thermal_efficiency", "coefficient_of_performance"});
  return answers;
}

bool is_given_by_mass(const TypedProcess& process) {
  const auto by_mass = [](const auto& given) { return is_per_mass(given.second.value); };
  return (process.rate && is_per_mass(*process.rate)) ||
         std::ranges::any_of(process.start.properties, by_mass);
}

void work_process_problem(Working& work) {
  const auto& chosen = work.givens.methods("ideal-gas");
  const TypedProcess process = read_process(work);
  for (const Method* method : chosen) {
    require_method(work, *method, offers::equation, "knows no energies");
    if (!method->gives(offers::mixtures) && work.givens.mixture().size() > 1)
      require_method(work, *method, offers::equation | offers::mixtures, "is for pure fluids");
    work.begin_result(method->name);
    const Model& model = work.build_model(*method);
    if (model.equation() == nullptr)
      work.givens.refuse(key::B,
                         "a given coefficient holds at one temperature only: for a process, leave "
                         "it out and use a correlation");
    const bool ideal = chosen.size() == 1 && model.family() == Family::ideal_gas;
    work.givens.state_problem(process_statement(work, process, ideal));
    try {
      if (!ideal || !work_closed_forms(work, process, model)) {
        work.answers.ask_by_default(usual_process_answers(
            process, is_given_by_mass(process) || (chosen.size() == 1 && model.tables())));
        work_real_process(work, process, model, method == chosen.front());
      }
    } catch (const NoSolution& error) {
      if (chosen.size() == 1) throw;
      throw NoSolution(fmt::format("method {}: {}", method->name, error.what()));
    }
    work.end_result();
  }
}

void record_twins(Working& work, const std::string& name, const Term& value,
                  const std::function<std::string(bool)>& meaning) {
  const auto record = [&](const Term& one) {
    work.record(on_basis_of(one, name), meaning(is_per_mass(one)), one);
  };
  record(value);
  const bool asked = work.asks(on_basis(name, !is_per_mass(value)));
  if (asked || knows_molar_mass(work)) record(change_basis(work, value, asked));
}

}  // namespace

void record_change(Working& work, const ChangeAnswer& answer, const std::string& label,
                   const Term& value) {
  record_twins(work, answer.name + (label.empty() ? "" : "_" + label), value, [&](bool per_mass) {
    return fmt::format(
        "{} {}{}", answer.meaning, per_mass ? "per unit of mass" : "per mole",
        label.empty() ? ""
                      : " in step " + label.substr(0, label.size() == 2 ? 1 : label.find('t')));
  });
}

void record_process_state(Working& work, const StateSteps& steps, const std::string& label,
                          const FullState& state) {
  const std::string of = " of state " + label;
  for (const Property property : all_properties) {
    const AnyKey& key = key_of(property);
    const std::string name = fmt::format("{}_{}", key.name, label);
    const double found = value_of(state, property);
    if (std::isnan(found)) {
      require_two_phases_for(work, name, state);
      continue;
    }
    const Term value = work.value_of(name).value_or(
        steps.named(property, indexed(Symbol(key.symbol), label), found));
    if (!key.is(trait::per_mass)) {
      work.record(name, noun_of(property) + of, value);
      continue;
    }
    record_twins(work, name, value, [&](bool per_mass) {
      return (per_mass ? "specific " : "molar ") + noun_of(property) + of;
    });
  }
  work.record("Z_" + label, "compressibility factor" + of, term(indexed("Z", label), state.Z));
  work.record({.name = "phase_" + label,
               .meaning = "phase" + of,
               .words = std::string(name_of(state.phase))});
}

Kind process_kind() {
  return {.name = "process",
          .summary = "heat, work and entropy along a path or a cycle, closed or in steady flow",
          .title = "A change of state",
          .keys = joined({property_keys(),
                          {key::volume, key::amount, key::mass, key::phase},
                          heat_capacity_keys(),
                          {key::efficiency, key::cycle, key::step, key::system, key::rate,
                           key::power, key::datum}}),
          .uses = ModelUse::states,
          .work = work_process_problem};
}

}  // namespace acentric::detail::problems
