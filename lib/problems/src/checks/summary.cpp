#include "checks/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace acentric::detail::problems {
namespace {

void count_check(Tally& tally, const Check& check) {
  ++(check.passed() ? tally.passed : tally.failed);
  tally.closest = std::max(tally.closest, check.closeness());
}

template <class Group>
std::vector<Tally> tallies_of(std::map<Group, Tally> groups) {
  std::vector<Tally> tallies;
  tallies.reserve(groups.size());
  for (auto& group : groups) tallies.push_back(std::move(group.second));
  return tallies;
}

}  // namespace

Tally tally_of(std::span<const Check> checks) {
  Tally tally{.name = "all"};
  for (const Check& check : checks) count_check(tally, check);
  return tally;
}

std::vector<Tally> tally_by_class(std::span<const Check> checks) {
  std::map<std::optional<CheckClass>, Tally> groups;
  for (const Check& check : checks) {
    groups[check.check_class].name = name_of(check.check_class);
    count_check(groups[check.check_class], check);
  }
  return tallies_of(std::move(groups));
}

std::vector<Tally> tally_by_model(std::span<const Check> checks) {
  std::map<std::string, Tally> groups;
  for (const Check& check : checks) {
    groups[check.model].name = check.model.empty() ? "other" : check.model;
    count_check(groups[check.model], check);
  }
  return tallies_of(std::move(groups));
}

std::vector<const Check*> closest_first(std::span<const Check> checks) {
  std::vector<const Check*> order;
  for (const Check& check : checks) order.push_back(&check);
  std::stable_sort(order.begin(), order.end(),
                   [](const Check* a, const Check* b) { return a->closeness() > b->closeness(); });
  return order;
}

CheckFigures figures_of(const Check& check, int most_digits) {
  if (!check.error.empty()) return {"no result: " + check.error, "", "", "", ""};
  if (!check.reference_words.empty())
    return {check.computed_words, check.reference_words, "", "exact", ""};
  const double ratio = std::abs(check.reference) / check.tolerance;
  const int digits = std::isfinite(ratio) && ratio > 0
                         ? std::clamp(static_cast<int>(std::log10(ratio)) + 3, 5, most_digits)
                         : 8;
  const std::string unit = check.unit.empty() ? "" : " " + check.unit;
  const auto with_unit = [&](double value) {
    return fmt::format("{:.{}g}{}", value, digits, unit);
  };
  return {with_unit(check.computed), with_unit(check.reference),
          fmt::format("{:+.3g}", check.deviation()),
          fmt::format("{}±{:.3g}",
                      check.off_by == 0 ? "" : fmt::format("known error {:+.3g} ", check.off_by),
                      check.tolerance),
          check.printed ? with_unit(*check.printed) : ""};
}

}  // namespace acentric::detail::problems
