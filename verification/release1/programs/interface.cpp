// Uses every public name of release 1's headers, as a program of that time could.
#include <acentric/antoine.hpp>
#include <acentric/bwr.hpp>
#include <acentric/corresponding_states.hpp>
#include <acentric/cubic.hpp>
#include <acentric/equation_of_state.hpp>
#include <acentric/error.hpp>
#include <acentric/fluid.hpp>
#include <acentric/heat_capacity.hpp>
#include <acentric/iapws95.hpp>
#include <acentric/ideal_gas.hpp>
#include <acentric/keys.hpp>
#include <acentric/lee_kesler.hpp>
#include <acentric/liquid.hpp>
#include <acentric/mixture.hpp>
#include <acentric/pair_potential.hpp>
#include <acentric/phase.hpp>
#include <acentric/problem.hpp>
#include <acentric/process.hpp>
#include <acentric/render_options.hpp>
#include <acentric/state.hpp>
#include <acentric/units.hpp>
#include <acentric/vaporization.hpp>
#include <acentric/virial.hpp>
#include <acentric/virial_coefficients.hpp>
#include <acentric/warning.hpp>
#include <array>
#include <cstdio>
#include <memory>
#include <set>
#include <type_traits>

#include "programs.hpp"

namespace release1 {
namespace {

using namespace acentric;

// Each value is printed as words that are JSON.
void put(double number) { std::printf(" %.17g", number); }
void put(bool truth) { std::printf(truth ? " true" : " false"); }
void put(int number) { std::printf(" %d", number); }
void put(std::size_t number) { std::printf(" %zu", number); }
void put(std::string_view text) { std::printf(" \"%s\"", std::string(text).c_str()); }
template <class Unit>
void put(const boost::units::quantity<Unit>& quantity) {
  put(quantity.value());
}
template <class Value>
void put(const std::optional<Value>& value) {
  put(value.value());
}
template <class Value>
void put(const std::vector<Value>& values) {
  for (const Value& value : values) put(value);
}

// Warnings are free to improve, so only their type is held.
void put(const Warnings&) {}

void put(const State& s) {
  for (const double x :
       {s.T.value(), s.P.value(), s.V.value(), s.Z, s.ln_phi, s.H_res.value(), s.S_res.value()})
    put(x);
  put(name_of(s.phase));
  for (const double Z : s.roots.Z()) put(Z);
  put(s.warnings);
}
void put(const Response& r) {
  for (const double x : {r.beta.value(), r.kappa.value(), r.Cv_res.value(), r.Cp_res.value()})
    put(x);
}
void put(const Saturation& s) {
  for (const double x :
       {s.T.value(), s.P.value(), s.V_liquid.value(), s.V_vapor.value(), s.H_vap.value()})
    put(x);
  put(s.warnings);
}
void put(const Steam& s) {
  for (const double x : {s.v.value(), s.u.value(), s.h.value(), s.s.value()}) put(x);
}

template <class... Values>
void show(std::string_view label, const Values&... values) {
  std::printf("%s\t", std::string(label).c_str());
  (put(values), ...);
  std::printf("\n");
}
#define SHOW(...) show(#__VA_ARGS__, __VA_ARGS__)

template <class Enum>
std::size_t distinct(std::initializer_list<Enum> enumerators) {
  return std::set<Enum>(enumerators).size();
}

template <class Exception, class Call>
bool throws(const Call& call) {
  try {
    call();
  } catch (const Exception&) {
    return true;
  }
  return false;
}

constexpr MolarEntropy R = 8.314_J_per_mol_K;

Mixture binary() {
  return Mixture({Component{.fluid = fluid("methane"), .y = 0.7}, {fluid("ethane"), 0.3}},
                 {{0, 0.01}, {0.01, 0}});
}

void use_units() {
  SHOW(Temperature(units::kelvin));
  SHOW(Temperature(units::rankine));
  SHOW(Pressure(units::pascal));
  SHOW(Pressure(units::kilopascal));
  SHOW(Pressure(units::megapascal));
  SHOW(Pressure(units::bar));
  SHOW(Pressure(units::atmosphere));
  SHOW(Pressure(units::torr));
  SHOW(Pressure(units::mmHg));
  SHOW(Length(units::metre));
  SHOW(Length(units::angstrom));
  SHOW(Length(units::foot));
  SHOW(Volume(units::cubic_metre));
  SHOW(Volume(units::litre));
  SHOW(Volume(units::cubic_centimetre));
  SHOW(Volume(units::cubic_foot));
  SHOW(Mass(units::kilogram));
  SHOW(Mass(units::gram));
  SHOW(Mass(units::pound));
  SHOW(Amount(units::mole));
  SHOW(Amount(units::pound_mole));
  SHOW(Energy(units::joule));
  SHOW(Energy(units::calorie));
  SHOW(Energy(units::btu));
  SHOW(Pressure(units::psi));
  SHOW(DipoleMoment(units::debye));
  SHOW(2_K, 2.5_K);
  SHOW(2_Pa, 2.5_Pa);
  SHOW(2_kPa, 2.5_kPa);
  SHOW(2_MPa, 2.5_MPa);
  SHOW(2_bar, 2.5_bar);
  SHOW(2_atm, 2.5_atm);
  SHOW(2_psia, 2.5_psia);
  SHOW(2_angstrom, 2.5_angstrom);
  SHOW(2_m3, 2.5_m3);
  SHOW(2_mol, 2.5_mol);
  SHOW(2_kg, 2.5_kg);
  SHOW(2_J, 2.5_J);
  SHOW(2_debye, 2.5_debye);
  SHOW(2_g_per_mol, 2.5_g_per_mol);
  SHOW(2_cm3_per_mol, 2.5_cm3_per_mol);
  SHOW(2_m3_per_mol, 2.5_m3_per_mol);
  SHOW(2_m3_per_kg, 2.5_m3_per_kg);
  SHOW(2_J_per_mol, 2.5_J_per_mol);
  SHOW(2_J_per_mol_K, 2.5_J_per_mol_K);
  SHOW(2_kJ_per_kg, 2.5_kJ_per_kg);
  using acentric::literals::operator""_K;
  SHOW(gas_constant, celsius(25), fahrenheit(77), gauge(1_bar), gauge(1_bar, 0.9_bar));
  const MolarVolume V = 1_m3 / 40_mol;
  const MolarMass M = 1_kg / 30_mol;
  SHOW(MolarEnergy(1_bar * V), MolarEntropy(1_bar * V / 300_K), Attraction(1_bar * V * V));
  SHOW(SpecificVolume(V / M), Density(M / V), SpecificEnergy(1_J / 2_kg), SpecificEntropy(R / M));
  SHOW(Expansivity(1.0 / 300_K), Compressibility(1.0 / 2_bar), ThirdVirial(V * V),
       FourthVirial(V * V * V));
  SHOW(PerPressureSquared(1.0 / (2_bar * 2_bar)), PerPressureCubed(1.0 / (2_bar * 2_bar * 2_bar)));
}

Fluid own_fluid() {
  return {.name = "our gas",
          .Tc = 370_K,
          .Pc = 42.5_bar,
          .omega = 0.15,
          .Vc = 200_cm3_per_mol,
          .Zc = 0.276,
          .M = 44_g_per_mol,
          .Tn = 231_K,
          .Tt = 85_K,
          .dipole = 0.1_debye,
          .radius_of_gyration = 2.4_angstrom,
          .association = 0,
          .polar_class = PolarClass::nonpolar,
          .Cp =
              HeatCapacity{
                  .A = 1.2, .B = 0.029, .C = -8.8e-6, .D = 100, .T_min = 250_K, .T_max = 1500_K},
          .antoine = AntoineConstants{.A = 13.71,
                                      .B = 1872.5,
                                      .C = 248,
                                      .log = AntoineConstants::Log::natural,
                                      .P_unit = units::kilopascal,
                                      .T_zero = celsius(0),
                                      .T_unit = units::kelvin,
                                      .T_min = 170_K,
                                      .T_max = 320_K},
          .bwr = BwrConstants{.A0 = 6.872,
                              .B0 = 0.0973,
                              .C0 = 508256,
                              .a = 0.9477,
                              .b = 0.0225,
                              .c = 129000,
                              .alpha = 6.07e-4,
                              .gamma = 0.022,
                              .P_unit = units::atmosphere,
                              .V_unit = units::litre / units::mole},
          .formula = "C3H8",
          .cas = "0-00-0",
          .note = "invented",
          .sources = {{"Tc", "our book"}}};
}

void use_fluids() {
  const Fluid& water = fluid("steam");
  SHOW(water.name, water.formula, water.cas, water.Tc, water.Pc, water.omega, water.M);
  SHOW(find_fluid("H2O") == &water, find_fluid("phlogiston") == nullptr,
       built_in_fluids().size() > 100);
  const Fluid own = own_fluid();
  SHOW(own.note, own.sources.at("Tc"));
  SHOW(distinct({AntoineConstants::Log::natural, AntoineConstants::Log::decimal}));
  SHOW(distinct({PolarClass::nonpolar, PolarClass::ketone, PolarClass::acid, PolarClass::halide,
                 PolarClass::alkanol, PolarClass::methanol, PolarClass::water, PolarClass::other}));
  const Mixture mix = binary(), pure = own;
  SHOW(mix.size(), mix.components().at(0).y, mix.fluid(1).name, mix.y(1), mix.kij(0, 1),
       pure.size());
  SHOW(Mixture::max_components >= 50, Mixture(mix.components()).kij(0, 1));

  const HeatCapacity Cp = own.Cp.value_or(HeatCapacity{});
  SHOW(heat_capacity(Cp, 400_K), heat_capacity(Cp, 400_K, R));
  SHOW(enthalpy_change(Cp, 300_K, 400_K), enthalpy_change(Cp, 300_K, 400_K, R));
  SHOW(internal_energy_change(Cp, 300_K, 400_K), internal_energy_change(Cp, 300_K, 400_K, R));
  SHOW(acentric_factor(own, 3_bar), acentric_factor(own, 231_K, 1_atm));
}

void use_errors_and_warnings() {
  static_assert(std::is_base_of_v<std::runtime_error, Error> &&
                std::is_base_of_v<Error, InputError> && std::is_base_of_v<Error, NoSolution>);
  SHOW(std::string(Error("a").what()), std::string(InputError("b").what()),
       std::string(NoSolution(std::string("c")).what()));
  SHOW(throws<InputError>([] { fluid("phlogiston"); }));
  SHOW(throws<NoSolution>([] { Iapws95().saturation(700_K); }));

  Warnings all, copy;
  for (const Warning warning :
       {Warning::metastable, Warning::on_saturation_line, Warning::phase_unavailable,
        Warning::would_split, Warning::below_triple_point, Warning::extrapolated,
        Warning::dense_gas, Warning::near_critical, Warning::liquid_volume, Warning::polar_fluid,
        Warning::quantum_fluid, Warning::unusual_fluid, Warning::across_saturation,
        Warning::uncertain_phase}) {
    if (!describe(warning).empty()) all.add(warning);
  }
  SHOW(copy.empty());
  copy.add(all);
  SHOW(copy.has(Warning::dense_gas), copy.list().size());
}

// A user's own model, which a new pure virtual function would break.
class HardSpheres final : public EquationOfState {
 public:
  using EquationOfState::state;
  State state(Temperature T, Pressure P, PhaseChoice) const override {
    const MolarVolume V = R * T / P + b_;
    Roots roots;
    const double Z = P * V / (R * T);
    roots.add(Z);
    return {.T = T,
            .P = P,
            .V = V,
            .Z = Z,
            .ln_phi = Z - 1,
            .H_res = P * b_,
            .S_res = 0_J_per_mol_K,
            .phase = Phase::vapor,
            .roots = roots,
            .reason = RootReason::only_root,
            .warnings = {}};
  }
  State state(Temperature T, MolarVolume V) const override { return state(T, R * T / (V - b_)); }
  State state(Pressure P, MolarVolume V) const override { return state(P * (V - b_) / R, P); }
  Response response(const State& at) const override {
    return {.beta = R / (at.P * at.V),
            .kappa = (at.V - b_) / (at.P * at.V),
            .Cv_res = {},
            .Cp_res = {}};
  }

