#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "figure/drawing.hpp"

namespace acentric::detail::sheet {
namespace {

// Coordinates are the ticks' numbers, which suits editing. Where TeX's few digits could not tell
// those apart, they are fractions of the axis.
class PgfAxis {
 public:
  PgfAxis(const Scale& scale, char name) : scale_(scale), name_(name) {
    const double low = scale.value_at(0), high = scale.value_at(1);
    const double size = std::max(std::abs(low), std::abs(high));
    as_fractions_ = high - low < 0.01 * size || (scale.logarithmic && (low < 1e-30 || high > 1e30));
  }

  std::string at(double position) const {
    if (as_fractions_) return fmt::format("{:.4f}", position);
    const double value = scale_.value_at(position);
    const double span = scale_.value_at(1) - scale_.value_at(0);
    return fmt::format("{:.6g}", !scale_.logarithmic && std::abs(value) < 1e-9 * span ? 0 : value);
  }

  std::string options(const ProseStyle& style, UnitSystem units) const {
    std::vector<std::string> major, minor, labels;
    for (const Tick& tick : scale_.ticks) {
      (tick.label.empty() ? minor : major).push_back(at(tick.position));
      if (!tick.label.empty()) labels.push_back("{" + style.symbol(tick.label) + "}");
    }
    return fmt::format(
        "  {0}mode={1}, {0}min={2}, {0}max={3}, {0}label={{{4}}},\n"
        "  {0}tick={{{5}}}, minor {0}tick={{{6}}},\n  {0}ticklabels={{{7}}},\n",
        name_, scale_.logarithmic && !as_fractions_ ? "log" : "normal", at(0), at(1),
        axis_title(scale_, style, units), fmt::join(major, ","), fmt::join(minor, ","),
        fmt::join(labels, ","));
  }

 private:
  const Scale& scale_;
  char name_;
  bool as_fractions_ = false;
};

std::string pgf_options(const Trace& trace) {
  constexpr std::array lines{"line width=0.9pt",
                             "line width=1.7pt",
                             "line width=0.45pt",
                             "line width=0.9pt, dash pattern=on 5pt off 2.5pt",
                             "line width=1.1pt, dotted",
                             "line width=0.9pt, dash pattern=on 6pt off 2pt on 1.5pt off 2pt",
                             "only marks",
                             "draw=none, area legend"};
  constexpr std::array outlines{"o", "square", "triangle", "diamond", "x", "+"};
  constexpr std::array solids{"*", "square*", "triangle*", "diamond*", "x", "+"};
  constexpr std::array radii{2.3, 2.1, 2.9, 2.9, 3.1, 2.7};
  const Series& series = *trace.series;
  const std::string colour = "ink" + std::string(trace.colour);
  std::string options = colour + ", " + lines.at(static_cast<std::size_t>(series.style));
  if (series.style == Style::shaded) options += ", fill=" + colour;
  if (series.style == Style::markers) {
    options +=
        fmt::format(", mark={}, mark size={:.1f}pt",
                    (series.filled ? solids : outlines).at(trace.marker), radii.at(trace.marker));
  }
  return options;
}

int legend_columns(const Figure& figure, UnitSystem units) {
  double widest = 0;
  for (const Series& series : figure.series)
    widest = std::max(widest, label_width(series.legend, units));
  return std::max(1, static_cast<int>(plot_width / (widest + 44)));
}

}  // namespace

std::string pgfplots_picture(const Figure& figure, const ProseStyle& style, UnitSystem units) {
  const Drawing drawing = drawing_of(figure, units);
  const PgfAxis x(drawing.x, 'x'), y(drawing.y, 'y');
  const auto coordinates = [&](const Path& path) {
    std::string list = " coordinates {";
    for (std::size_t i = 0; i < path.size(); ++i) {
      list += fmt::format("{}({},{})", i % 4 == 0 ? "\n  " : " ", x.at(path[i].x / plot_width),
                          y.at(path[i].y / drawing.height));
    }
    return list + "};\n";
  };

  std::string tex = "\\begin{tikzpicture}\n";
  for (const Trace& trace : drawing.traces) {
    const std::string definition =
        fmt::format("\\definecolor{{ink{0}}}{{HTML}}{{{0}}}\n", trace.colour);
    if (tex.find(definition) == std::string::npos) tex += definition;
  }
  tex += fmt::format("\\begin{{axis}}[sheet,\n{}{}  {}legend columns={}]\n",
                     x.options(style, units), y.options(style, units),
                     figure.framed ? "" : fmt::format("unframed, y post scale={}, ", figure.height),
                     legend_columns(figure, units));
  // With no plot at all, pgfplots would ignore the limits.
  tex += "\\addplot[draw=none, forget plot]" + coordinates({{0, 0}, {plot_width, drawing.height}});
  for (const Trace& trace : drawing.traces) {
    for (const Path& path : trace.paths) {
      tex += "\\addplot[" + pgf_options(trace) + ", forget plot]" + coordinates(path);
    }
  }
  if (!drawing.dots.empty()) {
    tex +=
        "\\addplot[only marks, mark=*, mark size=2.4pt, forget plot]" + coordinates(drawing.dots);
  }
  for (const PlacedLabel& label : drawing.labels) {
    tex += fmt::format("\\node[inner sep=1pt{}] at (rel axis cs:{:.3f},{:.3f}) {{{}}};\n",
                       label.covers ? ", fill=white" : "", label.centre.x / plot_width,
                       label.centre.y / drawing.height, style.prose(label.text, {.units = units}));
  }
  for (const Trace& trace : drawing.traces) {
    if (trace.series->legend.empty()) continue;
    tex += fmt::format("\\addlegendimage{{{}}}\n\\addlegendentry{{{}}}\n", pgf_options(trace),
                       style.prose(trace.series->legend, {.units = units}));
  }
  return tex + "\\end{axis}\n\\end{tikzpicture}";
}

}  // namespace acentric::detail::sheet
