#include "kinds/process/givens.hpp"

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/require.hpp"
#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

// Finds a key of the start, or of one [[step]].
using GivenLookup = std::function<const Value*(std::string_view)>;

std::optional<Term> enter_process_given(Working& work, const GivenLookup& lookup, const AnyKey& key,
                                        const Symbol& symbol, const std::string& of_what) {
  const Value* value = lookup(key.name);
  if (value == nullptr) return std::nullopt;
  Term given = read_term(*value, symbol, key.of, key.traits);
  if (is_per_mass(given)) given = given.renamed(on_basis(symbol, true));
  const std::string_view meaning = is_per_mass(given) ? "specific volume" : key.meaning;
  return work.givens.enter(given, {"{}{}", meaning, of_what}, "given",
                           value->type == Value::Type::text ? value->text : "");
}

std::optional<Term> work_amount(Working& work) {
  if (work.givens.has(key::amount) && work.givens.has(key::mass))
    work.givens.refuse(key::mass, "give amount or mass, not both");
  const auto mass = work.givens.find(key::mass);
  if (!mass) return work.givens.find(key::amount);
  return work.step("n", *mass / work.givens.M(), "The work is done per mole.");
}

GivenState read_gas_state(Working& work, const GivenLookup& lookup, std::size_t state,
                          ProcessGivens& givens) {
  const std::string number = std::to_string(state + 1);
  const auto enter = [&](const AnyKey& key, const Symbol& symbol) {
    return enter_process_given(work, lookup, key, symbol, ", state " + number);
  };
  const auto T = enter(key::T, "T_" + number), P = enter(key::P, "P_" + number);
  auto V = enter(key::V, "V_" + number);
  const auto volume = enter(key::volume, "V_{total," + number + "}");
  std::vector<Prose> words;
  for (const auto& value : {T, P, V, volume}) {
    if (value) words.push_back(stated(*value));
  }
  givens.in_words.push_back(words.empty() ? Prose{} : Prose(" ({})", listed(words)));
  if (V && is_per_mass(*V)) V = change_basis(work, *V);
  if (volume) {
    const Value& given = *lookup(key::volume.name);
    if (V) given.refuse("give V or volume, not both");
    if (givens.amount) {
      V = work.step("V_" + number, *volume / *givens.amount);
    } else if (T && P) {
      givens.amount = work.step<Amount>("n", *P * *volume / (work.givens.R() * *T),
                                        "The ideal-gas law gives the amount of gas.");
    } else {
      given.refuse(
          "a volume needs the amount of gas: add amount or mass, or start from T, P and volume");
    }
  }
  GivenState typed;
  if (T) typed.T = as<Temperature>(givens.states[state][process_T] = *T);
  if (P) typed.P = as<Pressure>(givens.states[state][process_P] = *P);
  if (V) typed.V = as<MolarVolume>(givens.states[state][process_V] = *V);
  return typed;
}

ProcessPath read_path(const Value& value) {
  if (lowercase(trimmed(value.as_text())) == "isentropic") return ProcessPath::adiabatic;
  return static_cast<ProcessPath>(value.one_of({path_names.begin(), path_names.end()}));
}

std::optional<Term> read_efficiency(Working& work, const GivenLookup& lookup, const Symbol& symbol,
                                    const std::string& of_what) {
  auto efficiency = enter_process_given(work, lookup, key::efficiency, symbol, of_what);
  if (efficiency && efficiency->value() > 1) {
    lookup(key::efficiency.name)
        ->refuse("efficiency is at most 1: give a fraction, or a percentage such as \"80 %\"");
  }
  return efficiency;
}

ProcessHeatCapacity enter_polynomial_Cp(Working& work) {
  const Fluid& fluid = work.givens.fluid();
  const HeatCapacity& fit = need(fluid, fluid.Cp, "Cp");

  const auto enter = [&](const char* symbol, double value) {
    if (value == 0) return Term(0);
    return work.givens.enter(Term::given(symbol, value), "coefficient of the heat capacity",
                             source_of(fluid, "Cp"));
  };
  const formula::CpPolynomial<Term> polynomial{enter("A", fit.A), enter("B", fit.B),
                                               enter("C", fit.C), enter("D", fit.D)};
  if (is_constant(fit)) return {.fit = fit, .Cp = work.step("C_P", polynomial.A * work.givens.R())};
  work.say("The heat capacity changes with temperature:");
  work.equation(Term::named("C_P", 1, dimension<MolarEntropy>) / work.givens.R(),
                polynomial.at(term("T", units::kelvin).number_in({"K"})));
  return {.fit = fit, .polynomial = polynomial};
}

}  // namespace

