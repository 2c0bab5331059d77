#include "states/contents.hpp"

#include <fmt/format.h>

#include "acentric/detail/require.hpp"
#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

constexpr Key<MolarMass> molar_mass_answer{"M", "M", "molar mass"};

const std::array<AnyKey, 4> portion_keys{key::mass_liquid, key::mass_vapor, key::volume_liquid,
                                         key::volume_vapor};

}  // namespace

std::vector<AnyKey> contents_keys() {
  return {key::volume,     key::amount,        key::mass,        key::mass_liquid,
          key::mass_vapor, key::volume_liquid, key::volume_vapor};
}

std::optional<Term> read_amount(Givens& givens) {
  if (givens.has(key::amount) && givens.has(key::mass))
    givens.refuse(key::mass, "amount and mass are both given: leave one out");
  if (!givens.worked.amount) return givens.find(key::amount);
  if (givens.has(key::amount) || givens.has(key::mass)) {
    givens.refuse(givens.has(key::mass) ? AnyKey(key::mass) : AnyKey(key::amount),
                  "the components' own amounts or masses already size the whole: leave this out, "
                  "or give them as y or mass_fraction");
  }
  return givens.worked.amount;
}

Contents::Contents(Working& work, const TypedState& state)
    : work_(work),
      volume_(work.givens.find(key::volume)),
      amount_(read_amount(work.givens)),
      mass_(work.givens.find(key::mass)),
      liquid_{work.givens.find(key::mass_liquid), work.givens.find(key::volume_liquid)},
      vapor_{work.givens.find(key::mass_vapor), work.givens.find(key::volume_vapor)},
      gives_volume_(state.contains(Property::V)) {
  const bool sized = amount_ || mass_;
  int count = 0;
  for (const bool given : {sized, volume_.has_value(), liquid_.is_given(), vapor_.is_given()})
    count += given ? 1 : 0;
  if ((liquid_.mass && liquid_.volume) || (vapor_.mass && vapor_.volume) || count > 2) {
    work.givens.refuse(*std::ranges::find_if(
                           portion_keys, [&](const AnyKey& key) { return work.givens.has(key); }),
                       "too much is given of the contents: give at most two of the whole's volume, "
                       "its mass or amount, the liquid's mass or volume, and the vapour's");
  }
  if (count == 2) fixes_ = has_phase() ? Property::quality : Property::V;
  if (fixes_ && state.contains(*fixes_)) {
    state.at(*fixes_).typed->refuse(fmt::format(
        "the vessel's contents already fix the {}: leave out {}",
        *fixes_ == Property::V ? "molar volume" : "quality", state.at(*fixes_).typed->key));
  }
}

std::vector<std::string> Contents::unknowns() const {
  std::vector<std::string> all;
  if (has_phase()) {
    if (!mass_ && !amount_) all.emplace_back("mass");
    if (!volume_) all.emplace_back("volume");
    return all;
  }
  if (fixes_ || gives_volume_) return {};
  if (amount_ || mass_) return {"volume"};
  if (!volume_) return {};
  if (knows_molar_mass(work_)) return {"amount", "mass"};
  return {"amount"};
}

Prose Contents::description(const Prose& substance) const {
  // As typed: a sheet's own units would make 0.5 m³ into 500000 cm³.
  const auto typed = [&](const AnyKey& key) { return work_.givens.raw(key.name)->text; };
  Prose what =
      work_.givens.has(key::amount) || mass_
          ? Prose("{} of {}", typed(mass_ ? AnyKey(key::mass) : AnyKey(key::amount)), substance)
          : substance;
  std::vector<Prose> portions;
  for (const AnyKey& key : portion_keys) {
    if (work_.givens.has(key))
      portions.emplace_back("{} {}", typed(key),
                            key.name.ends_with("liquid") ? "liquid" : "vapour");
  }
  if (!portions.empty()) what += Prose(" (of which {})", listed(portions));
  if (!volume_) return {"Consider {}", what};
  return {"A rigid vessel of {} holds {}", typed(key::volume), what};
}

Term Contents::derive(const AnyKey& answer, const Term& expression, bool shown, Prose reason) {
  return work_.record(answer, work_.step_if(shown, Symbol(answer.symbol),
                                            expression.shown_as(answer.of), std::move(reason)));
}

Term Contents::size_of(const Term& given, bool by_mass, bool shown) {
  if (is_per_mass(given) == by_mass) return given;
  const Symbol symbol = (by_mass ? "m" : "n") + given.symbol().substr(1);
  if (shown_.contains(symbol)) return shown_.at(symbol);
  const Term M = work_.molar_mass(shown);
  Term size = work_.step_if(
      shown, symbol, by_mass ? given * M : given / M,
      by_mass ? Prose("The molar mass gives the mass.") : Prose("The mass gives the amount."));
  if (shown) shown_[symbol] = size;
  return size;
}

Term Contents::volume(bool per_mass, bool shown) {
  const Term size = size_of(amount_ ? *amount_ : mass_.value(), per_mass, shown);
  return work_.step_if(shown, per_mass ? "v" : "V",
                       (volume_.value() / size)
                           .shown_as(per_mass ? dimension<SpecificVolume> : dimension<MolarVolume>),
                       {"The vessel fixes the {} volume.", per_mass ? "specific" : "molar"});
}

bool Contents::quality_needs_volumes() const { return volume_ || liquid_.volume || vapor_.volume; }

