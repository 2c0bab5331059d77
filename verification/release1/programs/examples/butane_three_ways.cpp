/// @file
/// One state of n-butane by the ideal gas, Lee-Kesler and the virial equation, side by side
/// (@cite sva, example 3.9), and then without the acentric factor. The sheet also corrects two
/// slips in the printed answers. See @ref book_corresponding_states and @ref book_virial_series.
#include <acentric/example.hpp>

int main(int argc, char** argv) {
  using namespace acentric;

  const char* book = "Smith, Van Ness and Abbott, example 3.9";
  Problem problem("state");
  problem.title("Molar volume of {fluid}, three ways")
      .statement("Find the molar volume of {fluid} at {T} and {P}.")
      .fluid({.name = "n-butane", .Tc = 425.1_K, .Pc = 37.96_bar, .omega = 0.2})
      .set(key::T, 510_K)
      .set(key::P, 25_bar)
      .ask({"V", "Z"});

  // Several methods in one part end with a table that compares them.
  Problem three = Problem::part("As an ideal gas, by Lee-Kesler and by the virial equation");
  three.methods({"ideal-gas", "lee-kesler", "virial"});

  const auto erratum = [&](const char* method, MolarVolume right, MolarVolume printed,
                           const char* evidence) {
    return Expectation<MolarVolume>{.answer = "V",
                                    .value = right,
                                    .tolerance = "0.5 cm3/mol",
                                    .reason = evidence,
                                    .check_class = CheckClass::erratum,
                                    .source = book,
                                    .method = method,
                                    .printed = printed};
  };
  const auto printed = [&](MolarVolume value) {
    return Expectation<MolarVolume>{.answer = "V",
                                    .value = value,
                                    .tolerance = "0.2 %",
                                    .reason = "the book interpolates Z in tables, to three figures",
                                    .source = book,
                                    .method = "lee-kesler"};
  };
  three
      .expect(erratum("ideal-gas", 1696_cm3_per_mol, 1691_cm3_per_mol,
                      "its own 0.08314 x 510/25 is 1.696"))
      .expect(printed(1480.7_cm3_per_mol))
      .expect(erratum("virial", 1490.8_cm3_per_mol, 1489.1_cm3_per_mol,
                      "its own Z = 0.879 gives 1.4908"));
  for (const char* method : {"lee-kesler", "virial"}) {
    three.expect<MolarVolume>({.answer = "V",
                               .value = 1480.7_cm3_per_mol,
                               .tolerance = "2 %",
                               .reason = "the method's accuracy for a nonpolar gas",
                               .check_class = CheckClass::experimental,
                               .source = book,
                               .method = method});
  }

  problem.add_part(three).add_part(Problem::part("By two-parameter corresponding states")
                                       .method("lee-kesler")
                                       .set(key::parameters, 2)
                                       .expect(printed(1467.1_cm3_per_mol)));

  return run_example(problem, argc, argv);
}
