/// @file
/// Tables 2 and 3 of Barrufet and Eubank @cite barrufet1989, recomputed. One temperature is worked
/// by their sum-and-difference method, then the whole van der Waals curve is tabulated, and then
/// four cubics are set beside each other and beside real fluids. See @ref book_saturation.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem van_der_waals = Problem::part("The whole curve");
  van_der_waals.method("vdw").set(key::Tr_list,
                                  {1.0,  0.98, 0.96, 0.94, 0.92, 0.9,  0.88, 0.86, 0.84, 0.82, 0.8,
                                   0.76, 0.72, 0.68, 0.64, 0.6,  0.56, 0.52, 0.48, 0.44, 0.4});

  // In reduced variables, all that is left of the fluid is its acentric factor.
  Problem four_cubics = Problem::part("Four cubic equations");
  four_cubics.methods({"vdw", "rk", "srk", "pr"})
      .fluid(Fluid{.name = "n-butane", .omega = 0.2})
      .set(key::real_fluids, true);

  Problem problem("saturation-table");
  problem.title("Saturation in reduced variables")
      .statement("Find the reduced vapour pressure and volumes at $T_r$ = {Tr}.")
      .conclusion(
          "Table 3 of Barrufet and Eubank (1989), in our transcribed copy, errs: its SRK volumes "
          "are 0.5 % low, its RK liquid's residual $C_V$ is a tenth of the true one, and for SRK "
          "and PR a wrong curvature of $\\alpha$ spoils the residual $C_V$ and the curvature of "
          "$P_r$.\n\nAt $T_r$ = {Tr}, $P_r$ is {b.vdw.Pr} by van der Waals and {b.pr.Pr} by "
          "Peng-Robinson.")
      .set(key::Tr, 0.8)
      .add_part(van_der_waals)
      .add_part(four_cubics);
  return run_example(problem, argc, argv);
}
