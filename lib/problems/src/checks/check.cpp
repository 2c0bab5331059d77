#include "acentric/detail/problems/check.hpp"

#include <cmath>
#include <limits>

#include "checks/expectations.hpp"

namespace acentric::detail::problems {

double Check::closeness() const {
  constexpr double failed = std::numeric_limits<double>::infinity();
  if (!error.empty()) return failed;
  if (!reference_words.empty()) return computed_words == reference_words ? 0 : failed;
  // A misprint that the tolerance would let through has not been shown to be one.
  if (printed && !(std::abs(computed - *printed) > tolerance)) return failed;
  const double miss = std::abs(deviation() - off_by);
  if (!std::isfinite(miss) || !std::isfinite(tolerance) || tolerance < 0) return failed;
  return miss == 0 ? 0 : miss / tolerance;
}

bool Check::passed() const { return closeness() <= 1; }

std::string_view name_of(std::optional<CheckClass> check_class) {
  static constexpr std::array<std::string_view, all_check_classes.size()> names{
      "published", "experimental", "reference-eos", "independent", "identity", "erratum"};
  return check_class ? names.at(static_cast<std::size_t>(*check_class)) : "unclassified";
}

std::vector<Check> checks_of(const Solution& solution) {
  std::vector<Check> checks;
  for (Comparison& one : compare_with_expectations(solution.problem, &solution))
    checks.push_back(std::move(one.check));
  return checks;
}

std::vector<Check> run_checks(const Value& problem, const std::string& subject) {
  std::vector<Check> checks;
  try {
    checks = checks_of(solve(problem, numbers_only));
  } catch (const NoSolution& error) {
    for (Comparison& one : compare_with_expectations(problem, nullptr))
      checks.emplace_back(std::move(one.check)).error = error.what();
  }
  for (Check& check : checks) check.subject = subject;
  return checks;
}

}  // namespace acentric::detail::problems
