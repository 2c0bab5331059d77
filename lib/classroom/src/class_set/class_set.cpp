#include "acentric/detail/classroom/class_set.hpp"

#include <fmt/core.h>

#include <map>
#include <mutex>
#include <nlohmann/json.hpp>

#include "acentric/detail/classroom/file_names.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "class_set/answer_key.hpp"

namespace acentric::detail::classroom {
namespace {

using problems::Solution;

// What stays of a variant once its solution is written. The question has no working and no
// results, so no renderer can let an answer into a handout.
struct IssuedVariant {
  Solution question;
  KeyCells key;
};

// One student's problems.
struct StudentPages {
  const Student* student;
  std::vector<const Solution*> solutions{};
};

const std::map<Format, std::string_view> extensions{
    {Format::text, "txt"},  {Format::html, "html"}, {Format::markdown, "md"},
    {Format::latex, "tex"}, {Format::pdf, "pdf"},   {Format::json, "json"}};

std::string pages_as_json(const StudentPages& pages, const RenderOptions& options) {
  nlohmann::ordered_json json{
      {"format", 1}, {"id", pages.student->id}, {"name", pages.student->name}};
  for (const Solution* solution : pages.solutions) {
    json["problems"].push_back(nlohmann::ordered_json::parse(render(*solution, options)));
  }
  return json.dump(2) + '\n';
}

std::string render_pages(std::span<const StudentPages> all, const RenderOptions& options,
                         bool combined) {
  if (options.format == Format::json) {
    std::string text;
    for (const StudentPages& pages : all)
      text += (text.empty() ? "" : ",\n") + pages_as_json(pages, options);
    return combined ? "[\n" + text + "]\n" : text;
  }
  std::vector<sheet::Handout> handouts;
  for (const StudentPages& pages : all) {
    const Student& student = *pages.student;
    handouts.push_back({student.name == student.id
                            ? student.name
                            : fmt::format("{} ({})", student.name, student.id)});
    for (const Solution* solution : pages.solutions)
      handouts.back().sheets.push_back(&solution->sheet);
  }
  return sheet::render(handouts, options);
}

class ClassSet {
 public:
  ClassSet(std::span<const VariedProblem> problems, std::span<const Student> students,
           const ClassOptions& options, const FileSink& sink)
      : problems_(problems),
        students_(students),
        options_(options),
        stems_(file_stems(students)),
        sink_(sink),
        handouts_(students.size()),
        key_rows_(students.size() * problems.size()) {}

  std::vector<std::string> write(const ForEach& for_each) {
    for_each("students", students_.size(), [&](std::size_t i) { write_student(i); });
    std::vector<std::string> notes;
    for_each("the key and the file for printing", 2,
             [&](std::size_t job) { job == 0 ? write_for_printing() : write_key(notes); });
    return notes;
  }

 private:
  std::string file_name(std::string_view stem) const {
    return fmt::format("{}.{}", stem, extensions.at(options_.render.format));
  }

  RenderOptions look(bool problem_only) const {
    RenderOptions options = options_.render;
    options.problem_only = problem_only;
    return options;
  }

  // Students with the same variant share one, which keeps a large class small in memory.
  const IssuedVariant& issued(std::size_t problem, const Variant& variant, const Value& givens,
                              const Solution& solution) {
    std::unique_lock guard(mutex_);
    if (const auto known = issued_.find({problem, variant}); known != issued_.end())
      return known->second;
    guard.unlock();
    const sheet::Sheet& page = solution.sheet;
    IssuedVariant fresh{{solution.kind, {page.title, page.statement, page.givens}},
                        key_cells(givens, solution, options_.render)};
    guard.lock();
    return issued_.emplace(std::pair(problem, variant), std::move(fresh)).first->second;
  }

  void write_student(std::size_t index) {
    const Student& student = students_[index];
    const std::string file = file_name(stems_[index]);
    const Format format = options_.render.format;
    const problems::SolveOptions solving{
        .figures = format != Format::text && format != Format::json, .comparisons = false};
    std::vector<Solution> solutions(problems_.size());
    StudentPages worked{&student};
    handouts_[index].student = &student;
    for (std::size_t i = 0; i < problems_.size(); ++i) {
      const Variant variant = problems_[i].draw(options_.seed, student.id);
      const Value givens = problems_[i].problem(variant);
      solutions[i] = problems::solve(givens, solving);
      worked.solutions.push_back(&solutions[i]);
      const IssuedVariant& kept = issued(i, variant, givens, solutions[i]);
      handouts_[index].solutions.push_back(&kept.question);
      key_rows_[index * problems_.size() + i] = {&student, &problems_[i].label(), &kept.key, file};
    }
    sink_("students/" + file, render_pages({&handouts_[index], 1}, look(true), false));
    sink_("solutions/" + file, render_pages({&worked, 1}, look(false), false));
  }

  void write_for_printing() {
    sink_(file_name("print"), render_pages(handouts_, look(true), true));
  }

  void write_key(std::vector<std::string>& notes) {
    sink_("key.csv", answer_key_csv(key_rows_));
    for (const VariedProblem& problem : problems_) {
      for (std::string& note : problem.notes(students_.size())) notes.push_back(std::move(note));
    }
  }

  std::span<const VariedProblem> problems_;
  std::span<const Student> students_;
  const ClassOptions& options_;
  std::vector<std::string> stems_;
  const FileSink& sink_;
  std::vector<StudentPages> handouts_;
  std::vector<KeyRow> key_rows_;
  std::mutex mutex_;
  std::map<std::pair<std::size_t, Variant>, IssuedVariant> issued_;
};

}  // namespace

std::vector<std::string> write_class_set(std::span<const VariedProblem> problems,
                                         std::span<const Student> students,
                                         const ClassOptions& options, const FileSink& sink,
                                         const ForEach& for_each) {
  return ClassSet(problems, students, options, sink).write(for_each);
}

}  // namespace acentric::detail::classroom
