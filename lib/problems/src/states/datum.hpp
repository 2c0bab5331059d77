// The state from which a problem counts U, H and S.
#pragma once

#include "acentric/detail/problems/working.hpp"
#include "acentric/real_fluid.hpp"

namespace acentric::detail::problems {

struct StatedDatum {
  Datum datum;
  std::string sentence;  // "H = S = 0 for the ideal gas at 298.15 K and 1 bar."
};

// Its H and S are molar, however they were typed.
StatedDatum read_datum(Working& work);

}  // namespace acentric::detail::problems
