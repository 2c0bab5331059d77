// Integrals: term by term where the integrand is a sum of powers, and otherwise by quadrature.
#include <fmt/core.h>

#include <algorithm>
#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <cmath>

#include "formula/evaluator.hpp"

namespace acentric::detail::input {
namespace {

struct PowerTerm {
  Term coefficient;
  double power = 0;
};
using PowerSum = std::vector<PowerTerm>;  // Empty where a formula is no such sum.

class TermByTerm {
 public:
  TermByTerm(const Evaluator& evaluator, const std::string& variable, Term from, Term to)
      : quiet_(evaluator.quiet()),
        variable_(variable),
        from_(std::move(from)),
        to_(std::move(to)) {}

  std::optional<Term> integral(const Syntax& f) {
    // A constant factor stays outside.
    if (f.kind == Kind::multiply && is_constant(*f.parts[0]) && !is_constant(*f.parts[1])) {
      const std::optional<Term> rest = integral(*f.parts[1]);
      return rest ? std::optional(quiet_.single(*f.parts[0]) * *rest) : rest;
    }
    const PowerSum sum = powers_in(f);
    if (sum.empty()) return std::nullopt;
    Term total;
    for (const auto& [coefficient, power] : sum) {
      const bool defined_anywhere = power >= 0 && power == std::round(power);
      if (!defined_anywhere && !(from_.value() > 0 && to_.value() > 0)) return std::nullopt;
      if (std::abs(power + 1) < 1e-12) {
        total += coefficient * log(to_ / from_);
      } else {
        const double n = power + 1;
        const Term change = pow(to_, n) - pow(from_, n);
        total += (n < 0 ? -coefficient : coefficient) / std::abs(n) * change;
      }
    }
    return total;
  }

 private:
  using Kind = Syntax::Kind;

  bool is_constant(const Syntax& f) const { return !names_used(f).contains(variable_); }

  static PowerSum product(const PowerSum& a, const PowerSum& b) {
    constexpr std::size_t most_terms = 12;
    PowerSum all;
    if (a.size() * b.size() > most_terms) return all;
    for (const PowerTerm& x : a) {
      for (const PowerTerm& y : b)
        all.push_back({x.coefficient * y.coefficient, x.power + y.power});
    }
    return all;
  }

  PowerSum powers_in(const Syntax& f) {
    if (is_constant(f)) return {{quiet_.single(f)}};
    if (f.kind == Kind::name) return {{1.0, 1}};
    if (f.kind == Kind::call) return {};
    PowerSum a = powers_in(*f.parts[0]);
    if (f.kind == Kind::negate) return product(a, {{-1.0}});
    if (f.kind == Kind::power) {
      if (a.size() != 1 || a[0].coefficient.value() <= 0 || !is_constant(*f.parts[1])) return {};
      const Term n = quiet_.single(*f.parts[1]);
      // (x^2)^0.5 is not x where x is negative.
      if (n.value() != std::round(n.value()) && (from_.value() < 0 || to_.value() < 0)) return {};
      const bool bare = f.parts[0]->kind == Kind::name;
      return {{bare ? Term(1.0) : pow(a[0].coefficient, n), a[0].power * n.value()}};
    }
    PowerSum b = powers_in(*f.parts[1]);
    if (a.empty() || b.empty()) return {};
    if (f.kind == Kind::multiply) return product(a, b);
    if (f.kind == Kind::divide) {
      if (b.size() > 1) return {};
      for (PowerTerm& x : a) x = {x.coefficient / b[0].coefficient, x.power - b[0].power};
      return a;
    }
    if (f.parts[0]->is_number(0) || f.parts[1]->is_number(0)) return {};
    for (const PowerTerm& y : b)
      a.push_back({f.kind == Kind::add ? y.coefficient : -y.coefficient, y.power});
    return a;
  }

  Evaluator quiet_;
  const std::string& variable_;
  Term from_, to_;
};

class Integral {
 public:
  Integral(Evaluator& evaluator, const Syntax& call)
      : evaluator_(evaluator),
        call_(call),
        x_(symbol_for(call.variable)),
        from_(evaluator.single(*call.parts[2])),
        to_(evaluator.single(*call.parts[3])),
        dimension_(common_dimension(*call.parts[2], from_, *call.parts[3], to_, call.column,
                                    "the limits of the integral")) {}

