// Values that a problem may give or want per mole or per mass. Per mass they are in lower case.
#pragma once

#include "acentric/detail/problems/working.hpp"

namespace acentric::detail::problems {

inline bool is_per_mass(const Term& value) { return value.dimension().mass != 0; }

// "Delta H_vap" per mass is "Delta h_vap", and the reverse. Also for the names of answers.
std::string on_basis(std::string symbol, bool per_mass);

// One symbol, or an answer's name, for a value on either basis.
inline std::string on_basis_of(const Term& value, std::string symbol) {
  return on_basis(std::move(symbol), is_per_mass(value));
}

inline bool knows_molar_mass(Working& work) {
  return molar_mass_or_zero(work.givens.mixture()) > 0;
}

// Givens::given() for a molar key that may also be given per mass.
Term given_on_either_basis(Givens& givens, AnyKey key);

bool asks_on_either_basis(const Working& work, const std::string& name);

// The same value on the other basis, as a step.
Term change_basis(Working& work, const Term& value, bool shown = true);

// Records the answer per mole and, if the molar mass is known, per mass. The change of basis is a
// step only where the problem asks for its result. `meaning` follows "molar" or "specific".
void record_on_both_bases(Working& work, const std::string& name, const std::string& meaning,
                          const Term& value);

}  // namespace acentric::detail::problems
