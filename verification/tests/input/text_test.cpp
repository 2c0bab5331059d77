#include <filesystem>
#include <sstream>

#include "acentric/detail/input/csv.hpp"
#include "acentric/detail/input/text_input.hpp"
#include "acentric/detail/input/text_reader.hpp"
#include "acentric/detail/input/toml_text.hpp"
#include "acentric/detail/input/words.hpp"
#include "tests/support/input_refusal.hpp"

namespace acentric::detail::input {
namespace {

using test_support::is_refused_at;
using test_support::is_refused_with;

template <class Unit>
std::string bytes_of(std::basic_string_view<Unit> text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof(Unit); ++i) {
      bytes += static_cast<char>(unit >> (8 * (big_endian ? sizeof(Unit) - 1 - i : i)));
    }
  }
  return bytes;
}

TEST(TextDecoding, ReadsEveryUnicodeFormWithAMarkOrWithout) {
  const std::u16string_view utf16 = u"\uFEFFZoë,李,𝛗\r\n25 °C\r";
  const std::u32string_view utf32 = U"\uFEFFZoë,李,𝛗\r\n25 °C\r";
  for (const std::size_t start : {0U, 1U}) {
    for (const bool big_endian : {false, true}) {
      EXPECT_EQ(decode_text(bytes_of(utf16.substr(start), big_endian), "f"), "Zoë,李,𝛗\n25 °C\n");
      EXPECT_EQ(decode_text(bytes_of(utf32.substr(start), big_endian), "f"), "Zoë,李,𝛗\n25 °C\n");
    }
  }
  EXPECT_EQ(decode_text("\uFEFFa\n\uFEFFb\x1A", "f"), "a\nb");
  EXPECT_EQ(decode_text("", "f"), "");
}

TEST(TextDecoding, TakesWhatIsNotUtf8AsWindows1252) {
  EXPECT_EQ(decode_text("Zo\xEB O\x92Neil, \xED\xA0\x80 \xC5", "f"), "Zoë O’Neil, í\u00A0€ Å");
  EXPECT_EQ(decode_text("JOS\xC9\x92S" + std::string(70000, ' ') + "\xC4", "f").substr(0, 9),
            "JOSÉ’S");
}

TEST(TextDecoding, RefusesAMixtureOfEncodings) {
  for (const char* bytes : {"\xEF\xBB\xBF\nZo\xEB", "25 °C\r\nZo\xEB"}) {
    EXPECT_THAT([&] { decode_text(bytes, "f"); },
                test_support::is_refused_with("f:2: this line has a byte"));
  }
}

TEST(TomlText, ReadsAPastedCodeBlockAndFullWidthLetters) {
  const Value table = read_toml("```toml\nkind = 'ｓｔａｔｅ'\nx = '２．５'\n```\n", "f");
  EXPECT_EQ(table.at("kind").one_of({"phase", "state"}), 1U);
  EXPECT_EQ(table.at("x").as_number(), 2.5);
}

TEST(TomlText, RefusesTexThatWouldBecomeControlCharacters) {
  for (const std::string command : {"\\beta", "\\rho", "\\times", "\\frac", "\\nu", "\\text"}) {
    EXPECT_THAT([&] { read_toml("s = \"$" + command + "$\"", "f"); },
                test_support::is_refused_with("single quotes"));
    EXPECT_EQ(read_toml("s = '" + command + "'", "f").at("s").text, command);
  }
  const Value table = read_toml(R"(s = "a\tb\nunder \\beta\u000Au")", "f");
  EXPECT_EQ(read_toml(write_toml(table, {}), "f").at("s").text, "a\tb\nunder \\beta\nu");
}

TEST(TomlWriting, ALongTextKeepsItsNoBreakSpaces) {
  std::string text;
  for (int i = 0; i < 40; ++i) text += "ab \u00A0";
  Value table = read_toml("", "f");
  table.set("s", Value::of_text(text));
  EXPECT_EQ(read_toml(write_toml(table, {}), "f").at("s").text, text);
}

TEST(TextDecoding, KeepsCharactersAndLineEndsThatStraddlePieces) {
  for (std::size_t padding = 65530; padding < 65537; ++padding) {
    const std::string start(padding, 'x');
    EXPECT_EQ(decode_text(start + "𝛗\r\nend", "f"), start + "𝛗\nend");
  }
  const std::u16string wide = std::u16string(32767, u'x') + u"𝛗";
  EXPECT_EQ(decode_text(bytes_of<char16_t>(wide, false), "f"), std::string(32767, 'x') + "𝛗");
}

TEST(TextDecoding, TakesANamedEncoding) {
  const auto decoded = [](const std::string& encoding) {
    std::istringstream bytes("\xA3ukasz");
    std::string text;
    TextReader(bytes, "f", encoding).append_to(text);
    return text;
  };
  EXPECT_EQ(decoded("windows-1250"), "Łukasz");
  EXPECT_THAT([&] { decoded("utf-8"); }, is_refused_with("byte 1 is not utf-8"));
  EXPECT_THAT([&] { decoded("klingon"); }, is_refused_with("unknown encoding"));
}

TEST(TextDecoding, RefusesWhatIsNotText) {
  EXPECT_THAT([] { decode_text("PK\3\4", "r.xlsx"); },
              is_refused_with("r.xlsx: this is a workbook"));
  EXPECT_THAT([] { decode_text({"ab\0\0cd\0\0\0\0ef", 12}, "f"); }, is_refused_with("binary data"));
  EXPECT_THAT(
      [] {
        decode_text({"\xFF\xFE"
                     "a\0b",
                     5},
                    "f");
      },
      is_refused_with("not UTF-16LE"));
}

TEST(InputErrors, CarryTheirPlace) {
  EXPECT_THAT([] { decode_text("%PDF-", "r.pdf"); }, is_refused_at("r.pdf", 0));
  EXPECT_THAT([] { decode_text("\xFF\xFE!", "odd"); }, is_refused_at("odd", 0));
  EXPECT_THAT([] { read_toml("\na = " + std::string(65, '['), "p"); }, is_refused_at("p", 2));
  std::istringstream bytes("a,b\n\n\"c,d\n");
  TextReader text(bytes, "t.csv");
  CsvReader reader(text, [](const CsvRow& row) { return row.cell(0) == "a" ? 1 : 0; });
  CsvRow row;
  EXPECT_THAT([&] { reader.next(row); }, is_refused_at("t.csv", 3));
}

TEST(FileNames, AreCutAsTheStandardLibraryCutsThem) {
  for (const char* text :
       {"", "p", "hw/p.1.toml", "a.b/c", ".toml", "a/.b.c", "p.", "a/", ".", "a/..", "..."}) {
    const std::filesystem::path path = text;
    const FileName name = file_name_in(text);
    EXPECT_EQ(name.whole, path.filename().string());
    EXPECT_EQ(name.stem, path.stem().string());
    EXPECT_EQ(name.extension, path.extension().string());
  }
}

}  // namespace
}  // namespace acentric::detail::input
