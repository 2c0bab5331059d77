/// @file
/// Formulas of one's own, for Problem::given(), Problem::line() and Problem::solve_for().
#pragma once

#include <boost/units/pow.hpp>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/units.hpp"

namespace acentric {

namespace detail {

// Boost's dimensionless quantity is a plain double here.
template <class Q>
using NumberIfPure = std::conditional_t<std::is_convertible_v<Q, double>, double, Q>;
template <class A, class B>
using ProductOf = NumberIfPure<decltype(std::declval<A>() * std::declval<B>())>;
template <class A, class B>
using QuotientOf = NumberIfPure<decltype(std::declval<A>() / std::declval<B>())>;

template <class Q>
concept FormulaConstant = std::is_same_v<Q, double> || requires(Q quantity) {
  quantity.value();
};

}  // namespace detail

/// An expression whose value is a `Q`: a quantity, or a `double`. A slip of dimension in it does
/// not compile.
template <class Q>
class Formula {
 public:
  /// A constant.
  Formula(const Q& constant) : text_(detail::input::to_value(constant, {}).text) {
    text_ = std::is_same_v<Q, double> ? "(" + text_ + ")" : "[" + text_ + "]";
  }

  /// What a problem file would write: a name of the problem, such as "R", "Z" or "a.V", or any
  /// expression. Its dimension is checked only when the problem is solved.
  static Formula named(std::string_view text) { return Formula(Typed{}, std::string(text)); }

  /// As a problem file has it.
  const std::string& text() const { return text_; }

  /// This formula to the power `numerator`/`denominator`.
  template <long numerator, long denominator = 1>
  auto pow() const {
    const std::string power = "(" + text_ + ")^(" + std::to_string(numerator) +
                              (denominator == 1 ? "" : "/" + std::to_string(denominator)) + ")";
    if constexpr (std::is_same_v<Q, double>) {
      return named(power);
    } else {
      using Exponent = typename boost::units::static_rational<numerator, denominator>::type;
      return Formula<detail::NumberIfPure<decltype(boost::units::pow<Exponent>(Q{}))>>::named(
          power);
    }
  }

  /// The natural logarithm of a pure number.
  Formula ln() const requires std::is_same_v<Q, double> { return named("ln(" + text_ + ")"); }
  /// The exponential of a pure number.
  Formula exp() const requires std::is_same_v<Q, double> { return named("exp(" + text_ + ")"); }

  /// @cond
  friend Formula operator+(const Formula& a, const Formula& b) { return joined<Q>(a, " + ", b); }
  friend Formula operator-(const Formula& a, const Formula& b) { return joined<Q>(a, " - ", b); }
  friend Formula operator-(const Formula& a) { return named("(-" + a.operand() + ")"); }
  template <class B>
  friend auto operator*(const Formula& a, const Formula<B>& b) {
    return joined<detail::ProductOf<Q, B>>(a, "*", b);
  }
  template <class B>
  friend auto operator/(const Formula& a, const Formula<B>& b) {
    return joined<detail::QuotientOf<Q, B>>(a, "/", b);
  }
  template <detail::FormulaConstant B>
  friend auto operator*(const Formula& a, const B& b) {
    return a * Formula<B>(b);
  }
  template <detail::FormulaConstant A>
  friend auto operator*(const A& a, const Formula& b) {
    return Formula<A>(a) * b;
  }
  template <detail::FormulaConstant B>
  friend auto operator/(const Formula& a, const B& b) {
    return a / Formula<B>(b);
  }
  template <detail::FormulaConstant A>
  friend auto operator/(const A& a, const Formula& b) {
    return Formula<A>(a) / b;
  }
  /// @endcond

 private:
  template <class>
  friend class Formula;
  /// @cond
  struct Typed {};
  /// @endcond
  Formula(Typed /*unused*/, std::string text) : text_(std::move(text)) {}

  // In parentheses unless it is a name, or is all within one pair of brackets already.
  std::string operand() const {
    int depth = 0;
    for (const char c : text_) {
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth == 0 && std::string_view("+-*/^ ").find(c) != std::string_view::npos)
        return "(" + text_ + ")";
    }
    return text_;
  }

  template <class Result, class B>
  static Formula<Result> joined(const Formula& a, const char* sign, const Formula<B>& b) {
    // A sum needs no parentheses to its left, so a long one does not nest.
    return Formula<Result>::named((sign[0] == ' ' ? a.text_ : a.operand()) + sign + b.operand());
  }

  std::string text_;
};

/// The words that go with a line. Each may be left out.
struct LineWords {
  std::string text{};     ///< The sentence that leads to it.
  std::string meaning{};  ///< What it finds: "density of the vapour".
  std::string unit{};     ///< The unit to show it in.
};

}  // namespace acentric
