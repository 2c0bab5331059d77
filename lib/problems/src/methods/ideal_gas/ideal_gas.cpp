#include "acentric/ideal_gas.hpp"

#include "acentric/detail/problems/method.hpp"

namespace acentric::detail::problems {
namespace {

struct IdealGasModel : ModelOf<IdealGas> {
  explicit IdealGasModel(Givens& givens)
      : ModelOf(IdealGas(givens.mixture(), givens.gas_constant()), Family::ideal_gas) {}

  Term work_state(Working& work, const Conditions& at, const State& /*found*/) const override {
    work.explain("The ideal gas has no forces between its molecules, so $Z$ = 1.");
    Term unknown = unknown_from_Z(work, at, 1.0);
    if (work.asks_any({"phi", "H_res", "S_res"})) {
      work.explain(
          "By their definitions, its fugacity coefficient is 1 and its residual properties are 0.");
    }
    record_usual(work, Term::given("Z", 1));
    record_usual(work, Term::given("H_res", 0, dimension<MolarEnergy>));
    record_usual(work, Term::given("S_res", 0, dimension<MolarEntropy>));
    return unknown;
  }
};

}  // namespace

Method ideal_gas_method() {
  return {.name = "ideal-gas",
          .title = "Ideal gas",
          .summary = "PV = RT; any gas at low pressure",
          .chapter = "book_ideal_gas",
          .offers = offers::equation_of_state | offers::mixtures | offers::no_constants,
          .known_as = {"ideal gas"},
          .build = builder<IdealGasModel>()};
}

}  // namespace acentric::detail::problems
