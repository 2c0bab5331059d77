#include "acentric/cubic.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <limits>
#include <random>

#include "acentric/detail/cubic_shape.hpp"
#include "acentric/detail/differentiate.hpp"
#include "acentric/detail/formula/cubic.hpp"
#include "acentric/detail/sum_and_difference.hpp"

namespace acentric {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr std::array every_cubic{CubicForm::vdw, CubicForm::rk, CubicForm::srk, CubicForm::srk_gd,
                                 CubicForm::pr};

Fluid cubic_fluid(double Tc, double Pc_in_bar, double omega) {
  return {.name = "test", .Tc = Tc * units::kelvin, .Pc = Pc_in_bar * units::bar, .omega = omega};
}
Fluid cubic_propane() { return cubic_fluid(369.8, 42.48, 0.152); }
Fluid cubic_methane() { return cubic_fluid(190.6, 45.99, 0.012); }
Fluid cubic_hydrogen() { return cubic_fluid(33.19, 13.13, -0.216); }
Cubic pr_propane() { return {cubic_propane(), CubicForm::pr}; }

template <class Refusal, class Call>
void expect_cubic_refusal(Call call, const std::string& words) {
  EXPECT_THAT(call, ThrowsMessage<Refusal>(HasSubstr(words)));
}

TEST(CubicState, HasTheOmegasOfTheCriticalPoint) {
  EXPECT_EQ(detail::cubic::shape_of(CubicForm::vdw).Psi, 27.0 / 64);
  EXPECT_NEAR(detail::cubic::shape_of(CubicForm::rk).Omega, 0.086640349965, 1e-12);
  EXPECT_NEAR(detail::cubic::shape_of(CubicForm::srk).Psi, 0.42748023354, 1e-11);
  EXPECT_NEAR(detail::cubic::shape_of(CubicForm::pr).Omega, 0.0777960739039, 1e-13);
  EXPECT_NEAR(detail::cubic::shape_of(CubicForm::pr).Psi, 0.457235528921, 1e-12);
}

TEST(CubicState, TakesTheStableRootUnlessAsked) {
  const Cubic methanol(cubic_fluid(512.6, 80.97, 0.564), CubicForm::pr);
  const State stable = methanol.state(300_K, 1_atm);
  EXPECT_NEAR(stable.Z, 0.0019385241, 1e-10);
  EXPECT_EQ(stable.roots.Z().size(), 3U);
  EXPECT_EQ(stable.phase, Phase::liquid);
  EXPECT_EQ(stable.reason, RootReason::lowest_fugacity);
  EXPECT_FALSE(stable.warnings.has(Warning::metastable));

  const State vapor = methanol.state(300_K, 1_atm, PhaseChoice::vapor);
  EXPECT_EQ(vapor.Z, vapor.roots.Z().back());
  EXPECT_EQ(vapor.reason, RootReason::requested);
  EXPECT_TRUE(vapor.warnings.has(Warning::metastable));
  EXPECT_EQ(methanol.volume(300_K, 1_atm, PhaseChoice::vapor), vapor.V);
  const ResidualProperties bare = methanol.residual_properties(300_K, 1_atm, PhaseChoice::vapor);
  EXPECT_EQ(std::tie(bare.V, bare.ln_phi, bare.H_res, bare.S_res),
            std::tie(vapor.V, vapor.ln_phi, vapor.H_res, vapor.S_res));
  EXPECT_TRUE(methanol.state(300_K, vapor.V).warnings.has(Warning::metastable));
}

TEST(CubicState, IgnoresARootBelowB) {
  const State state =
      Cubic(cubic_hydrogen(), CubicForm::pr).state(300_K, 1_atm, PhaseChoice::liquid);
  EXPECT_NEAR(state.Z, 1.0002818, 1e-7);
  EXPECT_EQ(state.roots.Z().size(), 1U);
  EXPECT_TRUE(state.warnings.has(Warning::phase_unavailable));
  EXPECT_TRUE(pr_propane()
                  .state(300_K, 100_bar, PhaseChoice::vapor)
                  .warnings.has(Warning::phase_unavailable));
}

TEST(CubicState, NamesThePhase) {
  EXPECT_EQ(pr_propane().state(300_K, 9_bar).phase, Phase::vapor);
  EXPECT_EQ(pr_propane().state(300_K, gauge(9_bar)).phase, Phase::liquid);
  EXPECT_EQ(pr_propane().state(300_K, 100_bar).phase, Phase::liquid);
  EXPECT_EQ(pr_propane().state(400_K, 40_bar).phase, Phase::vapor);
  EXPECT_EQ(pr_propane().state(400_K, 50_bar).phase, Phase::supercritical);
}

TEST(CubicState, KnowsTheSaturationLine) {
  for (const auto choice : {PhaseChoice::stable, PhaseChoice::vapor, PhaseChoice::liquid}) {
    const Warnings warnings = pr_propane().state(300_K, 998637.98_Pa, choice).warnings;
    EXPECT_TRUE(warnings.has(Warning::on_saturation_line));
    EXPECT_FALSE(warnings.has(Warning::metastable));
  }
  EXPECT_FALSE(pr_propane().state(300_K, 9.99_bar).warnings.has(Warning::on_saturation_line));
}

TEST(CubicState, SolvesTheCriticalPointItself) {
  for (const CubicForm kind : every_cubic) {
    for (const Fluid& fluid : built_in_fluids()) {
      const Cubic cubic(fluid, kind);
      const MolarVolume Vc = cubic.critical_point().V_vapor;
      // A triple root moves by the cube root of the round-off.
      EXPECT_NEAR(cubic.state(*fluid.Tc, *fluid.Pc).V / Vc, 1, 1e-4) << fluid.name;
      EXPECT_NEAR(cubic.state(*fluid.Tc, Vc).P / *fluid.Pc, 1, 1e-13) << fluid.name;
    }
  }
  const Cubic pr = pr_propane();
  const State critical = pr.state(369.8_K, pr.critical_point().V_vapor);
  expect_cubic_refusal<NoSolution>([&] { pr.response(critical); }, "critical point");
}

TEST(CubicState, InverseProblemsReturnTheirInputs) {
  std::mt19937 bits(6);
  const auto between = [&](double low, double high) {
    return low * std::pow(high / low, static_cast<double>(bits()) / std::mt19937::max());
  };
  for (const CubicForm kind : every_cubic) {
    for (int i = 0; i < 2000; ++i) {
      const Cubic cubic(cubic_fluid(400, 40, between(0.6, 1.9) - 1), kind);
      const State state = cubic.state(between(0.3, 4) * 400_K, between(1e-9, 30) * 40_bar);
      const double stiffness = 1 / double(cubic.response(state).kappa * state.P);
      ASSERT_NEAR(cubic.state(state.P, state.V).T / state.T, 1, 1e-12);
      const State back = cubic.state(state.T, state.V);
      ASSERT_NEAR(back.P / state.P, 1, 1e-13 * (1 + stiffness));
      ASSERT_EQ(back.phase, state.phase);
      ASSERT_FALSE(back.warnings.has(Warning::metastable));
    }
  }
}

TEST(CubicState, ClosedFormsAreTheHelmholtzDerivatives) {
  namespace formula = detail::formula;
  const auto& shape = detail::cubic::shape_of(CubicForm::pr);
  const double R = gas_constant.value(), Tc = 369.8, Pc = 42.48e5;
  const double b = formula::cubic_b(shape.Omega, R, Tc, Pc);
  const auto helmholtz = [&]<class N>(const N& T, const N& rho) {
    const N factor =
        formula::soave_factor<N>(N(formula::soave_m(CubicForm::pr, 0.152)), sqrt(T / Tc));
    const N q = formula::cubic_critical_a(shape.Psi, R, Tc, Pc) * factor * factor / (b * R * T);
    return formula::cubic_helmholtz<N>(b * rho, q, shape.epsilon, shape.sigma);
  };
  for (const Pressure& P : {5_bar, 50_bar}) {
    const State closed = pr_propane().state(300_K, P);
    const auto rho = 1.0 / closed.V;
    const auto a = detail::differentiate(helmholtz, 300_K, rho);
    const State derived = detail::state_from(a, 300_K, rho, a.Z(), gas_constant);
    EXPECT_NEAR(closed.Z, derived.Z, 1e-13);
    EXPECT_NEAR(closed.ln_phi, derived.ln_phi, 1e-12);
    EXPECT_NEAR(closed.H_res / derived.H_res, 1, 1e-12);
    EXPECT_NEAR(closed.S_res / derived.S_res, 1, 1e-12);
  }
}

TEST(CubicState, RefusesAVolumeThatNoPhaseHas) {
  const Cubic pr = pr_propane();
  expect_cubic_refusal<NoSolution>([&] { pr.state(300_K, 50_cm3_per_mol); }, "covolume");
  expect_cubic_refusal<NoSolution>([&] { pr.state(1_bar, 50_cm3_per_mol); }, "covolume");
  expect_cubic_refusal<NoSolution>([&] { pr.state(300_K, 120_cm3_per_mol); }, "negative");
  expect_cubic_refusal<NoSolution>([&] { pr.state(360_K, 230_cm3_per_mol); }, "rises with volume");
  const Cubic heavy(cubic_fluid(700, 10, 2.5), CubicForm::srk);
  expect_cubic_refusal<NoSolution>([&] { heavy.state(1e5_bar, 1200_cm3_per_mol); },
                                   "no temperature");
}

TEST(CubicState, WarnsWhereAlphaTurnsUpward) {
  EXPECT_TRUE(pr_propane().state(2700_K, 1_bar).warnings.has(Warning::extrapolated));
}

TEST(CubicState, RefusesImpossibleInputByName) {
  const Cubic pr = pr_propane();
  for (const double bad : {0.0, -1.0, std::nan(""), std::numeric_limits<double>::infinity()}) {
    expect_cubic_refusal<InputError>([&] { pr.state(bad * units::kelvin, 1_bar); }, "T = ");
    expect_cubic_refusal<InputError>([&] { pr.volume(300_K, bad * units::bar); }, "P = ");
    expect_cubic_refusal<InputError>([&] { pr.state(300_K, bad * 1_m3_per_mol); }, "V = ");
    expect_cubic_refusal<InputError>([&] { pr.saturation(bad * units::kelvin); }, "T = ");
    expect_cubic_refusal<InputError>([&] { pr.saturation(bad * units::bar); }, "P = ");
  }
}

TEST(CubicState, IsFiniteOrRefusedHoweverAbsurdTheInput) {
  const std::array sizes{1e-308, 1e-270, 1e-150, 1e-30, 1e-9, 1e-4,  1.0,  10.0,
                         300.0,  1e6,    1e12,   1e19,  1e40, 1e150, 1e308};
  const auto finite_or_refused = [](auto call) {
    try {
      EXPECT_TRUE(std::isfinite(call()));
    } catch (const NoSolution& refusal) {
      EXPECT_THAT(refusal.what(), testing::Not(HasSubstr("nan")));
    }
  };
  for (const CubicForm kind : {CubicForm::vdw, CubicForm::rk, CubicForm::pr}) {
    const Cubic pure(cubic_propane(), kind);
    const Cubic mixed(Mixture({{cubic_propane(), 0.5}, {cubic_hydrogen(), 0.5}}), kind);
    for (const double x : sizes) {
      finite_or_refused([&] { return pure.saturation_properties(x * 1_K).d2Pr_dTr2; });
      finite_or_refused([&] { return pure.saturation(x * 1_Pa).V_vapor.value(); });
      for (const double y : sizes) {
        for (const Cubic& cubic : {pure, mixed}) {
          const auto sum = [&](const State& s) {
            EXPECT_TRUE(std::isfinite(s.V.value() + s.P.value() + s.T.value() + s.Z + s.ln_phi +
                                      s.H_res.value() + s.S_res.value()));
            EXPECT_TRUE(std::isfinite(cubic.ln_phi(s).back()));
            return cubic.response(s).Cp_res.value();
          };
          SCOPED_TRACE(testing::Message() << x << ", " << y);
          finite_or_refused([&] { return sum(cubic.state(x * 1_K, y * 1_Pa)); });
          finite_or_refused([&] { return sum(cubic.state(x * 1_K, y * 1_m3_per_mol)); });
          finite_or_refused([&] { return sum(cubic.state(x * 1_Pa, y * 1_m3_per_mol)); });
        }
      }
    }
  }
}

TEST(CubicOwnConstants, TakeThePlaceOfTheCriticalPoint) {
  const Attraction a = Attraction::from_value(0.1366);
  const MolarVolume b = 38.6_cm3_per_mol, V = 500_cm3_per_mol;
  const Cubic vdw(Fluid{}, CubicForm::vdw, {.a = a, .b = b});
  EXPECT_NEAR(vdw.state(200_K, V).P / (gas_constant * 200_K / (V - b) - a / (V * V)), 1, 1e-14);
  EXPECT_NEAR(vdw.critical_point().T / (8.0 * a / (27.0 * b * gas_constant)), 1, 1e-14);
  EXPECT_NEAR(vdw.critical_point().P / (a / (27.0 * b * b)), 1, 1e-14);

  // Rounded Omegas move the critical point, and the loop closes there.
  for (const CubicForm kind : {CubicForm::rk, CubicForm::srk}) {
    const Cubic book(cubic_propane(), kind, {.Omega = 0.0867, .Psi = 0.4278}, 8.314_J_per_mol_K);
    const Temperature Tc = book.critical_point().T;
    EXPECT_NE(Tc, 369.8_K);
    const Saturation near = book.saturation(Tc * (1 - 1e-12));
    EXPECT_NEAR(near.V_vapor / near.V_liquid, 1 + 7e-6, 2e-6);
  }
}

TEST(CubicOwnConstants, AreRefusedWhereTheyMakeNoSense) {
  const Attraction a = Attraction::from_value(1.0);
  const MolarVolume b = 60_cm3_per_mol;
  const auto refused = [](const Mixture& mixture, const CubicConstants& own, const char* words) {
    expect_cubic_refusal<InputError>([&] { Cubic(mixture, CubicForm::pr, own); }, words);
  };
  refused(cubic_propane(), {.a = a}, "go together");
  refused(cubic_propane(), {.Omega = 0.08, .a = a, .b = b}, "drop one pair");
  refused(cubic_propane(), {.Psi = -1}, "Psi = -1");
  refused(Mixture({{cubic_propane(), 0.5}, {cubic_methane(), 0.5}}), {.a = a, .b = b}, "pure");
  refused(Fluid{.Tc = 300_K, .Pc = 40_bar}, {}, "needs omega");
  refused(cubic_fluid(300, 40, -0.9), {}, "no liquid");
  refused(cubic_fluid(1e200, 40, 0), {}, "no critical point");
}

TEST(CubicMixture, GivesPhiAtInfiniteDilution) {
  const Cubic pr(
      Mixture({{cubic_hydrogen(), 1}, {cubic_methane(), 0}, {cubic_fluid(304.2, 73.83, 0.224), 0}}),
      CubicForm::pr);
  std::array<double, 3> ln_phi{};
  pr.volume(300_K, 50_bar, ln_phi);
  EXPECT_NEAR(std::exp(ln_phi[0]), 1.0149864, 1e-7);
  EXPECT_NEAR(std::exp(ln_phi[1]), 0.96737997, 1e-8);
  EXPECT_NEAR(std::exp(ln_phi[2]), 0.92634988, 1e-8);
  EXPECT_FALSE(pr.state(300_K, 50_bar).warnings.has(Warning::would_split));
  expect_cubic_refusal<InputError>([&] { pr.volume(300_K, 50_bar, std::span(ln_phi).first(2)); },
                                   "each component");
}

// A binary splits where its Gibbs energy of mixing lies above a chord between two compositions.
TEST(CubicMixture, SplitsWhereAScanOfTheGibbsEnergySaysSo) {
  constexpr std::size_t steps = 200;
  for (const double kij : {0.0, 0.25}) {
    std::vector<Cubic> blends;
    std::vector<double> y;
    for (std::size_t i = 0; i <= steps; ++i) {
      y.push_back(1 / (1 + std::exp(std::sinh(6.4 * static_cast<double>(i) / steps - 3.2))));
      blends.emplace_back(
          Mixture({{cubic_methane(), y[i]}, {cubic_propane(), 1 - y[i]}}, {{0, kij}, {kij, 0}}),
          CubicForm::pr);
    }
    for (const Temperature& T : {150_K, 230_K, 300_K, 350_K, 400_K}) {
      for (const Pressure& P : {1_bar, 10_bar, 40_bar, 60_bar, 90_bar, 200_bar}) {
        std::vector<std::array<double, 2>> mu(steps + 1);
        for (std::size_t i = 0; i <= steps; ++i) {
          blends[i].volume(T, P, mu[i]);
          mu[i] = {mu[i][0] + std::log(y[i]), mu[i][1] + std::log(1 - y[i])};
        }
        for (std::size_t i = 30; i < steps - 30; i += 5) {
          double lowest = 0;
          for (std::size_t j = 0; j <= steps; ++j) {
            lowest =
                std::min(lowest, y[j] * (mu[j][0] - mu[i][0]) + (1 - y[j]) * (mu[j][1] - mu[i][1]));
          }
          EXPECT_EQ(blends[i].state(T, P).warnings.has(Warning::would_split), lowest < 0)
              << "kij " << kij << ", " << T.value() << " K, " << P.value() << " Pa, y " << y[i];
        }
      }
    }
  }
}

TEST(CubicSaturation, HoldsAtBothEnds) {
  const Saturation hot = pr_propane().saturation(369.79_K);
  EXPECT_NEAR(hot.P.value(), 4247267.391, 1e-3);
  EXPECT_NEAR(hot.V_liquid / 1_cm3_per_mol, 218.87201, 1e-5);
  EXPECT_NEAR(hot.V_vapor / 1_cm3_per_mol, 226.21511, 1e-5);
  const Saturation cold = pr_propane().saturation(73.96_K);
  EXPECT_NEAR(cold.P.value(), 1.994244459e-6, 1e-15);
  EXPECT_NEAR(cold.V_liquid / 1_cm3_per_mol, 58.645286, 1e-6);
}

TEST(CubicSaturation, HasEqualFugacitiesAndInverts) {
  for (const CubicForm kind : every_cubic) {
    const Cubic cubic(cubic_propane(), kind);
    for (int i = 50; i < 1000; ++i) {
      const Saturation at = cubic.saturation(i / 1000.0 * 369.8_K);
      const State liquid = cubic.state(at.T, at.P, PhaseChoice::liquid);
      const State vapor = cubic.state(at.T, at.P, PhaseChoice::vapor);
      ASSERT_NEAR(liquid.ln_phi, vapor.ln_phi, 1e-12);
      ASSERT_NEAR(liquid.V / at.V_liquid, 1, 1e-11);
      ASSERT_NEAR(vapor.V / at.V_vapor, 1, 1e-11);
      ASSERT_NEAR((vapor.H_res - liquid.H_res) / at.H_vap, 1, 1e-10);
      ASSERT_NEAR(cubic.saturation(at.P).T / at.T, 1, 1e-13);
    }
  }
}

TEST(CubicSaturation, HasLimitsAtTheCriticalPoint) {
  const auto vdw = Cubic(cubic_propane(), CubicForm::vdw).saturation_properties(369.8_K);
  EXPECT_NEAR(vdw.dPr_dTr, 4, 1e-12);
  EXPECT_NEAR(vdw.d2Pr_dTr2, 9.6, 1e-10);
  EXPECT_NEAR(vdw.liquid.Cv_jump / gas_constant, 4.5, 1e-12);
  for (const CubicForm kind : every_cubic) {
    const Cubic cubic(cubic_propane(), kind);
    const auto limit = cubic.saturation_properties(369.8_K);
    const auto near = cubic.saturation_properties(369.8_K * (1 - 1e-12));
    EXPECT_EQ(limit.saturation.H_vap.value(), 0);
    EXPECT_EQ(limit.vapor.Vr, 1);
    EXPECT_FALSE(limit.vapor.dVr_dTr);
    EXPECT_NEAR(limit.d2Pr_dTr2 / near.d2Pr_dTr2, 1, 1e-9);
    EXPECT_NEAR(limit.vapor.Cv_jump / near.vapor.Cv_jump, 1, 1e-5);
  }
}

TEST(CubicSaturation, SaysWhyThereIsNoAnswer) {
  const Cubic pr = pr_propane();
  expect_cubic_refusal<NoSolution>([&] { pr.saturation(370_K); }, "Tc = 369.8 K");
  expect_cubic_refusal<NoSolution>([&] { pr.saturation(43_bar); }, "Pc = 42.48 bar");
  expect_cubic_refusal<NoSolution>([&] { pr.saturation(1_K); }, "too thin");
  expect_cubic_refusal<NoSolution>([&] { pr.saturation(1e-300_Pa); }, "too thin");
  const Cubic mixed(Mixture({{cubic_propane(), 0.5}, {cubic_methane(), 0.5}}), CubicForm::pr);
  expect_cubic_refusal<InputError>([&] { mixed.saturation(200_K); }, "mixture");
}

TEST(CubicSaturation, SumAndDifferenceAgreesThroughoutItsRange) {
  for (const CubicForm kind : {CubicForm::vdw, CubicForm::srk, CubicForm::pr}) {
    const double omega = -0.25;  // Keeps the vapour dense enough down to Tr 0.2.
    const Cubic cubic(cubic_fluid(400, 40, omega), kind);
    const auto& shape = detail::cubic::shape_of(kind);
    const double m = kind == CubicForm::vdw ? 0 : detail::formula::soave_m(kind, omega);
    for (int i = 0; i < 1000; ++i) {
      const double Tr = 1 - 0.8 * std::pow(2e-6, std::pow(i / 1000.0, 3));
      const double alpha = std::pow(detail::formula::soave_factor(m, std::sqrt(Tr)), 2);
      const auto found = detail::cubic::sum_and_difference(shape, shape.q_c * alpha / Tr);
      const auto at = cubic.saturation_properties(Tr * 400_K);
      ASSERT_NEAR((found.s - found.d) / 2 * at.vapor.Vr, 1, 1e-6) << Tr;
    }
    expect_cubic_refusal<NoSolution>([&] { sum_and_difference(shape, shape.q_c); }, "critical");
    expect_cubic_refusal<NoSolution>([&] { sum_and_difference(shape, 100); }, "lost in the sum");
  }
}

}  // namespace
}  // namespace acentric
