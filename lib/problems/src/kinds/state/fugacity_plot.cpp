// How each component's fugacity coefficient changes with its company.
#include <algorithm>
#include <cmath>

#include "acentric/detail/problems/method.hpp"
#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/require.hpp"

namespace acentric::detail::problems {
namespace {

Figure draw_mixture_fugacity(const Fluid& gas, std::string_view method_name) {
  const Method& method = method_named(method_name);
  const Fluid& nitrogen = fluid("nitrogen");
  // Above the critical point, so that the mixture is a gas at every composition.
  const Temperature T = 1.1 * std::max(need(gas, gas.Tc, "Tc"), need(nitrogen, nitrogen.Tc, "Tc"));
  const Pressure P = 10_bar;
  Figure figure{
      .caption = {"Fugacity coefficients in mixtures of {} and nitrogen at {} and {}. {}.",
                  gas.name, term("T", T), term("P", P), method.title},
      .x = {.label = {"Mole fraction of {}", gas.name}, .min = 0, .max = 1},
      .y = {.label = "Fugacity coefficient $phi_i$"},
      .series = {{.legend = Prose::of(gas.name)}, {.style = Style::dashed, .legend = "nitrogen"}}};
  constexpr int points = 25;
  for (int k = 0; k <= points; ++k) {
    const double y = static_cast<double>(k) / points;
    std::vector<double> ln_phi;
    if (method.gives(offers::mixtures | offers::equation)) {
      const auto equation = method.equation_of(Mixture({{gas, y}, {nitrogen, 1 - y}}));
      ln_phi = equation->ln_phi(equation->state(T, P));
    }
    if (ln_phi.size() != 2) {
      throw InputError(std::string(method.name) +
                       " gives no fugacity for each component: use a virial or a cubic equation, "
                       "such as virial or pr");
    }
    for (std::size_t i = 0; i < 2; ++i) figure.series[i].points.push_back({y, std::exp(ln_phi[i])});
  }
  return figure;
}

}  // namespace

Plot mixture_fugacity_plot() {
  return {.name = "mixture-fugacity",
          .summary = "fugacity coefficients of a gas and nitrogen against their composition",
          .default_fluid = "n-butane",
          .default_method = "virial",
          .draw = draw_mixture_fugacity};
}

}  // namespace acentric::detail::problems
