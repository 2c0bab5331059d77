// The units that people type, alone or in products, quotients and powers.
#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/require.hpp"

namespace acentric::detail::input {
namespace {

struct NamedUnit {
  std::vector<std::string> spellings;  // The first is the one listed.
  TypedUnit unit;
};

template <class Q>
TypedUnit sized(Q size, Q zero = {}) {
  return {dimension<Q>, size.value(), zero.value()};
}

const std::vector<NamedUnit>& named_units() {
  namespace u = units;
  static const std::vector<NamedUnit> all{
      {{"K", "kelvin", "kelvins", "degK"}, sized(u::kelvin)},
      {{"degC", "C", "celsius", "degCelsius", "oC"}, sized(u::kelvin, celsius(0))},
      {{"degF", "F", "fahrenheit", "degFahrenheit", "oF"}, sized(u::rankine, fahrenheit(0))},
      {{"degR", "R", "rankine", "degRankine"}, sized(u::rankine)},
      {{"Pa", "pascal", "pascals"}, sized(u::pascal)},
      {{"hPa"}, sized(100.0 * u::pascal)},
      {{"kPa", "kPaa"}, sized(u::kilopascal)},
      {{"MPa", "MPaa"}, sized(u::megapascal)},
      {{"GPa"}, sized(1e9 * u::pascal)},
      {{"bar", "bara", "bars"}, sized(u::bar)},
      {{"mbar"}, sized(1e-3 * u::bar)},
      {{"kbar"}, sized(1e3 * u::bar)},
      {{"atm", "atmosphere", "atmospheres"}, sized(u::atmosphere)},
      {{"psia", "psi"}, sized(u::psi)},
      {{"mmHg"}, sized(u::mmHg)},
      {{"inHg"}, sized(25.4 * u::mmHg)},
      {{"torr"}, sized(u::torr)},
      {{"barg"}, sized(u::bar, u::atmosphere)},
      {{"kPag"}, sized(u::kilopascal, u::atmosphere)},
      {{"MPag"}, sized(u::megapascal, u::atmosphere)},
      {{"psig"}, sized(u::psi, u::atmosphere)},
      {{"m"}, sized(u::metre)},
      {{"dm"}, sized(0.1 * u::metre)},
      {{"cm"}, sized(0.01 * u::metre)},
      {{"mm"}, sized(1e-3 * u::metre)},
      {{"nm"}, sized(1e-9 * u::metre)},
      {{"pm"}, sized(1e-12 * u::metre)},
      {{"angstrom", "angstroms", "A"}, sized(u::angstrom)},
      {{"ft"}, sized(u::foot)},
      {{"in"}, sized(u::foot / 12.0)},
      {{"L", "litre", "litres", "liter", "liters"}, sized(u::litre)},
      {{"mL", "cc"}, sized(u::cubic_centimetre)},
      {{"gal"}, sized(231.0 / 1728.0 * u::cubic_foot)},
      {{"mol", "mole", "moles", "gmol"}, sized(u::mole)},
      {{"mmol"}, sized(1e-3 * u::mole)},
      {{"kmol", "kgmol", "kmole"}, sized(1e3 * u::mole)},
      {{"lbmol", "lbmole"}, sized(u::pound_mole)},
      {{"kg"}, sized(u::kilogram)},
      {{"g", "gram", "grams"}, sized(u::gram)},
      {{"lb", "lbm", "lbs"}, sized(u::pound)},
      {{"J"}, sized(u::joule)},
      {{"kJ"}, sized(1e3 * u::joule)},
      {{"MJ"}, sized(1e6 * u::joule)},
      {{"cal"}, sized(u::calorie)},
      {{"kcal"}, sized(1e3 * u::calorie)},
      {{"Btu"}, sized(u::btu)},
      {{"D", "debye"}, sized(u::debye)},
      {{"%"}, {.in_si = 0.01}}};
  return all;
}

struct NamedDimension {
  std::string_view name;
  Dimension of;
};

constexpr NamedDimension named_dimensions[] = {{"a pure number", {}},
                                               {"a temperature", dimension<Temperature>},
                                               {"a pressure", dimension<Pressure>},
                                               {"a length", dimension<Length>},
                                               {"a volume", dimension<Volume>},
                                               {"an amount", dimension<Amount>},
                                               {"a mass", dimension<Mass>},
                                               {"an energy", dimension<Energy>},
                                               {"a dipole moment", dimension<DipoleMoment>},
                                               {"a molar mass", dimension<MolarMass>},
                                               {"a molar volume", dimension<MolarVolume>},
                                               {"a specific volume", dimension<SpecificVolume>},
                                               {"a density", dimension<Density>},
                                               {"a molar energy", dimension<MolarEnergy>},
                                               {"a specific energy", dimension<SpecificEnergy>}};

// Letter case is forgiven, except where it is all that tells milli from mega.
bool same_but_for_case(std::string_view word, const std::string& spelling) {
  const bool prefixed = spelling[0] == 'M' || spelling == "mbar" || spelling == "mL";
  return lowercase(word) == lowercase(spelling) && (!prefixed || word[0] == spelling[0]);
}

TypedUnit unit_named(std::string_view word) {
  for (const bool exactly : {true, false}) {
    for (const auto& [spellings, unit] : named_units()) {
      for (const std::string& spelling : spellings) {
        if (exactly ? word == spelling : same_but_for_case(word, spelling)) return unit;
      }
    }
  }
  std::vector<std::string> known;
  for (const NamedUnit& named : named_units()) known.push_back(named.spellings[0]);
  const std::string nearest = nearest_word(word, known);
  throw InputError(fmt::format("unknown unit {}: {}`acentric list units` names them all",
                               in_quotes(word),
                               nearest.empty() ? "" : "did you mean \"" + nearest + "\"? "));
}

// Joins the names that people write as two words.
std::string joined_names(std::string unit) {
  for (const char* degree : {"degrees ", "degree ", "deg. ", "deg "})
    replace_all(unit, degree, "deg");
  replace_all(unit, "**", "^");
  replace_all(unit, " Hg", "Hg");
  for (const char* gauge : {" (g)", "(g)", " gauge"}) {
    if (unit.ends_with(gauge) && unit.find('/') == std::string::npos) replace_all(unit, gauge, "g");
  }
  for (const char* absolute : {" (a)", "(a)", " (abs)", "(abs)", " absolute", " abs"}) {
    if (unit.ends_with(absolute)) replace_all(unit, absolute, "");
  }
  // "lb mol" is an amount, but "lb mol-1" is a molar mass.
  if (unit.find("mol-1") == std::string::npos && unit.find("mol^-1") == std::string::npos) {
    for (const char* spelling : {"lb mol", "lb-mol"}) replace_all(unit, spelling, "lbmol");
    for (const char* spelling : {"g mol", "g-mol"}) replace_all(unit, spelling, "gmol");
  }
  return unit;
}

class UnitScanner {
 public:
  UnitScanner(std::string_view ascii, std::string_view as_typed)
      : rest_(ascii), as_typed_(as_typed) {}

