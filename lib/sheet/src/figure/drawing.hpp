// A figure laid out once, for both SVG and pgfplots: scaled, clipped and labelled.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/grid.hpp"
#include "figure/scale.hpp"

namespace acentric::detail::sheet {

// Points of a drawing run from its lower left corner, in SVG's user units.
inline constexpr double plot_width = 470, plot_height = 310;
inline constexpr double label_size = 13;

using Path = std::vector<Point>;

enum class Marker { circle, square, triangle, diamond, cross, plus };

struct Trace {
  const Series* series = nullptr;
  std::vector<Path> paths{};
  Marker marker = Marker::circle;
  std::string_view colour{};  // "1d4e7a"
};

struct PlacedLabel {
  Prose text{};
  Point centre{};
  double width = 0;
  bool covers = false;  // It lies on a curve, which must be blanked out behind it.
};

// It refers to the figure, which must outlive it.
struct Drawing {
  Scale x, y;
  std::vector<Trace> traces{};  // In the order in which to paint them.
  std::vector<Point> dots{};
  std::vector<PlacedLabel> labels{};
};

Drawing drawing_of(const Figure& figure, UnitSystem units);

// Adds the labels of marks, which stand at `places`, and then those of curves.
void place_labels(Drawing& drawing, const std::vector<Mark>& places, UnitSystem units);

// Estimated, at label_size.
double label_width(const Prose& text, UnitSystem units);

// "P (10^6 Pa)"
std::string axis_title(const Scale& scale, const ProseStyle& style, UnitSystem units);

// The lines of a pgfplots picture.
std::string pgfplots_picture(const Figure& figure, const ProseStyle& style, UnitSystem units);

}  // namespace acentric::detail::sheet
