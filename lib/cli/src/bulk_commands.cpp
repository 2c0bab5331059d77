#include "bulk_commands.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <iostream>

#include "acentric/detail/classroom/class_set.hpp"
#include "acentric/detail/classroom/lms_export.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/output_file.hpp"
#include "acentric/detail/problems/table.hpp"
#include "long_job.hpp"

namespace acentric::detail::cli {
namespace {

void tell_user(const std::string& message) {
  std::fputs(("acentric: " + message + "\n").c_str(), stderr);
}

void tell_notes(const std::vector<std::string>& notes) {
  for (const std::string& note : notes) tell_user("note: " + note);
}

std::string counted(std::size_t count, std::string_view thing) {
  return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

std::string input_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

bool is_standard_output(const std::string& output) { return output.empty() || output == "-"; }

template <class Meaning>
Meaning meaning_of(const std::string& word, std::string_view what,
                   const std::vector<std::pair<std::string, Meaning>>& choices) {
  std::vector<std::string> words;
  for (const auto& [known, meaning] : choices) {
    if (known == input::lowercase(word)) return meaning;
    words.push_back(known);
  }
  throw InputError(fmt::format("unknown {} {}: {}", what, input::in_quotes(word),
                               input::suggestion(word, words)));
}

// An unset shell variable would otherwise give every course the same seed.
void require_seed(const std::string& seed) {
  if (seed.empty()) throw InputError("--seed is empty: give any text, such as hw3-2027");
}

std::vector<classroom::VariedProblem> load_varied_problems(const std::vector<std::string>& files) {
  std::vector<classroom::ProblemFile> loaded;
  loaded.reserve(files.size());
  for (const std::string& file : files) loaded.push_back({file, load_problem(file).detail_root()});
  return classroom::varied_problems(loaded);
}

}  // namespace

int class_command(const ClassRequest& request) {
  require_seed(request.seed);
  protect_input(request.roster, std::filesystem::path(request.output) / "key.csv");
  const auto varied = load_varied_problems(request.files);
  const auto bytes = input::open_input(request.roster);
  input::TextReader text(*bytes, input_name(request.roster), request.encoding);
  const classroom::Roster roster =
      classroom::read_roster(text, {request.id_column, request.name_column});
  tell_notes(roster.notes);

  std::vector<std::string> notes;
  run_long_job([&](const problems::Progress& progress) {
    notes = write_class_set(
        varied, roster.students, request.output,
        {request.seed, render_options(request.look, "", Format::html), request.force, progress});
  });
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
  const auto varied = load_varied_problems(request.files);
  classroom::Export questions;
  run_long_job([&](const problems::Progress& progress) {
    questions = export_questions(system, varied,
                                 {request.seed, static_cast<std::size_t>(request.variants),
                                  render_options(request.look, "", Format::html), progress});
  });
  deliver(request.output, questions.bytes);
  tell_notes(questions.notes);
  return done;
}

int table_command(const TableRequest& request) {
  protect_input(request.file, request.output);
  problems::TableOptions options{.phase =
                                     meaning_of<PhaseChoice>(request.phase, "phase",
                                                             {{"stable", PhaseChoice::stable},
                                                              {"vapor", PhaseChoice::vapor},
                                                              {"liquid", PhaseChoice::liquid}})};
  if (!request.decimal.empty()) {
    options.decimal_mark =
        meaning_of<char>(request.decimal, "decimal mark", {{"point", '.'}, {"comma", ','}});
  }
  const Fluid& substance = fluid(request.fluid);
  const problems::Method& method = problems::method_named(request.method);
  const auto bytes = input::open_input(request.file);
  input::TextReader text(*bytes, input_name(request.file), request.encoding);

  problems::TableReport report;
  const auto job = [&](const problems::Progress& progress) {
    std::optional<problems::OutputFile> file;
    if (!is_standard_output(request.output)) file.emplace(request.output);
    options.progress = progress;
    report = write_table(text, substance, method, file ? file->stream() : std::cout, options);
    if (file) return file->commit();
    if (!std::cout.flush()) throw InputError("cannot write to standard output: is the disk full?");
  };
  run_long_job(job, !is_standard_output(request.output) || isatty(STDOUT_FILENO) == 0);
  tell_notes(report.notes);
  if (report.unsolved == 0) return done;
  tell_user(fmt::format("no answer for {} of {}; the column \"note\" says why. The first is {}",
                        report.unsolved, counted(report.rows, "row"), report.first_failure));
  return no_solution;
}

}  // namespace acentric::detail::cli
