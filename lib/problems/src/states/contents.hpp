// How much fluid there is and how much room it has: the steps between those and a state.
#pragma once

#include "acentric/detail/problems/method.hpp"
#include "states/given_state.hpp"

namespace acentric::detail::problems {

// volume, amount, mass, and the mass and volume of each phase.
std::vector<AnyKey> contents_keys();

// An `amount`, or that of the components; refuses a `mass` beside it.
std::optional<Term> read_amount(Givens& givens);

class Contents {
 public:
  // `state` is what the problem gives beside them.
  Contents(Working& work, const TypedState& state);

  // What the contents add to the properties that fix the state: V, the quality or nothing.
  std::optional<Property> fixed_property() const { return fixes_; }
  // The answers that the givens call for beyond the state; often none.
  std::vector<std::string> unknowns() const;
  // "A rigid vessel of 0.5 m³ holds ethane".
  Prose description(const Prose& substance) const;
  bool has_phase() const { return liquid_.is_given() || vapor_.is_given(); }

  // These work the fixed property, with lines if they are `shown`.
  Term volume(bool per_mass, bool shown);
  Term quality(const SaturatedPair& V, bool shown);
  bool quality_needs_volumes() const;

  // Records all that follows from the molar or specific volume, and works what is asked for.
  void work_from(const Term& V, const std::optional<Term>& quality = {},
                 const SaturatedPair& phases = {});

 private:
  struct Portion {
    std::optional<Term> mass, volume;
    bool is_given() const { return mass || volume; }
  };

  // An amount, or a mass if it is `by_mass`.
  Term size_of(const Term& given, bool by_mass, bool shown);
  std::optional<Term> size_of(const Portion& phase, const char* name, const Term& V, bool shown);
  std::optional<Term> whole_size(const Term& V, const std::optional<Term>& quality,
                                 const SaturatedPair& phases, bool shown);
  Term derive(const AnyKey& answer, const Term& expression, bool shown, Prose reason = {});
  void work_portions(const Term& size, const Term& quality, const SaturatedPair& phases);

  Working& work_;
  std::optional<Term> volume_, amount_, mass_;
  Portion liquid_, vapor_;
  std::optional<Property> fixes_;
  bool gives_volume_;
  std::map<Symbol, Term> shown_;  // Sizes that have had their line.
};

}  // namespace acentric::detail::problems
