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

// In the order of the groups.
template <class Group>
std::vector<Tally> tally_by(std::span<const Check> checks, Group Check::*group, const auto& name) {
  std::map<Group, Tally> groups;
  for (const Check& check : checks) {
    groups[check.*group].name = name(check.*group);
    count_check(groups[check.*group], check);
  }
  return mapped(groups, [](const auto& entry) { return entry.second; });
}

}  // namespace

Tally tally_of(std::span<const Check> checks) {
  Tally tally;
  for (const Check& check : checks) count_check(tally, check);
  return tally;
}

std::vector<Tally> tally_by_class(std::span<const Check> checks) {
  return tally_by(checks, &Check::check_class, [](auto which) { return name_of(which); });
}

std::vector<Tally> tally_by_model(std::span<const Check> checks) {
  return tally_by(checks, &Check::model, [](auto name) { return name.empty() ? "other" : name; });
}

std::vector<const Check*> closest_first(std::span<const Check> checks) {
  auto order = mapped(checks, [](const Check& check) { return &check; });
  std::ranges::stable_sort(order, std::greater{}, &Check::closeness);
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
