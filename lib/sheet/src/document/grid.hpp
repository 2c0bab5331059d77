// Prose and tables in any format, and the fitting of a table to a width.
#pragma once

#include <string>
#include <vector>

#include "expression/number.hpp"

namespace acentric::detail::sheet {

// How a format writes running text.
class ProseStyle {
 public:
  virtual ~ProseStyle() = default;
  virtual std::string text(std::string_view plain) const = 0;
  virtual std::string symbol(std::string_view symbol) const = 0;
  // Either the number or the unit may be empty.
  virtual std::string value(const ShownValue& value) const = 0;
  virtual std::string line_break() const { return "\n"; }

  std::string prose(const Prose& prose, const RenderOptions& options) const;
};

// Plain text, with `unbreakable_space` inside symbols and values.
const ProseStyle& glued_text_style();
inline constexpr char unbreakable_space = '\x1F';

// A table as text. Every row has a cell for each column.
struct Grid {
  using Row = std::vector<std::string>;
  Row headings{}, units{};  // Each is empty if no column has one.
  std::vector<Row> rows{};
  std::vector<bool> numeric{};  // By column.

  std::string unit(std::size_t column) const { return units.empty() ? "" : units[column]; }
};

Grid grid_of(const Table& table, const ProseStyle& style, const RenderOptions& options);

// Columns that stand side by side. A table too wide for one panel repeats its first column.
struct PanelColumn {
  std::size_t index = 0, width = 0;
};
using Panel = std::vector<PanelColumn>;

// For a grid in glued_text_style(); widths are in characters.
std::vector<Panel> panels_of(const Grid& grid, std::size_t width, std::size_t gap);

// Breaks glued text at its spaces, and within a word only if that is wider than a row.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

}  // namespace acentric::detail::sheet
