// Works out a line's units from its operands up, and writes a factor wherever two do not cohere.
#include <algorithm>
#include <cmath>
#include <utility>

#include "expression/line.hpp"
#include "expression/measure.hpp"

namespace acentric::detail::sheet {
namespace {

using ExpressionKind = Expression::Kind;

struct Measured {
  Expression expression{};
  Measure measure{};
};

bool same_size(const Measure& a, const Measure& b) {
  return std::abs(a.in_si / b.in_si - 1) < 1e-14;
}

Expression expression_of(ExpressionKind kind, Expression first) {
  Expression expression{.kind = kind};
  expression.parts.reserve(2);
  expression.parts.push_back(std::move(first));
  return expression;
}

void append_factor(Expression& product, Expression factor) {
  if (product.kind != ExpressionKind::product) {
    product = expression_of(ExpressionKind::product, std::move(product));
  }
  product.parts.push_back(std::move(factor));
}

struct Link {
  const Node* node;
  bool subtracted;
};

// The operands of a chain of one operation, in order, found without recursion.
std::vector<Link> links_of_chain(const Node& chain) {
  const bool is_sum = chain.operation != Operation::multiply;
  std::vector<Link> links;
  std::vector<Link> pending{{&chain, false}};
  while (!pending.empty()) {
    const auto [node, subtracted] = pending.back();
    pending.pop_back();
    const bool continues = is_sum ? node->is(Operation::add) || node->is(Operation::subtract)
                                  : node->is(Operation::multiply);
    if (node == &chain || (continues && !subtracted)) {
      pending.push_back({&*node->right, node->operation == Operation::subtract});
      pending.push_back({&*node->left, false});
    } else if (is_sum && !links.empty() && node->is(Operation::negate)) {
      pending.push_back({&*node->left, !subtracted});
    } else {
      links.push_back({node, subtracted});
    }
  }
  return links;
}

class LineBuilder {
 public:
  // Bit i of `energy_forms` puts the line's i-th R in energy units; the last bit serves the rest.
  LineBuilder(const Node& root, UnitSystem system, unsigned energy_forms)
      : system_(system), energy_forms_(energy_forms) {
    line_.expression = converted(bare(root), own_measure(root));
  }

  static constexpr unsigned form_bits = 4;

  Line take() { return std::move(line_); }
  unsigned gas_constants() const { return gas_constants_; }
  // Factors count most; then units that are equal but read differently, as Pa m3 and J.
  std::pair<int, int> awkwardness() const { return {factors_, renamings_}; }

 private:
  UnitSystem system_;
  unsigned energy_forms_;
  unsigned gas_constants_ = 0;
  int factors_ = 0, renamings_ = 0;
  Line line_;

  Measure own_measure(const Node& node) const {
    return node.own_unit ? measure_of(*node.own_unit) : measure_of(node.dimension, system_);
  }

  // A value that occurs twice is one operand, so that it has the same digits in both places.
  Expression operand(Operand entry, bool exact) {
    constexpr std::size_t most_searched = 256;
    auto& operands = line_.operands;
    const std::size_t searched = std::min(operands.size(), most_searched);
    for (std::size_t i = 0; i < searched; ++i) {
      const Operand& other = operands[i];
      if (other.value == entry.value && other.role == entry.role && other.symbol == entry.symbol &&
          other.unit == entry.unit) {
        return {.operand = i};
      }
    }
    const bool is_quantity = !entry.symbol.empty() && !entry.unit.empty();
    const bool is_literal = entry.symbol.empty() && entry.unit.empty();
    const int most_digits = is_quantity ? most_stated_digits : is_literal ? 12 : 8;
    const int digits = exact ? digit_count(entry.value) : 0;
    if (digits <= most_digits) entry.exact_digits = digits;
    operands.push_back(std::move(entry));
    return {.operand = operands.size() - 1};
  }

  Expression converted(Measured from, const Measure& to) {
    if (from.measure.powers.empty() && to.powers.empty() && same_size(from.measure, to)) {
      return std::move(from.expression);
    }
    Measure ratio = to;
    ratio.multiply(from.measure, -1);
    if (same_size(from.measure, to)) {
      renamings_ += ratio.powers.empty() ? 0 : 1;
    } else {
      ++factors_;
      append_factor(from.expression, operand({.role = Operand::Role::factor,
                                              .value = from.measure.in_si / to.in_si,
                                              .unit = ratio.text()},
                                             true));
    }
    return std::move(from.expression);
  }

  Expression pure_number(const Node& node) { return converted(measured(node), {}); }

  Measured measured(const Node& node) {
    if (!node.pinned || node.is_value()) return bare(node);
    Measure measure = own_measure(node);
    Expression expression = converted(bare(node), measure);
    return {std::move(expression), std::move(measure)};
  }

  Measured value(const Node& node, Measure measure, double sign = 1) {
    Expression expression = operand(
        {.symbol = node.symbol, .value = sign * node.value / measure.in_si, .unit = measure.text()},
        node.exact);
    return {std::move(expression), std::move(measure)};
  }

  Measured gas_constant(const Node& node) {
    if (node.pinned) return value(node, own_measure(node));
    const unsigned bit = std::min(gas_constants_++, form_bits - 1);
    if (((energy_forms_ >> bit) & 1U) != 0) return value(node, own_measure(node));
    return value(node, measure_of(pressure_volume_form, system_));
  }

