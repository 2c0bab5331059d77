#include "acentric/detail/sheet/term.hpp"

#include <cmath>
#include <numbers>
#include <stdexcept>
#include <vector>

#include "expression/measure.hpp"
#include "expression/node.hpp"
#include "expression/number.hpp"

namespace acentric::detail::sheet {
namespace {

Term term_of(Node node) {
  if (!std::isfinite(node.value)) {
    throw std::range_error((node.symbol.empty() ? "a value" : node.symbol) +
                           " is beyond the range of the calculation");
  }
  return Term(std::make_shared<const Node>(std::move(node)));
}

bool is_literal(const Term& term, double value) {
  return term.node().operation == Operation::literal && term.value() == value;
}

bool has_leading_minus(const Term& term) {
  return term.node().is(Operation::negate) ||
         (term.node().is(Operation::literal) && term.value() < 0);
}

bool is_count(const Term& term) {
  return term.node().exact && term.dimension() == Dimension{} &&
         term.value() == std::round(term.value());
}

void require_commensurable(const Dimension& a, const Dimension& b, const char* operation) {
  if (commensurable(a, b)) return;
  throw std::logic_error(std::string(operation) + " meets [" + unit_of(a, UnitSystem::si).text +
                         "] where it needs [" + unit_of(b, UnitSystem::si).text + "]");
}

// Energy wins over pressure times volume.
Dimension dimension_of_sum(const Term& a, const Term& b) {
  require_commensurable(b.dimension(), a.dimension(), "a sum");
  return b.dimension().energy != 0 ? b.dimension() : a.dimension();
}

Term combined(Operation operation, double value, const Dimension& dimension, const Term& a,
              const Term& b) {
  const bool keeps_counts = operation != Operation::divide && operation != Operation::power;
  return term_of({.operation = operation,
                  .value = value,
                  .dimension = dimension,
                  .left = a.shared_node(),
                  .right = b.shared_node(),
                  .exact = keeps_counts && is_count(a) && is_count(b)});
}

// A root has a dimension to the power `exponent`; the other functions take a pure number.
Term applied(Function function, const Term& x, double exponent = 0) {
  if (exponent == 0) require_commensurable(x.dimension(), {}, "a function");
  return term_of(
      {.operation = Operation::function,
       .value = meaning_of(function).apply(x.value()),
       .dimension = exponent == 0 ? Dimension{} : simplified(raised(x.dimension(), exponent)),
       .left = x.shared_node(),
       .function = function});
}

}  // namespace

Node::Link::~Link() {
  if (node_.use_count() != 1) return;
  std::vector<std::shared_ptr<const Node>> pending;
  for (auto last = std::move(node_); last;) {
    if (last.use_count() == 1) {
      for (const Link* link : {&last->left, &last->right}) {
        if (link->node_ && !link->node_->is_value()) pending.push_back(std::move(link->node_));
      }
    }
    last.reset();
    if (!pending.empty()) {
      last = std::move(pending.back());
      pending.pop_back();
    }
  }
}

const NamedFunction& meaning_of(Function function) {
  static constexpr NamedFunction functions[] = {
      {"sqrt", ::sqrt},   {"cbrt", ::cbrt}, {"exp", ::exp},   {"ln", ::log},
      {"log10", ::log10}, {"cos", ::cos},   {"acos", ::acos}, {"abs", ::fabs}};
  return functions[static_cast<std::size_t>(function)];
}

Term::Term() {
  static const Term zero(0.0);
  node_ = zero.node_;
}

Term::Term(double literal) : Term(term_of({.value = literal, .exact = true})) {}

Term Term::named(Symbol symbol, double value_in_si, const Dimension& dimension) {
  return term_of({.operation = Operation::named,
                  .value = value_in_si,
                  .dimension = dimension,
                  .symbol = std::move(symbol)});
}

Term Term::given(Symbol symbol, double value_in_si, const Dimension& dimension) {
  return term_of({.operation = Operation::named,
                  .value = value_in_si,
                  .dimension = dimension,
                  .symbol = std::move(symbol),
                  .exact = true});
}

Term Term::tabulated(Symbol symbol, double value_in_si, const Dimension& dimension) {
  const bool is_short = digit_count(value_in_si) <= (dimension == Dimension{} ? 4 : 5);
  return (is_short ? given : named)(std::move(symbol), value_in_si, dimension);
}

Term Term::gas_constant(double value_in_si) {
  return term_of({.operation = Operation::gas_constant,
                  .value = value_in_si,
                  .dimension = {.energy = 1, .temperature = -1, .amount = -1},
                  .symbol = "R",
                  .exact = true});
}

Term Term::pi() { return term_of({.operation = Operation::pi, .value = std::numbers::pi}); }

double Term::value() const { return node_->value; }
const Dimension& Term::dimension() const { return node_->dimension; }
const Symbol& Term::symbol() const { return node_->symbol; }

Term Term::renamed(Symbol symbol, std::optional<double> value_in_si) const {
  const bool is_R = node_->operation == Operation::gas_constant;
  return term_of({.operation = is_R ? Operation::gas_constant : Operation::named,
                  .value = value_in_si.value_or(value()),
                  .dimension = dimension(),
                  .symbol = std::move(symbol),
                  .exact = node_->exact,
                  .pinned = node_->pinned,
                  .own_unit = node_->own_unit});
}

Term Term::shown_in(Unit unit) const {
  Node copy = *node_;
  copy.pinned = true;
  copy.own_unit = std::move(unit);
  return term_of(std::move(copy));
}

Term Term::shown_as(const Dimension& dimension) const {
  if (!is_literal(*this, 0)) require_commensurable(node_->dimension, dimension, "shown_as");
  Node copy = *node_;
  copy.pinned = true;
  copy.own_unit.reset();
  copy.dimension = dimension;
  return term_of(std::move(copy));
}

Term Term::number_in(const Unit& unit) const {
  return term_of({.operation = Operation::number_in,
                  .value = value() / unit.in_si,
                  .left = node_,
                  .counted_unit = unit});
}

Term Term::times_unit(const Unit& unit, const Dimension& dimension) const {
  require_commensurable(node_->dimension, {}, "times_unit");
  return term_of({.operation = Operation::times_unit,
                  .value = value() * unit.in_si,
                  .dimension = dimension,
                  .left = node_,
                  .counted_unit = unit});
}

Term& Term::operator+=(const Term& other) { return *this = *this + other; }
Term& Term::operator-=(const Term& other) { return *this = *this - other; }
Term& Term::operator*=(const Term& other) { return *this = *this * other; }
Term& Term::operator/=(const Term& other) { return *this = *this / other; }

Term operator+(const Term& a, const Term& b) {
  if (is_literal(b, 0)) return a;
  if (is_literal(a, 0)) return b;
  return combined(Operation::add, a.value() + b.value(), dimension_of_sum(a, b), a, b);
}

Term operator-(const Term& a, const Term& b) {
  if (is_literal(b, 0)) return a;
  if (is_literal(a, 0)) return -b;
  return combined(Operation::subtract, a.value() - b.value(), dimension_of_sum(a, b), a, b);
}

Term operator*(const Term& a, const Term& b) {
  if (is_literal(b, 1)) return a;
  if (is_literal(a, 1)) return b;
  if (has_leading_minus(a)) return -(-a * b);
  if (has_leading_minus(b)) return -(a * -b);
  const Dimension dimension = simplified(a.dimension() * b.dimension());
  if (is_literal(a, 0) || is_literal(b, 0)) return term_of({.dimension = dimension, .exact = true});
  return combined(Operation::multiply, a.value() * b.value(), dimension, a, b);
}

Term operator/(const Term& a, const Term& b) {
  if (is_literal(b, 1)) return a;
  if (has_leading_minus(a)) return -(-a / b);
  const Dimension dimension = simplified(a.dimension() / b.dimension());
  if (is_literal(a, 0) && b.value() != 0) return term_of({.dimension = dimension, .exact = true});
  return combined(Operation::divide, a.value() / b.value(), dimension, a, b);
}

Term operator-(const Term& a) {
  if (is_literal(a, 0)) return a;
  if (a.node().is(Operation::literal)) return {-a.value()};
  if (a.node().is(Operation::negate)) return a.node().left.term();
  return term_of({.operation = Operation::negate,
                  .value = -a.value(),
                  .dimension = a.dimension(),
                  .left = a.shared_node(),
                  .exact = is_count(a)});
}

Term pow(const Term& base, const Term& exponent) {
  require_commensurable(exponent.dimension(), {}, "an exponent");
  if (is_literal(exponent, 1)) return base;
  if (is_literal(exponent, 0)) return {1.0};
  return combined(Operation::power, std::pow(base.value(), exponent.value()),
                  simplified(raised(base.dimension(), exponent.value())), base, exponent);
}

Term sqrt(const Term& x) { return applied(Function::sqrt, x, 0.5); }
Term cbrt(const Term& x) { return applied(Function::cbrt, x, 1.0 / 3); }
Term abs(const Term& x) { return applied(Function::abs, x, 1); }
Term exp(const Term& x) { return applied(Function::exp, x); }
Term log(const Term& x) { return applied(Function::ln, x); }
Term log10(const Term& x) { return applied(Function::log10, x); }
Term cos(const Term& x) { return applied(Function::cos, x); }
Term acos(const Term& x) { return applied(Function::acos, x); }

}  // namespace acentric::detail::sheet
