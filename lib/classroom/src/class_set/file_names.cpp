#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/locale/encoding_utf.hpp>
#include <clocale>
#include <cwctype>
#include <map>

#include "acentric/detail/classroom/class_set.hpp"
#include "acentric/detail/classroom/generator.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::classroom {
namespace {

using boost::locale::conv::utf_to_utf;

constexpr std::size_t most_stem_characters = 56;  // Of up to four bytes; a name may have 255.

bool is_safe_in_name(char32_t c, bool is_first, bool is_last) {
  if (c >= 0x80) {
    // Not controls, nor the marks that are invisible or turn text around.
    return c > 0xA0 && c != 0xAD && (c < 0x2000 || c > 0x206F || c == U'’');
  }
  if ((c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_') {
    return true;
  }
  return !is_first && !(is_last && c == ' ') &&
         std::u32string_view(U" .,'@+-").find(c) != std::u32string_view::npos;
}

// Windows keeps these for devices, whatever extension follows.
bool is_device_name(std::string_view stem) {
  std::string name = input::lowercase(stem.substr(0, stem.find_first_of(". ")));
  if (name.size() == 4 && name[3] >= '0' && name[3] <= '9') name[3] = '#';
  constexpr std::array<std::string_view, 6> devices{"con", "prn", "aux", "nul", "com#", "lpt#"};
  return std::find(devices.begin(), devices.end(), name) != devices.end();
}

std::string safe_part_of(const std::string& id) {
  std::u32string name = utf_to_utf<char32_t>(id).substr(0, most_stem_characters);
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool doubles_dot = name[i] == '.' && i + 1 < name.size() && name[i + 1] == '.';
    if (doubles_dot || !is_safe_in_name(name[i], i == 0, i + 1 == name.size())) name[i] = '_';
  }
  const std::string safe = utf_to_utf<char>(name);
  return is_device_name(safe) ? "_" + safe : safe;
}

// macOS takes a letter followed by a combining accent for the accented letter itself.
bool has_combining_mark(const std::string& id) {
  const std::u32string name = utf_to_utf<char32_t>(id);
  return std::any_of(name.begin(), name.end(), [](char32_t c) {
    return (c >= 0x300 && c <= 0x36F) || (c >= 0x1100 && c <= 0x11FF) || c == 0x3099 || c == 0x309A;
  });
}

std::u32string without_case(const std::string& stem) {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  std::u32string name = utf_to_utf<char32_t>(stem);
  for (char32_t& c : name) c = unicode != nullptr ? towupper_l(c, unicode) : std::towupper(c);
  return name;
}

}  // namespace

std::vector<std::string> file_stems(std::span<const Student> students) {
  std::map<std::u32string, std::size_t> owners;
  for (const Student& student : students) ++owners[without_case(student.id)];

  std::vector<std::string> stems;
  for (const Student& student : students) {
    const std::string safe = safe_part_of(student.id);
    std::string stem = safe;
    if (safe != student.id || has_combining_mark(safe) || owners.at(without_case(safe)) > 1) {
      Generator hashes(hash_fields({student.id}));
      do {
        stem = fmt::format("{}-{:08x}", safe, hashes.next() >> 32);
      } while (!owners.emplace(without_case(stem), 1).second);
    }
    stems.push_back(stem);
  }
  return stems;
}

}  // namespace acentric::detail::classroom