  Measured number_in(const Node& node) {
    const Node& quantity = *node.left;
    const Unit& unit = *node.counted_unit;
    if (quantity.is_value()) {
      return {operand({.role = Operand::Role::number_in,
                       .symbol = quantity.symbol,
                       .value = node.value,
                       .unit = unit.text},
                      quantity.exact)};
    }
    Expression quotient =
        expression_of(ExpressionKind::quotient, converted(measured(quantity), measure_of(unit)));
    quotient.parts.push_back(unit_operand(unit));
    return {std::move(quotient)};
  }

  Expression unit_operand(const Unit& unit) {
    return operand({.role = Operand::Role::unit, .value = 1, .unit = unit.text}, true);
  }

  Measured times_unit(const Node& node) {
    const Unit& unit = *node.counted_unit;
    if (node.left->is(Operation::literal)) {
      return {operand({.value = node.left->value, .unit = unit.text}, true), measure_of(unit)};
    }
    Expression product = pure_number(*node.left);
    append_factor(product, unit_operand(unit));
    return {std::move(product), measure_of(unit)};
  }

  Measured sum(const Node& node) {
    std::vector<Link> links = links_of_chain(node);
    std::vector<Measured> terms;
    terms.reserve(links.size());
    for (Link& link : links) {
      const bool turns =
          !terms.empty() && link.node->is(Operation::literal) && link.node->value < 0;
      terms.push_back(turns ? value(*link.node, {}, -1) : measured(*link.node));
      link.subtracted = link.subtracted != turns;
    }
    // Terms that agree with each other are converted once, as a whole, if at all.
    Measured total{{.kind = ExpressionKind::sum}, own_measure(node)};
    const auto fits = [&](const Measured& term) { return same_size(term.measure, total.measure); };
    if (std::none_of(terms.begin(), terms.end(), fits)) total.measure = terms.front().measure;
    total.expression.parts.reserve(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i) {
      total.expression.parts.push_back(converted(std::move(terms[i]), total.measure));
      total.expression.parts.back().subtracted = links[i].subtracted;
    }
    return total;
  }

  Measured product(const Node& node) {
    Measured total{{.kind = ExpressionKind::product}};
    for (const Link& link : links_of_chain(node)) {
      Measured factor = measured(*link.node);
      total.measure.multiply(factor.measure);
      total.expression.parts.push_back(std::move(factor.expression));
    }
    return total;
  }

  Measured quotient(const Node& node) {
    Measured above = measured(*node.left);
    Measured below = measured(*node.right);
    above.measure.multiply(below.measure, -1);
    above.expression = expression_of(ExpressionKind::quotient, std::move(above.expression));
    above.expression.parts.push_back(std::move(below.expression));
    return above;
  }

  // A power, a root or a function; the last has a pure number for its argument.
  Measured applied_to(ExpressionKind kind, const Node& argument, double exponent) {
    if (commensurable(argument.dimension, {})) return {expression_of(kind, pure_number(argument))};
    Measured base = measured(argument);
    Measured result{expression_of(kind, std::move(base.expression))};
    result.measure.multiply(base.measure, exponent);
    return result;
  }

  // Its factor goes under the root, where the units have whole powers.
  Measured speed(const Node& root) {
    Measure measure = own_measure(root), squared;
    squared.multiply(measure, 2);
    Expression expression =
        expression_of(ExpressionKind::function, converted(measured(*root.left), squared));
    expression.function = Function::sqrt;
    return {std::move(expression), std::move(measure)};
  }

  Measured bare(const Node& node) {
    Measured result;
    switch (node.operation) {
      case Operation::literal:
      case Operation::named:
        return value(node, own_measure(node));
      case Operation::gas_constant:
        return gas_constant(node);
      case Operation::pi:
        return {{.kind = ExpressionKind::pi}};
      case Operation::number_in:
        return number_in(node);
      case Operation::times_unit:
        return times_unit(node);
      case Operation::add:
      case Operation::subtract:
        return sum(node);
      case Operation::multiply:
        return product(node);
      case Operation::divide:
        return quotient(node);
      case Operation::negate:
        result = measured(*node.left);
        result.expression = expression_of(ExpressionKind::negation, std::move(result.expression));
        break;
      case Operation::power:
        result = applied_to(ExpressionKind::power, *node.left, node.right->value);
        result.expression.parts.push_back(pure_number(*node.right));
        break;
      case Operation::function:
        if (node.function == Function::sqrt && node.dimension.time != 0) return speed(node);
        result = applied_to(ExpressionKind::function, *node.left,
                            node.function == Function::abs    ? 1
                            : node.function == Function::cbrt ? 1.0 / 3
                                                              : 0.5);
        result.expression.function = node.function;
        break;
    }
    return result;
  }
};

}  // namespace

Line line_with_units(const Term& term, UnitSystem system) {
  constexpr unsigned all_energy = (1U << LineBuilder::form_bits) - 1;
  const unsigned first_choice = term.dimension().energy != 0 ? all_energy : 0;
  LineBuilder best(term.node(), system, first_choice);
  const unsigned choices = 1U << std::min(best.gas_constants(), LineBuilder::form_bits);
  // Starting from the opposite choice for every R, since one form throughout reads best.
  for (unsigned changed = choices - 1; changed > 0 && best.awkwardness() > std::pair(0, 0);
       --changed) {
    LineBuilder other(term.node(), system, first_choice ^ changed);
    if (other.awkwardness() < best.awkwardness()) best = std::move(other);
  }
  return best.take();
}

}  // namespace acentric::detail::sheet
