// A random state, in one phase or two, to each pair of its properties and back; and random cycles.
#include <gmock/gmock.h>

#include <random>

#include "acentric/detail/problems/method.hpp"
#include "acentric/detail/property.hpp"
#include "acentric/detail/require.hpp"

namespace acentric::detail::problems::any_pair {
namespace {

class AnyPair : public testing::TestWithParam<std::string> {
 protected:
  const Method& method = method_named(GetParam());
  std::mt19937_64 generator{2027};

  // Not std::uniform_real_distribution, whose numbers differ between libraries.
  double uniform(double low, double high) {
    return low + (high - low) * static_cast<double>(generator() >> 11U) / 0x1p53;
  }

  const Fluid& any_fluid() {
    constexpr std::array names{"propane", "n-butane", "ethane", "n-pentane"};
    return fluid(method.only_fluid.empty() ? names.at(generator() % names.size())
                                           : method.only_fluid);
  }

  RealFluid real(const Fluid& substance) const {
    return method.gives(offers::reference_grade)
               ? RealFluid::steam()
               : RealFluid(method.equation_of(substance), substance);
  }

  FullState any_state(const RealFluid& model, const Fluid& substance, bool wet) {
    const bool dome = model.equation().has_dome();
    for (;;) {
      // A gas law is tried where it means something.
      const double Tr = wet && dome ? uniform(0.68, 0.96) : uniform(dome ? 0.68 : 0.9, 1.8);
      const double Pr = std::exp(uniform(std::log(0.02), std::log(dome ? 6 : 0.4)));
      const GivenState given =
          wet && dome ? GivenState{.T = Tr * *substance.Tc, .quality = uniform(0.001, 0.999)}
                      : GivenState{Tr * *substance.Tc, Pr * *substance.Pc};
      // Corresponding states has a gap and a fold beside the critical point.
      if (!given.quality && std::abs(Tr - 1) < 0.05 && Pr > 0.6 && Pr < 1.6 &&
          !method.gives(offers::reference_grade))
        continue;
      try {
        return model.state(given);
      } catch (const NoSolution&) {
        continue;
      }
    }
  }
};

TEST_P(AnyPair, GivesTheStateBack) {
  constexpr int samples = 12;
  for (int sample = 0; sample < samples; ++sample) {
    const Fluid& substance = any_fluid();
    const RealFluid model = real(substance);
    const FullState start = any_state(model, substance, sample % 3 == 0);
    for (const Property a : all_properties) {
      for (const Property b : all_properties) {
        const Known first{a, value_of(start, a)}, second{b, value_of(start, b)};
        if (a >= b || std::isnan(second.value) || (start.quality && b == Property::P)) continue;
        SCOPED_TRACE(substance.name + " from " + show(first) + " and " + show(second) + " at " +
                     detail::show(start.T) + ", " + detail::show(start.P));
        const bool both_of_T =
            a != Property::P && a != Property::V && (b == Property::U || b == Property::H);
        if (method.gives(offers::no_constants) && both_of_T) {
          EXPECT_THROW(model.state(given_state(first, second)), InputError);
          continue;
        }
        std::vector<FullState> found;
        EXPECT_NO_THROW(found = model.states(given_state(first, second)));
        // Rounded tables give one value over a stretch of states, so any of those will do.
        const auto is_start = [&](const FullState& state) {
          const auto close = [&](Property p) {
            return std::abs(misfit(state, {p, value_of(start, p)})) <
                   (p == Property::P ? 1e-5 : 1e-7);
          };
          return method.gives(offers::rounded_tables) ||
                 (close(Property::T) && close(Property::P) && close(Property::V) &&
                  close(Property::H) && close(Property::S));
        };
        EXPECT_TRUE(std::any_of(found.begin(), found.end(), is_start));
        for (const FullState& state : found) {
          const FullState again =
              model.state(state.quality ? GivenState{.T = state.T, .quality = state.quality}
                                        : GivenState{state.T, state.P});
          EXPECT_NEAR(misfit(again, first), 0, 2e-5);
          EXPECT_NEAR(misfit(again, second), 0, 2e-5);
          EXPECT_EQ(state.warnings.has(Warning::several_states), found.size() > 1);
        }
      }
    }
  }
}

TEST_P(AnyPair, EveryClosedCycleReturnsToItsEnergyAndEntropy) {
  using enum ProcessPath;
  for (int sample = 0; sample < 6; ++sample) {
    const Fluid& substance = any_fluid();
    const RealFluid model = real(substance);
    const Temperature T = uniform(1.15, 1.3) * *substance.Tc;
    const Pressure P = uniform(0.03, 0.08) * *substance.Pc;
    const bool flow = sample % 2 == 1;
    const Process cycle{
        .start = {T, P},
        .steps = {{.path = adiabatic,
                   .to = {.P = uniform(1.5, 2.5) * P},
                   .isentropic_efficiency = uniform(0.6, 1)},
                  {.path = isobaric, .Q = uniform(500, 3000) * 1_J_per_mol},
                  {.path = polytropic, .to = {.P = 3.0 * P}, .exponent = uniform(1.02, 1.2)},
                  {.path = flow ? throttle : free_expansion, .to = {.P = 1.4 * P}},
                  {.path = isochoric},
                  {.path = isothermal}},
        .cycle = true,
        .flow = flow};
    const RealProcessResult result = solve_process(cycle, model);
    MolarEnergy dU{}, exchanged{};
    MolarEntropy dS{};
    for (const StateChange& step : result.steps) {
      dU += step.dU;
      dS += step.dS;
      exchanged += *step.Q + *step.W;
    }
    EXPECT_NEAR(dU / (gas_constant * T), 0, 1e-9);
    EXPECT_NEAR(dS / gas_constant, 0, 1e-9);
    EXPECT_NEAR(exchanged / (gas_constant * T), 0, 1e-9);
    EXPECT_EQ(result.total.dU.value(), 0);
    EXPECT_EQ(result.total.dS.value(), 0);
  }
}

std::vector<std::string> equation_names() {
  std::vector<std::string> names;
  for (const Method& method : methods()) {
    if (method.gives(offers::equation)) names.emplace_back(method.name);
  }
  return names;
}

INSTANTIATE_TEST_SUITE_P(EveryMethod, AnyPair, testing::ValuesIn(equation_names()),
                         [](const auto& test) {
                           std::string name = test.param;
                           std::replace(name.begin(), name.end(), '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace acentric::detail::problems::any_pair
