// A truncated virial equation, whose coefficients are correlated or given.
#pragma once

#include "acentric/detail/problems/method.hpp"
#include "acentric/detail/virial_branch.hpp"
#include "acentric/virial.hpp"
#include "methods/virial/virial_input.hpp"

namespace acentric::detail::problems {

class VirialModel : public Model {
 public:
  VirialModel(Givens& givens, VirialForm which);

  const EquationOfState* equation() const override { return equation_ ? &*equation_ : nullptr; }
  std::optional<Family> family() const override { return family_of(form); }
  State state(const GivenState& at, PhaseChoice choice) const override;
  Term work_state(Working& work, const Conditions& at, const State& state) const override;

  // Where a coefficient is given.
  VirialIsotherm::Point on_isotherm(Temperature T, const GivenState& at) const;

  const VirialForm form;
  const Mixture gas;
  std::optional<PairMatrix<Term>> given_B, given_C;
  VirialOptions options;

 private:
  template <class Coefficient>
  PairMatrix<Coefficient> coefficients(const std::optional<Temperature>& T) const;

  MolarEntropy R_;
  std::optional<VirialEquation> equation_;  // With a given coefficient there is only an isotherm.
};

}  // namespace acentric::detail::problems
