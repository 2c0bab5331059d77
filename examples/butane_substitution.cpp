/// @file
/// Both volumes of saturated n-butane, by repeated substitution in the Redlich-Kwong equation,
/// after an example of @cite sva. Each root has its own arrangement of the equation, and its own
/// start. See @ref book_cubics.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem problem("state");
  problem.title("Volumes of saturated {fluid}")
      .statement("At {T}, {fluid} boils at {P}. Find each phase's molar volume by substitution.")
      .conclusion("The vapour takes up {a.V}, and the liquid {b.V}.")
      .fluid({.name = "n-butane", .Tc = 425.1_K, .Pc = 37.96_bar})
      .method("rk")
      .set(key::route, "substitution")
      .set(key::T, 350_K)
      .set(key::P, 9.4573_bar)
      .ask({"V"});

  const auto phase = [](const char* title, const char* root, MolarVolume printed) {
    return Problem::part(title)
        .set(key::phase, root)
        .expect<MolarVolume>({.answer = "V",
                              .value = printed,
                              .tolerance = "0.05 %",
                              .reason = "four printed figures, from a rounded Tr and Pr",
                              .source = "Smith, Van Ness, Abbott and Swihart, 9th edition, example "
                                        "3.9, as quoted in RickyKimani/zfactor"});
  };
  problem.add_part(phase("The largest root", "vapor", 2555_cm3_per_mol))
      .add_part(phase("The smallest root", "liquid", 133.3_cm3_per_mol));
  return run_example(problem, argc, argv);
}
