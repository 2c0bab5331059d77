// What the formulas of a whole problem ask of it, known before any is worked.
#pragma once

#include <map>
#include <span>

#include "acentric/detail/input/workbook.hpp"
#include "acentric/detail/problems/givens.hpp"

namespace acentric::detail::problems {

inline constexpr std::size_t most_lines = 200;  // Of a part; and as many givens.

// Throws a formula's error again, with its file and line.
[[noreturn]] void rethrow_at(const Value& formula, const Error& error);

decltype(auto) at_formula(const Value& formula, const auto& work) {
  try {
    return work();
  } catch (const Error& error) {
    if (!error.place().file.empty()) throw;
    rethrow_at(formula, error);
  }
}

ParsedFormula parsed(const Value& formula);
// A part's [[line]] tables and the entries of its [given], within the limits.
std::vector<Value> lines_of(const Value& part);
std::vector<Value> own_givens_of(const Value& part);
// What a line finds. Refuses a line that has no such name.
std::string name_of_line(const Value& line);
// What an entry of [given] holds, with a meaning or without.
const Value& value_of_given(const Value& entry);

class Survey {
 public:
  explicit Survey(std::span<const Value> parts);

  // The built-in answers of a part that some formula uses.
  std::vector<std::string> needed_of(std::size_t part) const;
  // A note on each entry of [given] that no formula uses.
  std::vector<Caveat> unused_givens() const;

 private:
  void note(const Value& formula, std::size_t part, const std::set<std::string>& own);

  std::map<std::size_t, std::set<std::string>> needed_;
  std::set<std::string> used_, given_;
};

}  // namespace acentric::detail::problems
