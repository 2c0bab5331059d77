#include <fmt/core.h>

#include <algorithm>

#include "acentric/detail/input/workbook.hpp"

namespace acentric::detail::input {
namespace {

int tightness_of(const Syntax& formula) {
  using Kind = Syntax::Kind;
  const Kind kind = formula.kind;
  if (kind == Kind::add || kind == Kind::subtract || kind == Kind::negate) return 0;
  if (kind == Kind::multiply || kind == Kind::divide || kind == Kind::quantity) return 1;
  return kind == Kind::power ? 2 : 3;
}

sheet::Prose bracketed_below(int tightness, const Syntax& formula) {
  const sheet::Prose text = in_symbols(formula);
  return tightness_of(formula) < tightness ? sheet::Prose("({})", text) : text;
}

}  // namespace

void refuse_at(int column, const std::string& message) {
  throw InputError(fmt::format("column {}: {}", column, message));
}

SyntaxPtr finished(Syntax node) {
  node.size = node.depth = 1;
  for (const SyntaxPtr& part : node.parts) {
    node.size += part->size;
    node.depth = std::max(node.depth, part->depth + 1);
  }
  if (node.size > largest_formula || node.depth > longest_chain) {
    refuse_at(node.column, fmt::format("written out, this has more than {} operations, or {} in a "
                                       "row: split it into lines",
                                       largest_formula, longest_chain));
  }
  return std::make_shared<const Syntax>(std::move(node));
}

std::set<std::string> names_used(const Syntax& formula) {
  if (formula.kind == Syntax::Kind::name) return {formula.text};
  const bool binds = formula.text == "integral" && formula.parts.size() == 4;
  std::set<std::string> names;
  for (std::size_t i = 0; i < formula.parts.size(); ++i) {
    if (binds && i == 1) {
      names.erase(formula.parts[1]->text);
    } else {
      names.merge(names_used(*formula.parts[i]));
    }
  }
  return names;
}

sheet::Prose in_symbols(const Syntax& formula) {
  using Kind = Syntax::Kind;
  using sheet::Prose;
  const auto part = [&](std::size_t i, int tightness) {
    return bracketed_below(tightness, *formula.parts[i]);
  };
  switch (formula.kind) {
    case Kind::number:
    case Kind::quantity:
      return Prose::of(formula.text);
    case Kind::name:
      return Prose::symbol(formula.meaning && !formula.meaning->value.is_list
                               ? formula.meaning->value.terms[0].symbol()
                               : symbol_for(formula.text));
    case Kind::negate:
      return {"−{}", part(0, 1)};
    case Kind::add:
      return {"{} + {}", part(0, 0), part(1, 1)};
    case Kind::subtract:
      return {"{} − {}", part(0, 0), part(1, 1)};
    case Kind::multiply:
      return {"{} × {}", part(0, 1), part(1, 1)};
    case Kind::divide:
      return {"{}/{}", part(0, 1), part(1, 2)};
    case Kind::power:
      return {"{}^{}", part(0, 3), part(1, 3)};
    case Kind::call:
      break;
  }
  Prose arguments = part(0, 0);
  const std::size_t typed = formula.text == "derivative" ? 2 : formula.parts.size();
  for (std::size_t i = 1; i < typed; ++i) arguments += Prose(", {}", part(i, 0));
  return {"{}({})", formula.text, arguments};
}

}  // namespace acentric::detail::input
