// Units as people type them: products, quotients and powers of names, and the words that qualify
// a pressure, a percentage or a volume of gas.
#include <fmt/format.h>

#include <cmath>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/require.hpp"
#include "unit_names.hpp"

namespace acentric::detail::input {
namespace {

// Joins the names that people write as several words.
std::string joined_names(std::string unit) {
  constexpr std::pair<std::string_view, std::string_view> phrases[] = {
      {"degrees ", "deg"},
      {"degree ", "deg"},
      {"deg. ", "deg"},
      {"deg ", "deg"},
      {"**", "^"},
      {"{", "("},
      {"}", ")"},
      {"lb_", "lb"},
      {"kg_f", "kgf"},
      {"-force", "f"},
      {"H₂O", "H2O"},
      {" of mercury", "Hg"},
      {" of Hg", "Hg"},
      {". Hg", "Hg"},
      {" Hg", "Hg"},
      {" of water", "H2O"},
      {" water", "H2O"},
      {". H2O", "H2O"},
      {" H2O", "H2O"},
      {" w.c.", "H2O"},
      {" WC", "H2O"},
      {" wc", "H2O"},
      {"mWC", "mH2O"},
      {"inWC", "inH2O"},
      {"tons of refrigeration", "TR"},
      {"ton of refrigeration", "TR"},
      {"tons refrigeration", "TR"},
      {"ton refrigeration", "TR"},
      {"refrigeration tons", "TR"},
      {"refrigeration ton", "TR"},
      {"metric tons", "t"},
      {"metric ton", "t"}};
  for (const auto& [phrase, name] : phrases) replace_all(unit, phrase, name);
  // "lb mol" is an amount, but "lb mol-1" is a molar mass.
  if (unit.find("mol-1") == std::string::npos && unit.find("mol^-1") == std::string::npos) {
    for (const char* spelling : {"lb mol", "lb-mol", "lbm mol", "lbm-mol", "pound-mol"}) {
      replace_all(unit, spelling, "lbmol");
    }
    for (const char* spelling : {"g mol", "g-mol"}) replace_all(unit, spelling, "gmol");
  }
  return unit;
}

struct UnknownUnit {
  std::string word;
};

class UnitScanner {
 public:
  UnitScanner(std::string_view ascii, std::string_view as_typed)
      : rest_(ascii), as_typed_(as_typed) {}

  TypedUnit whole() {
    TypedUnit unit = product();
    if (!rest_.empty() || !is_positive(unit.in_si)) refuse();
    if (unit.dimension.time != 0 || (unit.dimension.pressure != 0 && unit.dimension.length != 0)) {
      unit.dimension = sheet::usual_form(unit.dimension);
    }
    if (first_ && commensurable(unit.dimension, {})) unit.ratio = ratio_of(*first_);
    return unit;
  }

 private:
  std::string_view rest_, as_typed_;
  std::optional<Dimension> first_;  // Of the first factor that has one.

  static Ratio ratio_of(const Dimension& part) {
    if (commensurable(part, dimension<Mass>)) return Ratio::by_mass;
    if (commensurable(part, dimension<Amount>)) return Ratio::by_mole;
    return commensurable(part, dimension<Volume>) ? Ratio::by_volume : Ratio::other;
  }

  [[noreturn]] void refuse() const {
    throw InputError(in_quotes(as_typed_) +
                     " is not a unit: write one such as kPa, cm3/mol or J/(mol K)");
  }

  char peek(std::size_t i = 0) const { return i < rest_.size() ? rest_[i] : '\0'; }
  bool digit_at(std::size_t i) const { return is_digit(peek(i)); }

  bool take(std::string_view token) {
    const bool there = rest_.starts_with(token);
    if (there) rest_.remove_prefix(token.size());
    return there;
  }

