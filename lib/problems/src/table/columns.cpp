#include "table/columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/lists.hpp"

namespace acentric::detail::problems {
namespace {

// From worst to best. A "P" that lacks its unit is refused, not passed over for "Vapour pressure
// (bar)".
enum class HeadingFit { none, mentioned, mentioned_with_unit, named, named_with_unit };

struct ReadHeading {
  HeadingFit fit = HeadingFit::none;
  std::optional<TypedUnit> unit{};
  PressureZero zero = PressureZero::unstated;
  bool may_be_equipment = false;  // "Vacuum pump pressure"
};

// "T", "Temp." and "temperature" name it; "Inlet temperature" mentions it.
HeadingFit fit_of_name(std::string_view text, const Measured& what, bool with_unit) {
  std::string name = lowercase(without_blanks(text));
  while (!name.empty() && std::string_view(" .,:_").find(name.back()) != std::string_view::npos) {
    name.pop_back();
  }
  if (contains(what.names, name))
    return with_unit ? HeadingFit::named_with_unit : HeadingFit::named;
  const auto is_in_name = [&](std::string_view word) { return name.find(word) != name.npos; };
  if (std::any_of(what.names.begin() + 1, what.names.end(), is_in_name)) {
    return with_unit ? HeadingFit::mentioned_with_unit : HeadingFit::mentioned;
  }
  return HeadingFit::none;
}

// "T (K)", "P [bar]", "Temperature, °C", "T/K", "P_bar", "T in K", "T°C".
ReadHeading name_and_unit(std::string_view typed, const Measured& what) {
  std::string narrowed(typed);
  replace_all(narrowed, "（", "(");
  replace_all(narrowed, "）", ")");
  const std::string_view heading = narrowed;
  ReadHeading best{fit_of_name(heading, what, false)};
  for (std::size_t at = 1; at < heading.size(); ++at) {
    const std::string_view name = heading.substr(0, at);
    std::string_view rest = heading.substr(at);
    if (rest.starts_with(" in ")) {
      rest.remove_prefix(4);
    } else if (std::string_view(",/_ \n").find(rest[0]) != std::string_view::npos) {
      rest.remove_prefix(1);
    } else if (rest[0] != '(' && rest[0] != '[' && !rest.starts_with("°")) {
      continue;
    }
    const HeadingFit fit = fit_of_name(name, what, true);
    if (fit <= best.fit || rest.empty()) continue;
    // After an underscore, the letter of "T_c" or "T_R" is a subscript.
    const bool is_subscript = heading[at] == '_' && (rest == "c" || rest == "r" || rest == "R");
    if (const auto unit = is_subscript ? std::nullopt : unit_for(what, rest)) {
      best = {fit, unit};
    } else if (fit == HeadingFit::named_with_unit && (rest[0] == '(' || rest[0] == '[')) {
      best.fit = HeadingFit::named;
    }
  }
  return best;
}

// Where `word` stands in a heading, as a word of its own or as one hump of "GaugePressure".
std::size_t find_word(std::string_view heading, std::string_view word) {
  const std::string lower = lowercase(heading);
  const auto is_boundary = [&](std::size_t at) {
    return at == 0 || at == lower.size() || !is_letter(lower[at - 1]) || !is_letter(lower[at]) ||
           (heading[at] != lower[at] && heading[at - 1] == lower[at - 1]);
  };
  std::size_t at = lower.find(word);
  while (at != lower.npos && !(is_boundary(at) && is_boundary(at + word.size()))) {
    at = lower.find(word, at + 1);
  }
  return at;
}

// Whether `rest` starts with a word that says nothing of a pressure or its unit.
bool starts_with_other_word(std::string_view rest, const Measured& what) {
  rest.remove_prefix(std::min(rest.find_first_not_of(" _-"), rest.size()));
  const std::string_view word =
      rest.substr(0, static_cast<std::size_t>(
                         std::find_if_not(rest.begin(), rest.end(), is_letter) - rest.begin()));
  const std::string lower = lowercase(word);
  for (const std::string_view usual : {"", "gauge", "gage", "reading", "level", "in", "at"}) {
    if (lower == usual) return false;
  }
  return fit_of_name(word, what, false) == HeadingFit::none && !unit_for(what, rest);
}

// The words beside a pressure's name say where it is counted from.
ReadHeading read_heading(std::string_view heading, const Measured& what) {
  constexpr std::size_t longest_heading = 80;
  if (heading.size() > longest_heading) return {};
  ReadHeading read = name_and_unit(heading, what);
  if (what.property != Property::P) return read;
  using enum PressureZero;
  constexpr std::pair<std::string_view, PressureZero> words[] = {
      {"absolute", absolute}, {"abs", absolute},       {"vacuum", vacuum},  {"vac", vacuum},
      {"unterdruck", vacuum}, {"gauge", gauge},        {"gage", gauge},     {"(g)", gauge},
      {"relative", gauge},    {"overpressure", gauge}, {"berdruck", gauge}, {"manométrica", gauge}};
  for (const auto& [word, zero] : words) {
    const std::size_t at = find_word(heading, word);
    if (at == std::string_view::npos) continue;
    const std::string before(heading.substr(0, at)), after(heading.substr(at + word.size()));
    // "P gauge (bar)", "P (bar) gauge"; and "Vacuum (inHg)", where the word is the name too.
    for (const char* instead : {"", zero == vacuum ? "pressure" : ""}) {
      if (read.unit) break;
      std::string rest = before;
      rest.append(instead).append(after);
      for (const char* emptied : {"()", "[]"}) replace_all(rest, emptied, "");
      rest.erase(rest.find_last_not_of(" ,_") + 1);
      ReadHeading other = name_and_unit(rest, what);
      other.fit =
          std::min(other.fit, other.unit ? HeadingFit::mentioned_with_unit : HeadingFit::mentioned);
      if (other.unit || (other.fit > read.fit && *instead == 0)) read = other;
    }
    read.zero = zero;
    read.may_be_equipment = zero == vacuum && starts_with_other_word(after, what);
    break;
  }
  return read;
}

}  // namespace

bool Measured::fits(const TypedUnit& unit) const {
  return std::ranges::any_of(dimensions,
                             [&](const auto& of) { return commensurable(unit.dimension, of); });
}

const std::vector<Measured>& measured_properties() {
  const std::vector energy{dimension<MolarEnergy>, dimension<SpecificEnergy>};
  static const std::vector<Measured> all{
      {Property::T,
       "T",
       "K",
       {dimension<Temperature>},
       {"t", "temp", "temperature", "temperatur", "temperatura", "température"}},
      {Property::P,
       "P",
       "bar",
       {dimension<Pressure>},
       {"p", "pres", "press", "pressure", "druck", "pression", "presión", "pressão", "pressione"}},
      {Property::V,
       "V",
       "m3/kg",
       {dimension<MolarVolume>, dimension<SpecificVolume>, dimension<Density>,
        dimension<decltype(1.0 / MolarVolume{})>},
       {"v", "volume", "density", "rho", "ρ"}},
      {Property::U, "U", "kJ/kg", energy, {"u", "internal energy"}},
      {Property::H, "H", "kJ/kg", energy, {"h", "enthalpy"}},
      {Property::S,
       "S",
       "kJ/(kg K)",
       {dimension<MolarEntropy>, dimension<SpecificEntropy>},
       {"s", "entropy"}},
      {Property::quality,
       "quality",
       "%",
       {Dimension{}},
       {"x", "quality", "dryness", "vapor fraction", "vapour fraction"}}};
  return all;
}

TypedUnit TableColumn::as_headed(const TypedUnit& typed) const {
  const bool says_itself = typed.pressure_zero != PressureZero::unstated;
  return says_itself || zero == PressureZero::unstated ? typed : typed.measured_from(zero);
}

std::optional<TypedUnit> unit_for(const Measured& what, std::string_view text) {
  text = without_blanks(text);
  const bool bracketed = (text.starts_with('(') && text.ends_with(')')) ||
                         (text.starts_with('[') && text.ends_with(']'));
  if (bracketed) text = without_blanks(text.substr(1, text.size() - 2));
  if (text.empty()) return std::nullopt;
  try {
    const TypedUnit unit = parse_unit(text, what.dimensions[0]);
    if (what.fits(unit)) return unit;
  } catch (const InputError&) {
    // Any words may follow a column's name.
  }
  return std::nullopt;
}

int table_header_score(const CsvRow& row) {
  std::vector<int> scores;
  for (const Measured& what : measured_properties()) {
    int& best = scores.emplace_back();
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      // A title may name the quantities too, but seldom with their units.
      const ReadHeading heading = read_heading(row.cell(i), what);
      const bool counts = heading.unit || what.property <= Property::P;
      if (counts) best = std::max(best, static_cast<int>(heading.fit) + (heading.unit ? 4 : 0));
    }
  }
  std::ranges::sort(scores, std::greater{});
  return scores[0] + scores[1];
}

