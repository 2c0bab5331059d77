/// @file
/// The second virial coefficient of a binary gas from those of its three kinds of pair
/// (@cite notes, example 2.6), first with k12 = 0 and then with k12 estimated from the critical
/// volumes. See @ref book_mixtures.
#include <acentric/example.hpp>

int main(int argc, char** argv) {
  using namespace acentric;

  // The source's constants. Its Zc of propane is kept, although its own Pc Vc/(R Tc) is 0.277.
  const Fluid propane{.name = "propane",
                      .Tc = 369.9_K,
                      .Pc = 42.57_bar,
                      .omega = 0.153,
                      .Vc = 200_cm3_per_mol,
                      .Zc = 0.271};
  const Fluid pentane{.name = "n-pentane",
                      .Tc = 469.8_K,
                      .Pc = 33.75_bar,
                      .omega = 0.269,
                      .Vc = 311_cm3_per_mol,
                      .Zc = 0.269};

  Problem problem("state");
  problem.title("Second virial coefficient of a gas mixture")
      .mixture(Mixture({{propane, 0.5}, {pentane, 0.5}}))
      .set(key::T, 500_K)
      .set(key::P, 10_bar)
      .method("virial")
      .ask({"B", "Z"});

  // Both parts are held to the same reference.
  const Expectation<MolarVolume> reference{
      .answer = "B",
      .value = -212.65_cm3_per_mol,
      .tolerance = "3 %",
      .reason = "the correlation's accuracy for nonpolar gases",
      .check_class = CheckClass::reference_eos,
      .source = "CoolProp's reference mixture model"};
  problem.add_part(Problem::part("With the plain geometric mean").expect(reference))
      .add_part(Problem::part("With an estimated binary parameter")
                    .set(key::kij_rule, "estimate")
                    .expect(reference));

  return run_example(problem, argc, argv);
}
