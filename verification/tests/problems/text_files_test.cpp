// Reading and writing users' files.
#include <sstream>

#include "acentric/detail/input/text_input.hpp"
#include "acentric/detail/input/text_reader.hpp"
#include "acentric/detail/problems/output_file.hpp"
#include "tests/support/input_refusal.hpp"
#include "tests/support/scratch_folder.hpp"

namespace acentric::detail::problems {
namespace {

namespace fs = std::filesystem;
using test_support::is_refused_with;
using test_support::ScratchFolder;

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
  EXPECT_EQ(decode_text("Zo\xEB O\x92Neil, Zoë \xED\xA0\x80 \xC5", "f"),
            "Zoë O’Neil, Zoë í\u00A0€ Å");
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

TEST(ReadBytes, SaysWhyItCannot) {
  const ScratchFolder scratch;
  const std::string file = scratch.write("f", "12345");
  EXPECT_EQ(read_bytes(file, 5), "12345");
  EXPECT_THAT([&] { read_bytes(file, 4); }, is_refused_with("limit of 4 bytes"));
  EXPECT_THAT([&] { read_bytes(scratch / "g", 4); }, is_refused_with("No such file"));
  EXPECT_THAT([&] { read_bytes(scratch / "", 4); }, is_refused_with("is a folder"));
}

TEST(WholeFile, LeavesNoTraceUnlessCommitted) {
  const ScratchFolder scratch;
  scratch.write("old", "before");
  const auto before = scratch.snapshot();
  OutputFile(scratch / "old").stream() << "after";
  OutputFile(scratch / "new").stream() << "after";
  EXPECT_EQ(scratch.snapshot(), before);
}

TEST(WholeFile, WritesThroughLinksAndKeepsPermissions) {
  const ScratchFolder scratch;
  fs::create_symlink("target", scratch / "link");
  write_whole(scratch / "link", "first");
  const fs::perms own = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(scratch / "target", own);
  write_whole(scratch / "link", "second");
  EXPECT_TRUE(fs::is_symlink(scratch / "link"));
  EXPECT_EQ(scratch.read("target"), "second");
  EXPECT_EQ(fs::status(scratch / "target").permissions(), own);
}

TEST(WholeFile, WritesToDevicesInPlace) {
  write_whole("/dev/null", "nothing");
  EXPECT_TRUE(fs::is_character_file("/dev/null"));
  if (!fs::is_character_file("/dev/full")) GTEST_SKIP();
  EXPECT_THAT([] { write_whole("/dev/full", "x"); }, is_refused_with("No space left"));
}

TEST(WholeFile, SaysWhyItCannot) {
  const ScratchFolder scratch;
  fs::create_symlink("loop", scratch / "loop");
  EXPECT_THAT([&] { write_whole(scratch / "a/b", ""); }, is_refused_with("there is no folder"));
  EXPECT_THAT([&] { write_whole(scratch / "", ""); }, is_refused_with("it is a folder"));
  EXPECT_THAT([&] { write_whole(scratch / "loop", ""); }, is_refused_with("loop of symbolic"));
  EXPECT_THAT([&] { write_whole(scratch.write("f", "") + "/g", ""); },
              is_refused_with("Not a directory"));
  EXPECT_THAT([] { write_whole("", ""); }, is_refused_with("is empty"));
}

}  // namespace
}  // namespace acentric::detail::problems