  TypedUnit whole() {
    TypedUnit unit = product();
    if (!rest_.empty() || !is_positive(unit.in_si)) refuse();
    return unit;
  }

 private:
  std::string_view rest_, as_typed_;

  [[noreturn]] void refuse() const {
    throw InputError(in_quotes(as_typed_) +
                     " is not a unit: write one such as kPa, cm3/mol or J/(mol K)");
  }

  char peek(std::size_t i = 0) const { return i < rest_.size() ? rest_[i] : '\0'; }
  bool digit_at(std::size_t i) const { return is_digit(peek(i)); }

  bool take(char c) {
    const bool there = !rest_.empty() && rest_[0] == c;
    if (there) rest_.remove_prefix(1);
    return there;
  }

  // All that follows a solidus divides, as engineers mean by "J/mol K".
  TypedUnit product() {
    TypedUnit unit;
    double sign = 1;
    int factors = 0;
    bool awaited = true;
    while (!rest_.empty() && peek() != ')') {
      if (take(' ') || (factors > 0 && (take('*') || take('.') || take('-')))) continue;
      if (take('/')) {
        sign = -1;
        awaited = true;
        continue;
      }
      const TypedUnit base = factor();
      const double exponent = sign * power();
      unit.dimension = unit.dimension * raised(base.dimension, exponent);
      unit.in_si *= std::pow(base.in_si, exponent);
      // Only a lone °C or barg is a reading on a scale; in a compound it is a step of that size.
      unit.zero_in_si = ++factors == 1 && exponent == 1 ? base.zero_in_si : 0;
      awaited = false;
    }
    if (awaited) refuse();
    return unit;
  }

  TypedUnit factor() {
    if (take('(')) {
      const TypedUnit inner = product();
      if (!take(')')) refuse();
      return inner;
    }
    if (peek() == '1' && trimmed(rest_.substr(1)).starts_with('/')) {
      take('1');
      return {};
    }
    std::size_t length = 0;
    while (is_letter(peek(length)) || peek(length) == '%') ++length;
    if (length == 0) refuse();
    const std::string_view word = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return unit_named(word);
  }

  double power() {
    const bool marked = take('^');
    const bool bracketed = marked && take('(');
    if (!digit_at(0) && !(peek() == '-' && digit_at(1))) {
      if (marked) refuse();
      return 1;
    }
    std::size_t length = 1;
    while (digit_at(length) || (marked && peek(length) == '.' && digit_at(length + 1))) ++length;
    double exponent = 0;
    std::from_chars(rest_.data(), rest_.data() + length, exponent);
    rest_.remove_prefix(length);
    if (std::abs(exponent) > 12 || (bracketed && !take(')'))) refuse();
    return exponent;
  }
};

}  // namespace

TypedUnit parse_unit(std::string_view text) {
  const std::string ascii = joined_names(without_typography(text));
  // The SI unit of a dipole moment, in which C is not Celsius.
  if (ascii == "C m" || ascii == "C*m") return sized(DipoleMoment::from_value(1));
  return UnitScanner(ascii, text).whole();
}

std::string describe(const sheet::Dimension& dimension) {
  for (const auto& [name, of] : named_dimensions) {
    if (commensurable(of, dimension)) return std::string(name);
  }
  return "a quantity in " + sheet::unit_of(dimension, UnitSystem::textbook).text;
}

std::vector<std::string> list_units() {
  std::vector<std::string> lines;
  for (const auto& [name, of] : named_dimensions) {
    std::vector<std::string> symbols;
    for (const auto& [spellings, unit] : named_units()) {
      if (unit.dimension == of) symbols.push_back(spellings[0]);
    }
    if (symbols.empty()) continue;
    lines.push_back(
        fmt::format("{:<15}{}", name.substr(name.find(' ') + 1), fmt::join(symbols, " ")));
  }
  lines.emplace_back("compounds      m3 ft^3 cm³/mol m3/kg J/(mol K) kJ/kg.K 1/bar, and so on");
  return lines;
}

}  // namespace acentric::detail::input
