// The half of Worksheet that reads a problem.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/problems/method.hpp"
#include "acentric/detail/problems/wording.hpp"
#include "acentric/detail/require.hpp"
#include "fluid_table.hpp"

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

std::vector<std::vector<double>> read_kij(const Value* kij, std::size_t components) {
  if (kij == nullptr || (kij->type == Value::Type::text &&
                         kij->text.find_first_of("0123456789") == std::string::npos)) {
    return {};
  }
  if (kij->type != Value::Type::list) {
    const double k = kij->as_number();
    if (components == 2) return {{0, k}, {k, 0}};
    if (k == 0) return {};
    kij->refuse(
        fmt::format("one number for kij suits two components; for {0} give a {0} by {0} "
                    "matrix, as in kij = [[0, 0.1, ...], ...]",
                    components));
  }
  std::vector<std::vector<double>> matrix;
  for (const Value& row : kij->as_list()) {
    matrix.emplace_back();
    for (const Value& k : row.as_list()) matrix.back().push_back(k.as_number());
  }
  return matrix;
}

Component read_component(Value table) {
  const double y = Worksheet::read(table.at("y"), "y", {}, {.any_sign = true}).value();
  table.erase("y");
  if (Value* fluid = table.find("fluid")) {
    if (table.items.size() == 1) return {Worksheet::read_fluid(*fluid), y};
    if (table.find("name") == nullptr) fluid->key = "name";
  }
  return {Worksheet::read_fluid(table), y};
}

// A constant as the problem wrote it, or nothing if it is built in.
std::string typed_constant(const Value& part, std::size_t component, std::string_view name) {
  const Value* table = part.find("fluid");
  if (const Value* list = part.find("component")) {
    table = list->type == Value::Type::list ? &list->items.at(component) : list;
  }
  const Value* value = table == nullptr ? nullptr : table->find(name);
  return value != nullptr && value->type == Value::Type::text ? value->text : "";
}

}  // namespace

Symbol indexed(const Symbol& symbol, const std::string& index) {
  const std::size_t low = symbol.find('_');
  const std::size_t high = std::min(symbol.find('^'), symbol.size());
  if (low == Symbol::npos) {
    return fmt::format("{}_{{{}}}{}", symbol.substr(0, high), index, symbol.substr(high));
  }
  const std::size_t end = high > low ? high : symbol.size();
  std::string subscript = symbol.substr(low + 1, end - low - 1);
  std::erase_if(subscript, [](char c) { return c == '{' || c == '}'; });
  return fmt::format("{}_{{{},{}}}{}", symbol.substr(0, low), subscript, index, symbol.substr(end));
}

bool Worksheet::has(const AnyKey& key) const { return part_.find(key.name) != nullptr; }

const Value* Worksheet::raw(std::string_view name) {
  read_.emplace(name);
  const Value* value = part_.find(name);
  if (value != nullptr && value->origin == Value::Origin::outdated && name != "ask") {
    warn("other-fluid-" + value->key,
         {"The fluid has been changed, but {} is still the one given for the original fluid. Give "
          "this fluid's own, or the answer is wrong.",
          value->key});
  }
  return value;
}

void Worksheet::refuse(const AnyKey& key, const std::string& message) const {
  const Value* value = part_.find(key.name);
  (value != nullptr ? *value : part_).refuse(message);
}

Term Worksheet::read(const Value& value, Symbol symbol, const Dimension& of, Accept accept) {
  const TypedQuantity quantity = typed_quantity(value, of);
  const Dimension& typed = quantity.unit.dimension;
  const bool by_mass = accept.per_mass && commensurable(typed, per_mass(of));
  if (!commensurable(typed, of) && !by_mass) {
    if (quantity.unit_text.empty()) {
      value.refuse(fmt::format("{} has no unit: write, say, {} = \"{} {}\"", as_written(value),
                               value.key, quantity.reading, usual_unit(of)));
    }
    value.refuse(fmt::format(
        "{} is {}, but {} must be {}: {}", as_written(value), describe(typed), value.key,
        describe(of),
        of == Dimension{} ? "leave out the unit" : "use a unit such as " + usual_unit(of)));
  }
  const double si = accept.difference ? quantity.difference_in_si() : quantity.si();
  if (!accept.any_sign && !is_positive(si)) {
    const bool absolute =
        !accept.difference && (of == dimension<Temperature> || of == dimension<Pressure>);
    value.refuse(fmt::format(
        "{} is impossible: {} must be above zero{}", as_written(value), value.key,
        !absolute                   ? ""
        : of == dimension<Pressure> ? " absolute; for a gauge pressure write barg, kPag or psig"
                                    : " kelvin; for a Celsius temperature write degC"));
  }
  return Term::given(std::move(symbol), si, by_mass ? per_mass(of) : of);
}

