// Numbers, units and quantities as people type them.
#include <fmt/core.h>

#include <cmath>
#include <optional>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/error.hpp"
#include "invariant.hpp"

namespace acentric::fuzz {
namespace {

using detail::input::parse_number;
using detail::input::parse_quantity;
using detail::input::parse_unit;
using detail::input::TypedQuantity;

auto unit_of(std::string_view text) { return parse_unit(text); }
auto quantity_of(std::string_view text) { return parse_quantity(text); }

template <class Parser>
auto parsed(Parser parse, std::string_view text) -> std::optional<decltype(parse(text))> {
  try {
    return parse(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

void try_input(std::string_view input) {
  if (const auto unit = parsed(unit_of, input)) {
    insist(std::isfinite(unit->in_si) && unit->in_si != 0, "a unit has a finite size");
    detail::input::describe(unit->dimension);
  }
  const std::optional<TypedQuantity> quantity = parsed(quantity_of, input);
  if (const auto number = parsed(parse_number, input)) {
    insist(quantity && quantity->si() == *number, "a number is a quantity of the same value");
  }
  if (!quantity) return;
  insist(std::isfinite(quantity->si()), "a quantity is finite");
  // A class set writes its draws in this way.
  const auto again =
      parsed(quantity_of, fmt::format("{} {}", quantity->reading, quantity->unit_text));
  insist(
      again && again->si() == quantity->si() && again->unit.dimension == quantity->unit.dimension,
      "a quantity's number and unit give it again");
}

}  // namespace acentric::fuzz
