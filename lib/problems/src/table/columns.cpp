#include "table/columns.hpp"

#include <fmt/core.h>

#include <algorithm>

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
ReadHeading read_heading(std::string_view typed, const Measured& what) {
  constexpr std::size_t longest_heading = 80;
  if (typed.size() > longest_heading) return {};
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

}  // namespace

std::optional<TypedUnit> unit_for(const Measured& what, std::string_view text) {
  text = without_blanks(text);
  const bool bracketed = (text.starts_with('(') && text.ends_with(')')) ||
                         (text.starts_with('[') && text.ends_with(']'));
  if (bracketed) text = without_blanks(text.substr(1, text.size() - 2));
  if (text.empty()) return std::nullopt;
  try {
    const TypedUnit unit = parse_unit(text);
    if (commensurable(unit.dimension, what.dimension)) return unit;
  } catch (const InputError&) {
    // Any words may follow a column's name.
  }
  return std::nullopt;
}

int table_header_score(const CsvRow& row) {
  int score = 0;
  for (const Measured* what : {&measured_temperature, &measured_pressure}) {
    int best = 0;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      // A title may name the quantities too, but seldom with their units.
      const ReadHeading heading = read_heading(row.cell(i), *what);
      best = std::max(best, static_cast<int>(heading.fit) + (heading.unit ? 4 : 0));
    }
    score += best;
  }
  return score;
}

std::optional<TableColumn> find_column(const CsvRow& header, const Measured& what,
                                       const Place& place) {
  std::optional<TableColumn> column;
  HeadingFit best = HeadingFit::none;
  std::string_view rival;
  for (std::size_t i = 0; i < header.cells.size(); ++i) {
    const ReadHeading heading = read_heading(header.cell(i), what);
    if (heading.fit > best) {
      best = heading.fit;
      column = {&what, i, heading.unit};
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
  return column;
}

}  // namespace acentric::detail::problems
