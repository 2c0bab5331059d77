#include "acentric/iapws95.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/detail/iapws95_solver.hpp"
#include "harness/data_table.hpp"
#include "tests/support/boost_derivatives.hpp"

namespace acentric {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Iapws95, ItsOwnDerivativesMatchBoosts) {
  for (const auto& [tau, delta] : {std::pair{2.1, 3.1}, {1.001, 1.2}, {0.99, 0.9}, {1.5, 1e-3}}) {
    const auto own = detail::water::residual_part(tau, delta);
    const auto boost = detail::boost_derivatives(
        [](const auto& T, const auto& rho) {
          return detail::formula::iapws95::residual<std::decay_t<decltype(T)>>(1 / T, rho);
        },
        1 / tau, delta);
    using D = detail::HelmholtzDerivatives;
    for (const auto member : {&D::a00, &D::a10, &D::a20, &D::a01, &D::a02, &D::a11}) {
      EXPECT_NEAR(own.*member, boost.*member, 1e-9);
    }
  }
}

TEST(Iapws95, SaturationHasEqualGibbsEnergiesAndInverts) {
  const Iapws95 water;
  for (double theta = 0.62; theta > 1e-13; theta *= theta > 0.01 ? 0.98 : 0.6) {
    const Temperature T = 647.096_K * (1 - theta);
    const Saturation saturation = water.saturation(T);
    const SaturatedSteam row = water.steam(saturation);
    const SpecificEnergy latent = row.vapor.h - row.liquid.h;
    EXPECT_GT(row.vapor.v, row.liquid.v);
    EXPECT_NEAR(latent.value(), (T * (row.vapor.s - row.liquid.s)).value(), 1e-5) << theta;
    EXPECT_NEAR(double(saturation.H_vap / Iapws95::M() / latent), 1, 1e-4) << theta;
    EXPECT_NEAR(water.saturation(saturation.P).T.value(), T.value(), 1e-9) << theta;
  }
}

TEST(Iapws95, TheFittedCurveIsTheEquationsOwn) {
  const Iapws95 water;
  const auto rows = verification::read_table(verification::verification_folder() /
                                             "data/iapws95_reference_curve.csv");
  ASSERT_GT(rows.size(), 100U);
  for (const auto& row : rows) {
    const Saturation found = row.text("given") == "T"
                                 ? water.saturation(row.number("T_K") * units::kelvin)
                                 : water.saturation(row.number("P_Pa") * units::pascal);
    for (const auto& [column, value] : {std::pair{"T_K", found.T.value()},
                                        {"P_Pa", found.P.value()},
                                        {"liquid_kg_m3", (Iapws95::M() / found.V_liquid).value()},
                                        {"vapor_kg_m3", (Iapws95::M() / found.V_vapor).value()},
                                        {"H_vap_J_kg", (found.H_vap / Iapws95::M()).value()}}) {
      EXPECT_NEAR(value / row.number(column), 1, 1e-11) << column << " at " << row.text("T_K");
    }
  }
}

// Between the rows of the table, as far up as doubles can tell the phases apart so finely.
TEST(Iapws95, SaturatedStatesAreInEquilibrium) {
  const Iapws95 water;
  for (int i = 0; i <= 4000; ++i) {
    const Saturation saturation = water.saturation((240 + 0.1 * i) * units::kelvin);
    const auto [liquid, vapor] = detail::water::saturated_states(saturation);
    const double Z =
        detail::water::residual_part(647.096_K / vapor.T, (Iapws95::M() / vapor.V).value() / 322)
            .Z();
    ASSERT_NEAR(vapor.Z / Z, 1, 1e-11) << i;
    ASSERT_NEAR(double((vapor.H_res - liquid.H_res) / saturation.H_vap), 1, 1e-10) << i;
    ASSERT_NEAR(liquid.ln_phi, vapor.ln_phi, 1e-10) << i;
    ASSERT_NEAR(double(water.saturation(saturation.P).T / saturation.T), 1, 1e-11) << i;
    ASSERT_EQ(liquid.phase, Phase::liquid);
    ASSERT_EQ(vapor.phase, Phase::vapor);
    ASSERT_EQ(vapor.warnings.has(Warning::below_triple_point), vapor.T < 273.16_K);
  }
}

