// Every formula that has dimensions is compiled here with quantities. A slip inside one does not
// compile, and one that changes its result's dimension fails an assertion.
#include <gmock/gmock.h>

#include <fstream>
#include <regex>
#include <set>
#include <sstream>

#include "acentric/detail/formula/bwr.hpp"
#include "acentric/detail/formula/cubic.hpp"
#include "acentric/detail/formula/cubic_saturation.hpp"
#include "acentric/detail/formula/hayden_oconnell.hpp"
#include "acentric/detail/formula/iapws95.hpp"
#include "acentric/detail/formula/liquid.hpp"
#include "acentric/detail/formula/pair_potential.hpp"
#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/formula/process.hpp"
#include "acentric/detail/formula/properties.hpp"
#include "acentric/detail/formula/residual.hpp"
#include "acentric/detail/formula/virial.hpp"
#include "acentric/detail/formula/wilson.hpp"
#include "acentric/rates.hpp"
#include "harness/data_table.hpp"

namespace acentric::detail::formula::dimensions_test {

// A ratio of like quantities converts to double, and nothing else does.
#define GIVES(Result, ...) static_assert(std::is_convertible_v<decltype(__VA_ARGS__), Result>)

template <class Quantity>
using Slope = Per<Quantity, Temperature>;

// Stand-ins for the arguments; only their types count.
struct Givens {
  double x;  // Any pure number.
  Temperature T;
  Pressure P;
  MolarVolume V;
  MolarDensity rho;
  MolarEntropy R;
  MolarEnergy H;
  Attraction a;
  ThirdVirial C;
  FourthVirial D;
  Length sigma;
  Expansivity beta;
  Compressibility kappa;
  PerPressureSquared Cp;
  PerPressureCubed Dp;
  Per<double, Amount> N_A;
  Virials<MolarVolume, ThirdVirial> v;
  Virials<Slope<MolarVolume>, Slope<ThirdVirial>> slopes;
  BwrParameters<Temperature> k;
  CpPolynomial<Temperature> polynomial;
  std::vector<double> y;
};

void check_dimensions(const Givens& givens) {
  [[maybe_unused]] const auto& [x, T, P, V, rho, R, H, a, C, D, sigma, beta, kappa, Cp, Dp, N_A, v,
                                slopes, k, polynomial, y] = givens;

  GIVES(ThirdVirial, power<2>(V));
  GIVES(MolarVolume, sqrt(C));
  GIVES(MolarVolume, cbrt(D));
  GIVES(double, reduced(T, T));
  GIVES(MolarVolume, volume_from_Z(x, R, T, P));
  GIVES(Pressure, pressure_from_Z(x, R, T, V));
  GIVES(Temperature, temperature_from_Z(x, R, P, V));
  GIVES(double, compressibility_factor(P, V, R, T));
  GIVES(MolarEnergy, H_res_from_helmholtz(R, T, x, x));
  GIVES(MolarEntropy, S_res_from_helmholtz(R, x, x, x));
  GIVES(double, wilson_ln_Pr_sat(x, T, T));

  GIVES(MolarVolume, bwr_B(k, T));
  GIVES(ThirdVirial, bwr_C(k, T));
  GIVES(decltype(power<5>(V)), bwr_D(k, T));
  GIVES(ThirdVirial, bwr_F(k, T));
  GIVES(double, bwr_Z(bwr_series(k, T), V));
  GIVES(double, bwr_E(bwr_series(k, T), x));
  GIVES(double, bwr_ln_phi(bwr_series(k, T), V, x, x));
  GIVES(MolarEnergy, bwr_H_res(k, T, V, x, x));
  GIVES(MolarEntropy, bwr_S_res(k, T, V, x, x));
  GIVES(double, bwr_helmholtz(k, T, rho));

  GIVES(MolarEnergy, pitzer_deviation(H, H, x));
  GIVES(MolarEnergy, pitzer_sum(H, x, H));
  GIVES(double, share_of_interval(T, T, T));
  GIVES(MolarVolume, interpolated(V, V, x));
  GIVES(Pressure, kay_average(y, std::vector<Pressure>{}));

  GIVES(Attraction, cubic_critical_a(x, R, T, P));
  GIVES(MolarVolume, cubic_b(x, R, T, P));
  GIVES(ThirdVirial, cubic_denominator(V, V, x, x));
  GIVES(Pressure, cubic_pressure(R, T, V, a, V, V * V));
  GIVES(decltype(P / V), cubic_dP_dV(R, T, V, a, V, x, V * V));
  GIVES(Slope<Pressure>, cubic_dP_dT(R, V, a / T, V, V * V));
  GIVES(double, cubic_partial_q(a, a, x, V * R * T));
  GIVES(MolarEnergy, cubic_H_res(R, T, x, x, x, x));
  GIVES(MolarEntropy, cubic_S_res(R, x, x, x));
  GIVES(MolarEntropy, cubic_Cv_res(T, a / T / T, V, x));
  GIVES(MolarEnergy, cubic_H_vap(R, T, x, x, x, x));
  GIVES(Slope<Pressure>, clapeyron_dP_dT(H, T, V, V));
  GIVES(Slope<MolarVolume>, saturated_dV_dT(P / T, P / T, P / V));
  GIVES(MolarEntropy, saturated_Cv_jump(T, V / T, P / T, P / T));
  GIVES(Slope<Slope<Pressure>>, saturated_d2P_dT2(R, R, T, V, V));

  GIVES(MolarVolume, hoc::free_nonpolar(V, x));
  GIVES(MolarVolume, hoc::free_polar(V, x, x));
  GIVES(MolarVolume, hoc::bound(V, x, T, T));
  GIVES(MolarVolume, hoc::bond_volume(V, x, x));
  GIVES(MolarVolume, hoc::chemical(V, x, x, x));
  GIVES(MolarVolume, hoc::free_slope(V, x, x, T, T));
  GIVES(MolarVolume, hoc::bound_slope(V, x, T, T));
  GIVES(MolarVolume, hoc::chemical_slope(V, x, x, x));

  GIVES(SpecificEnergy, iapws95::internal_energy(SpecificEntropy{}, T, x));
  GIVES(SpecificEnergy, iapws95::enthalpy(SpecificEnergy{}, P, SpecificVolume{}));
  GIVES(SpecificEntropy, iapws95::entropy(SpecificEntropy{}, x, x));

  GIVES(MolarVolume, rackett_volume(V, x, x));
  GIVES(MolarVolume, rackett_volume(R, T, P, x, x));
  GIVES(MolarVolume, lydersen_volume(V, x));
  GIVES(MolarVolume, lydersen_volume(V, x, x));
  GIVES(double, liquid_volume_ratio(beta, T, kappa, P));
  GIVES(Pressure, liquid_compression_factor(beta, T, x, kappa));
  GIVES(Compressibility, liquid_compression_factor(beta, T, x, P));
  GIVES(Temperature, liquid_expansion_factor(kappa, P, x, beta));
  GIVES(Expansivity, liquid_expansion_factor(kappa, P, x, T));

  GIVES(MolarVolume, hard_sphere_covolume(x, N_A, sigma));
  GIVES(Temperature, lennard_jones_depth(T));
  GIVES(Length, lennard_jones_diameter(V, N_A));
  GIVES(double, cross_kihara_core(x, sigma, x, sigma));

  GIVES(MolarEnergy, riedel_heat(R, T, x, x));
  GIVES(MolarEnergy, watson_heat(H, x, x));
  GIVES(Pressure, clausius_P(P, T, H, R, T));
  GIVES(Temperature, clausius_T(P, T, H, R, P));
  GIVES(MolarEnergy, clausius_heat(P, T, P, T, R));
  GIVES(double, poynting_exponent(V, P, P, R, T));
  GIVES(MolarVolume, wet_property(V, V, x));
  GIVES(double, quality(V, V, V));

  GIVES(double, polynomial.at(T));
  GIVES(Temperature, polynomial.enthalpy_integral(T, T));
  GIVES(double, polynomial.entropy_integral(T, T));
  GIVES(MolarEnergy, sensible_heat(R, T, T));
  GIVES(MolarEnergy, internal_energy_from_enthalpy(H, R, T, T));
  GIVES(MolarEnergy, isothermal_work(R, T, P, P));
  GIVES(MolarEnergy, isobaric_work(R, T, T));
  GIVES(MolarEnergy, heat_from_first_law(H, H));
  GIVES(MolarEnergy, actual_work(H, x, true));
  GIVES(double, thermal_efficiency(H, H));
  GIVES(Temperature, adiabatic_T_from_P(T, P, P, x));
  GIVES(Temperature, adiabatic_T_from_V(T, V, V, x));
  GIVES(Pressure, adiabatic_P_from_T(P, T, T, x));
  GIVES(Pressure, adiabatic_P_from_integral(P, x));
  GIVES(MolarVolume, adiabatic_V_from_integral(V, T, T, x));

  GIVES(Compressibility, B_prime(V, R, T));
  GIVES(PerPressureSquared, C_prime(V, C, R, T));
  GIVES(PerPressureCubed, D_prime(V, C, D, R, T));
  GIVES(MolarVolume, B_from_primes(kappa, R, T));
  GIVES(ThirdVirial, C_from_primes(kappa, Cp, R, T));
  GIVES(FourthVirial, D_from_primes(kappa, Cp, Dp, R, T));
  GIVES(double, density_series_Z(v, V));
  GIVES(MolarVolume, density_series_V(V, R, T, P));
  GIVES(double, density_series_helmholtz(v, rho));
  GIVES(double, density_series_ln_phi(v, V, x));
  GIVES(MolarEnergy, density_series_H_res(v, slopes, R, T, V));
  GIVES(MolarEntropy, density_series_S_res(v, slopes, R, T, V, x));
  GIVES(double, pressure_series_Z(v, R, T, P));
  GIVES(ThirdVirial, pressure_series_discriminant(V, C, V));
  GIVES(MolarVolume, pressure_series_ideal_volume(v, V));
  GIVES(double, pressure_series_ln_phi(v, R, T, P));
  GIVES(double, pressure_series_ln_phi(v, v, R, T, P));
  GIVES(double, pressure_series_helmholtz(v, rho));
  GIVES(MolarEnergy, pressure_series_H_res(v, slopes, R, T, P));
  GIVES(MolarEntropy, pressure_series_S_res(v, slopes, R, T, P));
  GIVES(ThirdVirial, triple_C(C, C, C));
  GIVES(Slope<ThirdVirial>, triple_C_slope(C, beta, beta, beta));

  // These name their result's type, so only a call makes the compiler read their bodies.
  const auto coefficient = [](auto...) { return MolarVolume{}; };
  mean_over_singles<MolarVolume>(y, coefficient);
  mean_over_pairs<MolarVolume>(y, coefficient);
  mean_over_triples<MolarVolume>(y, coefficient);
  bwr_series(k, T);

  GIVES(MolarVolume, B_from_reduced(x, R, T, P));
  GIVES(Slope<MolarVolume>, dB_dT_from_reduced(x, R, P));
  GIVES(ThirdVirial, C_from_reduced(x, R, T, P));
  GIVES(Slope<ThirdVirial>, dC_dT_from_reduced(x, R, T, P));
  GIVES(Length, arithmetic_mean(sigma, sigma));
  GIVES(DipoleMoment, geometric_mean(DipoleMoment{}, DipoleMoment{}));
  GIVES(Temperature, cross_Tc(T, T, x));
  GIVES(MolarVolume, cross_Vc(V, V));
  GIVES(double, estimated_kij(V, V, V));
}

struct RealFluids : Givens {
  MolarMass M;

