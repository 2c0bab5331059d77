#include "solve/conclusion.hpp"

#include "acentric/detail/input/placeholders.hpp"
#include "solve/wording.hpp"

namespace acentric::detail::problems {
namespace {

std::optional<Prose> answer_named(const Solution& solution, std::string_view path) {
  if (find_dotted(solution.problem, path) != nullptr) return {};
  std::string_view part, method;
  for (std::size_t dot = path.find('.'); dot != path.npos; dot = path.find('.')) {
    (dot == 1 ? part : method) = path.substr(0, dot);
    path.remove_prefix(dot + 1);
  }
  const SingleAnswer answer = solution.holder_of(path, part, method).require(path)[0];
  return answer.value ? Prose::of(*answer.value) : Prose::of(answer.words);
}

}  // namespace

void add_conclusion(Solution& solution) {
  const auto answers = [&](std::string_view path) { return answer_named(solution, path); };
  try {
    for (Prose& paragraph :
         paragraphs_of(solution.problem, "conclusion", solution.problem, answers))
      solution.sheet.solution.emplace_back(sheet::Paragraph{std::move(paragraph)});
  } catch (const InputError&) {
    // A changed problem may no longer have the answers that it speaks of.
    if (!solution.problem.as_written || solution.problem.at("conclusion").assigned) throw;
  }
}

}  // namespace acentric::detail::problems
