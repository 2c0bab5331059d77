// Every number of a sheet comes from the one model that the problem describes.
#include <gmock/gmock.h>

#include "acentric/cubic.hpp"
#include "acentric/detail/problems/method.hpp"
#include "tests/support/input_refusal.hpp"
#include "tests/support/solving.hpp"

namespace acentric {
namespace {

using namespace test_support;
using namespace testing;

const std::string own_van_der_waals =
    "kind = 'phase'\nfluid = 'propane'\nmethod = 'vdw'\na = '9.39 bar L^2/mol^2'\nb = '0.080 "
    "L/mol'\nT = '300 K'\nP = '12 bar'\n";

TEST(OneModel, TheBoilingPointComesFromTheGivenConstants) {
  const auto T_sat = solution_of(own_van_der_waals).answer<Temperature>("T_sat");
  EXPECT_NEAR(T_sat.value(), 298.4, 0.05);
  Problem at_boiling = problem_of(own_van_der_waals);
  EXPECT_NEAR(at_boiling.set(key::T, T_sat).solve().answer<Pressure>("P_sat") / 12_bar, 1, 1e-9);
}

TEST(OneModel, SoDoesTheCriticalPoint) {
  // 8a/(27Rb) is 418 K, above real propane's 370 K.
  const Solution between = solution_of(own_van_der_waals, {"T=400 K", "P=100 bar"});
  EXPECT_EQ(between.answer<std::string>("phase"), "liquid");
  EXPECT_THAT(prose_of(between), HasSubstr("Tc = 418.3 K"));
}

TEST(OneModel, ALiquidTakesTheProblemsOptionsAndR) {
  const std::string liquid =
      "kind = 'liquid'\nfluid = 'propane'\nmethod = 'pr'\nT1 = '250 K'\nP1 = '20 bar'\nR = '8.3 "
      "J/(mol K)'\nOmega = 0.08\n";
  const Cubic expected(fluid("propane"), CubicForm::pr, {.Omega = 0.08}, 8.3_J_per_mol_K);
  EXPECT_EQ(solution_of(liquid).answer<MolarVolume>("V"), expected.volume(250_K, 20_bar));
}

class OwnGasConstant : public TestWithParam<const char*> {};

TEST_P(OwnGasConstant, IsRefusedIfItIsNone) {
  EXPECT_THAT([] { solution_of("R = 'banana'\n" + std::string(GetParam())); },
              is_refused_at("p.toml", 1));
}

TEST_P(OwnGasConstant, IsReportedIfItIsNotUsed) {
  EXPECT_THAT(warning_names(solution_of("R = '8.314 J/(mol K)'\n" + std::string(GetParam()))),
              Contains("unused-R"));
}

INSTANTIATE_TEST_SUITE_P(
    KindsWithoutR, OwnGasConstant,
    Values("kind = 'liquid'\nkappa = '5e-5/bar'\ndelta_P = '9 bar'\nconstant = 'T'",
           "kind = 'saturation-table'\nTr = 0.9",
           "kind = 'vaporization'\nfluid = 'water'\nT = '400 K'\nT_known = '373 K'\nH_known = "
           "'2257 kJ/kg'",
           "kind = 'state'\nfluid = 'water'\nmethod = 'iapws95'\nT = '500 K'\nP = '1 bar'",
           "kind = 'saturation'\nfluid = 'water'\n[[part]]\nT = '400 K'\n[[part]]\nT = '500 K'"));

TEST(OneModel, AKeyThatOnePartUsesIsNotReportedByAnother) {
  EXPECT_THAT(warning_names(solution_of(
                  "kind = 'state'\nfluid = 'water'\nR = '8.314 J/(mol K)'\nT = '700 K'\nP = '1 "
                  "bar'\n[[part]]\nmethod = 'pr'\n[[part]]\nmethod = 'iapws95'")),
              IsEmpty());
}

TEST(ScopedWorking, EveryMethodWorksTwoStatesWithoutMixingThemUp) {
  using namespace detail::problems;
  for (const Method& method : methods()) {
    if (!method.gives(offers::equation)) continue;
    const auto givens =
        std::make_shared<Givens>(fluid(method.only_fluid.empty() ? "propane" : method.only_fluid));
    Answers answers(givens, "");
    std::vector<detail::sheet::Block> blocks;
    Page page{blocks};
    Working work(*givens, answers, page);
    work.begin_result(method.name);
    const Model& model = work.build_model(method);
    std::vector<State> states;
    for (const Temperature& T : {450_K, 550_K}) {
      const Conditions at{.T = term("T", T), .P = term("P", 5_bar)};
      Working in_state = work.of_state(std::to_string(states.size() + 1), {"H_res"});
      work_one_phase(in_state, model, at,
                     states.emplace_back(model.state(at.quantities(), at.phase)));
      EXPECT_NEAR(in_state.value_of("V")->value() / states.back().V.value(), 1, 1e-9)
          << method.name;
      EXPECT_NEAR(in_state.value_of("H_res")->value(), states.back().H_res.value(), 1e-6)
          << method.name;
    }
    EXPECT_THAT(answers.result().look_up("H_res"), IsEmpty()) << method.name;
  }
}

}  // namespace
}  // namespace acentric
