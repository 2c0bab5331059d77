// The virial coefficients of each pair of components, as functions of T. Given a Temperature they
// are quantities, and given a number they are numbers, in SI.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "acentric/detail/formula/hayden_oconnell.hpp"
#include "acentric/detail/formula/virial.hpp"
#include "acentric/virial_coefficients.hpp"

namespace acentric::detail {

using formula::Virials;
using VirialQuantities = Virials<MolarVolume, ThirdVirial>;
using VirialSlopes = Virials<Per<MolarVolume, Temperature>, Per<ThirdVirial, Temperature>>;

// The rules that a sheet must follow to arrive at the same coefficients.

const formula::PitzerExpansion& expansion_of(BCorrelation correlation);
const formula::PitzerExpansion& expansion_of(CCorrelation correlation);

// What the options give for a pair; every member is absent if they give nothing.
CrossConstants given_cross(const VirialOptions& options, std::size_t i, std::size_t j);

// Whether the pair is one fluid with itself, even if listed twice.
bool is_like_pair(const Mixture& gas, const VirialOptions& options, std::size_t i, std::size_t j);

// Whether Tsonopoulos gives the fluid polar terms, and whether those need its dipole moment.
bool has_polar_terms(const Fluid& fluid);
bool polar_terms_need_dipole(const Fluid& fluid);

// Tsonopoulos's a and b.
template <class N>
std::pair<N, N> polar_constants(PolarClass family, const N& mu_r) {
  switch (family) {
    case PolarClass::ketone:
    case PolarClass::acid:
      return {formula::ketone_a(mu_r), N(0.0)};
    case PolarClass::halide:
      return {formula::halide_a(mu_r), N(0.0)};
    case PolarClass::alkanol:
      return {N(formula::alkanol_a), formula::alkanol_b(mu_r)};
    case PolarClass::methanol:
      return {N(formula::alkanol_a), N(formula::methanol_b)};
    case PolarClass::water:
      return {N(formula::water_a), N(0.0)};
    default:
      return {N(0.0), N(0.0)};
  }
}

// Hayden and O'Connell's solvation parameter of an unlike pair; 0 if their tables have none.
double tabulated_solvation(const Fluid& first, const Fluid& second);

// In debye. Only a fluid that is marked nonpolar may lack it.
double dipole_in_debye(const Fluid& fluid);

struct CriticalPair {
  Temperature Tc{};
  Pressure Pc{};
  double omega = 0;
  MolarVolume Vc{};     // For McGlashan and Potter, who need neither Pc nor omega.
  double a = 0, b = 0;  // Polar terms.
};

// In the method's own units; see formula/hayden_oconnell.hpp.
struct MolecularPair {
  double e = 0, S = 0, w = 0, m = 0, eta = 0;

  template <class N>
  struct Parts {
    N free_nonpolar, free_polar, bound, chemical;
    N sum() const { return free_nonpolar + free_polar + bound + chemical; }
  };

  MolarVolume b0() const { return formula::hoc::covolume(S) * 1_cm3_per_mol; }

  template <class N>
  Parts<Like<N, MolarVolume>> parts(const N& temperature) const {
    namespace hoc = formula::hoc;
    using Pure = Like<N, double>;
    const auto b = like<N>(b0());
    const Pure T = temperature / like<N>(units::kelvin);
    const Pure x = hoc::inverse_temperature<Pure>(e, T, w);
    return {hoc::free_nonpolar(b, x), hoc::free_polar(b, Pure(hoc::free_dipole(m, m)), x),
            hoc::bound(b, Pure(m), Pure(e), T),
            hoc::chemical(b, Pure(eta), Pure(hoc::bond_parameter(e, eta)), T)};
  }

  Per<MolarVolume, Temperature> dB_dT(Temperature temperature) const;
};

MolecularPair molecular_pair(const Mixture& gas, const VirialOptions& options, std::size_t i,
                             std::size_t j);

std::vector<double> mole_fractions(const Mixture& gas);

template <class N>
N triple_from_pairs(const PairMatrix<N>& C, std::size_t i, std::size_t j, std::size_t k) {
  return i == j && j == k ? C[i][i] : formula::triple_C(C[i][j], C[j][k], C[i][k]);
}

template <class N>
N mixed_B(const std::vector<double>& y, const PairMatrix<N>& B) {
  return formula::mean_over_pairs<N>(y, [&](std::size_t i, std::size_t j) { return B[i][j]; });
}

template <class N>
N mixed_C(const std::vector<double>& y, const PairMatrix<N>& C) {
  return formula::mean_over_triples<N>(y, [&](std::size_t i, std::size_t j, std::size_t k) {
    return triple_from_pairs(C, i, j, k);
  });
}

template <class N>
N mean_C_around(std::size_t i, const std::vector<double>& y, const PairMatrix<N>& C) {
  return formula::mean_over_pairs<N>(
      y, [&](std::size_t j, std::size_t k) { return triple_from_pairs(C, i, j, k); });
}

// An empty C means two terms.
VirialQuantities mixed(const std::vector<double>& y, const PairMatrix<MolarVolume>& B,
                       const PairMatrix<ThirdVirial>& C);

class VirialPairs {
 public:
  // Which coefficients will be asked for, and so which constants are needed.
  enum class Wanted { B, C, both };

