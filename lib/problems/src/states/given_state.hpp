// The properties that a problem gives of one state, as it types them.
#pragma once

#include <map>

#include "acentric/detail/problems/working.hpp"
#include "acentric/detail/property.hpp"

namespace acentric::detail::problems {

inline constexpr std::array energies{Property::U, Property::H, Property::S};
inline bool is_energy(Property property) { return contains(energies, property); }

const AnyKey& key_of(Property property);
// "enthalpy", to follow "molar" or "specific".
std::string noun_of(Property property);
// Every key that gives a property: T and Tr; V, v and density; ...
std::vector<AnyKey> property_keys();

// Where a problem gives a state: at its top or in a [[step]], and as which of several.
struct StatePlace {
  const Value* table = nullptr;  // Null for the top.
  std::string label{};           // "2"

  const Value* find(Givens& givens, std::string_view key) const;
  // Checked, and entered among the givens with the label in its symbol. `of` ends its meaning.
  std::optional<Term> read(Givens& givens, const AnyKey& key, const std::string& of) const;
  std::optional<Term> read(Givens& givens, const AnyKey& key) const {
    return read(givens, key, label.empty() ? "" : ", state " + label);
  }
  Symbol symbol(const Symbol& plain) const { return label.empty() ? plain : indexed(plain, label); }
};

struct TypedProperty {
  Term value;  // It may be reduced, per mass or a density.
  const Value* typed;
  Prose meaning;
};
using TypedState = std::map<Property, TypedProperty>;

// Refuses two keys for one property.
TypedState read_state(Givens& givens, const StatePlace& place);
// Stable where there is no `phase`.
PhaseChoice read_phase_choice(Givens& givens, const StatePlace& place);

// From a property as typed to the property itself, molar or per mass. Each conversion that is
// `shown` is a step.
Term converted(Working& work, Property property, const Term& typed, const std::string& label,
               bool per_mass, bool shown = true);

}  // namespace acentric::detail::problems
