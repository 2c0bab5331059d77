// The keys `units` and `answer_units`, and the units that a problem was stated in.
#pragma once

#include <optional>
#include <string_view>

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

// In any letter case; nothing for an unknown name.
std::optional<UnitSystem> find_unit_system(std::string_view name);

// The system that the problem names.
std::optional<UnitSystem> units_named_in(const Value& problem);
// That one, or else the units of the steam tables for a problem that uses nothing but them.
std::optional<UnitSystem> units_of_sheet(const Solution& solution);

// Of an answer that has a value; `is_own` if it is the instructor's line.
sheet::AnswerUnits units_of_answer(const Answer& answer, const Givens& givens, bool is_own);
// Refuses a name in `answer_units` that is no answer. It is apart from solving, which tests a
// student's draw.
void check_answer_units(const Solution& solution);

}  // namespace acentric::detail::problems
