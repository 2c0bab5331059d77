// Gives each label the place where it hides the least.
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "expression/symbol.hpp"
#include "expression/unicode.hpp"
#include "figure/drawing.hpp"

namespace acentric::detail::sheet {
namespace {

constexpr double label_height = 1.15 * label_size;
constexpr std::array<Point, 8> compass{
    {{1, 1}, {1, 0}, {0, 1}, {-1, 1}, {1, -1}, {-1, 0}, {0, -1}, {-1, -1}}};

// Points along the paths, about `spacing` apart.
Path sampled(const std::vector<Path>& paths, double spacing) {
  Path samples;
  for (const Path& path : paths) {
    double ahead = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
      const Point a = path[i - 1], along{path[i].x - a.x, path[i].y - a.y};
      const double length = std::sqrt(along.x * along.x + along.y * along.y);
      for (; ahead < length; ahead += spacing) {
        samples.push_back({a.x + along.x * ahead / length, a.y + along.y * ahead / length});
      }
      ahead -= length;
    }
  }
  return samples;
}

// What has been drawn where, on a coarse grid.
class Occupancy {
 public:
  static constexpr double cell_size = 4;
  static constexpr int nothing = 0, several_curves = -1, solid = -2;  // Otherwise a curve's number.

  void add_curve(const Point& point, int curve) {
    int& owner = cells_[row(point.y) * columns + column(point.x)];
    if (owner == nothing) owner = curve;
    if (owner != curve && owner != solid) owner = several_curves;
  }

  void add_solid(const Point& centre, double width, double height) {
    each_cell(centre, width, height, [](int& owner) { owner = solid; });
  }

  // Of a label here, which may lie on `own_curve` for nothing.
  double cost(const Point& centre, double width, int own_curve) {
    const double outside =
        std::max({0.0, width / 2 + 2 - centre.x, centre.x + width / 2 + 2 - plot_width}) +
        std::max(
            {0.0, label_height / 2 + 2 - centre.y, centre.y + label_height / 2 + 2 - plot_height});
    double cost = outside > 0 ? 200 + 20 * outside : 0;
    each_cell(centre, width, label_height - 3, [&](int owner) {
      if (owner != nothing && owner != own_curve) cost += owner == solid ? 40 : 2;
    });
    return cost;
  }

 private:
  static constexpr auto columns = static_cast<std::size_t>(plot_width / cell_size) + 1;
  static constexpr auto rows = static_cast<std::size_t>(plot_height / cell_size) + 1;
  std::vector<int> cells_ = std::vector<int>(columns * rows, nothing);

  static std::size_t column(double x) {
    return static_cast<std::size_t>(std::clamp(x, 0.0, plot_width) / cell_size);
  }
  static std::size_t row(double y) {
    return static_cast<std::size_t>(std::clamp(y, 0.0, plot_height) / cell_size);
  }

  template <class Visit>
  void each_cell(const Point& centre, double width, double height, const Visit& visit) {
    const std::size_t left = column(centre.x - width / 2), right = column(centre.x + width / 2);
    const std::size_t top = row(centre.y + height / 2);
    for (std::size_t j = row(centre.y - height / 2); j <= top; ++j) {
      for (std::size_t i = left; i <= right; ++i) visit(cells_[j * columns + i]);
    }
  }
};

// The best place so far for one label.
class Placement {
 public:
  Placement(Occupancy& occupancy, const Prose& text, UnitSystem units)
      : occupancy_(occupancy), label_{.text = text, .width = label_width(text, units)} {}

  double width() const { return label_.width; }

  void consider(const Point& centre, double handicap, int own_curve = Occupancy::nothing) {
    if (handicap >= least_cost_) return;
    const double hidden = occupancy_.cost(centre, label_.width, own_curve);
    if (handicap + hidden >= least_cost_) return;
    least_cost_ = handicap + hidden;
    label_.centre = centre;
    label_.covers = own_curve != Occupancy::nothing;
  }

