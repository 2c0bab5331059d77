// Each warning is true of the state, and bears on what was asked.
#include <gmock/gmock.h>

#include <string>

#include "tests/support/solving.hpp"

namespace acentric {
namespace {

using testing::AllOf, testing::Contains, testing::ElementsAre, testing::HasSubstr, testing::IsEmpty,
    testing::Not;

Solution judged_problem(const char* kind, std::string keys) {
  std::ranges::replace(keys, ';', '\n');
  return test_support::solution_of("kind = '" + std::string(kind) + "'\n" + keys);
}

std::vector<std::string> warnings_of(const char* kind, const std::string& keys) {
  return test_support::warning_names(judged_problem(kind, keys));
}

std::string judged_sheet(const char* kind, const std::string& keys) {
  return test_support::prose_of(judged_problem(kind, keys));
}

std::string refusal_of(const char* kind, const std::string& keys) {
  try {
    judged_problem(kind, keys);
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "solved";
}

TEST(Judge, KnowsTheSolid) {
  struct Row {
    const char *keys, *phase;
    int F;
  };
  for (const auto& [keys, phase, F] :
       {Row{"fluid='water';T='280 K';P='900 MPa'", "solid", 2},
        {"fluid='water';T='280 K';P='700 MPa'", "liquid", 2},
        {"fluid='water';T='260 K';P='150 MPa'", "liquid", 2},
        {"fluid='water';T='260 K';P='1 bar'", "solid", 2},
        {"fluid='water';T='230 K';P='8 Pa'", "vapor", 2},
        {"fluid='water';T='230 K';P='10 Pa'", "solid", 2},
        {"fluid='water';T='0 C';P='1 atm'", "melting", 1},
        {"fluid='water';T='0.01 C';P='611.657 Pa'", "triple-point", 0},
        {"fluid='water';T='0.01 C';P='0.6113 kPa'", "triple-point", 0},
        {"fluid='CO2';T='-56.6 C';P='5.11 atm'", "triple-point", 0},
        {"fluid='CO2';T='-78.5 C';P='1 atm'", "subliming", 1},
        {"fluid='CO2';T='310 K';P='700 MPa'", "solid", 2},
        {"fluid='CO2';T='25 C';P='1 atm'", "vapor", 2},
        {"fluid='acetic acid';T='5 C';P='1 atm'", "solid", 2},
        {"fluid='benzene';T='0 C';P='1 atm'", "solid", 2},
        {"fluid='helium';T='1.5 K';P='1 atm'", "liquid", 2}}) {
    const Solution found = judged_problem("phase", std::string(keys) + ";ask=['phase','F']");
    EXPECT_THAT(test_support::prose_of(found), HasSubstr("phase: " + std::string(phase) + " "))
        << keys;
    EXPECT_EQ(found.answer<double>("F"), F) << keys;
    EXPECT_THAT(test_support::warning_names(found), IsEmpty()) << keys;
  }
  EXPECT_THAT(warnings_of("state", "fluid='water';method='iapws95';T='280 K';P='900 MPa'"),
              Contains("solid"));
  EXPECT_THAT(warnings_of("saturation", "fluid='CO2';P='1 atm';ask='T'"), ElementsAre("solid"));
  EXPECT_THAT(warnings_of("vaporization", "fluid='benzene';T='260 K'"), ElementsAre("solid"));
}

TEST(Judge, DrawsTheLinesOfTheSolid) {
  EXPECT_THAT(
      judged_problem("phase", "fluid='CO2';T='200 K';P='9 bar'").sheet({.format = Format::html}),
      AllOf(HasSubstr(">melting<"), HasSubstr(">sublimation<")));
}

TEST(Judge, LeavesASoundAnswerAlone) {
  for (const char* keys :
       {"fluid='n-hexane';method='rackett';T='25 C'",
        "fluid='water';method='iapws95';T='0.01 C';P='1 bar'",
        "fluid='water';method='iapws95';T='0 C';P='1 atm'",
        "fluid='water';method='iapws95';T='100 C';P='1 atm';phase='vapor'",
        "fluid='water';method='ideal-gas';T='100 C';P='101.7 kPa'",
        "fluid='n-butane';method='rk';T='350 K';P='9.4573 bar';phase='liquid';ask='phi'",
        "fluid='n-butane';method='srk';T='350 K';P='9.4573 bar';phase='vapor'"}) {
    EXPECT_THAT(warnings_of("state", keys), IsEmpty()) << keys;
  }
}

TEST(Judge, SpeaksOfTheVolumeOnlyIfItIsAskedFor) {
  const std::string butane = "fluid='n-butane';method='srk';T='350 K';";
  EXPECT_THAT(warnings_of("saturation", butane + "ask='V_liquid'"), ElementsAre("liquid-volume"));
  EXPECT_THAT(warnings_of("saturation", butane + "ask='P'"), IsEmpty());
  EXPECT_THAT(warnings_of("state", butane + "V='115 cm3/mol'"), ElementsAre("sensitive-to-volume"));
  EXPECT_THAT(judged_sheet("state", butane + "V='9 L/mol'"), Not(HasSubstr("volume to be within")));
}

TEST(Judge, FollowsALiquidToItsEnd) {
  const std::string water = "fluid='water';method='iapws95';P1='1 bar';";
  EXPECT_THAT(judged_sheet("liquid", water + "T1='20 C';T2='200 C';constant='P'"),
              HasSubstr("would boil"));
  EXPECT_THAT(warnings_of("liquid", water + "T1='20 C';T2='-10 C';constant='P'"),
              ElementsAre("solid"));
  EXPECT_THAT(
      warnings_of("liquid",
                  "fluid='acetone';beta='1.5e-3 1/K';P1='1 bar';T1='50 C';T2='70 C';constant='P'"),
      ElementsAre("metastable"));
  EXPECT_THAT(warnings_of("liquid", water + "T1='20 C';T2='21 C';constant='P'"), IsEmpty());
  // From python3-iapws.
  EXPECT_NEAR(judged_problem("liquid", water + "T1='2 C';T2='60 C';constant='P'")
                  .answer<MolarVolume>("V2_by_equation")
                  .value(),
              18.32e-6, 0.005e-6);
  EXPECT_NEAR(judged_problem("liquid", water + "T1='20 C';T2='90 C';constant='V'")
                  .answer<Pressure>("P2_by_equation")
                  .value(),
              792.4e5, 0.05e5);
}

TEST(Judge, KnowsALiquidThatIsWorkedAsAGas) {
  EXPECT_THAT(
      judged_sheet("process",
                   "fluid='water';T='300 K';P='1 bar';step=[{path='isothermal',P='10 bar'}]"),
      AllOf(HasSubstr("1.000 bar, water is a liquid"), HasSubstr("10.00 bar, water is a liquid")));
  EXPECT_THAT(warnings_of("process",
                          "fluid='air';T='300 K';P='1 bar';step=[{path='isothermal',P='10 bar'}]"),
              IsEmpty());
}

TEST(Judge, KnowsAQuantumFluid) {
  EXPECT_THAT(warnings_of("virial-coefficients", "fluid='helium';T='300 K'"),
              ElementsAre("quantum-fluid"));
  EXPECT_THAT(warnings_of("vaporization", "fluid='hydrogen'"), ElementsAre("quantum-fluid"));
  const std::string helium = "fluid='helium';method='virial';T='300 K';P='1 bar';";
  EXPECT_THAT(warnings_of("state", helium + "ask='B'"), ElementsAre("quantum-fluid"));
  EXPECT_THAT(warnings_of("state", helium + "ask='V'"), IsEmpty());
  EXPECT_THAT(refusal_of("saturation", "fluid='helium';method='lee-kesler';T='2.5 K'"),
              AllOf(HasSubstr("omega"), Not(HasSubstr("critical point"))));
}

TEST(Judge, BoxesNoVapourForALiquid) {
  EXPECT_THAT(
      judged_sheet("state",
                   "fluid='propane';method='virial';T='300 K';P='12 bar';phase='liquid';ask='phi'"),
      AllOf(HasSubstr("poynting"), HasSubstr("by this method: none"),
            Not(HasSubstr("fugacity coefficient:"))));
}

TEST(Judge, BoxesNothingImpossible) {
  EXPECT_THAT(
      judged_sheet(
          "state",
          "fluid='methyl palmitate';method='two-reference';T='378.2 K';P='14.638 bar';ask='kappa'"),
      AllOf(HasSubstr("grows with pressure"), HasSubstr("by this method: none")));
  EXPECT_THAT(
      judged_sheet("saturation",
                   "fluid={name='toluene',antoine={A=6.95464,B=1344.8,C=219.48,log='log10',P_"
                   "unit='bar',T_unit='degC'}};method='antoine';T='110 C'"),
      AllOf(HasSubstr("above Pc"), HasSubstr("by this method: none"),
            HasSubstr("P_unit = \"mmHg\"")));
}

TEST(OwnConstants, HaveTheirLikelySlipNamed) {
  const auto sheet_with = [](const std::string& constants) {
    return judged_sheet("state",
                        "method='ideal-gas';T='600 K';P='1 bar';fluid={" + constants + "}");
  };
  for (const auto& [constants, slip] :
       {std::pair("name='propane',Tc='96.7 K'", "below its boiling point. Suspect a value in °C"),
        {"name='propane',Tc='369.8 C'", "a value in K, written as °C"},
        {"name='propane',Tc='665.7 K'", "°R"},
        {"name='propane',Pc='4.25 bar'", "a factor of 10 in the unit"},
        {"name='propane',Pc='616 bar'", "psia"},
        {"name='propane',omega=-0.152", "a wrong sign"},
        {"name='propane',M='44.1 kg/mol'", "a factor of 1000"},
        {"name='X',Tc='96.7 K',Tn='231 K'", "is not below its critical temperature"},
        {"name='X',Tn='231 K',Tt='285 K'", "is not below its normal boiling point"},
        {"name='X',Tc='370 K',Pc='4.25 bar',Vc='200 cm3/mol'", "Suspect the unit of Pc or Vc"},
        {"name='X',Tc='370 K',Pc='42.5 bar',Vc='200 cm3/mol',Zc=0.22", "One of the four"},
        {"name='X',Tc='370 K',Pc='42.5 bar',Tn='231 K',omega=1.52", "a decimal point"},
        {"name='toluene',antoine={A=6.95464,B=1344.8,C=219.48,log='ln',P_unit='mmHg',T_unit='degC'"
         "}",
         "log = \"log10\""}}) {
    EXPECT_THAT(sheet_with(constants), HasSubstr(slip));
  }
}

TEST(OwnConstants, PassIfTheyAreARealFluids) {
  for (Fluid renamed : built_in_fluids()) {
    const std::string name = std::exchange(renamed.name, "X");
    Problem problem =
        test_support::problem_of("kind='state'\nmethod='ideal-gas'\nT='900 K'\nP='1 Pa'");
    for (const std::string& warning : test_support::warning_names(problem.fluid(renamed).solve()))
      EXPECT_THAT(warning, Not(HasSubstr("doubtful"))) << name;
  }
}

TEST(Names, AreTakenInFull) {
  for (const auto& [typed, method] : {std::pair("peng-robinson", "pr"),
                                      {"Van der Waals", "vdw"},
                                      {"Redlich–Kwong", "rk"},
                                      {"Soave-Redlich-Kwong equation of state", "srk"},
                                      {"benedict-webb-rubin", "bwr"},
                                      {"ideal gas law", "ideal-gas"},
                                      {"IAPWS-95", "iapws95"},
                                      {"steam tables", "iapws95"}}) {
    const std::string fluid = std::string(method) == "iapws95" ? "water" : "propane";
    EXPECT_EQ(
        judged_problem("state", "T='500 K';P='1 bar';fluid='" + fluid + "';method='" + typed + "'")
            .results()
            .at(0)
            .method(),
        method);
  }
  EXPECT_EQ(fluid("refrigerant-134a").name, "R-134a");
  EXPECT_EQ(refusal_of("state", "method=['ideal-gas'];T='300 K';P='1 bar'"), "solved");
  EXPECT_THAT(refusal_of("state", "fluid='R410A';method='pr';T='300 K';P='1 bar'"),
              AllOf(HasSubstr("blends"), Not(HasSubstr("Did you mean"))));
}

}  // namespace
}  // namespace acentric
