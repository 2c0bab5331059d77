#include "export/questions.hpp"

#include <fmt/core.h>

#include <set>

#include "acentric/detail/classroom/lms_export.hpp"
#include "acentric/detail/problems/tolerance.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::classroom {
namespace {

QuizField quiz_field(const problems::SingleAnswer& answer, UnitSystem units) {
  QuizField field{.label = answer.label(), .words = answer.words};
  problems::SingleAnswer worded = answer;
  worded.element = "the " + answer.meaning;
  if (answer.value) {
    worded.element += " " + sheet::plain_symbol(answer.value->symbol());
    const sheet::ReadingUnit unit = marked_unit(*answer.value, answer.units, units);
    field.unit = answer.units.chosen ? sheet::typeset_units(unit.text) : unit.text;
    field.value = unit.reading(answer.value->value());
    field.tolerance = answer.tolerance / unit.in_si;
  }
  worded.element.insert(0, answer.value ? "Enter " : "Choose ");
  field.prompt = worded.label();
  return field;
}

QuizVariant quiz_variant(const Value& problem, std::string name, RenderOptions options) {
  const problems::Solution solution = problems::solve(problem, problems::numbers_only);
  options = options_for(solution.sheet, options);
  QuizVariant variant{.name = std::move(name)};
  options.problem_only = true;
  // A quiz draws at random, so only this tells the instructor which variant a student had.
  variant.question_html =
      fmt::format("{}<p><small>{}</small></p>", sheet::render_fragment(solution.sheet, options),
                  sheet::escape_markup(variant.name));
  options.problem_only = false;
  variant.solution_html = sheet::render_fragment(solution.sheet, options);
  for (const auto& answer : answers_to_mark(problem, solution))
    variant.fields.push_back(quiz_field(answer, options.units));
  if (variant.fields.empty()) {
    problem.refuse(
        "the problem asks for no answer that a quiz could mark; name one with ask = [...]");
  }
  return variant;
}

// A word is chosen from those that any variant has, and a phase from all three as well.
void add_choices(QuizProblem& problem) {
  const std::set<std::string> phases{"liquid", "supercritical", "vapor"};
  std::set<std::string> words;
  for (const QuizVariant& variant : problem.variants) {
    for (const QuizField& field : variant.fields) {
      if (!field.words.empty()) words.insert(field.words);
      if (phases.contains(field.words)) words.insert(phases.begin(), phases.end());
    }
  }
  for (QuizVariant& variant : problem.variants) {
    for (QuizField& field : variant.fields) {
      if (!field.words.empty()) field.choices.assign(words.begin(), words.end());
    }
  }
}

}  // namespace

std::string prompt_html(const QuizField& field, int power_of_ten) {
  std::string html = sheet::escape_markup(field.prompt);
  if (!field.unit.empty()) html += ", in " + sheet::html_unit(field.unit);
  if (power_of_ten != 0) html += fmt::format(", multiplied by 10<sup>{}</sup>", power_of_ten);
  return html + ":";
}

Export export_questions(Lms system, std::span<const VariedProblem> problems,
                        const ExportOptions& options, const ForEach& for_each) {
  if (options.variants < 1 || options.variants > most_exported_variants) {
    throw InputError(fmt::format("--variants must be from 1 to {}", most_exported_variants));
  }
  std::vector<QuizProblem> quiz;
  Export result;
  for (const VariedProblem& problem : problems) {
    const std::vector<Variant> drawn = problem.draw_distinct(options.seed, options.variants);
    QuizProblem questions{problem.label(), std::vector<QuizVariant>(drawn.size())};
    for_each("variants of " + problem.label(), drawn.size(), [&](std::size_t i) {
      questions.variants[i] =
          quiz_variant(problem.problem(drawn[i]),
                       fmt::format("{}, variant {:03}", problem.label(), i + 1), options.render);
    });
    add_choices(questions);
    quiz.push_back(std::move(questions));
    for (std::string& note : problem.notes(1)) result.notes.push_back(std::move(note));
    if (drawn.size() < options.variants) {
      result.notes.push_back(fmt::format(
          "{} has only {} variant{}, not {}; for more, widen or add a range in [vary]",
          problem.label(), drawn.size(), drawn.size() == 1 ? "" : "s", options.variants));
    }
  }
  result.bytes =
      system == Lms::moodle ? moodle_xml(options.seed, quiz) : canvas_zip(options.seed, quiz);
  return result;
}

}  // namespace acentric::detail::classroom
