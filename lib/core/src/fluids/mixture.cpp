#include "acentric/mixture.hpp"

#include <cmath>
#include <string>

#include "acentric/detail/require.hpp"

namespace acentric {
namespace {

void check_kij(const std::vector<std::vector<double>>& kij, std::size_t n) {
  bool square = kij.size() == n;
  for (const auto& row : kij) square = square && row.size() == n;
  if (!square) {
    throw detail::KeyError("kij", "kij must have a row and a column for each of the " +
                                      std::to_string(n) + " components");
  }
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      const auto refuse = [&](const std::string& fix) {
        throw detail::KeyError("kij", "kij = " + detail::show(kij[i][j]) + " in row " +
                                          std::to_string(i + 1) + ", column " +
                                          std::to_string(j + 1) + " is impossible: " + fix);
      };
      if (!(std::abs(kij[i][j]) < 1)) refuse("give a number between -1 and 1");
      if (i == j && kij[i][j] != 0) refuse("the diagonal must be 0");
      if (kij[i][j] != kij[j][i]) refuse("the matrix must be symmetric");
    }
  }
}

}  // namespace

Mixture::Mixture(const Fluid& pure) : components_{{detail::checked(pure), 1.0}} {}

Mixture::Mixture(std::vector<Component> components, std::vector<std::vector<double>> kij)
    : components_(std::move(components)), kij_(std::move(kij)) {
  if (components_.empty() || size() > max_components) {
    throw InputError("a mixture of " + std::to_string(size()) +
                     " components is refused: give 1 to " + std::to_string(max_components));
  }
  double sum = 0;
  for (const auto& [fluid, y] : components_) {
    detail::checked(fluid);
    if (!(y >= 0 && std::isfinite(y))) {
      throw InputError("y = " + detail::show(y) + " for " + fluid.name +
                       " is impossible: give a mole fraction from 0 to 1");
    }
    sum += y;
  }
  constexpr double rounding = 0.01 + 1e-12;  // Lets 0.33 three times pass.
  if (std::abs(sum - 1) > rounding) {
    throw InputError("the mole fractions y sum to " + detail::show(sum) +
                     ", not 1: correct them, or divide each by that sum");
  }
  for (Component& component : components_) component.y /= sum;
  if (!kij_.empty()) check_kij(kij_, size());
}

}  // namespace acentric
