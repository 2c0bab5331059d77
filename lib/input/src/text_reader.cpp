#include "acentric/detail/input/text_reader.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <cerrno>
#include <climits>
#include <cstdint>
#include <sstream>
#include <string_view>

#include "acentric/detail/input/text_input.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::input {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct FileSignature {
  std::string_view start, meaning;
};

constexpr std::array<FileSignature, 5> document_signatures{{
    {"PK\3\4", "a workbook, a Word document or a zip archive"},
    {"\xD0\xCF\x11\xE0", "an Excel or Word document"},
    {"\x1F\x8B", "compressed with gzip"},
    {"%PDF-", "a PDF document"},
    {"{\\rtf", "a rich-text document"},
}};

// UTF-32LE comes first because its mark begins with that of UTF-16LE.
constexpr std::array<FileSignature, 4> byte_order_marks{{
    {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
    {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
    {"\xFF\xFE", "UTF-16LE"},
    {"\xFE\xFF", "UTF-16BE"},
}};

[[noreturn]] void refuse_as_not_text(const std::string& file_name, std::string_view what) {
  throw InputError(
      {file_name},
      fmt::format(
          "this is {}, not plain text; save it as plain text (from a spreadsheet, as CSV UTF-8)",
          what));
}

// Digits, separators and line ends are ASCII in any language, so wide text shows in where its
// zero bytes fall.
std::string wide_encoding_of(std::string_view bytes) {
  std::array<std::size_t, 4> zeros{};
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros.at(i % 4) += bytes[i] == '\0' ? 1U : 0U;
  const std::size_t even = zeros[0] + zeros[2], odd = zeros[1] + zeros[3];
  const std::size_t quads = bytes.size() / 4;
  if (8 * (even + odd) < bytes.size()) return {};
  if (quads > 0 && zeros[3] == quads && 2 * zeros[2] > quads) return "UTF-32LE";
  if (quads > 0 && zeros[0] == quads && 2 * zeros[1] > quads) return "UTF-32BE";
  if (odd > 4 * even) return "UTF-16LE";
  if (even > 4 * odd) return "UTF-16BE";
  return {};
}

// The length of the well-formed UTF-8 sequence that starts `text`, or 0.
std::size_t utf8_sequence_length(std::string_view text) {
  namespace utf = boost::locale::utf;
  const char* end = text.data();
  const utf::code_point code = utf::utf_traits<char>::decode(end, text.data() + text.size());
  return utf::is_valid_codepoint(code) ? static_cast<std::size_t>(end - text.data()) : 0;
}

struct Evidence {
  bool stray_byte = false, any_utf8 = false, sure_utf8 = false;
};

// Windows-1252 can be UTF-8 by chance, as "É’" is; but hardly as the "Â°", "Ã©" or "â€™" that
// UTF-8's Latin letters and punctuation would be.
Evidence evidence_in(std::string_view bytes, std::size_t end) {
  Evidence found;
  for (std::size_t at = 0; at < end; ++at) {
    const auto lead = static_cast<unsigned char>(bytes[at]);
    if (lead < 0x80) continue;
    const std::size_t length = utf8_sequence_length(bytes.substr(at));
    (length == 0 ? found.stray_byte : found.any_utf8) = true;
    if (length == 0) continue;
    found.sure_utf8 = found.sure_utf8 || lead == 0xC2 || lead == 0xC3 || lead == 0xE2;
    at += length - 1;
  }
  return found;
}

void append_windows_1252(unsigned char byte, std::string& text) {
  static constexpr std::array<std::string_view, 32> below_latin_1{
      "€", "�", "‚", "ƒ", "„", "…", "†", "‡", "ˆ", "‰", "Š", "‹", "Œ", "�", "Ž", "�",
      "�", "‘", "’", "“", "”", "•", "–", "—", "˜", "™", "š", "›", "œ", "�", "ž", "Ÿ"};
  if (byte < 0xA0) {
    text += below_latin_1.at(byte - 0x80U);
  } else {
    boost::locale::utf::utf_traits<char>::encode(byte, std::back_inserter(text));
  }
}

}  // namespace

std::string decode_text(std::string_view bytes, std::string_view file_name) {
  std::istringstream stream{std::string(bytes)};
  TextReader reader(stream, std::string(file_name), {}, bytes.size() + 1);
  std::string text;
  while (reader.append_to(text)) {
  }
  return text;
}

TextReader::TextReader(std::istream& bytes, std::string file_name, std::string encoding,
                       std::size_t piece_size)
    : bytes_(bytes),
      file_name_(std::move(file_name)),
      encoding_(std::move(encoding)),
      piece_size_(piece_size) {}

bool TextReader::append_to(std::string& text) {
  if (at_end_) return false;
  const std::size_t kept = raw_.size();
  raw_.resize(kept + piece_size_);
  bytes_.read(raw_.data() + kept, static_cast<std::streamsize>(piece_size_));
  if (bytes_.bad()) throw InputError(fmt::format("cannot read {} to its end", file_name_));
  const auto count = static_cast<std::size_t>(bytes_.gcount());
  raw_.resize(kept + count);
  at_end_ = count < piece_size_;
  if (bytes_read_ == 0) choose_encoding();
  bytes_read_ += count;

  if (!converter_) {
    untidy_ += raw_;
    raw_.clear();
  } else if (!convert() || (at_end_ && !raw_.empty())) {
    throw InputError({file_name_},
                     fmt::format("byte {} is not {} text; save the file again as UTF-8",
                                 bytes_read_ - raw_.size() + 1, encoding_));
  }
  tidy(text);
  return true;
}

std::string TextReader::code_page_note() const {
  return fmt::format(
      "{} is not UTF-8 and was read as Windows-1252; if letters look wrong, save it as CSV UTF-8 "
      "or name its encoding, as in --encoding windows-1250",
      file_name_);
}

void TextReader::choose_encoding() {
  for (const FileSignature& document : document_signatures) {
    if (raw_.starts_with(document.start)) refuse_as_not_text(file_name_, document.meaning);
  }
  is_utf8_ = raw_.starts_with(utf8_mark);
  if (is_utf8_) return;
  const auto* const mark = std::find_if(byte_order_marks.begin(), byte_order_marks.end(),
                                        [&](const auto& m) { return raw_.starts_with(m.start); });
  if (mark != byte_order_marks.end()) encoding_ = mark->meaning;
  if (encoding_.empty()) encoding_ = wide_encoding_of(raw_);
  if (encoding_.empty()) return;
  iconv_t state = iconv_open("UTF-8", encoding_.c_str());
  if (reinterpret_cast<std::intptr_t>(state) == -1) {
    throw InputError(fmt::format(
        "unknown encoding \"{}\"; try windows-1250, windows-1251, macintosh, shift_jis or "
        "gb18030 (`iconv -l` lists all)",
        encoding_));
  }
  converter_.reset(state, iconv_close);
}

// Moves what it can from raw_ to untidy_; false at bytes that the encoding does not have.
bool TextReader::convert() {
  std::string converted(4 * raw_.size(), '\0');
  char* from = raw_.data();
  char* to = converted.data();
  std::size_t unread = raw_.size(), room = converted.size();
  const std::size_t status =
      iconv(static_cast<iconv_t>(converter_.get()), &from, &unread, &to, &room);
  const bool sound = status != static_cast<std::size_t>(-1) || errno == EINVAL;
  untidy_.append(converted, 0, converted.size() - room);
  raw_.erase(0, raw_.size() - unread);
  return sound;
}

void TextReader::tidy(std::string& text) {
  constexpr char dos_end_of_file = '\x1A';
  const std::string_view all = untidy_;
  // The last bytes of a piece may begin a character that the next piece completes.
  const std::size_t end = at_end_ ? all.size() : all.size() - std::min<std::size_t>(all.size(), 3);
  if (!is_utf8_ && !assumed_code_page_) {
    const Evidence found = evidence_in(all, end);
    assumed_code_page_ = found.stray_byte && !found.sure_utf8;
    is_utf8_ = found.any_utf8 && !assumed_code_page_;
  }
  std::size_t at = 0;
  while (at < end) {
    const auto byte = static_cast<unsigned char>(all[at]);
    std::size_t length = 1;
    if (byte == '\0') refuse_as_not_text(file_name_, "binary data");
    if (byte == '\r') {
      text += '\n';
    } else if (byte < 0x80) {
      if (byte != dos_end_of_file && !(byte == '\n' && after_return_)) text += all[at];
    } else if (assumed_code_page_) {
      append_windows_1252(byte, text);
    } else if (const std::size_t whole = utf8_sequence_length(all.substr(at)); whole > 0) {
      length = whole;
      if (all.substr(at, length) != utf8_mark) text += all.substr(at, length);
    } else {
      throw InputError({file_name_, line_},
                       "this line has a byte that is not UTF-8, in a file that otherwise is; "
                       "retype its accented letters and symbols, and save the file as UTF-8");
    }
    if ((byte == '\r' || (byte == '\n' && !after_return_)) && line_ < INT_MAX) ++line_;
    after_return_ = byte == '\r';
    at += length;
  }
  untidy_.erase(0, at);
}

}  // namespace acentric::detail::input
