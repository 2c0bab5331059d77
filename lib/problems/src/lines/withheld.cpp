#include "lines/withheld.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace acentric::detail::problems {
namespace {

bool is_same_value(const Term& a, const Term& b) {
  return commensurable(a.dimension(), b.dimension()) &&
         std::abs(a.value() - b.value()) <= 1e-12 * std::abs(b.value());
}

}  // namespace

std::string Withheld::add(const Term& value, Prose formula) {
  const std::string unit = sheet::unit_of(value.dimension(), UnitSystem::si).text;
  // Nobody types so many digits. A further one tells equal values apart.
  const auto equal = [&](const Entry& entry) { return entry.value.value() == value.value(); };
  const auto digits = 16 + std::min<std::ptrdiff_t>(std::ranges::count_if(entries_, equal), 100);
  std::string spelling =
      fmt::format("{:.{}e}{}{}", value.value(), digits, unit.empty() ? "" : " ", unit);
  entries_.push_back({value, spelling, std::move(formula)});
  return spelling;
}

const Withheld::Entry* Withheld::entry_for(const Term& value) const {
  const auto found = std::ranges::find_if(
      entries_, [&](const Entry& entry) { return is_same_value(entry.value, value); });
  return found == entries_.end() ? nullptr : &*found;
}

sheet::Given Withheld::without_value(sheet::Given row) const {
  const auto spelt = std::ranges::find(entries_, row.typed, &Entry::spelling);
  const Entry* entry = spelt != entries_.end() ? &*spelt : nullptr;
  if (row.typed.empty() && row.source == "given") entry = entry_for(row.value);
  if (entry != nullptr) row.formula = entry->formula;
  return row;
}

Prose Withheld::without_spellings(std::string_view text) const {
  for (const Entry& entry : entries_) {
    const std::size_t at = text.find(entry.spelling);
    if (at == std::string_view::npos) continue;
    return {"{}{}{}", without_spellings(text.substr(0, at)), entry.formula,
            without_spellings(text.substr(at + entry.spelling.size()))};
  }
  return Prose::of(text);
}

Prose Withheld::stand_in(const Term& value, const std::vector<sheet::Given>& rows) const {
  bool is_given = false;
  for (const sheet::Given& row : rows) {
    if (!is_same_value(row.value, value)) continue;
    const Prose formula = without_value(row).formula;
    if (row.value.symbol() == value.symbol()) return formula.empty() ? Prose::of(value) : formula;
    is_given = is_given || formula.empty();
  }
  if (const Entry* entry = entry_for(value)) return entry->formula;
  // Any other quantity may have been worked from a withheld one.
  return is_given || value.dimension() == Dimension{} ? Prose::of(value) : Prose("(to be found)");
}

Prose Withheld::without_values(const Prose& text, const std::vector<sheet::Given>& rows) const {
  if (entries_.empty()) return text;
  Prose safe;
  for (const Prose::Run& run : text.runs()) {
    if (const auto* words = std::get_if<std::string>(&run)) {
      safe += without_spellings(*words);
    } else if (const auto* value = std::get_if<Term>(&run)) {
      safe += stand_in(*value, rows);
    } else {
      const auto* symbol = std::get_if<Prose::InlineSymbol>(&run);
      safe += symbol != nullptr ? Prose::symbol(symbol->symbol) : Prose::line_break();
    }
  }
  return safe;
}

}  // namespace acentric::detail::problems
