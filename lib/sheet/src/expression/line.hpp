// A term as one line shows it: each number in its unit, with the conversion factors written out.
#pragma once

#include <string>
#include <vector>

#include "acentric/detail/sheet/render.hpp"
#include "expression/node.hpp"
#include "expression/number.hpp"

namespace acentric::detail::sheet {

struct Operand {
  enum class Role {
    value,      // A named value or a literal.
    number_in,  // "Pc/bar" among symbols, and a bare number among numbers.
    factor,     // A conversion factor, which only the numbers show.
    unit        // The unit that an empirical formula gives; its value is 1.
  };
  Role role = Role::value;
  std::string_view symbol{};  // Empty for a literal.
  double value = 0;           // In `unit`.
  std::string unit{};
  int exact_digits = 0;  // Not zero for a number that is never rounded.
  std::string number{};  // As printed.
  double keyed = 0;      // What the printed number is worth.
};

// The shape of the printed formula. Sums and products are flat, so depth does not grow with length.
struct Expression {
  enum class Kind { operand, pi, sum, product, quotient, negation, power, function };
  Kind kind = Kind::operand;
  std::vector<Expression> parts{};
  std::size_t operand = 0;  // In Line::operands.
  Function function{};
  bool subtracted = false;  // As a part of a sum.
};

// It refers to the term's symbols, so the term must outlive it.
struct Line {
  Expression expression{};
  std::vector<Operand> operands{};
  ShownValue result{};
};

// With units and factors, but no digits yet.
Line line_with_units(const Term& term, UnitSystem system);
// With the fewest digits at which the printed numbers give the printed result.
Line line_of(const Term& term, const RenderOptions& options);

}  // namespace acentric::detail::sheet
