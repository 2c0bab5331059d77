// The keys of a problem, as numbers, words and flags.
#include "acentric/detail/problems/givens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/method.hpp"
#include "acentric/detail/require.hpp"
#include "working/method_wording.hpp"
#include "working/outdated.hpp"

namespace acentric::detail::problems {
namespace {

Dimension per_mass(Dimension molar) {
  molar.mass += molar.amount;
  molar.amount = 0;
  return molar;
}

std::string usual_unit(const Dimension& of) {
  return sheet::unit_of(of, UnitSystem::textbook).text;
}

std::string as_written(const Value& value) {
  return value.key + " = " + (value.type == Value::Type::text ? in_quotes(value.text) : value.text);
}

TypedQuantity typed_quantity(const Value& value, const Dimension& of) {
  if (of != Dimension{} && value.type != Value::Type::text && value.type != Value::Type::number) {
    value.refuse(fmt::format("{0} must be one quantity in quotes, such as {0} = \"1 {1}\"",
                             value.key, usual_unit(of)));
  }
  return quantity_in(value);
}

void add_once(std::vector<std::string>& list, const std::string& text) {
  if (!contains(list, text)) list.push_back(text);
}

}  // namespace

Givens::Givens(Value part, ModelUse use) : part_(std::move(part)), use_(use) {
  if (const Value* R = part_.find(key::R.name))
    own_R_ = read_term(*R, "R", dimension<MolarEntropy>, trait::per_mass);
}

const Value* Givens::raw(std::string_view name) {
  read_.emplace(name);
  for (Caveat& caveat : left_from_another_fluid(part_, name)) on_doubt(std::move(caveat));
  return part_.find(name);
}

void Givens::refuse(const AnyKey& key, const std::string& message) const {
  const Value* value = part_.find(key.name);
  (value != nullptr ? *value : part_).refuse(message);
}

Term read_term(const Value& value, Symbol symbol, const Dimension& of, unsigned traits) {
  const bool difference = (traits & trait::difference) != 0;
  const TypedQuantity quantity = typed_quantity(value, of);
  const Dimension& typed = quantity.unit.dimension;
  const bool by_mass = (traits & trait::per_mass) != 0 && commensurable(typed, per_mass(of));
  if (!commensurable(typed, of) && !by_mass) {
    if (quantity.unit_text.empty()) {
      value.refuse(fmt::format("{} has no unit: write, say, {} = \"{} {}\"", as_written(value),
                               value.key, quantity.reading, usual_unit(of)));
    }
    if (of == dimension<Volume> && typed == dimension<Amount> && !quantity.unit.note.empty()) {
      value.refuse(fmt::format("{} counts moles, as an {}: give it as amount", as_written(value),
                               quantity.unit.note));
    }
    value.refuse(fmt::format(
        "{} is {}, but {} must be {}: {}", as_written(value), describe(typed), value.key,
        describe(of),
        of == Dimension{} ? "leave out the unit" : "use a unit such as " + usual_unit(of)));
  }
  const double si = difference ? quantity.difference_in_si() : quantity.si();
  if ((traits & trait::any_sign) == 0 && !is_positive(si)) {
    const bool absolute =
        !difference && (of == dimension<Temperature> || of == dimension<Pressure>);
    value.refuse(fmt::format(
        "{} is impossible: {} must be above zero{}", as_written(value), value.key,
        !absolute                   ? ""
        : of == dimension<Pressure> ? " absolute; for a gauge pressure write barg, kPag or psig"
                                    : " kelvin; for a Celsius temperature write degC"));
  }
  return Term::given(std::move(symbol), si, by_mass ? per_mass(of) : of);
}

std::optional<Term> Givens::find(const AnyKey& key) {
  const Value* value = raw(key.name);
  if (value == nullptr) return std::nullopt;
  const Term given = read_term(*value, Symbol(key.symbol), key.of, key.traits);
  std::string meaning(key.meaning);
  if (given.dimension() != key.of) replace_all(meaning, "molar", "specific");
  return enter(given, Prose::of(meaning), given_source,
               value->type == Value::Type::text ? std::string(trimmed(value->text)) : "");
}

Term Givens::given(const AnyKey& key) {
  if (std::optional<Term> value = find(key)) return *value;
  part_.refuse(fmt::format("the problem needs the {}: add {} = {}", key.meaning, key.name,
                           key.of == Dimension{} ? "..." : "\"... " + usual_unit(key.of) + "\""));
}

std::string Givens::choice(const AnyKey& key, const std::vector<std::string>& choices) {
  const Value* value = raw(key.name);
  if (value == nullptr) return choices.at(0);
  const std::string& chosen = choices[value->one_of(choices)];
  presume(key.premise, chosen);
  return chosen;
}

bool Givens::flag(const AnyKey& key, bool fallback) {
  const Value* value = raw(key.name);
  const bool set = value == nullptr ? fallback : value->as_boolean();
  if (set) presume(key.premise);
  return set;
}

const std::vector<const Method*>& Givens::methods(std::string_view usual) {
  const Value* value = raw(method_key.name);
  if (!methods_.empty()) return methods_;
  if (value == nullptr && !usual.empty()) methods_ = {&method_named(usual)};
  for (const Value& item : items_of(value)) {
    methods_.push_back(item.locate([&] { return &method_named(item.as_text()); }));
    if (std::ranges::count(methods_, methods_.back()) > 1) {
      item.refuse(fmt::format("method names {} twice: give each once", methods_.back()->name));
    }
  }
  if (methods_.empty()) {
    refuse(method_key,
           "the problem names no method: add, say, method = \"pr\", or for water \"iapws95\"; "
           "`acentric list methods` has them all");
  }
  if (methods_.size() > 1 || !says_to_use(part_, *methods_[0]))
    instruct(instruction_to_use(methods_));
  if (!only_method.empty()) methods_ = {&method_named(only_method)};
  return methods_;
}

MolarEntropy Givens::gas_constant() {
  const Value* typed = raw(key::R.name);
  if (!own_R_) return acentric::gas_constant;
  double molar = own_R_->value();
  if (own_R_->dimension().mass != 0) molar *= constant(Constant::M).value();
  // Books round R, but none by this much: it is a slip of the unit.
  if (std::abs(molar / acentric::gas_constant.value() - 1) > 0.01) {
    typed->refuse(fmt::format("{} is {} J/(mol K), not the gas constant: check its unit",
                              as_written(*typed), show(molar)));
  }
  return MolarEntropy::from_value(molar);
}

Term Givens::R() {
  const Term R = Term::gas_constant(gas_constant().value());
  return own_R_ ? enter(R, "gas constant", given_source, part_.at(key::R.name).text)
                : enter(R, "gas constant", "SI");
}

Term Givens::enter(const Term& value, Prose meaning, std::string_view source, std::string typed) {
  const bool known = std::ranges::any_of(entered_, [&](const sheet::Given& row) {
    return row.value.symbol() == value.symbol() && row.value.value() == value.value();
  });
  if (known) return value;
  // A normal or standard volume means nothing without its reference state.
  if (!typed.empty() && value.dimension().amount == 1) {
    if (const std::string note = parse_quantity(typed, value.dimension()).unit.note; !note.empty())
      meaning += Prose(", as an {}", note);
  }
  entered_.push_back({value, std::move(meaning), std::string(source), std::move(typed)});
  return value;
}

void Givens::presume(std::string_view premise, std::string value) {
  replace_all(value, "vapor", "vapour");
  if (!premise.empty()) add_once(premises_, fmt::format(fmt::runtime(premise), value));
}

void Givens::instruct(const std::string& sentence) { add_once(instructions_, sentence); }

std::string Givens::instructions(bool after_opening) const {
  std::vector<std::string> all = after_opening ? std::vector<std::string>{} : premises_;
  all.insert(all.end(), instructions_.begin(), instructions_.end());
  return fmt::format("{}", fmt::join(all, " "));
}

}  // namespace acentric::detail::problems
