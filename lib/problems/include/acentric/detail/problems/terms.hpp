// Between the core's quantities and a sheet's terms.
#pragma once

#include <optional>
#include <stdexcept>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/sheet/sheet.hpp"

namespace acentric::detail::problems {

using namespace input;
using sheet::Figure, sheet::Point, sheet::Series, sheet::Style;
using sheet::Prose, sheet::Symbol, sheet::Table, sheet::Term;

// A number from the core as a named term, and back.
template <class Q>
Term term(Symbol symbol, Q quantity) {
  if constexpr (std::is_same_v<Q, double>) {
    return Term::named(std::move(symbol), quantity);
  } else {
    return Term::named(std::move(symbol), quantity.value(), dimension<Q>);
  }
}

template <class Q>
Q as(const Term& value) {
  if (!commensurable(value.dimension(), dimension<Q>)) {
    throw std::logic_error(value.symbol() + " has another dimension");
  }
  return Q::from_value(value.value());
}

template <class Q>
std::optional<Q> as(const std::optional<Term>& value) {
  return value ? std::optional(as<Q>(*value)) : std::nullopt;
}

// For an equation that shows only its symbols.
template <class Q = double>
Term any(Symbol symbol, double value = 1) {
  return Term::named(std::move(symbol), value, dimension<Q>);
}

// "T_c" of component 0 in a mixture is "T_{c,1}"; `index` may be "1" or "12".
Symbol indexed(const Symbol& symbol, const std::string& index);
// "B_{12}" for components 0 and 1 of a mixture, and "B" for a pure fluid.
Symbol of_components(const Symbol& symbol, std::initializer_list<std::size_t> indices,
                     std::size_t components);

// "T = 300 K"
inline Prose stated(const Term& value) { return {"{} = {}", Prose::symbol(value.symbol()), value}; }
// "a", "a and b", "a, b and c".
Prose listed(const std::vector<Prose>& items);
// Those that are not empty, with spaces between them.
Prose sentences(const std::vector<Prose>& items);

// A row of terms, prose and plain text.
inline Table::Cell cell_of(const Term& value) { return {value}; }
Table::Cell cell_of(const auto& text) { return {Prose::of(text)}; }
void add_row(Table& table, const auto&... cells) { table.rows.push_back({cell_of(cells)...}); }
// The same after the row's number, for an iteration.
void add_trial(Table& table, const auto&... cells) {
  add_row(table, std::to_string(table.rows.size() + 1), cells...);
}

}  // namespace acentric::detail::problems