std::optional<Term> Worksheet::find(const AnyKey& key, Accept accept) {
  const Value* value = raw(key.name);
  if (value == nullptr) return std::nullopt;
  const Term given = read(*value, Symbol(key.symbol), key.of, accept);
  std::string meaning(key.meaning);
  if (given.dimension() != key.of) replace_all(meaning, "molar", "specific");
  return enter(given, Prose::of(meaning), std::string(given_source),
               value->type == Value::Type::text ? std::string(trimmed(value->text)) : "");
}

Term Worksheet::given(const AnyKey& key, Accept accept) {
  if (std::optional<Term> value = find(key, accept)) return *value;
  part_.refuse(fmt::format("the problem needs the {}: add {} = {}", key.meaning, key.name,
                           key.of == Dimension{} ? "..." : "\"... " + usual_unit(key.of) + "\""));
}

std::string Worksheet::choice(const AnyKey& key, const std::vector<std::string>& choices) {
  const Value* value = raw(key.name);
  if (value == nullptr) return choices.at(0);
  std::string wanted = lowercase(trimmed(value->as_text()));
  replace_all(wanted, "vapour", "vapor");
  for (const std::string& option : choices) {
    if (lowercase(option) == wanted) return option;
  }
  value->refuse(
      fmt::format("{} is not known: {}", as_written(*value), suggestion(wanted, choices)));
}

bool Worksheet::flag(const AnyKey& key, bool fallback) {
  const Value* value = raw(key.name);
  return value == nullptr ? fallback : value->as_boolean();
}

std::vector<std::string> Worksheet::methods(const std::vector<std::string>& fallback) {
  const Value* value = raw("method");
  std::vector<std::string> names = value == nullptr ? fallback : std::vector<std::string>{};
  for (const Value& item : value == nullptr ? std::vector<Value>{} : value->as_list()) {
    const std::string& typed = item.as_text();
    try {
      names.emplace_back(method_named(typed).name);
    } catch (const InputError& error) {
      item.refuse(error.what());
    }
    if (std::count(names.begin(), names.end(), names.back()) > 1) {
      item.refuse("method names " + names.back() + " twice: give each once");
    }
  }
  if (names.empty()) {
    (value != nullptr ? *value : part_)
        .refuse(
            "the problem names no method: add, say, method = \"pr\"; `acentric list methods` has "
            "them all");
  }
  method_count_ = names.size();
  std::vector<std::string_view> titles;
  for (const std::string& name : names) {
    const auto known = std::find_if(problems::methods().begin(), problems::methods().end(),
                                    [&](const Method& method) { return method.name == name; });
    if (known != problems::methods().end()) titles.push_back(known->title);
  }
  if (!titles.empty())
    instruct(fmt::format("Method{}: {}.", titles.size() > 1 ? "s" : "", fmt::join(titles, "; ")));
  return names;
}

bool Worksheet::has_substance() const {
  return part_.find("fluid") != nullptr || part_.find("component") != nullptr;
}

