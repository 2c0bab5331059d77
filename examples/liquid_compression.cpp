/// @file
/// The pressure that makes a liquid slightly denser: example 2.1 of @cite notes. Half of one
/// percent takes a hundred bar, which is why liquids so often pass as incompressible.
/// @ref book_liquids derives the equation.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem problem("liquid");
  problem.title("Compressing a liquid")
      .statement(
          "A liquid is at {T1} and {P1}. What pressure raises its density by the fraction "
          "{density_change}, at the same temperature?")
      .conclusion("The pressure must go from {P1} to {P2}.")
      .set(key::T1, 350.0_K)
      .set(key::P1, 1.0_bar)
      .set(key::kappa, 50e-6 / units::bar)
      .set(key::constant, "T")
      .set(key::density_change, 0.005);

  return run_example(problem, argc, argv);
}
