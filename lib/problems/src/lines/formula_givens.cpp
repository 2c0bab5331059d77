#include "acentric/detail/problems/formula_givens.hpp"

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/key_table.hpp"

namespace acentric::detail::problems {

bool is_formula(const Value& given) {
  return given.type == Value::Type::text && trimmed(given.text).starts_with('=');
}

std::vector<Value*> formula_givens_in(Value& part) {
  std::vector<Value*> found;
  for (Value& item : part.items) {
    if (item.items.empty() && !is_formula(item)) continue;
    const bool is_name = item.key == "name" || (item.key == "fluid" && item.items.empty());
    if (is_name || item.key == "given" || item.key == "line" || key_is(item.key, trait::frame))
      continue;
    if (is_formula(item)) found.push_back(&item);
    for (Value* inner : formula_givens_in(item)) found.push_back(inner);
  }
  return found;
}

bool has_formula_givens(Value part) { return !formula_givens_in(part).empty(); }

}  // namespace acentric::detail::problems
