#include "acentric/detail/virial_pairs.hpp"

#include <cmath>
#include <string>
#include <tuple>

#include "acentric/detail/require.hpp"

namespace acentric::detail {
namespace {

void check_cross_constants(const VirialOptions& options, std::size_t components) {
  for (const CrossConstants& given : options.cross) {
    const std::string pair = std::to_string(given.i + 1) + " and " + std::to_string(given.j + 1);
    if (given.i == given.j || std::max(given.i, given.j) >= components) {
      throw InputError("cross constants for components " + pair +
                       " are impossible: name two different components of the mixture");
    }
    const auto same_pair = [&](const CrossConstants& other) {
      return std::minmax(other.i, other.j) == std::minmax(given.i, given.j);
    };
    if (std::count_if(options.cross.begin(), options.cross.end(), same_pair) > 1) {
      throw InputError("cross constants for components " + pair + " are given twice: keep one set");
    }
    checked(Fluid{.Tc = given.Tc, .Pc = given.Pc, .omega = given.omega});
  }
}

Temperature critical_T(const Fluid& fluid) { return need(fluid, fluid.Tc, "Tc"); }
Pressure critical_P(const Fluid& fluid) { return need(fluid, fluid.Pc, "Pc"); }
double omega_of_fluid(const Fluid& fluid) { return need(fluid, fluid.omega, "omega"); }

double critical_Z(const Fluid& fluid, MolarEntropy R) {
  if (fluid.Zc) return *fluid.Zc;
  if (!fluid.Vc) return formula::estimated_Zc(omega_of_fluid(fluid));
  return formula::compressibility_factor(critical_P(fluid), *fluid.Vc, R, critical_T(fluid));
}

MolarVolume critical_V(const Fluid& fluid, MolarEntropy R) {
  if (fluid.Vc) return *fluid.Vc;
  if (!fluid.Pc || !(fluid.Zc || fluid.omega)) refuse_missing(fluid, "Vc");
  return formula::volume_from_Z(critical_Z(fluid, R), R, critical_T(fluid), critical_P(fluid));
}

std::pair<double, double> polar_constants_of(const Fluid& fluid) {
  double mu_r = 0;
  if (polar_terms_need_dipole(fluid)) {
    mu_r = formula::tsonopoulos_dipole<double>(dipole_in_debye(fluid),
                                               critical_P(fluid) / units::atmosphere,
                                               critical_T(fluid) / units::kelvin);
  }
  return polar_constants(fluid.polar_class.value_or(PolarClass::nonpolar), mu_r);
}

// With `by_volume` it holds Tc and Vc; otherwise Tc, Pc and omega.
CriticalPair critical_pair(const Mixture& gas, const VirialOptions& options, std::size_t i,
                           std::size_t j, MolarEntropy R, bool by_volume) {
  const Fluid &first = gas.fluid(i), &second = gas.fluid(j);
  if (is_like_pair(gas, options, i, j)) {
    if (by_volume) return {.Tc = critical_T(first), .Vc = critical_V(first, R)};
    return {.Tc = critical_T(first), .Pc = critical_P(first), .omega = omega_of_fluid(first)};
  }
  const CrossConstants given = given_cross(options, i, j);
  const MolarVolume Vc_i = critical_V(first, R), Vc_j = critical_V(second, R);
  const MolarVolume Vc = formula::cross_Vc(Vc_i, Vc_j);
  const double kij = options.estimate_kij ? formula::estimated_kij(Vc_i, Vc_j, Vc) : gas.kij(i, j);
  const Temperature Tc =
      given.Tc ? *given.Tc : formula::cross_Tc(critical_T(first), critical_T(second), kij);
  if (by_volume) return {.Tc = Tc, .Vc = Vc};
  const double Zc = formula::arithmetic_mean(critical_Z(first, R), critical_Z(second, R));
  return {.Tc = Tc,
          .Pc = given.Pc ? *given.Pc : formula::pressure_from_Z(Zc, R, Tc, Vc),
          .omega = given.omega.value_or(
              formula::arithmetic_mean(omega_of_fluid(first), omega_of_fluid(second)))};
}

double expanded_slope(const formula::PitzerExpansion& terms, const CriticalPair& pair, double Tr) {
  return formula::pitzer_sum(formula::slope_of(terms.simple, Tr), pair.omega,
                             formula::slope_of(terms.deviation, Tr));
}

}  // namespace

const formula::PitzerExpansion& expansion_of(BCorrelation correlation) {
  if (correlation == BCorrelation::abbott) return formula::abbott;
  return correlation == BCorrelation::pitzer_curl ? formula::pitzer_curl : formula::tsonopoulos;
}

const formula::PitzerExpansion& expansion_of(CCorrelation correlation) {
  return correlation == CCorrelation::orbey_vera ? formula::orbey_vera : formula::smith_van_ness;
}

CrossConstants given_cross(const VirialOptions& options, std::size_t i, std::size_t j) {
  for (const CrossConstants& given : options.cross) {
    if (std::minmax(given.i, given.j) == std::minmax(i, j)) return given;
  }
  return {.i = i, .j = j};
}

bool is_like_pair(const Mixture& gas, const VirialOptions& options, std::size_t i, std::size_t j) {
  if (i == j) return true;
  const auto constants = [](const Fluid& f) {
    return std::tie(f.name, f.Tc, f.Pc, f.omega, f.Vc, f.Zc, f.dipole, f.radius_of_gyration,
                    f.association, f.polar_class);
  };
  const CrossConstants given = given_cross(options, i, j);
  return constants(gas.fluid(i)) == constants(gas.fluid(j)) && gas.kij(i, j) == 0 &&
         !(given.Tc || given.Pc || given.omega || given.solvation);
}

bool polar_terms_need_dipole(const Fluid& fluid) {
  return has_polar_terms(fluid) && fluid.polar_class != PolarClass::water &&
         fluid.polar_class != PolarClass::methanol;
}

bool has_polar_terms(const Fluid& fluid) {
  return fluid.polar_class && fluid.polar_class != PolarClass::nonpolar &&
         fluid.polar_class != PolarClass::other;
}

std::vector<double> mole_fractions(const Mixture& gas) {
  std::vector<double> y;
  y.reserve(gas.size());
  for (const Component& component : gas.components()) y.push_back(component.y);
  return y;
}

VirialQuantities mixed(const std::vector<double>& y, const PairMatrix<MolarVolume>& B,
                       const PairMatrix<ThirdVirial>& C) {
  return {mixed_B(y, B), C.empty() ? std::nullopt : std::optional(mixed_C(y, C))};
}

VirialPairs::VirialPairs(const Mixture& gas, const VirialOptions& options, double R, Wanted wanted)
    : B_correlation_(options.B_correlation),
      C_correlation_(options.C_correlation),
      R_(MolarEntropy::from_value(R)),
      y_(mole_fractions(gas)) {
  const std::size_t n = gas.size();
  check_cross_constants(options, n);
  for (const Component& component : gas.components()) {
    highest_Tc_ = std::max(highest_Tc_, critical_T(component.fluid));
  }
  if (wanted != Wanted::B) {
    for_C_ = symmetric(n, [&](std::size_t i, std::size_t j) {
      return critical_pair(gas, options, i, j, R_, false);
    });
  }
  if (wanted == Wanted::C) return;
  if (B_correlation_ == BCorrelation::hayden_oconnell) {
    molecular_ = symmetric(
        n, [&](std::size_t i, std::size_t j) { return molecular_pair(gas, options, i, j); });
    return;
  }
  for_B_ = symmetric(n, [&](std::size_t i, std::size_t j) {
    CriticalPair pair =
        critical_pair(gas, options, i, j, R_, B_correlation_ == BCorrelation::mcglashan_potter);
    if (B_correlation_ == BCorrelation::tsonopoulos && has_polar_terms(gas.fluid(i)) &&
        has_polar_terms(gas.fluid(j))) {
      const auto [a_i, b_i] = polar_constants_of(gas.fluid(i));
      const auto [a_j, b_j] = polar_constants_of(gas.fluid(j));
      pair.a = formula::arithmetic_mean(a_i, a_j);
      pair.b = formula::arithmetic_mean(b_i, b_j);
    }
    return pair;
  });
}

Per<MolarVolume, Temperature> VirialPairs::dB_dT(std::size_t i, std::size_t j,
                                                 Temperature T) const {
  if (!molecular_.empty()) return molecular_[i][j].dB_dT(T);
  const CriticalPair& pair = for_B_[i][j];
  const double Tr = T / pair.Tc;
  if (B_correlation_ == BCorrelation::mcglashan_potter) {
    return pair.Vc / pair.Tc * formula::slope_of(formula::mcglashan_potter, Tr);
  }
  double slope = expanded_slope(expansion_of(B_correlation_), pair, Tr);
  if (pair.a != 0) slope += formula::polar_slope(pair.a, pair.b, Tr);
  return formula::dB_dT_from_reduced(slope, R_, pair.Pc);
}

Per<ThirdVirial, Temperature> VirialPairs::dC_dT(std::size_t i, std::size_t j,
                                                 Temperature T) const {
  const CriticalPair& pair = for_C_[i][j];
  const double slope = expanded_slope(expansion_of(C_correlation_), pair, T / pair.Tc);
  return formula::dC_dT_from_reduced(slope, R_, pair.Tc, pair.Pc);
}

Per<MolarVolume, Temperature> VirialPairs::mixed_dB_dT(Temperature T) const {
  return formula::mean_over_pairs<Per<MolarVolume, Temperature>>(
      y_, [&](std::size_t i, std::size_t j) { return dB_dT(i, j, T); });
}

Per<ThirdVirial, Temperature> VirialPairs::mixed_dC_dT(Temperature T) const {
  if (y_.size() == 1) return dC_dT(0, 0, T);
  const PairMatrix<ThirdVirial> values = C_matrix(T);
  const auto rate = symmetric(
      y_.size(), [&](std::size_t i, std::size_t j) { return dC_dT(i, j, T) / values[i][j]; });
  const auto slope = [&](std::size_t i, std::size_t j, std::size_t k) {
    return formula::triple_C_slope(triple_from_pairs(values, i, j, k), rate[i][j], rate[j][k],
                                   rate[i][k]);
  };
  return formula::mean_over_triples<Per<ThirdVirial, Temperature>>(y_, slope);
}

VirialSlopes VirialPairs::slopes_at(Temperature T) const {
  return {mixed_dB_dT(T), for_C_.empty() ? std::nullopt : std::optional(mixed_dC_dT(T))};
}

double finite_coefficient(double coefficient, double T) {
  if (!std::isfinite(coefficient)) {
    throw NoSolution("the virial coefficients overflow at T = " + show(Temperature::from_value(T)) +
                     ": check T and the fluid's constants, and their units");
  }
  return coefficient;
}

}  // namespace acentric::detail
