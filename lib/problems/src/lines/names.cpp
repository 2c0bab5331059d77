#include "lines/names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/formula_givens.hpp"
#include "acentric/detail/problems/kind.hpp"
#include "working/fluid_table.hpp"

namespace acentric::detail::problems {
namespace {

std::optional<AnyKey> quantity_key(const Value& part, const std::string& name) {
  std::optional<AnyKey> found;
  const std::string own_kind = lowercase(trimmed(part.at("kind").text));
  for (const Kind& kind : kinds()) {
    for (const AnyKey& key : keys_of(kind)) {
      if (key.name == name && !key.symbol.empty() && (!found || kind.name == own_kind)) found = key;
    }
  }
  return found;
}

std::optional<Entries> given_value(const std::string& name, Givens& givens) {
  if (name == key::R.name) return Entries{{givens.R()}};
  const Value* typed = givens.table().find(name);
  if (typed == nullptr || !typed->items.empty()) return std::nullopt;
  if (is_formula(*typed)) {
    throw InputError(
        fmt::format("{} is itself a formula that is not yet worked: put it first, and "
                    "let no given depend on itself",
                    name));
  }
  const std::optional<AnyKey> key = quantity_key(givens.table(), name);
  if (!key) return std::nullopt;
  // The kind may have entered it already, per mass and in lower case.
  const Term value = read_term(*typed, Symbol(key->symbol), key->of, key->traits);
  for (const sheet::Given& row : givens.entered()) {
    if (row.value.value() == value.value() &&
        lowercase(row.value.symbol()) == lowercase(value.symbol()))
      return Entries{{row.value}};
  }
  return Entries{{givens.given(*key)}};
}

std::optional<Entries> answer_value(const std::string& name, const Result* result, bool or_step) {
  if (result == nullptr) return std::nullopt;
  if (const Answer* answer = result->find(name); answer != nullptr && !answer->values.empty())
    return Entries{answer->values, answer->values.size() > 1};
  for (const SingleAnswer& found : result->look_up(name)) {
    if (!found.value) throw InputError(name + " is a word, and a formula needs a number");
    if (or_step || !found.name.empty()) return Entries{{*found.value}};
  }
  return std::nullopt;
}

// A mixture's are lists, but for its average molar mass.
std::optional<Entries> constant_value(const std::string& name, Givens& givens) {
  const std::string stem = without_entry_number(name);
  if (!givens.has_substance() || (stem != "y" && !is_fluid_constant(stem))) return std::nullopt;
  std::optional<Constant> which;
  for (int i = 0; i <= static_cast<int>(Constant::association); ++i) {
    if (entry_of(static_cast<Constant>(i)).key.name == stem) which = static_cast<Constant>(i);
  }
  if (!which && stem != "y") return std::nullopt;
  const std::size_t count = givens.mixture().size();
  Entries found{.is_list = count > 1 && name == stem};
  Term average;
  for (std::size_t i = 0; i < count; ++i) {
    if (name != stem && name != fmt::format("{}_{}", stem, i + 1)) continue;
    found.terms.push_back(which ? givens.constant(*which, i) : givens.y(i));
    if (name == "M" && count > 1) average += givens.y(i) * found.terms.back();
  }
  if (name == "M" && count > 1) return Entries{{average}};
  return found.terms.empty() ? std::nullopt : std::optional(found);
}

// So that a step typed in °C is not added to it.
Entries with_level(Entries found, const std::string& name) {
  if (name.starts_with('T') && found.terms[0].dimension() == dimension<Temperature>)
    found.level = Level::absolute;
  return found;
}

const Result& earlier_result(const std::string& part, std::span<const Result> earlier,
                             std::string method, bool named) {
  std::vector<const Result*> fitting;
  for (const Result& result : earlier) {
    if (result.part == part) fitting.push_back(&result);
  }
  if (fitting.empty()) {
    throw InputError(
        fmt::format("there is no part ({}) before this one: a formula can use only "
                    "earlier parts, and a part's lines are [[part.line]]",
                    part));
  }
  if (fitting.size() == 1 && !named) return *fitting[0];
  std::ranges::replace(method, '-', '_');
  std::vector<std::string> choices;
  for (const Result* result : fitting) {
    std::string& choice = choices.emplace_back(result->method);
    std::ranges::replace(choice, '-', '_');
    if (choice == method) return *result;
  }
  throw InputError(fmt::format("part ({0}) is solved by {1}: say which, as in {0}.{2}.V", part,
                               fmt::join(choices, " and "), choices[0]));
}

}  // namespace

std::string without_entry_number(const std::string& name) {
  const std::size_t last = name.find_last_not_of("0123456789");
  const bool numbered = last != std::string::npos && last + 1 < name.size() && name[last] == '_';
  return numbered ? name.substr(0, last) : name;
}

std::optional<Entries> problem_value(const std::string& name, Givens& givens,
                                     const Result* result) {
  std::optional<Entries> found = given_value(name, givens);
  if (!found) found = answer_value(name, result, false);
  if (!found) found = constant_value(name, givens);
  if (!found) found = answer_value(name, result, true);
  return found ? std::optional(with_level(*found, name)) : found;
}

Entries earlier_value(const std::string& name, std::span<const Result> earlier,
                      const std::string& method) {
  const std::size_t first = name.find('.'), last = name.rfind('.');
  const std::string part = name.substr(0, first), answer = name.substr(last + 1);
  const bool named = last > first;
  const Result& result = earlier_result(
      part, earlier, named ? name.substr(first + 1, last - first - 1) : method, named);
  std::optional<Entries> found = answer_value(answer, &result, false);
  if (!found) found = problem_value(answer, *result.givens, &result);
  if (!found) {
    throw InputError(fmt::format("part ({}) has no answer {}: {}", part, in_quotes(answer),
                                 suggestion(answer, names_in(result.answers))));
  }
  const std::string mark = "(" + part + (named ? "," + result.method : "") + ")";
  for (Term& value : found->terms) {
    const Symbol own = value.symbol().empty() ? symbol_for(answer) : value.symbol();
    const bool is_compound = own.find_first_of("/(") != Symbol::npos;
    value = value.renamed(is_compound ? fmt::format("({})_{{{}}}", own, mark) : indexed(own, mark));
  }
  return with_level(*found, answer);
}

}  // namespace acentric::detail::problems