  void consider_around(const Point& point, double gap, double handicap) {
    for (const Point& direction : compass) {
      const double reach = direction.x != 0 && direction.y != 0 ? 0.6 * gap : gap;
      consider({point.x + direction.x * (label_.width / 2 + reach),
                point.y + direction.y * (label_height / 2 + reach)},
               handicap);
    }
  }

  PlacedLabel settle() {
    occupancy_.add_solid(label_.centre, label_.width, label_height - 3);
    return std::move(label_);
  }

 private:
  Occupancy& occupancy_;
  PlacedLabel label_;
  double least_cost_ = std::numeric_limits<double>::infinity();
};

// In a family, a label on its own curve cannot be taken for a neighbour's.
void consider_curve(Placement& placement, const Path& samples, int curve, bool in_family) {
  constexpr std::size_t most_tried = 60;
  const auto count = static_cast<double>(samples.size());
  const bool has_room = in_family && count * Occupancy::cell_size > 2 * placement.width();
  const std::size_t stride = samples.size() / most_tried + 1;
  for (const bool on_curve : {true, false}) {
    if (on_curve && !has_room) continue;
    for (std::size_t i = 0; i < samples.size(); i += stride) {
      const double handicap = 3 * std::abs(static_cast<double>(i) / count - 0.8);
      if (on_curve) {
        placement.consider(samples[i], handicap, curve);
      } else {
        placement.consider_around(samples[i], 6, handicap + 5);
      }
    }
  }
}

}  // namespace

double label_width(const Prose& text, UnitSystem units) {
  double em = 0;
  for (const Prose::Run& run : text.runs()) {
    if (const auto* symbol = std::get_if<Prose::InlineSymbol>(&run)) {
      em += width_of(parse_symbol(symbol->symbol));
      continue;
    }
    if (std::holds_alternative<Prose::LineBreak>(run)) continue;
    const Term* term = std::get_if<Term>(&run);
    const std::string plain = term != nullptr ? plain_text(Prose::of(*term), {.units = units})
                                              : std::get<std::string>(run);
    const auto narrow = std::count_if(plain.begin(), plain.end(), [](char c) {
      return std::string_view(" .,ilt()").find(c) != std::string_view::npos;
    });
    em += 0.57 * static_cast<double>(column_count(plain)) - 0.27 * static_cast<double>(narrow);
  }
  return em * label_size;
}

void place_labels(Drawing& drawing, const std::vector<Mark>& places, UnitSystem units) {
  Occupancy occupancy;
  std::vector<Path> samples;
  int labelled_curves = 0;
  for (const Trace& trace : drawing.traces) {
    const Style style = trace.series->style;
    const bool is_markers = style == Style::markers && !trace.paths.empty();
    samples.push_back(is_markers ? trace.paths.front()
                                 : sampled(trace.paths, Occupancy::cell_size));
    for (const Point& point : samples.back()) {
      if (is_markers) occupancy.add_solid(point, 5, 5);
      if (style != Style::shaded) occupancy.add_curve(point, static_cast<int>(samples.size()));
    }
    if (!trace.series->label.empty()) ++labelled_curves;
  }
  for (const Point& dot : drawing.dots) occupancy.add_solid(dot, 5, 5);

  for (const Mark& mark : places) {
    if (mark.label.empty()) continue;
    Placement placement(occupancy, mark.label, units);
    if (!mark.dot) placement.consider(mark.at, -6);
    placement.consider_around(mark.at, 7, 0);
    placement.consider_around(mark.at, 13, 4);
    drawing.labels.push_back(placement.settle());
  }
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Series& series = *drawing.traces[i].series;
    if (series.label.empty() || samples[i].empty()) continue;
    Placement placement(occupancy, series.label, units);
    consider_curve(placement, samples[i], static_cast<int>(i) + 1,
                   labelled_curves > 2 && series.style != Style::markers);
    drawing.labels.push_back(placement.settle());
  }
}

}  // namespace acentric::detail::sheet
