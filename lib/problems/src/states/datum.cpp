#include "states/datum.hpp"

#include <fmt/format.h>

#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

StatedDatum datum_of_table(Working& work, const Value& table) {
  table.allow_only({"T", "P", "state", "H", "S", "h", "s"});
  Datum datum;
  const auto text = [&](const char* name, const char* usual) {
    const Value* value = table.find(name);
    return value != nullptr ? value->text : usual;
  };
  const auto energy = [&](const AnyKey& key, const char* specific, auto& value) -> std::string {
    const Value* typed =
        table.find(key.name) != nullptr ? table.find(key.name) : table.find(specific);
    if (typed == nullptr || (typed->type == Value::Type::number && typed->number == 0)) return "0";
    const Term given = read_term(*typed, {}, key.of, key.traits);
    value = std::decay_t<decltype(value)>::from_value(
        (is_per_mass(given) ? given * work.molar_mass(false) : given).value());
    return typed->text;
  };
  datum.T = quantity_under<Temperature>(table, "T").value_or(datum.T);
  datum.P = quantity_under<Pressure>(table, "P");
  if (const Value* state = table.find("state"))
    datum.state = static_cast<Datum::Of>(state->one_of({"ideal-gas", "liquid", "vapor"}));
  const std::string H = energy(key::H, "h", datum.H), S = energy(key::S, "s", datum.S);
  const bool ideal = datum.state == Datum::Of::ideal_gas, saturated = !ideal && !datum.P;
  return {datum, fmt::format("{} for the {}{} at {}{}.",
                             H == S ? "H = S = 0" : fmt::format("H = {} and S = {}", H, S),
                             saturated ? "saturated " : "",
                             ideal                              ? "ideal gas"
                             : datum.state == Datum::Of::liquid ? "liquid"
                                                                : "vapour",
                             text("T", "298.15 K"), saturated ? "" : " and " + text("P", "1 bar"))};
}

}  // namespace

StatedDatum read_datum(Working& work) {
  const Value* value = work.givens.raw(key::datum.name);
  if (value == nullptr || value->type == Value::Type::table)
    return datum_of_table(work, value != nullptr ? *value : Value{});
  if (value->one_of({"ashrae", "iir"}) == 0)
    return {Datum::ashrae(), "H = S = 0 for the saturated liquid at −40 °C."};
  return {Datum::iir(as<MolarMass>(work.molar_mass(false))),
          "h = 200 kJ/kg and s = 1 kJ/(kg K) for the saturated liquid at 0 °C."};
}

}  // namespace acentric::detail::problems