 private:
  MolarVolume b_ = 40_cm3_per_mol;
};

// By the model's own type, since a new overload there can hide those of its base.
template <class Model>
void use_model(const std::string& name, const Model& model) {
  const EquationOfState& base = model;
  const State gas = model.state(500_K, 10_bar);
  show(name, gas, model.state(500_K, 10_bar, PhaseChoice::vapor).Z, base.state(500_K, 10_bar).Z,
       model.state(500_K, gas.V).P, model.state(10_bar, gas.V).T, model.ln_phi(gas),
       model.response(gas));
}
#define USE_MODEL(...) use_model(#__VA_ARGS__, __VA_ARGS__)

void use_equations_of_state() {
  const Fluid own = own_fluid();
  const Mixture mix = binary();
  USE_MODEL(HardSpheres());
  USE_MODEL(IdealGas(own));
  USE_MODEL(IdealGas(mix, R));
  USE_MODEL(VirialEquation(own));
  USE_MODEL(VirialEquation(mix, VirialForm::pressure));
  USE_MODEL(VirialEquation(mix, VirialForm::density));
  USE_MODEL(VirialEquation(mix, VirialForm::pressure3, {}));
  USE_MODEL(VirialEquation(mix, VirialForm::density3, {}, R));
  USE_MODEL(
      Cubic(own, CubicForm::vdw,
            CubicConstants{.a = 9.4e6_bar * 1_cm3_per_mol * 1_cm3_per_mol, .b = 90_cm3_per_mol}));
  USE_MODEL(Cubic(own, CubicForm::rk, {.Omega = 0.0866, .Psi = 0.4275}, R));
  USE_MODEL(Cubic(mix, CubicForm::srk));
  USE_MODEL(Cubic(mix, CubicForm::srk_gd));
  USE_MODEL(Cubic(mix, CubicForm::pr));
  USE_MODEL(BenedictWebbRubin(own));
  USE_MODEL(BenedictWebbRubin(own, R));
  USE_MODEL(LeeKesler(mix));
  USE_MODEL(LeeKesler(own, LeeKesler::Parameters::two, R));
  USE_MODEL(LeeKeslerTables(own));
  USE_MODEL(LeeKeslerTables(own, LeeKesler::Parameters::three, R));
  USE_MODEL(Iapws95());
  const ReferenceFluid light{.fluid = fluid("methane"),
                             .equation = std::make_shared<BenedictWebbRubin>(fluid("methane"))};
  const ReferenceFluid heavy{fluid("n-hexane"), std::make_shared<LeeKesler>(fluid("n-hexane"))};
  USE_MODEL(TwoReferenceFluids(own, light, heavy));
  USE_MODEL(TwoReferenceFluids(mix, light, heavy, R));

  SHOW(name_of(Phase::vapor), name_of(Phase::liquid), name_of(Phase::supercritical));
  SHOW(distinct({PhaseChoice::stable, PhaseChoice::vapor, PhaseChoice::liquid}));
  SHOW(distinct({RootReason::only_root, RootReason::lowest_fugacity, RootReason::vapor_pressure,
                 RootReason::gas_branch, RootReason::requested, RootReason::volume_given}));
}

void use_cubic() {
  const Cubic pr(own_fluid(), CubicForm::pr);
  SHOW(pr.state(300_K, 9_bar, PhaseChoice::liquid),
       pr.state(300_K, 9_bar).reason == RootReason::lowest_fugacity);
  // Inside the dome, this overload means the one metastable phase.
  SHOW(pr.state(300_K, 1500_cm3_per_mol));
  SHOW(pr.volume(300_K, 9_bar), pr.volume(300_K, 9_bar, PhaseChoice::liquid));
  std::array<double, 2> ln_phi{};
  const Cubic mixed(binary(), CubicForm::pr);
  SHOW(mixed.volume(300_K, 9_bar, ln_phi), mixed.volume(300_K, 9_bar, ln_phi, PhaseChoice::vapor));
  SHOW(ln_phi[0], ln_phi[1]);
  const ResidualProperties residual = pr.residual_properties(300_K, 9_bar);
  SHOW(residual.V, residual.ln_phi, residual.H_res, residual.S_res);
  SHOW(pr.residual_properties(300_K, 9_bar, PhaseChoice::liquid).V);
  SHOW(pr.saturation(300_K), pr.saturation(9_bar), pr.critical_point());
  const SaturationProperties at = pr.saturation_properties(300_K);
  SHOW(at.saturation, at.Tr, at.Pr, at.dPr_dTr, at.d2Pr_dTr2, at.vapor.Vr);
  const SaturationProperties::Side& side = at.liquid;
  SHOW(side.Vr, side.dPr_dVr, side.dVr_dTr, side.Cv_res, side.Cv_jump);
}

void use_lee_kesler() {
  const Fluid own = own_fluid();
  const LeeKesler equation(own);
  SHOW(equation.Z(400_K, 30_bar), equation.saturation(300_K), equation.saturation(9_bar));
  const LeeKeslerTerms t = lee_kesler_terms(1.2, 2);
  SHOW(t.Z0, t.Z1, t.H0, t.H1, t.S0, t.S1, t.ln_phi0, t.ln_phi1);
  SHOW(lee_kesler_terms(0.8, 0.2, PhaseChoice::liquid).Z0);
  SHOW(lee_kesler_vapor_pressure(own, 300_K), lee_kesler_saturation_temperature(own, 9_bar));
}

void use_virial_coefficients() {
  const Mixture mix = binary();
  const VirialOptions options{
      .B_correlation = BCorrelation::tsonopoulos,
      .C_correlation = CCorrelation::smith_van_ness,
      .estimate_kij = false,
      .cross = {CrossConstants{
          .i = 0, .j = 1, .Tc = 240_K, .Pc = 47_bar, .omega = 0.05, .solvation = {}}}};
  SHOW(second_virial(mix, 300_K), second_virial(mix, 300_K, options, R));
  SHOW(third_virial(mix, 300_K), third_virial(mix, 300_K, options, R));
  SHOW(second_virial_matrix(mix, 300_K, options, R), third_virial_matrix(mix, 300_K, options, R));
  SHOW(second_virial(Mixture(mix.components()), 300_K, {.estimate_kij = true}));
  const auto B_by = [](BCorrelation name) {
    return second_virial(own_fluid(), 300_K, {name, CCorrelation::orbey_vera});
  };
  SHOW(B_by(BCorrelation::abbott), B_by(BCorrelation::pitzer_curl),
       B_by(BCorrelation::mcglashan_potter), B_by(BCorrelation::hayden_oconnell));

  const PairMatrix<MolarVolume> B = second_virial_matrix(mix, 300_K);
  const PairMatrix<ThirdVirial> C = third_virial_matrix(mix, 300_K);
  const VirialIsotherm two(mix, VirialForm::density, 300_K, B),
      three(mix, VirialForm::density3, 300_K, B, C, R);
  const VirialIsotherm::Point point = three.at(10_bar);
  SHOW(point.P, point.V, point.Z, point.ln_phi, point.warnings, two.at(point.V).P,
       two.highest_pressure());

  const DensitySeries given{.B = B[0][0], .C = C[0][0], .D = FourthVirial::from_value(1e-13)};
  const PressureSeries in_P = pressure_series(given, 300_K);
  SHOW(in_P.B, in_P.C, in_P.D, pressure_series(given, 300_K, R).B);
  SHOW(density_series(in_P, 300_K).D,
       density_series({.B = in_P.B, .C = in_P.C, .D = in_P.D}, 300_K, R).C);
}

void use_pair_potentials() {
  using enum PairPotential::Shape;
  const auto B_of = [](PairPotential::Shape shape) {
    return second_virial(PairPotential{.shape = shape,
                                       .sigma = 3.4_angstrom,
                                       .epsilon_over_k = 120_K,
                                       .width = 1.5,
                                       .n = 14,
                                       .m = 6,
                                       .core = 0.1,
                                       .alpha = 14,
                                       .dipole = 1_debye},
                         300_K);
  };
  SHOW(B_of(hard_sphere), B_of(square_well), B_of(sutherland), B_of(lennard_jones));
  SHOW(B_of(mie), B_of(kihara), B_of(exp6), B_of(stockmayer));
  const PairPotential argon = lennard_jones_potential(fluid("argon")),
                      cross = cross_potential(argon, lennard_jones_potential(own_fluid()));
  SHOW(cross.sigma, cross.epsilon_over_k, mayer_function(argon, 4_angstrom, 300_K),
       boyle_temperature(argon));
  SHOW(third_virial(argon, 300_K), third_virial(argon, cross, cross, 300_K));
}

void use_liquids() {
  const Fluid own = own_fluid();
  const LiquidVolume saturated = rackett_volume(own, 300_K);
  SHOW(saturated.V, saturated.warnings, rackett_volume(own, 300_K, 0.277).V,
       rackett_volume(own, 300_K, 0.277, R).V);
  SHOW(lydersen_reduced_density(0.8), lydersen_reduced_density(0.8, 2));
  const KnownVolume known{.V = 80_cm3_per_mol, .T = 260_K, .P = 10_bar};
  SHOW(lydersen_volume(own, 300_K).V, lydersen_volume(own, 300_K, 50_bar).V,
       lydersen_volume(own, 300_K, 50_bar, known).V);
  const LiquidChange change = solve_liquid_change({.beta = 1e-3 / 1_K,
                                                   .kappa = 1e-4 / 1_bar,
                                                   .delta_T = 10_K,
                                                   .delta_P = {},
                                                   .volume_ratio = 1});
  SHOW(change.beta, change.kappa, change.delta_T, change.delta_P, change.volume_ratio);
}

void use_phase_change() {
  const Fluid own = own_fluid();
  const Antoine antoine(own);
  const BoilingPoint boiling = antoine.saturation(250_K);
  SHOW(boiling.T, boiling.P, boiling.warnings, antoine.saturation(1_atm).T);
  const auto P_sat = [&](Temperature T) { return antoine.saturation(T).P; };
  const PhaseFinding found = phase_of(own, 250_K, 2_bar, P_sat);
  SHOW(name_of(found.region), found.P_sat, found.warnings,
       name_of(phase_of(own, 250_K, 2_bar, P_sat, 0.2).region));
  SHOW(name_of(PhaseRegion::liquid), name_of(PhaseRegion::vapor), name_of(PhaseRegion::saturated),
       name_of(PhaseRegion::gas), name_of(PhaseRegion::supercritical));
  SHOW(default_saturation_band, degrees_of_freedom(2, 3));
  SHOW(riedel_heat(own), riedel_heat(own, R));
  SHOW(watson_heat(own, 19000_J_per_mol, 231_K, 300_K),
       watson_heat<SpecificEnergy>(own, 430_kJ_per_kg, 231_K, 300_K));

  const Iapws95 water;
  const State hot = water.state(700_K, 30_bar);
  SHOW(Iapws95::R(), Iapws95::M(), water.steam(hot), water.cv(hot), water.cp(hot));
  SHOW(water.saturation(400_K), water.saturation(10_bar));
  const SaturatedSteam wet = water.steam(water.saturation(400_K));
  SHOW(wet.T, wet.P, wet.liquid, wet.vapor, wet.warnings);
  SHOW(wet_property(wet.liquid.v, wet.vapor.v, 0.4),
       quality(wet.liquid.h, wet.vapor.h, 2000_kJ_per_kg));
}

void use_processes() {
  const Process cycle{
      .start = GivenState{.T = 300_K, .P = 1_bar, .V = {}},
      .steps = {ProcessStep{.path = ProcessPath::isothermal, .to = {.P = 5_bar}, .efficiency = 0.9},
                {ProcessPath::isochoric, {.T = 600_K}},
                {ProcessPath::adiabatic},
                {ProcessPath::isobaric}},
      .cycle = true};
  const ProcessResult result = solve_process(cycle, {.A = 3.5});
  const ProcessState& state = result.states.at(3);
  const EnergyBalance& step = result.steps.at(3);
  SHOW(state.T, state.P, state.V, step.Q, step.W, step.dU, step.dH);
  SHOW(result.total.W, result.thermal_efficiency, result.warnings,
       solve_process(cycle, {.A = 3.5}, R).total.W);
}

template <class Value>
void show_key(const char* label, const Key<Value>& key) {
  const Key<Value> copy{.name = key.name, .symbol = key.symbol, .meaning = key.meaning};
  // set() must still take the key's type; what it does with the value is for use_problems().
  [[maybe_unused]] const auto set = [&](Problem& problem, const Value& value) {
    problem.set(key, value);
  };
  show(label, copy.name);
}
#define SHOW_KEY(name, Value) show_key<Value>("key::" #name, key::name)

void use_keys() {
  SHOW_KEY(T, Temperature);
  SHOW_KEY(P, Pressure);
  SHOW_KEY(V, MolarVolume);
  SHOW_KEY(density, Density);
  SHOW_KEY(volume, Volume);
  SHOW_KEY(amount, Amount);
  SHOW_KEY(mass, Mass);
  SHOW_KEY(phase, std::string);
  SHOW_KEY(R, MolarEntropy);
  SHOW_KEY(parameters, int);
  SHOW_KEY(reference1, std::string);
  SHOW_KEY(reference2, std::string);
  SHOW_KEY(reference_method, std::string);
  SHOW_KEY(Z_ref1, double);
  SHOW_KEY(Z_ref2, double);
  SHOW_KEY(P_sat, Pressure);
  SHOW_KEY(Z_RA, double);
  SHOW_KEY(rho_r, double);
  SHOW_KEY(rho_r1, double);
  SHOW_KEY(T1, Temperature);
  SHOW_KEY(P1, Pressure);
  SHOW_KEY(V1, MolarVolume);
  SHOW_KEY(T2, Temperature);
  SHOW_KEY(P2, Pressure);
  SHOW_KEY(V2, MolarVolume);
  SHOW_KEY(delta_T, Temperature);
  SHOW_KEY(delta_P, Pressure);
  SHOW_KEY(volume_change, double);
  SHOW_KEY(density_change, double);
  SHOW_KEY(constant, std::string);
  SHOW_KEY(beta, Expansivity);
  SHOW_KEY(kappa, Compressibility);
  SHOW_KEY(a, Attraction);
  SHOW_KEY(b, MolarVolume);
  SHOW_KEY(Omega, double);
  SHOW_KEY(Psi, double);
  SHOW_KEY(route, std::string);
  SHOW_KEY(Tr_list, std::vector<double>);
  SHOW_KEY(real_fluids, bool);
  SHOW_KEY(Tr, double);
  SHOW_KEY(Cv, MolarEntropy);
  SHOW_KEY(quality, double);
  SHOW_KEY(U, MolarEnergy);
  SHOW_KEY(H, MolarEnergy);
  SHOW_KEY(S, MolarEntropy);
  SHOW_KEY(saturation_band, double);
  SHOW_KEY(diagram, bool);
  SHOW_KEY(phases, int);
  SHOW_KEY(species, int);
  SHOW_KEY(T_known, Temperature);
  SHOW_KEY(H_known, MolarEnergy);
  SHOW_KEY(h_known, SpecificEnergy);
  SHOW_KEY(Cp, MolarEntropy);
  SHOW_KEY(Cp_over_R, double);
  SHOW_KEY(Cv_over_R, double);
  SHOW_KEY(gamma, double);
  SHOW_KEY(efficiency, double);
  SHOW_KEY(cycle, bool);
  SHOW_KEY(step, std::string);
  SHOW_KEY(path, std::string);
  SHOW_KEY(B, MolarVolume);
  SHOW_KEY(C, ThirdVirial);
  SHOW_KEY(D, FourthVirial);
  SHOW_KEY(B_correlation, std::string);
  SHOW_KEY(B_correlations, std::vector<std::string>);
  SHOW_KEY(C_correlation, std::string);
  SHOW_KEY(kij_rule, std::string);
  SHOW_KEY(potential, std::string);
  SHOW_KEY(sigma, Length);
  SHOW_KEY(epsilon_over_k, Temperature);
  SHOW_KEY(width, double);
  SHOW_KEY(repulsion_exponent, double);
  SHOW_KEY(attraction_exponent, double);
  SHOW_KEY(core, double);
  SHOW_KEY(steepness, double);
  SHOW_KEY(dipole, DipoleMoment);
}

// The first number under this key of a JSON sheet's results.
double answer(const Problem& problem, const std::string& name) {
  const std::string json = problem.sheet({.format = Format::json}), key = '"' + name + "\":";
  return std::stod(json.substr(json.find(key, json.find("\"answers\"")) + key.size()));
}

bool mentions(const std::string& text, const char* words) {
  return text.find(words) != std::string::npos;
}

void use_problems() {
  Problem tank("state");
  tank.title("A tank of {fluid}")
      .statement("It is at {T}.")
      .fluid("propane")
      .method("pr")
      .ask({"V", "Z"});
  tank.set(key::T, celsius(100), "°C").set(key::P, 10_bar);
  SHOW(answer(tank, "V"), Problem::max_file_size >= 1U << 20U);
  SHOW(answer(Problem::parse(tank.to_toml()), "V"),
       answer(Problem::parse(tank.to_toml(), "tank.toml"), "Z"));
  SHOW(answer(Problem(tank).change("T=400 K"), "V"),
       answer(Problem(tank).methods({"srk", "pr"}), "V"));
  SHOW(answer(Problem(tank).fluid(own_fluid()), "V"),
       answer(Problem(tank).fluid(own_fluid(), "our book"), "Z"));
  SHOW(answer(Problem("state").mixture(binary()).method("rk").set(key::T, 300_K).set(key::P, 9_bar),
              "Z"));
  SHOW(mentions(Problem("state").mixture(binary(), "our book").to_toml(), "methane"));

  Problem parts = tank;
  parts.add_part(Problem::part("Low").set(key::P, 1_bar).only_as_given()).add_part(Problem::part());
  SHOW(answer(parts, "P"), answer(Problem(parts).change("T=400 K"), "P"));
  Problem heating("process");
  heating.set(key::T, 300_K).set(key::P, 1_bar).set(key::gamma, 1.4);
  heating.append("step", Problem::part().set(key::path, "isobaric").set(key::T, 400_K));
  SHOW(answer(heating, "Q"));

  SHOW(distinct({CheckClass::published, CheckClass::experimental, CheckClass::reference_eos,
                 CheckClass::independent, CheckClass::identity, CheckClass::erratum}));
  tank.expect(Expectation<MolarVolume>{.answer = "V",
                                       .value = 2840_cm3_per_mol,
                                       .tolerance = "1 %",
                                       .reason = "three figures",
                                       .check_class = CheckClass::erratum,
                                       .source = "our book",
                                       .method = "pr",
                                       .off_by = "+0.1 %",
                                       .printed = 2480_cm3_per_mol,
                                       .unit = "L/mol"});
  SHOW(mentions(tank.to_toml(), "2.48 L/mol"), mentions(tank.sheet(), "our book"));

  SHOW(distinct(
      {Format::text, Format::html, Format::markdown, Format::latex, Format::pdf, Format::json}));
  SHOW(distinct({UnitSystem::textbook, UnitSystem::si, UnitSystem::us}));
  const RenderOptions handout{
      .format = Format::html, .units = UnitSystem::us, .digits = 3, .problem_only = true};
  SHOW(mentions(tank.sheet(handout), "<html"), mentions(tank.sheet(handout), "A tank of propane"));
}

}  // namespace

void use_interface() {
  use_units();
  use_fluids();
  use_errors_and_warnings();
  use_equations_of_state();
  use_cubic();
  use_lee_kesler();
  use_virial_coefficients();
  use_pair_potentials();
  use_liquids();
  use_phase_change();
  use_processes();
  use_keys();
  use_problems();
}

}  // namespace release1
