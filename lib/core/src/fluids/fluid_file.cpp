#include "fluids/fluid_file.hpp"

#include <algorithm>
#include <charconv>
#include <stdexcept>
#include <utility>

#include "acentric/detail/polar_class_names.hpp"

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

std::string_view take_line(std::string_view& text) {
  std::string_view line = take_until(text, "\n");
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

// Up to the next line that opens with a bracket, which is far quicker to find than every line.
std::string_view take_entry(std::string_view& text) {
  std::size_t end = text.find('[', 1);
  while (end != std::string_view::npos && text[end - 1] != '\n') end = text.find('[', end + 1);
  const std::string_view entry = text.substr(0, end);
  text.remove_prefix(entry.size());
  return entry;
}

// The rest of the line that begins so; empty if there is none.
std::string_view line_after(std::string_view text, std::string_view beginning) {
  take_until(text, beginning);
  return take_line(text);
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
  const auto found = std::ranges::find(polar_class_names, word);
  if (found == polar_class_names.end()) refuse_fluid_line(word);
  return static_cast<PolarClass>(found - polar_class_names.begin());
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

std::vector<FluidEntry> index_fluid_file(std::string_view text) {
  while (!text.empty() && text.front() != '[') {
    const std::string_view line = take_line(text);
    if (!line.empty() && line.front() != '#') refuse_fluid_line(line);
  }
  std::vector<FluidEntry> entries;
  while (!text.empty()) {
    std::string_view lines = take_entry(text).substr(1);
    FluidEntry entry{.names = {take_until(lines, "]")},
                     .formula = line_after(lines, "\nformula = "),
                     .cas = line_after(lines, "\ncas = "),
                     .lines = lines};
    std::string_view aliases = line_after(lines, "\naliases = ");
    while (!aliases.empty()) entry.names.push_back(take_until(aliases, "; "));
    entries.push_back(std::move(entry));
  }
  return entries;
}

Fluid read_fluid(const FluidEntry& entry) {
  Fluid fluid{.name = std::string(entry.names.front()),
              .formula = std::string(entry.formula),
              .cas = std::string(entry.cas)};
  std::string_view source;
  for (std::string_view text = entry.lines; !text.empty();) {
    std::string_view line = take_line(text);
    if (line.empty() || line.front() == '#') continue;
    const std::string_view key = take_until(line, " = ");
    if (key == "source") {
      source = line;
    } else if (key == "note") {
      fluid.note = line;
    } else if (key == "class") {
      fluid.polar_class = polar_class_named(line);
      fluid.sources.emplace("polar_class", "assigned by this project");
    } else if (key != "aliases" && key != "formula" && key != "cas") {
      set_fluid_constant(fluid, key, line);
      fluid.sources.emplace(key, source);
    }
  }
  return fluid;
}

}  // namespace acentric::detail
