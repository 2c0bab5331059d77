// The working of the Lee-Kesler equation, which its state and saturation sheets share.
#pragma once

#include "acentric/detail/lee_kesler_fluid.hpp"
#include "methods/corresponding_states/reduced_state.hpp"

namespace acentric::detail::problems {

// The problem's `parameters`: 3 unless it says 2.
LeeKesler::Parameters lee_kesler_parameters(Givens& givens);

template <class Equation>
class LeeKeslerModelOf : public ModelOf<Equation> {
 public:
  explicit LeeKeslerModelOf(Givens& givens)
      : LeeKeslerModelOf(givens, lee_kesler_parameters(givens)) {}

 protected:
  LeeKesler::Parameters parameters_;

 private:
  LeeKeslerModelOf(Givens& givens, LeeKesler::Parameters parameters)
      : ModelOf<Equation>(Equation(givens.mixture(), parameters, givens.gas_constant()),
                          family_of(parameters)),
        parameters_(parameters) {}
};

// Shows the equation and the constants of the simple fluid, or of both fluids.
void show_lee_kesler_equation(Working& work, bool both_fluids);

// One of the two fluids on one isotherm.
class LeeKeslerSteps {
 public:
  enum class Which { simple, reference };

  // Works B, C and D.
  LeeKeslerSteps(Working& work, Which which, const Term& Tr);

  struct Root {
    Term Vr, Z;
    std::string phase_mark;
    std::optional<Term> E{};
  };
  // The iterations to the root of one side, which must exist, and its Z. `phase_mark` goes into the
  // symbols' subscripts where a sheet has both phases.
  Root work_root(const Term& Pr, Side side, const std::string& phase_mark = {});

  Term work_H(Root& root, Prose reason = {});  // H_res/(R Tc)
  Term work_S(Root& root, Prose reason = {});  // S_res/R
  Term work_ln_phi(Root& root, Prose reason = {});

 private:
  Symbol symbol_of(const Symbol& property, const std::string& phase_mark) const;
  const Term& work_E(Root& root);

  Working& work_;
  Which which_;
  LeeKeslerFluid fluid_;
  formula::LeeKeslerConstants<Term> k_;
  Term Tr_, B_, C_, D_;
};

// The step X1 = (X_ref - X0)/0.3978.
Term work_deviation(Working& work, const Symbol& symbol, const Term& simple, const Term& reference,
                    Prose reason = {});

}  // namespace acentric::detail::problems
