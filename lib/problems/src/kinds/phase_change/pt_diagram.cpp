#include "kinds/phase_change/pt_diagram.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/detail/solid.hpp"

namespace acentric::detail::problems {
namespace {

void draw_solid(Figure& figure, const SolidLines& lines, Point low, Point high) {
  constexpr int segments = 120;
  Series melting{.style = Style::solid, .legend = "melting"};
  Series sublimation{.style = Style::dash_dot, .legend = "sublimation"};
  for (int i = 0; i <= segments; ++i) {
    const double x = static_cast<double>(i) / segments;
    const double P = lines.P_triple * std::pow(high.y / lines.P_triple, x);
    const double T = lines.T_triple + x * (low.x - lines.T_triple);
    melting.points.push_back({lines.melting_temperature(P), P});
    if (const double line = lines.sublimation_pressure(T); line > low.y / 10)
      sublimation.points.push_back({T, line});
  }
  figure.series.insert(figure.series.end(), {melting, sublimation});
  figure.marks.push_back(
      {{(low.x + lines.T_triple) / 2, std::sqrt(lines.P_triple * high.y)}, "solid", false});
}

Figure draw_pt_plot(const Fluid& fluid, std::string_view name) {
  const Method& method = method_named(name);
  if (!method.gives(offers::vapor_pressure)) {
    throw InputError("the pt plot needs a vapour pressure: use one of " +
                     methods_that_give(offers::vapor_pressure));
  }
  return pt_diagram(fluid, *method.model_of(fluid));
}

}  // namespace

Figure pt_diagram(const Fluid& fluid, const Model& model, std::optional<Point> state) {
  const double Tc = need(fluid, fluid.Tc, "Tc").value(), Pc = need(fluid, fluid.Pc, "Pc").value();
  const auto on_curve = [&](double T) {
    return Point{T, model.saturation({.T = Temperature::from_value(T)}).P.value()};
  };
  // A very low triple point would spend the figure on many decades of pressure.
  const SolidRegion solid(fluid);
  const double Tt = solid.triple_point().value_or(Temperature{}).value();
  const double T_wanted = std::clamp(state ? state->x : Tc, 0.25 * Tc, 0.4 * Tc);
  const bool from_triple_point = Tt >= T_wanted && Tt < Tc;
  const Point first = on_curve(from_triple_point ? Tt : T_wanted);

  Series boiling{.points = {first}, .style = Style::bold, .legend = "vapour pressure"};
  constexpr int segments = 40;
  for (int i = 1; i < segments; ++i) {
    boiling.points.push_back(on_curve(first.x + (Tc - first.x) * i / segments));
  }
  boiling.points.push_back({Tc, Pc});

  const Point marked = state.value_or(Point{Tc, Pc});
  const Point low{std::min(first.x - 0.15 * Tc, 0.9 * marked.x),
                  std::min(first.y / 10, marked.y / 3)};
  const Point high{std::max(1.45 * Tc, 1.15 * marked.x),
                   std::max(Pc * std::pow(Pc / low.y, 0.22), 3 * marked.y)};
  const auto between = [](double a, double b) { return std::sqrt(a) * std::sqrt(b); };
  const double T_hot = (Tc + high.x) / 2, P_thin = between(low.y, between(low.y, Pc));

  Figure figure{
      .caption = {"The phases of {}. Crossing a dashed line changes only the name of the fluid.",
                  fluid.name},
      .x = {.label = "$T$", .dimension = dimension<Temperature>, .min = low.x, .max = high.x},
      .y = {.label = "$P$",
            .dimension = dimension<Pressure>,
            .logarithmic = true,
            .min = low.y,
            .max = high.y},
      .series = {std::move(boiling),
                 {.points = {{Tc, low.y}, {Tc, high.y}}, .style = Style::dashed},
                 {.points = {{Tc, Pc}, {high.x, Pc}}, .style = Style::dashed}},
      .marks = {{{Tc, Pc}, "critical point"},
                {{first.x + 0.25 * (Tc - first.x), between(Pc, high.y)}, "liquid", false},
                {{first.x + 0.65 * (Tc - first.x), P_thin}, "vapour", false},
                {{T_hot, P_thin}, "gas", false},
                {{T_hot, between(Pc, high.y)}, "supercritical", false}}};
  if (from_triple_point) {
    if (solid.lines() != nullptr) {
      draw_solid(figure, *solid.lines(), low, high);
    } else {
      figure.series.push_back(
          {.points = {first, {Tt, high.y}}, .style = Style::dotted, .legend = "solid to the left"});
    }
    figure.marks.push_back({first, "triple point"});
  }
  if (state) figure.marks.push_back({*state, "this state"});
  return figure;
}

Plot pt_plot() {
  return {.name = "pt",
          .summary = "the P-T diagram, with the vapour pressure and the regions of each phase",
          .default_fluid = "water",
          .default_method = "pr",
          .draw = draw_pt_plot};
}

}  // namespace acentric::detail::problems
