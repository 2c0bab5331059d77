// Dimensions and units at run time, as a sheet needs them.
#pragma once

#include <initializer_list>
#include <string>

#include "acentric/render_options.hpp"

namespace acentric::detail::sheet {

// Powers of the things that a unit system has a unit for. The basis is redundant on purpose:
// {.energy = 1} prints as J and {.pressure = 1, .volume = 1} as bar cm³.
struct Dimension {
  double pressure = 0, volume = 0, energy = 0, temperature = 0, amount = 0, mass = 0, length = 0,
         dipole = 0, time = 0;

  bool operator==(const Dimension&) const = default;
};

Dimension operator*(const Dimension& a, const Dimension& b);
Dimension operator/(const Dimension& a, const Dimension& b);
Dimension raised(const Dimension& base, double exponent);

// Physically equal: energy is pressure times volume, and mass times a speed squared.
bool commensurable(const Dimension& a, const Dimension& b);

// The same dimension with neither pressure, volume nor energy in it.
constexpr Dimension in_base_units(Dimension d) {
  d.mass += d.pressure + d.energy;
  d.length += 3 * d.volume + 2 * d.energy - d.pressure;
  d.time -= 2 * (d.pressure + d.energy);
  d.pressure = d.volume = d.energy = 0;
  return d;
}

// The same dimension as an engineer writes it. Pressures and volumes take up all the time in it if
// they can, as in J/kg; a speed or a flow has the form with the fewest powers.
constexpr Dimension usual_form(const Dimension& dimension) {
  const Dimension base = in_base_units(dimension);
  const auto whole = [](double x) {
    return x > -1e9 && x < 1e9 && x == static_cast<double>(static_cast<long long>(x));
  };
  const auto with_pressures = [&](double count, bool in_volumes) {
    Dimension d = base;
    d.pressure = count;
    d.mass -= count;
    d.time += 2 * count;
    d.length += count;
    if (in_volumes || whole(d.length / 3)) {
      d.volume = d.length / 3;
      d.length = 0;
    }
    if (count == 1 && (d.volume == 1 || (d.length != 0 && d.time == -1))) {
      d.energy = 1;
      d.length += 3 * (d.volume - 1);
      d.pressure = d.volume = 0;
    }
    return d;
  };
  const auto powers = [](const Dimension& d) {
    double sum = 0;
    for (const double x : {d.pressure, d.volume, d.energy, d.mass, d.length, d.time}) {
      sum += x < 0 ? -x : x;
    }
    return sum;
  };
  const double pressures = 0 - base.time / 2;
  const bool takes_up_time = whole(pressures) && whole((base.length + pressures) / 3);
  if (base.time == 0 || takes_up_time || !whole(base.mass)) return with_pressures(pressures, true);
  Dimension best = with_pressures(0, false);
  for (const double count : {1.0, -1.0}) {
    const Dimension other = with_pressures(count, false);
    if (powers(other) < powers(best)) best = other;
  }
  return best;
}

struct Unit {
  std::string text;  // ASCII, as JSON has it: "cm3/mol", "J/(mol K)", "degR". Renderers typeset it.
  double in_si = 1;
};

// Except in SI, a molecule's lengths are in angstrom and its dipole in debye. Textbook speeds and
// flows are in m, m³, kg and kW.
Unit unit_of(const Dimension& dimension, UnitSystem system);

}  // namespace acentric::detail::sheet