  void check() const {
    GIVES(MolarEntropy, ideal_entropy_change(R, R, P, P));
    GIVES(MolarEnergy, real_change(H, H, H));
    GIVES(MolarEnergy, flow_work(P, V, P, V));
    GIVES(MolarEnergy, boundary_work(P, V, V));
    GIVES(MolarVolume, polytropic_V(V, P, P, x));
    GIVES(Pressure, polytropic_P(P, V, V, x));
    GIVES(MolarEnergy, polytropic_work(P, V, P, V, x));
    GIVES(MolarEnergy, hyperbolic_work(P, V, P));
    GIVES(double, isentropic_efficiency(H, H, true));
    GIVES(MolarEnergy, residual_U(H, x, R, T));
    GIVES(MolarEnergy, residual_G(H, T, R));
    GIVES(MolarEnergy, U_from_H(H, P, V));
    GIVES(MolarEntropy, real_Cv(R, R, R));
    GIVES(TemperaturePerPressure, joule_thomson(V, beta, T, R));
    GIVES(Speed, sound_speed(R, R, V, M, kappa));
    GIVES(Slope<Pressure>, thermal_pressure_slope(beta, kappa));
    GIVES(PressurePerVolume, isotherm_slope(kappa, V));
  }
};

#undef GIVES

// Empirical forms, which take readings in the units that their comments name.
constexpr const char* in_fixed_units = R"(
    with_value with_enthalpy with_entropy
    nonpolar_omega energy size is_strongly_polar polar_xi polar_energy polar_size cross_energy
    induces induction_xi induced_energy induced_size reduced_dipole covolume inverse_temperature
    bond_parameter antoine_log_P antoine_t antoine_logarithm antoine_antilogarithm stockmayer_t
    tsonopoulos_dipole ice_six_melting_pressure)";

