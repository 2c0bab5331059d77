// A user's file as text, a piece at a time.
#pragma once

#include <cstddef>
#include <istream>
#include <memory>
#include <string>

namespace acentric::detail::input {

// Gives UTF-8 with no byte-order mark and with every line ending as "\n", in constant memory.
class TextReader {
 public:
  // `encoding` is a name that iconv knows. Without it, or with a byte-order mark, UTF-8, UTF-16
  // and UTF-32 are recognised, and anything else is taken as Windows-1252. The first piece that is
  // not ASCII decides that for the whole file, and a mixture is refused.
  TextReader(std::istream& bytes, std::string file_name, std::string encoding = {},
             std::size_t piece_size = std::size_t{1} << 16U);

  // Appends the next piece; false at the end. Throws InputError for binary or damaged data.
  bool append_to(std::string& text);

  const std::string& file_name() const { return file_name_; }
  // Whether it has been taken as Windows-1252, which no file declares.
  bool assumed_code_page() const { return assumed_code_page_; }
  // What to tell the user if so.
  std::string code_page_note() const;

 private:
  void choose_encoding();
  bool convert();
  void tidy(std::string& text);

  std::istream& bytes_;
  std::string file_name_, encoding_;
  std::shared_ptr<void> converter_;  // iconv's; null for UTF-8.
  std::string raw_, untidy_;         // Read but not converted; converted but not given out.
  std::size_t piece_size_, bytes_read_ = 0;
  int line_ = 1;
  bool at_end_ = false, after_return_ = false, assumed_code_page_ = false, is_utf8_ = false;
};

}  // namespace acentric::detail::input