std::optional<Term> Contents::size_of(const Portion& phase, const char* name, const Term& V,
                                      bool shown) {
  if (phase.mass) return size_of(*phase.mass, is_per_mass(V), shown);
  if (!phase.volume) return {};
  return work_.step_if(shown, indexed(is_per_mass(V) ? "m" : "n", name), *phase.volume / V);
}

Term Contents::quality(const SaturatedPair& V, bool shown) {
  const bool by_mass = is_per_mass(V.liquid);
  std::optional<Term> liquid = size_of(liquid_, "liquid", V.liquid, shown),
                      vapor = size_of(vapor_, "vapor", V.vapor, shown);
  if (!liquid || !vapor) {
    const Term& known = liquid ? *liquid : vapor.value();
    const Term &own = liquid ? V.liquid : V.vapor, &other = liquid ? V.vapor : V.liquid;
    const Term rest = volume_ ? (*volume_ - known * own) / other
                              : size_of(amount_ ? *amount_ : mass_.value(), by_mass, shown) - known;
    if (rest.value() < 0) {
      throw NoSolution(
          fmt::format("the {} alone is more than the whole: check the givens and their units",
                      liquid ? "liquid" : "vapour"));
    }
    (liquid ? vapor : liquid) =
        work_.step_if(shown, indexed(by_mass ? "m" : "n", liquid ? "vapor" : "liquid"), rest);
  }
  const Term &l = liquid.value(), &v = vapor.value();
  if (shown) shown_["sum"] = l + v;
  return work_.step_if(shown, "x", v / (l + v), "The quality is the fraction of vapour.");
}

std::optional<Term> Contents::whole_size(const Term& V, const std::optional<Term>& quality,
                                         const SaturatedPair& phases, bool shown) {
  const bool by_mass = is_per_mass(V);
  const AnyKey answer = by_mass ? AnyKey(key::mass) : AnyKey(key::amount);
  if (amount_ || mass_)
    return derive(answer, size_of(amount_ ? *amount_ : mass_.value(), by_mass, shown), false);
  if (shown_.contains("sum"))
    return derive(answer, shown_.at("sum"), shown, "The whole is the sum of the two phases.");
  if (volume_)
    return derive(
        answer, *volume_ / V, shown,
        {"The vessel holds as many {} as it has room for.", by_mass ? "units of mass" : "moles"});
  if (!has_phase()) return {};
  const double share = !quality ? 0 : liquid_.is_given() ? 1 - quality->value() : quality->value();
  if (share == 0)
    throw NoSolution(
        "the problem gives the size of a phase that this state does not have: leave that out, or "
        "give a state of two phases");
  return derive(
      answer,
      liquid_.is_given()
          ? size_of(liquid_, "liquid", phases.liquid, shown).value() / (1.0 - quality.value())
          : size_of(vapor_, "vapor", phases.vapor, shown).value() / quality.value(),
      shown, "That phase's share gives the whole.");
}

void Contents::work_portions(const Term& size, const Term& quality, const SaturatedPair& phases) {
  for (const AnyKey& answer : portion_keys) {
    const bool of_liquid = answer.name.ends_with("liquid"), is_mass = answer.of == dimension<Mass>;
    const std::optional<Term> whole = is_mass ? work_.value_of(key::mass.name) : size;
    if (!whole) continue;
    const Term share = (of_liquid ? 1.0 - quality : quality) * *whole;
    derive(answer, is_mass ? share : share * (of_liquid ? phases.liquid : phases.vapor),
           work_.asks(answer.name));
  }
}

void Contents::work_from(const Term& V, const std::optional<Term>& quality,
                         const SaturatedPair& phases) {
  const auto asks = [&](const AnyKey& answer) { return work_.asks(answer.name); };
  const auto weighable = [&](const AnyKey& answer) {
    return asks(answer) || knows_molar_mass(work_);
  };
  const bool by_mass = is_per_mass(V), finds_volume = asks(key::volume) && !volume_;
  const bool asks_mass = asks(key::mass) || asks(key::mass_liquid) || asks(key::mass_vapor);
  const bool asks_size = asks(key::amount) || (asks_mass && !mass_) || finds_volume ||
                         asks(key::volume_liquid) || asks(key::volume_vapor);
  if (const std::optional<Term> size = whole_size(V, quality, phases, asks_size)) {
    const AnyKey other = by_mass ? AnyKey(key::amount) : AnyKey(key::mass);
    const std::optional<Term>& given = by_mass ? amount_ : mass_;
    if (weighable(other))
      derive(other, given ? *given : size_of(*size, !by_mass, by_mass ? asks(other) : asks_mass),
             false);
    derive(key::volume, volume_ ? *volume_ : *size * V, finds_volume,
           {"The whole takes up {} times the {} volume.", Prose::symbol(size->symbol()),
            by_mass ? "specific" : "molar"});
    if (quality) work_portions(*size, *quality, phases);
  }
  if (by_mass) work_.record(key::V, change_basis(work_, V, asks(key::V)));
  for (const AnyKey& answer : {AnyKey(key::v), AnyKey(key::density)}) {
    if (!weighable(answer)) continue;
    const bool is_density = answer.name == key::density.name;
    if (by_mass) {
      derive(answer, is_density ? 1.0 / V : V, is_density && asks(answer));
      continue;
    }
    const Term M = work_.molar_mass(asks(answer));
    if (!is_density && work_.recorded(answer.name) != nullptr) continue;
    derive(answer, is_density ? M / V : V / M, asks(answer),
           "The molar mass turns this from moles to mass.");
  }
  if (weighable(molar_mass_answer))
    derive(molar_mass_answer, work_.molar_mass(asks(molar_mass_answer)), false);
}

}  // namespace acentric::detail::problems
