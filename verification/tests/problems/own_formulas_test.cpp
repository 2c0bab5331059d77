// [given], [[line]], parts that use earlier answers, and the instructor's words.
#include <cmath>
#include <numbers>

#include "acentric/detail/input/formula_syntax.hpp"
#include "tests/support/input_refusal.hpp"
#include "tests/support/solving.hpp"

namespace acentric {
namespace {

using test_support::is_refused_at, test_support::is_refused_with;
using test_support::prose_of, test_support::solution_of, test_support::warning_names;
using testing::AllOf, testing::HasSubstr, testing::Not;

constexpr double exact_R = 8.31446261815324;
const std::string hot_propane = "kind = 'state'\nfluid = 'propane'\nT = '400 K'\nP = '20 bar'\n";

std::string own_line(const std::string& formula, const std::string& more = "") {
  return "[[line]]\nformula = '" + formula + "'\n" + more + "\n";
}

// Its first formula is on line 9.
std::string with_own_givens(const std::string& lines) {
  return "kind = 'formulas'\n[given]\nT = '25 °C'\nP = { value = '2 bar', meaning = 'inlet' }\n"
         "xs = [1, 2, 4]\nys = ['10 K', '30 K', '20 K']\n\n" +
         lines;
}

double own_x(const std::string& expression) {
  return solution_of(with_own_givens(own_line("x = " + expression))).answer<double>("x");
}

std::string own_equation(const std::string& formula, const std::string& between) {
  return with_own_givens(own_line(formula, "solve_for = 'x'\nbetween = " + between));
}

TEST(OwnFormulas, ArithmeticIsReadAsPeopleTypeIt) {
  EXPECT_EQ(own_x("-2^2 + 2^3^2 - 8/4/2 + 2^-1"), 507.5);
  EXPECT_EQ(own_x("3² × 2 − 2**3 · .5e1"), -22);
  EXPECT_NEAR(own_x("(T - [0 °C])/[K] + P/[1 kPa] + ys_2/ys_1"), 228, 1e-12);
}

TEST(OwnFormulas, AStepTypedInCelsiusBringsAWarning) {
  const auto sheet_of = [](const std::string& formula) {
    return prose_of(solution_of(with_own_givens(own_line(formula))));
  };
  EXPECT_THAT(sheet_of("T2 = T - [15 °C]"), HasSubstr("read as the absolute 288.15 K"));
  EXPECT_THAT(sheet_of("dT = ys_2 - ys_1 + [10 °C]"), HasSubstr("read as the absolute 303.2 K"));
  for (const char* sound : {"T2 = T - [15 K]", "dT = T - [15 °C]", "Tc = T - [0 °C]"})
    EXPECT_THAT(sheet_of(sound), Not(HasSubstr("read as the absolute")));
  EXPECT_THAT(prose_of(solution_of(hot_propane + "method='pr'\n[[part]]\n[[part]]\n"
                                                 "T = '= a.T - [15 °C]'\n")),
              HasSubstr("read as the absolute 288.15 K"));
}

TEST(OwnFormulas, APartHasItsOwnConclusionAndNamesItsWorkedGivens) {
  const Solution solution =
      solution_of(hot_propane +
                  "method='ideal-gas'\n[[part]]\nconclusion='First, Z is {Z}.'\n[[part]]\n"
                  "P='= 2*a.P'\nstatement='From {P0} on.'\nconclusion='Then {P} after {P0}.'\n"
                  "[part.given]\nP0='= a.P'\n"
                  "[[part.line]]\nformula='x = P/P0'\n");
  EXPECT_THAT(prose_of(solution),
              AllOf(HasSubstr("First, Z is 1."), HasSubstr("Then 40 bar after 20 bar."),
                    Not(HasSubstr("= a.P"))));
}

TEST(OwnFormulas, CalculusMatchesClosedForms) {
  EXPECT_NEAR(own_x("integral(2*(3 + t^2 - 4/t + 1/t^2), t, 1, 2)"),
              2 * (3 + 7.0 / 3 - 4 * std::log(2) + 0.5), 1e-12);
  EXPECT_NEAR(own_x("integral(exp(-t^2), t, 0, 9)"), std::sqrt(std::numbers::pi) / 2, 1e-10);
  EXPECT_NEAR(own_x("integral(ln(t), t, 0, 1)"), -1, 1e-9);
  EXPECT_NEAR(own_x("integral((t^2)^0.5, t, -1, 1)"), 1, 1e-9);
  EXPECT_NEAR(own_x("integral(integral(s*t, s, 0, t), t, 2, 0)"), -2, 1e-9);
  EXPECT_NEAR(own_x("derivative(derivative(T^3, T), T)/T"), 6, 1e-12);
  EXPECT_EQ(own_x("interpolate(3, xs, ys)/[1 K]"), 25);
  EXPECT_EQ(own_x("trapezoid(xs, 2*ys)/[1 K]"), 140);
}

TEST(OwnFormulas, ALineStandsForItsFormulaWhereTheVariableIsNotNamed) {
  const Solution solution =
      solution_of(with_own_givens(own_line("V = R*T/P") + own_line("x = T/V*derivative(V, T)") +
                                  own_line("y = derivative(V*T, T)/V")));
  EXPECT_NEAR(solution.answer<double>("x"), 1, 1e-14);
  EXPECT_NEAR(solution.answer<double>("y"), 1, 1e-14);
  EXPECT_THAT(warning_names(solution), testing::Contains("held-constant-V"));
}

TEST(OwnFormulas, ARootIsFoundPastPolesAndGaps) {
  const auto root = [](const std::string& formula, const std::string& between) {
    return solution_of(own_equation(formula, between)).answer<double>("x");
  };
  EXPECT_NEAR(root("1/(x - 1.01) = 2", "[0, 3]"), 1.51, 1e-13);
  EXPECT_NEAR(root("ln(x) = -12", "[0, 1]"), std::exp(-12), 1e-18);
  EXPECT_NEAR(root("integral(exp(t), t, 0, x) - 1 = 0", "['= xs_3', 0]"), std::log(2), 1e-9);
  EXPECT_THAT([&] { root("x^2 = 2", "[-3, 3]"); }, is_refused_with("(-1.41421, 1.41421)"));
}

TEST(OwnFormulas, BadInputIsPlaced) {
  for (const auto& [expression, words] : std::vector<std::pair<std::string, std::string>>{
           {"T + P", "column 7: the terms of + differ in dimension: one is a temperature"},
           {"ln(P)", "column 5: the argument of ln must be a pure number, but is a pressure"},
           {"2*Q", "column 7: unknown name \"Q\""},
           {"x + 1", "x is not yet known here"},
           {"b.V", "no part (b) before this one"},
           {"T + [5 °C]", "write the step in K"},
           {"T/[1 °C]", "a point on a scale"},
           {"2 T", "column 7: at \"T\", a sign is missing"},
           {"(1 + 2", "a ) is missing"},
           {"log(2)", "ln or log10"},
           {"derivative(P, T)", "no formula in T"},
           {"trapezoid(ys, xs)", "must rise or fall"},
           {std::string(40, '(') + "1" + std::string(40, ')'), "nested more than 32"},
           {std::string(1000, '1'), "at most 1000"}}) {
    const auto solve = [&text = expression] { own_x(text); };
    EXPECT_THAT(solve, is_refused_with(words));
    EXPECT_THAT(solve, is_refused_at("p.toml", 9));
  }
  const auto fails = testing::ThrowsMessage<NoSolution>(testing::StartsWith("p.toml:9: formula"));
  for (const char* expression :
       {"1/(T - T)", "sqrt(-1)", "exp(1000)", "interpolate(5, xs, xs)", "integral(1/t, t, 0, 1)"})
    EXPECT_THAT([&] { own_x(expression); }, fails) << expression;
  EXPECT_THAT([] { solution_of(own_equation("1/(x - 1.01) = 0", "[0, 3]")); }, fails);
}

TEST(OwnFormulas, EndlessWorkIsRefused) {
  std::string nested = "exp(a*b*c*d*e*f)";
  for (const char name : std::string("abcdef"))
    nested.insert(0, "integral(").append(", ").append(1, name).append(", 0, 1)");
  EXPECT_THAT([&] { own_x(nested); }, is_refused_with("2000000 operations"));
  std::string lines;
  for (int i = 0; i <= 200; ++i) lines += own_line("x" + std::to_string(i) + " = 1");
  EXPECT_THAT([&] { solution_of(with_own_givens(lines)); }, is_refused_with("limit is 200"));
}

TEST(OwnFormulas, NamesAreTypeset) {
  using detail::input::symbol_for;
  EXPECT_EQ(symbol_for("phi_sat_2"), "phi_{sat,2}");
  EXPECT_EQ(symbol_for("T2"), "T_{2}");
  EXPECT_EQ(symbol_for("Cp"), "C_{p}");
  EXPECT_EQ(symbol_for("mu"), "mu");
  EXPECT_EQ(symbol_for("dH_vap"), "Delta H_{vap}");
  EXPECT_EQ(symbol_for("dP_dT"), "(dP/dT)");
  EXPECT_EQ(symbol_for("density"), "density");
}

TEST(OwnFormulas, LinesAreWorkedForEachMethodAndReplaceAnswers) {
  const Solution solution = solution_of(hot_propane + "method = ['pr', 'virial']\nask = ['x']\n" +
                                        own_line("x = P*V/(R*T) + T/Tc*phi") + own_line("V = 2*V"));
  const Solution plain = solution_of(hot_propane + "method = ['pr', 'virial']\n");
  const double Tr = 400 / find_fluid("propane")->Tc.value_or(Temperature{}).value();
  for (const char* method : {"pr", "virial"}) {
    const Solution::Result own = solution.result("", method), usual = plain.result("", method);
    EXPECT_NEAR(own.answer<double>("x"),
                usual.answer<double>("Z") + Tr * usual.answer<double>("phi"), 1e-12);
    EXPECT_EQ(own.answer<MolarVolume>("V"), 2.0 * usual.answer<MolarVolume>("V"));
  }
}

TEST(OwnFormulas, AChangedGivenKeepsItsMeaning) {
  const Solution solution = solution_of(
      "statement = 'At {P}.'\n" + with_own_givens(own_line("x = P/[1 bar]")), {"given.P=7 bar"});
  EXPECT_EQ(solution.answer<double>("x"), 7);
  EXPECT_THAT(prose_of(solution), AllOf(HasSubstr("At 7 bar."), HasSubstr("inlet")));
}

const std::string chained_states = R"(kind = 'state'
fluid = 'propane'
method = ['pr', 'virial']
T = '400 K'
[[part]]
P = '20 bar'
[[part]]
title = 'At {V}'
V = '= a.V'
[[part]]
kind = 'formulas'
[[part.line]]
formula = 'x = a.pr.V/a.virial.V*T/[400 K]'
)";

TEST(EarlierAnswers, EachMethodUsesItsOwn) {
  const Solution solution = solution_of(chained_states);
  for (const char* method : {"pr", "virial"})
    EXPECT_NEAR(solution.result("b", method).answer<Pressure>("P").value(), 20e5, 1e-3);
  const auto V = [&](const char* by) { return solution.result("a", by).answer<MolarVolume>("V"); };
  EXPECT_NEAR(solution.answer<double>("x"), double(V("pr") / V("virial")), 1e-14);
}

TEST(EarlierAnswers, NoHandoutShowsThem) {
  const Solution solution = solution_of(R"(title = 'From {T}'
kind = 'process'
Cp_over_R = 3.5
T = '= T0 + [12.25 K]'
P = '1 bar'
given = { T0 = '300 K', n = '= 7*1.111' }
step = [{ path = 'isobaric', T = '= T0*1.5555' }, { path = 'isothermal', P = '= n*[1 bar]' }]
)");
  EXPECT_NEAR(solution.answer<Temperature>("T_2").value(), 466.65, 1e-9);
  const Solution fluid = solution_of(
      "kind = 'state'\nmethod = 'vdw'\nT = '400 K'\nP = '2 bar'\n"
      "fluid = { name = 'x', Tc = '= 1.5555*[300 K]', Pc = '40 bar' }");
  for (const Format format : {Format::text, Format::html, Format::latex, Format::json}) {
    for (const Solution* one : {&solution, &fluid}) {
      EXPECT_THAT(one->sheet({.format = format, .problem_only = true}),
                  Not(testing::ContainsRegex(R"(312\.|3\.122|466\.|4\.666|7\.777|777700)")));
    }
  }
  EXPECT_THAT(prose_of(solution, true), HasSubstr("T0 + 12.25 K"));
  EXPECT_THAT(prose_of(solution), HasSubstr("= 312."));
}

TEST(OwnWords, OnlyGivensAreHeldAgainstTheirNumbers) {
  const auto warnings = [](const std::string& statement) {
    return warning_names(solution_of("kind = 'formulas'\nstatement = '" + statement + R"('
given = { T = { value = '300 K', meaning = 'start' } }
line = [{ formula = 'x - T = [5 K]', solve_for = 'x', between = ['200 K', '400 K'] }])"));
  };
  EXPECT_THAT(warnings("From {T}, it warms by 5 K."), testing::IsEmpty());
  EXPECT_THAT(warnings("From 200 K."), testing::ElementsAre("outdated-number-in-statement"));
}

TEST(OwnWords, LinesAndParagraphsAreKept) {
  const std::string wrapped(70, 'w');
  const Solution solution =
      solution_of("statement = '''\nFind:\n(a) V\n(b) Z\n \nNext paragraph.\n\n" + wrapped +
                  "\nend'''\nmethod = 'pr'\n" + hot_propane);
  EXPECT_THAT(solution.sheet({}),
              HasSubstr("Find:\n(a) V\n(b) Z\n\nNext paragraph.\n\n" + wrapped + " end\n"));
}

TEST(OwnWords, MathsIsTypesetAndNothingElseGetsThrough) {
  const auto sheet_with = [](const std::string& words, Format format) {
    return solution_of("title = '" + words + "'\nmethod = 'pr'\n" + hot_propane)
        .sheet({.format = format, .problem_only = true});
  };
  EXPECT_THAT(sheet_with(R"($\omega P_{sat}$)", Format::latex),
              HasSubstr(R"(\omega \,P_{\mathrm{sat}})"));
  EXPECT_THAT(sheet_with(R"($\omega$)", Format::html), HasSubstr("ω"));
  EXPECT_THAT(sheet_with("$T_c > T = {T}$", Format::text), HasSubstr("Tc > T = 400 K"));
  EXPECT_THAT(sheet_with("$5 and $10, $5-$9", Format::text), HasSubstr("$5 and $10, $5-$9"));
  EXPECT_THAT(sheet_with(R"($\input{x}$)", Format::latex), Not(HasSubstr(R"(\input{x})")));
  for (const Format format : {Format::html, Format::markdown})
    EXPECT_THAT(sheet_with("$<b>x</b>$", format), Not(HasSubstr("<b>x")));
}

template <class A, class B>
concept AddsTo = requires(Formula<A> a, Formula<B> b) {
  a + b;
};
template <class Q>
concept HasLogarithm = requires(Formula<Q> x) {
  x.ln();
};
static_assert(AddsTo<Pressure, Pressure> && !AddsTo<Pressure, Temperature>);
static_assert(HasLogarithm<double> && !HasLogarithm<Pressure>);
static_assert(!std::is_convertible_v<Formula<Volume>, Formula<MolarVolume>>);

TEST(OwnFormulas, FromCpp) {
  Problem problem("formulas");
  const auto T1 = problem.given("T1", 273.16_K);
  const auto ratio = problem.given("ratio", 35 / 611.657, "ratio of pressures");
  const auto dH = problem.given("dH", MolarEnergy::from_value(51060));
  const auto R = Formula<MolarEntropy>::named("R");
  const auto T2 = Formula<Temperature>::named("T2");
  problem.solve_for(T2, ratio.ln(), -dH / R * (1.0 / T2 - 1.0 / T1), {200.0_K, 273.0_K});
  problem.line<MolarVolume>("V", R * (T2.pow<2>() / (T1 - (T1 - T2))) / 2.0_bar);
  const double expected = 1 / (1 / 273.16 - exact_R / 51060 * std::log(35 / 611.657));
  for (const Solution& solution : {problem.solve(), solution_of(problem.to_toml())}) {
    EXPECT_NEAR(solution.answer<Temperature>("T2").value(), expected, 1e-10);
    EXPECT_NEAR(solution.answer<MolarVolume>("V").value(), exact_R * expected / 2e5, 1e-14);
  }
}

}  // namespace
}  // namespace acentric
