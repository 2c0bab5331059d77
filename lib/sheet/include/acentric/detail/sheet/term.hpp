// A number that remembers how it was computed.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "acentric/detail/sheet/unit.hpp"

namespace acentric::detail::sheet {

struct Node;

// A symbol is written as a little markup: `_` and `^` take the run of letters and digits after
// them, or a group in braces; Greek letters go by name; a space separates factors. So "T_r",
// "B^0", "T_{c,12}", "B'", "H_res", "ln phi_1", "Delta H_vap", "(dP/dT)_V". Plain text and JSON
// show them as Tr, B0, Tc12, B', H_res, ln phi1, Delta H_vap, (dP/dT)_V. Never users' text.
using Symbol = std::string;

// Holds a value in SI, its dimension and the expression that gave it. Adding unlike dimensions, or
// taking the logarithm of one, throws std::logic_error; a result that is not finite throws
// std::range_error. Cheap to copy.
class Term {
 public:
  static constexpr bool records = true;

  Term();
  Term(double literal);  // A constant of a formula, printed in full. Implicit, as formulas need.

  // A computed value. Lines show it to the sheet's digits, or more where they need them.
  static Term named(Symbol symbol, double value_in_si, const Dimension& dimension = {});
  // A given or a constant. Lines show all its digits if those are few in the line's unit.
  static Term given(Symbol symbol, double value_in_si, const Dimension& dimension = {});
  // A constant from a data bank. With more digits than a printed table has, it counts as computed.
  static Term tabulated(Symbol symbol, double value_in_si, const Dimension& dimension = {});
  // R, which each line shows in pressure-volume or in energy units, whichever needs no factor.
  static Term gas_constant(double value_in_si);
  static Term pi();

  double value() const;  // SI, at full precision.
  const Dimension& dimension() const;
  const Symbol& symbol() const;  // Empty unless the term is a named value.

  // This term's value as a named leaf, under another name. It keeps any unit of its own.
  // A model's own value may take the place of this term's.
  Term renamed(Symbol symbol, std::optional<double> value_in_si = {}) const;
  // The same term, shown in this unit whatever the sheet's system: a vessel in m³.
  Term shown_in(Unit unit) const;
  // The same term, shown in the unit of a commensurable dimension: P V in joules.
  Term shown_as(const Dimension& dimension) const;
  // For empirical formulas: this named value as a pure number in `unit`, printed as "Pc/bar".
  Term number_in(const Unit& unit) const;
  // The reverse: this pure number counts `unit`s.
  Term times_unit(const Unit& unit, const Dimension& dimension) const;

  const Node& node() const { return *node_; }
  const std::shared_ptr<const Node>& shared_node() const { return node_; }
  explicit Term(std::shared_ptr<const Node> node) : node_(std::move(node)) {}

  // A literal 0 or 1 drops out of a sum or a product, and a + (-b) prints as a - b, so that one
  // generic formula reads naturally for each of its special cases.
  Term& operator+=(const Term& other);
  Term& operator-=(const Term& other);
  Term& operator*=(const Term& other);
  Term& operator/=(const Term& other);

 private:
  std::shared_ptr<const Node> node_;
};

// The named values in an expression.
std::vector<Term> operands_of(const Term& expression);
// The same for two expressions that differ only in their operands' values and numbering.
std::string shape_of(const Term& expression);
// "B_{12}^0" and "B_{22}^0" are both "B^0".
std::string without_numbering(const Symbol& symbol);

Term operator+(const Term& a, const Term& b);
Term operator-(const Term& a, const Term& b);
Term operator*(const Term& a, const Term& b);
Term operator/(const Term& a, const Term& b);
Term operator-(const Term& a);
Term pow(const Term& base, const Term& exponent);
Term sqrt(const Term& x);
Term cbrt(const Term& x);
Term abs(const Term& x);
Term exp(const Term& x);
Term log(const Term& x);
Term log10(const Term& x);
Term cos(const Term& x);
Term acos(const Term& x);

}  // namespace acentric::detail::sheet