  // All that follows a solidus divides, as engineers mean by "J/mol K".
  TypedUnit product() {
    TypedUnit unit;
    double sign = 1;
    int factors = 0;
    bool awaited = true;
    while (!rest_.empty() && peek() != ')') {
      if (take(" ") || (factors > 0 && (take("*") || take(".") || take("-")))) continue;
      if (take("/") || take("per ")) {
        sign = -1;
        awaited = true;
        continue;
      }
      const double in_words = power_in_words();
      const TypedUnit base = factor();
      const double size = in_words * power(), exponent = sign * size;
      if (!first_ && !commensurable(base.dimension, {})) {
        first_ = raised(base.dimension, std::abs(size));
      }
      unit.dimension = unit.dimension * raised(base.dimension, exponent);
      unit.in_si *= std::pow(base.in_si, exponent);
      // Only a lone °C or barg is a reading on a scale; in a compound it is a step of that size.
      const bool alone = ++factors == 1 && exponent == 1;
      unit.zero_in_si = alone ? base.zero_in_si : 0;
      unit.pressure_zero = alone ? base.pressure_zero : PressureZero::unstated;
      if (unit.note.empty()) unit.note = base.note;
      if (unit.ratio == Ratio::none) unit.ratio = base.ratio;
      awaited = false;
    }
    if (awaited) refuse();
    return unit;
  }

  double power_in_words() {
    if (take("cubic ") || take("cu. ") || take("cu.") || take("cu ")) return 3;
    return take("square ") || take("sq. ") || take("sq.") || take("sq ") ? 2 : 1;
  }

  TypedUnit factor() {
    if (take("(")) {
      TypedUnit inner = product();
      if (!take(")")) refuse();
      return inner;
    }
    if (peek() == '1' && trimmed(rest_.substr(1)).starts_with('/')) {
      take("1");
      return {};
    }
    std::size_t length = 0;
    while (is_letter(peek(length)) || peek(length) == '%') {
      length += lowercase(rest_.substr(length, 3)) == "h2o" ? 3U : 1U;
    }
    if (length == 0 && static_cast<unsigned char>(peek()) >= 0x80) {
      throw InputError(in_quotes(as_typed_) +
                       " is not a unit: if it looks garbled, save the file as UTF-8");
    }
    if (length == 0) refuse();
    const std::string word(rest_.substr(0, length));
    // The cube in "Nm3" belongs to the name.
    const std::size_t three = length + (peek(length) == '^' ? 1 : 0);
    if (peek(three) == '3' && !digit_at(three + 1)) {
      if (const auto unit = unit_spelled(word + "3")) return taking(three + 1, *unit);
    }
    if (const auto unit = unit_named(word)) return taking(length, *unit);
    return first_of_two(word);
  }

  TypedUnit taking(std::size_t length, const TypedUnit& unit) {
    rest_.remove_prefix(length);
    return unit;
  }

  // The products that are often run together: "kJ/kgK", "J/mol°C", "kNm", "ftlbf".
  TypedUnit first_of_two(const std::string& word) {
    for (const std::string_view second : {"degC", "degF", "degR", "degK", "K", "R", "m", "lbf"}) {
      if (!word.ends_with(second)) continue;
      const std::size_t length = word.size() - second.size();
      const auto first = unit_spelled(word.substr(0, length));
      if (!first) continue;
      const Dimension& of = first->dimension;
      const bool fits = second == "m"     ? of == Dimension{.pressure = 1, .length = 2}
                        : second == "lbf" ? of == dimension<Length>
                                          : of == dimension<Mass> || of == dimension<Amount>;
      if (fits) return taking(length, *first);
    }
    throw UnknownUnit{word};
  }

  double unsigned_number() {
    double digits = 0, divisor = 1;
    for (; digit_at(0); rest_.remove_prefix(1)) digits = 10 * digits + (peek() - '0');
    if (peek() == '.' && digit_at(1)) {
      for (take("."); digit_at(0); rest_.remove_prefix(1), divisor *= 10) {
        digits = 10 * digits + (peek() - '0');
      }
    }
    return digits / divisor;
  }

