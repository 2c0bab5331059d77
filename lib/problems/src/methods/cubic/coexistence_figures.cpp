// The coexistence curves of cubic equations, beside those of real fluids.
#include "acentric/detail/cubic_shape.hpp"
#include "acentric/detail/problems/cubic_names.hpp"
#include "methods/cubic/figures.hpp"

namespace acentric::detail::problems {
namespace {

struct RealCoexistence {
  struct Row {
    double Tr, Pr, rho_r_liquid, rho_r_vapor;
  };
  const char* fluid;
  std::vector<Row> rows;
};

// Computed with CoolProp 8.0.0 (Bell et al. 2014) from the reference equation cited for each fluid.
std::vector<RealCoexistence> real_coexistence() {
  return {
      // Tegeler et al. 1999, J. Phys. Chem. Ref. Data
      {"argon",
       {{0.6, 0.02859, 2.569, 0.01441},
        {0.65, 0.05637, 2.478, 0.02696},
        {0.7, 0.1005, 2.382, 0.04633},
        {0.75, 0.1658, 2.277, 0.07484},
        {0.8, 0.2571, 2.162, 0.1158},
        {0.85, 0.3797, 2.031, 0.1745},
        {0.9, 0.5392, 1.874, 0.2614},
        {0.95, 0.7423, 1.664, 0.4039},
        {0.98, 0.8892, 1.467, 0.5612}}},
      // Setzmann et al. 1991, J. Phys. Chem. Ref. Data
      {"methane",
       {{0.6, 0.0273, 2.572, 0.0136},
        {0.65, 0.05424, 2.483, 0.02563},
        {0.7, 0.09741, 2.388, 0.04433},
        {0.75, 0.1617, 2.284, 0.07205},
        {0.8, 0.2522, 2.17, 0.1121},
        {0.85, 0.3744, 2.039, 0.1699},
        {0.9, 0.5343, 1.882, 0.2558},
        {0.95, 0.739, 1.671, 0.3974},
        {0.98, 0.8875, 1.473, 0.5548}}},
      // Span et al. 1996, J. Phys. Chem. Ref. Data
      {"carbon dioxide",
       {{0.75, 0.1125, 2.429, 0.04635},
        {0.8, 0.1945, 2.299, 0.07975},
        {0.85, 0.3138, 2.152, 0.1314},
        {0.9, 0.4795, 1.976, 0.2126},
        {0.95, 0.7025, 1.742, 0.3535},
        {0.98, 0.8701, 1.523, 0.5164}}},
      // Thol et al. 2019, Fluid Phase Equilib.
      {"n-pentane",
       {{0.6, 0.01063, 2.751, 0.004858},
        {0.65, 0.02628, 2.651, 0.01131},
        {0.7, 0.0561, 2.545, 0.02311},
        {0.75, 0.1069, 2.43, 0.0429},
        {0.8, 0.1867, 2.304, 0.07444},
        {0.85, 0.3041, 2.161, 0.1237},
        {0.9, 0.4693, 1.99, 0.2021},
        {0.95, 0.6945, 1.759, 0.3399},
        {0.98, 0.8657, 1.539, 0.5028}}},
      // Lemmon et al. 2006, J. Chem. Eng. Data
      {"neopentane",
       {{0.6, 0.01302, 2.646, 0.006025},
        {0.65, 0.03088, 2.551, 0.01347},
        {0.7, 0.06366, 2.451, 0.02658},
        {0.75, 0.1179, 2.343, 0.04794},
        {0.8, 0.2007, 2.223, 0.08117},
        {0.85, 0.3201, 2.085, 0.132},
        {0.9, 0.4847, 1.919, 0.2116},
        {0.95, 0.7053, 1.696, 0.3497},
        {0.98, 0.871, 1.492, 0.5093}}},
      // Wagner et al. 2002, J. Phys. Chem. Ref. Data
      {"water",
       {{0.6, 0.007695, 2.941, 0.003008},
        {0.65, 0.02015, 2.855, 0.007419},
        {0.7, 0.04526, 2.755, 0.01596},
        {0.75, 0.09028, 2.64, 0.03106},
        {0.8, 0.1641, 2.506, 0.05635},
        {0.85, 0.2774, 2.347, 0.0978},
        {0.9, 0.4425, 2.15, 0.1672},
        {0.95, 0.6751, 1.88, 0.2971},
        {0.98, 0.8563, 1.62, 0.4591}}},
  };
}

// The chosen equation, and van der Waals's to compare it with.
Plot coexistence_plot_of(std::string_view name, std::string_view summary, Coexisting property) {
  return {name, summary, "methane", "pr", [property](const Fluid& fluid, std::string_view method) {
            const CubicForm kind = cubic_named(method);
            std::vector<NamedCubic> cubics{{kind, Cubic(fluid, kind)}};
            if (kind != CubicForm::vdw)
              cubics.push_back({CubicForm::vdw, Cubic(fluid, CubicForm::vdw)});
            Figure figure = coexistence_figure(cubics, property);
            if (cubic::uses_omega(kind))
              figure.caption += Prose(" The $omega$ is that of {}.", fluid.name);
            return figure;
          }};
}

}  // namespace

Figure coexistence_figure(std::span<const NamedCubic> cubics, Coexisting property) {
  const bool density = property == Coexisting::density;
  const auto place = [&](double Tr, double Pr, double rho_r) {
    return Point{density ? rho_r : Pr / (rho_r * Tr), Tr};
  };
  Figure figure{.caption = Prose(
                    "Coexisting {}, each curve reduced by its own critical point. The real fluids "
                    "are from their reference equations of state, through CoolProp.",
                    density ? "densities" : "compressibility factors"),
                .x = {.label = density ? Prose("$rho$/$rho_c$") : Prose("$Z$/$Z_c$"), .min = 0},
                .y = {.label = "$T_r$", .min = 0.55, .max = 1.05}};

  constexpr std::array styles{Style::solid, Style::dashed, Style::dotted, Style::dash_dot,
                              Style::thin};
  for (const NamedCubic& cubic : cubics) {
    const Saturation critical = cubic.model.critical_point();
    const auto reduced = [&](MolarVolume V, Temperature T, Pressure P) {
      return place(T / critical.T, P / critical.P, critical.V_vapor / V);
    };
    figure.series.push_back({.points = dome_outline(cubic.model, 0.55, reduced),
                             .style = styles.at(figure.series.size() % styles.size()),
                             .legend = Prose::of(names_of(cubic.kind).authors)});
  }
  for (const RealCoexistence& real : real_coexistence()) {
    Series points{.style = Style::markers, .legend = Prose::of(real.fluid)};
    for (const RealCoexistence::Row& row : real.rows) {
      points.points.push_back(place(row.Tr, row.Pr, row.rho_r_liquid));
      points.points.push_back(place(row.Tr, row.Pr, row.rho_r_vapor));
    }
    figure.series.push_back(std::move(points));
  }
  return figure;
}

Plot coexistence_plot() {
  return coexistence_plot_of("coexistence",
                             "Tr against the coexisting densities, beside real fluids",
                             Coexisting::density);
}

Plot coexistence_z_plot() {
  return coexistence_plot_of("coexistence-z", "Tr against the coexisting Z/Zc, beside real fluids",
                             Coexisting::Z);
}

}  // namespace acentric::detail::problems
