// Numbers as a spreadsheet's cells hold them.
#pragma once

#include <optional>
#include <string_view>

namespace acentric::detail::input {

// "1,500" is 1.5 or 1500, and so is "1.500". The file's other numbers tell which.
class CellNumbers {
 public:
  CellNumbers(char separator, std::optional<char> stated_mark)
      : separator_(separator), stated_mark_(stated_mark) {}

  void learn_from(std::string_view cell);

  // Nothing unless the cell is digits and marks, with perhaps a sign and an exponent. Throws
  // InputError if it could be either of two numbers.
  std::optional<double> read(std::string_view cell);

  // The decimal mark, if the file has shown just one so far.
  std::optional<char> mark() const;
  // Whether read() has taken a point as decimal with nothing in the file to say so.
  bool assumed_point() const { return assumed_point_; }

 private:
  char settle(std::string_view cell, char doubtful_mark);

  char separator_;
  std::optional<char> stated_mark_;
  bool seen_point_ = false, seen_comma_ = false, assumed_point_ = false;
};

}  // namespace acentric::detail::input
