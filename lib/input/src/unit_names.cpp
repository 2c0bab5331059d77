#include "unit_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::input {
namespace {

struct NamedUnit {
  std::string_view spellings;  // Parted by spaces; the first is the one listed.
  TypedUnit unit;
  std::string_view prefixes{};  // Those in use, a letter each. They join the first spelling.
};

template <class Q>
TypedUnit sized(Q size, Q zero = {}) {
  return {dimension<Q>, size.value(), zero.value()};
}

TypedUnit every(double seconds, TypedUnit unit) {
  unit.dimension.time = -1;
  unit.in_si /= seconds;
  return unit;
}

// The amount of ideal gas that fills `volume` at T and 1 atm.
TypedUnit gas_in(Volume volume, Temperature T, std::string_view state) {
  constexpr double R = 8.31446261815324;
  return {.dimension = {.amount = 1},
          .in_si = units::atmosphere.value() * volume.value() / (R * T.value()),
          .note = fmt::format("ideal gas at {} and 1 atm", state)};
}

const std::vector<NamedUnit>& named_units() {
  namespace u = units;
  constexpr double minute = 60, hour = 3600, day = 86400, inch = 0.0254;
  constexpr double pound_force = u::pound.value() * standard_gravity;
  constexpr Pressure metre_of_water = 1e3 * standard_gravity * u::pascal;
  constexpr Volume gallon = 231.0 / 1728.0 * u::cubic_foot;
  constexpr Dimension time{.time = 1}, force{.pressure = 1, .length = 2};
  constexpr Dimension power{.energy = 1, .time = -1};
  const auto normal = [](Volume volume) { return gas_in(volume, celsius(0), "0 °C"); };
  const auto scf = [](double n) { return gas_in(n * u::cubic_foot, fahrenheit(60), "60 °F"); };
  static const std::vector<NamedUnit> all{
      {"K kelvin kelvins degK", sized(u::kelvin)},
      {"degC C celsius degCelsius oC centigrade degCentigrade", sized(u::kelvin, celsius(0))},
      {"degF F fahrenheit degFahrenheit oF", sized(u::rankine, fahrenheit(0))},
      {"degR R rankine degRankine", sized(u::rankine)},
      {"Pa pascal pascals", sized(u::pascal), "hkMG"},
      {"bar bars", sized(u::bar), "mk"},
      {"atm atmosphere atmospheres", sized(u::atmosphere)},
      {"psi", sized(u::psi)},
      {"ksi", sized(1e3 * u::psi)},
      {"psf", sized(u::psi / 144.0)},
      {"at", {{.pressure = 1}, 1e4 * standard_gravity, 0, "technical atmosphere, 1 kgf/cm²"}},
      {"torr", sized(u::torr), "m"},
      {"mmHg", sized(u::mmHg)},
      {"cmHg", sized(10.0 * u::mmHg)},
      {"inHg inchHg inchesHg", sized(25.4 * u::mmHg)},
      {"mH2O", sized(metre_of_water), "cm"},
      {"inH2O inchH2O inchesH2O", sized(inch * metre_of_water)},
      {"ftH2O feetH2O", sized(12 * inch * metre_of_water)},
      {"m metre metres meter meters", sized(u::metre), "kdcmunp"},
      {"angstrom angstroms A", sized(u::angstrom)},
      {"ft foot feet", sized(u::foot)},
      {"in inch inches", sized(u::foot / 12.0)},
      {"L litre litres liter liters", sized(u::litre), "kdmu"},
      {"cc", sized(u::cubic_centimetre)},
      {"gal gallon gallons", sized(gallon)},
      {"bbl", {{.volume = 1}, 42 * gallon.value(), 0, "barrel of 42 US gallons"}},
      {"mol mole moles mols gmol gmole gmoles", sized(u::mole), "umkM"},
      {"kgmol kgmole kgmoles kmole kmoles", sized(1e3 * u::mole)},
      {"lbmol lbmole lbmoles", sized(u::pound_mole)},
      {"Nm3 NM3", normal(1e3 * u::litre)},
      {"NL Ndm3", normal(u::litre)},
      {"NmL Ncm3", normal(u::cubic_centimetre)},
      {"Sm3 sm3 SM3", gas_in(1e3 * u::litre, celsius(15), "15 °C")},
      {"scf", scf(1)},
      {"MMscf", scf(1e6)},
      {"kg kilogram kilograms", sized(u::kilogram)},
      {"g gram grams", sized(u::gram), "umM"},
      {"t tonne tonnes", sized(1e3 * u::kilogram)},
      {"lb lbm lbs pound pounds", sized(u::pound)},
      {"J joule joules", sized(u::joule), "kMG"},
      {"cal calorie calories", sized(u::calorie), "kMG"},
      {"Btu Btus", sized(u::btu), "k"},
      {"MMBtu", sized(1e6 * u::btu)},
      {"Wh", sized(hour * u::joule), "kMG"},
      {"erg", sized(1e-7 * u::joule)},
      {"s sec second seconds", {time}},
      {"min minute minutes", {time, minute}},
      {"h hr hrs hour hours", {time, hour}},
      {"day days d", {time, day}},
      {"N newton newtons", {force}, "kM"},
      {"kgf kp", {force, standard_gravity}},
      {"lbf", {force, pound_force}},
      {"dyn dyne dynes", {force, 1e-5}},
      {"W watt watts", {power}, "mkMG"},
      {"hp horsepower", {power, 550 * 12 * inch * pound_force}},
      {"Btuh", every(hour, sized(u::btu))},
      {"TR RT", every(minute, sized(200.0 * u::btu))},
      {"mph", every(hour, sized(5280.0 * u::foot))},
      {"cfm acfm", every(minute, sized(u::cubic_foot))},
      {"cfs", every(1, sized(u::cubic_foot))},
      {"gpm", every(minute, sized(gallon))},
      {"gph", every(hour, sized(gallon))},
      {"lpm", every(minute, sized(u::litre))},
      {"scfm", every(minute, scf(1))},
      {"scfh", every(hour, scf(1))},
      {"scfd", every(day, scf(1))},
      {"MMscfd", every(day, scf(1e6))},
      {"D debye", sized(u::debye)},
      {"% percent", {.in_si = 0.01}},
      {"ppm", {.in_si = 1e-6}},
      {"ppmw", {.in_si = 1e-6, .ratio = Ratio::by_mass}},
      {"ppmv", {.in_si = 1e-6, .ratio = Ratio::by_volume}}};
  return all;
}

struct Prefix {
  char symbol;
  std::string_view name;
  double factor;
};
constexpr Prefix unit_prefixes[] = {
    {'p', "pico", 1e-12}, {'n', "nano", 1e-9}, {'u', "micro", 1e-6}, {'m', "milli", 1e-3},
    {'c', "centi", 0.01}, {'d', "deci", 0.1},  {'h', "hecto", 100},  {'k', "kilo", 1e3},
    {'M', "mega", 1e6},   {'G', "giga", 1e9}};

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (c == ' ') {
      words.emplace_back();
    } else {
      words.back().push_back(c);
    }
  }
  return words;
}

