#include "acentric/detail/sheet/answer_units.hpp"

#include <array>
#include <cmath>
#include <string_view>
#include <utility>

#include "expression/number.hpp"

namespace acentric::detail::sheet {
namespace {

ReadingUnit working_unit(const Term& answer, UnitSystem system) {
  const Unit unit = shown_unit(answer, system);
  return {unit.text, unit.in_si};
}

// A textbook unit gives way to one a thousand times its size, so that 42030 needs no power of ten.
ReadingUnit readable_unit(const Term& answer, UnitSystem system) {
  using Names = std::pair<std::string_view, std::string_view>;
  constexpr auto larger = std::to_array<Names>({{"J", "kJ"},
                                                {"J/mol", "kJ/mol"},
                                                {"J/K", "kJ/K"},
                                                {"g", "kg"},
                                                {"mol", "kmol"},
                                                {"kW", "MW"},
                                                {"cm3", "L"},
                                                {"L", "m3"},
                                                {"cm3/mol", "L/mol"},
                                                {"cm3/g", "m3/kg"}});
  constexpr double five_figures = 9999.5;
  ReadingUnit unit = working_unit(answer, system);
  if (system == UnitSystem::si) return unit;
  for (const auto& [small, large] : larger) {
    if (unit.text == small && std::abs(unit.reading(answer.value())) >= five_figures)
      unit = {std::string(large), 1e3 * unit.in_si};
  }
  return unit;
}

bool reads_alike(const ReadingUnit& a, const ReadingUnit& b) {
  return std::abs(a.in_si / b.in_si - 1) < 1e-12 && a.zero_in_si == b.zero_in_si;
}

// Close to the zero of a scale, the digits that the absolute value lacks are left out.
Term reading_of(const Term& answer, const ReadingUnit& unit, int digits) {
  const double reading = unit.reading(answer.value());
  const double place = last_place(significant(answer.value() / unit.in_si, digits + 1));
  const bool near_zero =
      unit.zero_in_si != 0 && std::abs(reading) < place * std::pow(10, digits - 1);
  const Term number = near_zero ? Term::given({}, std::round(reading / place) * place + 0.0)
                                : Term::named({}, reading);
  return number.shown_in({typeset_units(unit.text)});
}

}  // namespace

ReadingUnit marked_unit(const Term& answer, const AnswerUnits& units, UnitSystem system) {
  if (units.chosen) return *units.chosen;
  const bool in_celsius = system == UnitSystem::engineering && units.is_level &&
                          answer.dimension() == Dimension{.temperature = 1};
  return in_celsius ? ReadingUnit{"°C", 1, 273.15} : working_unit(answer, system);
}

Prose in_answer_units(const Term& answer, const AnswerUnits& units, const RenderOptions& options) {
  const ReadingUnit worked = working_unit(answer, options.units);
  const ReadingUnit usual = readable_unit(answer, options.units);
  const ReadingUnit marked = marked_unit(answer, units, options.units);
  const auto is_new = [&](const ReadingUnit& unit) {
    return !reads_alike(unit, usual) && (units.chosen || !reads_alike(unit, worked));
  };
  Prose text =
      Prose::of(usual.text == worked.text ? answer : answer.shown_in({usual.text, usual.in_si}));
  if (is_new(marked)) text += Prose(" = {}", reading_of(answer, marked, options.digits));
  if (!units.chosen && units.stated && is_new(*units.stated) && !reads_alike(*units.stated, marked))
    text += Prose(" = {}", reading_of(answer, *units.stated, options.digits));
  return text;
}

}  // namespace acentric::detail::sheet
