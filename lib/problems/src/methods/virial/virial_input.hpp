// What a problem may say about virial coefficients.
#pragma once

#include <array>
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
  std::string_view name;     // As a problem file has it.
  std::string_view authors;  // "Pitzer and Curl"
};

// In the order of their enumerations.
inline constexpr std::array<NamedCorrelation<BCorrelation>, 5> B_correlations{
    {{BCorrelation::abbott, "abbott", "Abbott"},
     {BCorrelation::pitzer_curl, "pitzer-curl", "Pitzer and Curl"},
     {BCorrelation::tsonopoulos, "tsonopoulos", "Tsonopoulos"},
     {BCorrelation::mcglashan_potter, "mcglashan-potter", "McGlashan and Potter"},
     {BCorrelation::hayden_oconnell, "hayden-oconnell", "Hayden and O'Connell"}}};
inline constexpr std::array<NamedCorrelation<CCorrelation>, 2> C_correlations{
    {{CCorrelation::orbey_vera, "orbey-vera", "Orbey and Vera"},
     {CCorrelation::smith_van_ness, "smith-van-ness", "Smith, Van Ness and Abbott"}}};

inline auto named(BCorrelation which) { return B_correlations.at(static_cast<std::size_t>(which)); }
inline auto named(CCorrelation which) { return C_correlations.at(static_cast<std::size_t>(which)); }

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
