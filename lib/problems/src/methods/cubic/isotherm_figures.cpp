// Isotherms of a cubic: in the P-V plane, and as the P-V-T surface.
#include <algorithm>
#include <cmath>

#include "acentric/detail/cubic_shape.hpp"
#include "acentric/detail/formula/cubic.hpp"
#include "acentric/detail/problems/cubic_names.hpp"
#include "methods/cubic/figures.hpp"

namespace acentric::detail::problems {
namespace {

// An isotherm with the inside of its loop, where the model rightly refuses to give a state.
class WholeIsotherm {
 public:
  WholeIsotherm(const NamedCubic& cubic, Temperature T)
      : shape_(cubic::shape_of(cubic.kind)), T_(T.value()) {
    // The critical point gives b and R, and then any one state gives a.
    const Saturation critical = cubic.model.critical_point();
    const double Vc = critical.V_vapor.value();
    b_ = Vc * shape_.eta_c;
    R_ = critical.P.value() * Vc / (shape_.Zc * critical.T.value());
    const double V = cubic.model.volume(T, critical.P).value();
    a_ = (R_ * T_ / (V - b_) - critical.P.value()) * denominator(V);
  }

  double b() const { return b_; }

  // Evenly spaced in ln(V - b), which follows the steep liquid branch.
  std::vector<Point> between(double low, double high, int intervals = 120) const {
    return sampled(intervals, [&](double x) {
      const double V = b_ + (low - b_) * std::pow((high - b_) / (low - b_), x);
      return Point{V, formula::cubic_pressure(R_, T_, V, a_, b_, denominator(V))};
    });
  }

 private:
  double denominator(double V) const {
    return formula::cubic_denominator(V, b_, shape_.epsilon, shape_.sigma);
  }

  const cubic::Shape& shape_;
  double T_, R_ = 0, a_ = 0, b_ = 0;
};

// Projects reduced V, T and P onto the page: ln V to the right, T into the page, P up.
struct SurfaceView {
  static constexpr double low_V = 0.3, high_V = 30, low_T = 0.7, high_T = 1.25, high_P = 2;

