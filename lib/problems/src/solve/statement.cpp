#include "solve/statement.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::problems {
namespace {

void add_paragraphs(std::string_view text, std::vector<Prose>& paragraphs) {
  while (!text.empty()) {
    const std::size_t end = std::min(text.find("\n\n"), text.size());
    std::string paragraph(trimmed(text.substr(0, end)));
    std::ranges::replace(paragraph, '\n', ' ');
    paragraphs.push_back(Prose::of(paragraph));
    text = trimmed(text.substr(end));
  }
}

}  // namespace

std::string filled_text(const Value& table, std::string_view key, const Value& givens) {
  const Value* text = table.find(key);
  if (text == nullptr) return {};
  return text->locate(
      [&] { return std::string(trimmed(fill_placeholders(text->as_text(), givens))); });
}

void Statement::add_part(const Givens& givens, const Answers& answers) {
  const Value& part = givens.table();
  const std::string& label = answers.label();
  if (part_count_++ == 0) {
    for (const Value& item : part.items) {
      if (placeholders_.find(item.key) == nullptr) placeholders_.set(item.key, item);
    }
  }
  std::string title = label.empty() ? "" : filled_text(part, "title", part);
  if (!title.empty() && !title.ends_with('.') && !title.ends_with('?')) title += '.';
  const std::string own = label.empty() ? "" : filled_text(part, "statement", part);
  const bool said_above =
      problem_.find("statement") != nullptr && (label.empty() || !title.empty());
  const bool generated = own.empty() && !said_above;
  const Prose usual = sentences({givens.opening(), answers.request()});
  const Prose paragraph = sentences(
      {label.empty() ? Prose{} : Prose("({})", label), Prose::of(own.empty() ? title : own),
       generated ? usual : Prose{}, Prose::of(givens.instructions(generated))});
  if (!paragraph.empty()) paragraphs_.push_back(paragraph);

  for (const sheet::Given& given : givens.entered()) {
    auto row = std::ranges::find_if(rows_, [&](const Row& r) {
      return r.given.value.symbol() == given.value.symbol() &&
             r.given.value.value() == given.value.value();
    });
    if (row == rows_.end()) row = rows_.insert(rows_.end(), {given, {}});
    row->parts.push_back(label);
  }
}

// A symbol with several values says whose each is. What the problem gives comes first.
std::vector<sheet::Given> Statement::table_of_givens() const {
  std::vector<sheet::Given> table;
  for (const Row& row : rows_) {
    table.push_back(row.given);
    const auto same_symbol = [&](const Row& other) {
      return other.given.value.symbol() == row.given.value.symbol();
    };
    const bool shared = std::ranges::count_if(rows_, same_symbol) > 1;
    if (row.parts.size() < part_count_ && (row.given.source == given_source || shared))
      table.back().meaning += Prose::of(fmt::format(" ({})", fmt::join(row.parts, ", ")));
  }
  std::stable_partition(table.begin(), table.end(),
                        [](const sheet::Given& given) { return given.source == given_source; });
  std::stable_partition(table.begin(), table.end(),
                        [](const sheet::Given& given) { return given.value.symbol() != "R"; });
  return table;
}

void Statement::write(sheet::Sheet& page) const {
  page.givens = table_of_givens();
  if (std::string title = filled_text(problem_, "title", placeholders_); !title.empty())
    page.title = std::move(title);
  add_paragraphs(filled_text(problem_, "statement", placeholders_), page.statement);
  page.statement.insert(page.statement.end(), paragraphs_.begin(), paragraphs_.end());
}

}  // namespace acentric::detail::problems
