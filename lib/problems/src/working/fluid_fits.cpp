// The constants of a fluid that come as a set: `Cp`, `antoine` and `bwr`.
#include <fmt/format.h>

#include <cmath>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"
#include "working/fluid_table.hpp"

namespace acentric::detail::problems {
namespace {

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
    for (const auto& [name, end] :
         {std::pair{"T_min", &fit.T_min}, std::pair{"T_max", &fit.T_max}}) {
      if (const Value* T = table.find(name))
        *end = as<Temperature>(read_term(*T, {}, dimension<Temperature>));
    }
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

}  // namespace

void read_fits(const Value& table, Fluid& fluid) {
  if (const Value* Cp = table.find("Cp"))
    fluid.Cp = read_coefficients<HeatCapacity>(*Cp, 1, {"T_min", "T_max"});
  if (const Value* antoine = table.find("antoine")) fluid.antoine = read_antoine(*antoine);
  if (const Value* bwr = table.find("bwr")) fluid.bwr = read_bwr(*bwr);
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

}  // namespace acentric::detail::problems
