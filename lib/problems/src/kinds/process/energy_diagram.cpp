// The path of any process on P-H or T-S axes, and the route by which its changes are worked.
#include <cmath>

#include "kinds/process/routes.hpp"

namespace acentric::detail::problems {
namespace {

class EnergyPlane {
 public:
  EnergyPlane(const StateSteps& steps, bool by_enthalpy)
      : steps_(steps),
        x_(by_enthalpy ? Property::H : Property::S),
        y_(by_enthalpy ? Property::P : Property::T) {}

  Point point(const FullState& state) const {
    return {coordinate(x_, state).value(), coordinate(y_, state).value()};
  }

  sheet::Axis axis(bool across, const FullState& any_state) const {
    const Term like = coordinate(across ? x_ : y_, any_state);
    return {.label = Prose::symbol(like.symbol()),
            .dimension = like.dimension(),
            .logarithmic = !across && y_ == Property::P};
  }

  // Where the method has no state on the way, the line goes straight on.
  std::vector<Point> curve(int segments, const std::function<GivenState(double)>& given_at) const {
    std::vector<Point> points;
    for (int i = 0; i <= segments; ++i) {
      try {
        points.push_back(point(steps_.fluid().state(given_at(static_cast<double>(i) / segments))));
      } catch (const Error&) {
        continue;
      }
    }
    return points;
  }

  // From below the coldest state to the critical point and down again.
  std::vector<Point> dome(Temperature coldest) const {
    const EquationOfState& equation = steps_.fluid().equation();
    const auto has_two_phases = [&](Temperature T) {
      try {
        return equation.saturated_states({.T = T}).has_value();
      } catch (const NoSolution&) {
        return false;
      }
    };
    Temperature low = 0.9 * coldest, high = 20.0 * coldest;
    while (!has_two_phases(low) && low < coldest) low *= 1.01;
    if (!has_two_phases(low)) low = coldest;
    for (int tries = 0; tries < 40 && !has_two_phases(low); ++tries) low *= 0.9;
    Temperature top = low;
    for (int halving = 0; halving < 30; ++halving)
      (has_two_phases((top + high) / 2.0) ? top : high) = (top + high) / 2.0;
    if (0.8 * top < low && has_two_phases(0.8 * top)) low = 0.8 * top;
    return curve(80, [&](double x) {
      return GivenState{.T = top - (top - low) * std::pow(2 * x - 1, 2),
                        .quality = x < 0.5 ? 0 : 1};
    });
  }

 private:
  Term coordinate(Property property, const FullState& state) const {
    return steps_.named(property, Symbol(key_of(property).symbol), value_of(state, property));
  }

  const StateSteps& steps_;
  Property x_, y_;
};

std::vector<Point> path_between(const EnergyPlane& plane, ProcessPath path, const FullState& a,
                                const FullState& b) {
  const auto by_ratio = [](auto from, auto to, double x) {
    return from * std::pow(double(to / from), x);
  };
  if (path == ProcessPath::any ||
      (path == ProcessPath::adiabatic && std::abs((b.S - a.S) / gas_constant) > 1e-6))
    return {plane.point(a), plane.point(b)};
  std::vector<Point> points = plane.curve(60, [&](double x) -> GivenState {
    const Pressure P = by_ratio(a.P, b.P, x);
    const MolarVolume V = by_ratio(a.V, b.V, x);
    if (path == ProcessPath::isothermal) return {.T = a.T, .V = V};
    if (path == ProcessPath::isochoric) return {.T = by_ratio(a.T, b.T, x), .V = V};
    if (path == ProcessPath::polytropic) return {.P = P, .V = V};
    if (path == ProcessPath::adiabatic) return {.P = P, .S = a.S};
    if (path == ProcessPath::free_expansion) return {.P = P, .U = a.U};
    return {.P = P, .H = a.H + (b.H - a.H) * x};
  });
  points.insert(points.begin(), plane.point(a));
  points.push_back(plane.point(b));
  return points;
}

}  // namespace

Figure energy_diagram(const StateSteps& steps, const Process& process,
                      const RealProcessResult& result) {
  const auto is_throttle = [](const ProcessStep& step) {
    return step.path == ProcessPath::throttle;
  };
  const EnergyPlane plane(steps, std::ranges::any_of(process.steps, is_throttle));
  const std::vector<FullState>& states = result.states;
  Figure figure{.caption = "The states of the process, and the path between them.",
                .x = plane.axis(true, states[0]),
                .y = plane.axis(false, states[0])};
  if (steps.fluid().equation().has_dome()) {
    figure.series.push_back({.points = plane.dome(std::ranges::min(states, {}, &FullState::T).T),
                             .style = Style::thin,
                             .legend = "saturated liquid and vapour"});
  }
  bool any_dashed = false;
  for (std::size_t i = 0; i < process.steps.size(); ++i) {
    const ProcessPath path = process.steps[i].path;
    const bool reversible = path < ProcessPath::adiabatic || path == ProcessPath::polytropic ||
                            result.steps[i].dS.value() == 0;
    any_dashed = any_dashed || !reversible;
    figure.series.push_back({.points = path_between(plane, path, states[i], states[i + 1]),
                             .style = reversible ? Style::bold : Style::dashed});
    if (const auto& ideal = result.steps[i].isentropic_end) {
      figure.series.push_back(
          {.points = {plane.point(states[i]), plane.point(*ideal)}, .style = Style::dotted});
      figure.marks.push_back(
          {plane.point(*ideal), {"{}s", std::to_string(end_of_step(process, i) + 1)}});
    }
  }
  if (any_dashed) figure.caption += Prose(" Of a dashed step, only the ends are known.");
  for (std::size_t i = 0; i < states.size() - (process.cycle ? 1 : 0); ++i)
    figure.marks.push_back({plane.point(states[i]), Prose::of(std::to_string(i + 1))});
  return figure;
}

Figure route_diagram() {
  const Point real_1{0, 1}, ideal_1{0, 0}, ideal_2{1, 0}, real_2{1, 1};
  return {.caption = "The route for $H$ between two states. That for $S$ is the same.",
          .x = {.min = -0.45, .max = 1.45},
          .y = {.min = -0.35, .max = 1.35},
          .series = {{.points = {real_1, ideal_1, ideal_2, real_2}, .style = Style::bold},
                     {.points = {real_1, real_2}, .style = Style::dashed}},
          .marks = {{real_1},
                    {real_2},
                    {ideal_1},
                    {ideal_2},
                    {{0, 1.2}, "real, state 1", false},
                    {{1, 1.2}, "real, state 2", false},
                    {{0, -0.2}, "ideal gas at $T_1$, $P_1$", false},
                    {{1, -0.2}, "ideal gas at $T_2$, $P_2$", false},
                    {{0.5, 0.85}, "$Delta H$", false},
                    {{-0.13, 0.5}, "−$H_{res,1}$", false},
                    {{0.5, 0.15}, "$Delta H^ig$", false},
                    {{1.13, 0.5}, "+$H_{res,2}$", false}},
          .framed = false,
          .height = 0.45};
}

}  // namespace acentric::detail::problems
