#include "cubic/isotherm.hpp"

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/require.hpp"

namespace acentric::detail::cubic {

double Isotherm::bracketed_root(double c2, double c1, double c0) {
  // Attraction can only lower Z - B from the 1 of hard spheres.
  return find_root([&](double z) { return ((z + c2) * z + c1) * z + c0; }, 0, 2, "Z - B");
}

void refuse_unresolvable(Temperature T, Pressure P) {
  throw NoSolution("T = " + show(T) + " and P = " + show(P) +
                   " are too extreme for this equation to be solved: check them and their units");
}

}  // namespace acentric::detail::cubic