// Forms in reduced variables, and constants.
constexpr const char* in_pure_numbers = R"(
    fraction estimated_Zc acentric_Tr acentric_factor pitzer_product soave_m soave_factor
    redlich_kwong_alpha soave_alpha_slope soave_alpha_curvature redlich_kwong_alpha_slope
    redlich_kwong_alpha_curvature cubic_integral cubic_helmholtz cubic_ln_phi equal_pressure_k2
    equal_pressure_k1 equal_pressure_k0 equal_pressure_product difference_from_product
    equal_pressure_B equal_area_left equal_area_right equal_area_I_gap vdw_density_difference
    vdw_equal_area_left vdw_equal_area_right steepness exponent_ratio free_dipole cubic_at
    binding_energy powers residual ideal_thermal compressibility
    converted simple_fluid_constants reference_fluid_constants
    reference_fluid_omega lee_kesler_B lee_kesler_C lee_kesler_D lee_kesler_Z reduced_Z lee_kesler_E
    lee_kesler_H lee_kesler_S lee_kesler_ln_phi lee_kesler_helmholtz rackett_exponent
    lydersen_chart_Zc lydersen_chart_omega yen_woods_least_excess yen_woods_x yen_woods_A
    yen_woods_B yen_woods_saturated yen_woods_E yen_woods_F yen_woods_G yen_woods_H
    yen_woods_compression sutherland_energy lennard_jones_energy mie_factor mie_energy kihara_energy
    exp6_energy degrees_of_freedom ln_phi_from_helmholtz lee_kesler_f0 lee_kesler_f1
    lee_kesler_Pr_sat with_sign_of value_of slope_of ketone_a halide_a alkanol_b polar_term
    polar_slope sum_of_terms)";

