// The instructor's formulas, as trees. Errors are InputError, and start with their column.
#pragma once

#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/sheet/prose.hpp"

namespace acentric::detail::input {

inline constexpr std::size_t longest_formula = 1000;  // Bytes.
inline constexpr int deepest_nesting = 32;            // Of brackets, signs and powers.
inline constexpr std::size_t longest_chain = 200;     // Of operations that wait on one another.
inline constexpr std::size_t largest_formula = 2000;  // Operations, with derivatives written out.

struct Definition;
struct Syntax;
using SyntaxPtr = std::shared_ptr<const Syntax>;

struct Syntax {
  enum class Kind { number, quantity, name, call, negate, add, subtract, multiply, divide, power };

  Kind kind = Kind::number;
  int column = 0;            // In characters, from 1.
  std::string text{};        // A name, a function's name, or a number or quantity as typed.
  TypedQuantity quantity{};  // Of a number too.
  std::vector<SyntaxPtr> parts{};
  std::string variable{};                       // Of an integral or a derivative.
  std::shared_ptr<const Definition> meaning{};  // Of a name, once it has been looked up.
  std::size_t size = 1, depth = 1;

  bool is_number(double number) const { return kind == Kind::number && quantity.reading == number; }
};

// Refuses a tree past the limits.
SyntaxPtr finished(Syntax node);

struct ParsedFormula {
  SyntaxPtr left{};   // Null in "= a.V".
  SyntaxPtr right{};  // Never null.
};
// "name = expression", "expression = expression" or "= expression".
ParsedFormula parse_formula(std::string_view text);

// Letters, digits and underscores, from a letter on.
bool is_formula_name(std::string_view text);
// Its names, but for the variables of integrals.
std::set<std::string> names_used(const Syntax& formula);

// As a book would print it: "phi_sat", "T2", "Cp", "dH" and "dP_dT" are φ with sat below, T with 2
// below, C with p below, ΔH and (dP/dT).
sheet::Symbol symbol_for(std::string_view name);
// Along the line, and with no value in it: "T_b + 5 K".
sheet::Prose in_symbols(const Syntax& formula);

[[noreturn]] void refuse_at(int column, const std::string& message);

}  // namespace acentric::detail::input
