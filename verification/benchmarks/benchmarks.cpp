// Each iteration is one call through the public API, on the next of 4096 random states. Times are
// quoted as multiples of `baseline`, from the same run.
#include <benchmark/benchmark.h>

#include <array>
#include <cmath>
#include <memory>
#include <random>
#include <vector>

#include "acentric/cubic.hpp"
#include "acentric/detail/formula/cubic.hpp"
#include "acentric/iapws95.hpp"
#include "acentric/lee_kesler.hpp"
#include "acentric/real_fluid.hpp"
#include "benchmarks/baseline.hpp"

namespace acentric {
namespace {

struct Point {
  Temperature T;
  Pressure P;
};

constexpr std::size_t state_count = 4096;

double uniform(std::mt19937_64& bits) { return std::ldexp(static_cast<double>(bits() >> 11), -53); }

// `place` maps two numbers, uniform from 0 to 1, to a state.
template <class Place>
std::vector<Point> random_states(Place place) {
  std::mt19937_64 bits(1);
  std::vector<Point> states(state_count);
  for (Point& state : states) {
    const double first = uniform(bits);
    state = place(first, uniform(bits));
  }
  return states;
}

// The baseline's constants.
constexpr Temperature propane_Tc = 369.89_K;
constexpr Pressure propane_Pc = 4.2512_MPa;

Fluid propane() { return {.name = "propane", .Tc = propane_Tc, .Pc = propane_Pc, .omega = 0.1521}; }

// Tr uniform from 0.6 to 1.3, and Pr log-uniform from 0.01 to 3.
std::vector<Point> propane_states() {
  return random_states([](double x, double y) {
    return Point{(0.6 + 0.7 * x) * propane_Tc, 0.01 * std::pow(300.0, y) * propane_Pc};
  });
}

template <class Given, class Call>
void time_calls(benchmark::State& timer, const std::vector<Given>& states, Call call) {
  std::size_t next = 0;
  while (timer.KeepRunning()) {
    auto result = call(states[next++ % state_count]);
    benchmark::DoNotOptimize(result);
  }
}

void baseline(benchmark::State& timer) {
  time_calls(timer, propane_states(),
             [](const Point& at) { return baseline_volume(at.T.value(), at.P.value()); });
}
BENCHMARK(baseline);

void pr_volume(benchmark::State& timer) {
  const Cubic pr(propane(), CubicForm::pr);
  time_calls(timer, propane_states(), [&](const Point& at) { return pr.volume(at.T, at.P); });
}
BENCHMARK(pr_volume);

void pr_properties(benchmark::State& timer) {
  const Cubic pr(propane(), CubicForm::pr);
  time_calls(timer, propane_states(),
             [&](const Point& at) { return pr.residual_properties(at.T, at.P); });
}
BENCHMARK(pr_properties);

// The same, with every root, the phase and the warnings. It has no target.
void pr_state(benchmark::State& timer) {
  const Cubic pr(propane(), CubicForm::pr);
  time_calls(timer, propane_states(),
             [&](const Point& at) { return pr.state(at.T, at.P, PhaseChoice::stable); });
}
BENCHMARK(pr_state);

void pr_saturation(benchmark::State& timer) {
  const Cubic pr(propane(), CubicForm::pr);
  const auto states = random_states([](double x, double /*y*/) {
    return Point{(0.5 + 0.48 * x) * propane_Tc, {}};
  });
  time_calls(timer, states, [&](const Point& at) { return pr.saturation(at.T); });
}
BENCHMARK(pr_saturation);

void pr_mixture(benchmark::State& timer) {
  const Cubic pr(Mixture({{fluid("methane"), 0.80},
                          {fluid("ethane"), 0.08},
                          {fluid("propane"), 0.04},
                          {fluid("n-butane"), 0.02},
                          {fluid("nitrogen"), 0.06}}),
                 CubicForm::pr);
  const auto states = random_states([](double x, double y) {
    return Point{300_K + x * 150_K, 1_bar + y * 99_bar};
  });
  std::array<double, 5> ln_phi{};
  time_calls(timer, states,
             [&](const Point& at) { return pr.volume(at.T, at.P, ln_phi, PhaseChoice::vapor); });
}
BENCHMARK(pr_mixture);

void lee_kesler(benchmark::State& timer) {
  const LeeKesler model(propane());
  time_calls(timer, propane_states(), [&](const Point& at) { return model.Z(at.T, at.P); });
}
BENCHMARK(lee_kesler);

double log_uniform(double low, double high, double x) { return low * std::pow(high / low, x); }

// A third each of liquid, up to 100 MPa; vapour, down to a hundredth of the vapour pressure; and
// supercritical water, up to 1200 K and 100 MPa.
std::vector<Point> water_states(const Iapws95& water) {
  return random_states([&](double x, double y) {
    const double third = std::floor(3 * x), along = 3 * x - third;
    if (third == 2) return Point{650_K + along * 550_K, log_uniform(22.1, 100, y) * 1_MPa};
    const Temperature T = 275_K + along * 370_K;
    const Pressure boiling = water.saturation(T).P;
    return Point{T, log_uniform(1, third == 0 ? double(100_MPa / boiling) : 0.01, y) * boiling};
  });
}

void water_state(benchmark::State& timer) {
  const Iapws95 water;
  time_calls(timer, water_states(water), [&](const Point& at) { return water.state(at.T, at.P); });
}
BENCHMARK(water_state);

void water_saturation(benchmark::State& timer) {
  const Iapws95 water;
  const auto states = random_states([](double x, double /*y*/) {
    return Point{275_K + x * 370_K, {}};
  });
  time_calls(timer, states, [&](const Point& at) { return water.saturation(at.T); });
}
BENCHMARK(water_saturation);

void water_saturation_P(benchmark::State& timer) {
  const Iapws95 water;
  const auto states = random_states([](double x, double /*y*/) {
    return Point{{}, log_uniform(0.001, 21.5, x) * 1_MPa};
  });
  time_calls(timer, states, [&](const Point& at) { return water.saturation(at.P); });
}
BENCHMARK(water_saturation_P);

// The P and H of each state, but every third is moved into the dome, between two temperatures.
void time_from_P_and_H(benchmark::State& timer, const RealFluid& real,
                       const std::vector<Point>& points, Temperature coldest, Temperature hottest) {
  std::mt19937_64 bits(2);
  std::vector<GivenState> states;
  states.reserve(points.size());
  for (const Point& at : points) {
    const FullState state = states.size() % 3 == 0
                                ? real.state({.T = coldest + uniform(bits) * (hottest - coldest),
                                              .quality = uniform(bits)})
                                : real.state({.T = at.T, .P = at.P});
    states.push_back({.P = state.P, .H = state.H});
  }
  time_calls(timer, states, [&](const GivenState& given) { return real.state(given); });
}

void water_PH(benchmark::State& timer) {
  time_from_P_and_H(timer, RealFluid::steam(), water_states(Iapws95()), 275_K, 645_K);
}
BENCHMARK(water_PH);

void pr_PH(benchmark::State& timer) {
  const RealFluid real(std::make_shared<Cubic>(propane(), CubicForm::pr), fluid("propane"));
  time_from_P_and_H(timer, real, propane_states(), 0.5 * propane_Tc, 0.98 * propane_Tc);
}
BENCHMARK(pr_PH);

// The cost of units: the library's formulas for a cubic's pressure at the ideal gas's volume, run
// both ways.
auto vdw_pressure(auto T, auto P, auto R, auto a, auto b) {
  namespace formula = detail::formula;
  const auto V = formula::volume_from_Z(1.0, R, T, P);
  return formula::cubic_pressure(R, T, V, a, b, formula::cubic_denominator(V, b, 0.0, 0.0));
}

constexpr Attraction vdw_a = Attraction::from_value(0.9385);
constexpr MolarVolume vdw_b = 90.44_cm3_per_mol;

void formula_with_quantities(benchmark::State& timer) {
  time_calls(timer, propane_states(),
             [](const Point& at) { return vdw_pressure(at.T, at.P, gas_constant, vdw_a, vdw_b); });
}
BENCHMARK(formula_with_quantities);

void formula_with_doubles(benchmark::State& timer) {
  time_calls(timer, propane_states(), [](const Point& at) {
    return vdw_pressure(at.T.value(), at.P.value(), gas_constant.value(), vdw_a.value(),
                        vdw_b.value());
  });
}
BENCHMARK(formula_with_doubles);

}  // namespace
}  // namespace acentric

BENCHMARK_MAIN();
