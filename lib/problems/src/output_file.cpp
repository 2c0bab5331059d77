#include "acentric/detail/problems/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <system_error>

#include "acentric/error.hpp"

namespace acentric::detail::problems {
namespace {

[[noreturn]] void refuse_to_write(const std::filesystem::path& path, std::string_view reason) {
  throw InputError(fmt::format("cannot write {}: {}", path.string(), reason));
}

std::string last_system_error() {
  return std::generic_category().message(errno != 0 ? errno : EIO);
}

// These stand for a file that is open already, which a new file of the same name would not replace.
bool names_open_descriptor(const std::filesystem::path& path) {
  const std::string text = path.lexically_normal().string();
  return text == "/dev/stdout" || text == "/dev/stderr" || text.starts_with("/dev/fd/") ||
         text.starts_with("/proc/");
}

// Where a chain of links ends, whether or not a file is there yet.
std::filesystem::path end_of_links(const std::filesystem::path& start) {
  constexpr int most_links = 40;
  std::filesystem::path path = start;
  for (int links = 0; links < most_links; ++links) {
    if (names_open_descriptor(path)) return path;
    std::error_code not_a_link;
    const std::filesystem::path next = std::filesystem::read_symlink(path, not_a_link);
    if (not_a_link) return path;
    path = path.parent_path() / next;
  }
  refuse_to_write(start, "it is a loop of symbolic links");
}

// Beside the file, because a rename is atomic only within one file system.
std::filesystem::path create_draft_beside(const std::filesystem::path& path) {
  static std::atomic<unsigned> drafts = 0;
  for (int attempt = 0; attempt < 100; ++attempt) {
    std::filesystem::path draft =
        path.parent_path() / fmt::format(".acentric-{}-{}.tmp", getpid(), drafts++);
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file >= 0) {
      close(file);
      return draft;
    }
    if (errno != EEXIST) break;
  }
  if (errno == ENOENT && path.has_parent_path()) {
    refuse_to_write(
        path, fmt::format("there is no folder {}; create it first", path.parent_path().string()));
  }
  refuse_to_write(path, last_system_error());
}

}  // namespace

OutputFile::OutputFile(std::filesystem::path path) : path_(std::move(path)) {
  if (path_.empty()) throw InputError("the name of the output file is empty");
  path_ = end_of_links(path_);
  std::error_code ignored;
  const std::filesystem::file_status old = std::filesystem::status(path_, ignored);
  if (is_directory(old) || !path_.has_filename()) {
    refuse_to_write(path_, "it is a folder; name a file");
  }
  if (names_open_descriptor(path_) || (exists(old) && !is_regular_file(old))) {
    stream_.open(path_, std::ios::binary | std::ios::app);
    if (!stream_) refuse_to_write(path_, last_system_error());
    return;
  }
  if (exists(old) && access(path_.c_str(), W_OK) != 0) refuse_to_write(path_, last_system_error());
  draft_ = create_draft_beside(path_);
  stream_.open(draft_, std::ios::binary);
  if (exists(old)) std::filesystem::permissions(draft_, old.permissions(), ignored);
}

OutputFile::~OutputFile() {
  std::error_code ignored;
  if (!draft_.empty()) std::filesystem::remove(draft_, ignored);
}

void OutputFile::commit() {
  stream_.close();
  if (!stream_) refuse_to_write(path_, last_system_error());
  if (draft_.empty()) return;
  std::error_code error;
  std::filesystem::rename(draft_, path_, error);
  if (error) refuse_to_write(path_, error.message());
  draft_.clear();
}

void write_whole(const std::filesystem::path& path, std::string_view content) {
  OutputFile file(path);
  file.stream() << content;
  file.commit();
}

}  // namespace acentric::detail::problems
