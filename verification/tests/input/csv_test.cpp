#include "acentric/detail/input/csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "tests/support/input_refusal.hpp"

namespace acentric::detail::input {
namespace {

using test_support::is_refused_with;

// "line:cell|cell " for each row below the header, which is known by its cells "T" and "P".
std::string csv_rows(const std::string& file) {
  std::istringstream bytes(file);
  TextReader text(bytes, "f.csv");
  CsvReader reader(text, [](const CsvRow& row) {
    return (row.cell(0) == "T" ? 1 : 0) + (row.cell(1) == "P" ? 1 : 0);
  });
  std::string rows;
  for (CsvRow row; reader.next(row);)
    rows += fmt::format("{}:{} ", row.line, fmt::join(row.cells, "|"));
  return rows;
}

TEST(CsvReading, FindsTheSeparatorFromTheHeader) {
  EXPECT_EQ(csv_rows("T;P\n1,5;2,5\n"), "2:1,5|2,5 ");
  EXPECT_EQ(csv_rows("T\tP\n1;2\t3"), "2:1;2|3 ");
  EXPECT_EQ(csv_rows("Run 1; day 2; lab 3\n\n T , P\n1,2"), "4:1|2 ");
  EXPECT_EQ(csv_rows("sep=:\nT:P\n1,2:3"), "3:1,2|3 ");
  EXPECT_EQ(csv_rows("T\n1,5\n"), "2:1,5 ");
  EXPECT_EQ(csv_rows("a;b\nc;d,e\n"), "1:a|b 2:c|d,e ");
}

TEST(CsvReading, PassesOverBlankRowsAndRepeatedHeaders) {
  EXPECT_EQ(csv_rows("T,P\n,\n \u00A0\n1,2\nT,P\n3,\n\n"), "4:1|2 6:3| ");
}

TEST(CsvReading, ReadsQuotes) {
  EXPECT_EQ(csv_rows("T,P\n\"a,\"\"b\"\"\r\nc\", \"d\" \n5\" pipe,\"Bud\" Smith"),
            "2:a,\"b\"\nc|d 4:5\" pipe|\"Bud\" Smith ");
}

TEST(CsvReading, ReadsRowsThatStraddlePieces) {
  std::string file = "T,P\n", expected;
  for (int i = 0; i < 30000; ++i) {
    file += fmt::format("\"{}\"\"\n\",é\n", i);
    expected += fmt::format("{}:{}\"\n|é ", 2 + 2 * i, i);
  }
  EXPECT_TRUE(csv_rows(file) == expected);
}

TEST(CsvReading, RefusesWithTheLine) {
  EXPECT_THAT([] { csv_rows("T,P\n1,2\n\"3,4\n5,6"); },
              is_refused_with("f.csv:3: a quotation mark"));
  EXPECT_THAT([] { csv_rows("T,P\n\"1,2\n\"3\",4\n"); },
              is_refused_with("f.csv:2: a quotation mark"));
  EXPECT_THAT([] { csv_rows("T,P\n\"" + std::string(2 << 20, 'x')); },
              is_refused_with("f.csv:2: the row is longer"));
  EXPECT_THAT([] { csv_rows("T,P\n" + std::string(20000, ',')); }, is_refused_with("16384 cells"));
}

TEST(CsvWriting, KeepsTextFromBecomingAFormula) {
  CsvWriter writer;
  for (const char* cell :
       {"=1+1", " @SUM(A1)", "-1+1", "+A1", "-1.5e-3", "-40,5", "a;=b", "\"", ""}) {
    writer.add(cell);
  }
  writer.end_row();
  EXPECT_EQ(writer.take(), "'=1+1,' @SUM(A1),'-1+1,'+A1,-1.5e-3,\"-40,5\",\"a;=b\",\"\"\"\",\n");
  EXPECT_EQ(writer.take(), "");
}

}  // namespace
}  // namespace acentric::detail::input
