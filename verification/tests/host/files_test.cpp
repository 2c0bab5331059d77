#include "acentric/detail/host/files.hpp"

#include "tests/support/input_refusal.hpp"
#include "tests/support/scratch_folder.hpp"

namespace acentric::detail::host {
namespace {

namespace fs = std::filesystem;
using test_support::is_refused_with;
using test_support::ScratchFolder;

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
}

TEST(FilesInAFolder, AreInOrderWithoutWhatIsHidden) {
  const ScratchFolder scratch;
  const std::string last = scratch.write("z", ""), first = scratch.write("a/b", "");
  scratch.write(".git/c", "");
  scratch.write("a/.d", "");
  EXPECT_THAT(files_in(scratch / ""), testing::ElementsAre(first, last));
  EXPECT_THAT([&] { files_in(last); }, is_refused_with("Not a directory"));
  fs::create_symlink("loop", scratch / "loop");
  EXPECT_THAT([&] { is_folder(scratch / "loop"); }, is_refused_with("symbolic links"));
}

}  // namespace
}  // namespace acentric::detail::host
