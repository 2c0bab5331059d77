#include "document/grid.hpp"

#include <algorithm>
#include <map>

#include "expression/notation.hpp"
#include "expression/symbol.hpp"
#include "expression/unicode.hpp"

namespace acentric::detail::sheet {
namespace {

std::string replacing(std::string text, char from, char to) {
  std::replace(text.begin(), text.end(), from, to);
  return text;
}

class GluedTextStyle final : public ProseStyle {
 public:
  std::string text(std::string_view plain) const override { return printable(plain); }
  std::string symbol(std::string_view symbol) const override {
    constexpr std::size_t longest_unbroken = 30;
    const std::string plain = plain_formula(symbol);
    return plain.size() > longest_unbroken ? plain : replacing(plain, ' ', unbreakable_space);
  }
  std::string value(const ShownValue& value) const override {
    return replacing(value.number.empty() ? value.unit : plain_notation().value(value).markup, ' ',
                     unbreakable_space);
  }
};

void fill_column(Grid& grid, const Table& table, std::size_t index, const ProseStyle& style,
                 const RenderOptions& options) {
  std::map<std::size_t, ShownValue> values;  // By row.
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    if (index >= table.rows[row].size()) continue;
    const auto& content = table.rows[row][index].content;
    if (const Term* term = std::get_if<Term>(&content)) {
      values[row] = shown_value(*term, options, table.extra_digits);
    } else {
      grid.rows[row][index] = style.prose(std::get<Prose>(content), options);
    }
  }
  grid.numeric.push_back(!values.empty());
  const bool has_heading = index < table.headings.size();
  if (has_heading) grid.headings[index] = style.prose(table.headings[index], options);

  // A unit that all of the column's terms share moves to its heading.
  const std::string unit = values.empty() ? "" : values.begin()->second.unit;
  const auto has_unit = [&](const auto& entry) { return entry.second.unit == unit; };
  const bool moves =
      has_heading && !unit.empty() && std::all_of(values.begin(), values.end(), has_unit);
  if (moves) {
    grid.units.resize(grid.headings.size());
    grid.units[index] = style.value({"", unit});
  }
  for (const auto& [row, value] : values) {
    grid.rows[row][index] = style.value({value.number, moves ? "" : value.unit});
  }
}

std::size_t widest_word(std::string_view text) {
  std::size_t widest = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find(' ', start), text.size());
    widest = std::max(widest, column_count(text.substr(start, end - start)));
    start = end + 1;
  }
  return widest;
}

struct ColumnWidths {
  std::size_t natural = 0, least = 0;
};

ColumnWidths widths_of(const Grid& grid, std::size_t index, std::size_t widest_allowed) {
  constexpr std::size_t comfortable = 14;  // Narrower columns of words are hard to read.
  const std::string heading = grid.headings.empty() ? "" : grid.headings[index];
  std::size_t cells = column_count(grid.unit(index));
  std::size_t word = std::max(cells, widest_word(heading));
  for (const Grid::Row& row : grid.rows) {
    cells = std::max(cells, column_count(row[index]));
    word = std::max(word, widest_word(row[index]));
  }
  return {.natural = std::max({cells, column_count(heading), std::size_t{1}}),
          .least = std::clamp(std::max(word, std::min(cells, comfortable)), std::size_t{1},
                              widest_allowed)};
}

// Shares out the spare width a character at a time, so that short columns are satisfied first.
void widen(Panel& panel, const std::vector<ColumnWidths>& widths, std::size_t spare) {
  for (bool grew = true; grew;) {
    grew = false;
    for (PanelColumn& column : panel) {
      if (spare > 0 && column.width < widths[column.index].natural) {
        ++column.width;
        --spare;
        grew = true;
      }
    }
  }
}

}  // namespace

std::string ProseStyle::prose(const Prose& prose, const RenderOptions& options) const {
  std::string written;
  for (const Prose::Run& run : prose.runs()) {
    if (const auto* plain = std::get_if<std::string>(&run)) {
      written += text(*plain);
    } else if (const auto* term = std::get_if<Term>(&run)) {
      written += value(shown_value(*term, options));
    } else if (std::holds_alternative<Prose::LineBreak>(run)) {
      written += line_break();
    } else {
      written += symbol(std::get<Prose::InlineSymbol>(run).symbol);
    }
  }
  return written;
}

const ProseStyle& glued_text_style() {
  static const GluedTextStyle style;
  return style;
}

std::string plain_text(const Prose& prose, const RenderOptions& options) {
  return replacing(glued_text_style().prose(prose, options), unbreakable_space, ' ');
}

Grid grid_of(const Table& table, const ProseStyle& style, const RenderOptions& options) {
  std::size_t count = table.headings.size();
  for (const auto& row : table.rows) count = std::max(count, row.size());
  Grid grid{.rows = std::vector(table.rows.size(), Grid::Row(count))};
  if (!table.headings.empty()) grid.headings.resize(count);
  for (std::size_t i = 0; i < count; ++i) fill_column(grid, table, i, style, options);
  return grid;
}

std::vector<Panel> panels_of(const Grid& grid, std::size_t width, std::size_t gap) {
  std::vector<ColumnWidths> widths(grid.numeric.size());
  for (std::size_t i = 0; i < widths.size(); ++i) widths[i] = widths_of(grid, i, (width - gap) / 2);
  std::vector<Panel> panels;
  for (std::size_t next = 1; !widths.empty() && (panels.empty() || next < widths.size());) {
    Panel panel{{0, widths[0].least}};
    std::size_t used = widths[0].least;
    for (; next < widths.size() && used + gap + widths[next].least <= width; ++next) {
      panel.push_back({next, widths[next].least});
      used += gap + widths[next].least;
    }
    widen(panel, widths, width - used);
    panels.push_back(std::move(panel));
  }
  return panels;
}

std::vector<std::string> wrapped(std::string_view text, std::size_t width) {
  std::vector<std::string> rows(1);
  std::size_t used = 0;
  while (!text.empty()) {
    const std::string word =
        replacing(std::string(text.substr(0, text.find(' '))), unbreakable_space, ' ');
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (word.empty()) continue;
    const bool fits = used + 1 + column_count(word) <= width;
    if (used > 0 && fits) {
      rows.back() += ' ';
      ++used;
    } else if (used > 0) {
      used = width;
    }
    for (std::string_view rest = word; !rest.empty();) {
      const Character character = take_character(rest);
      if (used > 0 && used + column_count(character.code) > width) {
        rows.emplace_back();
        used = 0;
      }
      rows.back() += character.bytes;
      used += column_count(character.code);
    }
  }
  return rows;
}

}  // namespace acentric::detail::sheet
