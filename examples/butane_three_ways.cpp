/// @file
/// One state of n-butane by the ideal gas, Lee-Kesler and the virial equation, side by side
/// (@cite sva, example 3.9), then without the acentric factor, and then from the tables as
/// the book does. The sheet also corrects two slips in our copy of the answers.
/// See @ref book_corresponding_states and @ref book_virial_series.
#include <acentric/example.hpp>

int main(int argc, char** argv) {
  using namespace acentric;

  const char* book =
      "Smith, Van Ness and Abbott, example 3.9, from a transcribed handout, so a slip may be the "
      "copy's";
  Problem problem("state");
  problem.title("Molar volume of {fluid}, three ways")
      .statement("Find the molar volume of {fluid} at {T} and {P}.")
      .conclusion(
          "The molar volume is {a.lee-kesler.V} by Lee-Kesler and {a.virial.V} by the virial "
          "equation, against {a.ideal-gas.V} for an ideal gas.")
      .fluid({.name = "n-butane", .Tc = 425.1_K, .Pc = 37.96_bar, .omega = 0.2})
      .set(key::T, 510_K)
      .set(key::P, 25_bar)
      .ask({"V"});

  // Several methods in one part end with a table that compares them.
  Problem three = Problem::part("Three estimates");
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
  three
      .expect(erratum("ideal-gas", 1696_cm3_per_mol, 1691_cm3_per_mol,
                      "its own 0.08314 x 510/25 is 1.696"))
      .expect(erratum("virial", 1490.8_cm3_per_mol, 1489.1_cm3_per_mol,
                      "its own Z = 0.879 gives 1.4908"));

  // The tables do not reach every state that the equation does.
  Problem tables = Problem::part("By interpolation").method("lee-kesler-tables").only_as_given();
  tables.expect<MolarVolume>({.answer = "V",
                              .value = 1480.7_cm3_per_mol,
                              .tolerance = "0.2 %",
                              .reason = "the book rounds Z to three figures",
                              .source = book});

  problem.add_part(three)
      .add_part(Problem::part("As a simple fluid").method("lee-kesler").set(key::parameters, 2))
      .add_part(tables);

  return run_example(problem, argc, argv);
}
