// The second virial coefficient, and the pair potentials behind it.
#include <cmath>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/reduced_potential.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/detail/virial_pairs.hpp"
#include "methods/virial/figures.hpp"
#include "methods/virial/potential_input.hpp"
#include "methods/virial/virial_input.hpp"

namespace acentric::detail::problems {
namespace {

sheet::Figure draw_second_virial(const Fluid& fluid, std::string_view method) {
  std::vector<SecondVirialCurve> curves;
  std::vector<std::string> names{"all"};
  for (const auto& [correlation, name, authors] : B_correlations()) {
    names.push_back(name);
    const bool possible = correlation == BCorrelation::hayden_oconnell
                              ? fluid.radius_of_gyration && fluid.dipole
                              : correlation != BCorrelation::tsonopoulos || fluid.dipole ||
                                    !polar_terms_need_dipole(fluid);
    if (name == method || (method == "all" && possible)) {
      curves.push_back(correlation_curve(fluid, {.B_correlation = correlation}));
    }
  }
  if (curves.empty()) {
    throw InputError(in_quotes(method) +
                     " is not a correlation for B: " + suggestion(method, names));
  }
  need(fluid, fluid.Tc, "Tc");
  return second_virial_figure(fluid, curves);
}

// Shape parameters that are typical of small molecules. The figures are in reduced units.
PairPotential typical_potential(PairPotential::Shape shape) {
  return {.shape = shape,
          .sigma = 3.4_angstrom,
          .epsilon_over_k = 120_K,
          .width = 1.5,
          .n = 20,
          .core = 0.2,
          .alpha = 14,
          .dipole = 0.8_debye};
}

sheet::Figure draw_potential(const Fluid& /*fluid*/, std::string_view method) {
  const NamedPotential& named = potential_named(method);
  const PairPotential potential = typical_potential(named.shape);
  sheet::Figure figure = potential_figure(potential, 1.25 * potential.epsilon_over_k);
  Prose opening("The {} potential", named.title);
  for (const ShapeParameter& parameter : named.parameters) {
    opening += Prose(", {} = {}", Prose::symbol(Symbol(parameter.key.symbol)),
                     Term(potential.*parameter.member));
  }
  figure.caption = Prose("{}. {}", opening, figure.caption);
  return figure;
}

sheet::Figure draw_collapse(const Fluid& /*fluid*/, std::string_view /*method*/) {
  // Each gas is sampled from its own phase of a common grid, so that the markers do not coincide.
  const auto reduced_B = [](const PairPotential& potential, int points, double offset) {
    std::vector<sheet::Point> curve;
    for (int k = 0; k < points; ++k) {
      const double T_star = 0.8 * std::pow(12.5, (k + offset) / (points - 1 + std::ceil(offset)));
      const MolarVolume B = second_virial(potential, T_star * potential.epsilon_over_k);
      curve.push_back({T_star, B / covolume(potential.sigma)});
    }
    return curve;
  };
  sheet::Figure figure{
      .caption =
          "Gases with a two-parameter potential share one reduced curve, whatever their "
          "$sigma$ and $epsilon$. A third parameter, here Kihara's core $gamma$, gives each "
          "gas a curve of its own.",
      .x = {.label = "Reduced temperature $kT/epsilon$", .logarithmic = true},
      .y = {.label = "$B/b_0$"}};
  PairPotential cored = typical_potential(PairPotential::Shape::kihara);
  for (const auto& [core, style] : {std::pair{0.0, sheet::Style::solid},
                                    {0.2, sheet::Style::dashed},
                                    {0.4, sheet::Style::dotted}}) {
    cored.core = core;
    figure.series.push_back(
        {reduced_B(cored, 40, 0), style,
         core == 0 ? Prose("Lennard-Jones") : Prose("Kihara, $gamma$ = {}", Term(core))});
  }
  double offset = 0;
  for (const char* name : {"argon", "nitrogen", "methane"}) {
    offset += 0.3;
    figure.series.push_back({reduced_B(lennard_jones_potential(fluid(name)), 6, offset),
                             sheet::Style::markers, Prose("Lennard-Jones {}", name)});
  }
  return figure;
}

}  // namespace

Plot second_virial_plot() {
  return {.name = "second-virial",
          .summary = "B against T by the correlations, beside measurements",
          .default_fluid = "methane",
          .default_method = "all",
          .draw = draw_second_virial};
}

Plot potential_plot() {
  return {.name = "potential",
          .summary = "a pair potential and its Mayer function",
          .default_method = "lennard-jones",
          .draw = draw_potential};
}

Plot collapse_plot() {
  return {.name = "collapse",
          .summary = "reduced B: two-parameter potentials share one curve, and others do not",
          .draw = draw_collapse};
}

}  // namespace acentric::detail::problems
