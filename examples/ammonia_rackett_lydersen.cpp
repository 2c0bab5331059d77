/// @file
/// The volume of liquid ammonia, saturated and compressed, by three generalized methods: example
/// 3.12 of @cite sva. Ammonia is polar, so each method errs unless it is tied to one measured
/// volume. @ref book_liquids explains why that helps.
#include <cmath>

#include "acentric/example.hpp"
#include "acentric/liquid.hpp"
#include "lesson.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  const Temperature T = 310_K, Tc = 405.7_K;
  const Pressure P = 100_bar, Pc = 112.8_bar;
  const MolarVolume Vc = 72.47_cm3_per_mol, V_measured = 29.14_cm3_per_mol;  // When saturated.
  const double Zc = 0.242, Tr = T / Tc, Pr = P / Pc;

  // Rackett's equation scales the critical volume by a plain number.
  const MolarVolume V_saturated = Vc * std::pow(Zc, std::pow(1 - Tr, 2.0 / 7));

  // Lydersen's chart gives Vc/V. In a ratio of two readings, Vc and most of the error cancel.
  const MolarVolume V =
      V_measured * lydersen_reduced_density(Tr) / lydersen_reduced_density(Tr, Pr);

  Problem problem("state");
  problem.title("Volume of liquid {fluid}")
      .statement(
          "Estimate the molar volume of liquid {fluid} at {T}. The volume $V_1$ was measured on "
          "the saturated liquid.")
      .fluid({.name = "ammonia", .Tc = Tc, .Pc = Pc, .omega = 0.253, .Vc = Vc, .Zc = Zc},
             "Smith, Van Ness and Abbott, example 3.12")
      .set(key::T, T);

  const auto compressed = [&](const char* title, const char* method) {
    return Problem::part(title).method(method).set(key::P, P);
  };
  const auto from_known_volume = [&](const char* title) {
    return compressed(title, "lydersen").set(key::V1, V_measured, "cm³/mol").set(key::T1, T);
  };

  // With no pressure, the liquid is saturated. A reading holds for one state only, so its part goes
  // if a given changes, and so does a conclusion that quotes part (g).
  problem.add_part(Problem::part("By Rackett's equation").method("rackett"))
      .add_part(compressed("At {P}, from a chart reading", "lydersen")
                    .set(key::rho_r, 2.38)
                    .only_as_given())
      .add_part(compressed("At {P}, from the chart's equations", "lydersen"))
      .add_part(from_known_volume("At {P}, from $V_1$ and two readings")
                    .set(key::rho_r1, 2.34)
                    .set(key::rho_r, 2.38)
                    .only_as_given())
      .add_part(from_known_volume("At {P}, from $V_1$ and the equations"))
      .add_part(compressed("At {P}, from the equation", "lee-kesler"))
      .add_part(compressed("At {P}, by interpolation", "lee-kesler-tables").only_as_given())
      .conclusion(
          "Saturated, the liquid takes up about {a.V} (measured: 29.14 cm³/mol). At {part.2.P} a "
          "known volume gives the best estimate, {d.V} (measured: 28.6 cm³/mol). The tables' {g.V} "
          "is poor, as ammonia is polar.");

  const Solution sheet = problem.solve();
  if (!agrees(V_saturated, sheet.result("a"), "V") || !agrees(V, sheet.result("e"), "V")) return 1;
  return run_example(problem, argc, argv);
}
