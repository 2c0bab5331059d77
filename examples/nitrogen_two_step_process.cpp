/// @file
/// Heat and work along two steps of an ideal gas @cite slides. The first step's end is not given:
/// it takes its temperature from the start and its volume from the finish.
/// @ref book_ideal_gas derives each kind of step.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem problem("process");
  problem.title("Two steps of an ideal gas")
      .statement(
          "A cylinder holds {amount} of {fluid} at {T} and {P}. In two reversible steps it reaches "
          "{step.2.T} and {step.2.P}. Find the pressure between the steps, and the overall $Q$, "
          "$W$, $\\Delta U$ and $\\Delta H$. Check the energy balance.")
      .conclusion(
          "The gas passes through {P_2}. With $Q$ = {Q_total} and $W$ = {W_total}, the balance "
          "closes at $\\Delta U$ = {dU_total}.")
      .fluid("nitrogen")
      .set(key::amount, 1.0_mol)
      .set(key::T, celsius(150), "°C")
      .set(key::P, 8.0_bar)
      .set(key::Cp_over_R, 3.5)
      .append("step", Problem::part("").set(key::path, "isothermal"))
      .append("step", Problem::part("")
                          .set(key::path, "isochoric")
                          .set(key::T, celsius(50), "°C")
                          .set(key::P, 3.0_bar))
      .ask({"P_2", "Q_total", "W_total", "dU_total", "dH_total"});

  problem.line("dU_check", Formula<MolarEnergy>::named("Q") + Formula<MolarEnergy>::named("W"),
               {.text = "As a check, the steps' heat and work must add up to the change in $U$."});
  return run_example(problem, argc, argv);
}
