#include <gmock/gmock.h>

#include <random>

#include "tests/support/calculator.hpp"
#include "tests/support/sample_sheet.hpp"

namespace acentric::detail::sheet::sample {
namespace {

using testing::HasSubstr;
using verification::calculate;

std::string keys_of(const Term& term, const RenderOptions& options = {}) {
  const KeyedLine line = keyed_line({.symbol = "x", .expression = term}, options);
  return line.calculator.value_or("none") + " = " + line.shown + (line.unit.empty() ? "" : " ") +
         line.unit;
}

std::string text_of_line(const Term& term) {
  return render(Sheet{.solution = {Step{.symbol = "x", .expression = term}}}, {});
}

void expect_to_survive_a_calculator(const Term& term) {
  for (const UnitSystem units :
       {UnitSystem::textbook, UnitSystem::si, UnitSystem::us, UnitSystem::engineering}) {
    for (const int digits : {2, 4, 12}) {
      const KeyedLine line = keyed_line({.expression = term}, {.units = units, .digits = digits});
      if (!line.calculator) continue;
      const double shown = std::stod(line.shown), unit = verification::last_digit_of(line.shown);
      ASSERT_NEAR(calculate(*line.calculator), shown, unit) << *line.calculator;
      ASSERT_NEAR(term.value() / shown_unit(term, units).in_si, shown, unit) << *line.calculator;
    }
  }
}

// A pure number, made from operands that have units.
Term random_formula(std::mt19937& random, int depth) {
  const double size = 0.2 + static_cast<double>(random() % 100000) / 31415.9;
  const auto deeper = [&] { return random_formula(random, depth - 1); };
  if (depth == 0) {
    const Term V = Term::named("V", size * 1e-3, molar_volume);
    const Term leaves[] = {Term::named("a", size),
                           Term::named("b", -size),
                           Term(-1.25),
                           P() * V / (R() * T()),
                           Term::named("H", 4e3 * size, molar_energy) / (P() * V),
                           V.shown_in({"L/mol", 1e-3}) / Term::named("b", 7e-4, molar_volume)};
    return leaves[random() % std::size(leaves)];
  }
  const Term a = deeper();
  switch (random() % 9) {
    case 0:
      return a + deeper();
    case 1:
      return a - deeper();
    case 2:
      return a * deeper();
    case 3:
      return a / (0.5 + pow(deeper(), 2));
    case 4:
      return -a;
    case 5:
      return pow(1 + pow(a, 2), cos(deeper()));
    case 6:
      return log(sqrt(2 + a * a)) - log10(3 + a * a);
    case 7:
      return exp(cos(a)) * cbrt(Term::pi());
    default:
      return acos(cos(a) / 2);
  }
}

}  // namespace

TEST(Calculator, KnowsPrecedenceAndRefusesAmbiguity) {
  EXPECT_EQ(calculate("1 + 2*3^2/(4 - 1) - (-1e1)"), 17);
  EXPECT_EQ(calculate("-(2^2)"), -4);
  for (const char* keys : {"-2^2", "2^3^2", "2*-3", "2^-1", "(1", "1 K", "", "nan"}) {
    EXPECT_THROW(calculate(keys), std::invalid_argument) << keys;
  }
  EXPECT_EQ(verification::last_digit_of("-1.234e-5"), 1e-8);
}

TEST(Line, GivesOperandsOnlyTheDigitsThatItNeeds) {
  const Term Tr = Term::named("T_r", 510 / 425.1);
  EXPECT_EQ(keys_of(0.083 - 0.422 / pow(Tr, 1.6)), "0.083 - 0.422/1.200^1.6 = -0.2323");
  EXPECT_EQ(keys_of(Term::named("c", 2.7182818) * (Tr - 1.19)), "2.718*(1.19972 - 1.19) = 0.02642");
}

TEST(Line, KeepsTheDigitsOfAGiven) {
  EXPECT_EQ(keys_of(T() / Term::given("T_c", 425.125, temperature), {.digits = 2}),
            "510/425.125 = 1.2");
  EXPECT_EQ(keys_of(Term::given("P", 101325, pressure), {.units = UnitSystem::si}),
            "none = 101325 Pa");
  EXPECT_EQ(keys_of(2 - Term::given("pi", 2) + Term::given("N", 1)), "2 - 2 + 1 = 1");
}

TEST(Line, ChoosesTheFormOfRThatNeedsNoFactor) {
  EXPECT_EQ(keys_of(R() * T() / P()), "83.14*510/25 = 1696 cm3/mol");
  EXPECT_EQ(keys_of(R() * T()), "8.314*510 = 4240 J/mol");
  EXPECT_EQ(keys_of(R() * T() / P(), {.units = UnitSystem::us}),
            "10.73*918/362.6 = 27.17 ft3/lbmol");
  const Term V = Term::given("V", 1e-3, molar_volume);
  EXPECT_EQ(keys_of(R() * T() * log(P() * V / (R() * T()))),
            "8.314*510*ln(25*1000/(83.14*510)) = -2240 J/mol");
}

TEST(Line, ShowsConversionFactorsWithTheirUnits) {
  const Term V = Term::given("V", 1e-3, molar_volume);
  EXPECT_THAT(text_of_line((P() * V).shown_as(molar_energy)),
              HasSubstr("x = P V = (25 bar) (1000 cm3/mol) (0.1 J/(bar cm3)) = 2500 J/mol"));
  EXPECT_THAT(text_of_line(Term::given("V_t", 0.35, {.volume = 1}).shown_in({"m3", 1}) / V),
              HasSubstr("(1e6 cm3/m3) = 350.0 mol"));
  EXPECT_THAT(text_of_line(Term::given("N_A", 6e23, {.amount = -1}) *
                           pow(Term::given("sigma", 3e-10, {.length = 1}), 3)),
              HasSubstr("(6e23/mol) (3 angstrom)^3 (1e-24 cm3/angstrom3)"));
  EXPECT_EQ(keys_of(Term::given("H", 36e3, molar_energy) /
                    Term::given("M", 0.018, {.amount = -1, .mass = 1})),
            "36000/18 = 2000 kJ/kg");
  EXPECT_EQ(keys_of((2 * P()).shown_in({"kPa", 1e3}) / 2), "(2*25*100/2)*0.01 = 25.00 bar");
}

TEST(Line, WorksSpeedsFlowsAndPower) {
  const Term V = Term::named("V", 1.49123e-3, molar_volume);
  const Term M = Term::given("M", 0.058, {.amount = -1, .mass = 1});
  const Term W = Term::named("W", 4321.98, molar_energy);
  const Term rate = Term::given("n", 2.5, {.amount = 1, .time = -1});
  const Term power = Term::given("P_s", 56.4e6, {.energy = 1, .time = -1});
  const Term mass_rate = Term::given("m", 0.58, {.mass = 1, .time = -1});
  const Term volume_rate = Term::given("q", 0.03, {.volume = 1, .time = -1});
  const Term c = sqrt(Term::named("gamma", 1.1234567) * V /
                      (M * Term::named("kappa", 4.61234e-7, {.pressure = -1})));
  const Term u = Term::given("u", 30, {.length = 1, .time = -1});
  const Dimension specific_energy{.energy = 1, .mass = -1};
  const Term v = Term::named("v", 1.01234e-3, {.volume = 1, .mass = -1});
  const Term h = Term::named("h", 2.5123e6, specific_energy);
  const Term Cp = Term::named("C_p", 151.234, R().dimension());
  const Term beta = Term::named("beta", 2.87654e-3, {.temperature = -1});
  const Term ds = Term::named("s", 1234.56, specific_energy / temperature);
  const struct {
    Term term;
    const char *textbook, *si, *us;
  } lines[] = {
      {c, "m/s", "m/s", "ft/s"},
      {c.shown_as(u.dimension()), "m/s", "m/s", "ft/s"},
      {sqrt(R() * T() / M), "m/s", "m/s", "ft/s"},
      {rate * W, "kW", "W", "Btu/s"},
      {P() * volume_rate, "kW", "W", "Btu/s"},
      {mass_rate * (h + pow(u, 2) / 2), "kW", "W", "Btu/s"},
      {power / T(), "kW/K", "W/K", "Btu/(degR s)"},
      {power / W, "mol/s", "mol/s", "lbmol/s"},
      {mass_rate / M, "mol/s", "mol/s", "lbmol/s"},
      {volume_rate / V, "mol/s", "mol/s", "lbmol/s"},
      {rate * M, "kg/s", "kg/s", "lb/s"},
      {rate * V, "m3/s", "m3/s", "ft3/s"},
      {mass_rate * u, "N", "N", "lbf"},
      {(V * (beta * T() - 1) / Cp).shown_as(temperature / pressure), "K/bar", "K/Pa", "degR/psia"},
      {(v * (P() - Term::given("P_1", 1e4, pressure))).shown_as(specific_energy), "kJ/kg", "J/kg",
       "Btu/lb"},
      {h + P() * v, "kJ/kg", "J/kg", "Btu/lb"},
      {T() * ds, "kJ/kg", "J/kg", "Btu/lb"}};
  for (const auto& [term, textbook, si, us] : lines) {
    EXPECT_EQ(shown_unit(term, UnitSystem::textbook).text, textbook);
    EXPECT_EQ(shown_unit(term, UnitSystem::si).text, si);
    EXPECT_EQ(shown_unit(term, UnitSystem::us).text, us);
    expect_to_survive_a_calculator(term);
  }
  EXPECT_THAT(text_of_line(c), HasSubstr("(100 m2 g/(s2 cm3 bar))"));
  EXPECT_THAT(text_of_line(rate * W), HasSubstr("(0.001 kW s/J) = 10.80 kW"));
  EXPECT_EQ(keys_of(mass_rate / M), "(0.58/58)*1000 = 10.00 mol/s");
  EXPECT_THROW(u + h, std::logic_error);
  EXPECT_THROW(power + W * Term::given("n", 1, {.amount = 1}), std::logic_error);
}

TEST(Line, WorksEmpiricalFormulasInTheirOwnUnits) {
  const Unit kPa{"kPa", 1e3};
  const Term P_sat = exp(Term(10) - 2040 / T().number_in({"K", 1})).times_unit(kPa, pressure);
  EXPECT_EQ(keys_of(P_sat), "exp(10 - 2040/510)*0.01 = 4.034 bar");
  EXPECT_THAT(text_of_line(P_sat), HasSubstr("exp(10 - 2040/(T/K)) kPa"));
  EXPECT_EQ(keys_of((2 * P()).number_in(kPa)), "2*25*100 = 5000");
  EXPECT_EQ(keys_of(P() + Term(100).times_unit(kPa, pressure)), "25 + 100*0.01 = 26.00 bar");
}

TEST(Line, DropsZerosAndOnesAndFoldsSigns) {
  const Term a = Term::given("a", 2.5), b = Term::given("b", -4);
  EXPECT_EQ(keys_of(1 * a * 1 + 0 * b - 0 + pow(b, 1) / 1 + 0 / a), "2.5 + (-4) = -1.500");
  EXPECT_EQ(keys_of(a + -2 * b + Term(-0.5) - -a), "2.5 - 2*(-4) - 0.5 + 2.5 = 12.50");
  EXPECT_EQ(keys_of(0 - pow(b, 2) * pow(a, 0)), "-((-4)^2) = -16.00");
  EXPECT_EQ(keys_of(pow(pow(a, 2), pow(a, -1))), "(2.5^2)^(2.5^(-1)) = 2.081");
  EXPECT_EQ(keys_of(a - (a + b)), "2.5 - (2.5 + (-4)) = 4.000");
}

TEST(Line, ShowsOnlyTheDigitsThatCancellationLeaves) {
  const Term big = Term::named("a", 1234.56789012345, molar_energy);
  for (const double relative : {1e-3, 1e-7, 1e-11, 1e-13, 1e-15, 0.0}) {
    const Term difference = big - Term::named("b", big.value() * (1 + relative), molar_energy);
    expect_to_survive_a_calculator(difference);
    expect_to_survive_a_calculator(difference / big);
  }
  EXPECT_EQ(keys_of(Term::named("a", 0.1) + Term::named("b", 0.2) - Term::named("c", 0.3)),
            "0.1000 + 0.2000 - 0.3000 = 0");
}

TEST(Line, SurvivesACalculatorWhateverItsShape) {
  std::mt19937 random(2024);
  for (int i = 0; i < 400; ++i) expect_to_survive_a_calculator(random_formula(random, i % 5));
}

TEST(Line, TakesASumOfAnyLength) {
  Term leftward, rightward;
  for (int i = 1; i <= 200000; ++i) {
    leftward += Term::named("x", 1.0 / i);
    if (i <= 20000) rightward = Term::named("x", 1.0 / i) + rightward;
  }
  EXPECT_NEAR(leftward.value(), 12.78329, 1e-5);
  EXPECT_THAT(text_of_line(rightward), HasSubstr("= 10.48"));
}

TEST(Prose, KeepsALineBreakInEveryFormat) {
  const Prose lines("Find:{}1. V", Prose::line_break());
  EXPECT_EQ(plain_text(lines, {}), "Find:\n1. V");
  for (const auto& [format, written] : {std::pair{Format::text, "Find:\n1. V"},
                                        {Format::html, "Find:<br/>1. V"},
                                        {Format::markdown, "Find:<br>1. V"},
                                        {Format::latex, "\\newline\n1. V"}}) {
    EXPECT_THAT(render(Sheet{.statement = {lines}}, {.format = format}), HasSubstr(written));
  }
}

}  // namespace acentric::detail::sheet::sample
