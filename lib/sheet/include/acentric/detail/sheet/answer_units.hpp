// The units in which an answer is given, which need not be those of its working.
#pragma once

#include <optional>
#include <string>

#include "acentric/detail/sheet/prose.hpp"

namespace acentric::detail::sheet {

// Unlike a unit of the working, it may have its own zero: °C, psig.
struct ReadingUnit {
  std::string text{};  // As it was typed.
  double in_si = 1;
  double zero_in_si = 0;

  double reading(double value_in_si) const { return (value_in_si - zero_in_si) / in_si; }
};

struct AnswerUnits {
  std::optional<ReadingUnit> chosen{};  // By the instructor, for this answer.
  std::optional<ReadingUnit> stated{};  // That of a like quantity among the givens.
  bool is_level = false;                // It is known to be no difference.
};

// For a key or a quiz: the chosen unit, or else the system's.
ReadingUnit marked_unit(const Term& answer, const AnswerUnits& units, UnitSystem system);

// For an answer box: "373.1 K = 99.97 °C".
Prose in_answer_units(const Term& answer, const AnswerUnits& units, const RenderOptions& options);

}  // namespace acentric::detail::sheet
