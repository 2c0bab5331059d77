#include "acentric/detail/classroom/roster.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <utility>

#include "acentric/detail/input/csv.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::classroom {
namespace {

using input::CsvReader;
using input::CsvRow;

constexpr std::size_t most_name_bytes = 300;
constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view column_options =
    "head the columns \"id\" and \"name\", or name their headings with --id-column and "
    "--name-column";

// As heading_key() gives them, the preferred first. Moodle translates its headings.
// Never reorder the ids: the same roster would give other numbers.
constexpr std::string_view id_headings[] = {"id",
                                            "username",
                                            "studentid",
                                            "studentnumber",
                                            "studentno",
                                            "email",
                                            "emailaddress",
                                            "emailadresse",
                                            "emailadres",
                                            "adressedecourriel",
                                            "courriel",
                                            "direccióndecorreo",
                                            "correoelectrónico",
                                            "endereçodeemail",
                                            "indirizzoemail",
                                            "sid",
                                            "idnumber",
                                            "userid",
                                            "loginid",
                                            "login",
                                            "netid",
                                            "matrikelnummer",
                                            "idnummer",
                                            "sisuserid",
                                            "sisloginid"};
constexpr std::string_view whole_name_headings[] = {
    "student",    "studentname",       "fullname", "name", "names", "students", "nombrecompleto",
    "nomcomplet", "vollständigername", "nombre",   "nome", "nom",   "naam"};
constexpr std::string_view first_name_headings[] = {"firstname", "givenname", "forename",
                                                    "first",     "vorname",   "prénom",
                                                    "voornaam",  "nombre",    "nome"};
constexpr std::string_view last_name_headings[] = {
    "lastname", "surname",    "familyname", "last",     "nachname",  "nomdefamille",
    "nom",      "achternaam", "apellidos",  "apellido", "sobrenome", "cognome"};

// "E-mail address" and "email_address" are the same heading.
std::string heading_key(std::string_view heading) {
  std::string key = input::lowercase(heading);
  for (std::size_t at = 0; (at = key.find("\u00A0")) != std::string::npos;) key.erase(at, 2);
  std::erase_if(
      key, [](char c) { return std::string_view(" \n_-.:#()").find(c) != std::string_view::npos; });
  return key;
}

class HeaderKeys {
 public:
  explicit HeaderKeys(const CsvRow& row) {
    for (std::size_t i = 0; i < row.cells.size(); ++i) keys_.push_back(heading_key(row.cell(i)));
  }

  std::optional<std::size_t> column(std::string_view heading) const {
    const auto found = std::find(keys_.begin(), keys_.end(), heading_key(heading));
    if (heading.empty() || found == keys_.end()) return std::nullopt;
    return static_cast<std::size_t>(found - keys_.begin());
  }

  std::optional<std::size_t> column(std::span<const std::string_view> headings) const {
    for (const std::string_view heading : headings) {
      if (const auto found = column(heading)) return found;
    }
    return std::nullopt;
  }

  std::vector<std::size_t> name_columns() const {
    const auto first = column(first_name_headings), last = column(last_name_headings);
    const auto whole = column(whole_name_headings);
    if (first && last) return {*first, *last};
    // Beside "First name", "Name" is the last; beside "Surname", it is the first.
    if (first && whole && first != whole) return {*first, *whole};
    if (last && whole && last != whole) return {*whole, *last};
    if (const auto any = whole ? whole : last ? last : first) return {*any};
    return {};
  }

 private:
  std::vector<std::string> keys_;
};

int roster_header_score(const CsvRow& row, const RosterColumns& chosen) {
  const HeaderKeys keys(row);
  const int found = (keys.column(chosen.id) ? 4 : 0) + (keys.column(chosen.name) ? 4 : 0);
  const auto id = keys.column(id_headings);
  const std::size_t names = keys.name_columns().size();
  // One such word beside others is more likely a student's name: "Li, Sid" or "Last, James".
  const bool has_other_words = row.cells.size() > 1 && !row.cell(0).empty() && !row.cell(1).empty();
  const bool is_doubtful = has_other_words && (id ? 1U : 0U) + names == 1 &&
                           (keys.column("sid") || keys.column("last") || keys.column("first"));
  return found + (is_doubtful ? 0 : (id ? 1 : 0) + static_cast<int>(names));
}

// The columns follow from the header alone. If the rows had a say, a late enrolment could change
// which is the id, and with it everyone's numbers.
struct RosterLayout {
  std::optional<std::size_t> id{};
  std::vector<std::size_t> name{};            // The whole name, or the first and then the last.
  std::optional<std::size_t> canvas_login{};  // Only a Canvas gradebook has it.
};

RosterLayout roster_layout(const CsvRow& header, const Place& place, const RosterColumns& chosen) {
  const HeaderKeys keys(header);
  const auto chosen_column = [&](const std::string& heading) {
    if (const auto column = keys.column(heading)) return *column;
    throw InputError(place, fmt::format("there is no column \"{}\"; the headings are \"{}\"",
                                        heading, fmt::join(header.cells, "\", \"")));
  };
  return {
      .id = chosen.id.empty() ? keys.column(id_headings) : chosen_column(chosen.id),
      .name = chosen.name.empty() ? keys.name_columns() : std::vector{chosen_column(chosen.name)},
      .canvas_login = keys.column("id") ? keys.column("sisloginid") : std::nullopt};
}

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
    for (CsvRow row; reader_.next(row);) layout_ ? under_header(row) : from_bare_row(row);
    refuse_repeated_ids();
    return std::move(roster_);
  }

 private:
  [[noreturn]] void refuse(const CsvRow& row, const std::string& message) const {
    throw InputError(reader_.place(row), message);
  }

  void leave_out(const CsvRow& row, const std::string& name, std::string_view what) {
    roster_.notes.push_back(
        fmt::format("{}left out \"{}\", {}", reader_.place(row).prefix(), name, what));
  }

  void under_header(const CsvRow& row) {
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
    enrol({id, name.empty() ? id : name}, row);
  }

  // Canvas has rows of posting policies and points; a spreadsheet may have one of totals.
  void without_id(const CsvRow& row, const std::string& name) {
    const std::string words = input::lowercase(name);
    const bool is_indented = row.cells[0].starts_with("    ");
    if (name.empty() || words == "points possible" || (layout_->canvas_login && is_indented))
      return;
    const std::string first_word = words.substr(0, words.find_first_of(" :"));
    for (const std::string_view summary : {"total", "totals", "average", "mean", "count", "#"}) {
      if (first_word == summary) return leave_out(row, name, "which has no id");
    }
    refuse(row, fmt::format("\"{}\" has nothing under \"{}\"; fill it in, delete the row, or take "
                            "the ids from another column with --id-column",
                            name, roster_.id_heading));
  }

  // With no header, an id is a cell beside the name that is one word and has a digit or an @.
  void from_bare_row(const CsvRow& row) {
    if (row.cell(0).starts_with('#')) return;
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
    if (!id.empty()) enrol({id, name.empty() ? id : name}, row);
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
      const auto listed = static_cast<std::ptrdiff_t>(std::min(lines.size() - 1, most_listed));
      const std::string last = lines.size() - 1 > most_listed
                                   ? fmt::format("{} more", lines.size() - most_listed)
                                   : std::to_string(lines.back());
      repeats.push_back(fmt::format("{}the id \"{}\" is repeated, in rows {} and {}",
                                    repeats.empty() ? "" : place.prefix(), id,
                                    fmt::join(lines.begin(), lines.begin() + listed, ", "), last));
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
