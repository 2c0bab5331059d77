#include "solve/conclusion.hpp"

#include <utility>

#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/problems/units_of_sheet.hpp"
#include "solve/wording.hpp"

namespace acentric::detail::problems {
namespace {

std::optional<Prose> answer_named(const Solution& solution, std::string_view path,
                                  std::vector<sheet::AnswerUnits>& units) {
  if (find_dotted(solution.problem, path) != nullptr) return {};
  std::string_view part, method;
  for (std::size_t dot = path.find('.'); dot != path.npos; dot = path.find('.')) {
    (dot == 1 ? part : method) = path.substr(0, dot);
    path.remove_prefix(dot + 1);
  }
  const Result& result = solution.holder_of(path, part, method);
  const SingleAnswer single = result.require(path)[0];
  if (!single.value) return Prose::of(single.words == "vapor" ? "vapour" : single.words);
  const Answer* answer = result.find(single.name);
  units.push_back(answer == nullptr ? sheet::AnswerUnits{}
                  : answer->asked   ? answer->units
                                    : units_of_answer(*answer, *result.givens, true));
  return Prose::of(*single.value);
}

}  // namespace

void add_conclusion(Solution& solution) {
  std::vector<sheet::AnswerUnits> units;
  const auto answers = [&](std::string_view path) { return answer_named(solution, path, units); };
  try {
    Prose text =
        sentences(paragraphs_of(solution.problem, "conclusion", solution.problem, answers));
    if (!text.empty())
      solution.sheet.solution.emplace_back(sheet::Paragraph{std::move(text), std::move(units)});
  } catch (const InputError&) {
    // A changed problem may no longer have the answers that it speaks of.
    if (!solution.problem.as_written || solution.problem.at("conclusion").assigned) throw;
  }
}

}  // namespace acentric::detail::problems
