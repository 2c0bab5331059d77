#include "solve/conclusion.hpp"

#include <algorithm>
#include <utility>

#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/problems/formula_givens.hpp"
#include "acentric/detail/problems/units_of_sheet.hpp"
#include "solve/wording.hpp"

namespace acentric::detail::problems {
namespace {

std::optional<Prose> answer_named(const Solution& solution, const Value& givens,
                                  std::string_view part, std::string_view path,
                                  std::vector<sheet::AnswerUnits>& units) {
  // A given that is a formula has its value among the steps.
  const Value* given = find_dotted(givens, path);
  if (given != nullptr && !is_formula(*given)) return {};
  if (given != nullptr) path = given->key;
  std::string_view method;
  for (std::size_t dot = path.find('.'); dot != path.npos; dot = path.find('.')) {
    (dot == 1 ? part : method) = path.substr(0, dot);
    path.remove_prefix(dot + 1);
  }
  const Result& result =
      given != nullptr ? *std::ranges::find_if(
                             solution.results,
                             [&](const Result& one) { return part.empty() || one.part == part; })
                       : solution.holder_of(path, part, method);
  const SingleAnswer single = result.require(path)[0];
  if (!single.value) return Prose::of(single.words == "vapor" ? "vapour" : single.words);
  const Answer* answer = result.find(single.name);
  units.push_back(answer == nullptr || given != nullptr ? sheet::AnswerUnits{}
                  : answer->asked                       ? answer->units
                                  : units_of_answer(*answer, *result.givens, true));
  return Prose::of(*single.value);
}

}  // namespace

void add_conclusion(Solution& solution, const Value& table, std::string_view part) {
  std::vector<sheet::AnswerUnits> units;
  const auto answers = [&](std::string_view path) {
    return answer_named(solution, table, part, path, units);
  };
  try {
    Prose text = sentences(paragraphs_of(table, "conclusion", table, answers));
    if (!text.empty())
      solution.sheet.solution.emplace_back(sheet::Paragraph{std::move(text), std::move(units)});
  } catch (const InputError&) {
    // A changed problem may no longer have the answers that it speaks of.
    if (!solution.problem.as_written || table.at("conclusion").assigned) throw;
  }
}

}  // namespace acentric::detail::problems
