#include "acentric/detail/sheet/unit.hpp"

#include <algorithm>
#include <cmath>

#include "expression/measure.hpp"
#include "expression/number.hpp"

namespace acentric::detail::sheet {
namespace {

struct BaseUnit {
  std::string_view name;
  double in_si = 1;
  double exponent = 1;
};

struct Base {
  double Dimension::*power;
  BaseUnit si, engineering, textbook, us;
  BaseUnit specific = textbook;  // kJ/kg equals J/g, so it needs no factor among textbook units.
  BaseUnit flowing = specific;
};

constexpr double pound = 0.45359237;
constexpr double inch = 0.0254;
constexpr double foot = 12 * inch;
constexpr BaseUnit foot_unit{"ft", foot};
constexpr BaseUnit debye_unit{"debye", 1e-21 / 299792458};
constexpr BaseUnit angstrom_unit{"angstrom", 1e-10};

// In the order in which a unit's text has them.
constexpr Base bases[] = {
    {&Dimension::pressure,
     {"Pa"},
     {"kPa", 1e3},
     {"bar", 1e5},
     {"psia", pound * 9.80665 / (inch * inch)}},
    {&Dimension::energy, {"J"}, {"kJ", 1e3}, {"J"}, {"Btu", 1055.05585262}, {"kJ", 1e3}},
    {&Dimension::dipole, {"C m"}, debye_unit, debye_unit, debye_unit},
    {&Dimension::volume,
     {"m", 1, 3},
     {"m", 1, 3},
     {"cm", 1e-6, 3},
     {"ft", foot* foot* foot, 3},
     {"cm", 1e-6, 3},
     {"m", 1, 3}},
    {&Dimension::length, {"m"}, angstrom_unit, angstrom_unit, angstrom_unit},
    {&Dimension::mass, {"kg"}, {"kg"}, {"g", 1e-3}, {"lb", pound}, {"kg"}},
    {&Dimension::amount, {"mol"}, {"kmol", 1e3}, {"mol"}, {"lbmol", 1000 * pound}},
    {&Dimension::temperature, {"K"}, {"K"}, {"K"}, {"degR", 5.0 / 9}},
    {&Dimension::time, {"s"}, {"s"}, {"s"}, {"s"}}};

bool is_molecular(const Dimension& d) {
  return d.dipole != 0 || (d.time == 0 && d.pressure == 0 && d.energy == 0 && d.mass == 0);
}

const BaseUnit& base_unit(const Base& base, const Dimension& dimension, UnitSystem system) {
  if (system == UnitSystem::si) return base.si;
  if (base.power == &Dimension::length && !is_molecular(dimension)) {
    return system == UnitSystem::us ? foot_unit : base.si;
  }
  if (system == UnitSystem::us) return base.us;
  if (system == UnitSystem::engineering) return base.engineering;
  if (dimension.time != 0) return base.flowing;
  return dimension.energy != 0 && dimension.energy == -dimension.mass ? base.specific
                                                                      : base.textbook;
}

bool is_whole(double exponent) { return std::abs(exponent - std::round(exponent)) < 1e-9; }
double tidy_exponent(double exponent) {
  return is_whole(exponent) ? std::round(exponent) : exponent;
}

double scale_raised(double scale, double exponent) {
  if (exponent == 1) return scale;
  return exponent == -1 ? 1 / scale : std::pow(scale, exponent);
}

void add_power(Measure& measure, std::string_view name, double exponent) {
  auto& powers = measure.powers;
  const auto same = std::find_if(powers.begin(), powers.end(),
                                 [&](const auto& power) { return power.name == name; });
  if (same == powers.end()) {
    powers.push_back({std::string(name), tidy_exponent(exponent)});
    return;
  }
  same->exponent = tidy_exponent(same->exponent + exponent);
  if (same->exponent == 0) powers.erase(same);
}

// Those powers whose exponents have this sign.
std::string product_text(const Measure& measure, double sign) {
  std::string text;
  for (const auto& power : measure.powers) {
    const double exponent = sign * power.exponent;
    if (exponent < 0) continue;
    if (!text.empty()) text += ' ';
    text += power.name;
    if (!is_whole(exponent)) text += '^';
    if (exponent != 1) text += without_padding(exponent, 4);
  }
  return text;
}

// Removes and returns a unit's name from the front of `text`, and then its exponent.
UnitRun take_power(std::string_view& text) {
  const auto take = [&text](std::size_t count) {
    const std::string_view front = text.substr(0, count);
    text.remove_prefix(front.size());
    return std::string(front);
  };
  UnitRun power{take(text.find_first_of(" /()^-0123456789")), {}};
  if (power.text.empty()) return {take(1), {}};
  if (text.starts_with('^')) take(1);
  power.exponent = take(text.find_first_not_of("-.0123456789"));
  return power;
}

}  // namespace

Dimension operator*(const Dimension& a, const Dimension& b) {
  Dimension product;
  for (const Base& base : bases) product.*base.power = a.*base.power + b.*base.power;
  return product;
}

Dimension operator/(const Dimension& a, const Dimension& b) {
  Dimension quotient;
  for (const Base& base : bases) quotient.*base.power = a.*base.power - b.*base.power;
  return quotient;
}

Dimension raised(const Dimension& base, double exponent) {
  Dimension result;
  for (const Base& each : bases) result.*each.power = tidy_exponent(base.*each.power * exponent);
  return result;
}

bool commensurable(const Dimension& a, const Dimension& b) {
  const Dimension d = in_base_units(a / b);
  double difference = 0;
  for (const Base& base : bases) difference += std::abs(d.*base.power);
  return difference < 1e-9;
}

Dimension simplified(Dimension d) {
  if (d == Dimension{}) return d;
  // The root of an energy per mass is a speed.
  const bool hides_time = !is_whole(d.mass) && is_whole(in_base_units(d).mass);
  if (d.time != 0 || hides_time) {
    d = usual_form(raised(d, 1));
    if (d.time != 0) return d;
  }
  if (d.length != 0 && is_whole(d.length / 3) && (d.volume != 0 || d.amount != 0)) {
    d.volume += d.length / 3;
    d.length = 0;
  }
  if (d.energy != 0 && (d.pressure != 0 || d.volume != 0)) {
    d.pressure += d.energy;
    d.volume += d.energy;
    d.energy = 0;
  }
  const bool is_length = !is_whole(d.volume) && is_whole(3 * d.volume) && d.amount == 0;
  if (d.length != 0 || is_length) {
    d.length += 3 * d.volume;
    d.volume = 0;
  }
  return raised(d, 1);
}

void Measure::multiply(const Measure& other, double exponent) {
  if (exponent == 0) return;
  for (const Power& power : other.powers) add_power(*this, power.name, power.exponent * exponent);
  if (other.in_si != 1) in_si *= scale_raised(other.in_si, exponent);
}

std::string Measure::text() const {
  std::string above = product_text(*this, 1);
  const std::string below = product_text(*this, -1);
  if (below.empty()) return above;
  if (above.empty()) above = "1";
  return above + (below.find(' ') == std::string::npos ? "/" + below : "/(" + below + ")");
}

Measure measure_of(const Dimension& dimension, UnitSystem system) {
  Measure measure;
  Dimension rest = dimension;
  const auto take_out = [&](const BaseUnit& unit, const Dimension& of) {
    measure = {{{std::string(unit.name)}}, unit.in_si};
    rest = rest / of;
  };
  if (rest.energy == 1 && rest.time == -1 && system != UnitSystem::us) {
    take_out(system == UnitSystem::si ? BaseUnit{"W"} : BaseUnit{"kW", 1e3},
             {.energy = 1, .time = -1});
  } else if (rest.pressure == 1 && rest.length > 0 && !is_molecular(rest)) {
    take_out(system == UnitSystem::us ? BaseUnit{"lbf", pound * 9.80665} : BaseUnit{"N"},
             {.pressure = 1, .length = 2});
  }
  for (const Base& base : bases) {
    const double exponent = rest.*base.power;
    if (exponent == 0) continue;
    const BaseUnit& unit = base_unit(base, dimension, system);
    if (unit.name == "C m") {
      add_power(measure, "C", exponent);
      add_power(measure, "m", exponent);
    } else {
      add_power(measure, unit.name, exponent * unit.exponent);
    }
    measure.in_si *= scale_raised(unit.in_si, exponent);
  }
  return measure;
}

Measure measure_of(const Unit& unit) {
  Measure measure{.in_si = unit.in_si};
  double sign = 1;
  for (std::string_view rest = unit.text; !rest.empty();) {
    const UnitRun power = take_power(rest);
    if (power.text == "/") sign = -1;
    if (power.text.find_first_of(" /()1") != std::string::npos) continue;
    add_power(measure, power.text, sign * (power.exponent.empty() ? 1 : keyed(power.exponent)));
  }
  return measure;
}

Unit unit_of(const Dimension& dimension, UnitSystem system) {
  const Measure measure = measure_of(dimension, system);
  return {measure.text(), measure.in_si};
}

std::vector<UnitRun> unit_runs(std::string_view unit) {
  std::vector<UnitRun> runs;
  while (!unit.empty()) {
    UnitRun power = take_power(unit);
    if (power.text == "angstrom") power.text = "Å";
    if (power.text == "debye") power.text = "D";
    if (power.text.starts_with("deg")) power.text.replace(0, 3, "°");
    if (runs.empty() || !runs.back().exponent.empty()) runs.emplace_back();
    runs.back().text += power.text;
    runs.back().exponent = std::move(power.exponent);
  }
  return runs;
}

}  // namespace acentric::detail::sheet
