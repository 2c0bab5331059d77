/// @file
/// Two fluids at one temperature and pressure @cite slides. Nitrogen, far above its critical
/// temperature, is nearly ideal; carbon dioxide is a liquid, with a fifth of the ideal volume.
/// @ref book_ideal_gas says when the ideal gas will do.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  Problem problem("state");
  problem.title("Where the ideal gas fails")
      .statement(
          "Find the molar volume of each fluid at {T} and {P}. How far out is the ideal-gas law?")
      .conclusion(
          "The ideal-gas law is out by {a.error} for {part.1.fluid}, and by {b.error} for "
          "{part.2.fluid}.")
      .method("lee-kesler")
      .set(key::T, celsius(0), "°C")
      .set(key::P, 100.0_atm, "atm")
      .ask({"V", "error"});

  // Two lines of our own follow the method's, in each part.
  const auto R = Formula<MolarEntropy>::named("R");
  const auto T = Formula<Temperature>::named("T");
  const auto P = Formula<Pressure>::named("P");
  const auto V = Formula<MolarVolume>::named("V");
  const auto V_ideal = problem.line("V_ideal", R * T / P, {.text = "An ideal gas would take up"});
  problem.line("error", (V_ideal - V) / V, {.meaning = "error of the ideal gas", .unit = "%"});

  const auto part = [](std::string_view name, double printed_Z) {
    return Problem::part("For {fluid}")
        .fluid(name)
        .expect<double>({.answer = "Z",
                         .value = printed_Z,
                         .tolerance = "3 %",
                         .reason = "the accuracy of Lee-Kesler for a nonpolar fluid",
                         .source = "Abdul Wahab, Volumetric Properties of Pure Fluids"});
  };
  problem.add_part(part("carbon dioxide", 0.202)).add_part(part("nitrogen", 0.9848));
  return run_example(problem, argc, argv);
}
