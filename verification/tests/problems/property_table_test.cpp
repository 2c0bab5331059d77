#include <sstream>

#include "acentric/detail/problems/table.hpp"
#include "tests/support/input_refusal.hpp"

namespace acentric::detail::problems {
namespace {

using test_support::is_refused_with;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

struct TableRun {
  std::string text;
  TableReport report;
};

TableRun table_for(const std::string& file, const TableOptions& options = {},
                   std::string_view method = "ideal-gas", std::string_view name = "nitrogen") {
  std::istringstream bytes(file);
  TextReader input(bytes, "f.csv");
  std::ostringstream output;
  const TableReport report = write_table(input, fluid(name), method_named(method), output, options);
  return {output.str(), report};
}

// RT/P at 300 K and 1.5 bar is 0.01662892524 m3/mol; these are its digits for any decimal mark.
constexpr const char* digits_of_V = "01662892524";

TEST(PropertyTable, KeepsTheInputAndAddsTheProperties) {
  EXPECT_EQ(table_for("Nitrogen\n\nrun,T (K),P (bar)\n=A1,300,1.5,\n").text,
            "run,T (K),P (bar),phase,Z,V (m3/mol),phi,H_res (J/mol),S_res (J/(mol K)),note\n"
            "'=A1,300,1.5,vapor,1,0.01662892524,1,0,0,\n");
  EXPECT_THAT(table_for("T (K);P (bar)\n300;1,5").text,
              HasSubstr("300;1,5;vapor;1;0,01662892524;"));
}

// By python3-iapws, 150 °C and 0.2 m3/kg are 4.762 bar, a quality of 0.508 and 1611 kJ/kg.
TEST(PropertyTable, TakesAnyPairOfProperties) {
  for (const char* file :
       {"T (°C),v (m3/kg)\n150,0.2", "Density [kg/m3];t/°C\n5;150", "T (°C),quality\n150,0.508",
        "u (kJ/kg),T (°C)\n1611,150", "T (°C),x (%)\n150,50.8"}) {
    EXPECT_THAT(table_for(file, {}, "iapws95", "water").text,
                testing::ContainsRegex("two-phase.*423[.,]15.4761[0-9.,]*.0[.,]50[78]"))
        << file;
  }
}

TEST(PropertyTable, ReadsAGaugeHeadingOverAnyUnitAndPassesOverTotals) {
  for (const char* file :
       {"T,Gauge pressure\nK,kPa\n300,48.675", "T (K),Gauge pressure (bar)\n300,48.675 kPa"})
    EXPECT_THAT(table_for(file).text, HasSubstr(digits_of_V)) << file;
  EXPECT_THAT(table_for("run,T (K),P (bar)\nA,300,1\nTotal,300,1").text,
              HasSubstr("Total,300,1,,,,,,,a row of totals"));
}

TEST(PropertyTable, CountsAPressureFromWhereItsHeadingSays) {
  const auto volume_for = [](const std::string& heading, const std::string& cell) {
    return table_for("T (K)," + heading + "\n300," + cell).text;
  };
  for (const char* heading :
       {"Gauge pressure (kPa)", "Inlet gage pressure [kPa]", "P gauge (kPa)", "P (kPa) gauge",
        "P (kPa gauge)", "GaugePressure (kPa)", "P_gauge_kPa", "Pressure (g) [kPa]",
        "Überdruck (kPa)", "Gauge pressure (kPag)"}) {
    EXPECT_THAT(volume_for(heading, "48.675"), HasSubstr(digits_of_V)) << heading;
  }
  for (const char* heading : {"Vacuum (kPa)", "Vacuum pressure (kPa)", "Condenser vacuum in kPa"}) {
    EXPECT_THAT(volume_for(heading, "86.325"), HasSubstr(",0.1662892524,")) << heading;
  }
  for (const char* heading :
       {"Pressure gauge (bara)", "Vacuum pump pressure (bar abs)", "Mortgage pressure (bar)"}) {
    EXPECT_THAT(volume_for(heading, "1.5"), HasSubstr(digits_of_V)) << heading;
  }
  EXPECT_THAT([&] { volume_for("Vacuum chamber pressure (kPa)", "1"); },
              is_refused_with("kPa abs"));
}

TEST(PropertyTable, ReadsUnitsHoweverTheyAreHeaded) {
  for (const char* file :
       {"P [kPa],T [°C]\n150,26.85", "\"Temperature, °C\",\"Pressure, bar\"\n26.85,1.5",
        "Temperature, K;Pressure, bar\n300;1,5", "T/K\tp/MPa\n300\t0.15",
        "T_K,T_c,P_bar\n300,1,1.5", "T（K）,P（bar）\n300,1.5",
        "```csv\nT°C,P in Pa\n26.85,1.5E+05", "t (s),Temp. (K),Inlet pressure (bar)\n1,300,1.5",
        "T,P\n(K),bar\n300,1.5", "T (K),P (bar)\n80.33 F,150 kPa",
        "Temperature and pressure\nT (K),Vapour pressure (bar),P (bar)\n300,9,1.5"}) {
    EXPECT_THAT(table_for(file).text, HasSubstr(digits_of_V)) << file;
  }
}

TEST(PropertyTable, RefusesABadHeaderWithTheFix) {
  for (const auto& refused : std::vector<std::pair<std::string, std::string>>{
           {"T,P (bar)\n300,1", "f.csv:1: the heading \"T\" gives no unit"},
           {"T (K),P (K),Vapour pressure (bar)\n300,1,1", "like \"P (bar)\""},
           {"T (K),run\n300,1", "no column holds P"},
           {"T (K),x\n300,1", "knows no liquid"},
           {"P (bar),h (kJ/kg),s (kJ/(kg K))\n1,1,1", "more than the two"},
           {"T (K),T (°C),P (bar)\n1,1,1", "both \"T (K)\" and \"T (°C)\""},
           {"Temperature (K) Pressure (bar)\n300 1", "in one column"},
           {"300,1\n", "no header"},
           {"T (K),P (bar)\n", "no rows"}}) {
    EXPECT_THAT([&] { table_for(refused.first); }, is_refused_with(refused.second));
  }
  EXPECT_THAT([] { table_for("", {}, "antoine"); }, is_refused_with("use one of"));
}

TEST(PropertyTable, SettlesDecimalMarksFromTheFile) {
  for (const char* file :
       {"T (K);P (bar)\n300;1,500\n301,5;1", "T (K);P (bar)\n300;1.500\n301.5;1",
        "T (K);P (mbar)\n300;1.500\n301,5;1", "T (K),P (mbar)\n300,\"1,500\"\n301.5,1",
        "T (K),P (bar)\n300,1.500", "T (K);P (mbar)\n300;1.500,0", "T (K);P (Pa)\n300;150 000",
        "T (K);P (Pa)\n300;150'000.0", "T (K);P (Pa)\n300;150.000\n1;1.000.000"}) {
    EXPECT_THAT(table_for(file).text, HasSubstr(digits_of_V)) << file;
  }
  EXPECT_THAT(table_for("T (K);P (bar)\n300;1,500", {.decimal_mark = ','}).text,
              HasSubstr(digits_of_V));
  EXPECT_THAT(table_for("T (K)\tP (bar)\n300\t1.500").report.notes,
              ElementsAre(HasSubstr("read as 1.5")));
}

TEST(PropertyTable, NeverGuessesADecimalMark) {
  for (const char* file : {"T (K);P (bar)\n300;1,500", "T (K);P (bar)\n300;1.500",
                           "T (K),P (bar)\n300,\"1,500\"", "T (K);P (bar)\n300;1.500\n1,5;1.5"}) {
    EXPECT_THAT(table_for(file).report.first_failure, HasSubstr("--decimal")) << file;
  }
}

TEST(PropertyTable, KeepsABadRowInItsPlace) {
  const TableRun run = table_for(
      "T (K),P (bar)\nhot,1\n300\n-5,1\n300,5,1,5\n300,2 "
      "K\n300,1.2.3\nnan,1\n300,1e999\n300,1.5\n");
  EXPECT_EQ(run.report.rows, 9U);
  EXPECT_EQ(run.report.unsolved, 8U);
  EXPECT_THAT(run.report.first_failure, HasSubstr("f.csv:2: T: "));
  EXPECT_THAT(run.text, HasSubstr("\n300,,,,,,,,P is empty\n"));
  EXPECT_THAT(run.text, HasSubstr("left over: 1 | 5"));
  EXPECT_THAT(run.text, testing::EndsWith("300,1.5,vapor,1,0.01662892524,1,0,0,\n"));
}

TEST(PropertyTable, NotesWarningsAndTakesThePhaseAskedFor) {
  const std::string file = "T (K),P (bar)\n300,11\n";
  EXPECT_THAT(table_for(file, {}, "pr", "propane").text, HasSubstr("liquid"));
  EXPECT_THAT(table_for(file, {.phase = PhaseChoice::vapor}, "pr", "propane").text,
              HasSubstr(std::string(describe(Warning::metastable))));
  EXPECT_THAT(table_for("T (K),P (bar)\n300,1e7", {}, "pr").text, Not(HasSubstr("inf")));
  EXPECT_THAT(table_for("T (\xB0"
                        "C),P (bar)\n25,1")
                  .report.notes,
              ElementsAre(HasSubstr("Windows-1252")));
}

TEST(PropertyTable, LeavesOutWhatALiquidCorrelationDoesNotGive) {
  EXPECT_THAT(table_for("T (K)\n300", {}, "rackett", "propane").text,
              testing::ContainsRegex("300,liquid,,[89][.0-9]+e-05,,,,\n$"));
}

TEST(PropertyTable, StreamsInBatches) {
  std::string file = "T (K),P (bar)\n";
  for (int i = 0; i < 9000; ++i) file += "300,1.5\n";
  std::vector<std::size_t> counts;
  table_for(file, {.progress = [&](std::string_view, std::size_t done, std::size_t) {
              counts.push_back(done);
            }});
  EXPECT_THAT(counts, ElementsAre(4096, 8192, 9000, 9000));
}

}  // namespace
}  // namespace acentric::detail::problems
