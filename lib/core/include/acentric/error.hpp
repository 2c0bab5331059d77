/// @file
/// The two ways in which a calculation is refused.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace acentric {

/// Where something was written.
struct Place {
  std::string file{};  ///< Empty if there is none.
  int line = 0;        ///< Counted from 1; 0 if there is none.

  /// How a message starts: "hw.toml:7: ", or what is known of that.
  std::string prefix() const {
    return file.empty() ? "" : file + (line > 0 ? ":" + std::to_string(line) : "") + ": ";
  }
};

/// Base of the library's errors. The message names the quantity, its value and the way out.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  /// An error at a place, with which `what()` starts.
  Error(Place place, const std::string& cause)
      : std::runtime_error(place.prefix() + cause), place_(std::move(place)) {}

  /// The file and line at fault.
  const Place& place() const { return place_; }
  /// The message without its place.
  std::string cause() const { return what() + place_.prefix().size(); }

 private:
  Place place_;
};

/// The input is impossible or incomplete: a negative pressure, a missing constant.
class InputError : public Error {
 public:
  using Error::Error;
};

/// The input is possible, but the model has no answer there.
class NoSolution : public Error {
 public:
  using Error::Error;
};

}  // namespace acentric
