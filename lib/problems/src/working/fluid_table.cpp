#include "working/fluid_table.hpp"

#include <fmt/format.h>

#include <cmath>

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

// The constants that come as a set: `Cp`, `antoine` and `bwr`.

template <class Fit>
using Coefficients = std::vector<std::pair<std::string, double Fit::*>>;

Coefficients<HeatCapacity> coefficients_of(const HeatCapacity& /*fit*/) {
  using F = HeatCapacity;
  return {{"A", &F::A}, {"B", &F::B}, {"C", &F::C}, {"D", &F::D}};
}

Coefficients<AntoineConstants> coefficients_of(const AntoineConstants& /*fit*/) {
  using F = AntoineConstants;
  return {{"A", &F::A}, {"B", &F::B}, {"C", &F::C}};
}

Coefficients<BwrConstants> coefficients_of(const BwrConstants& /*fit*/) {
  using F = BwrConstants;
  return {{"A0", &F::A0}, {"B0", &F::B0}, {"C0", &F::C0},       {"a", &F::a},
          {"b", &F::b},   {"c", &F::c},   {"alpha", &F::alpha}, {"gamma", &F::gamma}};
}

// The first `required` coefficients must be there; the rest are 0 when absent.
template <class Fit>
Fit read_coefficients(const Value& table, std::size_t required,
                      std::vector<std::string> other_keys) {
  Fit fit;
  const Coefficients<Fit> coefficients = coefficients_of(fit);
  for (const auto& coefficient : coefficients) other_keys.push_back(coefficient.first);
  table.allow_only(other_keys);
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    const auto& [name, member] = coefficients[i];
    if (i < required || table.find(name) != nullptr) fit.*member = table.at(name).as_number();
  }
  if constexpr (requires { fit.T_min; }) {
    fit.T_min = quantity_under<Temperature>(table, "T_min");
    fit.T_max = quantity_under<Temperature>(table, "T_max");
  }
  return fit;
}

template <class Fit>
Value write_coefficients(const Fit& fit) {
  Value table;
  for (const auto& [name, member] : coefficients_of(fit))
    table.set(name, Value::of_number(fit.*member));
  if constexpr (requires { fit.T_min; }) {
    if (fit.T_min) table.set("T_min", to_value(*fit.T_min, {}));
    if (fit.T_max) table.set("T_max", to_value(*fit.T_max, {}));
  }
  return table;
}

// A unit by its name, "mmHg", or by its size, "100 Pa".
TypedUnit read_unit(const Value& value, const Dimension& of) {
  const std::string& text = value.as_text();
  if (!text.empty() && text[0] >= '0' && text[0] <= '9') {
    return {of, read_term(value, {}, of, trait::difference).value()};
  }
  TypedUnit unit;
  try {
    unit = parse_unit(text);
  } catch (const InputError& error) {
    value.refuse(value.key + ": " + error.what());
  }
  if (!commensurable(unit.dimension, of) ||
      (unit.zero_in_si != 0 && of != dimension<Temperature>)) {
    value.refuse(fmt::format("{} = {} is not an absolute unit of {}", value.key, in_quotes(text),
                             describe(of)));
  }
  return unit;
}

template <class Q>
Value write_unit(Q size, std::initializer_list<std::string_view> names, Q zero = {}) {
  for (const std::string_view name : names) {
    const TypedUnit unit = parse_unit(name);
    if (std::abs(unit.in_si / size.value() - 1) < 1e-14 &&
        std::abs(unit.zero_in_si - zero.value()) < 1e-9) {
      return Value::of_text(name);
    }
  }
  if (zero.value() != 0) throw InputError("Antoine's temperature scale must be K, °C, °F or °R");
  return to_value(size, {});
}

Value write_pressure_unit(Pressure size) {
  return write_unit(size, {"Pa", "kPa", "MPa", "bar", "atm", "mmHg", "torr", "psia"});
}

Pressure read_pressure_unit(const Value& table) {
  return Pressure::from_value(read_unit(table.at("P_unit"), dimension<Pressure>).in_si);
}

// Tables differ in all three conventions, so none has a default.
AntoineConstants read_antoine(const Value& table) {
  auto fit =
      read_coefficients<AntoineConstants>(table, 3, {"log", "P_unit", "T_unit", "T_min", "T_max"});
  const Value& log = table.at("log");
  if (log.text != "ln" && log.text != "log10") log.refuse(R"(log must be "ln" or "log10")");
  fit.log = log.text == "ln" ? AntoineConstants::Log::natural : AntoineConstants::Log::decimal;
  fit.P_unit = read_pressure_unit(table);
  const TypedUnit scale = read_unit(table.at("T_unit"), dimension<Temperature>);
  fit.T_unit = Temperature::from_value(scale.in_si);
  fit.T_zero = Temperature::from_value(scale.zero_in_si);
  return fit;
}

BwrConstants read_bwr(const Value& table) {
  auto fit = read_coefficients<BwrConstants>(table, 8, {"P_unit", "V_unit"});
  fit.P_unit = read_pressure_unit(table);
  fit.V_unit = MolarVolume::from_value(read_unit(table.at("V_unit"), dimension<MolarVolume>).in_si);
  return fit;
}

void write_fits(const Fluid& fluid, Value& table) {
  if (fluid.Cp) table.set("Cp", write_coefficients(*fluid.Cp));
  if (const auto& fit = fluid.antoine) {
    Value& antoine = table.set("antoine", write_coefficients(*fit));
    antoine.set("log", Value::of_text(fit->log == AntoineConstants::Log::natural ? "ln" : "log10"));
    antoine.set("P_unit", write_pressure_unit(fit->P_unit));
    antoine.set("T_unit", write_unit(fit->T_unit, {"K", "degC", "degF", "degR"}, fit->T_zero));
  }
  if (const auto& fit = fluid.bwr) {
    Value& bwr = table.set("bwr", write_coefficients(*fit));
    bwr.set("P_unit", write_pressure_unit(fit->P_unit));
    bwr.set("V_unit", write_unit(fit->V_unit, {"L/mol", "m3/mol", "cm3/mol", "ft3/lbmol"}));
  }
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
  if (const Value* Cp = value.find("Cp"))
    fluid.Cp = read_coefficients<HeatCapacity>(*Cp, 1, {"T_min", "T_max"});
  if (const Value* antoine = value.find("antoine")) fluid.antoine = read_antoine(*antoine);
  if (const Value* bwr = value.find("bwr")) fluid.bwr = read_bwr(*bwr);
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
