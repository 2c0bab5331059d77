#include "acentric/detail/problems/units_of_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::problems {
namespace {

// In the order of UnitSystem.
std::vector<std::string> unit_system_names() { return {"textbook", "si", "us", "engineering"}; }

const Value* answer_units_in(const Value& part) {
  const Value* table = part.find("answer_units");
  if (table != nullptr && table->type != Value::Type::table)
    table->refuse(R"(answer_units must be a table, such as { P = "atm", T = "°C" })");
  return table;
}

bool is_named_as_change(const Answer& answer) {
  return is_difference(answer.name) || is_difference(answer.values.at(0).symbol()) ||
         answer.name.starts_with('d') || lowercase(answer.name).starts_with("delta");
}

sheet::ReadingUnit chosen_unit(const Value& entry, const Answer& answer) {
  const Dimension& of = answer.values.at(0).dimension();
  const std::string text(trimmed(entry.as_text()));
  TypedUnit unit = entry.locate([&] { return parse_unit(text, of); });
  const auto refuse = [&](const std::string& why) {
    entry.refuse(fmt::format("answer_units: {} = {} {}", entry.key, in_quotes(text), why));
  };
  if (!commensurable(unit.dimension, of)) {
    const bool other_basis = of.amount == -1 && unit.dimension.mass == -1;
    refuse(fmt::format("is the unit of {}, but {} is {}: {}", describe(unit.dimension), entry.key,
                       describe(of),
                       other_basis ? "ask for the answer per mass, such as v or h, in its place"
                                   : "give a unit that fits"));
  }
  if (unit.in_si < 0) refuse("is a vacuum: give an absolute or a gauge unit");
  if (is_named_as_change(answer)) {
    if (unit.pressure_zero == PressureZero::gauge)
      refuse("is a gauge unit, but the answer is a difference: give an absolute unit");
    unit.zero_in_si = 0;
  }
  return {text, unit.in_si, unit.zero_in_si};
}

// A fluid's constants come in the units of a data table, whatever those of the problem are.
bool states_the_problem(const sheet::Given& given) {
  const Symbol& symbol = given.value.symbol();
  const bool is_constant = symbol == "R" || symbol == "M" || symbol.starts_with("M_") ||
                           symbol.ends_with("_c") || symbol.find("_{c,") != Symbol::npos;
  return !is_constant && !given.typed.empty() && given.value.dimension() != Dimension{};
}

std::optional<sheet::ReadingUnit> unit_as_typed(const sheet::Given& given, bool is_level) {
  try {
    const TypedQuantity typed = parse_quantity(given.typed, given.value.dimension());
    const bool is_offset = typed.unit.zero_in_si != 0;
    const bool fits = commensurable(typed.unit.dimension, given.value.dimension());
    if (!fits || typed.unit.in_si < 0 ||
        (is_offset && !is_level && given.value.dimension().pressure != 0))
      return {};
    return sheet::ReadingUnit{typed.unit_text, typed.unit.in_si,
                              is_level ? typed.unit.zero_in_si : 0};
  } catch (const InputError&) {
    return {};  // Words, and no quantity.
  }
}

std::optional<sheet::ReadingUnit> stated_unit(const Dimension& of, const Givens& givens,
                                              bool is_level) {
  bool in_kilograms = false;
  for (const sheet::Given& given : givens.entered()) {
    if (!states_the_problem(given)) continue;
    if (commensurable(given.value.dimension(), of)) {
      if (auto unit = unit_as_typed(given, is_level)) return unit;
    }
    const std::string& typed = given.typed;
    const bool is_weight = given.value.dimension() == dimension<Pressure>;  // kg/cm2
    in_kilograms |= (!is_weight && typed.find("kg") != std::string::npos) ||
                    typed.ends_with(" m3") || typed.ends_with(" m³") || typed.ends_with(" m^3");
  }
  const bool goes_with_them = of == dimension<Mass> || of == dimension<Volume> ||
                              of == dimension<SpecificVolume> || of == dimension<Density>;
  if (!in_kilograms || !goes_with_them) return {};
  return sheet::ReadingUnit{sheet::unit_of(of, UnitSystem::si).text};
}

}  // namespace

std::optional<UnitSystem> find_unit_system(std::string_view name) {
  const std::vector<std::string> names = unit_system_names();
  const auto found = std::ranges::find(names, lowercase(name));
  if (found == names.end()) return {};
  return static_cast<UnitSystem>(found - names.begin());
}

std::optional<UnitSystem> units_named_in(const Value& problem) {
  for (const Value& part : items_of(problem.find("part"))) {
    if (const Value* own = part.find("units"))
      own->refuse("a sheet has one system of units: put units at the top, before the first part");
  }
  const Value* name = problem.find("units");
  if (name == nullptr) return {};
  return static_cast<UnitSystem>(name->one_of(unit_system_names()));
}

std::optional<UnitSystem> units_of_sheet(const Solution& solution) {
  if (const auto named = units_named_in(solution.problem)) return named;
  const auto is_steam = [](const Result& result) { return result.method == "iapws95"; };
  if (!std::ranges::all_of(solution.results, is_steam)) return {};
  return UnitSystem::engineering;
}

sheet::AnswerUnits units_of_answer(const Answer& answer, const Givens& givens, bool is_own) {
  const Dimension& of = answer.values.at(0).dimension();
  const bool is_change = is_named_as_change(answer);
  sheet::AnswerUnits units{.is_level =
                               !is_own && !is_change &&
                               (answer.name.starts_with('T') || answer.name.starts_with('P'))};
  if (const Value* table = answer_units_in(givens.table())) {
    if (const Value* entry = table->find(answer.name)) units.chosen = chosen_unit(*entry, answer);
  }
  // "540 °F" would be misread unless the answer is known for a level or for a change.
  if (units.is_level || is_change || of != dimension<Temperature>)
    units.stated = stated_unit(of, givens, units.is_level);
  return units;
}

void check_answer_units(const Solution& solution) {
  std::vector<std::string> names;
  for (const Result& result : solution.results) {
    for (const Answer& answer : result.answers) {
      if (!answer.values.empty() && !contains(names, answer.name)) names.push_back(answer.name);
    }
  }
  for (const Result& result : solution.results) {
    if (const Value* table = answer_units_in(result.givens->table())) table->allow_only(names);
  }
}

}  // namespace acentric::detail::problems