std::string text_of(const std::filesystem::path& file) {
  std::ostringstream text;
  text << std::ifstream(file).rdbuf();
  return text.str();
}

void add_matches(std::set<std::string>& names, const std::string& text, const std::regex& pattern) {
  names.insert(std::sregex_token_iterator(text.begin(), text.end(), pattern, 1), {});
}

TEST(Formulas, AreEachCompiledWithQuantitiesOrListedAsPureNumbers) {
  const std::filesystem::path folder = verification::verification_folder();
  std::set<std::string> defined, called, listed;
  for (const auto& header : std::filesystem::directory_iterator(
           folder / "../lib/core/include/acentric/detail/formula")) {
    add_matches(
        defined, text_of(header.path()),
        std::regex(R"(\n *(?!return|else)(?:\w[\w:<>,&]* )+(\w+)\([^;{]*\)(?: const)? \{)"));
  }
  const std::string source = text_of(folder / "tests/core/formula_dimensions_test.cpp");
  add_matches(called, source.substr(0, source.find("#undef")), std::regex(R"((\w+)(?:<\w+>)?\()"));
  add_matches(listed, std::string(in_fixed_units) + in_pure_numbers, std::regex(R"((\w+))"));

  for (const std::string& name : defined) {
    EXPECT_TRUE(called.contains(name) || listed.contains(name)) << name << " is not in this test";
  }
  for (const std::string& name : listed) {
    EXPECT_TRUE(defined.contains(name)) << name << " is listed, but is no formula";
  }
}

}  // namespace acentric::detail::formula::dimensions_test
