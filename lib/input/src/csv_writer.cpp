#include <algorithm>
#include <utility>

#include "acentric/detail/input/csv.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::input {
namespace {

// "-40", "+1,5" or "-1.2e-3": a sign, and no operator after it.
bool is_signed_number(std::string_view cell) {
  if (cell[0] != '-' && cell[0] != '+') return false;
  for (std::size_t i = 1; i < cell.size(); ++i) {
    const char c = cell[i];
    const bool is_exponent = (c == 'e' || c == 'E') && i > 1;
    const bool is_its_sign = (c == '-' || c == '+') && (cell[i - 1] == 'e' || cell[i - 1] == 'E');
    if (!is_digit(c) && c != '.' && c != ',' && !is_exponent && !is_its_sign) return false;
  }
  return true;
}

bool would_run_as_formula(std::string_view cell) {
  cell = without_blanks(cell);
  return cell.substr(0, 1).find_first_of("=@+-") == 0 && !is_signed_number(cell);
}

}  // namespace

void CsvWriter::add(std::string_view cell) {
  if (std::exchange(row_started_, true)) text_ += separator_;
  // A spreadsheet may split at a semicolon or a tab as well, and run what follows it.
  const bool quoted = std::any_of(cell.begin(), cell.end(), [&](char c) {
    return c == separator_ || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t';
  });
  if (quoted) text_ += '"';
  if (would_run_as_formula(cell)) text_ += '\'';
  for (std::size_t quote = 0; quoted && (quote = cell.find('"')) != std::string_view::npos;) {
    text_.append(cell, 0, quote + 1) += '"';
    cell.remove_prefix(quote + 1);
  }
  text_ += cell;
  if (quoted) text_ += '"';
}

void CsvWriter::end_row() {
  text_ += '\n';
  row_started_ = false;
}

std::string CsvWriter::take() {
  std::string taken = std::exchange(text_, {});
  text_.reserve(taken.size());
  return taken;
}

}  // namespace acentric::detail::input
