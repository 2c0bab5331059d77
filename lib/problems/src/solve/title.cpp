#include "solve/title.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/kind.hpp"
#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::problems {
namespace {

// Of a state: one or two answers that the problem asks for, or else the main one.
std::string sought_in(const Result& result) {
  std::vector<std::string> meanings;
  for (const Value& name : items_of(result.givens->table().find("ask"))) {
    const Answer* answer = result.find(name.text);
    if (answer != nullptr && !contains(meanings, answer->meaning))
      meanings.push_back(answer->meaning);
  }
  for (const Answer& answer : result.answers) {
    const bool is_main = contains(
        std::vector<std::string>{"T", "P", "V", "v", "volume", "amount", "mass"}, answer.name);
    if (meanings.empty() && answer.asked && is_main) meanings.push_back(answer.meaning);
  }
  if (meanings.empty() || meanings.size() > 2) return "Properties";
  std::string sought = fmt::format("{}", fmt::join(meanings, " and "));
  sought[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sought[0])));
  return sought;
}

std::string subject_of_title(const Result& result) {
  const Kind* kind =
      find_named(kinds(), lowercase(trimmed(result.givens->table().at("kind").text)));
  if (kind == nullptr) return {};
  if (result.find("thermal_efficiency") != nullptr ||
      result.find("coefficient_of_performance") != nullptr)
    return "A cycle";
  return kind->name == "state" ? sought_in(result) : std::string(kind->title);
}

std::string substance_of_title(const Result& result) {
  constexpr std::size_t most_named = 3;
  Givens& givens = *result.givens;
  if (!givens.has_substance() || !givens.was_read("component")) return {};
  const auto& components = givens.mixture().components();
  if (components.size() == 1) return givens.fluid().name == "the fluid" ? "" : givens.fluid().name;
  if (components.size() > most_named) return "a mixture";
  const auto names = mapped(components, [](const auto& one) { return Prose::of(one.fluid.name); });
  return sheet::plain_text({"a mixture of {}", listed(names)}, {});
}

std::string method_of_title(const Result& result) {
  const Method* method = find_method(result.method);
  return method != nullptr && result.givens->has(method_key) ? method->in_a_sentence() : "";
}

// Empty unless every result gives the same.
std::string shared_by_all(const Solution& solution, std::string (*words_for)(const Result&)) {
  const std::vector<std::string> all = mapped(solution.results, words_for);
  const bool alike = !all.empty() && std::ranges::count(all, all[0]) == std::ssize(all);
  return alike ? all[0] : "";
}

}  // namespace

std::string usual_title(const Solution& solution) {
  std::string title = shared_by_all(solution, subject_of_title);
  const std::string substance = shared_by_all(solution, substance_of_title);
  const std::string method = shared_by_all(solution, method_of_title);
  if (title.empty()) title = "Properties";
  if (title == "Properties" && substance.empty()) title += " of a fluid";
  if (title.ends_with('?'))
    return substance.empty() ? title : "Which phase is " + substance + " in?";
  const bool is_complete = title.find(" of the ") != std::string::npos ||
                           title.find(" of a ") != std::string::npos ||
                           title.find(" from ") != std::string::npos || title.ends_with("tables");
  if (!substance.empty()) title += (is_complete ? ": " : " of ") + substance;
  return method.empty() ? title : title + " by " + method;
}

}  // namespace acentric::detail::problems
