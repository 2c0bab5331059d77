// Textbook problems on wet states, energies, fugacity and processes, and what such problems refuse.
// "Second calculation" marks a value worked apart from this library, with the book's constants.
#include <gmock/gmock.h>

#include "acentric/warning.hpp"
#include "tests/support/solving.hpp"

namespace acentric::real_fluid_problems {
namespace {

using namespace test_support;
using testing::AllOf, testing::Contains, testing::HasSubstr, testing::IsEmpty, testing::Not;

// Keys are separated by semicolons.
Solution solved(std::string keys) {
  std::replace(keys.begin(), keys.end(), ';', '\n');
  return solution_of(keys);
}

template <class Quantity>
double si(const Solution& solution, const char* name) {
  return solution.answer<Quantity>(name).value();
}

template <class Refusal = InputError>
void expect_refusals(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& one : cases) {
    EXPECT_THAT([&] { solved(one.first); }, testing::ThrowsMessage<Refusal>(HasSubstr(one.second)))
        << one.first;
  }
}

const std::string steam = "fluid='water';method='iapws95';";
const std::string state = "kind='state';", process = "kind='process';";

// The values for water are those of python3-iapws.
TEST(WetState, IsTheEquilibriumOne) {
  const Solution wet = solved(state + steam + "T='150 C';V='0.2 m3/kg'");
  EXPECT_NEAR(si<Pressure>(wet, "P"), 4.762e5, 50);
  EXPECT_NEAR(wet.answer<double>("quality"), 0.508, 5e-4);
  EXPECT_NEAR(si<SpecificEnergy>(wet, "u"), 1611e3, 500);
  EXPECT_EQ(wet.answer<std::string>("phase"), "two-phase");
  EXPECT_THAT(wet.warnings(), IsEmpty());

  const Solution barely = solved(state + steam + "P='200 kPa';V='0.0012 m3/kg'");
  EXPECT_NEAR(si<Temperature>(barely, "T"), 393.36, 0.005);
  EXPECT_NEAR(barely.answer<double>("quality"), 0.00016, 5e-6);
}

TEST(WetState, OfACubicHasItsOwnVaporPressureUnlessAPhaseIsAskedFor) {
  const std::string refrigerant = "fluid='R134a';method='pr';T='0 C';";
  const double P_sat = si<Pressure>(solved("kind='saturation';" + refrigerant), "P_sat");
  EXPECT_NEAR(P_sat, 2.917e5, 50);
  EXPECT_NEAR(si<Pressure>(solved(state + refrigerant + "V='0.04 m3/kg'"), "P") / P_sat, 1, 1e-12);
  const Solution forced = solved(state + refrigerant + "V='0.04 m3/kg';phase='vapor'");
  EXPECT_NEAR(si<Pressure>(forced, "P"), 4.844e5, 50);
  EXPECT_THAT(warning_names(forced), Contains("metastable"));
}

// Cengel and Boles, Thermodynamics, Example 3-4: 70.183 kPa and 4.73 m3.
TEST(WetVessel, IsSolvedFromAnyTwoOfItsSizesInEitherKind) {
  for (const std::string kind : {"kind='state';", "kind='saturation';"}) {
    const Solution tank = solved(kind + steam + "T='90 C';mass='10 kg';mass_liquid='8 kg'");
    EXPECT_NEAR(si<Pressure>(tank, "P"), 70183, 2);
    EXPECT_NEAR(si<Volume>(tank, "volume"), 4.73, 0.005);
    const auto typed = [&](const char* name) {
      return std::string(name) + "='" + std::to_string(1e6 * si<Volume>(tank, name)) + " cm3';";
    };
    for (const std::string& sizes :
         {typed("volume") + "mass='10 kg'", typed("volume") + typed("volume_liquid"),
          typed("volume") + "mass_vapor='2 kg'", typed("volume_vapor") + "mass_liquid='8 kg'",
          std::string("quality=0.2;mass_vapor='2 kg'")}) {
      const Solution again = solved((kind + steam).append("T='90 C';").append(sizes));
      EXPECT_NEAR(si<Mass>(again, "mass_liquid"), 8, 1e-6) << kind << sizes;
      EXPECT_NEAR(si<Mass>(again, "mass"), 10, 1e-6) << kind << sizes;
    }
  }
}

// The same book, Examples 3-7 and 3-9, which interpolate in tables.
TEST(AnyTwoProperties, GiveTheSteamTablesStates) {
  EXPECT_NEAR(si<Temperature>(solved(state + steam + "P='0.5 MPa';h='2890 kJ/kg'"), "T"),
              273.15 + 216.3, 0.3);
  EXPECT_NEAR(si<Temperature>(solved(state + steam + "P='1000 kPa';u='2950 kJ/kg'"), "T"),
              273.15 + 395.2, 0.1);
  EXPECT_NEAR(solved(state + steam + "T='125 C';u='1600 kJ/kg'").answer<double>("quality"), 0.535,
              5e-4);
}

TEST(AnyTwoProperties, NameTheOtherStateThatFits) {
  const Solution cold = solved(state + steam + "P='1 bar';v='1.0001 cm3/g'");
  EXPECT_THAT(warning_names(cold), Contains("several-states"));
  EXPECT_THAT(prose_of(cold), AllOf(HasSubstr("The one taken is a liquid at 28"),
                                    HasSubstr("also fit a liquid at 27")));
}

TEST(Datum, IsWhereItSaysAndIsStatedOnTheHandout) {
  const std::string propane = state + "fluid='propane';method='pr';quality=0;ask=['h','s'];";
  const Solution iir = solved(propane + "T='0 C';datum='iir'");
  EXPECT_NEAR(si<SpecificEnergy>(iir, "h"), 200e3, 1e-6);
  EXPECT_NEAR(si<SpecificEntropy>(iir, "s"), 1e3, 1e-9);
  EXPECT_THAT(prose_of(iir, true), HasSubstr("for the saturated liquid at 0 °C"));
  EXPECT_NEAR(si<MolarEnergy>(solved(propane + "T='-40 C';datum='ashrae'"), "H"), 0, 1e-7);
  EXPECT_NEAR(si<SpecificEnergy>(
                  solved(propane + "T='10 C';datum={T='10 C',state='liquid',H='50 kJ/kg'}"), "h"),
              50e3, 1e-6);
  const Solution usual =
      solved(state + "method='ideal-gas';Cp_over_R=3.5;T='398.15 K';P='2 bar';ask=['H','S']");
  EXPECT_NEAR(si<MolarEnergy>(usual, "H"), 350 * gas_constant.value(), 1e-9);
  EXPECT_NEAR(si<MolarEntropy>(usual, "S") / gas_constant.value(),
              3.5 * std::log(398.15 / 298.15) - std::log(2), 1e-12);
}

// IAPWS R6-95, Table 7: 500 K and 838.025 kg/m3.
TEST(FurtherProperties, OfWaterAreTheStandards) {
  const Solution water =
      solved(state + steam + "T='500 K';density='838.025 kg/m3';ask=['cv','sound_speed']");
  EXPECT_NEAR(si<SpecificEntropy>(water, "cv"), 3221.06219, 1e-5);
  EXPECT_NEAR(si<Speed>(water, "sound_speed"), 1271.28441, 1e-5);
}

TEST(FurtherProperties, AreTheSlopesOfTheEquation) {
  const auto at = [](const std::string& givens) {
    return solved(state + "fluid='ethane';method='srk';" + givens);
  };
  const Solution here = at("T='350 K';P='30 bar'");
  const Solution warmer = at("T='350.01 K';P='30 bar'"), colder = at("T='349.99 K';P='30 bar'");
  const Solution denser = at("T='350 K';P='30.001 bar'"), thinner = at("T='350 K';P='29.999 bar'");
  const auto slope = [](const Solution& high, const Solution& low, auto like, const char* name,
                        double step) {
    return (si<decltype(like)>(high, name) - si<decltype(like)>(low, name)) / step;
  };
  const double Cp = slope(warmer, colder, MolarEnergy{}, "H", 0.02),
               dV_dP = slope(denser, thinner, MolarVolume{}, "V", 200);
  EXPECT_NEAR(si<MolarEntropy>(here, "Cp") / Cp, 1, 1e-7);
  EXPECT_NEAR(si<TemperaturePerPressure>(here, "mu_JT") * Cp /
                  slope(denser, thinner, MolarEnergy{}, "H", 200),
              -1, 1e-7);
  EXPECT_NEAR(si<PressurePerVolume>(here, "dP_dV") * dV_dP, 1, 1e-7);
  EXPECT_NEAR(si<PressurePerTemperature>(here, "dP_dT") * dV_dP /
                  slope(warmer, colder, MolarVolume{}, "V", 0.02),
              -1, 1e-7);
  EXPECT_NEAR(si<MolarEnergy>(here, "G_res"),
              gas_constant.value() * 350 * std::log(si<Pressure>(here, "f") / 30e5), 1e-8);
}

TEST(HeatCapacity, IsTheSameInAnyUnitAndScale) {
  const auto dH = [](const std::string& Cp) {
    return si<MolarEnergy>(solved(process + "fluid={M='20 g/mol',Cp={" + Cp +
                                  "}};T='0 C';P='1 bar';step=[{path='isobaric',T='100 C'}]"),
                           "dH");
  };
  const double expected = 30 * 100 + 0.02 * 1e4 / 2 + 4e-8 * 1e8 / 4;
  EXPECT_NEAR(dH("polynomial=[30,0.02,0,4e-8],unit='J/(mol K)',T_unit='°C'"), expected, 1e-8);
  EXPECT_NEAR(dH("polynomial=[1.5,0.001,0,2e-9],unit='kJ/(kg K)',T_unit='degC'"), expected, 1e-8);
  EXPECT_NEAR(dH("polynomial=[7],unit='cal/(mol K)'"), 700 * 4.184, 1e-8);
  EXPECT_NEAR(dH("polynomial=[3,0.001],T_unit='degR'"), dH("A=3,B=0.0018"), 1e-8);
}

TEST(Components, MayComeByMassOrAmount) {
  const auto gas = [](const std::string& first, const std::string& second) {
    return solved(state + "method='ideal-gas';T='300 K';P='10 bar';component=[{name='methane'," +
                  first + "},{name='ethane'," + second + "}]");
  };
  EXPECT_NEAR(si<Density>(gas("mass_fraction=0.7", "mass_fraction='30 wt%'"), "density"), 7.478,
              5e-4);
  const Solution weighed = gas("mass='7 kg'", "mass='3 kg'");
  EXPECT_NEAR(si<Volume>(weighed, "volume"), 10 / 7.478, 1e-4);
  EXPECT_THAT(prose_of(weighed, true), Not(HasSubstr("mole fraction")));
  EXPECT_NEAR(gas("amount='3 mol'", "amount='1 mol'").answer<double>("y_2"), 0.25, 1e-15);
  EXPECT_THAT([&] { gas("y='0.7 kg/kg'", "y='0.3 kg/kg'"); },
              testing::ThrowsMessage<InputError>(HasSubstr("mass_fraction")));
  EXPECT_THAT([&] { gas("y=0.5", "mass='1 kg'"); },
              testing::ThrowsMessage<InputError>(HasSubstr("the same one")));
}

TEST(NormalVolume, IsAnAmountWithItsReferenceNamed) {
  const std::string gas = state + "fluid='N2';method='ideal-gas';T='300 K';P='1 bar';";
  const Solution counted = solved(gas + "amount='10 Nm3'");
  EXPECT_NEAR(si<Amount>(counted, "amount"), 446.15, 0.005);
  EXPECT_THAT(counted.sheet({.format = Format::html, .problem_only = true}),
              HasSubstr("0 °C and 1 atm"));
  expect_refusals({{gas + "volume='10 Nm3'", "give it as amount"}});
}

// Narayanan, Example 6.29, and Ahuja, Example 10.6.
TEST(Poynting, GivesTheBooksFugacities) {
  const std::string liquid = state + "method='poynting';";
  EXPECT_NEAR(
      si<Pressure>(
          solved(liquid +
                 "T='350 K';P='60 bar';P_sat='9.35 bar';phi_sat=0.834;V_liquid='107.2 cm3/mol'"),
          "f"),
      9.398e5, 100);
  const Solution benzene =
      solved(liquid +
             "fluid={Tc='562.2 K',Pc='48.98 bar',omega=0.21,M='78.114 g/mol'};T='220 C';P='138.94 "
             "bar';P_sat='1912.86 kPa';V_liquid='1.5873 cm3/g'");
  EXPECT_NEAR(si<Pressure>(benzene, "f_sat"), 1551e3, 500);
  EXPECT_NEAR(si<Pressure>(benzene, "f"), 2228e3, 500);
}

// Rackett's volume is within 2 % and Antoine's pressure within 1 %.
TEST(Poynting, FindsWhatIsNotGiven) {
  const std::string water = state + "fluid='water';T='350 K';P='50 bar';ask=['f'];";
  EXPECT_NEAR(si<Pressure>(solved(water + "method='poynting'"), "f") /
                  si<Pressure>(solved(water + "method='iapws95'"), "f"),
              1, 0.01);
}

// De Nevers, Examples 5.2 (-23.738 °F by a second calculation) and 5.3.
TEST(ClausiusClapeyron, ServesIceAndTwoPoints) {
  const std::string line = "kind='saturation';method='clausius-clapeyron';";
  EXPECT_NEAR(
      si<Temperature>(
          solved(
              line +
              "fluid='water';T1='32.018 F';P1='0.0887 psia';H_vap='1218.7 Btu/lb';P='0.005 psia'"),
          "T"),
      (459.67 - 23.738) / 1.8, 0.01);
  EXPECT_NEAR(
      si<Pressure>(
          solved(line + "T1='652.9 R';P1='10 psia';T2='787.5 R';P2='100 psia';T='1155.2 R'"), "P") /
          6894.757,
      3499, 0.5);
}

TEST(Chart, UsesAReadingOrFindsIt) {
  const std::string chart = state + "method='chart';T='300 K';P='40 bar';";
  const double ideal = gas_constant.value() * 300 / 40e5;
  EXPECT_NEAR(si<MolarVolume>(solved(chart + "Z=0.934"), "V"), 0.934 * ideal, 1e-15);
  EXPECT_NEAR(si<MolarVolume>(
                  solved(chart + "fluid={Tc='200 K',Pc='40 bar',omega=0.1};Z0=0.9;Z1=0.05"), "V"),
              0.905 * ideal, 1e-15);
  EXPECT_NEAR(solved(chart + "V='0.5 L/mol'").answer<double>("Z"), 5e-4 / ideal, 1e-12);
}

// Smith, Van Ness and Abbott, Example 7.7, by a second calculation.
TEST(RealProcess, ExpandsEthyleneAtConstantEntropy) {
  const Solution turbine =
      solved(process +
             "fluid={Tc='282.3 K',Pc='50.4 "
             "bar',omega=0.087,Cp={A=1.424,B=14.394e-3,C=-4.392e-6}};method=['ideal-gas','virial'];"
             "T='300 C';P='45 bar';step=[{path='turbine',P='2 bar'}]");
  EXPECT_NEAR(turbine.result("", "ideal-gas").answer<Temperature>("T_2").value(), 370.79, 0.01);
  EXPECT_NEAR(turbine.result("", "virial").answer<Temperature>("T_2").value(), 365.82, 0.01);
  EXPECT_NEAR(turbine.result("", "virial").answer<MolarEnergy>("W").value(), -11920, 1);
}

// Koretsky, Examples 5.2 and 5.4, by a second calculation, and 5.10 as printed.
TEST(RealProcess, TakesHeatOrWorkBesideTwoStates) {
  EXPECT_NEAR(si<MolarEnergy>(
                  solved(process + "fluid={Tc='370 K',Pc='41.58 "
                                   "bar'};Cp_over_R=9;method='vdw';T='400 K';V='0.001 m3/mol';"
                                   "step=[{path='any',T='400 K',V='0.04 m3/mol',Q='10400 J/mol'}]"),
                  "W"),
              -9463.8, 0.1);
  EXPECT_NEAR(
      si<MolarEnergy>(
          solved(process +
                 "fluid={Tc='425.2 K',Pc='37.9 "
                 "bar',Cp={A=1.935,B=36.915e-3,C=-11.402e-6}};method='rk';system='flow';"
                 "T='80 C';P='9.47 bar';step=[{path='any',T='120 C',P='18.9 bar',W='2100 J/mol'}]"),
          "Q"),
      1429.9, 0.1);
  EXPECT_NEAR(
      solved(process +
             "fluid={Tc='126.2 K',Pc='33.8 "
             "bar',omega=0.039,Cp={A=3.28,B=0.593e-3}};method='lee-kesler';T='151 K';P='100 bar';"
             "step=[{path='throttle',P='1 bar'}]")
          .answer<double>("quality_2"),
      0.85, 0.005);
}

// Narayanan, Example 3.5, by a second calculation.
TEST(RealProcess, FollowsAPolytrope) {
  const Solution air =
      solved(process +
             "fluid={M='29 g/mol',Cp={polynomial=[27.4528,6.1839e-3,-8.9932e-7],unit='J/(mol "
             "K)'}};mass='20 kg';"
             "T='300 K';P='1 bar';step=[{path='polytropic',exponent=1.25,P='5 bar'}]");
  EXPECT_NEAR(si<Energy>(air, "W_total"), 2612.9e3, 100);
  EXPECT_NEAR(si<Energy>(air, "Q_total"), -944.95e3, 100);
}

// Gmehling et al., Problem 14.03.
TEST(RealProcess, PumpsWaterAtOneTemperature) {
  const Solution pump =
      solved(process + steam +
             "rate='2000 kg/h';T='25 C';P='1 bar';step=[{path='isothermal',P='100 bar'}]");
  EXPECT_NEAR(si<Power>(pump, "power"), 5504, 0.5);
  EXPECT_NEAR(si<Power>(pump, "heat_rate"), -431.2, 0.05);
}

TEST(RealProcess, FindsAnInletFromItsOutletAndAnEfficiencyFromBothEnds) {
  const Solution calorimeter =
      solved(process + steam + "P='10 bar';step=[{path='throttle',P='1 bar',T='120 C'}]");
  const double h = si<SpecificEnergy>(solved(state + steam + "P='1 bar';T='120 C'"), "h");
  EXPECT_NEAR(calorimeter.answer<double>("quality_1"),
              solved("kind='saturation';" + steam + "P='10 bar';h='" + std::to_string(h) + " J/kg'")
                  .answer<double>("quality"),
              1e-9);

  const Solution gas =
      solved(process +
             "gamma=1.4;system='flow';T='300 K';P='1 bar';step=[{path='adiabatic',P='4 bar',T='480 "
             "K'}];ask=['isentropic_efficiency_12']");
  EXPECT_NEAR(gas.answer<double>("isentropic_efficiency_12"),
              300 * (std::pow(4, 0.4 / 1.4) - 1) / 180, 1e-10);
}

// Cengel and Boles, Example 10-1: 26.0 %.
TEST(RealProcess, ClosesARankineCycle) {
  const Solution plant =
      solved(process + steam +
             "cycle=true;P='75 kPa';quality=0;step=[{path='pump',P='3 "
             "MPa'},{path='isobaric',T='350 C'},{path='turbine',P='75 kPa'},{path='isobaric'}]");
  EXPECT_NEAR(plant.answer<double>("thermal_efficiency"), 0.260, 5e-4);
  EXPECT_EQ(si<MolarEntropy>(plant, "dS"), 0);
  EXPECT_THAT(plant.sheet({.format = Format::html}), HasSubstr("saturated liquid and vapour"));
}

TEST(RealProcess, GivesEveryMachineTheProblemsEfficiencyAndEachStepItsRates) {
  const std::string inlet = process + steam + "P='8 MPa';T='500 C';rate='2 kg/s';";
  const Solution common = solved(inlet + "efficiency=0.85;step=[{path='turbine',P='10 kPa'}]");
  EXPECT_EQ(si<Power>(common, "heat_rate_12"), 0);
  EXPECT_EQ(
      si<Power>(common, "power_12"),
      si<Power>(solved(inlet + "step=[{path='adiabatic',P='10 kPa',isentropic_efficiency=0.85}]"),
                "power"));
  EXPECT_THAT(prose_of(common, true), HasSubstr("positive into the fluid"));
}

TEST(SaturationLine, IsNoticedWithinABooksRounding) {
  const auto doubted =
      Contains(testing::StartsWith(std::string(name_of(Warning::on_saturation_line))));
  EXPECT_THAT(warning_names(solved(state + steam + "T='120.21 C';P='200 kPa'")), doubted);
  EXPECT_THAT(warning_names(solved(process + steam +
                                   "T='212 F';P='14.7 psia';step=[{path='isobaric',T='300 F'}]")),
              doubted);
  EXPECT_THAT(warning_names(solved(state + steam + "T='120.21 C';P='200 kPa';phase='liquid'")),
              IsEmpty());
  EXPECT_THAT(warning_names(solved(state + steam + "T='120 C';P='200 kPa'")), IsEmpty());
}

TEST(IdealProcess, GivesTheSameEntropyByEitherRoute) {
  const std::string cycle =
      process +
      "fluid='N2';T='300 K';P='1 bar';amount='2 mol';step=[{path='adiabatic',P='5 "
      "bar'},{path='isochoric',T='600 K'},{path='isothermal',P='1 bar'}];";
  const Solution closed = solved(cycle), general = solved(cycle + "ask=['dS']");
  for (const char* name : {"dS", "dS_12", "dS_23", "S_3"})
    EXPECT_NEAR(si<MolarEntropy>(closed, name), si<MolarEntropy>(general, name), 1e-8) << name;
  for (const char* name : {"Q", "W", "U_2", "H_4"})
    EXPECT_NEAR(si<MolarEnergy>(closed, name), si<MolarEnergy>(general, name), 1e-6) << name;
}

TEST(RealFluidProblems, SayWhatIsWrongAndWhatWouldDo) {
  const std::string gas = "fluid='methane';method='pr';",
                    inlet = process + gas + "T='300 K';P='10 bar';";
  expect_refusals(
      {{state + "fluid='N2';method='ideal-gas';T='300 K';H='1 kJ/mol'", "give P, V or S"},
       {state + "fluid='N2';method='virial';T='90 K';quality=0.5", "knows no liquid"},
       {state + gas + "T='300 K';P='1 bar';H='1 kJ/mol'", "leave one out"},
       {state + "fluid={Tc='190 K',Pc='46 bar',omega=0.01};method='pr';P='1 bar';H='1 kJ/mol'",
        "heat capacity"},
       {state + "fluid='N2';method='chart';T='300 K';P='1 bar'", "needs a reading"},
       {process + steam + "T='373.1243 K';P='1 atm';step=[{path='isobaric',T='400 K'}]",
        "give a quality"},
       {inlet + "step=[{path='turbine',P='1 bar',isentropic_efficiency=1.2}]", "at most 1"},
       {inlet + "step=[{path='adiabatic',P='20 bar',T='300 K'}]", "second law"},
       {inlet + "step=[{path='turbine',P='20 bar'}]", "exchange the pressures"},
       {state + gas + "T='150 K';x=0.5", "\"quality\""},
       {inlet + "step=[{path='throttle',P='20 bar'}]", "only lower the pressure"},
       {inlet + "system='closed';step=[{path='throttle',P='1 bar'}]", "steady flow"},
       {inlet + "step=[{path='isobaric',Q='5 kJ'}]", "add amount or mass"},
       {inlet + "power='1 kW';step=[{path='throttle',P='1 bar'}]", "give rate"}});
  expect_refusals<NoSolution>(
      {{state + steam + "P='1 bar';h='-900 kJ/kg'", "datum"},
       {state + gas + "T='300 K';quality=0.5", "above the critical point"},
       {state + steam + "P='1 bar';h='3000 kJ/kg';ask=['quality']", "one phase"},
       {state + steam + "P='1 bar';quality=0.5;ask=['Cp']", "no Cp"}});
}

TEST(InstructorsNumbers, AreHeldAgainstTheGivens) {
  const auto warnings = [](const std::string& statement, const std::vector<std::string>& changes) {
    return warning_names(solution_of(
        "kind='state'\nfluid='propane'\nmethod='pr'\nT='500 K'\nP='10 bar'\nstatement='" +
            statement + "'",
        changes));
  };
  const auto doubted = testing::ElementsAre("outdated-number-in-statement");
  EXPECT_THAT(warnings("A tank holds propane at 500 K and 10 bar.", {"T=477 K"}), doubted);
  EXPECT_THAT(warnings("A 10-bar tank is at {T}.", {"P=5 bar"}), doubted);
  EXPECT_THAT(warnings("T = 500 in kelvin.", {"T=477 K"}), doubted);
  EXPECT_THAT(warnings("A tank holds propane at 450 K.", {}), doubted);
  EXPECT_THAT(warnings("It is at 450 K and 3 bar.", {}), testing::SizeIs(2));
  EXPECT_THAT(warnings("It is warmed by 8 K.", {}), IsEmpty());
  EXPECT_THAT(warnings("Tank 2 is at 227 °C and 1 MPa; propane boils at 231 K.", {}), IsEmpty());
  EXPECT_THAT(warnings("It is at {T} and {P}; propane boils at 231 K.", {"T=477 K"}), IsEmpty());
}

}  // namespace
}  // namespace acentric::real_fluid_problems