// A state from T and V runs the formula as it is written; one from T and P runs the tuned sums.
TEST(Iapws95, TheTunedSumsMatchTheFormula) {
  const Iapws95 water;
  for (Temperature T = 274.0_K; T<5000.0_K; T *= T> 600.0_K && T < 700.0_K ? 1.003 : 1.05) {
    for (Pressure P = 1.0_bar; P<1e4_MPa; P *= P> 15.0_MPa && P < 40.0_MPa ? 1.03 : 2) {
      const State tuned = water.state(T, P);
      const auto a =
          detail::water::residual_part(647.096_K / T, (Iapws95::M() / tuned.V).value() / 322);
      const State plain = detail::state_from(a, T, 1.0 / tuned.V, tuned.Z, Iapws95::R());
      const Response response = detail::response_from(a, T, 1.0 / tuned.V, Iapws95::R());
      ASSERT_NEAR(tuned.Z, a.Z(), 1e-11 * a.stiffness());
      ASSERT_NEAR(tuned.ln_phi, plain.ln_phi, 1e-10);
      ASSERT_NEAR(double((tuned.H_res - plain.H_res) / (Iapws95::R() * T)), 0, 1e-10);
      ASSERT_NEAR(double(water.response(tuned).Cp_res / response.Cp_res), 1, 1e-9);
    }
  }
}

TEST(Iapws95, ANearbyStateStaysOnTheBranchOfItsGuess) {
  using detail::water::state_near;
  const Iapws95 water;
  for (const double kelvins : {250.0, 300.0, 380.0, 600.0, 647.0, 647.096, 650.0, 2000.0}) {
    for (const double pascals : {1e-3, 1e3, 1e5, 12e6, 22e6, 22.064e6, 23e6, 1e9}) {
      for (const double cm3 : {1e-3, 18.0, 50.0, 60.0, 3e4, 1e30}) {
        const Temperature T = kelvins * units::kelvin;
        const Pressure P = pascals * units::pascal;
        const Phase branch = cm3 < 55 ? Phase::liquid : Phase::vapor;
        const State full =
            water.state(T, P, branch == Phase::liquid ? PhaseChoice::liquid : PhaseChoice::vapor);
        const auto near = state_near(T, P, cm3 * 1.0_cm3_per_mol);
        ASSERT_EQ(near.has_value(), kelvins >= 647.096 || full.phase == branch);
        if (!near) continue;
        EXPECT_NEAR(double(near->V / full.V), 1, 1e-11) << kelvins << " K, " << pascals << " Pa";
        EXPECT_EQ(near->phase, full.phase);
      }
    }
  }
  EXPECT_FALSE(state_near(239.0_K, 1.0_bar, 18.0_cm3_per_mol));
  EXPECT_FALSE(state_near(5001.0_K, 1.0_bar, 18.0_cm3_per_mol));
  EXPECT_FALSE(state_near(250.0_K, 2000.0_MPa, 18.0_cm3_per_mol));
  EXPECT_FALSE(state_near(300.0_K, -1.0_bar, 18.0_cm3_per_mol));
  EXPECT_FALSE(state_near(300.0_K, 1.0_bar, std::nan("") * 1.0_cm3_per_mol));
}

TEST(Iapws95, ReachesBothEndsOfTheCurveInAnyUnit) {
  const Iapws95 water;
  const SaturatedSteam triple = water.steam(water.saturation(celsius(0.01)));
  EXPECT_TRUE(triple.warnings.empty());
  EXPECT_NEAR(triple.liquid.u.value(), 0, 1e-6);
  EXPECT_NEAR(triple.liquid.s.value(), 0, 1e-8);
  EXPECT_TRUE(water.saturation(celsius(0)).warnings.has(Warning::below_triple_point));
  for (const Saturation& top : {water.saturation(celsius(373.946)), water.saturation(220.64_bar)}) {
    EXPECT_EQ(top.V_liquid, top.V_vapor);
    EXPECT_NEAR(top.P.value(), 22.064e6, 1e-3);
  }
  const State critical = water.state(647.096_K, 22.064_MPa);
  EXPECT_NEAR(water.steam(critical).v.value(), 1 / 322.0, 1e-15);
  EXPECT_THROW(water.cp(critical), NoSolution);
}

