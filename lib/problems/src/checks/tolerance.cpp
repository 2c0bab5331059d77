#include "acentric/detail/problems/tolerance.hpp"

#include <fmt/format.h>

#include <cmath>

#include "acentric/detail/problems/units_of_sheet.hpp"

namespace acentric::detail::problems {
namespace {

double marking_tolerance(const Value& problem, const SingleAnswer& answer) {
  const Term& value = answer.value.value();
  const Value* stated = problem.find("tolerance");
  if (stated != nullptr && stated->type == Value::Type::table) stated = stated->find(answer.name);
  if (stated == nullptr) return 0.01 * std::abs(value.value());
  const Tolerance tolerance(*stated);
  if (!(tolerance.reading() > 0)) stated->refuse("a tolerance must be above zero, such as \"1 %\"");
  return std::abs(tolerance.about(value.value(), value.dimension(), answer.name));
}

}  // namespace

double Tolerance::about(double value_in_si, const Dimension& of, std::string_view answer) const {
  if (typed_.unit_text == "%") return typed_.si() * value_in_si;
  if (!commensurable(typed_.unit.dimension, of)) {
    stated_.refuse(fmt::format(
        "{} does not fit {}, which is {}: give a percentage, such as \"1 %\", or a unit that fits",
        stated_.key == answer ? "the tolerance" : stated_.key, answer, describe(of)));
  }
  return typed_.difference_in_si();
}

std::vector<SingleAnswer> answers_to_mark(const Value& problem, const Solution& solution) {
  check_answer_units(solution);
  std::vector<SingleAnswer> answers = solution.singles();
  std::vector<std::string> names;
  for (const SingleAnswer& answer : answers) {
    if (!contains(names, answer.name)) names.push_back(answer.name);
  }
  const Value* stated = problem.find("tolerance");
  if (stated != nullptr && stated->type == Value::Type::table) stated->allow_only(names);
  std::erase_if(answers, [](const SingleAnswer& answer) { return !answer.asked; });
  for (SingleAnswer& answer : answers) {
    if (answer.value) answer.tolerance = marking_tolerance(problem, answer);
  }
  return answers;
}

TypedQuantity reference_for(std::string_view answer, const Value& value) {
  TypedQuantity reference = quantity_in(value);
  if (is_difference(answer)) reference.unit.zero_in_si = 0;
  return reference;
}

}  // namespace acentric::detail::problems
