/// @file
/// A gas mixture two ways, after example 2.7 of @cite notes. The Redlich-Kwong equation mixes its
/// constants a and b, and so gives each component a fugacity coefficient; Kay's rule mixes the
/// critical constants instead. See @ref book_cubics, @ref book_residuals and @ref book_mixtures.
#include "acentric/example.hpp"

int main(int argc, char** argv) {
  using namespace acentric;

  // Redlich-Kwong needs only Tc and Pc. Kay's rule takes omega from the built-in fluids.
  const Fluid ethylene{.name = "ethylene", .Tc = 283.1_K, .Pc = 51.17_bar};
  const Fluid propylene{.name = "propylene", .Tc = 365.1_K, .Pc = 46.0_bar};

  Problem problem("state");
  problem.title("Volume of a gas mixture")
      .statement("Find $V$ and the fugacity coefficients of {fluid} at {T} and {P}.")
      .conclusion("The volume is {rk.V} by Redlich-Kwong, and {lee-kesler.V} by Lee-Kesler.")
      .mixture(Mixture({{ethylene, 0.7}, {propylene, 0.3}}),
               "Volumetric Properties of Real Fluids, example 2.7")
      .methods({"rk", "lee-kesler"})
      .set(key::T, 600_K)
      .set(key::P, 60_bar)
      .ask({"V", "phi"});
  return run_example(problem, argc, argv);
}
