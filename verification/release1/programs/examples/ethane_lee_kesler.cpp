/// @file
/// How much ethane a rigid vessel holds, by the Lee-Kesler correlation: example 2.4 of
/// @cite notes. The gas is close to its critical temperature, where the isotherms bend, so reading
/// the tables differs visibly from solving their equation. @ref book_lee_kesler derives both.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;
  const Fluid ethane{.name = "ethane", .Tc = 305.0_K, .Pc = 48.72_bar, .omega = 0.1};

  Problem problem("state");
  problem.title("Contents of a vessel by Lee-Kesler: {fluid}")
      .fluid(ethane, "Volumetric Properties of Real Fluids, example 2.4")
      .set(key::T, celsius(25), "°C")
      .set(key::P, 2500.0_kPa, "kPa")
      .set(key::volume, 0.5_m3, "m³")
      .ask({"Z", "amount"});

  problem.add_part(Problem::part("From the equation")
                       .method("lee-kesler")
                       .expect<double>({.answer = "Z",
                                        .value = 0.777538,
                                        .tolerance = "2 %",
                                        .reason = "the correlation's accuracy for a nonpolar gas",
                                        .check_class = CheckClass::reference_eos,
                                        .source = "Buecker and Wagner 2006"}));

  // The tables do not reach every state that the equation does.
  problem.add_part(Problem::part("From the tables").method("lee-kesler-tables").only_as_given());

  return run_example(problem, argc, argv);
}
