/// @file
/// The volume of compressed methane by the Soave-Redlich-Kwong equation, after example 2.3 of
/// @cite notes. The cubic is solved by Cardano's formulas, and has one real root here, since
/// methane is far above its critical temperature. The method is derived in @ref book_cubics.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  // The course's own constants, which differ a little from the built-in ones.
  const Fluid methane{.name = "methane", .Tc = 190.7_K, .Pc = 46.41_bar, .omega = 0.011};

  Problem problem("state");
  problem.title("Molar volume of {fluid} from a cubic equation")
      .fluid(methane, "Volumetric Properties of Real Fluids, example 2.3")
      .method("srk")
      .set(key::T, 298_K)
      .set(key::P, 2_MPa, "MPa")
      .ask({"Z", "V"});

  problem.expect<MolarVolume>({.answer = "V",
                               .value = 1196.52_cm3_per_mol,
                               .tolerance = "1 %",
                               .reason = "the usual accuracy of SRK for a nonpolar gas",
                               .check_class = CheckClass::reference_eos,
                               .source = "Setzmann and Wagner (1991), through CoolProp"});
  return run_example(problem, argc, argv);
}