struct Vocabulary {
  struct Entry {
    TypedUnit unit;
    bool listed = false;
    bool case_matters = false;  // Its first letter, in the other case, would be another prefix.
  };
  std::vector<std::string> spellings;
  std::map<std::string, Entry, std::less<>> entries;
  std::multimap<std::string, std::string> by_lowercase;

  Vocabulary() {
    for (const auto& [text, unit, prefixes] : named_units()) {
      const std::vector<std::string> words = words_of(text);
      for (const std::string& word : words) {
        add(word, {unit, word == words[0], word[0] == 'N' && unit.dimension.amount == 1});
      }
      for (const auto& [symbol, name, factor] : unit_prefixes) {
        if (prefixes.find(symbol) == std::string_view::npos) continue;
        TypedUnit multiple = unit;
        multiple.in_si *= factor;
        add(symbol + words[0], {multiple, true, std::string_view("mMnp").find(symbol) < 4});
        for (std::size_t i = 1; i < words.size(); ++i) {
          if (words[i][0] != 'g' || words[0] == "g") add(std::string(name) + words[i], {multiple});
        }
      }
    }
  }

  void add(const std::string& spelling, Entry entry) {
    spellings.push_back(spelling);
    entries.emplace(spelling, std::move(entry));
    by_lowercase.emplace(lowercase(spelling), spelling);
  }
};

const Vocabulary& vocabulary() {
  static const Vocabulary all;
  return all;
}

void refuse_if_ambiguous(std::string_view word) {
  constexpr std::pair<std::string_view, std::string_view> doubts[] = {
      {"ton tons", "write t for 1000 kg, lb, or \"ton of refrigeration\""},
      {"mbtu", "write kBtu for a thousand Btu or MMBtu for a million"},
      {"mscf mscfd", "write scf, or MMscf for a million"},
      {"scm scmh sccm slm slpm ntp",
       "its reference state varies; write Nm3 or NL (0 °C), Sm3 (15 °C) or scf (60 °F), all at "
       "1 atm"}};
  for (const auto& [words, advice] : doubts) {
    for (const std::string& doubtful : words_of(words)) {
      if (doubtful != lowercase(word)) continue;
      throw InputError(fmt::format("the unit {} is ambiguous: {}", in_quotes(word), advice));
    }
  }
}

std::optional<TypedUnit> unit_in_any_case(std::string_view word) {
  if (auto unit = unit_spelled(word)) return unit;
  const auto [first, last] = vocabulary().by_lowercase.equal_range(lowercase(word));
  // One case throughout says nothing of the prefix: "MG" and "mw" could each be either.
  const bool mixed_case =
      word != lowercase(word) &&
      std::any_of(word.begin(), word.end(), [](char c) { return c >= 'a' && c <= 'z'; });
  // A gigamole is no gram-mole, and a gram-calorie no gigacalorie.
  if ((mixed_case && word.starts_with("Gmol")) || word == "gcal") return {};
  if (first == last || (std::next(first) != last && !mixed_case)) return {};
  for (auto match = first; match != last; ++match) {
    const auto& entry = vocabulary().entries.at(match->second);
    if (!entry.case_matters || word[0] == match->second[0]) return entry.unit;
  }
  return {};
}

