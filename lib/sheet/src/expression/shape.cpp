// What an expression is made of.
#include <fmt/format.h>

#include "expression/node.hpp"

namespace acentric::detail::sheet {
namespace {

// Without recursion, since a sum may be long.
template <class Visit>
void each_node(const Term& expression, const Visit& visit) {
  for (std::vector<Term> waiting{expression}; !waiting.empty();) {
    const Term term = std::move(waiting.back());
    waiting.pop_back();
    visit(term);
    if (term.node().is_value() || term.node().operation == Operation::pi) continue;
    for (const Node::Link* link : {&term.node().right, &term.node().left}) {
      if (link->operator->() != nullptr) waiting.push_back(link->term());
    }
  }
}

}  // namespace

std::vector<Term> operands_of(const Term& expression) {
  std::vector<Term> named;
  each_node(expression, [&](const Term& term) {
    if (term.node().is_value() && term.node().operation != Operation::literal)
      named.push_back(term);
  });
  return named;
}

std::string without_numbering(const Symbol& symbol) {
  std::string plain;
  bool low = false;
  for (const char c : symbol) {
    low = c == '_' || (low && c != '^' && c != ' ');
    if (c != '{' && c != '}' && c != '_' && !(low && (c == ',' || (c >= '0' && c <= '9'))))
      plain += c;
  }
  return plain;
}

std::string shape_of(const Term& expression) {
  std::string shape;
  each_node(expression, [&](const Term& term) {
    const Node& node = term.node();
    shape += node.operation == Operation::literal ? fmt::format("{};", node.value)
             : node.is_value()                    ? without_numbering(node.symbol) + ";"
                               : fmt::format("#{}.{};", static_cast<int>(node.operation),
                                             static_cast<int>(node.function));
  });
  return shape;
}

}  // namespace acentric::detail::sheet
