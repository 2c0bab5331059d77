#include "acentric/virial_coefficients.hpp"

#include "acentric/detail/require.hpp"
#include "acentric/detail/virial_pairs.hpp"

namespace acentric {
namespace {

detail::VirialPairs pairs_for_B(const Mixture& gas, const VirialOptions& options, MolarEntropy R) {
  return {gas, options, detail::positive(R, "R"), detail::VirialPairs::Wanted::B};
}

detail::VirialPairs pairs_for_C(const Mixture& gas, const VirialOptions& options, MolarEntropy R) {
  return {gas, options, detail::positive(R, "R"), detail::VirialPairs::Wanted::C};
}

template <class Coefficient>
PairMatrix<Coefficient> finite_matrix(PairMatrix<Coefficient> matrix, Temperature T) {
  for (const auto& row : matrix) {
    for (const Coefficient& value : row) detail::finite_coefficient(value, T);
  }
  return matrix;
}

}  // namespace

MolarVolume second_virial(const Mixture& gas, Temperature T, const VirialOptions& options,
                          MolarEntropy R) {
  return detail::finite_coefficient(pairs_for_B(gas, options, R).at(detail::if_positive(T, "T")).B,
                                    T);
}

PairMatrix<MolarVolume> second_virial_matrix(const Mixture& gas, Temperature T,
                                             const VirialOptions& options, MolarEntropy R) {
  return finite_matrix(pairs_for_B(gas, options, R).B_matrix(detail::if_positive(T, "T")), T);
}

ThirdVirial third_virial(const Mixture& gas, Temperature T, const VirialOptions& options,
                         MolarEntropy R) {
  const detail::VirialPairs pairs = pairs_for_C(gas, options, R);
  return detail::finite_coefficient(
      detail::mixed_C(pairs.y(), pairs.C_matrix(detail::if_positive(T, "T"))), T);
}

PairMatrix<ThirdVirial> third_virial_matrix(const Mixture& gas, Temperature T,
                                            const VirialOptions& options, MolarEntropy R) {
  return finite_matrix(pairs_for_C(gas, options, R).C_matrix(detail::if_positive(T, "T")), T);
}

PressureSeries pressure_series(const DensitySeries& series, Temperature T, MolarEntropy R) {
  namespace formula = detail::formula;
  detail::positive(T, "T");
  detail::positive(R, "R");
  const auto B = detail::if_finite(series.B, "B");
  const auto C = detail::if_finite(series.C, "C");
  const auto D = detail::if_finite(series.D, "D");
  return {detail::finite_coefficient(formula::B_prime(B, R, T), T),
          detail::finite_coefficient(formula::C_prime(B, C, R, T), T),
          detail::finite_coefficient(formula::D_prime(B, C, D, R, T), T)};
}

DensitySeries density_series(const PressureSeries& series, Temperature T, MolarEntropy R) {
  namespace formula = detail::formula;
  detail::positive(T, "T");
  detail::positive(R, "R");
  const auto Bp = detail::if_finite(series.B, "B'");
  const auto Cp = detail::if_finite(series.C, "C'");
  const auto Dp = detail::if_finite(series.D, "D'");
  return {detail::finite_coefficient(formula::B_from_primes(Bp, R, T), T),
          detail::finite_coefficient(formula::C_from_primes(Bp, Cp, R, T), T),
          detail::finite_coefficient(formula::D_from_primes(Bp, Cp, Dp, R, T), T)};
}

}  // namespace acentric
