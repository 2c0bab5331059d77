// The kinds saturation, phase, vaporization, steam-table and process, as problem files use them.
#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/problems/solution.hpp"
#include "acentric/problem.hpp"

namespace acentric::detail::problems {
namespace {

using testing::HasSubstr;
using testing::Not;

// `keys` are separated by semicolons.
Problem problem_of_kind(const std::string& kind, std::string keys) {
  std::replace(keys.begin(), keys.end(), ';', '\n');
  return Problem::parse("kind = '" + kind + "'\n" + keys);
}

// With its lines joined, so that a phrase is found wherever it breaks.
std::string flowing_sheet(const std::string& kind, const std::string& keys,
                          RenderOptions options = {}) {
  std::istringstream words(problem_of_kind(kind, keys).sheet(options));
  std::string text;
  for (std::string word; words >> word;) {
    if (word != "!") text += word + ' ';
  }
  return text;
}

template <class Refusal = InputError>
void expect_kind_refuses(const std::string& kind,
                         const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& one : cases) {
    EXPECT_THAT([&] { problem_of_kind(kind, one.first).sheet(); },
                testing::ThrowsMessage<Refusal>(HasSubstr(one.second)))
        << one.first;
  }
}

TEST(SaturationKind, AnswersAreMolarWhateverTheMethodWorksIn) {
  const Result result =
      solve(problem_of_kind("saturation", "fluid='steam';Tr=0.7").detail_root()).results.at(0);
  EXPECT_EQ(result.method, "iapws95");
  for (const char* name : {"V_liquid", "V_vapor", "H_vap"}) {
    EXPECT_EQ(result.find(name)->values.at(0).dimension().amount, -1) << name;
  }
}

TEST(SaturationKind, QualityRoundTripsThroughTheVolumeOfACubic) {
  const auto answer = [](const std::string& given, const char* name) {
    const auto problem = problem_of_kind("saturation", "fluid='propane';P='10 bar';" + given);
    return solve(problem.detail_root()).results.at(0).find(name)->values.at(0).value();
  };
  EXPECT_NEAR(
      answer("V='" + testing::PrintToString(answer("quality='30 %'", "v")) + " m3/kg'", "quality"),
      0.3, 1e-5);
}

TEST(SaturationKind, SaysWhichMethodCannotGiveAQuality) {
  EXPECT_THAT(
      flowing_sheet("saturation",
                    "fluid='water';T='400 K';quality=0.5;method=['antoine','pr','iapws95']"),
      HasSubstr("antoine does not give the volume"));
}

TEST(SaturationKind, Refuses) {
  expect_kind_refuses(
      "saturation",
      {{"fluid='water'", "exactly one of T, Tr and P"},
       {"fluid='water';T='400 K';P='1 bar'", "exactly one"},
       {"fluid='water';T='400 K';quality=50", "from 0 to 1"},
       {"fluid='water';T='400 K';quality=0.5;H='1 kJ/kg'", "only one of quality"},
       {"fluid='propane';method='rackett';T='300 K';H='1 kJ/kg'", "does not give the enthalpy"},
       {"fluid='propane';T='300 K';method='ideal-gas'", "knows no saturation"},
       {"fluid='propane';T='300 K';method='iapws95'", "pure water only"}});
  expect_kind_refuses<NoSolution>("saturation",
                                  {{"fluid='water';T='700 K'", "critical"},
                                   {"fluid='propane';T='400 K'", "critical"},
                                   {"fluid='water';T='400 K';H='3000 kJ/kg'", "superheated"},
                                   {"fluid='water';Tr=1;V='3 cm3/g'", "no quality"}});
}

TEST(SteamMethod, WarnsOfWhatItCannotSettle) {
  EXPECT_THAT(flowing_sheet("state", "method='iapws95';fluid='water';P='1 bar';V='1.0001 cm3/g'"),
              HasSubstr("fit more than one state"));
  EXPECT_THAT(
      flowing_sheet(
          "state",
          "method='iapws95';fluid={name='water',M='18 g/mol'};P='1 bar';T='380 K';phase='liquid'"),
      testing::AllOf(HasSubstr("own molar mass"), HasSubstr("metastable liquid")));
}

TEST(AntoineMethod, NamesItsRangeAndTakesAnyUnit) {
  EXPECT_THAT(flowing_sheet("saturation", "method='antoine';fluid='benzene';T='450 K'"),
              HasSubstr("fitted from"));
  EXPECT_THAT(
      flowing_sheet(
          "saturation",
          "method='antoine';T='300 "
          "K';fluid={name='x',antoine={A=9,B=2800,C=-52,log='ln',P_unit='200 Pa',T_unit='K'}}"),
      HasSubstr("200 Pa"));
}

TEST(PhaseKind, GivesItsDoubts) {
  EXPECT_THAT(flowing_sheet("phase", "fluid='water';T='200 K';P='1 bar'"),
              HasSubstr("triple point"));
  EXPECT_THAT(flowing_sheet("phase", "fluid='propane';T='300 K';P='10.1 bar';method='lee-kesler'"),
              HasSubstr("not certain"));
  EXPECT_THAT(flowing_sheet("phase", "fluid='water';T='100 degC';P='1 atm';saturation_band=0"),
              HasSubstr("phase: vapor"));
}

TEST(PhaseKind, NeedsOnlyTheCriticalPointAboveIt) {
  EXPECT_THAT(flowing_sheet("phase", "fluid={name='x',Tc='100 K',Pc='10 bar'};T='200 K';P='1 bar'"),
              HasSubstr("phase: gas"));
}

TEST(PhaseKind, Refuses) {
  expect_kind_refuses(
      "phase", {{"phases=1.5;species=1", "whole number"},
                {"phases=2", "species"},
                {"fluid='propane';T='300 K';P='1 bar';method='rackett'", "no vapour pressure"}});
  expect_kind_refuses<NoSolution>("phase", {{"phases=4;species=1", "cannot coexist"}});
}

TEST(VaporizationKind, WarnsAndRefuses) {
  EXPECT_THAT(flowing_sheet("vaporization", "fluid='acetic acid'"), HasSubstr("dimerises"));
  EXPECT_THAT(flowing_sheet("vaporization", "fluid='water';T='250 K'"), HasSubstr("triple point"));
  expect_kind_refuses("vaporization",
                      {{"fluid='CO2'", "Tn"},
                       {"fluid='water';method='watson'", "add T"},
                       {"fluid='water';H_known='40 kJ/mol';T='400 K'", "T_known"},
                       {"fluid='water';method='riedel';H_known='40 kJ/mol'", "no known heat"}});
  expect_kind_refuses<NoSolution>("vaporization", {{"fluid='water';T='700 K'", "critical"}});
}

TEST(SteamTableKind, ShowsBoilingAndTheScaleOfItsGivens) {
  EXPECT_THAT(
      flowing_sheet("steam-table", "P='1 atm';T=['300 degF','20 degF']"),
      testing::AllOf(HasSubstr("t/°F"), HasSubstr("sat. liquid"), HasSubstr("may be solid")));
  EXPECT_THAT(flowing_sheet("steam-table", "T=['0.01 degC','373.946 degC']"),
              Not(HasSubstr("may be solid")));
}

TEST(SteamTableKind, Refuses) {
  expect_kind_refuses(
      "steam-table",
      {{"", "give T or P"},
       {"T=[]", "is empty"},
       {"fluid='propane';T='300 K'", "pure water"},
       {"T={from='400 K',to='300 K',step='1 K'}", "backwards"},
       {"T={from='300 K',to='400 K',step='1e-300 K'}", "2000 rows"},
       {"T={from='300 K',to='400 K',step='1 K'};P={from='1 bar',to='99 bar',step='1 bar'}",
        "2000 rows"}});
}

TEST(ProcessKind, KeepsItsAnswersOutOfTheStatement) {
  EXPECT_THAT(
      flowing_sheet(
          "process",
          "gamma=1.4;T='300 K';P='1 bar';amount='2 mol';step=[{path='isentropic',volume='5 L'}]",
          {.problem_only = true}),
      testing::AllOf(HasSubstr("adiabatic step to state 2"), Not(HasSubstr("2500"))));
}

TEST(ProcessKind, WarnsBeyondTheHeatCapacity) {
  EXPECT_THAT(flowing_sheet("process",
                            "fluid='N2';T='300 K';P='1 bar';step=[{path='isobaric',T='1500 K'}]"),
              HasSubstr("fitted to"));
}

TEST(ProcessKind, Refuses) {
  const std::string start = "T='300 K';P='1 bar';",
                    path = start + "step=[{path='isobaric',T='400 K'}];";
  expect_kind_refuses(
      "process",
      {{start, "[[step]]"},
       {path, "needs a heat capacity"},
       {path + "fluid='chloroform'", "Cp"},
       {path + "gamma=1", "above 1"},
       {path + "Cp_over_R=1", "above R"},
       {path + "gamma=1.4;Cp_over_R=3.5", "only one of"},
       {path + "efficiency=80", "at most 1"},
       {path + "amount='1 mol';mass='1 kg'", "both given"},
       {path + "V='1 L/mol';volume='1 L'", "not both"},
       {start + "gamma=1.4;step=[{path='isochoric',P='2 bar'},{path='isobaric',volume='1 L'}]",
        "needs the amount"},
       {start + "step=[{path='isothermic'}]", "isothermal"},
       {start + "gamma=1.4;step=[{path='isobaric'}]", "do not fix state 2"}});
}

TEST(PhaseChangePlots, DrawForEveryFluidThatHasTheConstants) {
  for (const Plot& plot : plots()) {
    if (plot.name != "pt" && plot.name != "process" && plot.name != "latent-heat") continue;
    for (const char* name : {"water", "propane", "hydrogen", "argon", "MD4M"}) {
      EXPECT_FALSE(plot.draw(fluid(name), plot.default_method).series.empty());
    }
    if (plot.name == "pt") {
      EXPECT_THROW(plot.draw(fluid("water"), "ideal-gas"), InputError);
    }
  }
}

}  // namespace
}  // namespace acentric::detail::problems
