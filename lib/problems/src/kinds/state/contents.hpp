#pragma once

#include "acentric/detail/problems/working.hpp"

namespace acentric::detail::problems {

// How much fluid there is and how much room it has: the steps between those and a molar volume.
class Contents {
 public:
  // Reads V, density, volume, amount and mass.
  explicit Contents(Working& work);

  bool fixes_volume() const { return V_ || density_ || (volume_ && (amount_ || mass_)); }
  // The answers that the givens call for beyond T, P and V; often none.
  std::vector<std::string> unknowns() const;
  // "A rigid vessel of 0.5 m³ holds ethane".
  Prose description(const Prose& substance) const;

  // Works the molar volume from the givens that fix it.
  Term molar_volume();
  // Records all that follows from the molar volume, and works what is asked for.
  void work_from(const Term& V);

 private:
  Working& work_;
  std::optional<Term> V_, density_, volume_, amount_, mass_;
  std::optional<Term> M_, worked_amount_;  // Once the sheet has shown them.

  bool knows_molar_mass() const { return molar_mass_or_zero(work_.givens.mixture()) > 0; }
  Term molar_mass(bool shown);
  Term amount(const Term& V, bool shown);
  Term derive(const AnyKey& answer, const Term& expression, bool shown, Prose reason = {});
};

}  // namespace acentric::detail::problems
