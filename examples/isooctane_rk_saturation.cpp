/// @file
/// The classroom problem of Barrufet and Eubank @cite barrufet1989. Scaled by Tc and Pc, one
/// row of their reduced table gives a vapour pressure, both volumes, the heat of vaporization and
/// the heat capacity of a vapour that has begun to condense. See @ref book_saturation.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  // Redlich-Kwong has no omega, so the paper's one row of reduced values holds for any fluid.
  Problem row = Problem::part("Find the equation's row of the reduced table").method("rk");
  for (const auto& [answer, value] : {std::pair{"Pr", 0.24594}, {"Vr_vapor", 7.9603}}) {
    row.expect<double>({.answer = answer,
                        .value = value,
                        .tolerance = "0.002 %",
                        .reason = "half a unit in the last digit of Pr",
                        .source = "Barrufet and Eubank (1989), table 3"});
  }

  Problem scaled("formulas");
  scaled.title("Scale it to the fluid")
      .statement(
          "Scale it to find the vapour pressure, both volumes, the heat of vaporization and the "
          "vapour's two-phase $C_V$. Check Clapeyron's equation.")
      .ask({"P", "V_liquid", "V_vapor", "H_vap", "Cv_vapor"});
  const auto Tc = scaled.given("Tc", 544_K, "critical temperature");
  const auto Pc = scaled.given("Pc", 25.68_bar, "critical pressure");
  const auto Cv_ideal = scaled.given("Cv_ideal", 21_J_per_mol_K, "heat capacity of the ideal gas");
  const auto R = Formula<MolarEntropy>::named("R");
  const auto reduced = [](const std::string& name) { return Formula<double>::named("a." + name); };

  scaled.line("P", reduced("Pr") * Pc, {.meaning = "vapour pressure"});
  const auto Vc =
      scaled.line("Vc", R * Tc / (3.0 * Pc), {.text = "The equation's own $Z_c$ is 1/3."});
  const auto V_liquid =
      scaled.line("V_liquid", reduced("Vr_liquid") * Vc, {.meaning = "volume of the liquid"});
  const auto V_vapor =
      scaled.line("V_vapor", reduced("Vr_vapor") * Vc, {.meaning = "volume of the vapour"});
  scaled.line("H_vap", reduced("H_vap_over_RTc") * R * Tc, {.meaning = "heat of vaporization"});
  const auto slope = scaled.line("dP_dT", reduced("dPr_dTr") * Pc / Tc);
  scaled.line("H_check", Formula<double>::named("Tr") * Tc * (V_vapor - V_liquid) * slope,
              {.text = "Clapeyron's equation must return the heat from this slope."});
  const auto eta_c = scaled.line("eta_c", Formula<double>::named("cbrt(2) - 1"),
                                 {.text = "The heat capacity needs $b/V_c$."});
  const auto Cv_res = scaled.line(
      "Cv_res", 0.75 * R * reduced("q") * (1.0 + eta_c / reduced("Vr_vapor")).ln(),
      {.text = "For this equation $T$ (∂²$P$/∂$T$²) = −3$a$/(4$T V(V + b)$) at constant volume. "
               "Its integral over $V$, from the ideal gas inward, is what $C_V$ gains."});
  scaled.line("Cv_vapor", Cv_ideal + Cv_res + reduced("Cv_jump_vapor_over_R") * R,
              {.text = "The table's jump is added as the first drop forms.",
               .meaning = "two-phase heat capacity"});

  Problem problem("saturation-table");
  problem.title("Saturated iso-octane")
      .statement("Liquid iso-octane and its vapour are in equilibrium at $T_r$ = {Tr}.")
      .conclusion("It boils at {b.P} and takes up {b.H_vap} in doing so.")
      .set(key::Tr, 0.8)
      .add_part(row)
      .add_part(scaled);
  return run_example(problem, argc, argv);
}
