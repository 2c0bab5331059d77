// Numbers as a sheet prints them. `significant` itself is in render.hpp.
#pragma once

#include <string>
#include <string_view>

#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::sheet {

// Enough to give back any double.
inline constexpr int all_digits = 17;

// A quantity with more digits than this owes them to a change of unit, and is rounded.
inline constexpr int most_stated_digits = 6;

// How many digits the value has, once the round-off of a change of unit is ignored.
int digit_count(double value);
// At most `digits` figures, with no trailing zeros: "25", "101325", "2.5e6".
std::string without_padding(double value, int digits);
// The value that a calculator gets from a printed number; zero if it does not start with one.
double keyed(std::string_view number);
// One unit of a printed number's last digit.
double last_place(std::string_view number);

// "-1.234e-5" is {"-1.234", "-5"}; the exponent may be empty.
struct Scientific {
  std::string_view mantissa, exponent;
};
Scientific split_exponent(std::string_view number);
// "2e-5" is "2 times 10^{-5}".
Symbol number_as_symbol(const std::string& number);

// A term's value in its unit, as it stands in a sentence, a table or an answer.
struct ShownValue {
  std::string number, unit;
};
ShownValue shown_value(const Term& term, const RenderOptions& options, int extra_digits = 0);

}  // namespace acentric::detail::sheet
