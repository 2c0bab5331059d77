// What thermodynamics demands of every equation of state in the registry, on random states.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "acentric/cubic.hpp"
#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/problems/method.hpp"
#include "acentric/iapws95.hpp"

namespace acentric::detail::problems {
namespace {

double uniform(double low, double high) {
  constexpr int steps = 1'000'000;
  return low + (high - low) * *rc::gen::resize(100, rc::gen::inRange(0, steps)) / steps;
}

double log_uniform(double low, double high) {
  return std::exp(uniform(std::log(low), std::log(high)));
}

bool close(double a, double b, double tolerance, double floor = 1) {
  const bool agree = std::abs(a - b) <= tolerance * std::max({floor, std::abs(a), std::abs(b)});
  if (!agree) RC_LOG() << a << " against " << b << ": " << a - b << '\n';
  return agree;
}

// Five-point differences with this relative step are good to about 1e-9 where f is smooth; the
// tolerance leaves room for the steep isotherms near the critical point.
constexpr double difference_step = 1e-4;
constexpr double by_differences = 2e-6;
constexpr double by_round_off = 1e-9;

// x df/dx.
template <class Function>
double log_slope(const Function& f, double x) {
  const auto at = [&](int steps) { return f(x * (1 + steps * difference_step)); };
  return (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / (12 * difference_step);
}

std::vector<const Method*> equations_of_state(bool for_mixtures) {
  std::vector<const Method*> chosen;
  for (const Method& method : methods()) {
    if (method.gives(offers::equation | (for_mixtures ? offers::mixtures : 0U)))
      chosen.push_back(&method);
  }
  return chosen;
}

std::string test_name(const testing::TestParamInfo<const Method*>& info) {
  std::string name(info.param->name);
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

// Four-decimal tables, interpolated, obey no identity; their own checks hold them to the equation.
bool is_tabulated(const Method& method) { return method.gives(offers::rounded_tables); }

class Identity : public testing::TestWithParam<const Method*> {
 protected:
  struct Sample {
    std::shared_ptr<const EquationOfState> model;
    Fluid fluid;
    State state;
    double R = 0;  // The model's own.

    State at(double T, double P) const {
      return model->state(T * units::kelvin, P * units::pascal);
    }
    double T() const { return state.T.value(); }
    double P() const { return state.P.value(); }
  };

  void SetUp() override {
    if (is_tabulated(*GetParam())) GTEST_SKIP() << "a table, not an equation";
  }

  // Any built-in fluid that the method has the constants for.
  static const Fluid& any_fluid() {
    static std::map<const Method*, std::vector<std::size_t>> usable;
    std::vector<std::size_t>& indices = usable[GetParam()];
    for (std::size_t i = indices.empty() ? 0 : built_in_fluids().size();
         i < built_in_fluids().size(); ++i) {
      try {
        GetParam()->equation_of(built_in_fluids()[i]);
        indices.push_back(i);
      } catch (const InputError&) {
        continue;
      }
    }
    return built_in_fluids()[*rc::gen::elementOf(indices)];
  }

  // A stable state whose neighbours are in the same phase.
  static Sample any_sample() {
    Sample sample;
    sample.fluid = any_fluid();
    sample.model = GetParam()->equation_of(sample.fluid);
    const double Tr = uniform(0.6, 1.9), Pr = log_uniform(0.005, 4);
    RC_PRE(std::abs(Tr - 1) > 0.06 || Pr < 0.4 || Pr > 2);
    const double T = Tr * sample.fluid.Tc->value(), P = Pr * sample.fluid.Pc->value();
    RC_LOG() << sample.fluid.name << " at Tr " << Tr << ", Pr " << Pr << '\n';
    try {
      sample.state = sample.at(T, P);
      for (const double shift : {-0.02, 0.02}) {
        RC_PRE(std::abs(std::log(sample.at(T * (1 + shift / 4), P * (1 - shift)).Z /
                                 sample.state.Z)) < 0.15);
      }
    } catch (const NoSolution&) {
      RC_DISCARD("the method has no state here");
    }
    sample.R = P * sample.state.V.value() / (sample.state.Z * T);
    return sample;
  }
};

TEST_P(Identity, GibbsEnergyIsEnthalpyLessTS) {
  EXPECT_TRUE(rc::check([] {
    const Sample s = any_sample();
    RC_ASSERT(
        close(s.R, gas_constant.value(), 3e-4));  // Some equations were fitted with an older R.
    RC_ASSERT(close(s.state.ln_phi, (s.state.H_res.value() / s.T() - s.state.S_res.value()) / s.R,
                    by_round_off));
  }));
}

TEST_P(Identity, VolumeAndEnthalpyAreSlopesOfTheGibbsEnergy) {
  EXPECT_TRUE(rc::check([] {
    const Sample s = any_sample();
    RC_ASSERT(close(log_slope([&](double P) { return s.at(s.T(), P).ln_phi; }, s.P()),
                    s.state.Z - 1, by_differences));
    RC_ASSERT(close(log_slope([&](double T) { return s.at(T, s.P()).ln_phi; }, s.T()),
                    -s.state.H_res.value() / (s.R * s.T()), by_differences));
  }));
}

// response() comes from the Helmholtz function, and the states from the closed forms.
TEST_P(Identity, HelmholtzDerivativesMatchTheClosedForms) {
  EXPECT_TRUE(rc::check([] {
    const Sample s = any_sample();
    const Response r = s.model->response(s.state);
    const double beta_T = r.beta.value() * s.T(), kappa_P = r.kappa.value() * s.P();
    RC_ASSERT(close(log_slope([&](double T) { return std::log(s.at(T, s.P()).V.value()); }, s.T()),
                    beta_T, by_differences));
    RC_ASSERT(close(log_slope([&](double P) { return std::log(s.at(s.T(), P).V.value()); }, s.P()),
                    -kappa_P, by_differences));
    RC_ASSERT(close(
        log_slope([&](double T) { return s.at(T, s.P()).H_res.value(); }, s.T()) / (s.R * s.T()),
        r.Cp_res.value() / s.R, by_differences));
    RC_ASSERT(close((r.Cp_res - r.Cv_res).value() / s.R + 1, s.state.Z * beta_T * beta_T / kappa_P,
                    by_differences));
  }));
}

TEST_P(Identity, InverseProblemsReturnTheirInputs) {
  EXPECT_TRUE(rc::check([] {
    const Sample s = any_sample();
    const Response r = s.model->response(s.state);
    RC_PRE(r.kappa.value() > 0 && r.beta.value() > 0);
    // A liquid's pressure hangs on the last digits of its volume.
    const double conditioning = std::max(1.0, 1 / (r.kappa.value() * s.P()));
    RC_ASSERT(
        close(s.model->state(s.state.T, s.state.V).P.value(), s.P(), 1e-10 * conditioning, 0));
    RC_ASSERT(close(s.model->state(s.state.P, s.state.V).T.value(), s.T(), by_round_off, 0));
  }));
}

TEST_P(Identity, DiluteGasIsIdealAndThenFollowsB) {
  EXPECT_TRUE(rc::check([] {
    const Fluid& fluid = any_fluid();
    const auto model = GetParam()->equation_of(fluid);
    const Temperature T = uniform(0.7, 1.9) * *fluid.Tc;
    const State thin = model->state(T, 1e-6 * *fluid.Pc),
                thinner = model->state(T, 1e-7 * *fluid.Pc);
    RC_ASSERT(close(thinner.Z, 1, 1e-6));
    RC_ASSERT(close(static_cast<double>(thinner.H_res / (gas_constant * T)), 0, 1e-5));
    RC_ASSERT(close(static_cast<double>(thinner.S_res / gas_constant), 0, 1e-5));
    // Z - 1 and ln phi both tend to BP/RT.
    RC_ASSERT(close((thin.Z - 1) / 1e-6, (thinner.Z - 1) / 1e-7, 1e-4));
    RC_ASSERT(close((thin.Z - 1) / 1e-6, thin.ln_phi / 1e-6, 1e-4));
  }));
}

TEST_P(Identity, ImpossibleInputsAreRefusedByName) {
  const auto model =
      GetParam()->equation_of(GetParam()->name == "iapws95" ? fluid("water") : fluid("propane"));
  const auto refusal = [&](auto... inputs) -> std::string {
    try {
      model->state(inputs...);
    } catch (const InputError& error) {
      return std::string(error.what()).substr(0, 3);
    }
    return "accepted";
  };
  for (const double bad : {0.0, -1.0, std::nan(""), HUGE_VAL}) {
    EXPECT_EQ(refusal(bad * units::kelvin, 1.0_bar), "T =");
    EXPECT_EQ(refusal(500.0_K, bad * units::bar), "P =");
    EXPECT_EQ(refusal(500.0_K, bad * 1.0_m3_per_mol), "V =");
    EXPECT_EQ(refusal(bad * units::bar, 1.0_m3_per_mol), "P =");
  }
}

TEST_P(Identity, AbsurdInputsGiveAFiniteStateOrAnError) {
  EXPECT_TRUE(rc::check([] {
    const auto model = GetParam()->equation_of(any_fluid());
    const double reach = *rc::gen::element(1e3, 1e12, 1e300);
    const Temperature T = log_uniform(1 / reach, reach) * 300.0_K;
    const Pressure P = log_uniform(1 / reach, reach) * 1.0_bar;
    const MolarVolume V = log_uniform(1 / reach, reach) * 100.0_cm3_per_mol;
    RC_LOG() << T.value() << " K, " << P.value() << " Pa, " << V.value() << " m3/mol\n";
    const auto sound = [&](auto... inputs) {
      try {
        const State s = model->state(inputs...);
        return s.Z > 0 && s.T.value() > 0 && s.P.value() > 0 && s.V.value() > 0 &&
               std::isfinite(s.Z) && std::isfinite(s.T.value()) && std::isfinite(s.P.value()) &&
               std::isfinite(s.V.value()) && std::isfinite(s.ln_phi) &&
               std::isfinite(s.H_res.value()) && std::isfinite(s.S_res.value());
      } catch (const Error&) {
        return true;
      }
    };
    RC_ASSERT(sound(T, P));
    RC_ASSERT(sound(T, V));
    RC_ASSERT(sound(P, V));
  }));
}

INSTANTIATE_TEST_SUITE_P(EveryMethod, Identity, testing::ValuesIn(equations_of_state(false)),
                         test_name);

class MixtureIdentity : public Identity {
 protected:
  struct Gas {
    std::vector<Component> components;
    Temperature T{};
    Pressure P{};
  };

  // Hot and thin enough to be one phase, and within the reach of every method.
  static Gas any_gas() {
    Gas gas;
    for (const double y : {0.2, 0.3, 0.5}) {
      const Fluid& fluid = any_fluid();
      RC_PRE(*fluid.Tc > 150.0_K);
      gas.components.push_back({fluid, y});
      gas.T = std::max(gas.T, 1.1 * *fluid.Tc);
    }
    gas.P = log_uniform(0.5, 8) * units::bar;
    return gas;
  }

  static std::pair<State, std::vector<double>> solved(const Gas& gas) {
    const auto model = GetParam()->equation_of(Mixture(gas.components));
    const State state = model->state(gas.T, gas.P);
    return {state, model->ln_phi(state)};
  }
};

TEST_P(MixtureIdentity, AFluidMixedWithItselfIsThatFluid) {
  EXPECT_TRUE(rc::check([] {
    Gas gas = any_gas();
    Fluid& fluid = gas.components[0].fluid;
    // The cross pressure comes from Zc and Vc, so these must agree with Pc to the last digit.
    fluid.Zc = static_cast<double>(*fluid.Pc * *fluid.Vc / (gas_constant * *fluid.Tc));
    gas.components[1].fluid = gas.components[2].fluid = fluid;
    const State pure = GetParam()->equation_of(fluid)->state(gas.T, gas.P);
    const auto [mixed, ln_phi] = solved(gas);
    RC_ASSERT(close(mixed.Z, pure.Z, by_round_off));
    RC_ASSERT(close(mixed.H_res.value(), pure.H_res.value(), by_round_off));
    for (const double value : ln_phi) RC_ASSERT(close(value, pure.ln_phi, by_round_off));
  }));
}

TEST_P(MixtureIdentity, TheOrderOfComponentsDoesNotMatter) {
  EXPECT_TRUE(rc::check([] {
    Gas gas = any_gas();
    const auto [state, ln_phi] = solved(gas);
    std::reverse(gas.components.begin(), gas.components.end());
    const auto [reversed, reversed_ln_phi] = solved(gas);
    RC_ASSERT(close(state.Z, reversed.Z, by_round_off));
    RC_ASSERT(close(state.S_res.value(), reversed.S_res.value(), by_round_off));
    RC_ASSERT(close(ln_phi.front(), reversed_ln_phi.back(), by_round_off));
  }));
}

// With one value for the whole mixture (Kay's rule) there is nothing partial to hold.
TEST_P(MixtureIdentity, FugacitiesSumToTheWholeAndObeyGibbsDuhem) {
  EXPECT_TRUE(rc::check([] {
    const Gas gas = any_gas();
    const auto weighted_ln_phi = [&](double y1) {
      Gas shifted = gas;
      shifted.components[1].y += shifted.components[0].y - y1;
      shifted.components[0].y = y1;
      const std::vector<double> ln_phi = solved(shifted).second;
      if (ln_phi.size() == 1) return ln_phi[0];
      double sum = 0;
      for (std::size_t i = 0; i < ln_phi.size(); ++i) sum += gas.components[i].y * ln_phi[i];
      return sum;
    };
    const auto [state, ln_phi] = solved(gas);
    RC_ASSERT(close(weighted_ln_phi(gas.components[0].y), state.ln_phi, by_round_off));
    if (ln_phi.size() > 1)
      RC_ASSERT(close(log_slope(weighted_ln_phi, gas.components[0].y), 0, by_round_off));
  }));
}

INSTANTIATE_TEST_SUITE_P(EveryMethod, MixtureIdentity, testing::ValuesIn(equations_of_state(true)),
                         test_name);

template <class Model>
void assert_clapeyron(const Model& model, Temperature T) {
  const Saturation at = model.saturation(T);
  const double slope = log_slope(
      [&](double t) { return std::log(model.saturation(t * units::kelvin).P.value()); }, T.value());
  RC_ASSERT(close(slope, static_cast<double>(at.H_vap / (at.P * (at.V_vapor - at.V_liquid))),
                  by_differences));
  RC_ASSERT(close(model.saturation(at.P).T.value(), T.value(), by_round_off));
}

TEST(SaturationIdentity, CubicsObeyClapeyron) {
  EXPECT_TRUE(rc::check([] {
    const Fluid fluid{.Tc = uniform(30, 800) * units::kelvin,
                      .Pc = uniform(10, 220) * units::bar,
                      .omega = uniform(-0.2, 0.9)};
    const CubicForm kind = *rc::gen::element(CubicForm::vdw, CubicForm::rk, CubicForm::srk,
                                             CubicForm::srk_gd, CubicForm::pr);
    assert_clapeyron(Cubic(fluid, kind), uniform(0.3, 0.99) * *fluid.Tc);
  }));
}

TEST(SaturationIdentity, SteamObeysClapeyron) {
  EXPECT_TRUE(rc::check([] { assert_clapeyron(Iapws95(), uniform(280, 640) * units::kelvin); }));
}

TEST(UnitIdentity, AQuantityWrittenInAnyUnitReadsBack) {
  EXPECT_TRUE(rc::check([] {
    const std::string unit = *rc::gen::element<std::string>(
        "K", "°C", "°F", "°R", "Pa", "barg", "psig", "psia", "mmHg", "atm", "cm³/mol", "ft^3/lbmol",
        "L/kg", "Btu/(lbmol °R)", "kJ/kg.K", "cal/mol", "1/°F", "Å", "D", "bar cm6/mol2");
    const TypedUnit typed = parse_unit(unit);
    const double si = typed.to_si(log_uniform(1e-3, 1e6));
    RC_ASSERT(close(parse_quantity(write_quantity(si, typed.dimension, unit)).si(), si, 1e-11, 0));
  }));
}

}  // namespace
}  // namespace acentric::detail::problems
