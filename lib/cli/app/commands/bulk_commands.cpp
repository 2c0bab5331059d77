// The commands that work through many students, variants or rows.
#include <fmt/format.h>

#include "acentric/detail/classroom/class_set.hpp"
#include "acentric/detail/classroom/lms_export.hpp"
#include "acentric/detail/host/jobs.hpp"
#include "acentric/detail/host/output_folder.hpp"
#include "acentric/detail/host/typesetting.hpp"
#include "acentric/detail/problems/table.hpp"
#include "commands.hpp"

namespace acentric::detail::cli {
namespace {

void tell_user(const std::string& message) {
  host::write_standard_error("acentric: " + message + "\n");
}

void tell_notes(const std::vector<std::string>& notes) {
  for (const std::string& note : notes) tell_user("note: " + note);
}

std::string counted(std::size_t count, std::string_view thing) {
  return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

template <class Meaning>
Meaning meaning_of(const std::string& word, std::string_view what,
                   const std::vector<std::pair<std::string, Meaning>>& choices) {
  std::vector<std::string> words;
  for (const auto& [known, meaning] : choices) {
    if (known == input::lowercase(word)) return meaning;
    words.push_back(known);
  }
  throw InputError(input::unknown_word(what, word, words));
}

// An unset shell variable would otherwise give every course the same seed.
void require_seed(const std::string& seed) {
  if (seed.empty()) throw InputError("--seed is empty: give any text, such as hw3-2027");
}

std::vector<classroom::VariedProblem> load_varied_problems(const std::vector<std::string>& files,
                                                           const LookRequest& look) {
  std::vector<classroom::ProblemFile> loaded;
  loaded.reserve(files.size());
  for (const std::string& file : files) {
    Problem problem = load_problem(file);
    override_units(problem, look);
    loaded.push_back({file, problem.detail_root()});
  }
  return classroom::varied_problems(loaded);
}

}  // namespace

int class_command(const ClassRequest& request) {
  require_seed(request.seed);
  protect_input(request.roster, host::Path(request.output) / "key.csv");
  const auto varied = load_varied_problems(request.files, request.look);
  const auto bytes = host::open_input(request.roster);
  input::TextReader text(*bytes, input_name(request.roster), request.encoding);
  const classroom::Roster roster =
      classroom::read_roster(text, {request.id_column, request.name_column});
  tell_notes(roster.notes);

  const RenderOptions look = render_options(request.look, "", Format::html);
  std::vector<std::string> notes;
  host::UnprintedCharacters unprinted;
  host::run_long_job([&](const host::Progress& progress) {
    host::OutputFolder folder(request.output, request.force);
    const auto sink = [&](const std::string& name, const std::string& content) {
      folder.write(name, name.ends_with(".pdf") ? host::typeset_pdf(content, &unprinted) : content);
    };
    notes = write_class_set(varied, roster.students, {request.seed, look}, sink,
                            std::bind_front(host::run_in_parallel, progress));
    for (const std::string& file : folder.commit())
      notes.push_back(file + " belongs to the previous set, but has been edited and so stays");
  });
  if (const std::string warning = unprinted.warning(); !warning.empty()) notes.push_back(warning);
  tell_notes(notes);
  tell_user(fmt::format(
      "wrote {} for {}{} to {}", counted(varied.size(), "problem"),
      counted(roster.students.size(), "student"),
      roster.id_heading.empty() ? "" : fmt::format(" (ids from \"{}\")", roster.id_heading),
      request.output));
  return done;
}

int export_command(const ExportRequest& request) {
  using classroom::Lms;
  const Lms system =
      meaning_of<Lms>(request.system, "system", {{"moodle", Lms::moodle}, {"canvas", Lms::canvas}});
  require_seed(request.seed);
  for (const std::string& file : request.files) protect_input(file, request.output);
  const auto varied = load_varied_problems(request.files, request.look);
  classroom::Export questions;
  host::run_long_job([&](const host::Progress& progress) {
    questions = export_questions(system, varied,
                                 {request.seed, static_cast<std::size_t>(request.variants),
                                  render_options(request.look, "", Format::html)},
                                 std::bind_front(host::run_in_parallel, progress));
  });
  host::write_whole(request.output, questions.bytes);
  tell_notes(questions.notes);
  return done;
}

int table_command(const TableRequest& request) {
  protect_input(request.file, request.output);
  problems::TableOptions options;
  options.phase = meaning_of<PhaseChoice>(request.phase, "phase",
                                          {{"stable", PhaseChoice::stable},
                                           {"vapor", PhaseChoice::vapor},
                                           {"liquid", PhaseChoice::liquid}});
  if (!request.decimal.empty()) {
    options.decimal_mark =
        meaning_of<char>(request.decimal, "decimal mark", {{"point", '.'}, {"comma", ','}});
  }
  const Fluid& substance = fluid(request.fluid);
  const problems::Method& method = problems::method_named(request.method);
  const auto bytes = host::open_input(request.file);
  input::TextReader text(*bytes, input_name(request.file), request.encoding);

  problems::TableReport report;
  const auto job = [&](const host::Progress& progress) {
    host::OutputFile file(request.output);
    options.progress = progress;
    report = write_table(text, substance, method, file.stream(), options);
    file.commit();
  };
  host::run_long_job(job, !host::shows_on_terminal(request.output));
  tell_notes(report.notes);
  if (report.unsolved == 0) return done;
  tell_user(fmt::format("no answer for {} of {}; the column \"note\" says why. The first is {}",
                        report.unsolved, counted(report.rows, "row"), report.first_failure));
  return no_solution;
}

}  // namespace acentric::detail::cli
