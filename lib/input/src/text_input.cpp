#include "acentric/detail/input/text_input.hpp"

#include <fmt/core.h>

#include <array>
#include <sstream>

#include "acentric/detail/input/text_reader.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::input {

std::string decode_text(std::string_view bytes, std::string_view file_name) {
  std::istringstream stream{std::string(bytes)};
  TextReader reader(stream, std::string(file_name));
  std::string text;
  while (reader.append_to(text)) {
  }
  return text;
}

std::string read_bytes(const std::filesystem::path& path, std::size_t most_bytes) {
  const auto input = open_input(path);
  const std::string name = path == "-" ? "standard input" : path.string();
  std::string bytes;
  std::array<char, 1 << 14> piece{};
  while (input->read(piece.data(), piece.size()).gcount() > 0) {
    bytes.append(piece.data(), static_cast<std::size_t>(input->gcount()));
    if (bytes.size() > most_bytes) {
      throw InputError(fmt::format("{} is longer than the limit of {} bytes; is it the right file?",
                                   name, most_bytes));
    }
  }
  if (input->bad()) throw InputError(fmt::format("cannot read {} to its end", name));
  return bytes;
}

}  // namespace acentric::detail::input
