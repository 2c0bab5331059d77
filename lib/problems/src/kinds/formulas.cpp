// Nothing but the instructor's own lines, which any kind may have.
#include "acentric/detail/problems/kind.hpp"

namespace acentric::detail::problems {
namespace {

void work_formulas(Working& work) {
  const Value& part = work.givens.table();
  if (items_of(part.find("line")).empty())
    part.refuse("there is nothing to work: add a [[line]] with formula = \"name = expression\"");
  work.begin_result("formulas");
  work.end_result();
}

}  // namespace

Kind formulas_kind() {
  return {.name = "formulas",
          .summary = "your own givens and formulas, worked line by line",
          .title = "A calculation",
          .work = work_formulas};
}

}  // namespace acentric::detail::problems
