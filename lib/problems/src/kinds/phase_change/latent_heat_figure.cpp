// The heat of vaporization against temperature.
#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/problems/plot.hpp"
#include "acentric/iapws95.hpp"
#include "acentric/vaporization.hpp"
#include "kinds/phase_change/phase_change.hpp"

namespace acentric::detail::problems {
namespace {

sheet::Figure draw_latent_heat(const Fluid& fluid, std::string_view /*method*/) {
  const Term Hn = term("Delta H_vap", riedel_heat(fluid));
  const double Tn = fluid.Tn.value().value();
  sheet::Figure figure = watson_diagram(fluid, Tn, Hn, 0.8 * Tn);
  figure.marks.push_back({{Tn, Hn.value()}, "Riedel"});
  if (is_water(fluid)) {
    const Iapws95 water;
    sheet::Series tables{.style = sheet::Style::markers, .legend = "steam tables"};
    for (int kelvins = 300; kelvins <= 640; kelvins += 20) {
      const Saturation row = water.saturation(Temperature::from_value(kelvins));
      tables.points.push_back({row.T.value(), row.H_vap.value()});
    }
    figure.series[0].legend = "Watson's rule";
    figure.series.push_back(std::move(tables));
  }
  return figure;
}

}  // namespace

sheet::Figure watson_diagram(const Fluid& fluid, double T_known, const Term& H_known,
                             double T_low) {
  const double Tc = fluid.Tc.value().value();
  sheet::Series curve;
  constexpr int segments = 50;
  for (int i = 0; i <= segments; ++i) {
    // The points crowd towards Tc, where the curve is vertical.
    const double T = Tc - (Tc - T_low) * formula::power(static_cast<double>(i) / segments, 3);
    curve.points.push_back({T, formula::watson_heat(H_known.value(), T_known / Tc, T / Tc)});
  }
  return {.caption = {"The heat of vaporization of {} by Watson's rule.", fluid.name},
          .x = {.label = "$T$", .dimension = dimension<Temperature>},
          .y = {.label = Prose::symbol(H_known.symbol()), .dimension = H_known.dimension()},
          .series = {std::move(curve)},
          .marks = {{{Tc, 0}, "critical point"}}};
}

Plot latent_heat_plot() {
  return {.name = "latent-heat",
          .summary = "the heat of vaporization against T, by Riedel and Watson",
          .default_fluid = "water",
          .draw = draw_latent_heat};
}

}  // namespace acentric::detail::problems
