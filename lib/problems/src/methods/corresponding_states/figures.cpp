#include "methods/corresponding_states/figures.hpp"

#include <algorithm>
#include <cmath>

#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/lee_kesler_fluid.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/liquid.hpp"

namespace acentric::detail::problems {
namespace {

// A property of Z0 and Z1 along an isotherm that condenses at the vapour pressure for omega.
std::vector<Point> lee_kesler_curve(double Tr, double omega, double Pr_low, double Pr_high,
                                    int steps, const auto& property) {
  std::vector<Point> points;
  const auto add = [&](double Pr, Side side) {
    const auto Z_of = [&](const LeeKeslerFluid& fluid) {
      return Pr / (Tr * fluid.density(Tr, Pr, side).value_or(NAN));
    };
    const double Z0 = Z_of(LeeKeslerFluid::simple());
    const double y = property(Z0, formula::pitzer_deviation(Z0, Z_of(LeeKeslerFluid::reference()),
                                                            formula::reference_fluid_omega()));
    if (std::isfinite(y)) points.push_back({Pr, y});
  };
  const double Pr_sat = Tr < 1 ? formula::lee_kesler_Pr_sat(Tr, omega) : 0;
  double last = Pr_low;
  for (int i = 0; i <= steps; ++i) {
    const double Pr = Pr_low * std::pow(Pr_high / Pr_low, static_cast<double>(i) / steps);
    if (last < Pr_sat && Pr_sat <= Pr) {
      add(Pr_sat, Side::vapor);
      add(Pr_sat, Side::liquid);
    }
    add(Pr, stable_side(Tr, Pr, omega));
    last = Pr;
  }
  return points;
}

Figure lee_kesler_chart(const char* symbol, const Prose& shows,
                        std::initializer_list<double> isotherms, const auto& property) {
  constexpr double Pr_low = 0.05;
  Figure figure{
      .caption = {"{} Each isotherm is marked with its $T_r$; the dashed ones condense.", shows},
      .x = {.label = "reduced pressure $P_r$", .logarithmic = true, .min = Pr_low, .max = 10},
      .y = {.label = Prose::symbol(symbol)}};
  for (const double Tr : isotherms) {
    figure.series.push_back({.points = lee_kesler_curve(Tr, 0, Pr_low, 10, 240, property),
                             .style = Tr < 1 ? Style::dashed : Style::solid,
                             .label = Prose::of(show(Tr))});
  }
  return figure;
}

std::vector<Point> lydersen_isotherm(double Tr, double Pr_high) {
  return sampled(30, [&](double x) {
    const double Pr = std::lerp(lydersen_Pr_sat(Tr), Pr_high, x * x);
    return Point{Pr, lydersen_reduced_density(Tr, Pr)};
  });
}

}  // namespace

Figure lee_kesler_isotherm_figure(Point state, double Tr, double omega,
                                  LeeKesler::Parameters parameters) {
  const double low = std::min(0.01, state.x / 2),
               high = std::clamp(2 * state.x, 10.0, lee_kesler_limits().Pr_max);
  const auto curve = [&](double weight) {
    return lee_kesler_curve(Tr, omega, low, high, 90, [&](double Z0, double Z1) {
      return formula::pitzer_sum(Z0, weight, Z1);
    });
  };
  Figure figure{
      .caption = {"The isotherm $T_r$ = {}.{}", Tr,
                  Tr < 1 ? " It drops where the vapour condenses." : ""},
      .x = {.label = "reduced pressure $P_r$", .logarithmic = true, .min = low, .max = high},
      .y = {.label = "compressibility factor $Z$", .min = 0},
      .series = {{.points = curve(0), .style = Style::dashed, .legend = "simple fluid, $Z^0$"}},
      .marks = {{state, "this state"}}};
  if (parameters == LeeKesler::Parameters::three) {
    figure.series.push_back({.points = curve(omega), .legend = "$Z^0$ + $omega$ $Z^1$"});
  }
  return figure;
}

Figure lydersen_figure(std::optional<double> Tr, std::vector<sheet::Mark> states) {
  double Pr_high = Tr ? 4 : 10;
  for (const sheet::Mark& state : states) Pr_high = std::max(Pr_high, state.at.x);
  Figure figure{.caption =
                    "The reduced density of liquids with $Z_c$ = 0.27, by the equations of Yen and "
                    "Woods. Each isotherm is marked with its $T_r$.",
                .x = {.label = "reduced pressure $P_r$", .min = 0, .max = Pr_high},
                .y = {.label = "reduced density $rho_r$", .min = 1, .max = 3.5},
                .marks = std::move(states)};
  const auto saturated = [](double x) {
    const double at = 1 - 0.7 * formula::power(x, 3);
    return Point{lydersen_Pr_sat(at), lydersen_reduced_density(at)};
  };
  figure.series.push_back({sampled(40, saturated), Style::dashed, "saturated liquid"});
  for (const double at : {0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95}) {
    figure.series.push_back({.points = lydersen_isotherm(at, Pr_high),
                             .style = Tr ? Style::thin : Style::solid,
                             .label = Prose::of(show(at))});
  }
  if (Tr)
    figure.series.push_back({lydersen_isotherm(*Tr, Pr_high), Style::bold, {"$T_r$ = {}", *Tr}});
  return figure;
}

Figure acentric_factor_figure(const std::string& name, double omega, std::optional<Point> known) {
  const auto point_at = [](double Tr, double of_omega) {
    return Point{1 / Tr, std::log10(formula::lee_kesler_Pr_sat(Tr, of_omega))};
  };
  const auto curve = [&](double of_omega) {
    const double lowest = std::min(0.55, known ? known->x : 1);
    return sampled(30, [&](double x) { return point_at(std::lerp(1.0, lowest, x), of_omega); });
  };
  const Point simple = point_at(formula::acentric_Tr(), 0),
              real = point_at(formula::acentric_Tr(), omega);
  Figure figure{
      .caption =
          "Reduced vapour pressures, on Lee and Kesler's curves. The acentric factor is "
          "the gap between them at $T_r$ = 0.7.",
      .x = {.label = "1/$T_r$", .min = 1},
      .y = {.label = "$log_10$ $P_r^sat$", .max = 0},
      .series = {
          {.points = curve(0), .style = Style::dashed, .legend = "simple fluid"},
          {.points = curve(omega), .legend = Prose::of(name)},
          {.points = {simple, real}, .style = Style::bold, .legend = {"$omega$ = {}", omega}}}};
  if (known) {
    figure.series.push_back({.points = {{1 / known->x, std::log10(known->y)}},
                             .style = Style::markers,
                             .legend = "the point used"});
  }
  return figure;
}

Plot z0_plot() {
  return {.name = "z0",
          .summary = "the Lee-Kesler chart of Z0 against Pr",
          .draw = [](const Fluid&, std::string_view) {
            return lee_kesler_chart("Z^0", "The compressibility factor of the simple fluid.",
                                    {0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.5, 2.0, 4.0},
                                    [](double Z0, double) { return Z0; });
          }};
}

Plot z1_plot() {
  return {.name = "z1",
          .summary = "the Lee-Kesler chart of Z1 against Pr",
          .draw = [](const Fluid&, std::string_view) {
            return lee_kesler_chart("Z^1", "The change of $Z$ with the acentric factor.",
                                    {0.7, 0.8, 0.9, 1.05, 1.1, 1.2, 1.5, 2.0, 4.0},
                                    [](double, double Z1) { return Z1; });
          }};
}

Plot lydersen_plot() {
  return {.name = "lydersen",
          .summary = "the Lydersen chart of reduced liquid density",
          .draw = [](const Fluid&, std::string_view) { return lydersen_figure(); }};
}

Plot acentric_factor_plot() {
  return {.name = "acentric-factor",
          .summary = "log Pr_sat against 1/Tr, showing omega",
          .default_fluid = "n-octane",
          .draw = [](const Fluid& fluid, std::string_view) {
            return acentric_factor_figure(fluid.name, need(fluid, fluid.omega, "omega"));
          }};
}

}  // namespace acentric::detail::problems
