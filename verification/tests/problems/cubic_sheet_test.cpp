#include <gmock/gmock.h>

#include "acentric/detail/problems/plot.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "acentric/problem.hpp"
#include "harness/data_table.hpp"

namespace acentric::detail::problems {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

// The text of a sheet on propane, with each run of white space as one space.
std::string cubic_sheet(const std::string& kind, std::initializer_list<const char*> settings) {
  Problem problem(kind);
  problem.fluid({.name = "propane", .Tc = 369.8_K, .Pc = 42.48_bar, .omega = 0.152}).method("pr");
  for (const char* setting : settings) problem.change(setting);
  std::string text = problem.sheet();
  std::replace(text.begin(), text.end(), '\n', ' ');
  text.erase(
      std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == a; }),
      text.end());
  return text;
}

TEST(CubicSheet, ShowsEachOfCardanosCases) {
  EXPECT_THAT(cubic_sheet("state", {"T=400 K", "P=50 bar"}), HasSubstr("one root is real"));
  EXPECT_THAT(cubic_sheet("state", {"T=300 K", "P=9 bar"}), HasSubstr("all three are real"));
  EXPECT_THAT(cubic_sheet("state", {"T=369.8 K", "P=42.48 bar"}), HasSubstr("roots coincide"));
  EXPECT_THAT(cubic_sheet("state", {"T=300 K", "P=1e-3 Pa"}), HasSubstr("solved numerically"));
}

TEST(CubicSheet, SaysWhenARootLiesBelowB) {
  for (const char* route : {"route=cardano", "route=substitution"}) {
    EXPECT_THAT(cubic_sheet("state", {"T=1000 K", "P=1 bar", route}), HasSubstr("lie below B"));
    EXPECT_THAT(cubic_sheet("state", {"T=400 K", "P=50 bar", route}), Not(HasSubstr("below B")));
  }
}

TEST(CubicSheet, SaysWhenSubstitutionFails) {
  EXPECT_THAT(cubic_sheet("state", {"T=369.8 K", "P=42.48 bar", "route=substitution"}),
              HasSubstr("found numerically"));
}

TEST(CubicSheet, ExplainsItsWarnings) {
  EXPECT_THAT(cubic_sheet("state", {"T=300 K", "P=998637.98 Pa"}),
              HasSubstr("from the liquid's 86.76 cm3/mol to the vapour's 2036 cm3/mol"));
  EXPECT_THAT(cubic_sheet("state", {"T=300 K", "P=11 bar", "phase=vapor"}),
              HasSubstr("is 9.986 bar, so at equilibrium it would condense"));
  EXPECT_THAT(cubic_sheet("state", {"T=300 K", "P=9 bar", "phase=liquid"}),
              HasSubstr("would boil"));
  EXPECT_THAT(cubic_sheet("state", {"T=5 K", "P=1 Pa", "phase=vapor"}), HasSubstr("is the solid"));
}

TEST(CubicSheet, WorksOnlyWhatIsAsked) {
  EXPECT_THAT(cubic_sheet("state", {"T=400 K", "P=50 bar"}), Not(HasSubstr("H_res")));
  EXPECT_THAT(cubic_sheet("saturation", {"T=300 K"}), Not(HasSubstr("Clapeyron")));
}

TEST(CubicSheet, ReachesBothEndsOfTheSaturationCurve) {
  for (const char* method : {"method=vdw", "method=rk", "method=srk", "method=pr"}) {
    for (const char* Tr : {"Tr=0.1", "Tr=0.5", "Tr=0.9", "Tr=0.9998"}) {
      EXPECT_THAT(cubic_sheet("saturation", {method, Tr}), HasSubstr("trials close in")) << Tr;
    }
    for (const char* Tr : {"Tr=0.999999999", "Tr=1"}) {
      EXPECT_THAT(cubic_sheet("saturation", {method, Tr}), HasSubstr("found numerically")) << Tr;
    }
  }
}

