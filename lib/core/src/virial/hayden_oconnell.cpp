#include <array>
#include <cmath>
#include <string>
#include <string_view>

#include "acentric/detail/require.hpp"
#include "acentric/detail/virial_pairs.hpp"

namespace acentric::detail {
namespace {

namespace hoc = formula::hoc;

double zero_or_more(double value, std::string_view name) {
  if (finite(value, name) < 0) {
    throw InputError(std::string(name) + " = " + show(value) + " is impossible: give 0 or more");
  }
  return value;
}

// The partners that the table of solvation parameters tells apart.
enum class Partner {
  other,
  water,
  alcohol,
  ketone,
  carbon_dioxide,
  nitrous_oxide,
  hydrogen_chloride,
  ethylene,
  ammonia,
  benzene,
  methyl_chloride,
  chloroform,
  diethyl_ether
};

Partner partner_of(const Fluid& fluid) {
  using enum Partner;
  static const std::map<std::string_view, Partner> by_cas{
      {"124-38-9", carbon_dioxide}, {"10024-97-2", nitrous_oxide}, {"7647-01-0", hydrogen_chloride},
      {"74-85-1", ethylene},        {"7664-41-7", ammonia},        {"71-43-2", benzene},
      {"74-87-3", methyl_chloride}, {"67-66-3", chloroform},       {"60-29-7", diethyl_ether}};
  if (const auto found = by_cas.find(fluid.cas); found != by_cas.end()) return found->second;
  if (fluid.polar_class == PolarClass::water) return water;
  if (fluid.polar_class == PolarClass::methanol || fluid.polar_class == PolarClass::alkanol) {
    return alcohol;
  }
  // The class also holds ethers and esters; the association parameter marks the ketones proper.
  return fluid.polar_class == PolarClass::ketone && fluid.association == 0.90 ? ketone : other;
}

struct Molecule {
  double e = 0, S = 0, w = 0, mu = 0, eta = 0;
};

Molecule molecule_of(const Fluid& fluid) {
  const double Tc = need(fluid, fluid.Tc, "Tc") / units::kelvin;
  const double Pc = need(fluid, fluid.Pc, "Pc") / units::atmosphere;
  const double radius =
      need(fluid, fluid.radius_of_gyration, "radius_of_gyration") / units::angstrom;
  const double w = hoc::nonpolar_omega(zero_or_more(radius, "radius_of_gyration"));
  const double eta = zero_or_more(fluid.association.value_or(0), "association");
  Molecule one{hoc::energy(Tc, w, eta), hoc::size(Tc, Pc, w), w, dipole_in_debye(fluid), eta};
  const bool plausible = w >= 0 && is_positive(one.e);
  if (hoc::is_strongly_polar(one.mu)) {
    const double n = hoc::steepness(w), xi = hoc::polar_xi(one.mu, w, one.e, one.S, Tc);
    one.e = hoc::polar_energy(one.e, hoc::exponent_ratio(n), xi);
    one.S = hoc::polar_size(one.S, n, xi);
  }
  if (!plausible || !is_positive(one.e) || !is_positive(one.S)) {
    throw InputError("Hayden-O'Connell finds no molecular size and energy for " + fluid.name +
                     ": check its radius_of_gyration, dipole and association");
  }
  return one;
}

}  // namespace

double dipole_in_debye(const Fluid& fluid) {
  if (!fluid.dipole && fluid.polar_class == PolarClass::nonpolar) return 0;
  return zero_or_more(need(fluid, fluid.dipole, "dipole") / units::debye, "dipole");
}

double tabulated_solvation(const Fluid& first, const Fluid& second) {
  using enum Partner;
  struct Entry {
    Partner one, another;
    double eta;
  };
  static const std::array<Entry, 12> table{{{carbon_dioxide, water, 0.32},
                                            {carbon_dioxide, alcohol, 0.32},
                                            {nitrous_oxide, water, 0.17},
                                            {nitrous_oxide, alcohol, 0.17},
                                            {hydrogen_chloride, water, 1.38},
                                            {ethylene, alcohol, 0.12},
                                            {ethylene, ammonia, 0.20},
                                            {ketone, benzene, 0.50},
                                            {ketone, methyl_chloride, 0.20},
                                            {ketone, chloroform, 1.26},
                                            {chloroform, diethyl_ether, 0.95},
                                            {chloroform, benzene, 0.12}}};
  const Partner p = partner_of(first), q = partner_of(second);
  for (const Entry& entry : table) {
    if (std::minmax(entry.one, entry.another) == std::minmax(p, q)) return entry.eta;
  }
  // Two members of one family, which share an association parameter, bond as each does with itself.
  return first.association == second.association ? first.association.value_or(0) : 0;
}

MolecularPair molecular_pair(const Mixture& gas, const VirialOptions& options, std::size_t i,
                             std::size_t j) {
  const Molecule first = molecule_of(gas.fluid(i)), second = molecule_of(gas.fluid(j));
  MolecularPair pair{.e = first.e, .S = first.S, .w = first.w, .eta = first.eta};
  if (!is_like_pair(gas, options, i, j)) {
    pair.e = hoc::cross_energy(first.e, second.e);
    pair.S = formula::geometric_mean(first.S, second.S);
    pair.w = formula::arithmetic_mean(first.w, second.w);
    pair.eta =
        zero_or_more(given_cross(options, i, j)
                         .solvation.value_or(tabulated_solvation(gas.fluid(i), gas.fluid(j))),
                     "solvation");
    const Molecule& polar = first.mu > second.mu ? first : second;
    const Molecule& other = first.mu > second.mu ? second : first;
    if (hoc::induces(polar.mu, other.mu)) {
      const double n = hoc::steepness(pair.w);
      const double xi = hoc::induction_xi(polar.mu, other.e, other.S, pair.e, pair.S);
      pair.e = hoc::induced_energy(pair.e, n, xi);
      pair.S = hoc::induced_size(pair.S, n, xi);
    }
  }
  pair.m = hoc::reduced_dipole(first.mu, second.mu, pair.e, pair.S);
  return pair;
}

Per<MolarVolume, Temperature> MolecularPair::dB_dT(Temperature temperature) const {
  const double T = temperature / units::kelvin, x = hoc::inverse_temperature(e, T, w);
  return (hoc::free_slope(b0(), hoc::free_dipole(m, m), x, e, T) +
          hoc::bound_slope(hoc::bound(b0(), m, e, T), m, e, T) +
          hoc::chemical_slope(b0(), eta, hoc::bond_parameter(e, eta), T)) /
         temperature;
}

}  // namespace acentric::detail
