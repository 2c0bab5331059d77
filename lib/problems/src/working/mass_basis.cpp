#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

Term on_other_basis(const Term& value, const Term& M) {
  return is_per_mass(value) ? value * M : value / M;
}

Symbol symbol_on_other_basis(const Term& value) {
  const bool per_mass = !is_per_mass(value);
  Symbol symbol = on_basis(value.symbol(), per_mass);
  return symbol != value.symbol() ? symbol : indexed(symbol, per_mass ? "mass" : "molar");
}

}  // namespace

std::string on_basis(std::string symbol, bool per_mass) {
  constexpr std::string_view molar = "VUHSCQW", specific = "vuhscqw";
  const std::size_t at = symbol.starts_with("Delta ") ? symbol.find(' ') + 1
                         : symbol.starts_with('d')    ? 1
                                                      : 0;
  const std::size_t letter = (per_mass ? molar : specific).find(symbol[at]);
  if (letter != std::string_view::npos) symbol[at] = (per_mass ? specific : molar)[letter];
  return symbol;
}

Term given_on_either_basis(Givens& givens, AnyKey key) {
  const Value* value = givens.raw(key.name);
  const Symbol symbol =
      on_basis(Symbol(key.symbol),
               value != nullptr && is_per_mass(read_term(*value, {}, key.of, key.traits)));
  key.symbol = symbol;
  return givens.given(key);
}

bool asks_on_either_basis(const Working& work, const std::string& name) {
  return work.asks(name) || work.asks(on_basis(name, true));
}

Term change_basis(Working& work, const Term& value, bool shown) {
  return work.step_if(shown, symbol_on_other_basis(value),
                      on_other_basis(value, work.molar_mass(shown)),
                      {"The molar mass gives {} per {}.", Prose::symbol(value.symbol()),
                       is_per_mass(value) ? "mole" : "unit of mass"});
}

void record_on_both_bases(Working& work, const std::string& name, const std::string& meaning,
                          const Term& value) {
  const auto record = [&](const Term& answer) {
    const bool per_mass = is_per_mass(answer);
    work.record(on_basis(name, per_mass), (per_mass ? "specific " : "molar ") + meaning, answer);
  };
  record(value);
  const bool asked = work.asks(on_basis(name, !is_per_mass(value)));
  if (asked || knows_molar_mass(work)) record(change_basis(work, value, asked));
}

}  // namespace acentric::detail::problems
