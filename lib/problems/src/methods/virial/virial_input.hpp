// What a problem may say about virial coefficients.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "acentric/detail/problems/givens.hpp"
#include "acentric/virial_coefficients.hpp"

namespace acentric::detail::problems {

inline constexpr unsigned coefficient_traits = trait::any_sign | trait::of_fluid;
inline constexpr Key<decltype(MolarVolume{} / Temperature{})> dB_dT_key{
    "dB_dT", "dB/dT", "slope of B with temperature", coefficient_traits};
inline constexpr Key<decltype(ThirdVirial{} / Temperature{})> dC_dT_key{
    "dC_dT", "dC/dT", "slope of C with temperature", coefficient_traits};
inline constexpr Key<std::string> cross_key{"cross", "", "constants of unlike pairs",
                                            trait::of_fluid};

template <class Correlation>
struct NamedCorrelation {
  Correlation correlation;
  std::string name;     // As a problem file has it.
  std::string authors;  // "Pitzer and Curl"
};

const std::vector<NamedCorrelation<BCorrelation>>& B_correlations();
const std::vector<NamedCorrelation<CCorrelation>>& C_correlations();
const NamedCorrelation<BCorrelation>& named(BCorrelation correlation);
const NamedCorrelation<CCorrelation>& named(CCorrelation correlation);

// Those that the problem lists, or the default alone.
std::vector<BCorrelation> read_B_correlations(Givens& givens);
std::vector<CCorrelation> read_C_correlations(Givens& givens);

// `kij = "estimate"` and the [[cross]] tables; the correlations are left at their defaults.
VirialOptions read_pair_options(Givens& givens);

// One quantity for a pure gas, or a symmetric matrix for a mixture; entered among the givens.
std::optional<PairMatrix<Term>> read_pair_matrix(Givens& givens, const AnyKey& key,
                                                 std::size_t components);

// The problem's gas, or a nameless one: given coefficients need no fluid.
Mixture gas_of(Givens& givens);

// Pure numbers, in the units that the empirical formulas take.
Term kelvins(const Term& T);
Term atmospheres(const Term& P);
Term angstroms(const Term& length);
Term debyes(const Term& dipole);

}  // namespace acentric::detail::problems
