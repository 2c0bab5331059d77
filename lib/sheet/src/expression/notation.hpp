// The ways to write mathematics: plain text, MathML and TeX.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "expression/line.hpp"

namespace acentric::detail::sheet {

// Markup that is never broken across rows.
struct Box {
  std::string markup{};
  double width = 0;   // Estimated: in columns for plain text, and otherwise in em.
  bool tall = false;  // It holds a built-up fraction.

  Box& operator+=(const Box& more) {
    markup += more.markup;
    width += more.width;
    tall = tall || more.tall;
    return *this;
  }
};

inline Box operator+(Box a, const Box& b) { return std::move(a += b); }

enum class Sign { plus, minus, negative, times, beside, before_unit, slash, equals };

class Notation {
 public:
  virtual ~Notation() = default;

  virtual Box number(std::string_view number) const = 0;
  virtual Box symbol(std::string_view symbol) const = 0;
  virtual Box unit(std::string_view unit) const = 0;
  virtual Box sign(Sign sign) const = 0;
  virtual Box function_name(Function function) const = 0;
  virtual Box parenthesis(bool opening, bool tall) const = 0;
  virtual Box parenthesised(const Box& inside) const {
    return parenthesis(true, inside.tall) + inside + parenthesis(false, inside.tall);
  }
  virtual Box power(const Box& base, const Box& exponent) const = 0;

  // A wider part of a formula is offered for breaking.
  virtual double widest_piece() const = 0;

  Box value(const ShownValue& value) const;
};

// A notation with built-up fractions and radicals.
class PrintNotation : public Notation {
 public:
  virtual Box fraction(const Box& above, const Box& below) const = 0;
  virtual Box root(const Box& radicand, bool cubic) const = 0;

  // A wider fraction or radical is written along the line, where it can be broken.
  static constexpr double widest_stack = 29;

 protected:
  static std::string_view printed_name(Function function);  // As a Symbol.

  // Estimates for Latin Modern, on the wide side.
  static double width_of_number(std::string_view number);
  static double width_of_unit(std::string_view unit);
  static double width_of_sign(Sign sign);
  static double width_of_parenthesis(bool tall) { return tall ? 0.92 : 0.4; }
  static double width_of_power(const Box& base, const Box& exponent) {
    return base.width + 0.78 * exponent.width;
  }
  static double width_of_fraction(const Box& above, const Box& below) {
    return std::max(above.width, below.width) + 0.3;
  }
  static double width_of_root(const Box& radicand) { return radicand.width + 1.2; }
};

const Notation& plain_notation();
const PrintNotation& mathml_notation();
const PrintNotation& tex_notation();

// A formula as pieces between which a row may end.
using Pieces = std::vector<Box>;

// left = right = right ...; each of `right` starts with its equals sign.
struct Chain {
  Pieces left{};
  std::vector<Pieces> right{};
};

Chain chain_of(const Step& step, const Notation& notation, const RenderOptions& options);
Chain chain_of(const Equation& equation, const Notation& notation, const RenderOptions& options);

// A chain broken to a width, for the formats that cannot break it themselves.
struct Row {
  std::string markup{};
  bool continues = false;  // It does not start with an equals sign, and wants indenting.
};
struct Rows {
  Box left{};  // What stands before the aligned equals signs; a long left side is among the rows.
  std::vector<Row> rows{};
};
Rows rows_of(const Chain& chain, double width, double indent);

// For HTML text: "−1.234 × 10<sup>−5</sup> m<sup>3</sup>".
std::string html_value(const ShownValue& value);

}  // namespace acentric::detail::sheet
