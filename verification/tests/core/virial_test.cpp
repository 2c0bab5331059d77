#include "acentric/virial.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <limits>

#include "acentric/detail/virial_branch.hpp"
#include "acentric/detail/virial_pairs.hpp"
#include "harness/virial_table.hpp"

namespace acentric {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;
using verification::DataRow;
using verification::VirialRow;

constexpr std::array virial_forms{VirialForm::pressure, VirialForm::density, VirialForm::pressure3,
                                  VirialForm::density3};

const std::vector<DataRow>& random_virial_rows() {
  static const auto rows = verification::read_table(verification::verification_folder() / "data" /
                                                    "virial_high_precision.csv");
  return rows;
}

template <class Test>
void for_each_solved_virial_row(const Test& test) {
  for (const DataRow& row : random_virial_rows()) {
    if (row.has("P_limit")) continue;
    SCOPED_TRACE(row.text("form") + " " + row.text("B_correlation") + " " + row.text("fluids"));
    const VirialRow given = verification::read_virial_row(row);
    const VirialEquation equation = given.equation();
    test(row, given, equation, equation.state(given.T, given.P));
  }
}

Mixture butane_with_nitrogen() { return Mixture({{fluid("n-butane"), 0.8}, {fluid("N2"), 0.2}}); }

TEST(VirialEquation, AgreesWithFiftyDigitsOnRandomGases) {
  for_each_solved_virial_row(
      [](const DataRow& row, const VirialRow&, const VirialEquation& equation, const State& state) {
        EXPECT_NEAR(state.Z / row.number("Z"), 1, 1e-10);
        EXPECT_NEAR(state.H_res.value() / row.number("H_res"), 1, 1e-10);
        EXPECT_NEAR(state.S_res.value() / row.number("S_res"), 1, 1e-10);
        const std::vector<double> wanted = verification::numbers_in(row.text("ln_phi"));
        for (std::size_t i = 0; i < wanted.size(); ++i) {
          EXPECT_NEAR(equation.ln_phi(state).at(i) / wanted[i], 1, 1e-10);
        }
      });
}

TEST(VirialEquation, FindsNoRootExactlyWhereThereIsNone) {
  for (const DataRow& row : random_virial_rows()) {
    if (!row.has("P_limit")) continue;
    const VirialRow given = verification::read_virial_row(row);
    const Pressure limit = row.number("P_limit") * units::pascal;
    EXPECT_THROW(given.equation().state(given.T, given.P), NoSolution);
    EXPECT_THROW(given.equation().state(given.T, (1 + 1e-9) * limit), NoSolution);
    EXPECT_NO_THROW(given.equation().state(given.T, (1 - 1e-9) * limit));
  }
}

TEST(VirialEquation, InverseProblemsReturnTheirInputs) {
  for_each_solved_virial_row([](const DataRow&, const VirialRow& given,
                                const VirialEquation& equation, const State& state) {
    EXPECT_NEAR(equation.state(given.T, state.V).P / given.P, 1, 1e-10);
    const State found = equation.state(given.P, state.V);
    if (found.T / given.T > 1 + 1e-10) {
      // A correlation that has turned round in the cold: a hotter gas has this P and V too.
      EXPECT_GT(std::abs(state.Z - 1), 0.05);
      EXPECT_NEAR(equation.state(found.T, given.P).V / state.V, 1, 1e-10);
    } else {
      EXPECT_NEAR(found.T / given.T, 1, 1e-10);
    }
  });
}

TEST(VirialEquation, ClosedFormsAreTheDerivativesOfItsHelmholtzFunction) {
  for_each_solved_virial_row([](const DataRow&, const VirialRow& given, const VirialEquation&,
                                const State& state) {
    using Pairs = detail::VirialPairs;
    const double R = gas_constant.value(), T = given.T.value();
    const Pairs pairs(given.gas, given.options, R,
                      detail::has_third_term(given.form) ? Pairs::Wanted::both : Pairs::Wanted::B);
    const auto a = detail::virial_derivatives(pairs, given.form, given.T, 1.0 / state.V);
    const State derived = detail::state_from(a, given.T, 1.0 / state.V, a.Z(), gas_constant);
    const double tolerance = 1e-9 * (1 + std::abs(state.H_res.value() / (R * T)));
    EXPECT_NEAR(derived.Z / state.Z, 1, 1e-9);
    EXPECT_NEAR(derived.ln_phi, state.ln_phi, tolerance);
    EXPECT_NEAR(derived.H_res.value() / (R * T), state.H_res.value() / (R * T), tolerance);
    EXPECT_NEAR(derived.S_res.value() / R, state.S_res.value() / R, tolerance);
  });
}

TEST(VirialEquation, RespondsAsItsVolumeDoes) {
  for (const VirialForm form : virial_forms) {
    const VirialEquation equation(butane_with_nitrogen(), form);
    const State state = equation.state(461_K, 10_bar);
    const State hotter = equation.state(461.01_K, 10_bar),
                colder = equation.state(460.99_K, 10_bar);
    const Response response = equation.response(state);
    EXPECT_NEAR(response.beta * state.V * 0.02_K / (hotter.V - colder.V), 1, 1e-7);
    EXPECT_NEAR(response.Cp_res * 0.02_K / (hotter.H_res - colder.H_res), 1, 1e-7);
  }
}

TEST(VirialEquation, NamesTheLimitThatWasPassed) {
  const VirialIsotherm isotherm(Fluid{}, VirialForm::density, 461_K, {{-178.2316_cm3_per_mol}});
  EXPECT_THAT([&] { isotherm.at(60_bar); },
              ThrowsMessage<NoSolution>(HasSubstr("none above 53.76")));
  EXPECT_THAT([&] { isotherm.at(300_cm3_per_mol); },
              ThrowsMessage<NoSolution>(HasSubstr("ends at 356.463 cm3/mol")));
  EXPECT_THROW(VirialEquation(fluid("propane"), VirialForm::density).state(5_bar, 100_cm3_per_mol),
               NoSolution);
}

TEST(VirialEquation, SaysThatItKnowsNoLiquid) {
  const VirialEquation butane(fluid("n-butane"));
  EXPECT_TRUE(butane.state(298_K, 2.5_bar).warnings.has(Warning::metastable));
  const State asked = butane.state(400_K, 1_bar, PhaseChoice::liquid);
  EXPECT_TRUE(asked.warnings.has(Warning::phase_unavailable));
  EXPECT_EQ(asked.phase, Phase::vapor);
  EXPECT_EQ(asked.reason, RootReason::gas_branch);
}

TEST(VirialEquation, LetsNoNanOutHoweverAbsurdTheState) {
  const auto is_sound = [](const auto& solve) {
    try {
      const State s = solve();
      return std::isfinite(s.Z + s.ln_phi + s.H_res.value() + s.S_res.value()) && s.V.value() > 0 &&
             s.P.value() > 0 && s.T.value() > 0;
    } catch (const NoSolution&) {
      return true;
    }
  };
  const std::array sizes{1e-300, 1e-30, 1e-4, 1.0, 300.0, 1e6, 1e30, 1e300};
  for (const VirialForm form : virial_forms) {
    for (const auto B : {BCorrelation::abbott, BCorrelation::hayden_oconnell}) {
      const VirialEquation equation(butane_with_nitrogen(), form, {.B_correlation = B});
      for (const double a : sizes) {
        for (const double b : sizes) {
          const auto V = MolarVolume::from_value(b);
          EXPECT_TRUE(is_sound([&] { return equation.state(a * 1_K, b * 1_Pa); })) << a << ' ' << b;
          EXPECT_TRUE(is_sound([&] { return equation.state(a * 1_K, V); })) << a << ' ' << b;
          EXPECT_TRUE(is_sound([&] { return equation.state(a * 1_Pa, V); })) << a << ' ' << b;
        }
      }
    }
  }
}

TEST(VirialEquation, RefusesImpossibleInputByName) {
  const VirialEquation equation(fluid("methane"));
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  for (const double bad : {0.0, -1.0, nan, std::numeric_limits<double>::infinity()}) {
    EXPECT_THAT([&] { equation.state(bad * 1_K, 1_bar); },
                ThrowsMessage<InputError>(HasSubstr("T =")));
    EXPECT_THAT([&] { equation.state(300_K, bad * 1_Pa); },
                ThrowsMessage<InputError>(HasSubstr("P =")));
    EXPECT_THAT([&] { equation.state(1_bar, bad * 1_m3_per_mol); },
                ThrowsMessage<InputError>(HasSubstr("V =")));
  }
}

TEST(VirialIsotherm, AgreesWithTheEquationWhoseCoefficientsItIsGiven) {
  const Mixture gas = butane_with_nitrogen();
  for (const VirialForm form : virial_forms) {
    const VirialEquation equation(gas, form);
    const State state = equation.state(461_K, 10_bar);
    const VirialIsotherm isotherm(gas, form, 461_K, second_virial_matrix(gas, 461_K),
                                  third_virial_matrix(gas, 461_K));
    EXPECT_NEAR(isotherm.at(10_bar).Z, state.Z, 1e-14);
    EXPECT_NEAR(isotherm.at(state.V).P / 10_bar, 1, 1e-14);
    EXPECT_NEAR(isotherm.at(10_bar).ln_phi[1], equation.ln_phi(state)[1], 1e-14);
  }
  EXPECT_FALSE(
      VirialIsotherm(Fluid{}, VirialForm::density, 461_K, {{5_cm3_per_mol}}).highest_pressure());
}

TEST(VirialIsotherm, RefusesMalformedMatrices) {
  const Mixture gas = butane_with_nitrogen();
  const MolarVolume b = 1_cm3_per_mol;
  EXPECT_THROW(VirialIsotherm(gas, VirialForm::density, 461_K, {{b}}), InputError);
  EXPECT_THROW(VirialIsotherm(gas, VirialForm::density, 461_K, {{b, b}, {-b, b}}), InputError);
  EXPECT_THROW(VirialIsotherm(gas, VirialForm::density3, 461_K, {{b, b}, {b, b}}), InputError);
}

TEST(VirialSeries, ConversionsDescribeTheSameGas) {
  const DensitySeries series{-200_cm3_per_mol, ThirdVirial::from_value(1.5e-8),
                             FourthVirial::from_value(2e-12)};
  const PressureSeries primes = pressure_series(series, 400_K);
  // At this volume the third power is 8e-9, and the first power left out 1e-11.
  const MolarVolume V = 0.1_m3_per_mol;
  const double Z = 1 + (series.B + (series.C + series.D / V) / V) / V;
  const Pressure P = Z * gas_constant * 400_K / V;
  EXPECT_NEAR(1 + (primes.B + (primes.C + primes.D * P) * P) * P, Z, 1e-10);
  const DensitySeries back = density_series(primes, 400_K);
  EXPECT_NEAR(back.B / series.B, 1, 1e-14);
  EXPECT_NEAR(back.C / series.C, 1, 1e-14);
  EXPECT_NEAR(back.D / series.D, 1, 1e-13);
}

TEST(VirialCoefficients, OneFluidListedTwiceIsThatFluid) {
  const Fluid& acetone = fluid("acetone");
  const Mixture twice({{acetone, 0.3}, {acetone, 0.7}});
  for (const auto B : {BCorrelation::tsonopoulos, BCorrelation::hayden_oconnell}) {
    EXPECT_NEAR(second_virial(twice, 400_K, {B}) / second_virial(acetone, 400_K, {B}), 1, 1e-14);
  }
  EXPECT_NEAR(third_virial(twice, 400_K) / third_virial(acetone, 400_K), 1, 1e-14);
}

TEST(VirialCoefficients, GivenCrossConstantsMakeAFluidOfThePair) {
  const VirialOptions options{.cross = {{.i = 1, .j = 0, .Tc = 230_K, .Pc = 35_bar, .omega = 0.1}}};
  EXPECT_EQ(second_virial_matrix(butane_with_nitrogen(), 461_K, options)[0][1],
            second_virial(Fluid{.Tc = 230_K, .Pc = 35_bar, .omega = 0.1}, 461_K));
}

TEST(VirialCoefficients, NameWhatIsMissingOrImpossible) {
  const auto refusal = [](const Mixture& gas, const VirialOptions& options, const char* words) {
    EXPECT_THAT([&] { second_virial(gas, 400_K, options); },
                ThrowsMessage<InputError>(HasSubstr(words)));
  };
  Fluid bare{.name = "x", .Tc = 400_K};
  refusal(bare, {}, "needs Pc");
  refusal(bare, {BCorrelation::mcglashan_potter}, "needs Vc");
  bare.Pc = 40_bar;
  refusal(bare, {BCorrelation::hayden_oconnell}, "needs radius_of_gyration");
  bare.radius_of_gyration = 30_angstrom;
  refusal(bare, {BCorrelation::hayden_oconnell}, "needs dipole");
  bare.polar_class = PolarClass::nonpolar;
  refusal(bare, {BCorrelation::hayden_oconnell}, "no molecular size");
  bare.association = -1;
  refusal(bare, {BCorrelation::hayden_oconnell}, "association = -1");
  refusal(butane_with_nitrogen(), {.cross = {{.i = 0, .j = 2}}}, "two different components");
  refusal(butane_with_nitrogen(), {.cross = {{}, {.i = 1, .j = 0}}}, "twice");
  refusal(butane_with_nitrogen(), {.cross = {{.Tc = -1_K}}}, "Tc = -1 K");
  EXPECT_THROW(second_virial(fluid("argon"), 1e-300_K), NoSolution);
}

}  // namespace
}  // namespace acentric
