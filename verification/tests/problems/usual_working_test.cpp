// What a sheet shows by default, against every line of it.
#include <gmock/gmock.h>

#include "tests/support/solving.hpp"

namespace acentric::usual_working {
namespace {

using namespace test_support;
using testing::AllOf, testing::HasSubstr, testing::Not;

const std::string ethane = "kind='state'\nfluid='ethane'\nT='298.15 K'\nP='25 bar'\n";
const std::string steam = "kind='state'\nfluid='water'\nmethod='iapws95'\nP='1 MPa'\n";

std::size_t count_of(const std::string& text, const std::string& words) {
  std::size_t count = 0;
  for (auto at = text.find(words); at != text.npos; at = text.find(words, at + 1)) ++count;
  return count;
}

TEST(UsualWorking, ReadsLeeKeslerAndSteamFromTables) {
  const Solution gas = solution_of(ethane + "method='lee-kesler'");
  EXPECT_THAT(gas.sheet(), AllOf(HasSubstr("Z0 = 0.78"), HasSubstr("Z1 = -0.05"),
                                 Not(HasSubstr("Trial")), Not(HasSubstr("omega_ref"))));
  EXPECT_THAT(gas.sheet({.detail = Detail::full}),
              AllOf(HasSubstr("Trial"), HasSubstr("omega_ref"), HasSubstr("0.1181193")));
  const Solution water = solution_of(steam + "T='300 C'\nask=['v','h']");
  EXPECT_THAT(water.sheet(), AllOf(HasSubstr("h = 3052 kJ/kg"), Not(HasSubstr("tau"))));
  EXPECT_THAT(water.sheet({.detail = Detail::full}), HasSubstr("tau"));
}

TEST(UsualWorking, IsChosenByTheFileUnlessTheOptionsSay) {
  const Solution full = solution_of(ethane + "method='lee-kesler'\ndetail='full'");
  EXPECT_THAT(full.sheet(), HasSubstr("Trial"));
  EXPECT_THAT(full.sheet({.detail = Detail::usual}), Not(HasSubstr("Trial")));
  EXPECT_EQ(full.sheet({.format = Format::json, .detail = Detail::usual}),
            full.sheet({.format = Format::json}));
  EXPECT_THAT([] { solution_of(ethane + "method='pr'\ndetail='lots'"); },
              testing::ThrowsMessage<InputError>(HasSubstr("usual or full")));
}

TEST(UsualWorking, WorksNothingTwiceAndNothingUnasked) {
  const Solution twice = solution_of(ethane + "method='virial'\nask=['Z']\npart=[{},{P='10 bar'}]");
  const std::string text = prose_of(twice);
  EXPECT_EQ(count_of(text, "Tr = T/Tc"), 1);
  EXPECT_EQ(count_of(text, "corrects the ideal gas"), 1);
  EXPECT_THAT(text, AllOf(HasSubstr("As above, B = "), Not(HasSubstr("V = Z R T/P"))));
  EXPECT_EQ(count_of(twice.sheet({.detail = Detail::full}), "Tr = T/Tc"), 2);
}

// Printed tables have 2943.1 kJ/kg at 250 °C and 3051.6 kJ/kg at 300 °C.
TEST(UsualWorking, InterpolatesInTheSteamTablesOnRequest) {
  const Solution read = solution_of(steam + "h='3000 kJ/kg'\ninterpolate=true\nask=['T']");
  EXPECT_NEAR(read.answer<double>("theta"), (3000 - 2943.1) / (3051.6 - 2943.1), 1e-3);
  EXPECT_THAT(prose_of(read), AllOf(HasSubstr("2943.1"), HasSubstr("3051.6")));
}

TEST(Conclusion, EndsTheSolutionAndNoHandout) {
  const std::string closing =
      ethane + "method=['ideal-gas','pr']\nconclusion='At {T}, Z is {pr.Z} and not {ideal-gas.Z}.'";
  EXPECT_THAT(prose_of(solution_of(closing)),
              testing::ContainsRegex("At 298.15 K, Z is 0.7[0-9]* and not 1\\."));
  EXPECT_THAT(prose_of(solution_of(closing), true), Not(HasSubstr("and not")));
  EXPECT_THAT(prose_of(solution_of(closing, {"method=srk"})), Not(HasSubstr("and not")));
  EXPECT_THAT(prose_of(solution_of(
                  steam + "quality=1\nanswer_units={T='°F'}\nconclusion='It boils at {T}.'")),
              HasSubstr("355.8 °F."));
  EXPECT_THROW(solution_of(ethane + "method='pr'\nconclusion='It is {Zz}.'"), InputError);
}

}  // namespace
}  // namespace acentric::usual_working