struct NamedDimension {
  std::string_view name;
  Dimension of;
  std::string_view usual{};
};

constexpr NamedDimension named_dimensions[] = {
    {"a pure number", {}},
    {"a temperature", dimension<Temperature>, "K, degC, degF or degR"},
    {"a pressure", dimension<Pressure>, "bar, kPa, MPa, atm or psia"},
    {"a length", dimension<Length>, "m, nm, angstrom or ft"},
    {"an area", {.length = 2}, "m2 or ft2"},
    {"a volume", dimension<Volume>, "m3, L, cm3 or ft3"},
    {"an amount", dimension<Amount>, "mol, kmol or lbmol"},
    {"a mass", dimension<Mass>, "kg, g or lb"},
    {"an energy", dimension<Energy>, "J, kJ or Btu"},
    {"a time", {.time = 1}, "s, min or h"},
    {"a force", {.pressure = 1, .length = 2}, "N, kN or lbf"},
    {"a power", {.energy = 1, .time = -1}, "W, kW, hp or Btu/h"},
    {"a speed", {.length = 1, .time = -1}, "m/s or ft/s"},
    {"an acceleration", {.length = 1, .time = -2}, "m/s2 or ft/s2"},
    {"a molar flow", {.amount = 1, .time = -1}, "mol/s, kmol/h or lbmol/h"},
    {"a mass flow", {.mass = 1, .time = -1}, "kg/s, kg/h or lb/h"},
    {"a volume flow", {.volume = 1, .time = -1}, "m3/s, L/min or cfm"},
    {"a dipole moment", dimension<DipoleMoment>},
    {"a molar mass", dimension<MolarMass>},
    {"a molar volume", dimension<MolarVolume>},
    {"a specific volume", dimension<SpecificVolume>, "m3/kg or ft3/lb"},
    {"a density", dimension<Density>, "kg/m3, g/cm3 or lb/ft3"},
    {"a molar density", {.volume = -1, .amount = 1}, "mol/m3 or mol/L"},
    {"a molar energy", dimension<MolarEnergy>},
    {"a specific energy", dimension<SpecificEnergy>},
    {"a molar entropy or heat capacity", dimension<MolarEntropy>},
    {"a specific entropy or heat capacity", {.energy = 1, .temperature = -1, .mass = -1}}};

// Metres, not the angstroms that a sheet has for molecules.
std::string everyday_unit(const Dimension& of) {
  const Dimension usual = sheet::usual_form(of);
  const bool has_odd_length = usual.volume != std::round(usual.volume);
  return sheet::unit_of(usual, has_odd_length ? UnitSystem::si : UnitSystem::textbook).text;
}

}  // namespace

std::optional<TypedUnit> unit_spelled(std::string_view word) {
  const auto found = vocabulary().entries.find(word);
  if (found == vocabulary().entries.end()) return std::nullopt;
  return found->second.unit;
}

std::optional<TypedUnit> unit_named(std::string_view word) {
  if (auto unit = unit_in_any_case(word)) return unit;
  refuse_if_ambiguous(word);
  const std::string last = lowercase(word.substr(word.size() - 1));
  if (last != "g" && last != "a") return {};
  const auto pressure = unit_in_any_case(word.substr(0, word.size() - 1));
  if (!pressure || pressure->dimension != dimension<Pressure>) return {};
  return pressure->measured_from(last == "g" ? PressureZero::gauge : PressureZero::absolute);
}

const std::vector<std::string>& unit_spellings() { return vocabulary().spellings; }

std::string usual_units_of(const sheet::Dimension& dimension) {
  for (const auto& [name, of, usual] : named_dimensions) {
    if (commensurable(of, dimension) && !usual.empty()) return std::string(usual);
  }
  return everyday_unit(dimension);
}

std::string describe(const sheet::Dimension& dimension) {
  for (const auto& [name, of, usual] : named_dimensions) {
    if (commensurable(of, dimension)) return std::string(name);
  }
  return "a quantity in " + everyday_unit(dimension);
}

std::vector<std::string> list_units() {
  std::vector<std::string> lines;
  for (const auto& [name, of, usual] : named_dimensions) {
    std::string line = fmt::format("{:<14}", name.substr(name.find(' ') + 1));
    const std::size_t margin = line.size();
    for (const std::string& spelling : unit_spellings()) {
      const auto& entry = vocabulary().entries.at(spelling);
      if (!entry.listed || !commensurable(entry.unit.dimension, of)) continue;
      if (line.size() + spelling.size() >= 80)
        lines.push_back(std::exchange(line, std::string(margin, ' ')));
      line += ' ' + spelling;
    }
    if (line.size() > margin) lines.push_back(line);
  }
  lines.emplace_back("pressure from  bara psia barg kPag psig, \"kg/cm2 gauge\", \"inHg vacuum\"");
  lines.emplace_back(
      "compounds      m3 ft^3 cm³/mol J/(mol K) kJ/kg.K kN/m2 kg/h K^(1/2), and so on");
  return lines;
}

}  // namespace acentric::detail::input
