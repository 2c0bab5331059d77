#include "working/fluid_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/polar_class_names.hpp"
#include "acentric/detail/problems/change.hpp"
#include "acentric/detail/require.hpp"

namespace acentric::detail::problems {
namespace {

template <auto member>
ConstantEntry constant_entry(std::string_view name, std::string_view symbol,
                             std::string_view meaning, unsigned traits = 0) {
  using Q = typename std::remove_reference_t<decltype(Fluid{}.*member)>::value_type;
  const auto get = [](const Fluid& fluid) -> std::optional<double> {
    if constexpr (std::is_same_v<Q, double>) {
      return fluid.*member;
    } else {
      return fluid.*member ? std::optional((fluid.*member)->value()) : std::nullopt;
    }
  };
  const auto set = [](Fluid& fluid, double si) {
    if constexpr (std::is_same_v<Q, double>) {
      fluid.*member = si;
    } else {
      fluid.*member = Q::from_value(si);
    }
  };
  return {Key<Q>{name, symbol, meaning, traits}, get, set};
}

// In the order of Constant.
const std::vector<ConstantEntry>& constant_entries() {
  static const std::vector<ConstantEntry> entries{
      constant_entry<&Fluid::Tc>("Tc", "T_c", "critical temperature"),
      constant_entry<&Fluid::Pc>("Pc", "P_c", "critical pressure"),
      constant_entry<&Fluid::omega>("omega", "omega", "acentric factor", trait::any_sign),
      constant_entry<&Fluid::Vc>("Vc", "V_c", "critical volume"),
      constant_entry<&Fluid::Zc>("Zc", "Z_c", "critical compressibility factor"),
      constant_entry<&Fluid::M>("M", "M", "molar mass"),
      constant_entry<&Fluid::Tn>("Tn", "T_n", "normal boiling point"),
      constant_entry<&Fluid::Tt>("Tt", "T_t", "triple point"),
      constant_entry<&Fluid::dipole>("dipole", "mu", "dipole moment", trait::any_sign),
      constant_entry<&Fluid::radius_of_gyration>("radius_of_gyration", "R_g",
                                                 "mean radius of gyration", trait::any_sign),
      constant_entry<&Fluid::association>("association", "eta", "association parameter",
                                          trait::any_sign)};
  return entries;
}

std::vector<std::string> fluid_keys() {
  std::vector<std::string> names{"name", "source", "polar_class", "Cp", "antoine", "bwr"};
  for (const ConstantEntry& entry : constant_entries()) names.emplace_back(entry.key.name);
  return names;
}

}  // namespace

const ConstantEntry& entry_of(Constant which) {
  return constant_entries().at(static_cast<std::size_t>(which));
}

bool is_fluid_constant(std::string_view key) {
  return key != "name" && key != source_key.name && contains(fluid_keys(), key);
}

Fluid read_fluid(const Value& value) {
  if (value.type != Value::Type::table)
    return value.locate([&] { return acentric::fluid(value.as_text()); });
  value.allow_only(fluid_keys());
  Fluid fluid{.name = "the fluid"};
  if (const Value* name = value.find("name")) {
    const Fluid* built_in = find_fluid(name->as_text());
    fluid = built_in != nullptr ? *built_in : Fluid{.name = name->text};
  }
  for (const ConstantEntry& entry : constant_entries()) {
    const Value* given = value.find(entry.key.name);
    if (given == nullptr) continue;
    const double si = read_term(*given, {}, entry.key.of, entry.key.traits).value();
    if (si < 0 && given->key != "omega") given->refuse(given->key + " cannot be negative");
    entry.set(fluid, si);
  }
  if (const Value* given = value.find("polar_class"))
    fluid.polar_class = static_cast<PolarClass>(
        given->one_of({polar_class_names.begin(), polar_class_names.end()}));
  read_fits(value, fluid);
  const Value* source = value.find("source");
  for (const Value& item : value.items) {
    fluid.sources[item.key] = source != nullptr ? source->as_text() : given_source;
  }
  return value.locate([&] { return checked(fluid); });
}

Value fluid_to_value(const Fluid& fluid, std::string_view source) {
  const auto table_of = [](const Fluid& constants) {
    Value table;
    for (const auto& [key, get, set] : constant_entries()) {
      const std::optional<double> si = get(constants);
      if (!si) continue;
      table.set(key.name, key.of == Dimension{} ? Value::of_number(*si)
                                                : Value::of_text(write_quantity(*si, key.of, {})));
    }
    // Older books give Pc in atmospheres, and a figure should read as its source has it.
    if (const Value* in_bar = table.find("Pc")) {
      const Value in_atm = to_value(*constants.Pc, "atm");
      if (in_atm.text.size() < in_bar->text.size()) table.set("Pc", in_atm);
    }
    if (constants.polar_class) {
      const auto index = static_cast<std::size_t>(*constants.polar_class);
      table.set("polar_class", Value::of_text(polar_class_names.at(index)));
    }
    write_fits(constants, table);
    return table;
  };
  Value table;
  if (!fluid.name.empty()) table.set("name", Value::of_text(fluid.name));
  // A copy of a built-in fluid keeps that fluid's sources for whatever it has not changed.
  const Fluid* built_in = fluid.sources.empty() ? nullptr : find_fluid(fluid.name);
  const Value usual = built_in != nullptr ? table_of(*built_in) : Value{};
  for (const Value& item : table_of(fluid).items) {
    const Value* same = usual.find(item.key);
    if (same == nullptr || !same_content(*same, item)) table.set(item.key, item);
  }
  if (!source.empty()) table.set("source", Value::of_text(source));
  return table;
}

}  // namespace acentric::detail::problems
