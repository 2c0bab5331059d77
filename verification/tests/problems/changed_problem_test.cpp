// What a handout says, and what a sheet says of a problem that has been changed.
#include <gmock/gmock.h>

#include "tests/support/input_refusal.hpp"
#include "tests/support/solving.hpp"

namespace acentric {
namespace {

using namespace test_support;
using namespace testing;

const std::string propane = "kind = 'state'\nfluid = 'propane'\nT = '500 K'\nP = '20 bar'\n";
const std::string binary =
    "kind = 'state'\nmethod = 'pr'\nT = '500 K'\nP = '2 bar'\nkij = 0.1\ncomponent = [{name = "
    "'propane', y = 0.4}, {name = 'ethane', y = 0.6, Tc = '305 K'}]\n";

TEST(ChangedFluid, WhatWasGivenForTheOldOneIsWarnedOf) {
  const std::string readings = propane + "method = 'two-reference'\nZ_ref1 = 0.9\nZ_ref2 = 0.85";
  for (const char* change : {"fluid=nitrogen", "fluid.name=nitrogen"}) {
    EXPECT_THAT(warning_names(solution_of(readings, {change})),
                IsSupersetOf({"other-fluid-Z_ref1", "other-fluid-Z_ref2"}));
  }
  EXPECT_THAT(warning_names(solution_of(binary, {"component.2.name=methane"})),
              UnorderedElementsAre("other-fluid-kij", "other-fluid-Tc", "doubtful-Tc-of-methane"));
}

TEST(ChangedFluid, NothingElseIs) {
  EXPECT_THAT(warning_names(solution_of(binary, {"component.2.name=C2H6", "T=510 K"})), IsEmpty());
  EXPECT_THAT(
      warning_names(solution_of(binary, {"component.2.name=methane", "component.2.name=ethane"})),
      IsEmpty());
  EXPECT_THAT(warning_names(solution_of(binary, {"kij=0.1", "component.1.name=n-butane"})),
              IsEmpty());
  const Solution parts =
      solution_of(propane + "method = 'virial'\nB = '-120 cm3/mol'\n[[part]]\n[[part]]",
                  {"part.2.fluid=ethane"});
  EXPECT_THAT(parts.result("a").warnings(), IsEmpty());
  EXPECT_THAT(parts.result("b").warnings(),
              ElementsAre(Field(&Solution::Note::name, "other-fluid-B")));
}

TEST(ChangedProblem, TheInstructorsWordsStayWithAWarning) {
  const std::string homework =
      propane +
      "method = 'srk'\ntitle = 'Homework 3, from the flowchart in class'\nstatement = 'Using the "
      "SRK equation, find V of propane. Hand in by Friday.'";
  const Solution changed = solution_of(homework, {"method=virial"});
  EXPECT_THAT(prose_of(changed, true),
              AllOf(HasSubstr("flowchart in class"), HasSubstr("by Friday")));
  EXPECT_THAT(changed.warnings(),
              ElementsAre(Field(&Solution::Note::text, HasSubstr("statement still says \"SRK\""))));
  EXPECT_THAT(prose_of(solution_of(homework, {"fluid=ethane"})),
              HasSubstr("still says \"propane\""));
  EXPECT_THAT(solution_of(homework, {"T=510 K"}).warnings(), IsEmpty());
  EXPECT_THAT(solution_of(homework, {"method=virial", "statement=Unlike SRK."}).warnings(),
              IsEmpty());
}

TEST(ChangedProblem, ASymbolOrAPlaceholderIsNoMention) {
  EXPECT_THAT(solution_of(propane + "method = 'pr'\nstatement = 'Find Pr of {fluid} by {method}.'",
                          {"method=srk", "fluid=ethane"})
                  .warnings(),
              IsEmpty());
}

TEST(Handout, StatesEveryChoiceThatTheInstructorsWordsMayLack) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"kind = 'state'\nfluid = 'propane'\nmethod = 'pr'\nphase = 'liquid'\nT = '300 K'\nP = '8 "
       "bar'",
       "Take the liquid phase."},
      {"kind = 'state'\nfluid = 'propane'\nmethod = 'rackett'\nT = '300 K'",
       "liquid as saturated."},
      {"kind = 'liquid'\nkappa = '5e-5/bar'\ndelta_P = '9 bar'\nconstant = 'T'",
       "Hold T constant."},
      {"kind = 'pair-potential'\nfluid = 'argon'\nT = '300 K'", "Use the Lennard-Jones potential."},
      {"kind = 'process'\nT = '300 K'\nP = '1 bar'\ngamma = 1.4\n[[step]]\npath = 'adiabatic'\nP = "
       "'2 bar'",
       "The path is adiabatic."}};
  for (const auto& [problem, sentence] : cases) {
    EXPECT_THAT(prose_of(solution_of("statement = 'Solve it.'\n" + problem), true),
                HasSubstr(sentence));
    EXPECT_THAT(prose_of(solution_of(problem), true), Not(HasSubstr(sentence)));
  }
}

}  // namespace
}  // namespace acentric
