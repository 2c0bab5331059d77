// Seeded states of every method, with each warning's claim held against facts from elsewhere: the
// reference equations' saturation tables, and the fluids' own constants.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <array>
#include <cmath>
#include <map>
#include <random>
#include <string>

#include "harness/data_table.hpp"
#include "tests/support/solving.hpp"

namespace acentric {
namespace {

struct SweptState {
  const Fluid& fluid;
  double T, P, P_sat;  // P_sat is 0 where the table has none.
  std::string ask;
  std::string phase{};
  double V = 0;

  double Tr() const { return T / fluid.Tc.value().value(); }
  double Pr() const { return P / fluid.Pc.value().value(); }
  double density() const { return fluid.Vc.value().value() / V; }
  bool is_in_wrong_phase(double by) const {
    return P_sat > 0 && (phase == "liquid" ? P * by < P_sat : P > P_sat * by);
  }
};

bool claim_holds(const std::string& warning, const SweptState& at) {
  const bool cold = at.T < at.fluid.Tt.value().value();
  const bool polar = at.fluid.polar_class != PolarClass::nonpolar;
  const std::map<std::string, bool> claims{
      {"metastable", cold || at.is_in_wrong_phase(1)},
      {"uncertain-phase", cold || at.is_in_wrong_phase(1)},
      {"would-split", false},
      {"solid", cold},
      {"below-triple-point", cold},
      {"dense-gas", at.Pr() / at.Tr() > 0.005 || at.is_in_wrong_phase(1)},
      {"near-critical",
       at.ask == "V" && std::abs(at.Tr() - 1) < 0.15 && at.Pr() > 0.3 && at.Pr() < 2.5},
      {"liquid-volume", at.ask == "V" && at.density() > 0.1},
      {"sensitive-to-volume", false},
      {"polar-fluid", polar},
      {"quantum-fluid", false}};
  // The rest speak of the method, and not of the state.
  return !claims.contains(warning) || claims.at(warning);
}

TEST(WarningSweep, FindsEachClaimTrueAndNoWrongPhaseUnremarked) {
  const auto rows = verification::read_table(verification::verification_folder() /
                                             "data/reference_saturation.csv");
  const std::vector<std::string> methods{"ideal-gas",  "virial",  "virial3", "vdw",
                                         "rk",         "srk",     "pr",      "bwr",
                                         "lee-kesler", "rackett", "lydersen"};
  std::mt19937 random(13);  // NOLINT(*-msc*): the sweep must repeat.
  const auto share = [&] { return static_cast<double>(random() % 10000) / 10000; };
  std::map<std::string, int> seen;
  for (std::size_t i = 0; i < 2000; ++i) {
    const verification::DataRow& row = rows[random() % rows.size()];
    SweptState at{fluid(row.text("fluid")), row.number("T_K"), 0, row.number("Psat_Pa"),
                  i % 4 == 0 ? "phase" : "V"};
    at.P = at.P_sat * std::exp((2 * share() - 1) * (i % 2 == 0 ? 0.1 : 2));
    if (i % 5 == 0) {
      at.T = i % 3 == 0 ? at.fluid.Tt.value().value() * (0.9 + 0.09 * share())
                        : at.fluid.Tc.value().value() * (1 + share());
      at.P_sat = 0;
    }
    const std::string text = fmt::format(
        "kind='state'\nfluid='{}'\nmethod='{}'\nT='{} K'\nP='{} Pa'\nphase='{}'\nask=['{}']",
        at.fluid.name, methods[random() % methods.size()], at.T, at.P,
        std::array{"stable", "vapor", "liquid"}.at(i % 7 % 3), at.ask);
    std::vector<std::string> warnings;
    try {
      const Solution found = test_support::solution_of(text);
      at.phase = found.answer<std::string>("phase");
      at.V = found.answer<MolarVolume>("V").value();
      warnings = test_support::warning_names(found);
    } catch (const std::runtime_error&) {
      continue;  // A refusal makes no claim.
    }
    for (const std::string& warning : warnings) {
      EXPECT_TRUE(claim_holds(warning, at)) << warning << '\n' << text;
      ++seen[warning];
    }
    if (at.is_in_wrong_phase(1.1)) {
      EXPECT_THAT(warnings, testing::Contains(testing::AnyOf("metastable", "uncertain-phase")))
          << text;
    }
  }
  for (const char* warning : {"metastable", "uncertain-phase", "solid", "dense-gas",
                              "near-critical", "liquid-volume", "polar-fluid"})
    EXPECT_GT(seen[warning], 10) << warning;
}

}  // namespace
}  // namespace acentric
