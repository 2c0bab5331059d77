#include <gmock/gmock.h>

#include "acentric/detail/problems/givens.hpp"
#include "acentric/problem.hpp"

namespace acentric::detail::problems {
namespace {

template <class K, class V>
concept Settable = requires(Problem problem, K key, V value) {
  problem.set(key, value);
};
static_assert(Settable<Key<Temperature>, Temperature>);
static_assert(!Settable<Key<Temperature>, Pressure>);
static_assert(!Settable<Key<Temperature>, double>);
static_assert(!Settable<Key<MolarVolume>, SpecificVolume>);

TEST(ProblemApi, AFluidKeepsEveryConstantThroughAFile) {
  Fluid own = fluid("n-butane");
  own.name = "our \"own\" fluid\\\n";
  own.antoine = {.A = 7,
                 .B = 1600,
                 .C = 228,
                 .log = AntoineConstants::Log::decimal,
                 .P_unit = 133.0_Pa,
                 .T_max = 400.0_K};
  const Problem written = Problem("state").fluid(own, "a handbook");
  const Fluid read = read_fluid(Problem::parse(written.to_toml()).detail_root().at("fluid"));
  EXPECT_EQ(read.name, own.name);
  EXPECT_DOUBLE_EQ(read.Vc->value(), own.Vc->value());
  EXPECT_EQ(read.polar_class, own.polar_class);
  EXPECT_EQ(read.Cp->D, own.Cp->D);
  EXPECT_EQ(read.bwr->gamma, own.bwr->gamma);
  EXPECT_DOUBLE_EQ(read.bwr->V_unit.value(), own.bwr->V_unit.value());
  EXPECT_EQ(read.antoine->log, AntoineConstants::Log::decimal);
  EXPECT_DOUBLE_EQ(read.antoine->P_unit.value(), 133);
  EXPECT_DOUBLE_EQ(read.antoine->T_zero.value(), 273.15);
  EXPECT_DOUBLE_EQ(read.antoine->T_max->value(), 400);
  EXPECT_EQ(read.sources.at("Tc"), "a handbook");
}

TEST(ProblemApi, ABuiltInFluidIsWrittenWithOnlyWhatWasChanged) {
  Fluid propane = fluid("propane");
  propane.omega = 0.15;
  EXPECT_THAT(Problem("state").fluid(propane).to_toml(),
              testing::HasSubstr(R"(fluid = { name = "propane", omega = 0.15 })"));
}

TEST(ProblemApi, AMixtureKeepsItsBinaryParameters) {
  const Fluid &a = fluid("methane"), &b = fluid("ethane");
  EXPECT_THAT(
      Problem("state").mixture(Mixture({{a, 0.5}, {b, 0.5}}, {{0, 0.1}, {0.1, 0}})).to_toml(),
      testing::HasSubstr("kij = 0.1"));
  const Mixture three({{a, 0.5}, {b, 0.25}, {b, 0.25}}, {{0, 0.1, 0.2}, {0.1, 0, 0}, {0.2, 0, 0}});
  EXPECT_THAT(Problem("state").mixture(three).to_toml(),
              testing::HasSubstr("kij = [[0, 0.1, 0.2], [0.1, 0, 0], [0.2, 0, 0]]"));
}

TEST(ProblemApi, AUnitMustFitItsQuantity) {
  EXPECT_THAT(Problem("state").set(key::T, celsius(25), "°C").to_toml(),
              testing::HasSubstr("\"25 °C\""));
  EXPECT_THROW(Problem("state").set(key::T, 300.0_K, "bar"), InputError);
  EXPECT_THROW(Problem::parse(std::string(Problem::max_file_size + 1, '#')), InputError);
}

}  // namespace
}  // namespace acentric::detail::problems