std::optional<TableColumn> find_column(const CsvRow& header, const Measured& what,
                                       const Place& place) {
  std::optional<TableColumn> column;
  HeadingFit best = HeadingFit::none;
  std::string_view rival;
  bool in_doubt = false;
  for (std::size_t i = 0; i < header.cells.size(); ++i) {
    const ReadHeading heading = read_heading(header.cell(i), what);
    if (heading.fit > best) {
      best = heading.fit;
      column = {&what, i, heading.unit, heading.zero};
      in_doubt = heading.may_be_equipment &&
                 (!heading.unit || heading.unit->pressure_zero == PressureZero::unstated);
      rival = {};
    } else if (column && heading.fit == best) {
      rival = header.cell(i);
    }
  }
  if (!rival.empty()) {
    throw InputError(place, fmt::format("both \"{}\" and \"{}\" could be the column of {}; leave "
                                        "only one with the heading \"{} ({})\"",
                                        header.cell(column->index), rival, what.symbol, what.symbol,
                                        what.example_unit));
  }
  if (in_doubt) {
    throw InputError(
        place,
        fmt::format(
            "\"{}\" could be an absolute pressure or a vacuum reading; write its unit like \"(kPa "
            "abs)\" or \"(kPa vacuum)\"",
            header.cell(column->index)));
  }
  if (column && column->unit) column->unit = column->as_headed(*column->unit);
  return column;
}

}  // namespace acentric::detail::problems
