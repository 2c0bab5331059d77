#include "acentric/detail/range_of_use.hpp"

#include <gmock/gmock.h>

#include <set>

#include "acentric/cubic.hpp"
#include "acentric/ideal_gas.hpp"
#include "acentric/lee_kesler.hpp"
#include "acentric/virial.hpp"

namespace acentric::detail {
namespace {

template <class Model>
Warnings warnings_at(const Model& model, const Fluid& of, double Tr, double Pr) {
  return model.state(Tr * *of.Tc, Pr * *of.Pc).warnings;
}

TEST(RangeOfUse, LeavesAThinGasOfAnyFluidAlone) {
  for (const Fluid& any : built_in_fluids()) {
    const bool dimerises = any.name == "acetic acid" || any.name == "nitrogen dioxide";
    EXPECT_EQ(warnings_at(LeeKesler(any), any, 1.5, 0.1).empty(), !dimerises) << any.name;
    EXPECT_EQ(warnings_at(Cubic(any, CubicForm::pr), any, 1.5, 0.1).empty(), !dimerises)
        << any.name;
    EXPECT_EQ(warnings_at(VirialEquation(any), any, 1.5, 0.1).empty(), !dimerises) << any.name;
    EXPECT_TRUE(warnings_at(VirialEquation(any), any, 1.1, 1.2).has(Warning::dense_gas))
        << any.name;
    EXPECT_TRUE(warnings_at(LeeKesler(any), any, 1.01, 1.07).has(Warning::near_critical))
        << any.name;
  }
}

TEST(RangeOfUse, NamesWhatSetsALiquidApart) {
  const auto of_liquid = [](const char* name) {
    return warnings_at(LeeKesler(fluid(name)), fluid(name), 0.8, 2);
  };
  EXPECT_TRUE(of_liquid("propane").empty());
  EXPECT_TRUE(of_liquid("ammonia").has(Warning::polar_fluid));
  EXPECT_TRUE(of_liquid("ammonia").has(Warning::liquid_volume));
  EXPECT_TRUE(of_liquid("R-114").has(Warning::unusual_fluid));
  EXPECT_TRUE(of_liquid("dodecamethylpentasiloxane").has(Warning::unusual_fluid));
  for (const char* name : {"helium", "hydrogen", "neon"})
    EXPECT_TRUE(of_liquid(name).has(Warning::quantum_fluid));
}

TEST(RangeOfUse, DoubtsAPhaseThatTheVapourPressureContradicts) {
  const Fluid& octane = fluid("n-octane");
  const State mistaken = Cubic(octane, CubicForm::vdw).state(0.7 * *octane.Tc, 0.1 * *octane.Pc);
  EXPECT_TRUE(mistaken.warnings.has(Warning::uncertain_phase));
  EXPECT_FALSE(RangeOfUse(octane, Family::vdw).expected_error(mistaken));
  // Antoine's equation knows the boiling point of water, which Lee and Kesler's misses by 3 K.
  const IdealGas steam(fluid("water"));
  EXPECT_TRUE(steam.state(celsius(101), 1.0_atm).warnings.empty());
  EXPECT_TRUE(steam.state(celsius(99), 1.0_atm).warnings.has(Warning::metastable));
  // Ice sublimes at 76 Pa here.
  EXPECT_TRUE(steam.state(250.0_K, 70.0_Pa).warnings.empty());
  EXPECT_TRUE(steam.state(250.0_K, 80.0_Pa).warnings.has(Warning::solid));
}

TEST(RangeOfUse, TellsAMixtureThatWouldSplit) {
  const Mixture wet_gas({{fluid("methane"), 0.9}, {fluid("n-hexane"), 0.1}});
  EXPECT_TRUE(LeeKesler(wet_gas).state(300.0_K, 20.0_bar).warnings.has(Warning::would_split));
  EXPECT_TRUE(VirialEquation(wet_gas).state(300.0_K, 20.0_bar).warnings.has(Warning::would_split));
  EXPECT_TRUE(LeeKesler(wet_gas).state(300.0_K, 1.0_bar).warnings.empty());
}

TEST(RangeOfUse, NeedsNoConstants) {
  const Fluid unknown{.name = "unknown"};
  const State gas = IdealGas(unknown).state(300.0_K, 500.0_bar);
  EXPECT_TRUE(gas.warnings.empty());
  EXPECT_FALSE(RangeOfUse(unknown, Family::ideal_gas).expected_error(gas));
}

TEST(Warning, EachHasItsOwnSentence) {
  std::set<std::string_view> sentences;
  constexpr int count = static_cast<int>(Warning::sensitive_to_volume) + 1;
  for (int i = 0; i < count; ++i) sentences.insert(describe(static_cast<Warning>(i)));
  EXPECT_THAT(sentences, testing::SizeIs(count));
}

}  // namespace
}  // namespace acentric::detail
