#include "document/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

#include "expression/node.hpp"
#include "expression/number.hpp"

namespace acentric::detail::sheet {
namespace {

// A converted given or a long constant has one digit more than the results that follow from it.
// A pure number has no more, and nor has R, which so reads as it does in the working.
Term listed_value(const Term& value, const RenderOptions& options) {
  const Unit unit = shown_unit(value, options.units);
  const double number = value.value() / unit.in_si;
  const bool is_short = value.node().exact && digit_count(number) <= most_stated_digits;
  if (is_short || unit.text.empty() || value.node().operation == Operation::gas_constant)
    return value;
  return Term::given({}, keyed(significant(number, options.digits + 1))).shown_in({unit.text});
}

Prose given_text(const Given& given, const RenderOptions& options) {
  if (!given.formula.empty()) return given.formula;
  const Term value = listed_value(given.value, options);
  if (given.typed.empty()) return Prose::of(value);
  std::string typed = given.typed;
  if (typed.starts_with("−")) typed.replace(0, std::string_view("−").size(), "-");
  const double number = given.value.value() / shown_unit(given.value, options.units).in_si;
  const bool repeats = std::abs(keyed(typed) - number) <= 1e-9 * std::abs(number);
  if (!repeats) return {"{} = {}", typeset_units(given.typed), value};
  return digit_count(number) > most_stated_digits ? Prose::of(typeset_units(given.typed))
                                                  : Prose::of(value);
}

Prose with_answers(const Paragraph& paragraph, const RenderOptions& options) {
  Prose text;
  std::size_t count = 0;
  for (const Prose::Run& run : paragraph.text.runs()) {
    const Term* answer = std::get_if<Term>(&run);
    text += answer != nullptr ? in_answer_units(*answer, paragraph.units.at(count++), options)
                              : Prose::of_run(run);
  }
  return text;
}

}  // namespace

bool DocumentWriter::in_full(const Sheet& sheet) const {
  return sheet.usual.empty() || options_.detail.value_or(sheet.detail) == Detail::full;
}

RenderOptions options_for(const Sheet& sheet, RenderOptions options) {
  if (options.units == RenderOptions{}.units) options.units = sheet.units.value_or(options.units);
  return options;
}

std::string DocumentWriter::document(std::span<const Handout> handouts) {
  const RenderOptions requested = options_;
  // The first sheet's units choose the paper.
  if (!handouts.empty() && !handouts[0].sheets.empty())
    options_ = options_for(*handouts[0].sheets[0], requested);
  std::string name = "Problems";
  if (handouts.size() == 1) {
    const Handout& only = handouts.front();
    if (only.sheets.size() == 1) name = only.sheets.front()->title;
    if (!only.heading.empty()) name += ": " + only.heading;
  }
  begin_document(name);
  for (const Handout& handout : handouts) {
    begin_handout(handout.heading, &handout == handouts.data());
    for (const Sheet* sheet : handout.sheets) {
      options_ = options_for(*sheet, requested);
      heading(0, sheet->typeset_title.empty() ? Prose::of(sheet->title) : sheet->typeset_title);
      if (!options_.problem_only && !sheet->statement.empty()) heading(1, "Problem");
      write_problem(*sheet);
      if (options_.problem_only || sheet->solution.empty()) continue;
      heading(1, "Solution");
      write_solution(*sheet);
    }
    end_handout();
  }
  end_document();
  return std::move(out_);
}

void DocumentWriter::write(const Equation& equation) {
  formula(chain_of(equation, notation(), options_), {});
}

void DocumentWriter::write(const Step& step) {
  if (!step.reason.empty()) reason(step.reason);
  formula(chain_of(step, notation(), options_), std::to_string(++steps_));
}

void DocumentWriter::write_problem(const Sheet& sheet) {
  for (const Prose& paragraph : sheet.statement) write(Paragraph{paragraph});
  if (sheet.givens.empty()) return;
  heading(1, "Given");
  // A long source is spelled out once, below the table.
  constexpr std::size_t longest_in_place = 12;
  Table table{.headings = {"Quantity", "Symbol", "Value", "Source"}};
  std::map<std::string, std::string> marks;
  std::string notes;
  for (const Given& given : sheet.givens) {
    if (given.only_in_full && !in_full(sheet)) continue;
    const bool is_long = given.source.size() > longest_in_place;
    if (is_long && marks.emplace(given.source, fmt::format("[{}]", marks.size() + 1)).second) {
      notes += (notes.empty() ? "" : "; ") + marks[given.source] + " " + given.source;
    }
    table.rows.push_back({{given.meaning},
                          {Prose::symbol(given.value.symbol())},
                          {given_text(given, options_)},
                          {Prose::of(is_long ? marks[given.source] : given.source)}});
    if (given.value.node().is(Operation::gas_constant) && options_.units != UnitSystem::si) {
      const Term other = listed_value(given.value.shown_as(pressure_volume_form), options_);
      table.rows.push_back({{}, {}, {Prose::of(other)}});
    }
  }
  write(table);
  if (!notes.empty()) note(Prose::of(notes));
}

void DocumentWriter::write_solution(const Sheet& sheet) {
  steps_ = figures_ = 0;
  const std::vector<Block>& blocks = in_full(sheet) ? sheet.solution : sheet.usual;
  const auto end = blocks.end();
  for (auto block = blocks.begin(); block != end; ++block) {
    if (const auto* paragraph = std::get_if<Paragraph>(&*block);
        paragraph != nullptr && !paragraph->units.empty()) {
      write(Paragraph{with_answers(*paragraph, options_)});
      continue;
    }
    if (!std::holds_alternative<Caution>(*block)) {
      std::visit([this](const auto& content) { write(content); }, *block);
      continue;
    }
    // Warnings that stand together share a frame.
    Caution together = std::get<Caution>(*block);
    while (block + 1 != end && std::holds_alternative<Caution>(block[1])) {
      together.text += Prose(" {}", std::get<Caution>(*++block).text);
    }
    write(together);
  }
}

AnswerText answer_text(const AnswerBox::Line& line, const RenderOptions& options) {
  const Term* term = std::get_if<Term>(&line.value);
  if (term == nullptr) return {line.meaning, std::get<Prose>(line.value)};
  const Prose value = in_answer_units(*term, line.units, options);
  if (term->symbol().empty()) return {line.meaning, value};
  return {line.meaning, {"{} = {}", Prose::symbol(term->symbol()), value}};
}

std::string render(std::span<const Handout> handouts, const RenderOptions& options) {
  const Format format = options.format;
  if (format == Format::text) return text_document(handouts, options);
  if (format == Format::html) return html_document(handouts, options);
  if (format == Format::markdown) return markdown_document(handouts, options);
  if (format == Format::latex || format == Format::pdf) return latex_document(handouts, options);
  throw std::logic_error("JSON is written from a solution, not from its sheet");
}

std::string render(const Sheet& sheet, const RenderOptions& options) {
  const Handout handout{.sheets = {&sheet}};
  return render({&handout, 1}, options);
}

}  // namespace acentric::detail::sheet
