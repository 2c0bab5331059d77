// Decoding, the CSV reader and the CSV writer.
#include "acentric/detail/input/csv.hpp"

#include <algorithm>
#include <sstream>

#include "acentric/detail/input/text_input.hpp"
#include "acentric/error.hpp"
#include "invariant.hpp"

namespace acentric::fuzz {
namespace {

using detail::input::CsvReader;
using detail::input::CsvRow;
using detail::input::CsvWriter;
using detail::input::TextReader;

std::vector<CsvRow> rows_of(const std::string& bytes, const CsvReader::HeaderScore& score) {
  std::istringstream stream(bytes);
  TextReader text(stream, "fuzz");
  CsvReader reader(text, score);
  std::vector<CsvRow> rows;
  for (CsvRow row; reader.next(row);) {
    insist(rows.empty() || row.line > rows.back().line, "line numbers rise");
    rows.push_back(row);
  }
  return rows;
}

void check_decoded(const std::string& text) {
  insist(text.find_first_of({"\r\0", 2}) == std::string::npos, "text holds no CR or NUL");
  // iconv refuses anything that is not UTF-8. The line in front hides any file signature.
  std::istringstream stream("\n" + text);
  TextReader strict(stream, "fuzz", "UTF-8");
  std::string again;
  try {
    while (strict.append_to(again)) {
    }
  } catch (const InputError&) {
    insist(false, "decoded text is UTF-8");
  }
  insist(again == "\n" + text, "decoding twice changes nothing");
}

void check_round_trip(const std::vector<CsvRow>& rows) {
  CsvWriter writer;
  for (const CsvRow& row : rows) {
    for (const std::string& cell : row.cells) writer.add(cell);
    writer.end_row();
  }
  const auto again = rows_of("sep=,\n" + writer.take(), [](const CsvRow&) { return 0; });
  insist(again.size() == rows.size(), "every row written is read back");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    insist(again[i].cells.size() == rows[i].cells.size(), "every cell written is read back");
    for (std::size_t j = 0; j < rows[i].cells.size(); ++j) {
      const std::string &before = rows[i].cells[j], &after = again[i].cells[j];
      insist(after == before || after == "'" + before, "a cell keeps its text");
      insist(!again[i].cell(j).starts_with('=') && !again[i].cell(j).starts_with('@'),
             "no cell is a formula");
    }
  }
}

}  // namespace

void try_input(std::string_view input) {
  std::string text;
  std::vector<CsvRow> rows;
  try {
    text = detail::input::decode_text(input, "fuzz");
    check_decoded(text);
    rows = rows_of(std::string(input), [](const CsvRow& row) {
      return static_cast<int>(std::count(row.cells.begin(), row.cells.end(), "T"));
    });
  } catch (const InputError&) {
    return;
  }
  check_round_trip(rows);
}

}  // namespace acentric::fuzz
