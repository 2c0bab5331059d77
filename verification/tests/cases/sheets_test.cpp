// Every example and every case of the harness, as a sheet.
#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <sstream>

#include "acentric/detail/host/files.hpp"
#include "acentric/detail/problems/solution.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "harness/cases.hpp"
#include "harness/data_table.hpp"
#include "tests/support/calculator.hpp"
#include "tests/support/trials.hpp"

namespace acentric::verification {
namespace {

namespace sheet = detail::sheet;
using detail::problems::Solution;

struct SolvedCase {
  Case source;
  Solution solution;
};

const std::vector<SolvedCase>& solved_cases() {
  static const std::vector<SolvedCase> all = [] {
    std::vector<SolvedCase> solved;
    for (const Case& own : all_cases(verification_folder(), example_folder())) {
      solved.push_back({own, detail::problems::solve(own.problem.detail_root())});
    }
    return solved;
  }();
  return all;
}

// One unit in the last significant figure, which for "12340" at four figures is 10.
double last_figure(const std::string& shown, int digits) {
  const double value = std::abs(std::stod(shown));
  const double by_digits =
      value == 0 ? 0 : std::pow(10.0, std::floor(std::log10(value)) - digits + 1);
  return shown.find_first_of(".e") == std::string::npos ? std::max(1.0, by_digits)
                                                        : last_digit(shown);
}

TEST(EveryCase, SurvivesACalculator) {
  int lines = 0;
  for (const auto& [source, solution] : solved_cases()) {
    for (const UnitSystem units :
         {UnitSystem::textbook, UnitSystem::si, UnitSystem::us, UnitSystem::engineering}) {
      for (const int digits : {2, 4, 7}) {
        for (const sheet::Block& block : solution.sheet.solution) {
          const auto* step = std::get_if<sheet::Step>(&block);
          if (step == nullptr) continue;
          const sheet::KeyedLine line =
              sheet::keyed_line(*step, {.units = units, .digits = digits});
          if (!line.calculator) continue;
          ++lines;
          EXPECT_NEAR(calculate(*line.calculator), std::stod(line.shown),
                      last_figure(line.shown, digits) * (1 + 1e-6))
              << source.name << ": " << line.symbol << " = " << *line.calculator;
        }
      }
    }
  }
  EXPECT_GT(lines, 5000);
}

// A table's last column gives the next trial. It must do so from the numbers that are printed.
TEST(EveryCase, HasTrialsThatFollowFromTheirFormula) {
  int rows = 0;
  for (const auto& [source, solution] : solved_cases()) {
    for (const sheet::Block& block : solution.sheet.solution) {
      const auto* table = std::get_if<sheet::Table>(&block);
      if (table == nullptr || table->extra_digits != 2) continue;
      rows += expect_trials_to_follow(*table, source.name);
    }
  }
  EXPECT_GT(rows, 200);
}

// The line that a student reads must give the number that the key holds.
TEST(EveryCase, MarksWhatItsStepsGave) {
  for (const auto& [source, solution] : solved_cases()) {
    for (const auto& result : solution.results) {
      for (const auto& answer : result.answers) {
        if (!answer.asked || answer.values.size() != 1) continue;
        const sheet::Term& marked = answer.values[0];
        const auto last =
            std::find_if(result.steps.rbegin(), result.steps.rend(), [&](const auto& step) {
              return step.line.symbol == marked.symbol() &&
                     commensurable(step.line.expression.dimension(), marked.dimension());
            });
        if (last == result.steps.rend()) continue;
        EXPECT_NEAR(last->line.expression.value(), marked.value(), 1e-9 * std::abs(marked.value()))
            << source.name << ": " << answer.name;
      }
    }
  }
}

TEST(EveryCase, FitsEightyColumnsAndShowsOnlyNumbers) {
  for (const auto& [source, solution] : solved_cases()) {
    std::istringstream text(render(solution, {}));
    for (std::string line; std::getline(text, line);) {
      const auto columns = std::count_if(line.begin(), line.end(),
                                         [](unsigned char c) { return (c & 0xC0U) != 0x80U; });
      EXPECT_LE(columns, 80) << source.name << ": " << line;
      EXPECT_THAT(line, testing::Not(testing::ContainsRegex("\\b(nan|inf)\\b|[$]|\\{\\}")))
          << source.name;
    }
  }
}

// An instructor hands these out, so they stay as short as a good student's.
TEST(TheFirstExamples, StayWithinTheirLines) {
  const std::filesystem::path first = verification_folder() / "release1/programs/examples";
  std::ptrdiff_t sheets = 0, total = 0;
  for (const auto& [source, solution] : solved_cases()) {
    if (!std::filesystem::exists(first / (source.name + ".cpp"))) continue;
    // The harness has added checks of its own, which the example's sheet does not list.
    const std::string file = source.name + ".toml";
    const std::string text =
        detail::host::read_bytes(example_folder() / file, Problem::max_file_size);
    const auto lines = std::ranges::count(Problem::parse(text, file).sheet(), '\n');
    EXPECT_LT(lines, 200) << source.name;
    ++sheets;
    total += lines;
  }
  EXPECT_EQ(sheets, 21);
  EXPECT_LT(total, 2600);
}

TEST(EveryCase, RendersInEveryFormatWithNoScriptOrNetwork) {
  for (const auto& [source, solution] : solved_cases()) {
    const std::string html = render(solution, {.format = Format::html});
    for (const char* forbidden : {"<script", "src=", "href=", "@import"}) {
      EXPECT_EQ(html.find(forbidden), std::string::npos) << source.name;
    }
    EXPECT_THAT(render(solution, {.format = Format::latex}), testing::HasSubstr("\\end{document}"));
    EXPECT_THAT(render(solution, {.format = Format::markdown}), testing::StartsWith("# "));
  }
}

TEST(EveryCase, IsTheSameProblemAfterBeingWrittenAndRead) {
  for (const auto& [source, solution] : solved_cases()) {
    const RenderOptions json{.format = Format::json};
    EXPECT_EQ(Problem::parse(source.problem.to_toml()).sheet(json), render(solution, json))
        << source.name;
  }
}

}  // namespace
}  // namespace acentric::verification