  static Point at(double Vr, double Tr, double Pr) {
    const double across = std::log(Vr / low_V) / std::log(high_V / low_V);
    const double back = (Tr - low_T) / (high_T - low_T);
    return {across + 0.6 * back, Pr / high_P + 0.5 * back - 0.15 * across};
  }
};

void add_surface_axes(Figure& figure) {
  using View = SurfaceView;
  const Point origin = View::at(View::low_V, View::low_T, 0);
  const Point corner = View::at(View::high_V, View::low_T, 0);
  figure.series.push_back({.points = {View::at(View::low_V, View::low_T, View::high_P), origin,
                                      corner, View::at(View::high_V, View::high_T, 0)}});
  const auto label = [&](Point at, double dx, double dy, Prose text) {
    figure.marks.push_back({{at.x + dx, at.y + dy}, std::move(text), false});
  };
  const auto tick = [&](Point at, double dx, double dy, double value) {
    figure.series.push_back({.points = {at, {at.x + dx / 4, at.y + dy / 4}}});
    label(at, dx, dy, Prose::of(Term(value)));
  };
  for (const double Vr : {0.5, 1.0, 3.0, 10.0}) tick(View::at(Vr, View::low_T, 0), 0, -0.08, Vr);
  for (const double Tr : {0.8, 1.0, 1.2}) tick(View::at(View::high_V, Tr, 0), 0.07, -0.04, Tr);
  for (const double Pr : {0.0, 1.0, 2.0})
    tick(View::at(View::low_V, View::low_T, Pr), -0.06, 0, Pr);
  label(View::at(2, View::low_T, 0), 0, -0.18, "$V$/$V_c$ (logarithmic)");
  label(View::at(View::high_V, 1, 0), 0.17, -0.12, "$T$/$T_c$");
  label(View::at(View::low_V, View::low_T, 1.5), -0.11, 0, "$P$/$P_c$");
}

Figure surface_figure(const Fluid& fluid, std::string_view method) {
  using View = SurfaceView;
  const CubicForm kind = cubic_named(method);
  const Cubic model(fluid, kind);
  const Saturation critical = model.critical_point();
  const auto place = [&](MolarVolume V, Temperature T, Pressure P) {
    return View::at(V / critical.V_vapor, T / critical.T, P / critical.P);
  };
  Figure figure{.caption = Prose(
                    "The $P$-$V$-$T$ surface of {} by the {} equation, drawn as isotherms and "
                    "reduced by its critical point. In the shaded part liquid and vapour coexist.",
                    fluid.name, names_of(kind).authors),
                .x = {.min = -0.2, .max = 1.75},
                .y = {.min = -0.33, .max = 1.5},
                .framed = false};
  const auto dome = dome_outline(model, View::low_T, place);
  figure.series.push_back({.points = dome, .style = Style::shaded});

  Series top{.style = Style::thin}, edge{.style = Style::thin};
  for (int i = 0; i <= 22; ++i) {
    const Temperature T = (28 + i) / 40.0 * critical.T;
    const WholeIsotherm whole({kind, model}, T);

    std::vector<Point> plane = whole.between(model.volume(T, View::high_P * critical.P).value(),
                                             View::high_V * critical.V_vapor.value(), 80);
    if (T < critical.T) {
      const Saturation tie = model.saturation(T);
      const double low = tie.V_liquid.value(), high = tie.V_vapor.value(), P = tie.P.value();
      std::erase_if(plane, [&](const Point& at) { return at.x > low && at.x < high; });
      const auto gap = std::ranges::find_if(plane, [&](const Point& at) { return at.x > low; });
      plane.insert(gap, {{low, P}, {high, P}});
    }
    Series isotherm{.style = T == critical.T ? Style::dashed : Style::thin};
    for (const Point& at : plane) {
      isotherm.points.push_back(place(at.x * 1_m3_per_mol, T, at.y * 1_Pa));
    }
    top.points.push_back(isotherm.points.front());
    edge.points.push_back(isotherm.points.back());
    figure.series.push_back(std::move(isotherm));
  }
  figure.series.insert(figure.series.end(), {top, edge, {.points = dome, .style = Style::bold}});
  add_surface_axes(figure);
  figure.marks.push_back({View::at(1, 1, 1), "critical point"});
  return figure;
}

Figure pv_figure(const Fluid& fluid, std::string_view method) {
  const CubicForm kind = cubic_named(method);
  const NamedCubic cubic{kind, Cubic(fluid, kind)};
  const Saturation critical = cubic.model.critical_point();
  const Saturation tie = cubic.model.saturation(0.9 * critical.T);
  Figure figure = isotherm_figure(cubic, tie.T, tie.P, {});
  for (const double Tr : {0.95, 1.0, 1.1}) {
    const WholeIsotherm isotherm(cubic, Tr * critical.T);
    figure.series.push_back({.points = isotherm.between(1.05 * isotherm.b(), figure.x.max.value()),
                             .style = Style::thin,
                             .label = Tr == 1 ? Prose("$T_c$") : Prose("{} $T_c$", Term(Tr))});
  }
  figure.caption += Prose(" The fluid is {}.", fluid.name);
  return figure;
}

Figure fugacity_figure(const Fluid& fluid, std::string_view method) {
  const CubicForm kind = cubic_named(method);
  const Cubic model(fluid, kind);
  const Saturation tie = model.saturation(0.85 * model.critical_point().T);
  Figure figure{.caption = Prose("The fugacity of {} at {}, by the {} equation. The branches cross "
                                 "at the vapour pressure; beyond it each is metastable.",
                                 fluid.name, term("T", tie.T), names_of(kind).authors),
                .x = {.label = "$P$", .dimension = dimension<Pressure>, .min = 0},
                .y = {.label = "fugacity, $phi P$", .dimension = dimension<Pressure>, .min = 0},
                .series = {{.style = Style::solid, .legend = "vapour"},
                           {.style = Style::dashed, .legend = "liquid"}}};
  const auto place = [](const State& at) {
    return Point{at.P.value(), at.P.value() * std::exp(at.ln_phi)};
  };
  for (int i = 1; i <= 100; ++i) {
    for (const PhaseChoice choice : {PhaseChoice::vapor, PhaseChoice::liquid}) {
      const State at = model.state(tie.T, i / 50.0 * tie.P, choice);
      if (at.warnings.has(Warning::phase_unavailable)) continue;
      figure.series[choice == PhaseChoice::vapor ? 0 : 1].points.push_back(place(at));
    }
  }
  const double reach = 1.5 * tie.P.value();
  figure.series.push_back(
      {.points = {{0, 0}, {reach, reach}}, .style = Style::dotted, .legend = "ideal gas"});
  figure.marks.push_back({place(model.state(tie.T, tie.P)), "saturation"});
  return figure;
}

}  // namespace

std::vector<Point> dome_outline(
    const Cubic& cubic, double lowest_Tr,
    const std::function<Point(MolarVolume, Temperature, Pressure)>& place) {
  constexpr int intervals = 40;
  const Temperature Tc = cubic.critical_point().T;
  std::vector<Point> liquid, vapor;
  // Closer together near the top, where the curve bends.
  for (int i = intervals; i >= 0; --i) {
    const Saturation at =
        cubic.saturation((1 - (1 - lowest_Tr) * i * i / (intervals * intervals)) * Tc);
    liquid.push_back(place(at.V_liquid, at.T, at.P));
    vapor.push_back(place(at.V_vapor, at.T, at.P));
  }
  liquid.insert(liquid.end(), vapor.rbegin(), vapor.rend());
  return liquid;
}

bool shows_loop(const Cubic& cubic, Temperature T, Pressure P) {
  const Saturation critical = cubic.critical_point();
  return T < 0.999 * critical.T && T > 0.5 * critical.T && P < 1.2 * critical.P &&
         std::min(P, cubic.saturation(T).P) > 0.02 * critical.P;
}

Figure isotherm_figure(const NamedCubic& cubic, Temperature T, Pressure P,
                       std::span<const MolarVolume> roots) {
  const Saturation critical = cubic.model.critical_point(), tie = cubic.model.saturation(T);
  const WholeIsotherm isotherm(cubic, T);
  const double Vc = critical.V_vapor.value(), Pc = critical.P.value(), P_sat = tie.P.value();
  const double V_liquid = tie.V_liquid.value(), V_vapor = tie.V_vapor.value();
  const double widest = 1.4 * std::max({V_vapor, 2 * Vc, roots.empty() ? 0 : roots.back().value()});
  const bool logarithmic = widest > 14 * Vc;

  const std::vector<Point> loop = isotherm.between(V_liquid, V_vapor);
  const double deepest = std::ranges::min(loop, {}, &Point::y).y;
  const double floor = deepest > 0 ? 0 : std::max(deepest - Pc / 20, -0.6 * Pc);
  Figure figure{
      .caption = Prose(
          "The {} isotherm at {}. The equation's vapour pressure, {}, cuts off equal areas{}.",
          names_of(cubic.kind).authors, term("T", T), term("P", tie.P),
          logarithmic || deepest < floor ? ", though these axes distort them" : ""),
      .x = {.label = "$V$",
            .dimension = dimension<MolarVolume>,
            .logarithmic = logarithmic,
            .min = logarithmic ? 0.8 * isotherm.b() : 0,
            .max = widest},
      .y = {.label = "$P$", .dimension = dimension<Pressure>, .min = floor, .max = 1.3 * Pc}};
  const auto dome = dome_outline(cubic.model, 0.4, [](MolarVolume V, Temperature, Pressure P_at) {
    return Point{V.value(), P_at.value()};
  });
  figure.series = {{.points = loop, .style = Style::shaded},
                   {.points = isotherm.between(1.02 * isotherm.b(), widest),
                    .style = Style::bold,
                    .legend = "isotherm"},
                   {.points = dome, .style = Style::dashed, .legend = "saturation curve"},
                   {.points = {{V_liquid, P_sat}, {V_vapor, P_sat}}, .legend = "vapour pressure"}};
  figure.marks.push_back({{Vc, Pc}, "critical point"});

  Series marked{.style = Style::markers, .legend = "roots", .filled = true};
  if (roots.empty()) {
    // The three roots of the cubic in V have a known sum.
    const auto& shape = cubic::shape_of(cubic.kind);
    const double RT = Pc * Vc / shape.Zc * double(T / critical.T);
    const double sum = RT / P_sat + (1 - shape.u) * isotherm.b();
    marked.points = {{V_liquid, P_sat}, {sum - V_liquid - V_vapor, P_sat}, {V_vapor, P_sat}};
  } else {
    if (roots.size() == 1) marked.legend = "this state";
    for (const MolarVolume& V : roots) marked.points.push_back({V.value(), P.value()});
  }
  figure.series.push_back(std::move(marked));
  return figure;
}

Plot pv_plot() {
  return {"pv", "isotherms of a cubic, with the dome, the roots and Maxwell's equal areas",
          "propane", "pr", pv_figure};
}

Plot fugacity_plot() {
  return {"fugacity", "the fugacity of each root of a cubic along an isotherm", "propane", "pr",
          fugacity_figure};
}

Plot pvt_plot() { return {"pvt", "the P-V-T surface of a cubic", "propane", "pr", surface_figure}; }

}  // namespace acentric::detail::problems
