// How the instructor's names and units look on a sheet.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/input/workbook.hpp"

namespace acentric::detail::input {
namespace {

bool is_listed_in(std::string_view words, std::string_view word) {
  return words.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }

// "Tc", "hfg" and "Psat", but neither "mu" nor "Work".
bool ends_in_subscript(std::string_view letters) {
  if (!is_letter(letters[0]) || is_listed_in(" mu nu pi xi Pi Xi ", letters)) return false;
  if (letters.size() == 2) return !is_capital(letters[1]);
  return is_listed_in(" sat vap liq gas res ig id fg out max min ref avg rev sub fus tot mix ",
                      letters.substr(1)) ||
         (is_capital(letters[0]) && letters.substr(1) == "in" && letters[0] != 'F');
}

// What changes in "dH", "delta_T" and "DeltaS"; empty for any other name.
std::string_view changing_part(std::string_view name) {
  for (const std::string_view prefix : {"delta_", "Delta_", "delta", "Delta", "Δ"}) {
    if (name.starts_with(prefix) && name.size() > prefix.size() && is_letter(name[prefix.size()]))
      return name.substr(prefix.size());
  }
  const std::string_view head = name.substr(0, name.find_first_of("_0123456789"));
  const bool changes = name.size() > 1 && name[0] == 'd' &&
                       (is_capital(name[1]) || is_listed_in(" dh ds du dv dg ", head));
  return changes ? name.substr(1) : "";
}

sheet::Symbol with_subscripts(std::string_view name) {
  std::size_t head = std::min(name.find_first_of("_0123456789"), name.size());
  if (head > 1 && ends_in_subscript(name.substr(0, head))) head = 1;
  std::string below;
  for (std::size_t start = head; start < name.size();) {
    const std::size_t end = std::min(name.find('_', start), name.size());
    if (end > start) below.append(below.empty() ? "" : ",").append(name.substr(start, end - start));
    start = end + 1;
  }
  const std::string_view letters = name.substr(0, head);
  return below.empty() ? std::string(letters) : fmt::format("{}_{{{}}}", letters, below);
}

}  // namespace

sheet::Symbol symbol_for(std::string_view name) {
  const std::string_view changing = changing_part(name);
  if (changing.empty()) return with_subscripts(name);
  const std::size_t d = name[0] == 'd' ? changing.find('d', 1) : std::string_view::npos;
  if (d != std::string_view::npos && d + 1 < changing.size() && is_capital(changing[d + 1])) {
    const std::string slope =
        fmt::format("(d{}/d{})", with_subscripts(changing.substr(0, d)), changing.substr(d + 1, 1));
    return slope + with_subscripts("X" + std::string("_").append(changing.substr(d + 2))).substr(1);
  }
  return "Delta " + with_subscripts(changing);
}

sheet::Term in_usual_unit(const sheet::Term& value) {
  sheet::Dimension usual = sheet::usual_form(value.dimension());
  const auto whole = [](double x) { return std::abs(x - std::round(x)) < 1e-9; };
  if (!whole(usual.volume) && whole(3 * usual.volume)) {
    usual.length += 3 * usual.volume;
    usual.volume = 0;
  }
  usual = raised(usual, 1);
  const sheet::Term same = usual == value.dimension() ? value : value.shown_as(usual);
  const bool of_a_molecule = usual == sheet::Dimension{.length = 1} && value.value() != 0 &&
                             std::abs(value.value()) < 1e-7;
  if (usual.length == 0 || usual.time != 0 || of_a_molecule) return same;
  return same.shown_in(sheet::unit_of(usual, UnitSystem::si));
}

sheet::Term given_term(sheet::Symbol symbol, const TypedQuantity& quantity) {
  return in_usual_unit(
      sheet::Term::given(std::move(symbol), quantity.si(), quantity.unit.dimension));
}

sheet::Unit sheet_unit(std::string_view text, const TypedUnit& unit) {
  std::string ascii(trimmed(without_typography(text)));
  replace_all(ascii, "^(1/2)", "^0.5");
  replace_all(ascii, "**", "^");
  for (std::size_t i = 0; i + 1 < ascii.size(); ++i) {
    const bool joins = ascii[i] == '*' || ascii[i] == '.' || ascii[i] == '-';
    if (joins && is_letter(ascii[i + 1])) ascii[i] = ' ';
  }
  return {ascii, unit.in_si};
}

}  // namespace acentric::detail::input
