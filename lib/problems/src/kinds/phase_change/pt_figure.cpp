// The P-T diagram of a pure fluid.
#include <algorithm>
#include <cmath>

#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/require.hpp"
#include "kinds/phase_change/phase_change.hpp"

namespace acentric::detail::problems {
namespace {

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
  const double Tt = fluid.Tt ? fluid.Tt->value() : 0;
  const double T_wanted = std::clamp(state ? state->x : Tc, 0.25 * Tc, 0.4 * Tc);
  const bool from_triple_point = Tt >= T_wanted && Tt < Tc;
  const Point first = on_curve(from_triple_point ? Tt : T_wanted);

  const auto boiling = [&](double x) {
    return x == 1 ? Point{Tc, Pc} : on_curve(first.x + (Tc - first.x) * x);
  };

  const Point marked = state.value_or(Point{Tc, Pc});
  const Point low{std::min(first.x - 0.1 * Tc, 0.9 * marked.x), std::min(first.y, marked.y) / 3};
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
      .series = {{.points = sampled(40, boiling),
                  .style = Style::bold,
                  .legend = "vapour pressure"},
                 {.points = {{Tc, low.y}, {Tc, high.y}}, .style = Style::dashed},
                 {.points = {{Tc, Pc}, {high.x, Pc}}, .style = Style::dashed}},
      .marks = {{{Tc, Pc}, "critical point"},
                {{first.x + 0.25 * (Tc - first.x), between(Pc, high.y)}, "liquid", false},
                {{first.x + 0.65 * (Tc - first.x), P_thin}, "vapour", false},
                {{T_hot, P_thin}, "gas", false},
                {{T_hot, between(Pc, high.y)}, "supercritical", false}}};
  if (from_triple_point) {
    figure.series.push_back({.points = {{Tt, low.y}, {Tt, high.y}},
                             .style = Style::dotted,
                             .legend = "may be solid to the left"});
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