ProcessGivens read_process(Working& work) {
  const std::vector<Value> tables = items_of(work.givens.raw(key::step.name));
  if (tables.empty() || tables.size() > most_process_steps) {
    work.givens.refuse(key::step, "a process has 1 to " + std::to_string(most_process_steps) +
                                      " steps: write each as [[step]], with a path such as "
                                      "\"isothermal\" and its final T, P or V");
  }
  ProcessGivens givens{.process = {.steps = std::vector<ProcessStep>(tables.size()),
                                   .cycle = work.givens.flag(key::cycle)},
                       .states = std::vector<GasTerms>(tables.size() + 1),
                       .amount = work_amount(work)};
  const GivenLookup at_start = [&](std::string_view name) { return work.givens.raw(name); };
  givens.process.start = read_gas_state(work, at_start, 0, givens);
  const Term of_all = read_efficiency(work, at_start, "eta", " of each step").value_or(1);
  for (std::size_t i = 0; i < tables.size(); ++i) {
    const Value& table = tables[i].as_table();
    table.allow_only({"path", "T", "P", "V", "volume", "efficiency"});
    const GivenLookup in_step = [&](std::string_view name) { return table.find(name); };
    const std::string number = std::to_string(i + 1);
    givens.efficiencies.push_back(
        read_efficiency(work, in_step, "eta_" + number, " of step " + number).value_or(of_all));
    givens.process.steps[i] = {
        read_path(table.at("path")),
        read_gas_state(work, in_step, end_of_step(givens.process, i), givens),
        givens.efficiencies.back().value()};
  }
  return givens;
}

ProcessHeatCapacity work_heat_capacity(Working& work) {
  std::optional<AnyKey> chosen;
  for (const AnyKey& option :
       std::array<AnyKey, 5>{key::Cp, key::Cv, key::Cp_over_R, key::Cv_over_R, key::gamma}) {
    if (!work.givens.has(option)) continue;
    if (chosen)
      work.givens.refuse(
          option, "give only one of Cp, Cv, Cp_over_R, Cv_over_R and gamma: each fixes the others");
    chosen = option;
  }
  if (!chosen && !work.givens.has_substance()) {
    work.givens.refuse(key::Cp,
                       "the problem needs a heat capacity: add, say, Cp_over_R = 3.5, or a fluid");
  }
  const Term R = work.givens.R();
  ProcessHeatCapacity heat = chosen ? ProcessHeatCapacity{} : enter_polynomial_Cp(work);
  if (heat.polynomial) return heat;

  const Prose relation = "In an ideal gas the two heat capacities differ by $R$.";
  if (chosen) {
    Term given = given_on_either_basis(work.givens, *chosen);
    const bool is_Cv = chosen->name.starts_with("Cv"), is_gamma = chosen->name == key::gamma.name;
    if (is_gamma && given.value() <= 1)
      work.givens.refuse(*chosen, "gamma is Cp/Cv: give a number above 1");
    if (is_per_mass(given)) given = change_basis(work, given);
    if (given.dimension() == Dimension{}) {
      given = work.step(is_Cv ? "C_V" : "C_P", is_gamma ? given * R / (given - 1) : given * R);
    }
    heat.Cp = is_Cv ? work.step("C_P", given + R, relation) : given;
    heat.fit.A = heat.Cp.value() / R.value();
    if (heat.fit.A <= 1)
      work.givens.refuse(*chosen, "Cp must be above R, or Cv would not be positive");
    if (is_Cv) return {heat.fit, heat.Cp, given};
  }
  heat.Cv = work.step("C_V", heat.Cp - R, relation);
  return heat;
}

}  // namespace acentric::detail::problems
