// Seeded states and processes, as problems: every line of their sheets must survive a calculator,
// and arrive at the answer that the core has found by other means.
#include <gmock/gmock.h>

#include <random>
#include <sstream>

#include "acentric/detail/problems/solution.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "tests/support/calculator.hpp"
#include "tests/support/solving.hpp"

namespace acentric::random_processes {
namespace {

namespace problems = detail::problems;

std::string typed(const std::string& name, double si, const std::string& unit) {
  std::ostringstream text;
  text.precision(17);
  text << name << "='" << si << " " << unit << "'";
  return text.str();
}

// "Delta H12" is the step to the answer dH_12, and "x2" that to quality_2.
std::string answer_of_step(std::string symbol) {
  if (symbol.starts_with("Delta ")) symbol.replace(0, 6, "d");
  if (const std::size_t figure = symbol.find_first_of("123456789"); figure != std::string::npos)
    symbol.insert(figure, "_");
  return symbol[0] == 'x' ? "quality" + symbol.substr(1) : symbol;
}

class RandomProblems : public testing::TestWithParam<const char*> {
 protected:
  std::string pick(const std::vector<std::string>& choices) {
    return choices[generator_() % choices.size()];
  }

  // Two properties of a random state, as a problem's keys.
  std::string any_pair(bool wet) {
    const double Tr = (wet ? 0.72 : 1.05) + 0.002 * static_cast<double>(generator_() % 100);
    const problems::Result state =
        solve("kind='state'\n" + typed("T", Tr * fluid(name_).Tc->value(), "K") +
              (wet ? "\nquality=0.4" : "\nP='8 bar'"));
    const auto given = [&](const std::string& name) {
      const detail::sheet::Term& value = state.find(name)->values[0];
      return typed(name, value.value(),
                   detail::sheet::unit_of(value.dimension(), UnitSystem::si).text) +
             "\n";
    };
    P_ = state.find("P")->values[0].value();
    T_ = state.find("T")->values[0].value();
    const std::string first = pick({"P", "v", "S"});
    return given(first) + given(first == "S" ? pick({"P", "T", "V", "h"}) : pick({"H", "u", "s"}));
  }

  std::string any_step(bool flow) {
    const std::string lower = typed("P", P_ *= 0.8, "Pa"), warmer = typed("T", T_ *= 1.05, "K");
    return "{path=" +
           pick({"'adiabatic'," + lower, "'adiabatic',isentropic_efficiency=0.8," + lower,
                 "'polytropic',exponent=1.1," + lower,
                 (flow ? "'throttle'," : "'free-expansion',") + lower,
                 "'isothermal',efficiency=0.9," + lower, "'isobaric',Q='30 kJ/kg'",
                 "'isochoric',Q='400 J/mol'", "'any',Q='1 kJ/mol',W='-100 J/mol'," + lower,
                 "'any',W='50 J/mol'," + lower + "," + warmer}) +
           "}";
  }

  problems::Result solve(const std::string& keys) const {
    const std::string text = "fluid='" + name_ + "'\nmethod='" + GetParam() + "'\n" + keys;
    return problems::solve(test_support::problem_of(text).detail_root(), problems::numbers_only)
        .results.at(0);
  }

  // Returns how many steps led to an answer.
  static int expect_honest(const problems::Result& result) {
    int compared = 0;
    for (const auto& [line, state] : result.steps) {
      const detail::sheet::KeyedLine keyed = detail::sheet::keyed_line(line, {.digits = 6});
      if (keyed.calculator) {
        EXPECT_NEAR(verification::calculate(*keyed.calculator), std::stod(keyed.shown),
                    1.1e-5 * std::abs(std::stod(keyed.shown)) + 1e-9)
            << keyed.symbol;
      }
      const problems::Answer* answer =
          state.empty() ? result.find(answer_of_step(keyed.symbol)) : nullptr;
      if (answer == nullptr ||
          !commensurable(answer->values.at(0).dimension(), line.expression.dimension()))
        continue;
      ++compared;
      EXPECT_NEAR(line.expression.value(), answer->values[0].value(),
                  1e-6 * std::abs(line.expression.value()) + 1e-9)
          << keyed.symbol;
    }
    return compared;
  }

  bool has_dome() const {
    return std::string_view(GetParam()) != "ideal-gas" && std::string_view(GetParam()) != "virial";
  }

 private:
  std::string name_ = std::string_view(GetParam()) == "iapws95" ? "water" : "propane";
  std::mt19937_64 generator_{12};
  double T_ = 0, P_ = 0;
};

TEST_P(RandomProblems, HaveHonestLines) {
  int compared = 0;
  for (int sample = 0; sample < 12; ++sample) {
    const bool flow = sample % 2 == 1;
    const std::string start = any_pair(has_dome() && sample % 3 == 0), first = any_step(flow);
    const std::string path = std::string("kind='process'\nmass='2 kg'\nsystem='") +
                             (flow ? "flow" : "closed") + "'\nstep=[" + first + "," +
                             any_step(flow) + "]\n";
    SCOPED_TRACE(start + path);
    compared += expect_honest(solve(start + path));
    compared += expect_honest(solve(start + "kind='state'\nask=['T','V','U','H','S','f','G_res']"));
  }
  EXPECT_GT(compared, 100);
}

INSTANTIATE_TEST_SUITE_P(SomeMethods, RandomProblems,
                         testing::Values("ideal-gas", "virial", "pr", "bwr", "lee-kesler",
                                         "iapws95"));

}  // namespace
}  // namespace acentric::random_processes
