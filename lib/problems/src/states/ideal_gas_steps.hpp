// The ideal gas's heat capacity, as a problem gives it, and its integrals as a sheet shows them.
#pragma once

#include "acentric/detail/formula/process.hpp"
#include "acentric/detail/problems/working.hpp"

namespace acentric::detail::problems {

// Cp, Cv, Cp_over_R, Cv_over_R and gamma.
std::vector<AnyKey> heat_capacity_keys();
// The one of those that the problem has.
std::optional<AnyKey> heat_capacity_key(Givens& givens);
bool fluids_have_Cp(Givens& givens);

class IdealGasSteps {
 public:
  // Writes nothing until it is asked to. Refuses a problem with no heat capacity, or an impossible
  // one. `textbook_letters` names the coefficients A, B, C and D, where no equation has those.
  explicit IdealGasSteps(Working& work, bool textbook_letters = false);

  const HeatCapacity& fit() const { return fit_; }
  bool is_constant() const;
  // Shows where the heat capacity comes from, once.
  void introduce();

  // Of a constant heat capacity.
  Term Cp();
  Term Cv();
  const formula::CpPolynomial<Term>& polynomial();

  // Expressions, not yet shown. Each warns of a temperature outside the fit.
  Term Cp_at(const Term& T);
  Term enthalpy(const Term& T1, const Term& T2);
  Term entropy(const Term& T1, const Term& T2);  // At constant pressure.

 private:
  Term given_constant(bool shown);
  void enter_polynomial();
  Term counted(const Term& number, bool is_energy);
  Term within_fit(const Term& T);

  Working& work_;
  bool textbook_letters_;
  std::optional<AnyKey> key_;
  bool given_as_number_;
  HeatCapacity fit_;
  bool introduced_ = false;
  std::optional<Term> Cp_, Cv_;
  formula::CpPolynomial<Term> lower_{};
  std::vector<Term> higher_;
};

}  // namespace acentric::detail::problems