TEST(CubicSheet, RefusesWithTheWayOut) {
  EXPECT_THAT(
      [] {
        cubic_sheet("saturation", {"Tr=0.15", "route=sum-difference"});
      },
      ThrowsMessage<NoSolution>(HasSubstr("equal fugacity")));
  EXPECT_THAT(
      [] {
        cubic_sheet("saturation", {"Tr=1", "ask=dVr_vapor_dTr"});
      },
      ThrowsMessage<NoSolution>(HasSubstr("infinite")));
  EXPECT_THAT(
      [] {
        cubic_sheet("saturation", {"Tr=0.8", "ask=Cv_two_phase_vapor"});
      },
      ThrowsMessage<InputError>(HasSubstr("add Cv")));
  EXPECT_THAT(
      [] {
        cubic_sheet("state", {"T=300 K", "P=1 bar", "method=rk", "a=1 furlong"});
      },
      ThrowsMessage<InputError>(HasSubstr("furlong")));
  EXPECT_THAT([] { cubic_sheet("saturation-table", {"Tr=1.1"}); },
              ThrowsMessage<NoSolution>(HasSubstr("at most 1")));
  EXPECT_THAT(
      [] {
        cubic_sheet("saturation-table", {"Tr=0.8", "Tr_list=[]"});
      },
      ThrowsMessage<InputError>(HasSubstr("from 1 to 200")));
  EXPECT_THAT(
      [] {
        cubic_sheet("saturation-table", {"Tr=0.8", "method=ideal-gas"});
      },
      ThrowsMessage<InputError>(HasSubstr("choose vdw, rk")));
}

sheet::Figure cubic_plot(std::string_view name, const Fluid& fluid, std::string_view method) {
  const auto all = plots();
  return std::find_if(all.begin(), all.end(), [&](const Plot& plot) { return plot.name == name; })
      ->draw(fluid, method);
}

TEST(CubicFigures, DrawForEveryEquationAndExtremeFluids) {
  for (const char* name : {"pv", "pvt", "fugacity", "coexistence", "coexistence-z"}) {
    for (const char* method : {"vdw", "rk", "srk", "pr"}) {
      for (const char* extreme : {"helium", "methanol"}) {
        EXPECT_THAT(sheet::render_svg(cubic_plot(name, fluid(extreme), method), UnitSystem::si),
                    HasSubstr("</svg>"));
      }
    }
  }
}

TEST(CubicFigures, ShadeEqualAreas) {
  const std::vector<sheet::Point> loop = cubic_plot("pv", fluid("propane"), "pr").series[0].points;
  double net = 0, gross = 0;
  for (std::size_t i = 1; i < loop.size(); ++i) {
    const double strip =
        ((loop[i].y + loop[i - 1].y) / 2 - loop[0].y) * (loop[i].x - loop[i - 1].x);
    net += strip;
    gross += std::abs(strip);
  }
  EXPECT_NEAR(net / gross, 0, 1e-3);
}

TEST(CubicFigures, CarryTheReferenceDensities) {
  const auto rows = verification::read_table(verification::verification_folder() / "data" /
                                             "reference_saturation.csv");
  const sheet::Figure figure = cubic_plot("coexistence", fluid("argon"), "vdw");
  std::size_t series = 1;
  for (const char* name :
       {"Argon", "Methane", "CarbonDioxide", "n-Pentane", "Neopentane", "Water"}) {
    const auto& points = figure.series.at(series++).points;
    std::size_t point = 0;
    for (const auto& row : rows) {
      if (row.text("fluid") != name || row.number("Tr") < 0.6) continue;
      for (const char* column : {"Vl_m3_per_mol", "Vv_m3_per_mol"}) {
        EXPECT_NEAR(points.at(point++).x * row.number(column) / fluid(name).Vc.value().value(), 1,
                    1e-3);
      }
    }
    EXPECT_EQ(point, points.size());
  }
}

}  // namespace
}  // namespace acentric::detail::problems
