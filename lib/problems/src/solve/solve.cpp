// From a problem's tables to its solution, part by part.
#include <fmt/format.h>

#include "acentric/detail/host/typesetting.hpp"
#include "acentric/detail/problems/change.hpp"
#include "acentric/detail/problems/check.hpp"
#include "acentric/detail/problems/kind.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "solve/statement.hpp"
#include "working/outdated.hpp"

namespace acentric::detail::problems {
namespace {

constexpr std::size_t most_parts = 26;

void check_format(const Value& problem) {
  const Value* format = problem.find("format");
  if (format == nullptr || format->text == "1") return;
  format->refuse(
      "this release reads problem files of format = 1; for a later format, update Acentric, "
      "and for the form of the output use --format");
}

// Errors from the core know nothing of files, so they get the problem's place here.
void work_placed(const Kind& kind, Working& work) {
  const Value& part = work.givens.table();
  const std::string in_part =
      work.answers.label().empty() ? "" : "part (" + work.answers.label() + "): ";
  try {
    kind.work(work);
  } catch (const KeyError& error) {
    const Value* at_fault = part.find(error.key);
    (at_fault != nullptr ? *at_fault : part).refuse(in_part + error.what());
  } catch (const InputError& error) {
    if (!error.place().file.empty()) throw;
    part.refuse(in_part + error.what());
  } catch (const NoSolution& error) {
    throw NoSolution(part.place(), in_part + error.what());
  } catch (const std::range_error&) {
    throw NoSolution(part.place(),
                     in_part +
                         "a step of the working has no finite value: the givens lie far outside "
                         "the method's range, so check them and their units");
  }
}

class Solver {
 public:
  Solver(const Value& problem, const SolveOptions& options)
      : problem_(problem), options_(options), parts_(parts_of(problem)), statement_(problem) {}

  Solution solve() {
    for (std::size_t i = 0; i < parts_.size(); ++i) work_part(i);
    statement_.write(solution_.sheet);
    solution_.problem = problem_;
    if (options_.comparisons) add_comparison(solution_);
    return std::move(solution_);
  }

 private:
  void work_part(std::size_t i) {
    const Value& part = parts_[i];
    const Kind& kind = checked_kind(part);
    if (i == 0) {
      solution_.kind = kind.name;
      solution_.sheet.title = kind.title;
    }
    const Value* lettered = problem_.find("part");
    const auto givens = std::make_shared<Givens>(part, kind.uses);
    Answers answers(givens, lettered != nullptr ? std::string(1, static_cast<char>('a' + i)) : "");
    Page page{solution_.sheet.solution, options_.figures};
    Working work(*givens, answers, page);
    givens->on_doubt = [&](Caveat caveat) { work.warn(std::move(caveat)); };

    if (i == 0) {
      for (Caveat& caveat : outdated_wording(problem_, parts_)) work.warn(std::move(caveat));
    }
    if (lettered != nullptr) {
      const std::string title = filled_text(part, "title", part);
      page.blocks.emplace_back(sheet::Heading{title.empty()
                                                  ? Prose("Part ({})", answers.label())
                                                  : Prose("({}) {}", answers.label(), title)});
      for (Caveat& caveat : outdated_wording(part, {&part, 1})) work.warn(std::move(caveat));
    }
    work_placed(kind, work);
    if (givens->has(key::R) && givens->was_read(key::R.name)) givens->R();
    if (auto table = answers.side_by_side()) {
      work.section("The methods side by side");
      work.table(std::move(*table));
    }
    note_unread_keys(work, lettered != nullptr ? lettered->as_list()[i] : Value{},
                     i + 1 == parts_.size());
    statement_.add_part(*givens, answers);
    givens->on_doubt = [](const Caveat&) {};
    for (Result& result : answers.take_results()) solution_.results.push_back(std::move(result));
  }

  // A part inherits keys that only its siblings need, so those wait for the last part.
  void note_unread_keys(Working& work, const Value& own_keys, bool last) {
    const auto note = [&](const std::string& key) {
      if (key_is(key, trait::frame | trait::not_inherited | trait::needs_no_use)) return;
      work.warn(
          {"unused-" + key, {"The problem gives {}, which this calculation does not use.", key}});
    };
    for (const Value& item : work.givens.table().items) {
      if (work.givens.was_read(item.key)) {
        read_.insert(item.key);
      } else if (own_keys.find(item.key) != nullptr) {
        note(item.key);
      }
    }
    for (const Value& item : last ? problem_.items : std::vector<Value>{}) {
      if (!read_.contains(item.key)) note(item.key);
    }
  }

  const Value& problem_;
  SolveOptions options_;
  std::vector<Value> parts_;
  Statement statement_;
  Solution solution_;
  std::set<std::string> read_;
};

}  // namespace

std::vector<Value> parts_of(const Value& problem) {
  const Value* list = problem.find("part");
  if (list == nullptr) return {problem};
  std::vector<Value> parts = list->as_list();
  if (parts.empty() || parts.size() > most_parts) {
    list->refuse(fmt::format("the problem has {} parts: give 1 to {}", parts.size(), most_parts));
  }
  for (Value& part : parts) {
    if (const Value* inner = part.as_table().find("part"))
      inner->refuse("a part cannot have parts of its own");
    part = with_inherited(problem, part);
  }
  return parts;
}

Solution solve(const Value& problem, const SolveOptions& options) {
  check_format(problem);
  return Solver(problem, options).solve();
}

std::string render(const Solution& solution, const RenderOptions& options) {
  if (options.digits < 2 || options.digits > 12) {
    throw InputError(fmt::format("digits = {} is out of range: give 2 to 12 significant figures",
                                 options.digits));
  }
  try {
    if (options.format == Format::json) return solution_json(solution, options);
    std::string text = sheet::render(solution.sheet, options);
    if (options.format == Format::pdf) text = host::typeset_pdf(text);
    return text;
  } catch (const std::range_error&) {
    throw NoSolution(
        "a value is too large to print in these units: check the givens and their units");
  }
}

}  // namespace acentric::detail::problems
