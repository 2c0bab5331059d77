#include "working/doubtful_constants.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/formula/phase_change.hpp"
#include "acentric/detail/formula/vapor_pressure.hpp"
#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/require.hpp"
#include "working/fluid_table.hpp"

namespace acentric::detail::problems {
namespace {

bool is_within(double value, double of, double share) { return std::abs(value / of - 1) <= share; }

// What would have turned the `usual` value into the `given` one.
std::string likely_slip(const AnyKey& key, double given, double usual) {
  if (key.of == dimension<Temperature>) {
    const std::array<std::pair<double, const char*>, 4> readings{
        {{given + 273.15, "a value in °C, written as K"},
         {given - 273.15, "a value in K, written as °C"},
         {given / 1.8, "a value in °R, written as K"},
         {(given + 459.67) / 1.8, "a value in °F, written as K"}}};
    for (const auto& [meant, slip] : readings) {
      if (is_within(meant, usual, 0.02)) return slip;
    }
  }
  if (is_within(-given, usual, 0.1)) return "a wrong sign";
  if (key.of == dimension<Pressure> &&
      (is_within(given, 14.6 * usual, 0.03) || is_within(given, 145 * usual, 0.03)))
    return "a value in psia, written in another unit";
  const double decades = std::round(std::log10(given / usual));
  if (decades == 0 || !is_within(given, usual * std::pow(10, decades), 0.05)) return {};
  return fmt::format("a factor of {} in the {}", show(std::pow(10, std::abs(decades))),
                     key.of == Dimension{} ? "number" : "unit");
}

Caveat doubt_of(const Fluid& fluid, std::string_view constant, Prose text) {
  return {fmt::format("doubtful-{}-of-{}", constant, fluid.name), std::move(text), true};
}

std::vector<Caveat> far_from_built_in(const Fluid& fluid, const Fluid& usual) {
  // Beyond what books differ by: a share of the value, or for omega a difference.
  constexpr std::array<std::pair<Constant, double>, 8> allowed{{{Constant::Tc, 0.03},
                                                                {Constant::Pc, 0.15},
                                                                {Constant::omega, 0.08},
                                                                {Constant::Vc, 0.15},
                                                                {Constant::Zc, 0.15},
                                                                {Constant::M, 0.03},
                                                                {Constant::Tn, 0.03},
                                                                {Constant::Tt, 0.1}}};
  // Books give the quantum fluids effective constants, far from the true ones.
  const bool quantum = usual.Tc < 50.0_K;
  std::vector<Caveat> doubts;
  for (const auto& [which, share] : allowed) {
    const ConstantEntry& entry = entry_of(which);
    const double given = entry.get(fluid).value_or(NAN), known = entry.get(usual).value_or(NAN);
    if (!(std::abs(given - known) > share * (which == Constant::omega ? 1 : known))) continue;
    const std::string slip = likely_slip(entry.key, given, known);
    if (quantum && slip.empty()) continue;
    const auto shown = [&](double value) {
      return Term::named(Symbol(entry.key.symbol), value, entry.key.of);
    };
    const bool below_boiling = which == Constant::Tc && usual.Tn > fluid.Tc;
    doubts.push_back(doubt_of(fluid, entry.key.name,
                              {"The given {} is far from the built-in {} of {}, {}{}. {}",
                               stated(shown(given)), entry.key.meaning, fluid.name, shown(known),
                               below_boiling ? ", and below its boiling point" : "",
                               slip.empty() ? "Check it and its unit." : "Suspect " + slip + "."}));
  }
  return doubts;
}

std::optional<Caveat> misordered_temperatures(const Fluid& fluid) {
  constexpr std::array<std::pair<Constant, Constant>, 3> rising{
      {{Constant::Tn, Constant::Tc}, {Constant::Tt, Constant::Tc}, {Constant::Tt, Constant::Tn}}};
  for (const auto& [lower, higher] : rising) {
    const ConstantEntry &low = entry_of(lower), &high = entry_of(higher);
    if (!(low.get(fluid).value_or(NAN) >= high.get(fluid).value_or(NAN))) continue;
    return doubt_of(
        fluid, low.key.name,
        {"The {} of {} is not below its {}, as a liquid's must be. Suspect that they are "
         "swapped, or that one is in °C and written as K.",
         low.key.meaning, fluid.name, high.key.meaning});
  }
  return {};
}

std::optional<Caveat> impossible_Zc(const Fluid& fluid) {
  const bool complete = fluid.Tc && fluid.Pc && fluid.Vc;
  if (!complete && !fluid.Zc) return {};
  const double Zc = complete ? double{fluid.Pc.value() * fluid.Vc.value() /
                                      (acentric::gas_constant * fluid.Tc.value())}
                             : fluid.Zc.value();
  // Van der Waals's 3/8 is let through.
  if (Zc < 0.17 || Zc > 0.38) {
    return doubt_of(
        fluid, "Zc",
        {"The constants of {} give $Z_c$ = {}, where nearly every fluid has 0.2 to 0.31. "
         "Suspect the unit of $P_c$ or $V_c$, or a $T_c$ in °C.",
         fluid.name, Zc});
  }
  if (is_within(fluid.Zc.value_or(Zc), Zc, 0.1)) return {};
  return doubt_of(fluid, "Zc",
                  {"$Z_c$ of {} is {}, but $P_c V_c$/($R T_c$) is {}. One of the four is wrong.",
                   fluid.name, fluid.Zc.value(), Zc});
}

std::optional<Caveat> omega_against_boiling_point(const Fluid& fluid) {
  if (!fluid.Tc || !fluid.Pc || !fluid.Tn || !fluid.omega) return {};
  const double Tr = fluid.Tn.value() / fluid.Tc.value();
  const double implied =
      formula::acentric_factor(double{units::atmosphere / fluid.Pc.value()},
                               formula::lee_kesler_f0(Tr), formula::lee_kesler_f1(Tr));
  if (!(std::abs(implied - fluid.omega.value()) > 0.1)) return {};
  return doubt_of(fluid, "omega",
                  {"$omega$ of {} is {}, but its boiling point and critical point imply about {}. "
                   "Suspect a decimal point in $omega$, or the unit of $P_c$ or $T_n$.",
                   fluid.name, fluid.omega.value(), implied});
}

// Whether the fit comes near the boiling point, or else the point that defines omega. With neither
// known, it is taken to.
bool fits_fluid(const AntoineConstants& k, const Fluid& fluid, double factor) {
  const bool by_omega = fluid.Tc && fluid.Pc && fluid.omega;
  if (!fluid.Tn && !by_omega) return true;
  const Temperature T = fluid.Tn ? fluid.Tn.value() : 0.7 * fluid.Tc.value();
  const Pressure P =
      fluid.Tn ? units::atmosphere : fluid.Pc.value() * std::pow(10, -1 - fluid.omega.value());
  const double t = (T - k.T_zero) / k.T_unit;
  const double ratio = double{k.P_unit / P} *
                       formula::antoine_antilogarithm(formula::antoine_log_P(k.A, k.B, k.C, t),
                                                      k.log == AntoineConstants::Log::decimal);
  return ratio < factor && ratio > 1 / factor;
}

// The same numbers under each other logarithm or unit, with the setting that says so.
std::vector<std::pair<AntoineConstants, std::string>> other_readings(
    const AntoineConstants& given) {
  using Log = AntoineConstants::Log;
  std::vector<std::pair<AntoineConstants, std::string>> all;
  for (const char* name : {"mmHg", "kPa", "bar", "Pa", "MPa", "psia"}) {
    all.emplace_back(given, fmt::format("P_unit = \"{}\"", name));
    all.back().first.P_unit = Pressure::from_value(parse_unit(name).in_si);
  }
  for (const char* name : {"K", "degC", "degF", "degR"}) {
    all.emplace_back(given, fmt::format("T_unit = \"{}\"", name));
    all.back().first.T_unit = Temperature::from_value(parse_unit(name).in_si);
    all.back().first.T_zero = Temperature::from_value(parse_unit(name).zero_in_si);
  }
  const bool natural = given.log == Log::natural;
  all.emplace_back(given, natural ? "log = \"log10\"" : "log = \"ln\"");
  all.back().first.log = natural ? Log::decimal : Log::natural;
  return all;
}

}  // namespace

std::string antoine_advice(const Fluid& fluid) {
  constexpr double close = 1.15;
  const AntoineConstants& given = fluid.antoine.value();
  if (!fits_fluid(given, fluid, close)) {
    for (const auto& [reading, setting] : other_readings(given)) {
      if (fits_fluid(reading, fluid, close))
        return "Suspect their units: they fit the fluid with " + setting + ".";
    }
  }
  return "Check their logarithm, their units and the sign of C.";
}

std::vector<Caveat> doubts_of_constants(const Fluid& fluid) {
  const Fluid* usual = find_fluid(fluid.name);
  std::vector<Caveat> doubts;
  if (usual != nullptr) doubts = far_from_built_in(fluid, *usual);
  if (!doubts.empty()) return doubts;
  // Near the built-in constants, the given ones are as consistent as those are.
  if (usual == nullptr) {
    for (const auto check : {misordered_temperatures, impossible_Zc, omega_against_boiling_point}) {
      if (std::optional<Caveat> doubt = check(fluid)) return {std::move(*doubt)};
    }
  }
  if (fluid.antoine && !fits_fluid(*fluid.antoine, fluid, 2)) {
    doubts.push_back(doubt_of(fluid, "antoine",
                              {"The Antoine constants of {} miss its known vapour pressure by more "
                               "than a factor of two. {}",
                               fluid.name, antoine_advice(fluid)}));
  }
  return doubts;
}

}  // namespace acentric::detail::problems
