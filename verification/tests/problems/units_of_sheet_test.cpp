// The instructor's units, and the top of a sheet as it is printed.
#include <gmock/gmock.h>

#include <string>

#include "tests/support/solving.hpp"

namespace acentric {
namespace {

std::string printed_sheet(const std::string& toml, const std::vector<std::string>& changes = {}) {
  return test_support::prose_of(test_support::solution_of(toml, changes));
}

void expect_printed(const std::string& text, const std::vector<std::string>& phrases,
                    const std::vector<std::string>& absent = {}) {
  for (const std::string& phrase : phrases) EXPECT_THAT(text, testing::HasSubstr(phrase));
  for (const std::string& phrase : absent)
    EXPECT_THAT(text, testing::Not(testing::HasSubstr(phrase)));
}

// P = RT/V = 1239.48 kPa = 12.2327 atm = 165.08 psig.
const std::string argon_at_25 = R"(kind = 'state'
fluid = 'argon'
method = 'ideal-gas'
T = '25 degC'
V = '2 m3/kmol'
ask = ['P']
)";

// The steam tables: 45.81 °C and 14.67 m3/kg.
const std::string steam_at_10_kPa = R"(kind = 'saturation'
fluid = 'water'
method = 'iapws95'
P = '10 kPa'
quality = 1
ask = ['T', 'v']
)";

const std::string butane_at_37_atm = R"(kind = 'state'
fluid = 'n-butane'
method = 'pr'
T = '510 K'
P = '37.5 atm'
)";

TEST(UnitsOfSheet, ComeFromTheFileUnlessTheOptionsNameOthers) {
  const Problem problem = test_support::problem_of(argon_at_25, {"units=engineering"});
  expect_printed(problem.sheet(), {"P = 1239 kPa", "8.314 kPa m3/(kmol K)"}, {"bar"});
  expect_printed(problem.sheet({.units = UnitSystem::us}), {"P = 179.8 psia"}, {"kPa"});
  expect_printed(printed_sheet(argon_at_25), {"P = 12.39 bar"});
}

TEST(UnitsOfSheet, AreThoseOfTheSteamTablesForSteam) {
  expect_printed(printed_sheet(steam_at_10_kPa), {"= 45.81 °C", "v = 14.67 m3/kg"}, {"cm3"});
  expect_printed(printed_sheet(steam_at_10_kPa, {"units=textbook"}),
                 {"0.1 bar", "v = 14.67 m3/kg", "cm3/g"});
}

TEST(UnitsOfSheet, OfOneAnswerMayHaveAZeroOfTheirOwn) {
  expect_printed(printed_sheet(argon_at_25, {"answer_units.P=atm"}), {"12.39 bar = 12.23 atm"});
  expect_printed(printed_sheet(argon_at_25, {"answer_units.P=psig"}), {"= 165.1 psig"});
}

TEST(UnitsOfSheet, AreRefusedWithTheFix) {
  const auto refusal = [](const std::string& more) -> std::string {
    try {
      return "accepted: " + printed_sheet(argon_at_25 + more).substr(0, 10);
    } catch (const InputError& error) {
      return error.what();
    }
  };
  expect_printed(refusal("units = 'enginering'"), {"p.toml:7", "engineering"});
  expect_printed(refusal("answer_units = 'atm'"), {"must be a table"});
  expect_printed(refusal("answer_units.P = 'K'"), {"P is a pressure"});
  expect_printed(refusal("answer_units.p = 'atm'"), {"did you mean \"P\""});
  expect_printed(refusal("[[part]]\nunits = 'si'"), {"put units at the top"});
}

// dT = kappa dP/beta = 1e-4 * 100 atm * 1.01325/1e-3 = 10.1325 K = 18.24 °F; T2 = 86.24 °F.
TEST(AnswerBox, AddsTheStatedUnitAndKeepsADifferenceADifference) {
  expect_printed(printed_sheet(R"(kind = 'liquid'
beta = '1e-3 1/K'
kappa = '1e-4 1/bar'
T1 = '68 degF'
P1 = '1 atm'
P2 = '101 atm'
constant = 'V'
ask = ['T2', 'delta_T']
)"),
                 {"303.3 K = 86.24 °F", "10.13 K = 18.24 °F"});
}

TEST(AnswerBox, NeedsNoPowerOfTenForALatentHeat) {
  EXPECT_THAT(printed_sheet("kind = 'vaporization'\nfluid = 'water'"),
              testing::ContainsRegex("= 42\\.0[0-9] kJ/mol \\|"));
}

TEST(TopOfSheet, TypesetsWhatWasTyped) {
  expect_printed(printed_sheet("kind = 'phase'\nfluid = 'water'\nT = '77 degF'\nP = '2 atm'"),
                 {"at T = 77 °F and P = 2 atm."});
  expect_printed(printed_sheet(argon_at_25), {"at 25 °C", "of 2 m³/kmol", "25 °C = 298.15 K"},
                 {"degC", "m3/kmol"});
}

TEST(TopOfSheet, HasTheDigitsOfADataTable) {
  expect_printed(printed_sheet(butane_at_37_atm),
                 {"37.5 atm = 37.997 bar", "omega 0.2008 ", "8.314 J/(mol K) SI 83.14 bar"},
                 {"37.996875", "exact"});
  expect_printed(printed_sheet(butane_at_37_atm, {"P=12.345678 bar"}), {"P 12.345678 bar"});
  expect_printed(printed_sheet(butane_at_37_atm, {"method=lee-kesler"}), {}, {" 0/"});
}

TEST(TopOfSheet, SaysWhatTheProblemIs) {
  EXPECT_THAT(printed_sheet(butane_at_37_atm),
              testing::StartsWith("Molar volume of n-butane by the Peng-Robinson equation ="));
  EXPECT_THAT(printed_sheet("kind = 'phase'\nfluid = 'water'\nT = '300 K'\nP = '1 bar'"),
              testing::StartsWith("Which phase is water in? ="));
}

TEST(TopOfSheet, NamesTheMethodOnce) {
  const auto stated = [](const std::string& words, const std::string& method) {
    return printed_sheet(butane_at_37_atm, {"statement=" + words, "method=" + method});
  };
  expect_printed(stated("Find V by Lee-Kesler.", "lee-kesler"), {}, {"Use the"});
  expect_printed(stated("Find V by Lee-Kesler.", "lee-kesler-tables"),
                 {"Use the Lee-Kesler tables."});
  expect_printed(stated("Find V by the Lee-Kesler tables.", "lee-kesler"),
                 {"Use the Lee-Kesler correlation."});
  expect_printed(stated("Find V by Soave-Redlich-Kwong.", "rk"),
                 {"Use the Redlich-Kwong equation."});
}

TEST(TopOfSheet, PutsNoQuestionTwice) {
  expect_printed(
      printed_sheet(butane_at_37_atm + "[[part]]\n[[part]]\nmethod = 'srk'\n[[part]]\nask = ['phi']"
                                       "\n[[part]]\nT = '520 K'"),
      {"(b) Answer the same question as in (a). Use the Soave-Redlich-Kwong equation.",
       "(c) The conditions are those of (a). Find", "at 520 K"});
}

}  // namespace
}  // namespace acentric
