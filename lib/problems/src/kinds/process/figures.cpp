// The path of an ideal-gas process on the P-V plane.
#include <cmath>

#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/require.hpp"
#include "kinds/process/routes.hpp"

namespace acentric::detail::problems {
namespace {

std::vector<Point> points_along(ProcessPath path, const ProcessState& from, const ProcessState& to,
                                const HeatCapacity& Cp) {
  const double T1 = from.T.value(), P1 = from.P.value(), V1 = from.V.value();
  const int segments = path == ProcessPath::isothermal || path == ProcessPath::adiabatic ? 32 : 1;
  return sampled(segments, [&](double x) -> Point {
    if (path != ProcessPath::adiabatic)
      return {V1 * std::pow(double(to.V / from.V), x), P1 * std::pow(double(to.P / from.P), x)};
    const double T = T1 * std::pow(double(to.T / from.T), x);
    const double integral = polynomial_of(Cp).entropy_integral(T1, T);
    return {formula::adiabatic_V_from_integral(V1, T1, T, integral),
            formula::adiabatic_P_from_integral(P1, integral)};
  });
}

Figure draw_four_path_cycle(const Fluid& fluid, std::string_view /*method*/) {
  const Process engine{.start = {.T = 300.0_K, .P = 1.0_bar},
                       .steps = {{ProcessPath::isothermal, {.P = 2.5_bar}},
                                 {ProcessPath::isochoric, {.P = 3.0_bar}},
                                 {ProcessPath::isobaric},
                                 {ProcessPath::adiabatic}},
                       .cycle = true};

  const HeatCapacity& Cp = need(fluid, fluid.Cp, "Cp");
  Figure figure = process_diagram(engine, solve_process(engine, Cp), Cp);
  figure.caption = {"A cycle of {} as an ideal gas, with one step of each kind.", fluid.name};
  return figure;
}

}  // namespace

Figure process_diagram(const Process& process, const ProcessResult& result,
                       const HeatCapacity& Cp) {
  constexpr std::array styles{Style::solid, Style::dashed, Style::dash_dot,
                              Style::bold};  // By ProcessPath.
  Figure figure{.caption = "The path. The area under each step is the size of its reversible work.",
                .x = {.label = "$V$", .dimension = dimension<MolarVolume>, .min = 0},
                .y = {.label = "$P$", .dimension = dimension<Pressure>, .min = 0}};
  std::set<ProcessPath> in_legend;
  for (std::size_t i = 0; i < process.steps.size(); ++i) {
    const ProcessPath path = process.steps[i].path;
    figure.series.push_back(
        {.points = points_along(path, result.states[i], result.states[i + 1], Cp),
         .style = styles.at(static_cast<std::size_t>(path)),
         .legend = in_legend.insert(path).second ? Prose::of(path_name(path)) : Prose{}});
  }
  for (std::size_t i = 0; i < result.states.size() - (process.cycle ? 1 : 0); ++i) {
    figure.marks.push_back({{result.states[i].V.value(), result.states[i].P.value()},
                            Prose::of(std::to_string(i + 1))});
  }
  return figure;
}

Plot process_plot() {
  return {.name = "process",
          .summary = "a cycle of an ideal gas on the P-V plane, with each kind of step",
          .default_fluid = "nitrogen",
          .draw = draw_four_path_cycle};
}

}  // namespace acentric::detail::problems
