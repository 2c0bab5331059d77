// Class lists, as learning systems export them or as people type them.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "acentric/detail/input/text_reader.hpp"

namespace acentric::detail::classroom {

struct Student {
  std::string id{}, name{};  // Each stands in for the other where the roster has only one.
};

struct Roster {
  std::vector<Student> students{};
  std::string id_heading{};  // Of the column that gave the ids; empty if there is no header.
  std::vector<std::string> notes{};
};

// Headings that override the usual ones.
struct RosterColumns {
  std::string id{}, name{};
};

inline constexpr std::size_t most_students = 100'000;

// Throws InputError with the line for a missing or repeated id.
Roster read_roster(input::TextReader& input, const RosterColumns& chosen = {});

}  // namespace acentric::detail::classroom
