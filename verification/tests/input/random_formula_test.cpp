// Random formulas, held against a second evaluator that builds them as it computes.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <complex>
#include <random>

#include "acentric/detail/input/workbook.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "tests/support/calculator.hpp"

namespace acentric::detail::input {
namespace {

using Powers = std::array<double, 5>;  // Of kg, m, s, K and mol.
// The imaginary part carries the slope in T: the complex-step method.
using Stepped = std::complex<double>;
constexpr double imaginary_step = 1e-30;

struct RandomFormula {
  std::string text;
  Stepped value;
  Powers powers{};
  int tightness = 4;  // 0 a sum, 1 a product, 2 a sign, 3 a power.
  bool consistent = true;
  bool tame = true;  // No value in it is extreme, and no sum nearly cancels.
};

const std::array<RandomFormula, 9> random_leaves{{{"T", {350.5, imaginary_step}, {0, 0, 0, 1, 0}},
                                                  {"P", 12.3e5, {1, -1, -2, 0, 0}},
                                                  {"V", 2.1e-3, {0, 3, 0, 0, -1}},
                                                  {"w", 0.152},
                                                  {"[2.5 kJ/mol]", 2500, {1, 2, -2, 0, -1}},
                                                  {"[44 g/mol]", 0.044, {1, 0, 0, 0, -1}},
                                                  {"[1 atm]", 101325, {1, -1, -2, 0, 0}},
                                                  {"[3 m/s]", 3, {0, 1, -1, 0, 0}},
                                                  {"1.75", 1.75}}};

class FormulaMaker {
 public:
  RandomFormula make(int depth) {
    if (depth == 0) return random_leaves[pick(random_leaves.size())];
    const RandomFormula a = make(depth - 1), b = make(static_cast<int>(pick(2)) * (depth - 1));
    switch (pick(9)) {
      case 0:
        return product(a, b, 1);
      case 1:
        return product(a, b, -1);
      case 2:
      case 3:
        return sum(a, pick(12) == 0 ? b : like(b, a.powers), pick(2) == 0 ? 1 : -1);
      case 4:
        return from(a, "-" + within(a, 2), -a.value, 1, 2);
      case 5:
        return from(a, within(a, 4) + "^-2", 1.0 / (a.value * a.value), -2, 3);
      case 6:
        return from(a, "sqrt(abs(" + a.text + "))", std::sqrt(positive(a.value)), 0.5, 4);
      case 7: {
        const RandomFormula x = pick(12) == 0 ? a : like(a, {});
        RandomFormula result =
            from(x, "ln(abs(" + x.text + "))", std::log(positive(x.value)), 0, 4);
        result.consistent = x.consistent && x.powers == Powers{};
        return result;
      }
      default: {
        const RandomFormula x = like(a, {});
        return from(x, "exp(" + x.text + ")", std::exp(x.value), 0, 4);
      }
    }
  }

 private:
  std::size_t pick(std::size_t count) { return generator_() % count; }
  static Stepped positive(Stepped x) { return x.real() < 0 ? -x : x; }

  static std::string within(const RandomFormula& f, int tightness) {
    return f.tightness < tightness ? "(" + f.text + ")" : f.text;
  }

  static RandomFormula from(RandomFormula f, std::string text, Stepped value, double exponent,
                            int tightness) {
    for (double& power : f.powers) power *= exponent;
    const bool modest = std::abs(value) > 1e-20 && std::abs(value) < 1e20 &&
                        std::abs(value.real() - 1) > 1e-6 && std::abs(f.powers[1]) < 7;
    return {std::move(text), value, f.powers, tightness, f.consistent, f.tame && modest};
  }

  static RandomFormula product(RandomFormula a, const RandomFormula& b, int sign) {
    for (std::size_t i = 0; i < a.powers.size(); ++i) a.powers[i] += sign * b.powers[i];
    a.consistent = a.consistent && b.consistent;
    a.tame = a.tame && b.tame;
    return from(a, within(a, 1) + (sign > 0 ? "*" : "/") + within(b, 2),
                sign > 0 ? a.value * b.value : a.value / b.value, 1, 1);
  }

