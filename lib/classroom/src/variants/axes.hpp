// The [vary] table.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "acentric/detail/input/value.hpp"

namespace acentric::detail::classroom {

using input::Value;

// One entry of [vary]: a key and the values that it may take.
class Axis {
 public:
  static Axis of_range(std::string path, const Value& range);
  static Axis of_list(std::string path, const Value& list);
  // `together`: a list of tables, each with the same keys.
  static Axis of_cases(const Value& list);

  const std::string& name() const { return name_; }
  const std::vector<std::string>& paths() const { return paths_; }
  const Value& source() const { return source_; }
  std::size_t size() const { return size_; }
  // A value for each of paths().
  std::vector<Value> values(std::size_t index) const;

 private:
  std::string name_;
  std::vector<std::string> paths_;
  Value source_;
  std::size_t size_ = 0;
  std::vector<std::vector<Value>> listed_;
  // A range counts in units of 10^exponent, so that its values are exact decimals.
  std::int64_t first_ = 0, step_ = 0;
  int exponent_ = 0;
  std::string unit_;
};

// In the file's order, checked against the problem's own keys.
std::vector<Axis> read_axes(const Value& problem);

// The problem with one value from each axis. Where mole fractions are varied, the last component
// whose own is not varied takes the balance.
Value with_values(const Value& problem, const std::vector<Axis>& axes,
                  const std::vector<std::size_t>& indices);

}  // namespace acentric::detail::classroom
