// What the sheets of corresponding states and liquids say and refuse. Their numbers are the
// harness's.
#include <gmock/gmock.h>

#include <algorithm>

#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "acentric/problem.hpp"

namespace acentric::detail::problems {
namespace {

using testing::HasSubstr;

// The keys are separated by semicolons. The text comes on one line, so that phrases can be found.
std::string outcome_of_keys(std::string keys) {
  std::replace(keys.begin(), keys.end(), ';', '\n');
  try {
    std::string text = Problem::parse(keys).sheet({.detail = Detail::full});
    std::replace(text.begin(), text.end(), '\n', ' ');
    text.erase(
        std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
        text.end());
    return text;
  } catch (const InputError& error) {
    return std::string("bad input: ") + error.what();
  } catch (const NoSolution& error) {
    return std::string("no solution: ") + error.what();
  }
}

void expect_outcomes(const std::string& common,
                     const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [keys, pattern] : cases) {
    EXPECT_THAT(outcome_of_keys((common + ";").append(keys)), testing::ContainsRegex(pattern))
        << keys;
  }
}

TEST(CorrespondingStatesSheets, ExplainTheRootAndTheirLimits) {
  expect_outcomes(
      "kind='state';fluid={name='x',Tc='400 K',Pc='40 bar',omega=0}",
      {{"method='lee-kesler';T='120 K';P='0.4 bar'",
        "There are 5 roots. The liquid's is the smallest"},
       {"method='lee-kesler';T='396 K';P='37.4 bar'", "The simple fluid obeys"},
       {"method='lee-kesler';T='280 K';P='3.8 bar';phase='liquid'",
        "problem asks for the metastable liquid"},
       {"method='lee-kesler';T='500 K';P='4 bar';parameters=4", "^bad input.*parameters must be 2"},
       {"method='lee-kesler-tables';T='248 K';P='0.8 bar'", "marked \\*.*neighbouring entry"},
       {"method='lee-kesler-tables';T='2000 K';P='10 bar'", "^no solution.*0.3 to 4"},
       {"method='two-reference';T='500 K';P='40 bar'", "methane and n-heptane"},
       {"method='two-reference';T='500 K';P='40 bar';reference2='water'", "^bad input.*needs bwr"},
       {"method='two-reference';T='500 K';P='40 bar';Z_ref1=0.001;Z_ref2=0.9",
        "^no solution.*both sides"}});
}

TEST(LiquidSheets, RefuseWhatACorrelationCannotGive) {
  expect_outcomes(
      "kind='state';fluid='propane'",
      {{"method='rackett';T='300 K';V='90 cm3/mol'", "^bad input.*cannot give P"},
       {"method='lydersen';T='300 K';V1='29 cm3/mol'", "known volume is far from"},
       {"method='rackett';T='400 K'", "^no solution.*above Tc"},
       {"method='rackett';T='300 K';P='1 bar'", "metastable"},
       {"method='rackett';T='350 K';P='300 bar'", "more than 5 % out"},
       {"method='lydersen';T='300 K';V='900 cm3/mol'", "^no solution.*not between them"},
       {"method='lydersen';T='300 K';V='85 cm3/mol';rho_r=2.3", "^bad input.*chart reading"},
       {"method='lydersen';P='50 bar';V='85 cm3/mol';V1='90 cm3/mol'", "^bad input.*add T1"}});
}

TEST(LiquidSheets, NeedExactlyOneUnknown) {
  expect_outcomes("kind='liquid';beta='1e-3 1/K';kappa='1e-4 1/bar';T1='300 K';P1='1 bar'",
                  {{"T2='310 K'", "^bad input.*2 unknowns"},
                   {"T2='310 K';constant='T'", "^bad input.*only one of T2"},
                   {"constant='V';density_change=0.1", "^bad input.*second time"},
                   {"constant='T';volume_change=-2", "^bad input.*above -100 %"},
                   {"constant='T';V1='1 cm3/g';V2='50 cm3/mol'", "^bad input.*both per mole"},
                   {"constant='T';V2='50 cm3/mol'", "^bad input.*add V1"},
                   {"constant='V';T2='290 K'", "^no solution.*tension"},
                   {"constant='P';volume_change=-0.5", "^no solution.*T2"},
                   {"constant='P';delta_T='180 degF'", "changes by 180 °F.*= 100 K.*not constant"},
                   {"fluid='methane';method='pr'", "^no solution.*no liquid"},
                   {"fluid='n-hexane';method='rackett'", "^bad input.*no equation of state"}});
}

TEST(AcentricFactorSheets, SayWhatIsMissing) {
  expect_outcomes("kind='acentric-factor';fluid='propane'",
                  {{"T='300 K'", "^bad input.*add P_sat"},
                   {"method='ideal-gas'", "^bad input.*no vapour pressure"},
                   {"method='rackett'", "^bad input.*no vapour pressure"},
                   {"T='360 K';P_sat='35.5 bar'", "far from Tr = 0.7"}});
}

TEST(CorrespondingStatesPlots, AreDrawn) {
  int drawn = 0;
  for (const Plot& plot : plots()) {
    if (plot.name != "z0" && plot.name != "z1" && plot.name != "lydersen" &&
        plot.name != "acentric-factor")
      continue;
    EXPECT_THAT(sheet::render_svg(plot.draw(fluid("n-octane"), {}), UnitSystem::si),
                HasSubstr("</svg>"));
    ++drawn;
  }
  EXPECT_EQ(drawn, 4);
}

}  // namespace
}  // namespace acentric::detail::problems
