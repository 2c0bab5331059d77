/// @file
/// An ideal gas is compressed reversibly with no heat, so all the work stays in it and it warms.
/// The area under the path gives the same work. @ref book_ideal_gas_steps derives both.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem problem("process");
  problem.title("Adiabatic compression of an ideal gas")
      .statement(
          "A gas at {T} and {P} is compressed reversibly to {step.1.P} in an insulated cylinder. "
          "Find its final temperature and the work per mole.")
      .conclusion("The compression takes {W}, and leaves the gas at {T_2}.")
      .set(key::T, 300_K)
      .set(key::P, 1_bar)
      .set(key::gamma, 1.4)
      .append("step", Problem::part("").set(key::path, "adiabatic").set(key::P, 5_bar))
      .ask({"T_2", "W"});

  const auto PV = [](const std::string& state) {
    return Formula<Pressure>::named("P_" + state) * Formula<MolarVolume>::named("V_" + state);
  };
  problem.line("W_check", (PV("2") - PV("1")) / (Formula<double>::named("gamma") - 1.0),
               {.text = "As a check, integrate $-P dV$ along the adiabat."});
  return run_example(problem, argc, argv);
}