const Mixture& Worksheet::mixture() {
  if (mixture_) return *mixture_;
  const Value* pure = raw("fluid");
  const Value* list = raw("component");
  if (pure != nullptr && list != nullptr)
    list->refuse("give either fluid or [[component]] tables, not both");
  // An ideal gas, or an equation whose coefficients are given, needs no constants of a fluid.
  const Value* method = part_.find("method");
  const bool own_coefficients =
      part_.find("B") != nullptr || part_.find("a") != nullptr ||
      (pure == nullptr && method != nullptr && method->text == "ideal-gas");
  if (own_coefficients && list == nullptr) {
    if (pure == nullptr) return mixture_.emplace(Fluid{.name = "the fluid"});
    if (pure->type == Value::Type::text && find_fluid(pure->text) == nullptr)
      return mixture_.emplace(Fluid{.name = pure->text});
  }
  if (pure != nullptr) return mixture_.emplace(read_fluid(*pure));
  if (list == nullptr) {
    part_.refuse(
        "the problem names no fluid: add, say, fluid = \"propane\", or [[component]] tables");
  }
  if (list->type == Value::Type::list && list->items.size() > Mixture::max_components) {
    list->refuse(fmt::format("{} components are too many: the limit is {}", list->items.size(),
                             Mixture::max_components));
  }
  std::vector<Component> components;
  double sum = 0;
  for (const Value& table : list->as_list()) {
    components.push_back(read_component(table));
    sum += components.back().y;
  }
  // A text is left unread, so that a method that ignores it is noticed.
  const Value* kij = part_.find("kij");
  auto matrix = read_kij(kij, components.size());
  if (kij != nullptr && (!matrix.empty() || kij->type == Value::Type::number)) raw("kij");
  try {
    mixture_.emplace(std::move(components), std::move(matrix));
  } catch (const InputError& error) {
    (kij != nullptr && std::string_view(error.what()).starts_with("kij") ? kij : list)
        ->refuse(error.what());
  }
  if (std::abs(sum - 1) > 1e-12) {
    warn("normalised",
         {"The mole fractions sum to {}, so each has been divided by that sum.", show(sum)});
  }
  return *mixture_;
}

const Fluid& Worksheet::fluid() {
  if (mixture().size() > 1) {
    part_.at("component")
        .refuse(
            "this calculation is for a pure fluid: give fluid = \"...\" in place of the "
            "components");
  }
  return mixture().fluid(0);
}

Prose Worksheet::substance_name() {
  if (mixture().size() == 1) return Prose::of(fluid().name);
  std::vector<Prose> names;
  for (std::size_t i = 0; i < mixture().size(); ++i) {
    names.emplace_back("{} ({})", mixture().fluid(i).name, std::to_string(i + 1));
  }
  return {"a mixture of {}", listed(names)};
}

Term Worksheet::constant(Constant which, std::size_t component) {
  const ConstantEntry& entry = entry_of(which);
  const Fluid& owner = mixture().fluid(component);
  const std::optional<double> si = entry.get(owner);
  const double value = need(owner, si, entry.key.name);
  Symbol symbol(entry.key.symbol);
  if (mixture().size() > 1) symbol = indexed(symbol, std::to_string(component + 1));
  const auto source = owner.sources.find(entry.key.name);
  const bool name_it = mixture().size() > 1;
  return enter(
      Term::given(symbol, value, entry.key.of),
      name_it ? Prose("{} of {}", entry.key.meaning, owner.name) : Prose::of(entry.key.meaning),
      source == owner.sources.end() ? std::string(given_source) : source->second,
      typed_constant(part_, component, entry.key.name));
}

Term Worksheet::y(std::size_t component) {
  return enter(Term::given(indexed("y", std::to_string(component + 1)), mixture().y(component)),
               {"mole fraction of {}", mixture().fluid(component).name}, std::string(given_source));
}

Term Worksheet::R() {
  const Value* own = raw(key::R.name);
  if (own == nullptr) {
    return enter(Term::gas_constant(gas_constant.value()), "gas constant", "SI, exact");
  }
  const Term typed = read(*own, "R", dimension<MolarEntropy>, {.per_mass = true});
  double molar = typed.value();
  if (typed.dimension() != dimension<MolarEntropy>) molar *= constant(Constant::M).value();
  // Books round R, but none by this much: it is a slip of the unit.
  if (std::abs(molar / gas_constant.value() - 1) > 0.01) {
    own->refuse(fmt::format("{} is {} J/(mol K), not the gas constant: check its unit",
                            as_written(*own), show(molar)));
  }
  return enter(Term::gas_constant(molar), "gas constant", std::string(given_source), own->text);
}

Term Worksheet::enter(const Term& value, Prose meaning, std::string source, std::string typed) {
  const bool known = std::any_of(givens_.begin(), givens_.end(), [&](const sheet::Given& row) {
    return row.value.symbol() == value.symbol() && row.value.value() == value.value();
  });
  if (!known) givens_.push_back({value, std::move(meaning), std::move(source), std::move(typed)});
  return value;
}

}  // namespace acentric::detail::problems
