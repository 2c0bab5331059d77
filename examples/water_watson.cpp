/// @file
/// Watson's rule carries the heat of vaporization of water from one temperature to another
/// @cite notes. It needs only the critical temperature, and works per mole or per unit of mass;
/// see @ref book_latent_heat.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem watson = Problem::part("By Watson's rule");
  watson
      .statement(
          "At {T_known} it takes {H_known} to vaporize {fluid}. By Watson's rule, what does it "
          "take at {T}?")
      .set(key::T_known, celsius(100), "°C")
      .set(key::h_known, 2256.94_kJ_per_kg)
      .set(key::T, celsius(150), "°C");

  // Steam tables are for water only, so this part goes if a given changes.
  Problem tables("saturation");
  tables.title("Against the steam tables")
      .statement("How far out is that?")
      .method("iapws95")
      .set(key::T, celsius(150), "°C")
      .ask({"h_vap", "error"})
      .only_as_given();
  const auto estimate = Formula<SpecificEnergy>::named("a.h_vap");
  const auto h_vap = Formula<SpecificEnergy>::named("h_vap");
  tables.line("error", (estimate - h_vap) / h_vap,
              {.meaning = "error of the estimate", .unit = "%"});

  Problem problem("vaporization");
  problem.title("Heat of vaporization of {fluid} at another temperature")
      .conclusion("Watson's {a.h_vap} differs by {b.error} from the steam tables' {b.h_vap}.")
      .fluid(Fluid{.name = "water", .Tc = 647.1_K})
      .add_part(watson)
      .add_part(tables);
  return run_example(problem, argc, argv);
}
