// A figure as data. Coordinates are in SI; the renderer converts them and draws.
#pragma once

#include <optional>
#include <vector>

#include "acentric/detail/sheet/prose.hpp"

namespace acentric::detail::sheet {

struct Point {
  double x = 0, y = 0;
};

struct Axis {
  Prose label{};  // The renderer adds the unit.
  Dimension dimension{};
  bool logarithmic = false;
  std::optional<double> min{}, max{};  // From the data when absent. Curves are clipped.
  std::optional<Unit> unit{};          // The sheet's system decides when absent.
};

// Styles differ by dash, weight and shape, never by colour alone.
enum class Style { solid, bold, thin, dashed, dotted, dash_dot, markers, shaded };

struct Series {
  std::vector<Point> points{};
  Style style = Style::solid;
  Prose legend{};       // Empty for no entry. Each series of markers gets another shape.
  Prose label{};        // Written beside the curve, as on a family of isotherms.
  bool filled = false;  // Markers are otherwise outlines.
};

// A labelled point, such as the problem's state.
struct Mark {
  Point at{};
  Prose label{};
  bool dot = true;
};

struct Figure {
  Prose caption{};
  Axis x{}, y{};
  std::vector<Series> series{};
  std::vector<Mark> marks{};
  bool framed = true;  // False for a drawing, such as a projected surface: no axes, ticks or grid.
  double height = 1;   // Of a drawing, as a fraction of the usual height.
};

}  // namespace acentric::detail::sheet
