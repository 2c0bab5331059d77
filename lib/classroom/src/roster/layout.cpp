#include "roster/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::classroom {
namespace {

using Headings = std::span<const std::string_view>;

// As heading_key() gives them, the preferred first. Moodle translates its headings.
// Never reorder the ids: the same roster would give other numbers.
constexpr auto id_headings = std::to_array<std::string_view>({"id",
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
                                                              "sisloginid"});
constexpr auto whole_name_headings = std::to_array<std::string_view>(
    {"student", "studentname", "fullname", "name", "names", "students", "nombrecompleto",
     "nomcomplet", "vollständigername", "nombre", "nome", "nom", "naam"});
constexpr auto first_name_headings =
    std::to_array<std::string_view>({"firstname", "givenname", "forename", "first", "vorname",
                                     "prénom", "voornaam", "nombre", "nome"});
constexpr auto last_name_headings = std::to_array<std::string_view>(
    {"lastname", "surname", "familyname", "last", "nachname", "nomdefamille", "nom", "achternaam",
     "apellidos", "apellido", "sobrenome", "cognome"});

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
  explicit HeaderKeys(const input::CsvRow& row) {
    for (std::size_t i = 0; i < row.cells.size(); ++i) keys_.push_back(heading_key(row.cell(i)));
  }

  std::optional<std::size_t> column(std::string_view heading) const {
    const auto found = std::find(keys_.begin(), keys_.end(), heading_key(heading));
    if (heading.empty() || found == keys_.end()) return std::nullopt;
    return static_cast<std::size_t>(found - keys_.begin());
  }

  std::optional<std::size_t> column(Headings headings) const {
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

}  // namespace

int roster_header_score(const input::CsvRow& row, const RosterColumns& chosen) {
  const HeaderKeys keys(row);
  const int found = (keys.column(chosen.id) ? 4 : 0) + (keys.column(chosen.name) ? 4 : 0);
  const auto id = keys.column(id_headings);
  const std::size_t names = keys.name_columns().size();
  // One such word beside others is more likely a student's name: "Li, Sid" or "Last, James".
  const bool has_other_words = row.cells.size() > 1 && !row.cell(0).empty() && !row.cell(1).empty();
  const auto is_name_too = [&](std::string_view word) { return keys.column(word).has_value(); };
  const bool is_doubtful = has_other_words && (id ? 1U : 0U) + names == 1 &&
                           (is_name_too("sid") || is_name_too("last") || is_name_too("first"));
  return found + (is_doubtful ? 0 : (id ? 1 : 0) + static_cast<int>(names));
}

RosterLayout roster_layout(const input::CsvRow& header, const Place& place,
                           const RosterColumns& chosen) {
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

}  // namespace acentric::detail::classroom
