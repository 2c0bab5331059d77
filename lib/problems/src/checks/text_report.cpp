// Reports for a terminal, and for a CI server that reads JUnit.
#include <fmt/format.h>

#include "acentric/detail/sheet/render.hpp"
#include "checks/summary.hpp"

namespace acentric::detail::problems {
namespace {

std::string check_details(const Check& check) {
  const CheckFigures figures = figures_of(check);
  std::string text = "computed " + figures.computed;
  if (check.error.empty()) {
    text += fmt::format(", reference {}", figures.reference);
    if (!figures.printed.empty()) text += fmt::format(", misprinted as {}", figures.printed);
    if (!figures.deviation.empty())
      text +=
          fmt::format("\n      deviation {}, tolerance {}", figures.deviation, figures.tolerance);
    if (!check.reason.empty()) text += fmt::format(" ({})", check.reason);
  }
  text += fmt::format("\n      {}{}{}", name_of(check.check_class),
                      check.source.empty() ? "" : ": ", check.source);
  return check.passed() || check.place.empty() ? text : text + "\n      at " + check.place;
}

std::string tally_lines(std::string_view heading, const std::vector<Tally>& tallies) {
  std::string text = fmt::format("{:<28}{:>8}{:>8}\n", heading, "passed", "failed");
  for (const Tally& tally : tallies)
    text += fmt::format("  {:<26}{:>8}{:>8}\n", tally.name, tally.passed, tally.failed);
  return text + '\n';
}

}  // namespace

std::string checks_text(std::span<const Check> checks, const ReportOptions& options) {
  std::string text = options.title + "\n\n" + tally_lines("By class", tally_by_class(checks)) +
                     tally_lines("By model", tally_by_model(checks));
  for (const Check* check : closest_first(checks)) {
    if (check->passed() && !options.every_check) break;
    text += fmt::format("{}  {}: {}{}\n      {}\n\n", check->passed() ? "pass" : "FAIL",
                        check->subject, check->quantity,
                        check->model.empty() ? "" : " by " + check->model, check_details(*check));
  }
  const Tally all = tally_of(checks);
  return text + fmt::format("{} passed, {} failed\n", all.passed, all.failed);
}

std::string checks_junit(std::span<const Check> checks) {
  using sheet::escape_markup;
  const std::string counts =
      fmt::format(R"(tests="{}" failures="{}")", checks.size(), tally_of(checks).failed);
  std::string xml = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n<testsuite name=\"acentric\" "
      "{0}>\n",
      counts);
  for (const Check& check : checks) {
    xml += fmt::format(
        R"(<testcase classname="{}" name="{}">)", escape_markup(check.subject),
        escape_markup(fmt::format("{} by {} ({})", check.quantity, check.model, check.place)));
    if (!check.passed())
      xml += fmt::format(R"(<failure message="{0}">{0}</failure>)",
                         escape_markup(check_details(check)));
    xml += "</testcase>\n";
  }
  return xml + "</testsuite>\n</testsuites>\n";
}

}  // namespace acentric::detail::problems
