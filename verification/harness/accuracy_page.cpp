#include <fmt/format.h>

#include <cctype>
#include <map>

#include "accuracy.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/sheet/render.hpp"

namespace acentric::verification {
namespace {

namespace sheet = detail::sheet;

std::string two_figures(double percent) {
  return percent < 0.01 ? "<0.01" : sheet::significant(percent, 2);
}

sheet::Table accuracy_of_region(const std::vector<MethodTrials>& all, std::string_view region) {
  const auto kinds = std::span(fluid_kinds).first(fluid_kinds.size() - (region == "gas" ? 0 : 1));
  sheet::Table table{.caption = {"Error in {}, in percent: median / 95th percentile / worst.",
                                 region == "vapour pressure" ? "pressure" : "volume"},
                     .headings = {"Method"}};
  for (const std::string_view kind : kinds) table.headings.push_back(sheet::Prose::of(kind));
  table.headings.emplace_back("Refused");
  for (const auto& [method, trials] : all) {
    std::vector<sheet::Table::Cell> row{{sheet::Prose::of(method)}};
    std::size_t answered = 0, refused = 0;
    for (const std::string_view kind : kinds) {
      const ErrorStatistics found = statistics_of(trials, region, kind);
      answered += found.answered;
      refused += found.refused;
      row.push_back({sheet::Prose::of(found.answered == 0
                                          ? "–"
                                          : fmt::format("{} / {} / {}", two_figures(found.median),
                                                        two_figures(found.percentile_95),
                                                        two_figures(found.worst)))});
    }
    row.push_back({sheet::Prose::of(fmt::format("{} of {}", refused, answered + refused))});
    if (answered > 0) table.rows.push_back(std::move(row));
  }
  return table;
}

sheet::Table record_of_warnings(const std::vector<MethodTrials>& all) {
  sheet::Table table{
      .caption =
          "Percentages of the single-phase states of pure fluids. A refusal counts as a warning.",
      .headings = {"Method", "Warned, of those over 5 % off", "Warned, of those within 1 %",
                   "Within the error quoted"}};
  const auto cell = [](std::optional<double> percent) {
    return sheet::Table::Cell{sheet::Prose::of(percent ? fmt::format("{:.1f}", *percent) : "–")};
  };
  for (const auto& [method, trials] : all) {
    const auto [large, small, within] = warning_record(trials);
    if (large || small)
      table.rows.push_back({{sheet::Prose::of(method)}, cell(large), cell(small), cell(within)});
  }
  return table;
}

// The median error of the nonpolar fluids, by Tr and then by Pr; absent where most are refused.
using ErrorGrid = std::map<double, std::map<double, std::optional<double>>>;

ErrorGrid error_grid(std::span<const Trial> trials) {
  std::map<std::pair<double, double>, std::vector<Trial>> at_state;
  for (const Trial& trial : trials) {
    if (trial.Tr > 0 && trial.kind != "polar") at_state[{trial.Tr, trial.Pr}].push_back(trial);
  }
  ErrorGrid grid;
  for (const auto& [state, there] : at_state) {
    const ErrorStatistics found = statistics_of(there);
    std::optional<double>& median = grid[state.first][state.second];
    if (found.answered >= found.refused) median = found.median;
  }
  return grid;
}

sheet::Figure error_map(const ErrorGrid& grid) {
  sheet::Figure map{
      .caption = "Median error in volume over the simple and nonpolar fluids.",
      .x = {.label = "reduced pressure $P_r$", .logarithmic = true, .min = 0.03, .max = 16},
      .y = {.label = "reduced temperature $T_r$", .logarithmic = true, .min = 0.55, .max = 3.3}};
  for (const char* band : {"within 1 %", "1 to 5 %", "over 5 %, or refused"}) {
    map.series.push_back({.style = sheet::Style::markers, .legend = sheet::Prose::of(band)});
  }
  for (const auto& [Tr, row] : grid) {
    for (const auto& [Pr, error] : row) {
      map.series.at(!error || *error > 5 ? 2 : *error > 1 ? 1 : 0).points.push_back({Pr, Tr});
    }
  }
  return map;
}

sheet::Table error_table(const ErrorGrid& grid) {
  sheet::Table table{.caption =
                         "The same in percent, with a column for each $P_r$. A dash marks a state "
                         "that is mostly refused.",
                     .headings = {sheet::Prose::symbol("T_r")}};
  const auto& pressures = grid.begin()->second;
  for (const auto& column : pressures)
    table.headings.push_back(sheet::Prose::of(fmt::format("{}", column.first)));
  for (auto row = grid.rbegin(); row != grid.rend(); ++row) {
    table.rows.push_back({{sheet::Term::given("T_r", row->first)}});
    for (const auto& column : pressures) {
      std::string text;
      if (const auto found = row->second.find(column.first); found != row->second.end()) {
        const double error = found->second.value_or(-1);
        text = error < 0 ? "–" : fmt::format("{:.{}f}", error, error < 10 ? 1 : 0);
      }
      table.rows.back().push_back({sheet::Prose::of(text)});
    }
  }
  return table;
}

}  // namespace

std::string accuracy_page(const Folders& folders) {
  const std::vector<MethodTrials> all = accuracy_trials(folders);
  sheet::Sheet page{.title = "Accuracy of the methods"};
  page.statement = {
      "Each method, with its default options and the built-in constants, against the reference "
      "equations of state of 24 fluids and 5 mixtures. Those states were computed with CoolProp "
      "8.0.0; "
      "they are not measurements. A method is tried on every fluid for which it has the constants.",
      "Simple fluids are nonpolar with $omega$ below 0.06. Near-critical means $T_r$ from 0.95 to "
      "1.2 and $P_r$ "
      "from 0.8 to 3; elsewhere, liquid means denser than the critical point. Saturated volumes "
      "are "
      "taken at the reference vapour pressure. An error of hundreds of percent is the wrong "
      "phase."};
  const auto add = [&](std::string heading, auto block) {
    heading.front() = static_cast<char>(std::toupper(heading.front()));
    page.solution.emplace_back(sheet::Heading{sheet::Prose::of(heading)});
    page.solution.emplace_back(std::move(block));
  };
  for (const std::string_view region : accuracy_regions)
    add(std::string(region), accuracy_of_region(all, region));
  add("Are the warnings earned?", record_of_warnings(all));
  add("The same on 13 fluids that took no part in setting them",
      record_of_warnings(trials_on_other_fluids(folders)));
  for (const MethodTrials& method : all) {
    const ErrorGrid grid = error_grid(method.trials);
    if (grid.empty()) continue;
    add("Map of " + std::string(method.method), error_map(grid));
    page.solution.emplace_back(error_table(grid));
  }
  std::string html = sheet::render(page, {.format = Format::html});
  detail::input::replace_all(html, ">Problem<", ">What is compared<");
  detail::input::replace_all(html, ">Solution<", ">Errors<");
  return html;
}

}  // namespace acentric::verification
