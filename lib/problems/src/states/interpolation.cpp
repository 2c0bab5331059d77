// A state of one phase as a student reads it from printed tables, between two rows.
#include <cmath>
#include <utility>

#include "acentric/detail/formula/corresponding_states.hpp"
#include "states/state_steps.hpp"
#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

// The row 50 K from the last, as tables have them, or the saturated state if that comes first.
FullState row_beside(const RealFluid& fluid, const FullState& state, bool above) {
  constexpr double spacing = 50;
  const Temperature T = celsius(std::max(
      0.01,
      spacing * (std::floor((state.T - celsius(0)).value() / spacing + 1e-9) + (above ? 1 : 0))));
  const auto dome =
      state.P > 700_Pa ? fluid.equation().saturated_states({.P = state.P}) : std::nullopt;
  if (dome && (dome->vapor.T - T).value() * (dome->vapor.T - state.T).value() < 0)
    return fluid.with_energies(state.phase == Phase::liquid ? dome->liquid : dome->vapor);
  return fluid.state({.T = T, .P = state.P});
}

}  // namespace

void work_interpolation(Working& work, const StateSteps& steps, const WorkedState& state,
                        const Target& beside_P, const std::vector<Property>& wanted) {
  const std::array rows{row_beside(steps.fluid(), state.found, false),
                        row_beside(steps.fluid(), state.found, true)};
  const auto entry = [&](Property property, std::size_t row) {
    return steps.named(property, indexed(Symbol(key_of(property).symbol), row == 0 ? "a" : "b"),
                       value_of(rows.at(row), property));
  };
  if (std::abs(rows[0].T / state.found.T - 1.0) < 1e-9) return;
  std::vector<Property> columns{Property::T, Property::V};
  for (const Property property : energies) {
    if (contains(wanted, property) || property == beside_P.property ||
        asks_on_either_basis(work, std::string(name_of(property))))
      columns.push_back(property);
  }
  Table table{.caption = "Printed tables have these two rows at this pressure.",
              .headings = {"Row"},
              .extra_digits = 1};
  add_row(table, "a");
  add_row(table, "b");
  for (const Property property : columns) {
    table.headings.push_back(
        Prose::symbol(steps.named(property, Symbol(key_of(property).symbol), 0).symbol()));
    for (std::size_t row = 0; row < rows.size(); ++row)
      table.rows[row].push_back({entry(property, row)});
  }
  work.table(std::move(table));
  const Property by = beside_P.property;
  const Term known =
      steps.named(by, state.symbol(Symbol(key_of(by).symbol)), value_of(state.found, by));
  const Term share = work.step(state.symbol("theta"),
                               formula::share_of_interval(known, entry(by, 0), entry(by, 1)),
                               "The state lies this far from one to the other.");
  Prose reason =
      "Linear interpolation then comes close to the exact values, which the answers keep.";
  for (const Property property : columns) {
    if (property == by) continue;
    const Symbol symbol =
        steps.named(property, state.symbol(Symbol(key_of(property).symbol)), 0).symbol() + "^lin";
    work.step(symbol, formula::interpolated(entry(property, 0), entry(property, 1), share),
              std::exchange(reason, {}));
  }
}

}  // namespace acentric::detail::problems
