#include "acentric/fluid.hpp"

#include <gmock/gmock.h>

#include "../../../lib/core/src/fluids/fluid_file.hpp"
#include "acentric/antoine.hpp"
#include "acentric/detail/require.hpp"
#include "acentric/heat_capacity.hpp"

namespace acentric {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(BuiltInFluids, AnswerToTheirUsualNames) {
  for (const auto& [typed, printed] :
       std::vector<std::pair<std::string, std::string>>{{"propane", "propane"},
                                                        {"n-Propane", "propane"},
                                                        {"CO2", "carbon dioxide"},
                                                        {"CarbonDioxide", "carbon dioxide"},
                                                        {"r134A", "R-134a"},
                                                        {"nh3", "ammonia"},
                                                        {"Steam", "water"},
                                                        {"7732-18-5", "water"},
                                                        {"R40", "methyl chloride"},
                                                        {"isooctane", "iso-octane"},
                                                        {"2,2,4-trimethylpentane", "iso-octane"},
                                                        {"NO2", "nitrogen dioxide"},
                                                        {"H2", "hydrogen"},
                                                        {"1333-74-0", "hydrogen"},
                                                        {"D2", "deuterium"},
                                                        {"para_hydrogen", "parahydrogen"},
                                                        {"R1234ze(Z)", "R-1234ze(Z)"}}) {
    EXPECT_EQ(fluid(typed).name, printed);
  }
}

TEST(BuiltInFluids, RefuseAnUnknownOrAmbiguousName) {
  EXPECT_THAT([] { fluid("propan"); }, ThrowsMessage<InputError>(HasSubstr("mean \"propane\"")));
  EXPECT_THAT([] { fluid("C4H10"); }, ThrowsMessage<InputError>(HasSubstr("n-butane, isobutane")));
  EXPECT_THROW(fluid("unobtainium"), InputError);
  for (const char* name : {"", "-", "C4H10", "unobtainium"}) EXPECT_EQ(find_fluid(name), nullptr);
}

TEST(BuiltInFluids, AreCompleteAndConsistent) {
  EXPECT_EQ(built_in_fluids().size(), 135U);
  for (const Fluid& f : built_in_fluids()) {
    SCOPED_TRACE(f.name);
    EXPECT_EQ(&fluid(f.name), &detail::checked(f));
    for (const char* constant : {"M", "Tc", "Pc", "Vc", "Zc", "omega", "polar_class"}) {
      EXPECT_TRUE(f.sources.contains(constant)) << constant;
    }
    for (const auto& [constant, source] : f.sources) EXPECT_NE(source, "") << constant;
    EXPECT_NEAR(double(*f.Pc * *f.Vc / (gas_constant * *f.Tc)), *f.Zc, 1e-3);
    if (f.Cp) {
      EXPECT_GT(heat_capacity(*f.Cp, 300.0_K), 2.49 * gas_constant);
    }
    if (f.antoine) {
      // The two sources disagree by 0.22 K on where the alcohols boil.
      EXPECT_NEAR(Antoine(f).saturation(1.0_atm).T.value(), f.Tn->value(), 0.25);
    }
  }
}

TEST(BuiltInFluids, HoldTheirConstantsInSi) {
  const Fluid& water = fluid("water");
  EXPECT_DOUBLE_EQ(water.Pc->value(), 22.064e6);
  EXPECT_DOUBLE_EQ(water.M->value(), 0.018015268);
  EXPECT_DOUBLE_EQ(water.radius_of_gyration->value(), 0.615e-10);
  EXPECT_DOUBLE_EQ(double(*water.dipole / units::debye), 1.85);
  EXPECT_EQ(water.sources.at("Tc"), "Wagner et al. (2002)");
  EXPECT_EQ(fluid("acetic acid").polar_class, PolarClass::acid);
  EXPECT_EQ(fluid("methane").bwr->gamma, 0.006);
  EXPECT_THAT(fluid("air").note, HasSubstr("mixture"));
}

TEST(FluidFile, ReadsOneFluidWithoutTheOthers) {
  const auto entries =
      detail::index_fluid_file("[broken]\n# See [1].\nTc = x\n\n[sound]\nTc = 5\n");
  EXPECT_EQ(detail::read_fluid(entries.at(1)).Tc, 5.0_K);
}

TEST(FluidFile, TakesWindowsLineEndsAndRefusesSlips) {
  const auto entries =
      detail::index_fluid_file("[a]\r\naliases = b; c\r\ncas = 1\r\nTc = 5\r\n[d]\r\n");
  EXPECT_THAT(entries.at(0).names, testing::ElementsAre("a", "b", "c"));
  EXPECT_EQ(detail::read_fluid(entries.at(0)).cas, "1");
  EXPECT_EQ(detail::read_fluid(entries.at(0)).Tc, 5.0_K);
  EXPECT_EQ(detail::read_fluid(entries.at(1)).Tc, std::nullopt);
  for (const char* text :
       {"Tc = 5", "[a]\nTc = 5 K", "[a]\nTc = x", "[a]\nTx = 5", "[a]\nclass = x"}) {
    EXPECT_THAT([&] { detail::read_fluid(detail::index_fluid_file(text).at(0)); },
                ThrowsMessage<std::logic_error>(HasSubstr("cannot read")))
        << text;
  }
}

}  // namespace
}  // namespace acentric
