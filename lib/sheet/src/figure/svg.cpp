#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "expression/measure.hpp"
#include "expression/symbol.hpp"
#include "figure/drawing.hpp"

namespace acentric::detail::sheet {
namespace {

// Shifts by dy, which unlike baseline-shift works in every browser. The zero-width space brings the
// baseline back.
std::string svg_script(const std::string& content, double shift) {
  return fmt::format(R"(<tspan dy="{}" font-size="9.5">{}</tspan><tspan dy="{}">&#8203;</tspan>)",
                     shift, content, -shift);
}

constexpr double svg_raise = -5, svg_lower = 3.5;

std::string svg_glyphs(const std::vector<Glyph>& glyphs) {
  std::string svg;
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    const Glyph& glyph = glyphs[i];
    if (glyph.kind == Glyph::Kind::space && i > 0 && glyphs[i - 1].text == "Delta") continue;
    const std::string text = escape_markup(unicode_of(glyph));
    svg += is_italic(glyph) ? "<tspan font-style=\"italic\">" + text + "</tspan>" : text;
    if (!glyph.below.empty()) svg += svg_script(svg_glyphs(glyph.below), svg_lower);
    if (glyph.above.empty()) continue;
    const std::string above = svg_glyphs(glyph.above);
    svg += above == "′" ? above : svg_script(above, svg_raise);
  }
  return svg;
}

class SvgStyle final : public ProseStyle {
 public:
  std::string text(std::string_view plain) const override { return escape_markup(plain); }
  std::string symbol(std::string_view symbol) const override {
    return svg_glyphs(parse_symbol(symbol));
  }
  std::string value(const ShownValue& value) const override {
    std::string svg = symbol(number_as_symbol(value.number));
    if (!svg.empty() && !value.unit.empty()) svg += ' ';
    for (const UnitRun& run : unit_runs(value.unit)) {
      svg += text(run.text);
      if (!run.exponent.empty()) svg += svg_script(symbol(run.exponent), svg_raise);
    }
    return svg;
  }
};

// The origin is the frame's upper left corner; the methods take a drawing's points.
class SvgWriter {
 public:
  SvgWriter(const Figure& figure, UnitSystem units)
      : figure_(figure), units_(units), drawing_(drawing_of(figure, units)) {}

