// Which of a roster's columns hold the id and the name.
#pragma once

#include <optional>
#include <vector>

#include "acentric/detail/classroom/roster.hpp"
#include "acentric/detail/input/csv.hpp"

namespace acentric::detail::classroom {

// It follows from the header alone. If the rows had a say, a late enrolment could change which
// column is the id, and with it everyone's numbers.
struct RosterLayout {
  std::optional<std::size_t> id{};
  std::vector<std::size_t> name{};            // The whole name, or the first and then the last.
  std::optional<std::size_t> canvas_login{};  // Only a Canvas gradebook has it.
};

// For CsvReader.
int roster_header_score(const input::CsvRow& row, const RosterColumns& chosen);

// Throws InputError at `place` if a chosen heading is not there.
RosterLayout roster_layout(const input::CsvRow& header, const Place& place,
                           const RosterColumns& chosen);

}  // namespace acentric::detail::classroom
