// From a problem's tables to its sheet: the parts, the statement and the table of givens.
#include <fmt/format.h>

#include <algorithm>

#include "acentric/detail/host/typesetting.hpp"
#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/problems/wording.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "expectations.hpp"
#include "fluid_table.hpp"
#include "json_output.hpp"
#include "problem_keys.hpp"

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

// The top-level keys, overridden by the part's own.
Value merged_part(const Value& problem, const Value& part) {
  Value merged = problem;
  for (const char* own : {"part", "title", "statement", "expect"}) merged.erase(own);
  if (part.find("fluid") != nullptr || part.find("component") != nullptr) {
    for (const char* substance : {"fluid", "component", "kij"}) merged.erase(substance);
  }
  for (const Value& item : part.as_table().items) {
    if (item.key == "part") item.refuse("a part cannot have parts of its own");
    merged.set(item.key, item);
  }
  merged.line = part.line;
  return merged;
}

std::string filled_text(const Value& table, std::string_view key, const Value& givens) {
  const Value* text = table.find(key);
  if (text == nullptr) return {};
  const std::string& pattern = text->as_text();
  try {
    return std::string(trimmed(fill_placeholders(pattern, givens)));
  } catch (const InputError& error) {
    const std::string message = error.what();
    if (text->file && message.starts_with(*text->file + ":")) throw;
    text->refuse(message);
  }
}

void add_paragraphs(std::string_view text, std::vector<Prose>& paragraphs) {
  while (!text.empty()) {
    const std::size_t end = std::min(text.find("\n\n"), text.size());
    std::string paragraph(trimmed(text.substr(0, end)));
    std::replace(paragraph.begin(), paragraph.end(), '\n', ' ');
    paragraphs.push_back(Prose::of(paragraph));
    text = trimmed(text.substr(end));
  }
}

std::string as_sentence(const std::string& title) {
  return title.empty() || title.ends_with('.') || title.ends_with('?') ? title : title + ".";
}

// Errors from the core know nothing of files, so they get the problem's place here.
void work_part(const Kind& kind, const Value& part, const std::string& label,
               Worksheet& worksheet) {
  const auto placed = [&](const std::string& message) {
    const bool has_place =
        message.starts_with("--set") || (part.file && message.starts_with(*part.file + ":"));
    if (has_place) return message;
    const Value* fluid = message.starts_with("this method needs") ? part.find("fluid") : nullptr;
    return (fluid != nullptr ? fluid->place().prefix() : part.place().prefix()) +
           (label.empty() ? "" : "part (" + label + "): ") + message;
  };
  try {
    kind.work(worksheet);
  } catch (const InputError& error) {
    throw InputError(placed(error.what()));
  } catch (const NoSolution& error) {
    throw NoSolution(placed(error.what()));
  } catch (const std::range_error&) {
    throw NoSolution(
        placed("a step of the working has no finite value: the givens lie far outside "
               "the method's range, so check them and their units"));
  }
}

// The givens of all parts in one table, where a symbol with several values says whose each is.
class GivenTable {
 public:
  void add(const std::vector<sheet::Given>& givens, const std::string& label) {
    for (const sheet::Given& given : givens) {
      auto row = std::find_if(rows_.begin(), rows_.end(), [&](const Row& r) {
        return r.given.value.symbol() == given.value.symbol() &&
               r.given.value.value() == given.value.value();
      });
      if (row == rows_.end()) row = rows_.insert(rows_.end(), {given, {}});
      row->parts.push_back(label);
    }
  }

  // What the problem gives comes before what we supply.
  std::vector<sheet::Given> rows(std::size_t part_count) const {
    std::vector<sheet::Given> table;
    for (const auto& [given, parts] : rows_) {
      table.push_back(given);
      if (parts.size() == part_count ||
          (given.source != given_source && count(given.value.symbol()) == 1))
        continue;
      table.back().meaning += Prose::of(fmt::format(" ({})", fmt::join(parts, ", ")));
    }
    std::stable_partition(table.begin(), table.end(),
                          [](const sheet::Given& given) { return given.source == given_source; });
    std::stable_partition(table.begin(), table.end(),
                          [](const sheet::Given& given) { return given.value.symbol() != "R"; });
    return table;
  }

 private:
  struct Row {
    sheet::Given given;
    std::vector<std::string> parts;
  };
  std::vector<Row> rows_;

  std::ptrdiff_t count(const Symbol& symbol) const {
    return std::count_if(rows_.begin(), rows_.end(),
                         [&](const Row& row) { return row.given.value.symbol() == symbol; });
  }
};

std::vector<Value> parts_of(const Value& problem) {
  const Value* list = problem.find("part");
  if (list == nullptr) return {problem};
  const std::vector<Value> own = list->as_list();
  if (own.empty() || own.size() > most_parts) {
    list->refuse(fmt::format("the problem has {} parts: give 1 to {}", own.size(), most_parts));
  }
  std::vector<Value> parts;
  parts.reserve(own.size());
  for (const Value& part : own) parts.push_back(merged_part(problem, part));
  return parts;
}

}  // namespace

Solution solve(const Value& problem, const SolveOptions& options) {
  check_format(problem);
  const std::vector<Value> parts = parts_of(problem);
  const bool lettered = problem.find("part") != nullptr;
  const bool own_statement = problem.find("statement") != nullptr;
  Solution solution;
  sheet::Sheet& page = solution.sheet;
  std::vector<Prose> part_statements;
  GivenTable givens;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Value& part = parts[i];
    const Kind& kind = checked_kind(part);
    if (i == 0) {
      solution.kind = kind.name;
      page.title = kind.title;
    }
    const std::string label = lettered ? std::string(1, static_cast<char>('a' + i)) : "";
    const std::string title = lettered ? filled_text(part, "title", part) : "";
    if (lettered)
      page.solution.emplace_back(sheet::Heading{title.empty() ? Prose("Part ({})", label)
                                                              : Prose("({}) {}", label, title)});

    Worksheet worksheet(part, label, solution, options.figures);
    work_part(kind, part, label, worksheet);
    const Prose usual_statement = worksheet.finish();
    const Prose instructions = Prose::of(worksheet.instructions());
    givens.add(worksheet.givens(), label);

    if (lettered) {
      const std::string own = filled_text(part, "statement", part);
      const bool title_suffices = own_statement && !title.empty();
      part_statements.push_back(
          sentences({{"({})", label},
                     Prose::of(own.empty() ? as_sentence(title) : own),
                     own.empty() && !title_suffices ? usual_statement : Prose{},
                     instructions}));
    } else if (!own_statement || !instructions.empty()) {
      part_statements.push_back(
          sentences({own_statement ? Prose{} : usual_statement, instructions}));
    }
  }
  page.givens = givens.rows(parts.size());

  // The top level's words may name a given that only the parts have.
  Value wording = problem;
  for (const Value& item : parts[0].items) {
    if (wording.find(item.key) == nullptr) wording.set(item.key, item);
  }
  if (std::string title = filled_text(problem, "title", wording); !title.empty())
    page.title = std::move(title);
  add_paragraphs(filled_text(problem, "statement", wording), page.statement);
  page.statement.insert(page.statement.end(), part_statements.begin(), part_statements.end());

  if (options.comparisons) add_comparison(problem, solution);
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
