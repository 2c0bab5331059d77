#include "acentric/detail/classroom/roster.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"
#include "roster/layout.hpp"

namespace acentric::detail::classroom {
namespace {

using input::CsvReader;
using input::CsvRow;

constexpr std::size_t most_name_bytes = 300;
constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view column_options =
    "head the columns \"id\" and \"name\", or name their headings with --id-column and "
    "--name-column";

// On one line, with single spaces, and without the ="..." or the apostrophe by which an export
// keeps a spreadsheet from reading text as a number or a formula.
std::string roster_text(std::string_view cell) {
  if (cell.size() >= 3 && cell.starts_with("=\"") && cell.ends_with('"')) {
    cell = cell.substr(2, cell.size() - 3);
  } else if (cell.size() >= 2 && cell[0] == '\'' && cell.find_first_of("=+-@0123456789") == 1) {
    cell.remove_prefix(1);
  }
  std::string text;
  for (cell = input::without_blanks(cell); !cell.empty();) {
    const std::string_view rest = input::without_blanks(cell);
    if (rest.size() < cell.size()) text += ' ';
    if (rest[0] != '\x7F') text += rest[0];
    cell = rest.substr(1);
  }
  return text;
}

std::string joined_cells(const CsvRow& row, const std::vector<std::size_t>& columns,
                         std::string_view between) {
  std::string text;
  for (const std::size_t column : columns) {
    const std::string cell = roster_text(row.cell(column));
    if (!text.empty() && !cell.empty()) text += between;
    text += cell;
  }
  return text;
}

// A program that took the column for numbers has written 4711 as "4711.0".
std::string without_decimal_zero(std::string id) {
  const bool is_whole = id.size() > 2 && id.find_first_not_of(decimal_digits) == id.size() - 2;
  if (is_whole && id.ends_with(".0")) id.resize(id.size() - 2);
  return id;
}

// "1.23457E+11": a spreadsheet has taken a long id for a number and dropped its last digits.
bool is_rounded_id(std::string_view id) {
  const std::size_t exponent = id.find("E+");
  return exponent != std::string_view::npos && id.find_first_not_of("0123456789.,") == exponent &&
         exponent > 0;
}

class RosterRows {
 public:
  RosterRows(input::TextReader& input, const RosterColumns& chosen)
      : reader_(input, [&](const CsvRow& row) { return roster_header_score(row, chosen); }) {
    if (!reader_.header()) {
      const std::string& wanted = chosen.id.empty() ? chosen.name : chosen.id;
      if (wanted.empty()) return;
      throw InputError({input.file_name()}, fmt::format("no row has the heading \"{}\"", wanted));
    }
    const CsvRow& header = *reader_.header();
    layout_ = roster_layout(header, reader_.place(header), chosen);
    if (layout_->id) roster_.id_heading = roster_text(header.cell(*layout_->id));
  }

  Roster read() {
    for (CsvRow row; reader_.next(row);) {
      const auto student = layout_ ? under_header(row) : from_bare_row(row);
      if (student) enrol(*student, row);
    }
    refuse_repeated_ids();
    return std::move(roster_);
  }

 private:
  [[noreturn]] void refuse(const CsvRow& row, const std::string& message) const {
    throw InputError(reader_.place(row), message);
  }

  std::nullopt_t leave_out(const CsvRow& row, const std::string& name, std::string_view what) {
    roster_.notes.push_back(
        fmt::format("{}left out \"{}\", {}", reader_.place(row).prefix(), name, what));
    return std::nullopt;
  }

  std::optional<Student> under_header(const CsvRow& row) {
    const std::size_t width = reader_.header()->cells.size();
    for (std::size_t i = width; i < row.cells.size(); ++i) {
      if (row.cell(i).empty()) continue;
      refuse(row,
             "the row has more cells than the header; put quotes around a name such as "
             "\"Doe, Jane\"");
    }
    const std::string name = joined_cells(row, layout_->name, " ");
    const std::string id =
        layout_->id ? without_decimal_zero(roster_text(row.cell(*layout_->id))) : name;
    if (id.empty()) return without_id(row, name);
    if (layout_->canvas_login && (name == "Student, Test" || name == "Test Student")) {
      return leave_out(row, name, "Canvas's test account");
    }
    if (id.ends_with("_previewuser")) return leave_out(row, id, "Blackboard's preview account");
    return Student{id, name.empty() ? id : name};
  }

