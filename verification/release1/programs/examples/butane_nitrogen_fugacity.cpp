/// @file
/// Fugacity coefficients in a gas of unlike molecules, from the Pitzer-Curl correlation and both
/// two-term virial equations (@cite lecture, example 5.7.1). The source stops at B and names no
/// pressure, so 10 bar is our choice. See @ref book_mixtures.
#include <acentric/example.hpp>

int main(int argc, char** argv) {
  using namespace acentric;

  // The source gives its critical pressures in atmospheres.
  const Fluid butane{.name = "n-butane",
                     .Tc = 425.2_K,
                     .Pc = 37.5_atm,
                     .omega = 0.193,
                     .Vc = 255_cm3_per_mol,
                     .Zc = 0.274};
  const Fluid nitrogen{.name = "nitrogen",
                       .Tc = 126.2_K,
                       .Pc = 33.5_atm,
                       .omega = 0.04,
                       .Vc = 89.5_cm3_per_mol,
                       .Zc = 0.290};

  Problem problem("state");
  problem.title("Fugacity coefficients in a gas mixture")
      .statement(
          "Estimate the second virial coefficient of {fluid} at {T}, and each component's "
          "fugacity coefficient at {P} by both two-term virial equations. The pressure is "
          "our choice: the source gives none.")
      .mixture(Mixture({{butane, 0.8}, {nitrogen, 0.2}}))
      .set(key::T, 461_K)
      .set(key::P, 10_bar)
      .methods({"virial-density", "virial"})
      .set(key::B_correlation, "pitzer-curl")
      .ask({"B", "Z", "phi"});

  problem.expect<MolarVolume>({.answer = "B",
                               .value = -178.3_cm3_per_mol,
                               .tolerance = "0.3 %",
                               .reason = "the source rounds each Tr to three or four figures",
                               .source = "Singh, Molecular Theory of Corresponding States",
                               .method = "virial-density"});
  for (const auto& [answer, phi] : {std::pair{"phi_1", 0.93702}, {"phi_2", 1.04696}}) {
    problem.expect<double>({.answer = answer,
                            .value = phi,
                            .tolerance = "2 %",
                            .reason = "the method's accuracy for nonpolar gases",
                            .check_class = CheckClass::reference_eos,
                            .source = "CoolProp's reference mixture model",
                            .method = "virial-density"});
  }

  return run_example(problem, argc, argv);
}
