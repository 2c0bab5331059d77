// The instructor's formulas, from text to a typeset line; and the maths in their words.
#include <cmath>
#include <stdexcept>

#include "acentric/detail/input/workbook.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "acentric/error.hpp"
#include "invariant.hpp"

namespace acentric::fuzz {
namespace {

using namespace detail::input;
namespace sheet = detail::sheet;

sheet::Term typed_term(const char* text) { return given_term({}, parse_quantity(text)); }

Worked worked_formula(std::string_view text) {
  // Little is left of the limit, so that one input cannot take the fuzzer's time.
  Effort effort{.operations = most_operations - 5000};
  Workbook book(effort);
  book.define("T", {{{typed_term("300 K")}}});
  book.define("P", {{{typed_term("1 bar"), typed_term("2 bar")}, true}});
  book.define("y", book.evaluate(parse_formula("= T^2/[1 K2]").right, "y").result);
  const ParsedFormula formula = parse_formula(text);
  if (formula.left) return book.solve(formula, "x", typed_term("-1"), typed_term("5"));
  return book.evaluate(formula.right, "z");
}

void try_maths(std::string_view input) {
  const auto symbol = sheet::symbol_from_tex(input);
  insist(!symbol || symbol->find_first_of("\\$&#~`|\"") == std::string::npos,
         "nothing that TeX or Markdown would obey gets into a symbol");
}

}  // namespace

void try_input(std::string_view input) {
  try_maths(input);
  if (is_formula_name(input)) insist(!symbol_for(input).empty(), "a name has a symbol");
  for (const char* start : {"", "= ", "x = "}) {
    try {
      const Worked worked = worked_formula(start + std::string(input));
      sheet::Sheet page{.solution = worked.before};
      for (const sheet::Term& value : worked.result.value.terms) {
        insist(std::isfinite(value.value()), "a result is finite");
        page.solution.emplace_back(sheet::Step{worked.reason, "z", in_usual_unit(value)});
      }
      page.solution.insert(page.solution.end(), worked.after.begin(), worked.after.end());
      insist(!sheet::render(page, {.format = Format::html}).empty(), "a result can be printed");
    } catch (const Error& error) {
      insist(std::string_view(error.what()).starts_with("column "), "an error has its column");
    } catch (const std::range_error&) {
      // A value may be too large for the sheet's units, which the problems layer reports.
    }
  }
}

}  // namespace acentric::fuzz