  // Canvas has rows of posting policies and points; a spreadsheet may have one of totals.
  std::nullopt_t without_id(const CsvRow& row, const std::string& name) {
    const std::string words = input::lowercase(name);
    const bool is_indented = row.cells[0].starts_with("    ");
    if (name.empty() || words == "points possible" || (layout_->canvas_login && is_indented)) {
      return std::nullopt;
    }
    const std::string first_word = words.substr(0, words.find_first_of(" :"));
    for (const std::string_view summary : {"total", "totals", "average", "mean", "count", "#"}) {
      if (first_word == summary) return leave_out(row, name, "which has no id");
    }
    refuse(row, fmt::format("\"{}\" has nothing under \"{}\"; fill it in, delete the row, or take "
                            "the ids from another column with --id-column",
                            name, roster_.id_heading));
  }

  // With no header, an id is a cell beside the name that is one word and has a digit or an @.
  std::optional<Student> from_bare_row(const CsvRow& row) {
    if (row.cell(0).starts_with('#')) return std::nullopt;
    std::vector<std::size_t> ids, names;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      const std::string cell = roster_text(row.cell(i));
      const bool is_id = cell.find(' ') == std::string::npos &&
                         (cell.find('@') != std::string::npos ||
                          cell.find_first_of(decimal_digits) != std::string::npos);
      if (!cell.empty()) (is_id ? ids : names).push_back(i);
    }
    const bool has_id = !ids.empty() && ids.size() + names.size() > 1;
    if (ids.size() > 1 || names.size() > 3 || has_id != bare_rows_have_ids_.value_or(has_id)) {
      refuse(row, fmt::format("cannot tell the id from the name, as no header is recognised; {}",
                              column_options));
    }
    bare_rows_have_ids_ = has_id;
    const std::string name = joined_cells(row, names, reader_.separator() == ',' ? ", " : " ");
    const std::string id = ids.empty() ? name : roster_text(row.cell(ids[0]));
    if (id.empty()) return std::nullopt;
    return Student{id, name.empty() ? id : name};
  }

  void enrol(const Student& student, const CsvRow& row) {
    if (std::max(student.id.size(), student.name.size()) > most_name_bytes) {
      refuse(row, fmt::format("a name or an id is longer than the limit of {} bytes; is this the "
                              "roster, with one student to a row?",
                              most_name_bytes));
    }
    if (is_rounded_id(student.id)) {
      refuse(row, fmt::format("a spreadsheet has rounded the id to {}; export the roster again "
                              "and use it without saving it from a spreadsheet",
                              student.id));
    }
    if (roster_.students.size() == most_students) {
      refuse(row, fmt::format("the roster has more than the limit of {} students", most_students));
    }
    roster_.students.push_back(student);
    lines_[student.id].push_back(row.line);
  }

  void refuse_repeated_ids() {
    constexpr std::size_t most_listed = 10;
    std::vector<std::string> repeats;
    Place first;
    for (std::size_t i = 0; i < roster_.students.size() && repeats.size() < most_listed; ++i) {
      const std::string& id = roster_.students[i].id;
      const std::vector<std::size_t> lines = std::exchange(lines_.at(id), {});  // Each id once.
      if (lines.size() < 2) continue;
      const Place place = reader_.place({lines[1]});
      if (repeats.empty()) first = place;
      repeats.push_back(fmt::format("{}the id \"{}\" is repeated, in rows {} and {}",
                                    repeats.empty() ? "" : place.prefix(), id,
                                    fmt::join(lines.begin(), lines.end() - 1, ", "), lines.back()));
    }
    if (repeats.empty()) return;
    throw InputError(first, fmt::format("{}; give each student one row and an id of their own",
                                        fmt::join(repeats, "\n")));
  }

  CsvReader reader_;
  std::optional<RosterLayout> layout_;
  std::optional<bool> bare_rows_have_ids_;
  std::map<std::string, std::vector<std::size_t>> lines_;
  Roster roster_;
};

}  // namespace

Roster read_roster(input::TextReader& input, const RosterColumns& chosen) {
  Roster roster = RosterRows(input, chosen).read();
  if (roster.students.empty()) throw InputError({input.file_name()}, "the roster has no students");
  if (input.assumed_code_page()) roster.notes.push_back(input.code_page_note());
  return roster;
}

}  // namespace acentric::detail::classroom