TEST(Iapws95, InverseProblemsReturnTheirInputs) {
  const Iapws95 water;
  for (const double T : {280.0, 373.0, 500.0, 640.0, 647.09, 647.1, 700.0, 1200.0, 4000.0}) {
    for (const double P : {1e-3, 1e3, 1e5, 3e6, 22e6, 22.07e6, 1e8, 1e10}) {
      for (const auto choice : {PhaseChoice::vapor, PhaseChoice::liquid}) {
        const State s = water.state(T * units::kelvin, P * units::pascal, choice);
        const double liquid_noise = s.phase == Phase::liquid ? 0.01 : 0;
        EXPECT_NEAR(water.state(s.T, s.V).P.value(), P, 1e-10 * P + liquid_noise) << T;
        if (P < 1e10) {
          EXPECT_NEAR(water.state(s.P, s.V).T.value(), T, 1e-9 * T) << P;
        }
      }
    }
  }
}

TEST(Iapws95, TakesTheWarmerOfTwoTemperatures) {
  const Iapws95 water;
  const MolarVolume V = water.state(celsius(3), 1.0_bar).V;
  const Temperature warm = water.state(1.0_bar, V).T;
  EXPECT_NEAR(warm.value(), celsius(5).value(), 0.1);
  EXPECT_THROW(water.state(1.0_bar, 0.999 * V), NoSolution);
}

TEST(Iapws95, MarksStatesThatNeedCare) {
  const Iapws95 water;
  const State superheated = water.state(380.0_K, 1.0_bar, PhaseChoice::liquid);
  EXPECT_EQ(superheated.phase, Phase::liquid);
  EXPECT_EQ(superheated.roots.Z().size(), 2U);
  EXPECT_TRUE(superheated.warnings.has(Warning::metastable));
  EXPECT_TRUE(water.state(superheated.T, superheated.V).warnings.has(Warning::metastable));
  EXPECT_TRUE(
      water.state(300.0_K, 100.0_bar, PhaseChoice::vapor).warnings.has(Warning::phase_unavailable));
  EXPECT_TRUE(
      water.state(700.0_K, 1.0_bar, PhaseChoice::liquid).warnings.has(Warning::phase_unavailable));
  EXPECT_TRUE(
      water.state(400.0_K, water.saturation(400.0_K).P).warnings.has(Warning::on_saturation_line));
  EXPECT_TRUE(water.state(260.0_K, 1.0_bar).warnings.has(Warning::below_triple_point));
  EXPECT_TRUE(water.state(1500.0_K, 1.0_bar).warnings.has(Warning::extrapolated));
  EXPECT_TRUE(water.state(280.0_K, 800.0_MPa).warnings.has(Warning::extrapolated));
  EXPECT_TRUE(water.state(300.0_K, 1.0_bar).warnings.empty());
  EXPECT_EQ(water.state(700.0_K, 300.0_bar).phase, Phase::supercritical);
}

TEST(Iapws95, RefusesWhatItCannotReach) {
  const Iapws95 water;
  EXPECT_THAT([&] { water.state(400.0_K, 500.0_cm3_per_mol); },
              ThrowsMessage<NoSolution>(HasSubstr("two-phase")));
  EXPECT_THAT([&] { water.saturation(700.0_K); }, ThrowsMessage<NoSolution>(HasSubstr("critical")));
  EXPECT_THROW(water.state(1.0_bar, 500.0_cm3_per_mol), NoSolution);
  EXPECT_THROW(water.saturation(300.0_bar), NoSolution);
  EXPECT_THROW(water.saturation(1.0_Pa), NoSolution);
  EXPECT_THROW(water.state(245.0_K, 5000.0_MPa), NoSolution);
  EXPECT_THROW(water.state(-1.0_K, 1.0_bar), InputError);
  for (const double absurd : {1e-300, 1e300}) {
    EXPECT_THROW(water.state(absurd * units::kelvin, 1.0_bar), NoSolution);
    EXPECT_THROW(water.state(300.0_K, absurd * units::pascal), NoSolution);
    EXPECT_THROW(water.state(300.0_K, absurd * 1.0_m3_per_mol), NoSolution);
    EXPECT_THROW(water.state(1.0_bar, absurd * 1.0_m3_per_mol), NoSolution);
  }
}

}  // namespace
}  // namespace acentric
