// From a problem's tables to its solution, part by part.
#include <fmt/format.h>

#include "acentric/detail/host/typesetting.hpp"
#include "acentric/detail/problems/change.hpp"
#include "acentric/detail/problems/check.hpp"
#include "acentric/detail/problems/kind.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "solve/statement.hpp"
#include "working/composition.hpp"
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
    work_composition(work);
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

// A part inherits keys that only its siblings need, so the `common` ones wait for the last part.
void note_unread_keys(Working& work, const Value& own, const Value& common,
                      std::set<std::string>& read_by_any) {
  const auto note = [&](const std::string& key) {
    if (key_is(key, trait::frame | trait::not_inherited | trait::needs_no_use)) return;
    work.warn(
        {"unused-" + key, {"The problem gives {}, which this calculation does not use.", key}});
  };
  for (const Value& item : work.givens.table().items) {
    if (work.givens.was_read(item.key)) {
      read_by_any.insert(item.key);
    } else if (own.find(item.key) != nullptr) {
      note(item.key);
    }
  }
  for (const Value& item : common.items) {
    if (!read_by_any.contains(item.key)) note(item.key);
  }
}

void work_part(const Kind& kind, Working& work, Page& page) {
  const Value& part = work.givens.table();
  if (const std::string& label = work.answers.label(); !label.empty()) {
    const std::string title = filled_text(part, "title", part);
    page.blocks.emplace_back(
        sheet::Heading{title.empty() ? Prose("Part ({})", label) : Prose("({}) {}", label, title)});
    for (Caveat& caveat : outdated_wording(part, {&part, 1})) work.warn(std::move(caveat));
  }
  work_placed(kind, work);
  if (work.givens.has(key::R) && work.givens.was_read(key::R.name)) work.givens.R();
  if (auto table = work.answers.side_by_side()) {
    work.section("The methods side by side");
    work.table(std::move(*table));
  }
}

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
  const std::vector<Value> parts = parts_of(problem), lettered = items_of(problem.find("part"));
  Solution solution{.problem = problem};
  Statement statement(problem);
  std::set<std::string> read;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Kind& kind = checked_kind(parts[i]);
    const auto givens = std::make_shared<Givens>(parts[i], kind.uses);
    Answers answers(givens, lettered.empty() ? "" : std::string(1, static_cast<char>('a' + i)));
    Page page{solution.sheet.solution, options.figures, options.as_release_1};
    Working work(*givens, answers, page);
    givens->on_doubt = [&](Caveat caveat) { work.warn(std::move(caveat)); };

    if (i == 0) {
      solution.kind = kind.name;
      solution.sheet.title = kind.title;
      for (Caveat& caveat : outdated_wording(problem, parts)) work.warn(std::move(caveat));
    }
    work_part(kind, work, page);
    note_unread_keys(work, lettered.empty() ? Value{} : lettered[i],
                     i + 1 == parts.size() ? problem : Value{}, read);
    statement.add_part(*givens, answers);
    givens->on_doubt = [](const Caveat&) {};
    for (Result& result : answers.take_results()) solution.results.push_back(std::move(result));
  }
  statement.write(solution.sheet);
  if (options.comparisons) add_comparison(solution);
  return solution;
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
