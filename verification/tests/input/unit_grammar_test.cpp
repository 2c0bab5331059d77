#include <gmock/gmock.h>

#include <boost/units/systems/si/time.hpp>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"
#include "tests/support/input_refusal.hpp"

namespace acentric::detail::input {
namespace {

using Second = boost::units::quantity<boost::units::si::time>;
template <class Q>
using PerSecond = decltype(Q() / Second());

static_assert(dimension<Second> == Dimension{.time = 1});
static_assert(dimension<PerSecond<Length>> == Dimension{.length = 1, .time = -1});
static_assert(dimension<PerSecond<Energy>> == Dimension{.energy = 1, .time = -1});
static_assert(dimension<PerSecond<Amount>> == Dimension{.amount = 1, .time = -1});
static_assert(dimension<PerSecond<Mass>> == Dimension{.mass = 1, .time = -1});
static_assert(dimension<PerSecond<Volume>> == Dimension{.volume = 1, .time = -1});
static_assert(dimension<decltype(Temperature() / Pressure())> ==
              Dimension{.pressure = -1, .temperature = 1});
static_assert(dimension<decltype(Pressure() / MolarVolume())> ==
              Dimension{.pressure = 1, .volume = -1, .amount = 1});
static_assert(dimension<SpecificEnergy> == Dimension{.energy = 1, .mass = -1});
static_assert(dimension<DipoleMoment> == Dimension{.dipole = 1});

// Factors are those of NIST Special Publication 811, appendix B, to its seven digits.
TEST(UnitGrammar, GivesEachUnitItsSizeAndKind) {
  const std::vector<std::pair<std::string, std::vector<std::pair<std::string, double>>>> kinds{
      {"a time", {{"2 s", 2}, {"1 min", 60}, {"1 h", 3600}, {"1 hr", 3600}, {"1 day", 86400}}},
      {"a force", {{"1 N", 1}, {"1 kN", 1e3}, {"1 kgf", 9.80665}, {"1 lb_f", 4.448222}}},
      {"a speed", {{"36 km/h", 10}, {"1 ft/s", 0.3048}, {"1 m s-1", 1}, {"1 mph", 0.44704}}},
      {"a power",
       {{"1 W", 1},
        {"1 KW", 1e3},
        {"1 MW", 1e6},
        {"1 mW", 1e-3},
        {"1 hp", 745.6999},
        {"1 Btu/h", 0.2930711},
        {"1 kJ/s", 1e3},
        {"2 tons of refrigeration", 2 * 3516.853}}},
      {"a mass flow", {{"3600 kg/h", 1}, {"3.6 t/h", 1}, {"86.4 t/d", 1}, {"60 kg per minute", 1}}},
      {"a volume flow",
       {{"60 m3/min", 1}, {"1 L/s", 1e-3}, {"1 cfm", 4.719474e-4}, {"1 GPM", 6.309020e-5}}},
      {"a molar flow",
       {{"3.6 kgmole/h", 1}, {"3600 Nm3/h", 44.61503}, {"60 m3(STP)/min", 44.61503}}},
      {"a pressure",
       {{"1 kN/m2", 1e3},
        {"1 N/mm²", 1e6},
        {"1 kgf/cm2", 98066.5},
        {"1 kg/cm2", 98066.5},
        {"1 at", 98066.5},
        {"1 ata", 98066.5},
        {"1 kg/cm2g", 199391.5},
        {"1 kg/cm² (g)", 199391.5},
        {"1 lbf/in2", 6894.757},
        {"1 lb/sq in", 6894.757},
        {"1 mH2O", 9806.65},
        {"1 mm H2O", 9.80665},
        {"1 in. H2O", 249.0889},
        {"1 inch of water", 249.0889},
        {"10 inHg vacuum", 67461.11},
        {"-10 in Hg vac", 67461.11},
        {"30 kPa (vacuum)", 71325},
        {"1 bar g", 201325},
        {"1 kPa gage", 102325},
        {"1 mbarg", 101425},
        {"1 PSIG", 108219.76},
        {"1 MMHG", 133.3224},
        {"1 MPA", 1e6},
        {"1 kilopascal", 1e3}}},
      {"an amount",
       {{"1 g-mole", 1},
        {"1 kg-mol", 1e3},
        {"1 lb-mole", 453.5924},
        {"2 Mmol", 2e6},
        {"2 mmol", 2e-3},
        {"1 µmol", 1e-6},
        {"1 Kmol", 1e3},
        {"10 Nm3", 446.1503},
        {"10 Nm³", 446.1503},
        {"1 Sm3", 42.29254},
        {"379.4841 scf", 453.5924}}},
      {"a mass", {{"1 Mg", 1e3}, {"1 mg", 1e-6}, {"1 KG", 1}}},
      {"a volume",
       {{"1 cu ft", 2.831685e-2},
        {"1 cu. ft.", 2.831685e-2},
        {"1 cubic metre", 1},
        {"1 ml", 1e-6},
        {"1 nm3", 1e-27},
        {"1 M3", 1}}},
      {"an energy", {{"1 kWh", 3.6e6}, {"1 ft-lbf", 1.355818}, {"1 kNm", 1e3}}},
      {"a molar density", {{"1 mol/m3", 1}, {"1 mol/L", 1e3}}},
      {"a specific energy", {{"1 m2/s2", 1}, {"1 J/g", 1e3}, {"1 J per g", 1e3}}},
      {"a specific entropy or heat capacity",
       {{"1 kJ/kgK", 1e3}, {"1 kJ/kg°C", 1e3}, {"1 J/(K g)", 1e3}}},
      {"a molar entropy or heat capacity", {{"1545.347 ft lbf/(lbmol R)", 8.314463}}},
      {"a quantity in bar cm6/mol2", {{"1 N m4/mol2", 1}, {"1 Nm4/mol2", 1}}},
      {"a quantity in K^0.5", {{"1 K^(1/2)", 1}, {"1 K^1/2", 1}, {"1 K½", 1}, {"1 K^{0.5}", 1}}},
      {"a quantity in mol2/cm6", {{"1 mol2/m6", 1}}}};
  for (const auto& [kind, cases] : kinds) {
    for (const auto& [text, si] : cases) {
      const TypedQuantity quantity = parse_quantity(text);
      EXPECT_NEAR(quantity.si() / si, 1, 5e-7) << text;
      EXPECT_EQ(describe(quantity.unit.dimension), kind) << text;
    }
  }
}

TEST(UnitGrammar, NamesTheConventionThatItApplied) {
  EXPECT_EQ(parse_unit("Nm3/h").note, "ideal gas at 0 °C and 1 atm");
  EXPECT_EQ(parse_unit("scfm").note, "ideal gas at 60 °F and 1 atm");
  EXPECT_EQ(parse_unit("inHg vacuum").note, "below 1 atm");
  EXPECT_EQ(parse_unit("kPa").note, "");
  EXPECT_NEAR(parse_unit("ft lb", dimension<Energy>).in_si, 1.355818, 1e-6);
  EXPECT_EQ(parse_unit("kg/m2").in_si, 1);
}

TEST(UnitGrammar, KeepsTheKindOfARatio) {
  using enum Ratio;
  for (const auto& [text, ratio] : {std::pair{"kg/kg", by_mass},
                                    {"g kg-1", by_mass},
                                    {"wt%", by_mass},
                                    {"% (w/w)", by_mass},
                                    {"mol/kmol", by_mole},
                                    {"mol %", by_mole},
                                    {"cm3/m3", by_volume},
                                    {"% by volume", by_volume},
                                    {"K/K", other},
                                    {"%", none},
                                    {"kg/m3", none}}) {
    EXPECT_EQ(parse_unit(text).ratio, ratio) << text;
  }
}

TEST(UnitGrammar, GuessesNeitherAPrefixNorAConvention) {
  for (const char* text :
       {"MMOL", "mpa", "Mbar", "ML", "MG", "mw", "mJ", "Mm", "nL", "Gmol", "gcal", "PM", "ton",
        "MBtu", "sccm", "nm3/h", "psia gauge", "K vacuum", "K^(1/0)"}) {
    EXPECT_THROW(parse_unit(text), InputError) << text;
  }
}

TEST(Hints, OfferOnlyAUnitOfTheRightKind) {
  const auto hint = [](const char* text, const Wanted& wanted) {
    return [=] { parse_unit(text, wanted); };
  };
  using test_support::is_refused_with;
  EXPECT_THAT(hint("MMOL", {}), is_refused_with(R"("mmol" or "Mmol")"));
  EXPECT_THAT(hint("kQ", {}), is_refused_with(R"("kQ": `acentric list units`)"));
  EXPECT_THAT(hint("barr", dimension<Temperature>), is_refused_with("such as K, degC"));
  EXPECT_THAT(hint("J/moll", dimension<MolarEnergy>), is_refused_with(R"(mean "mol")"));
  EXPECT_THAT(hint("psu", dimension<Pressure>), is_refused_with(R"(mean "psi")"));
}

TEST(Hints, DoNotTurnOneSymbolIntoAnother) {
  const std::vector<std::string> names{"dU", "dU_12", "H_res", "T_2", "srk"};
  for (const char* word : {"dS", "dS_12", "dU_13", "U_res", "T_3"}) {
    EXPECT_EQ(suggestion(word, names), "choose from dU, dU_12, H_res, T_2, srk") << word;
  }
  for (const auto& [word, meant] :
       {std::pair{"du", "dU"}, {"H_rez", "H_res"}, {"T2", "T_2"}, {"srkk", "srk"}}) {
    EXPECT_EQ(suggestion(word, names), std::string("did you mean \"") + meant + "\"?");
  }
}

TEST(Hints, ListAFewOfManyChoices) {
  std::vector<std::string> names(49, "x");
  names.emplace_back("V_liquid");
  EXPECT_EQ(suggestion("liquid_part", names),
            "choose from V_liquid, x, x, x, x, x, x, x and 42 others");
}

}  // namespace
}  // namespace acentric::detail::input
