// An axis with its range and ticks settled.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "acentric/detail/sheet/figure.hpp"

namespace acentric::detail::sheet {

struct Tick {
  double position = 0;  // From 0 to 1 along the axis.
  Symbol label{};       // Empty for a minor tick.
};

struct Interval {
  double low = 0, high = 0;
};

class Scale {
 public:
  // `data` is in SI. With `to_ticks`, an end that the axis leaves open moves out to a round number.
  Scale(const Axis& axis, std::optional<Interval> data, UnitSystem system, bool to_ticks);

  // From 0 to 1 within the range; not finite where a logarithmic axis has no place for the value.
  double position(double value_in_si) const;
  // The reverse, in the unit of the ticks.
  double value_at(double position) const;

  bool logarithmic() const { return logarithmic_; }
  const std::vector<Tick>& ticks() const { return ticks_; }
  const Prose& label() const { return label_; }
  const std::string& unit() const { return unit_.text; }
  int power_of_ten() const { return power_of_ten_; }  // The ticks count 10^this units.

 private:
  Prose label_;
  Unit unit_;
  bool logarithmic_;
  int power_of_ten_ = 0;
  Interval range_;  // In unit_, or the logarithm of that.
  std::vector<Tick> ticks_;

  double transformed(double value_in_si) const;
  void add_tick(double transformed_value, Symbol label);
  void add_even_ticks(Interval values);
  void add_decade_ticks();
};

}  // namespace acentric::detail::sheet
