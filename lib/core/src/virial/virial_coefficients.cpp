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
Coefficient typed_coefficient(double value, Temperature T) {
  return Coefficient::from_value(detail::finite_coefficient(value, T.value()));
}

template <class Coefficient>
PairMatrix<Coefficient> typed_matrix(const PairMatrix<double>& values, Temperature T) {
  PairMatrix<Coefficient> matrix(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (const double value : values[i]) {
      matrix[i].push_back(typed_coefficient<Coefficient>(value, T));
    }
  }
  return matrix;
}

}  // namespace

MolarVolume second_virial(const Mixture& gas, Temperature T, const VirialOptions& options,
                          MolarEntropy R) {
  return typed_coefficient<MolarVolume>(pairs_for_B(gas, options, R).at(detail::positive(T, "T")).B,
                                        T);
}

PairMatrix<MolarVolume> second_virial_matrix(const Mixture& gas, Temperature T,
                                             const VirialOptions& options, MolarEntropy R) {
  return typed_matrix<MolarVolume>(pairs_for_B(gas, options, R).B_matrix(detail::positive(T, "T")),
                                   T);
}

ThirdVirial third_virial(const Mixture& gas, Temperature T, const VirialOptions& options,
                         MolarEntropy R) {
  const detail::VirialPairs pairs = pairs_for_C(gas, options, R);
  return typed_coefficient<ThirdVirial>(
      detail::mixed_C(pairs.y(), pairs.C_matrix(detail::positive(T, "T"))), T);
}

PairMatrix<ThirdVirial> third_virial_matrix(const Mixture& gas, Temperature T,
                                            const VirialOptions& options, MolarEntropy R) {
  return typed_matrix<ThirdVirial>(pairs_for_C(gas, options, R).C_matrix(detail::positive(T, "T")),
                                   T);
}

PressureSeries pressure_series(const DensitySeries& series, Temperature T, MolarEntropy R) {
  namespace formula = detail::formula;
  const double t = detail::positive(T, "T"), r = detail::positive(R, "R");
  const double B = detail::finite(series.B.value(), "B"), C = detail::finite(series.C.value(), "C"),
               D = detail::finite(series.D.value(), "D");
  return {typed_coefficient<Compressibility>(formula::B_prime(B, r, t), T),
          typed_coefficient<decltype(PressureSeries::C)>(formula::C_prime(B, C, r, t), T),
          typed_coefficient<decltype(PressureSeries::D)>(formula::D_prime(B, C, D, r, t), T)};
}

DensitySeries density_series(const PressureSeries& series, Temperature T, MolarEntropy R) {
  namespace formula = detail::formula;
  const double t = detail::positive(T, "T"), r = detail::positive(R, "R");
  const double Bp = detail::finite(series.B.value(), "B'"),
               Cp = detail::finite(series.C.value(), "C'"),
               Dp = detail::finite(series.D.value(), "D'");
  return {typed_coefficient<MolarVolume>(formula::B_from_primes(Bp, r, t), T),
          typed_coefficient<ThirdVirial>(formula::C_from_primes(Bp, Cp, r, t), T),
          typed_coefficient<FourthVirial>(formula::D_from_primes(Bp, Cp, Dp, r, t), T)};
}

}  // namespace acentric
