#include "methods/virial/figures.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "acentric/detail/problems/measured_virial.hpp"
#include "acentric/detail/reduced_potential.hpp"
#include "methods/virial/virial_input.hpp"

namespace acentric::detail::problems {
namespace {

Prose virial_form_in_words(VirialForm form) {
  return {"{} terms in {}", has_third_term(form) ? "three" : "two",
          in_density(form) ? "density" : "pressure"};
}

sheet::Series virial_isotherm(const VirialBranch& branch, double T, double P_max, double R,
                              sheet::Style style) {
  constexpr int points = 48;
  const double end = branch.end().ideal_volume;
  const double last = R * T < P_max * end ? 0.9999 * R * T / end : P_max;
  sheet::Series series{{{0, 1}}, style, virial_form_in_words(branch.form)};
  for (int k = 1; k <= points; ++k) {
    const double P = last * k / points;
    series.points.push_back({P, formula::compressibility_factor(P, branch.volume(T, P, R), R, T)});
  }
  return series;
}

}  // namespace

sheet::Figure virial_isotherm_figure(const VirialBranch& branch, const State& state,
                                     const Term& shown_T, double R,
                                     std::optional<Pressure> vapor_pressure) {
  using enum VirialForm;
  const double T = state.T.value(), P_max = 1.6 * state.P.value();
  const bool three = has_third_term(branch.form);
  const VirialForm other =
      in_density(branch.form) ? (three ? pressure3 : pressure) : (three ? density3 : density);
  sheet::Figure figure{
      .caption = {"The isotherm at {}. The two series have the same coefficients, so the gap "
                  "between them hints at the size of the terms left out.",
                  shown_T},
      .x = {.label = "Pressure $P$", .dimension = dimension<Pressure>, .min = 0, .max = P_max},
      .y = {.label = "Compressibility factor $Z$"},
      .series = {virial_isotherm(branch, T, P_max, R, sheet::Style::bold),
                 virial_isotherm({other, branch.coefficients}, T, P_max, R, sheet::Style::dashed),
                 {{{0, 1}, {P_max, 1}}, sheet::Style::thin, "ideal gas"}},
      .marks = {{{state.P.value(), state.Z}, "this state"}}};
  if (vapor_pressure && vapor_pressure->value() < P_max) {
    const double P = vapor_pressure->value();
    const double lowest =
        std::min(figure.series[0].points.back().y, figure.series[1].points.back().y);
    figure.series.push_back({{{P, lowest}, {P, 1}}, sheet::Style::dotted, "vapour pressure"});
  }
  return figure;
}

SecondVirialCurve correlation_curve(const Mixture& gas, const VirialOptions& options) {
  return {Prose::of(named(options.B_correlation).authors),
          [gas, options](Temperature T) { return second_virial(gas, T, options); }};
}

sheet::Figure second_virial_figure(const Mixture& gas, const std::vector<SecondVirialCurve>& curves,
                                   std::optional<Temperature> T) {
  using enum sheet::Style;
  const Fluid& first = gas.fluid(0);
  const MeasuredVirial* measured = gas.size() == 1 ? find_measured_virial(first) : nullptr;
  double Tc = 0;
  for (const auto& [fluid, y] : gas.components()) {
    Tc += y * fluid.Tc.value_or(T.value_or(Temperature{})).value();
  }
  double coldest = 0.7 * Tc, hottest = 2.5 * Tc;
  if (measured != nullptr) {
    coldest = 0.95 * measured->points.front().T;
    hottest = 1.05 * measured->points.back().T;
  }
  if (T) {
    coldest = std::min(coldest, 0.95 * T->value());
    hottest = std::max(hottest, 1.05 * T->value());
  }

  const std::string name = gas.size() == 1 ? first.name : "the mixture";
  sheet::Figure figure{.caption = {"The second virial coefficient of {}.", name},
                       .x = {.label = "Temperature $T$", .dimension = dimension<Temperature>},
                       .y = {.label = "$B$", .dimension = dimension<MolarVolume>}};
  constexpr int points = 48;
  constexpr std::array styles{solid, dashed, dotted, dash_dot, thin};
  for (std::size_t c = 0; c < curves.size(); ++c) {
    sheet::Series series{.style = styles.at(c), .legend = curves[c].legend};
    for (int k = 0; k <= points; ++k) {
      const double at = coldest * std::pow(hottest / coldest, static_cast<double>(k) / points);
      series.points.push_back({at, curves[c].B(Temperature::from_value(at)).value()});
    }
    figure.series.push_back(std::move(series));
  }
  if (measured != nullptr) {
    sheet::Series series{.style = markers, .legend = "measured"};
    for (const auto& [at, B] : measured->points) {
      series.points.push_back({at, B * units::cubic_centimetre.value()});
    }
    figure.series.push_back(std::move(series));
    figure.caption += Prose(" Measurements: {}.", measured->source);
  }
  return figure;
}

sheet::Figure potential_figure(const PairPotential& potential, Temperature T) {
  const ReducedPotential reduced(potential);
  const double T_star = reduced.reduced_temperature(T);
  const double reach = std::max(3.0, potential.width + 0.5);
  constexpr int points = 240;
  std::vector<double> distances;
  for (int k = 1; k <= points; ++k) distances.push_back(reach * k / points);
  for (const double jump : reduced.jumps()) {
    distances.insert(distances.end(), {jump * (1 - 1e-9), jump * (1 + 1e-9)});
  }
  std::sort(distances.begin(), distances.end());

  sheet::Series energy{.style = sheet::Style::bold, .legend = "potential $u/epsilon$"};
  sheet::Series mayer{.style = sheet::Style::dashed, .legend = "Mayer function $f$"};
  double top = 2;
  for (const double x : distances) {
    mayer.points.push_back({x, reduced.mayer(x, T_star)});
    top = std::max(top, std::min(std::ceil(mayer.points.back().y), 8.0));
    constexpr double wall = 100;  // Far above the frame, which clips it.
    energy.points.push_back(
        {x, x < reduced.hard_core() ? wall : std::min(reduced.energy(x), wall)});
  }
  sheet::Figure figure{
      .caption =
          "Where the molecules repel, $f$ is negative and adds to $B$; where they attract, "
          "it is positive and takes from $B$.",
      .x = {.label = potential.shape == PairPotential::Shape::exp6 ? Prose("Distance $r/r_min$")
                                                                   : Prose("Distance $r/sigma$"),
            .min = 0,
            .max = reach},
      .y = {.label = "$u/epsilon$ and $f$", .min = -1.5, .max = top},
      .series = {{{{0, 0}, {reach, 0}}, sheet::Style::thin}, energy, mayer}};
  if (potential.shape != PairPotential::Shape::hard_sphere) {
    figure.caption += Prose(" Here $kT/epsilon$ = {}.", T_star);
  }
  if (potential.shape == PairPotential::Shape::stockmayer) {
    figure.caption += Prose(" The potential is drawn without the dipoles, and $f$ with them.");
  }
  return figure;
}

}  // namespace acentric::detail::problems