  static RandomFormula sum(RandomFormula a, const RandomFormula& b, double sign) {
    const Stepped value = a.value + sign * b.value;
    a.consistent = a.consistent && b.consistent && a.powers == b.powers;
    a.tame = a.tame && b.tame && std::abs(value) > 1e-3 * std::abs(a.value);
    return from(a, a.text + (sign > 0 ? " + " : " - ") + within(b, 1), value, 1, 0);
  }

  // Divided by a quantity of about its own size, which leaves it the wanted dimension.
  static RandomFormula like(const RandomFormula& f, const Powers& wanted) {
    if (!f.tame) return f;
    RandomFormula divisor{fmt::format("{:.1e}", 0.7 * std::abs(f.value)), 0};
    divisor.value = std::stod(divisor.text);
    const std::array names{"kg", "m", "s", "K", "mol"};
    std::string unit;
    for (std::size_t i = 0; i < names.size(); ++i) {
      divisor.powers[i] = f.powers[i] - wanted[i];
      if (divisor.powers[i] != 0) unit += fmt::format(" {}^{}", names[i], divisor.powers[i]);
    }
    if (!unit.empty()) divisor.text = "[" + divisor.text + unit + "]";
    return product(f, divisor, -1);
  }

  std::mt19937 generator_{14};
};

sheet::Term evaluated_at_sample(const std::string& text) {
  Effort effort;
  Workbook book(effort);
  for (const auto& [name, typed] : {std::pair("T", "350.5 K"), std::pair("P", "12.3 bar"),
                                    std::pair("V", "2.1 L/mol"), std::pair("w", "0.152")})
    book.define(name, {{{given_term({}, parse_quantity(typed))}}});
  return in_usual_unit(book.evaluate(parse_formula("= " + text).right, "x").result.value.terms[0]);
}

void expect_printed_line_gives(const sheet::Term& term, double value, UnitSystem units) {
  const sheet::KeyedLine line = sheet::keyed_line({{}, "x", term}, {.units = units});
  const double shown = std::stod(line.shown), digit = verification::last_digit_of(line.shown);
  EXPECT_NEAR(shown, value / sheet::shown_unit(term, units).in_si, digit);
  if (line.calculator) {
    EXPECT_NEAR(verification::calculate(*line.calculator), shown, digit) << *line.calculator;
  }
}

TEST(RandomFormulas, AgreeWithASecondEvaluator) {
  FormulaMaker maker;
  int agreed = 0, refused = 0, slopes = 0;
  for (int i = 0; i < 1500; ++i) {
    const RandomFormula f = maker.make(1 + i % 4);
    if (!f.tame) continue;
    SCOPED_TRACE(f.text);
    if (!f.consistent) {
      EXPECT_THROW(evaluated_at_sample(f.text), InputError);
      ++refused;
      continue;
    }
    const sheet::Term term = evaluated_at_sample(f.text);
    const double value = f.value.real();
    EXPECT_NEAR(term.value(), value, 1e-9 * std::abs(value));
    const auto [kg, m, s, K, mol] = f.powers;
    EXPECT_TRUE(commensurable(
        term.dimension(), {.temperature = K, .amount = mol, .mass = kg, .length = m, .time = s}));
    for (const UnitSystem units : {UnitSystem::textbook, UnitSystem::si, UnitSystem::us})
      expect_printed_line_gives(term, value, units);
    ++agreed;
    if (f.text.find('T') == std::string::npos) continue;
    const double slope = f.value.imag() / imaginary_step;
    EXPECT_NEAR(evaluated_at_sample("derivative(" + f.text + ", T)").value(), slope,
                1e-9 * (std::abs(slope) + std::abs(value) / 350.5));
    ++slopes;
  }
  EXPECT_GT(agreed, 1000);
  EXPECT_GT(refused, 30);
  EXPECT_GT(slopes, 150);
}

}  // namespace
}  // namespace acentric::detail::input