  Term value() {
    from_ = as_limit(*call_.parts[2], from_, "from");
    to_ = as_limit(*call_.parts[3], to_, "to");
    // Off the middle, where a symmetric integrand may have no value.
    const Term sample = integrand(0.4871);
    const sheet::Dimension of_result = (sample * point(0.4871)).dimension();
    const Symbol symbol = evaluator_.symbol_of(call_, "I");
    const auto limit = [](const Term& x) { return x.symbol().empty() ? "0" : x.symbol(); };
    evaluator_.show(sheet::Equation{Term::named(symbol, 1), sample,
                                    fmt::format("int_{{{}}}^{{{}}}", limit(from_), limit(to_)),
                                    "d" + x_});
    const Prose held = held_constant(evaluator_, *call_.parts[0], call_.variable);
    const std::optional<Term> exact =
        TermByTerm(evaluator_, call_.variable, from_, to_).integral(*call_.parts[0]);
    if (exact && commensurable(exact->dimension(), of_result))
      return evaluator_.conclude(call_, symbol, *exact, {"Integrate term by term{}.", held});
    const Term area = Term::named({}, by_quadrature(), of_result);
    if (evaluator_.shows()) show_integrand();
    return evaluator_.conclude(
        call_, symbol, area,
        {"Integrate numerically{}, by adaptive Gauss–Kronrod quadrature.", held});
  }

 private:
  // A limit needs a symbol to stand on the integral sign.
  Term as_limit(const Syntax& typed, const Term& value, std::string_view which) {
    if (typed.is_number(0) || !value.symbol().empty()) return value;
    const Symbol symbol = symbol_for(fmt::format("{}_{}", call_.variable, which));
    const Term limit = in_usual_unit(value);
    evaluator_.show(sheet::Step{{}, symbol, limit});
    return limit.renamed(symbol);
  }

  Term point(double fraction) const {
    const double x = from_.value() + fraction * (to_.value() - from_.value());
    return in_usual_unit(Term::named(x_, x, dimension_));
  }

  Term integrand(double fraction) const {
    return evaluator_.value_at(*call_.parts[0], {call_.variable, point(fraction)});
  }

  struct Strip {
    double start = 0, width = 1;  // As fractions of the range.
    double area = 0, error = 0, magnitude = 0;
  };

  Strip strip(double start, double width) const {
    Strip one{start, width};
    const auto f = [&](double t) { return integrand(start + width * (t + 1) / 2).value() * width; };
    one.area = boost::math::quadrature::gauss_kronrod<double, 15>::integrate(
        f, -1.0, 1.0, 0, 0.0, &one.error, &one.magnitude);
    return one;
  }

  // Halves the worst strip until the whole is good. Boost's own halving is local, and never
  // settles at a limit where the integrand is steep.
  double by_quadrature() const {
    constexpr std::size_t most_strips = 200;
    std::vector<Strip> strips{strip(0, 1)};
    while (strips.size() < most_strips) {
      Strip sum;
      for (const Strip& one : strips) {
        sum.area += one.area;
        sum.error += one.error;
        sum.magnitude += one.magnitude;
      }
      if (sum.error <= 1e-10 * sum.magnitude) return sum.area * (to_.value() - from_.value()) / 2;
      Strip& worst = *std::ranges::max_element(strips, {}, &Strip::error);
      const Strip second = strip(worst.start + worst.width / 2, worst.width / 2);
      worst = strip(worst.start, worst.width / 2);
      strips.push_back(second);
    }
    fail_at(call_.column,
            "the integral does not converge: check that the integrand is finite from one limit to "
            "the other");
  }

  void show_integrand() {
    sheet::Table table{.headings = {Prose::symbol(x_), "Integrand"}};
    for (const double fraction : {0.0, 0.25, 0.5, 0.75, 1.0}) {
      try {
        table.rows.push_back({{point(fraction)}, {in_usual_unit(integrand(fraction))}});
      } catch (const NoSolution&) {
        // (Z - 1)/P has no value at P = 0, and quadrature needs none at a limit.
      }
    }
    evaluator_.show(std::move(table));
  }

  Evaluator& evaluator_;
  const Syntax& call_;
  Symbol x_;
  Term from_, to_;
  sheet::Dimension dimension_;
};

}  // namespace

Term integral_value(Evaluator& evaluator, const Syntax& call) {
  return Integral(evaluator, call).value();
}

}  // namespace acentric::detail::input
