#include "class_set/answer_key.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "acentric/detail/input/csv.hpp"
#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/problems/tolerance.hpp"
#include "acentric/detail/problems/units_of_sheet.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "variants/givens.hpp"

namespace acentric::detail::classroom {
namespace {

std::string heading_with_unit(const std::string& name, const std::string& unit) {
  return unit.empty() ? name : fmt::format("{} ({})", name, unit);
}

void add_new_headings(const std::vector<KeyCell>& cells, std::vector<std::string>& headings) {
  for (const KeyCell& cell : cells) {
    if (std::find(headings.begin(), headings.end(), cell.heading) == headings.end()) {
      headings.push_back(cell.heading);
    }
  }
}

void write_under(const std::vector<std::string>& headings, const std::vector<KeyCell>& cells,
                 input::CsvWriter& writer) {
  for (const std::string& heading : headings) {
    const auto cell = std::find_if(cells.begin(), cells.end(),
                                   [&](const KeyCell& c) { return c.heading == heading; });
    writer.add(cell == cells.end() ? std::string_view() : cell->text);
  }
}

}  // namespace

KeyCells key_cells(const Value& problem, const problems::Solution& solution,
                   const RenderOptions& options) {
  // A steam problem's sheet has units of its own, but its headings here are those of any other.
  const UnitSystem units =
      sheet::options_for({.units = problems::units_named_in(problem)}, options).units;
  KeyCells cells;
  for (const WrittenGiven& given : written_givens(problem)) {
    const std::string name = given.path == "fluid.name" ? "fluid" : given.path;
    cells.givens.push_back(given.quantity
                               ? KeyCell{heading_with_unit(name, given.quantity->unit_text),
                                         fmt::format("{}", given.quantity->reading)}
                               : KeyCell{name, given.text});
  }
  for (const problems::SingleAnswer& answer : answers_to_mark(problem, solution)) {
    if (!answer.value) {
      cells.answers.push_back({answer.label(), answer.words});
      continue;
    }

    const sheet::ReadingUnit unit = marked_unit(*answer.value, answer.units, units);
    // Two figures more than the sheet has, so that marking does not round twice.
    cells.answers.push_back(
        {heading_with_unit(answer.label(), unit.text),
         sheet::significant(unit.reading(answer.value->value()), options.digits + 2)});
  }
  if (const Value* stated = problem.find("tolerance")) cells.tolerance = input::in_words(*stated);
  return cells;
}

std::string answer_key_csv(const std::vector<KeyRow>& rows) {
  std::vector<std::string> givens, answers;
  for (const KeyRow& row : rows) {
    add_new_headings(row.cells->givens, givens);
    add_new_headings(row.cells->answers, answers);
  }
  input::CsvWriter writer;
  for (const std::string_view heading : {"id", "name", "problem"}) writer.add(heading);
  for (const std::string& heading : givens) writer.add(heading);
  for (const std::string& heading : answers) {
    // One problem's unknown may be another's given.
    const bool is_given_too = std::find(givens.begin(), givens.end(), heading) != givens.end();
    writer.add(is_given_too ? "answer " + heading : heading);
  }
  writer.add("tolerance");
  writer.add("file");
  writer.end_row();
  for (const KeyRow& row : rows) {
    writer.add(row.student->id);
    writer.add(row.student->name);
    writer.add(*row.problem);
    write_under(givens, row.cells->givens, writer);
    write_under(answers, row.cells->answers, writer);
    writer.add(row.cells->tolerance);
    writer.add(row.file);
    writer.end_row();
  }
  return writer.take();
}

}  // namespace acentric::detail::classroom
