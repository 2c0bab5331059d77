/// @file
/// The heat of vaporization of water, estimated from its boiling point and critical point by
/// Riedel's equation @cite notes. The steam tables show how good such an estimate is;
/// @ref book_latent_heat explains the form of the equation.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  const Fluid water{.name = "water", .Tc = 647.1_K, .Pc = 220.55_bar, .Tn = 373.15_K};

  // Per mole, and per unit of mass.
  const Problem riedel = Problem::part("By Riedel's equation").ask({"H_vap", "h_vap"});

  // Steam tables are for water only, so this part goes if a given changes.
  Problem tables("saturation");
  tables.title("Against the steam tables")
      .statement("How far out is that?")
      .method("iapws95")
      .set(key::P, 1_atm, "atm")
      .ask({"h_vap", "error"})
      .only_as_given();
  const auto estimate = Formula<SpecificEnergy>::named("a.h_vap");
  const auto h_vap = Formula<SpecificEnergy>::named("h_vap");
  tables.line("error", (estimate - h_vap) / h_vap,
              {.meaning = "error of the estimate", .unit = "%"});

  Problem problem("vaporization");
  problem.title("Heat of vaporization of {fluid}")
      .conclusion("Riedel's {a.h_vap} differs by {b.error} from the steam tables' {b.h_vap}.")
      .fluid(water)
      .add_part(riedel)
      .add_part(tables);
  return run_example(problem, argc, argv);
}
