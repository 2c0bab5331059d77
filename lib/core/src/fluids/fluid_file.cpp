#include "fluids/fluid_file.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>
#include <utility>

namespace acentric::detail {
namespace {

[[noreturn]] void refuse_fluid_line(std::string_view text) {
  throw std::logic_error("fluids.txt: cannot read \"" + std::string(text) + '"');
}

// Removes and returns what stands before the first separator.
std::string_view take_until(std::string_view& text, std::string_view separator) {
  const std::string_view head = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), head.size() + separator.size()));
  return head;
}

double take_number(std::string_view& text) {
  const std::string_view word = take_until(text, " ");
  const char* const last = word.data() + word.size();
  double number = 0;
  const auto [end, error] = std::from_chars(word.data(), last, number);
  if (error != std::errc{} || end != last) refuse_fluid_line(word);
  return number;
}

PolarClass polar_class_named(std::string_view word) {
  constexpr std::array<std::pair<std::string_view, PolarClass>, 8> classes{
      {{"nonpolar", PolarClass::nonpolar},
       {"ketone", PolarClass::ketone},
       {"acid", PolarClass::acid},
       {"halide", PolarClass::halide},
       {"alkanol", PolarClass::alkanol},
       {"methanol", PolarClass::methanol},
       {"water", PolarClass::water},
       {"other", PolarClass::other}}};
  for (const auto& [name, polar_class] : classes) {
    if (name == word) return polar_class;
  }
  refuse_fluid_line(word);
}

void set_fluid_constant(Fluid& fluid, std::string_view key, std::string_view numbers) {
  using namespace units;
  const auto next = [&] { return take_number(numbers); };
  if (key == "M") {
    fluid.M = next() * gram / mole;
  } else if (key == "Tc") {
    fluid.Tc = next() * kelvin;
  } else if (key == "Pc") {
    fluid.Pc = next() * bar;
  } else if (key == "Vc") {
    fluid.Vc = next() * cubic_centimetre / mole;
  } else if (key == "Zc") {
    fluid.Zc = next();
  } else if (key == "omega") {
    fluid.omega = next();
  } else if (key == "Tn") {
    fluid.Tn = next() * kelvin;
  } else if (key == "Tt") {
    fluid.Tt = next() * kelvin;
  } else if (key == "dipole") {
    fluid.dipole = next() * debye;
  } else if (key == "radius_of_gyration") {
    fluid.radius_of_gyration = next() * angstrom;
  } else if (key == "association") {
    fluid.association = next();
  } else if (key == "Cp") {
    fluid.Cp = HeatCapacity{next(), next(), next(), next(), next() * kelvin, next() * kelvin};
  } else if (key == "antoine") {
    fluid.antoine = AntoineConstants{
        .A = next(), .B = next(), .C = next(), .T_min = celsius(next()), .T_max = celsius(next())};
  } else if (key == "bwr") {
    fluid.bwr = BwrConstants{next(), next(), next(), next(), next(), next(), next(), next()};
  }
  if (!numbers.empty()) refuse_fluid_line(key);
}

}  // namespace

FluidFile read_fluid_file(std::string_view text) {
  FluidFile file;
  file.fluids.reserve(static_cast<std::size_t>(std::ranges::count(text, '[')));
  std::string_view source;
  while (!text.empty()) {
    std::string_view line = take_until(text, "\n");
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (line.empty() || line.front() == '#') continue;
    if (line.front() == '[') {
      const std::string_view name = line.substr(1, line.size() - 2);
      file.aliases.push_back({name, file.fluids.size()});
      file.fluids.push_back({.name = std::string(name)});
      continue;
    }
    if (file.fluids.empty()) refuse_fluid_line(line);
    Fluid& fluid = file.fluids.back();
    const std::string_view key = take_until(line, " = ");
    if (key == "source") {
      source = line;
    } else if (key == "aliases") {
      while (!line.empty())
        file.aliases.push_back({take_until(line, "; "), file.fluids.size() - 1});
    } else if (key == "formula") {
      fluid.formula = line;
    } else if (key == "cas") {
      fluid.cas = line;
    } else if (key == "note") {
      fluid.note = line;
    } else if (key == "class") {
      fluid.polar_class = polar_class_named(line);
      fluid.sources.emplace("polar_class", "assigned by this project");
    } else {
      set_fluid_constant(fluid, key, line);
      fluid.sources.emplace(key, source);
    }
  }
  return file;
}

}  // namespace acentric::detail