  std::string document() {
    constexpr double top = 12, right = 24;
    const double left = figure_.framed ? axes() : right;
    for (const Trace& trace : drawing_.traces) draw(trace, trace.paths);
    for (const Point& dot : drawing_.dots) {
      out_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="4" fill="#111" stroke="#fff"/>)",
                          dot.x, drawing_.height - dot.y);
    }
    for (const PlacedLabel& label : drawing_.labels) write(label);
    const double bottom = legend(figure_.framed ? 64 : 22);
    const double width = std::ceil(left) + plot_width + right,
                 height = top + drawing_.height + bottom;
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="{2} {3} {0} {1}" )"
        R"(role="img" font-family="Helvetica,Arial,'Liberation Sans',sans-serif" font-size="{4}" )"
        R"(fill="#111" stroke-linejoin="round"><title>{5}</title>)"
        R"(<rect x="{2}" y="{3}" width="{0}" height="{1}" fill="#fff"/>{6}</svg>{7})",
        width, height, -std::ceil(left), -top, label_size,
        escape_markup(plain_text(figure_.caption, {.units = units_})), "\n" + out_, '\n');
  }

 private:
  const Figure& figure_;
  UnitSystem units_;
  Drawing drawing_;
  SvgStyle style_;
  std::string out_;

  // Tenths, by integer arithmetic, as a figure has thousands of them.
  static void append_coordinate(std::string& path, double value) {
    const long tenths = std::lround(std::abs(value) * 10);
    if (value < 0) path += '-';
    path += fmt::format_int(tenths / 10).c_str();
    if (tenths % 10 != 0) (path += '.') += static_cast<char>('0' + tenths % 10);
  }

  void append_path(std::string& data, const Path& path) const {
    for (const Point& point : path) {
      data += &point == path.data() ? 'M' : ' ';
      append_coordinate(data, point.x);
      data += ',';
      append_coordinate(data, drawing_.height - point.y);
    }
  }

  void path_element(const std::string& data, std::string_view attributes) {
    if (!data.empty()) out_ += fmt::format("<path d=\"{}\" {}/>\n", data, attributes);
  }

  // Centred on `at` from top to bottom.
  void text(const Point& at, std::string_view anchor, const std::string& content) {
    out_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", at.x,
                        drawing_.height - at.y + 0.35 * label_size, anchor, content);
  }

  // Returns the width needed to the left of the frame.
  double axes() {
    std::string grid, marks;
    double widest = 0;
    for (const Tick& tick : drawing_.x.ticks) {
      const double x = tick.position * plot_width;
      append_path(marks, {{x, 0}, {x, tick.label.empty() ? -3.0 : -5.0}});
      if (tick.label.empty()) continue;
      append_path(grid, {{x, 0}, {x, drawing_.height}});
      text({x, -16}, "middle", style_.symbol(tick.label));
    }
    for (const Tick& tick : drawing_.y.ticks) {
      const double y = tick.position * drawing_.height;
      append_path(marks, {{0, y}, {tick.label.empty() ? -3.0 : -5.0, y}});
      if (tick.label.empty()) continue;
      append_path(grid, {{0, y}, {plot_width, y}});
      text({-8, y}, "end", style_.symbol(tick.label));
      widest = std::max(widest, label_width(Prose::symbol(tick.label), units_));
    }
    append_path(
        marks,
        {{0, 0}, {plot_width, 0}, {plot_width, drawing_.height}, {0, drawing_.height}, {0, 0}});
    path_element(grid, R"(stroke="#e4e7eb" stroke-width=".8" fill="none")");
    path_element(marks, R"(stroke="#333" fill="none")");
    text({plot_width / 2, -38}, "middle", axis_title(drawing_.x, style_, units_));
    out_ += fmt::format(
        "<text transform=\"translate({:.1f} {}) rotate(-90)\" text-anchor=\"middle\">{}</text>\n",
        -widest - 20, drawing_.height / 2, axis_title(drawing_.y, style_, units_));
    return widest + 36;
  }

  void draw(const Trace& trace, const std::vector<Path>& paths) {
    constexpr std::array strokes{
        R"(stroke-width="1.5")",
        R"(stroke-width="2.6")",
        R"(stroke-width=".8")",
        R"(stroke-width="1.5" stroke-dasharray="7 4")",
        R"(stroke-width="1.8" stroke-dasharray=".1 4" stroke-linecap="round")",
        R"(stroke-width="1.5" stroke-dasharray="9 3 2 3")",
        R"(stroke-width="1.1")",
        R"(stroke-width="0")"};
    // By marker, each from its centre.
    constexpr std::array outlines{"m-3.5,0a3.5,3.5 0 1 0 7.0,0a3.5,3.5 0 1 0 -7.0,0",
                                  "m-3.1,-3.1h6.3v6.3h-6.3z",
                                  "m0,-4.4l3.9,6.6h-7.7z",
                                  "m0,-4.5l3.5,4.5 -3.5,4.5 -3.5,-4.5z",
                                  "m-3.5,-3.5l7.0,7.0m0,-7.0l-7.0,7.0",
                                  "m-4.2,0h8.4m-4.2,-4.2v8.4"};
    const Series& series = *trace.series;
    std::string data;
    if (series.style == Style::markers && !paths.empty()) {
      for (const Point& point : paths.front()) {
        append_path(data, {point});
        data += outlines.at(trace.marker);
      }
    } else {
      for (const Path& path : paths) append_path(data, path);
    }
    const bool filled =
        series.style == Style::shaded || (series.style == Style::markers && series.filled);
    path_element(data, fmt::format(R"(stroke="#{}" fill="{}" {})", trace.colour,
                                   filled ? "#" + std::string(trace.colour) : "none",
                                   strokes.at(static_cast<std::size_t>(series.style))));
  }

  void write(const PlacedLabel& label) {
    if (label.covers) {
      out_ += fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{}" fill="#fff"/>)",
                          label.centre.x - label.width / 2 - 1,
                          drawing_.height - label.centre.y - label_size / 2, label.width + 2,
                          label_size);
    }
    out_ += R"(<g stroke="#fff" stroke-width="3" paint-order="stroke">)";
    text(label.centre, "middle", style_.prose(label.text, {.units = units_}));
    out_ += "</g>";
  }

  // Below the frame, where it hides nothing. Returns the height needed there.
  double legend(double depth) {
    constexpr double key = 28, row_height = 20;
    Point at{0, -depth};
    for (const Trace& trace : drawing_.traces) {
      const Series& series = *trace.series;
      if (series.legend.empty()) continue;
      const double width = key + 6 + label_width(series.legend, units_);
      if (at.x > 0 && at.x + width > plot_width) at = {0, at.y - row_height};
      Path sample{at, {at.x + key, at.y}};
      if (series.style == Style::markers) sample = {{at.x + key / 2, at.y}};
      if (series.style == Style::shaded) {
        sample = {
            {at.x, at.y - 5}, {at.x + key, at.y - 5}, {at.x + key, at.y + 5}, {at.x, at.y + 5}};
      }
      draw(trace, {sample});
      text({at.x + key + 6, at.y}, "start", style_.prose(series.legend, {.units = units_}));
      at.x += width + 20;
    }
    return at.x > 0 ? 14 - at.y : depth - 12;
  }
};

}  // namespace

std::string render_svg(const Figure& figure, UnitSystem units) {
  return SvgWriter(figure, units).document();
}

}  // namespace acentric::detail::sheet
