#include "answers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "variants/givens.hpp"

namespace acentric::detail::classroom {

using input::Value;

std::string SingleAnswer::label() const {
  return (part.empty() ? "" : "(" + part + ") ") + element +
         (method.empty() ? "" : " by " + method);
}

std::vector<SingleAnswer> single_answers(const problems::Solution& solution) {
  std::vector<SingleAnswer> singles;
  for (const problems::Result& result : solution.results) {
    const auto same_part = [&](const problems::Result& other) { return other.part == result.part; };
    const bool several =
        std::count_if(solution.results.begin(), solution.results.end(), same_part) > 1;
    const std::string method = several ? result.method : "";
    for (const problems::Answer& answer : result.answers) {
      SingleAnswer single{result.part,    method,       answer.name,  answer.name,
                          answer.meaning, std::nullopt, answer.words, answer.asked};
      if (answer.values.empty()) singles.push_back(single);
      for (std::size_t i = 0; i < answer.values.size(); ++i) {
        if (answer.values.size() > 1) single.element = fmt::format("{}_{}", answer.name, i + 1);
        single.value = answer.values[i];
        singles.push_back(single);
      }
    }
    if (!result.phase.empty() && result.find("phase") == nullptr) {
      singles.push_back(
          {result.part, method, "phase", "phase", "phase", std::nullopt, result.phase});
    }
  }
  return singles;
}

MarkingTolerance::MarkingTolerance(const Value& problem) : stated_(problem.find("tolerance")) {}

void MarkingTolerance::check_names(const std::vector<SingleAnswer>& answers) const {
  if (stated_ == nullptr || stated_->type != Value::Type::table) return;
  std::vector<std::string> names;
  for (const SingleAnswer& answer : answers) {
    if (std::find(names.begin(), names.end(), answer.name) == names.end())
      names.push_back(answer.name);
  }
  stated_->allow_only(names);
}

double MarkingTolerance::of(const SingleAnswer& answer) const {
  const sheet::Term& value = answer.value.value();
  const bool by_answer = stated_ != nullptr && stated_->type == Value::Type::table;
  const Value* entry = by_answer ? stated_->find(answer.name) : stated_;
  if (entry == nullptr) return 0.01 * std::abs(value.value());
  const input::TypedQuantity tolerance = quantity_in(*entry);
  if (!(tolerance.reading > 0)) entry->refuse("a tolerance must be above zero, such as \"1 %\"");
  if (tolerance.unit_text == "%") return tolerance.si() * std::abs(value.value());
  if (!commensurable(tolerance.unit.dimension, value.dimension())) {
    entry->refuse(fmt::format(
        "the tolerance does not fit {0}, which is {1}; give a percentage, or one for each answer: "
        "tolerance = {{ {0} = \"1 %\" }}",
        answer.name, input::describe(value.dimension())));
  }
  return tolerance.difference_in_si();
}

}  // namespace acentric::detail::classroom
