// Problem::solve() and its typed answers.
#include <gmock/gmock.h>

#include "acentric/cubic.hpp"
#include "tests/support/input_refusal.hpp"
#include "tests/support/solving.hpp"

namespace acentric {
namespace {

using namespace test_support;
using namespace testing;

const std::string two_parts = R"(kind = 'state'
T = '500 K'
P = '20 bar'
[[part]]
fluid = 'propane'
method = ['srk', 'pr']
[[part]]
method = 'virial'
ask = ['phi']
component = [{name = 'propane', y = 0.4}, {name = 'ethane', y = 0.6}]
)";

TEST(TypedAnswers, AreThoseOfTheCore) {
  const State expected = Cubic(fluid("propane"), CubicForm::pr).state(500_K, 20_bar);
  const Solution::Result found = solution_of(two_parts).result("a", "pr");
  EXPECT_NEAR(found.answer<MolarVolume>("V") / expected.V, 1, 1e-14);
  EXPECT_EQ(found.answer<MolarEnergy>("H_res"), expected.H_res);
  EXPECT_EQ(found.answer<double>("Z"), expected.Z);
  EXPECT_EQ(found.answer<std::string>("phase"), "vapor");
  EXPECT_EQ(found.answer<double>("Tr"), double(500_K / *fluid("propane").Tc));
  EXPECT_THAT(found.answer_names(), IsSupersetOf({"V", "Z", "density", "phase"}));
}

TEST(TypedAnswers, MayHaveAnyDimension) {
  using Slope = decltype(Pressure{} / Temperature{});
  const auto expected = Cubic(fluid("propane"), CubicForm::pr);
  const Slope by_difference =
      (expected.saturation(300.001_K).P - expected.saturation(299.999_K).P) / 0.002_K;
  EXPECT_NEAR(
      solution_of("kind = 'saturation'\nfluid = 'propane'\nT = '300 K'").answer<Slope>("dP_dT") /
          by_difference,
      1, 1e-7);
}

TEST(TypedAnswers, RefuseWhatIsNotThere) {
  const Solution solution = solution_of(two_parts);
  const Solution::Result mixture = solution.result("b");
  EXPECT_EQ(solution.results().size(), 3U);
  EXPECT_EQ(solution.answer<double>("phi_2"), mixture.answer<double>("phi_2"));
  EXPECT_THAT([&] { mixture.answer<Pressure>("V"); },
              is_refused_with("V is a molar volume, not a pressure"));
  EXPECT_THAT([&] { mixture.answer<SpecificVolume>("V"); },
              is_refused_with("not a specific volume"));
  EXPECT_THAT([&] { mixture.answer<double>("phase"); }, is_refused_with("is a word"));
  EXPECT_THAT([&] { mixture.answer<std::string>("Z"); }, is_refused_with("not a word"));
  EXPECT_THAT([&] { mixture.answer<double>("phi"); }, is_refused_with("phi_1"));
  EXPECT_THAT([&] { solution.answer<MolarVolume>("V"); }, is_refused_with("3 results"));
  EXPECT_THAT([&] { solution.result("a"); }, is_refused_with("say which with method"));
  EXPECT_THAT([&] { solution.result("c"); }, is_refused_with("no part \"c\""));
  EXPECT_THAT([&] { solution.result("a", "vdw"); }, is_refused_with("not solved by"));
}

TEST(Solution, HasItsWarningsChecksAndSheet) {
  Problem problem("state");
  problem.fluid("propane").method("ideal-gas").set(key::T, 300_K).set(key::P, 20_bar);
  problem.expect<MolarVolume>({.answer = "V", .value = 1247_cm3_per_mol, .tolerance = "1 cm3/mol"});
  problem.expect<double>({.answer = "Z", .value = 0.9, .tolerance = "1 %"});
  const Solution solution = problem.solve();
  EXPECT_THAT(warning_names(solution), Contains("metastable"));
  EXPECT_THAT(
      solution.checks(),
      ElementsAre(FieldsAre("V", "ideal-gas", true, DoubleNear(1247.17, 0.01), 1247, 1, "cm3/mol"),
                  Field(&Solution::Check::passed, false)));
  for (const Format format : {Format::text, Format::html, Format::json})
    EXPECT_EQ(solution.sheet({.format = format}), problem.sheet({.format = format}));
}

TEST(Solution, AnErrorOfTheCoreIsPlacedAtItsKey) {
  EXPECT_THAT(
      [] {
        solution_of(
            "kind = 'state'\nmethod = 'pr'\nfluid = {name = 'x'}\nT = '300 K'\nP = '1 bar'");
      },
      is_refused_at("p.toml", 3));
}

TEST(TypedGivens, ADifferenceHasNoOffset) {
  Problem problem("liquid");
  problem.set(key::beta, 1e-3 / 1_K).set(key::constant, "P").set(key::delta_T, 10_K, "°C");
  problem.expect<Temperature>(
      {.answer = "delta_T", .value = 10_K, .tolerance = "0.1 K", .unit = "°F"});
  EXPECT_THAT(problem.to_toml(), AllOf(HasSubstr("\"10 °C\""), HasSubstr("\"18 °F\"")));
  EXPECT_EQ(problem.solve().answer<Temperature>("delta_T"), 10_K);
  EXPECT_TRUE(problem.solve().checks().at(0).passed);
}

TEST(TypedGivens, ASecondMixtureHasItsOwnBinaryParameters) {
  const Fluid &a = fluid("methane"), &b = fluid("ethane");
  Problem problem("state");
  problem.mixture(Mixture({{a, 0.5}, {b, 0.5}}, {{0, 0.1}, {0.1, 0}}))
      .mixture(Mixture({{a, 0.2}, {b, 0.8}}));
  EXPECT_THAT(problem.to_toml(), Not(HasSubstr("kij")));
}

}  // namespace
}  // namespace acentric
