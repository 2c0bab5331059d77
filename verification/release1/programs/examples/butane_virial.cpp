/// @file
/// The molar volume of n-butane at low pressure, by the two-term virial equation with Abbott's
/// correlation for B (@cite notes, example 2.2). The stated pressure lies just above the vapour
/// pressure, and the sheet says so. See @ref book_virial_series and @ref book_correlations.
#include <acentric/example.hpp>

int main(int argc, char** argv) {
  using namespace acentric;

  // The source's own constants. Any that are left out come from the built-in fluid.
  const Fluid butane{.name = "n-butane", .Tc = 425.1_K, .Pc = 37.96_bar, .omega = 0.2};

  // The givens carry their units: with T and P swapped, this would not compile.
  Problem problem("state");
  problem.title("Molar volume of {fluid} by the virial equation")
      .statement(
          "Estimate the molar volume of {fluid} gas at {T} and {P} from a generalized "
          "correlation for the second virial coefficient.")
      .fluid(butane)
      .set(key::T, 298_K)
      .set(key::P, 2.5_bar)
      .method("virial")
      .ask({"V"});

  // The sheet closes by comparing its answer with the best value known.
  problem.expect<MolarVolume>({.answer = "V",
                               .value = 9135.30_cm3_per_mol,
                               .tolerance = "2 %",
                               .reason = "the method's accuracy for a nonpolar gas",
                               .check_class = CheckClass::reference_eos,
                               .source = "Bücker and Wagner (2006), as a vapour"});

  return run_example(problem, argc, argv);
}
