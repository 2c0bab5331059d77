// The content of a problem file, with no tie to a TOML library.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "acentric/error.hpp"

namespace acentric::detail::input {

struct Value {
  enum class Type { text, number, boolean, list, table };

  Type type = Type::table;
  std::string text{};                         // Of a number too: its shortest decimal form.
  double number = 0;                          // Of a boolean too: 0 or 1.
  std::vector<Value> items{};                 // Of a list, or of a table in the file's order.
  std::string key{};                          // Its name in the table that holds it.
  std::shared_ptr<const std::string> file{};  // Where it was written, for messages.
  int line = 0;
  bool assigned = false;  // By a change to the problem, and not as it was first written.
  std::shared_ptr<const Value> as_written{};  // Of a problem or a part that has been changed.

  static Value of_text(std::string_view text);
  static Value of_number(double number);
  static Value of_boolean(bool truth);
  static Value of_list(std::vector<Value> items);

  const Value* find(std::string_view name) const;
  Value* find(std::string_view name);
  Value& set(std::string_view name, Value value);
  void erase(std::string_view name);

  // Throws InputError at its place.
  [[noreturn]] void refuse(const std::string& message) const;
  Place place() const { return {file ? *file : "", line}; }

  // Calls `read`, and gives its place to any InputError that has none.
  template <class Function>
  decltype(auto) locate(const Function& read) const {
    try {
      return read();
    } catch (const InputError& error) {
      if (!error.place().file.empty()) throw;
      refuse(error.what());
    }
  }

  // Each refuses a value of another type, by its key.
  const std::string& as_text() const;
  double as_number() const;  // Also a number in quotes.
  bool as_boolean() const;
  const Value& as_table() const;
  std::vector<Value> as_list() const;  // A single value counts as a list of one.

  // Which of `names` it is, in any letter case; refuses any other with the nearest.
  std::size_t one_of(const std::vector<std::string>& names) const;
  // Refuses any key of this table that is not listed, with the nearest that is.
  void allow_only(const std::vector<std::string>& keys) const;
  // The value under a key that this table must have.
  const Value& at(std::string_view name) const;
};

}  // namespace acentric::detail::input
