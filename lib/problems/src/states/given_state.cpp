#include "states/given_state.hpp"

#include <fmt/format.h>

#include "acentric/detail/input/words.hpp"
#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

// Either letter case takes a molar or a specific value; the unit tells which it is.
AnyKey spelt_as(std::string_view name, AnyKey key) {
  key.name = name;
  return key;
}

// By Property, with its own key first.
const std::vector<AnyKey>& keys_for(Property property) {
  static const std::vector<std::vector<AnyKey>> all{{key::T, key::Tr},
                                                    {key::P, key::Pr},
                                                    {key::V, spelt_as("v", key::V), key::density},
                                                    {key::U, spelt_as("u", key::U)},
                                                    {key::H, spelt_as("h", key::H)},
                                                    {key::S, spelt_as("s", key::S)},
                                                    {key::quality}};
  return all.at(static_cast<std::size_t>(property));
}

}  // namespace

const AnyKey& key_of(Property property) { return keys_for(property).front(); }

std::string noun_of(Property property) {
  std::string meaning(key_of(property).meaning);
  replace_all(meaning, "molar ", "");
  return meaning.substr(0, meaning.find(','));
}

std::vector<AnyKey> property_keys() {
  return {key::T, key::P, key::V, key::density, key::Tr, key::Pr, key::v,
          key::U, key::H, key::S, key::u,       key::h,  key::s,  key::quality};
}

const Value* StatePlace::find(Givens& givens, std::string_view key) const {
  return table != nullptr ? table->find(key) : givens.raw(key);
}

std::optional<Term> StatePlace::read(Givens& givens, const AnyKey& key,
                                     const std::string& of) const {
  const Value* value = find(givens, key.name);
  if (value == nullptr) return std::nullopt;
  Term given = read_term(*value, symbol(Symbol(key.symbol)), key.of, key.traits);
  std::string meaning(key.meaning);
  if (given.dimension() != key.of) {
    given = Term::given(on_basis(given.symbol(), true), given.value(), given.dimension());
    replace_all(meaning, "molar", "specific");
  }
  return givens.enter(given, Prose::of(meaning + of), given_source,
                      value->type == Value::Type::text ? std::string(trimmed(value->text)) : "");
}

TypedState read_state(Givens& givens, const StatePlace& place) {
  TypedState state;
  for (const Property property : all_properties) {
    for (const AnyKey& key : keys_for(property)) {
      const std::optional<Term> given = place.read(givens, key);
      if (!given) continue;
      const Value& typed = *place.find(givens, key.name);
      if (state.contains(property)) {
        typed.refuse(fmt::format("{} and {} are both given: leave one out",
                                 state.at(property).typed->key, key.name));
      }
      if (property == Property::quality && (given->value() < 0 || given->value() > 1)) {
        typed.refuse(
            "quality is the fraction of vapour: give a number from 0 to 1, or a percentage such as "
            "\"90 %\"");
      }
      const Prose meaning =
          key.is(trait::per_mass)
              ? Prose("{} {}", is_per_mass(*given) ? "specific" : "molar", noun_of(property))
              : Prose::of(key.meaning.substr(0, key.meaning.find(',')));
      state.emplace(property, TypedProperty{*given, &typed, meaning});
    }
  }
  return state;
}

PhaseChoice read_phase_choice(Givens& givens, const StatePlace& place) {
  const std::vector<std::string> names{"stable", "vapor", "liquid", "gas"};
  const Value* value = place.find(givens, key::phase.name);
  if (value == nullptr) return PhaseChoice::stable;
  const std::string phase =
      place.label.empty() ? givens.choice(key::phase, names) : names[value->one_of(names)];
  return phase == "stable"   ? PhaseChoice::stable
         : phase == "liquid" ? PhaseChoice::liquid
                             : PhaseChoice::vapor;
}

Term converted(Working& work, Property property, const Term& typed, const std::string& label,
               bool per_mass, bool shown) {
  const AnyKey& key = key_of(property);
  const Symbol symbol = StatePlace{.label = label}.symbol(Symbol(key.symbol));
  if (!key.is(trait::per_mass)) {
    if (typed.dimension() == key.of) return typed;
    const bool is_T = property == Property::T;
    Term critical = 0.0;
    const std::size_t count = work.givens.mixture().size();
    for (std::size_t i = 0; i < count; ++i)
      critical +=
          (count > 1 ? work.givens.y(i) : 1.0) * (is_T ? work.givens.Tc(i) : work.givens.Pc(i));
    return work.step_if(
        shown, symbol, typed * critical,
        count > 1 ? Prose("A mixture is reduced by the average of its critical constants.")
                  : Prose{});
  }
  if (typed.dimension() == dimension<Density>) {
    const Term V = per_mass ? (1.0 / typed).shown_as(dimension<SpecificVolume>)
                            : (work.molar_mass(shown) / typed).shown_as(key.of);
    return work.step_if(shown, on_basis(symbol, per_mass), V,
                        {"The density gives the {} volume.", per_mass ? "specific" : "molar"});
  }
  return is_per_mass(typed) == per_mass ? typed : change_basis(work, typed, shown);
}

}  // namespace acentric::detail::problems