  VirialPairs(const Mixture& gas, const VirialOptions& options, double R, Wanted wanted);

  const std::vector<double>& y() const { return y_; }
  Temperature highest_Tc() const { return highest_Tc_; }

  template <class N>
  Like<N, MolarVolume> B(std::size_t i, std::size_t j, const N& T) const {
    if (!molecular_.empty()) return molecular_[i][j].parts(T).sum();
    using Pure = Like<N, double>;
    const CriticalPair& pair = for_B_[i][j];
    const Pure Tr = T / like<N>(pair.Tc);
    if (B_correlation_ == BCorrelation::mcglashan_potter) {
      return formula::value_of(formula::mcglashan_potter, Tr) * like<N>(pair.Vc);
    }
    Pure reduced = expanded(expansion_of(B_correlation_), pair, Tr);
    if (pair.a != 0) reduced += formula::polar_term<Pure>(pair.a, pair.b, Tr);
    return formula::B_from_reduced(reduced, like<N>(R_), like<N>(pair.Tc), like<N>(pair.Pc));
  }

  template <class N>
  Like<N, ThirdVirial> C(std::size_t i, std::size_t j, const N& T) const {
    const CriticalPair& pair = for_C_[i][j];
    const Like<N, double> Tr = T / like<N>(pair.Tc);
    return formula::C_from_reduced(expanded(expansion_of(C_correlation_), pair, Tr), like<N>(R_),
                                   like<N>(pair.Tc), like<N>(pair.Pc));
  }

  template <class N>
  PairMatrix<Like<N, MolarVolume>> B_matrix(const N& T) const {
    return symmetric(y_.size(), [&](std::size_t i, std::size_t j) { return B(i, j, T); });
  }

  // Empty unless C was wanted.
  template <class N>
  PairMatrix<Like<N, ThirdVirial>> C_matrix(const N& T) const {
    return symmetric(for_C_.size(), [&](std::size_t i, std::size_t j) { return C(i, j, T); });
  }

  // B, and C if it was wanted, of the whole gas.
  template <class N>
  auto at(const N& T) const {
    using Second = Like<N, MolarVolume>;
    Virials<Second, Like<N, ThirdVirial>> whole{formula::mean_over_pairs<Second>(
        y_, [&](std::size_t i, std::size_t j) { return B(i, j, T); })};
    if (!for_C_.empty()) whole.C = y_.size() == 1 ? C(0, 0, T) : mixed_C(y_, C_matrix(T));
    return whole;
  }

  Per<MolarVolume, Temperature> mixed_dB_dT(Temperature T) const;
  Per<ThirdVirial, Temperature> mixed_dC_dT(Temperature T) const;
  double mixed_dB_dT(double T) const { return mixed_dB_dT(T * units::kelvin).value(); }
  double mixed_dC_dT(double T) const { return mixed_dC_dT(T * units::kelvin).value(); }
  VirialSlopes slopes_at(Temperature T) const;

 private:
  Per<MolarVolume, Temperature> dB_dT(std::size_t i, std::size_t j, Temperature T) const;
  Per<ThirdVirial, Temperature> dC_dT(std::size_t i, std::size_t j, Temperature T) const;

  template <class Function>
  static auto symmetric(std::size_t n, const Function& entry) {
    using Entry = decltype(entry(n, n));
    PairMatrix<Entry> matrix(n, std::vector<Entry>(n));
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = i; j < n; ++j) matrix[j][i] = matrix[i][j] = entry(i, j);
    }
    return matrix;
  }

  template <class N>
  static N expanded(const formula::PitzerExpansion& terms, const CriticalPair& pair, const N& Tr) {
    return formula::pitzer_sum(formula::value_of(terms.simple, Tr), N(pair.omega),
                               formula::value_of(terms.deviation, Tr));
  }

  BCorrelation B_correlation_;
  CCorrelation C_correlation_;
  MolarEntropy R_;
  Temperature highest_Tc_;
  std::vector<double> y_;
  PairMatrix<CriticalPair> for_B_, for_C_;
  PairMatrix<MolecularPair> molecular_;
};

// Returns a coefficient unless its correlation has overflowed at this temperature.
double finite_coefficient(double coefficient, double T);

template <class Coefficient>
Coefficient finite_coefficient(const Coefficient& coefficient, Temperature T) {
  return Coefficient::from_value(finite_coefficient(coefficient.value(), T.value()));
}

}  // namespace acentric::detail