  double power() {
    const bool marked = take("^");
    const bool bracketed = marked && take("(");
    if (!digit_at(0) && !(peek() == '-' && digit_at(1))) {
      if (marked) refuse();
      return 1;
    }
    double exponent = take("-") ? -1 : 1;
    exponent *= unsigned_number();
    if (peek() == '/' && digit_at(1) && peek(1) != '1') {
      take("/");
      exponent /= unsigned_number();
    }
    if (!(std::abs(exponent) <= 12) || (bracketed && !take(")"))) refuse();
    return exponent;
  }
};

// "wt%", "mol %", "% by volume", "% (w/w)".
std::optional<TypedUnit> percentage(std::string_view ascii) {
  if (ascii.find('%') == std::string_view::npos) return {};
  std::string basis = lowercase(ascii);
  for (const char* filler : {"by ", " ", ".", "-", "(", ")"}) replace_all(basis, filler, "");
  basis.erase(basis.find('%'), 1);
  constexpr std::pair<std::string_view, Ratio> bases[] = {
      {"wt", Ratio::by_mass},   {"weight", Ratio::by_mass}, {"mass", Ratio::by_mass},
      {"w/w", Ratio::by_mass},  {"m/m", Ratio::by_mass},    {"mol", Ratio::by_mole},
      {"mole", Ratio::by_mole}, {"vol", Ratio::by_volume},  {"volume", Ratio::by_volume},
      {"v/v", Ratio::by_volume}};
  for (const auto& [word, ratio] : bases) {
    if (basis == word) return TypedUnit{.in_si = 0.01, .ratio = ratio};
  }
  return {};
}

// A kilogram or a pound on a square centimetre or inch is a weight; so is any that must be one.
TypedUnit with_weights(TypedUnit unit, std::string_view ascii, const Wanted& wanted) {
  if (unit.dimension.mass != 1) return unit;
  const Dimension weight = sheet::usual_form(unit.dimension * Dimension{.length = 1, .time = -2});
  const bool on_small_area = ascii.find("cm") != std::string_view::npos ||
                             ascii.find("mm") != std::string_view::npos ||
                             ascii.find("in") != std::string_view::npos;
  const bool is_weight =
      wanted ? commensurable(weight, *wanted) : weight == dimension<Pressure> && on_small_area;
  if (!is_weight) return unit;
  return {weight, unit.in_si * standard_gravity, 0, "a weight under standard gravity"};
}

TypedUnit unqualified(std::string_view ascii, std::string_view as_typed, const Wanted& wanted) {
  return with_weights(UnitScanner(ascii, as_typed).whole(), ascii, wanted);
}

// The text without a last word such as "gauge" or "(g)", if it has that one.
std::optional<std::string_view> before_word(std::string_view text, std::string_view word) {
  const bool bracketed = text.ends_with(')');
  if (bracketed) text.remove_suffix(1);
  if (text.ends_with('.')) text.remove_suffix(1);
  if (text.size() <= word.size() || lowercase(text.substr(text.size() - word.size())) != word) {
    return {};
  }
  text.remove_suffix(word.size());
  if (bracketed ? text.back() != '(' : is_letter(text.back())) return {};
  const std::size_t last =
      text.substr(0, text.size() - (bracketed ? 1 : 0)).find_last_not_of(" ,_-");
  if (last == std::string_view::npos) return {};
  return text.substr(0, last + 1);
}

std::optional<TypedUnit> qualified_pressure(std::string_view ascii, std::string_view as_typed) {
  using enum PressureZero;
  constexpr std::pair<std::string_view, PressureZero> words[] = {
      {"gauge", gauge}, {"gage", gauge},        {"g", gauge},      {"vacuum", vacuum},
      {"vac", vacuum},  {"absolute", absolute}, {"abs", absolute}, {"a", absolute}};
  for (const auto& [word, zero] : words) {
    auto front = before_word(ascii, word);
    if (!front) continue;
    if (front->ends_with(" of")) front->remove_suffix(3);
    // The g of "J/g" is a gram.
    if (word.size() == 1 && !is_letter(front->back()) && !is_digit(front->back())) return {};
    if (word.size() == 1 && front->ends_with(" per")) return {};
    const TypedUnit unit = unqualified(*front, as_typed, dimension<Pressure>);
    if (!commensurable(unit.dimension, dimension<Pressure>)) {
      return zero == absolute && word.size() > 1 && unit.zero_in_si == 0 ? std::optional(unit)
                                                                         : std::nullopt;
    }
    const bool below_gauge = unit.pressure_zero == gauge && zero == vacuum;
    if (unit.pressure_zero != unstated && unit.pressure_zero != zero && !below_gauge) {
      throw InputError(in_quotes(as_typed) +
                       " contradicts itself: write absolute, gauge or vacuum");
    }
    return unit.measured_from(zero);
  }
  return {};
}

// "m3(STP)", "L STP/min".
std::optional<TypedUnit> volume_at_stp(std::string ascii, std::string_view as_typed) {
  if (ascii.find("STP") == std::string::npos) return {};
  for (const char* mark : {"(STP)", " at STP", " STP"}) replace_all(ascii, mark, " ");
  TypedUnit unit = UnitScanner(ascii, as_typed).whole();
  if (sheet::in_base_units(unit.dimension).length != 3) throw UnknownUnit{"STP"};
  const TypedUnit normal = unit_spelled("Nm3").value();
  return TypedUnit{sheet::usual_form(unit.dimension / dimension<Volume> * normal.dimension),
                   unit.in_si * normal.in_si, 0, normal.note};
}

TypedUnit unit_in(const std::string& ascii, std::string_view as_typed, const Wanted& wanted) {
  // The SI unit of a dipole moment, in which C is not Celsius.
  if (ascii == "C m" || ascii == "C*m") return {dimension<DipoleMoment>};
  if (ascii == "d" && !(wanted && wanted->time == 1)) return unit_spelled("debye").value();
  if (ascii.starts_with("nm3/h") || ascii.starts_with("nm^3/h")) throw UnknownUnit{"nm"};
  if (auto unit = percentage(ascii)) return *unit;
  if (auto unit = volume_at_stp(ascii, as_typed)) return *unit;
  if (auto unit = qualified_pressure(ascii, as_typed)) return *unit;
  return unqualified(ascii, as_typed, wanted);
}

// The names that differ from the word in case alone, or else one that is a slip away.
std::vector<std::string> likely_names(const std::string& ascii, const std::string& word,
                                      const Wanted& wanted) {
  const auto fits = [&](const std::string& name) {
    std::string repaired = ascii;
    replace_all(repaired, word, name);
    try {
      return !wanted || commensurable(unit_in(repaired, repaired, wanted).dimension, *wanted);
    } catch (const UnknownUnit&) {
      return false;
    } catch (const InputError&) {
      return false;
    }
  };
  std::vector<std::string> same_letters, near;
  std::vector<std::string> names = unit_spellings();
  names.insert(names.end(), {"psia", "psig", "bara", "barg", "kPag", "Nm"});
  for (const std::string& name : names) {
    if (name == word) continue;
    if (lowercase(name) == lowercase(word)) {
      if (fits(name)) same_letters.push_back(name);
      continue;
    }
    // A first letter may be a prefix, and a short word is a slip away from too many.
    const bool is_near = word.size() >= (wanted ? 3U : 4U) && name[0] == word[0] &&
                         !nearest_word(word, {&name, 1}).empty();
    if (is_near && fits(name)) near.push_back(name);
  }
  if (!same_letters.empty() || near.empty()) return same_letters;
  return {nearest_word(word, near)};
}

}  // namespace

TypedUnit TypedUnit::measured_from(PressureZero zero) const {
  TypedUnit unit = *this;
  unit.pressure_zero = zero;
  unit.in_si = zero == PressureZero::vacuum ? -std::abs(in_si) : std::abs(in_si);
  const bool from_atmosphere = zero == PressureZero::gauge || zero == PressureZero::vacuum;
  unit.zero_in_si = from_atmosphere ? units::atmosphere.value() : 0;
  if (zero == PressureZero::vacuum && pressure_zero != zero) {
    unit.note += note.empty() ? "below 1 atm" : "; below 1 atm";
  }
  return unit;
}

TypedUnit parse_unit(std::string_view text, const Wanted& wanted) {
  const std::string ascii = joined_names(without_typography(text));
  try {
    return unit_in(ascii, text, wanted);
  } catch (const UnknownUnit& unknown) {
    const std::vector<std::string> names = likely_names(ascii, unknown.word, wanted);
    std::string hint;
    if (!names.empty()) {
      hint = fmt::format("did you mean \"{}\"? ", fmt::join(names, "\" or \""));
    } else if (wanted && !commensurable(*wanted, {})) {
      hint = fmt::format("use a unit such as {}; ", usual_units_of(*wanted));
    }
    throw InputError(fmt::format("unknown unit {}: {}`acentric list units` names them all",
                                 in_quotes(unknown.word), hint));
  }
}

}  // namespace acentric::detail::input
