#include "acentric/detail/input/quantity.hpp"

#include <gmock/gmock.h>

#include "acentric/error.hpp"

namespace acentric::detail::input {
namespace {

TEST(QuantityText, ReadsWhatPeopleType) {
  const std::vector<std::pair<std::string, double>> cases{{"25 °C", 298.15},
                                                          {"25 degC", 298.15},
                                                          {"25°C", 298.15},
                                                          {"25 deg C", 298.15},
                                                          {"25 ℃", 298.15},
                                                          {"25 º C", 298.15},
                                                          {"77 F", 298.15},
                                                          {"536.67 °R", 298.15},
                                                          {"-40 degrees Celsius", 233.15},
                                                          {"300 k", 300},
                                                          {"2.5MPa", 2.5e6},
                                                          {"2.5 Mpa", 2.5e6},
                                                          {"250 KPA", 2.5e5},
                                                          {"9 barg", 1001325},
                                                          {"9 bar(g)", 1001325},
                                                          {"9 bar (a)", 9e5},
                                                          {"300 psia", 2068427.18795},
                                                          {"760 mm Hg", 101325.0144},
                                                          {"1,5 bar", 1.5e5},
                                                          {"0,500 bar", 5e4},
                                                          {"1,500.5 Pa", 1500.5},
                                                          {"1.500,5 Pa", 1500.5},
                                                          {"1,500,000 Pa", 1.5e6},
                                                          {"101 325 Pa", 101325},
                                                          {"101\u202F325\u00A0Pa", 101325},
                                                          {"1234,567 Pa", 1234.567},
                                                          {"1.2e-3 m3/mol", 1.2e-3},
                                                          {"1.2 x 10^-3 m^3/mol", 1.2e-3},
                                                          {"1.2×10⁻³ m³·mol⁻¹", 1.2e-3},
                                                          {"10^5 Pa", 1e5},
                                                          {"98.6 cm³/mol", 98.6e-6},
                                                          {"98.6 cc/mol", 98.6e-6},
                                                          {"−388 cm3 mol-1", -388e-6},
                                                          {"1 ft^3/lbmol", 6.242796058e-5},
                                                          {"1 ft3/lb mol", 6.242796058e-5},
                                                          {"58 g mol-1", 0.058},
                                                          {"8.314 J/mol K", 8.314},
                                                          {"8.314 J/(mol·K)", 8.314},
                                                          {"0.3 kJ/kg.K", 300},
                                                          {"1 Btu/lbmol-R", 4.1868},
                                                          {"1 J/(mol °C)", 1},
                                                          {"50e-6/bar", 5e-10},
                                                          {"1.8e-3 1/°F", 3.24e-3},
                                                          {"3.4 Å", 3.4e-10},
                                                          {"4 K^0.5", 4},
                                                          {"1 m**(3)", 1},
                                                          {"+.5 %", 0.005}};
  for (const auto& [text, si] : cases) EXPECT_NEAR(parse_quantity(text).si() / si, 1, 1e-9) << text;
}

TEST(QuantityText, ADifferenceHasNoOffset) {
  EXPECT_DOUBLE_EQ(parse_quantity("18 °F").difference_in_si(), 10);
  EXPECT_EQ(parse_quantity("18 °F").unit_text, "°F");
}

TEST(QuantityText, RefusesWithTheCauseAndTheFix) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"1,500 kPa", "write 1500 or 1.500"},
      {"1,50,0 Pa", "finite number"},
      {"1.2.3 Pa", "finite number"},
      {"nan K", "finite number"},
      {"inf K", "finite number"},
      {"", "finite number"},
      {"1e K", "unknown unit"},
      {"1e+ K", "finite number"},
      {"1e999 K", "too large"},
      {"1e308 MPa", "too large"},
      {"3 barr", "did you mean \"bar\""},
      {"3 mPa", "did you mean \"MPa\""},
      {"3 J/", "not a unit"},
      {"3 (K", "not a unit"},
      {"3 K)", "not a unit"},
      {"3 m^", "not a unit"},
      {"3 m^99", "not a unit"},
      {"3 - 4 bar", "not a unit"},
      {std::string(300, '1'), "limit is 200"}};
  for (const auto& entry : cases) {
    EXPECT_THAT([&] { parse_quantity(entry.first); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(entry.second)))
        << entry.first;
  }
  EXPECT_THROW(parse_number("3 K"), InputError);
}

}  // namespace
}  // namespace acentric::detail::input
