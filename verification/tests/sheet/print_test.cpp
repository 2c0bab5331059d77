// What a sheet needs to look the same on paper and on any computer.
#include <gmock/gmock.h>

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::sheet {
namespace {

TEST(TypedUnits, AreSetAsAPrinterWould) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"25 degC", "25 °C"},
      {"25 deg C", "25 °C"},
      {"77F", "77°F"},
      {"25 °C", "25 °C"},
      {"25 degrees C", "25 degrees C"},
      {"25 Celsius", "25 Celsius"},
      {"2.5e-3 m3/kg", "2.5e-3 m³/kg"},
      {"1.2 x 10^-3 m^3 mol-1", "1.2 × 10⁻³ m³ mol⁻¹"},
      {"0.3 kJ/kg.K", "0.3 kJ/kg·K"},
      {"10 mH2O", "10 mH₂O"},
      {"4 bar cm6 K^0.5/mol2", "4 bar cm⁶ K^0.5/mol²"},
      {"6e-30 C m", "6e-30 C m"}};
  for (const auto& [typed, set] : cases) EXPECT_EQ(typeset_units(typed), set);
}

TEST(AnswerInCelsius, HasNoDigitsThatTheKelvinValueLacks) {
  const auto answered = [](double kelvin) {
    const RenderOptions options{.units = UnitSystem::engineering};
    const Term T = Term::named("T", kelvin, {.temperature = 1});
    return plain_text(in_answer_units(T, {.is_level = true}, options), options);
  };
  EXPECT_EQ(answered(373.124), "373.1 K = 99.97 °C");
  EXPECT_EQ(answered(273.1612), "273.2 K = 0.01 °C");
  EXPECT_THAT(answered(273.15 - 1e-9), testing::EndsWith(" K = 0 °C"));
}

TEST(PrintedTable, IsBrokenOnlyIfItIsLongerThanAPage) {
  for (const std::size_t rows : {20U, 100U}) {
    Table table{.headings = {"n"}};
    table.rows.assign(rows, {Table::Cell{Term(1.0)}});
    const Sheet page{.title = "Rows", .solution = {table}};
    EXPECT_EQ(render(page, {.format = Format::html}).find("scroll whole") != std::string::npos,
              rows == 20);
    EXPECT_EQ(
        render(page, {.format = Format::latex}).find("\\begin{longtable}") != std::string::npos,
        rows == 100);
  }
}

TEST(MathFont, ComesOnceInAFileWithItsLicence) {
  const Sheet page{.title = "One"};
  const std::array handouts{Handout{"A", {&page, &page}}, Handout{"B", {&page}}};
  const std::string html = render(handouts, {.format = Format::html});
  const std::size_t font = html.find("base64,d09GMk9UVE8");  // "wOF2OTTO"
  ASSERT_NE(font, std::string::npos);
  EXPECT_EQ(html.rfind("base64,"), font);
  EXPECT_THAT(html, testing::HasSubstr("GUST Font License"));
  EXPECT_LT(html.size(), 45000U);
}

}  // namespace
}  // namespace acentric::detail::sheet
