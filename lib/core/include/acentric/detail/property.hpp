// The properties that can fix a state, as plain SI numbers, so that one search serves them all.
#pragma once

#include <array>
#include <cmath>
#include <string>

#include "acentric/real_fluid.hpp"

namespace acentric::detail {

enum class Property { T, P, V, U, H, S, quality };
inline constexpr std::array all_properties{Property::T, Property::P, Property::V,      Property::U,
                                           Property::H, Property::S, Property::quality};

struct Known {
  Property property = Property::T;
  double value = 0;
};

std::string_view name_of(Property property);
std::string show(const Known& known);  // "H = 3000 J/mol"

// In the order of the enumeration.
std::vector<Known> knowns_of(const GivenState& given);
void set(GivenState& given, const Known& known);
GivenState given_state(const Known& first, const Known& second,
                       PhaseChoice phase = PhaseChoice::stable);

// NaN for the quality of one phase.
inline double value_of(const FullState& state, Property property) {
  if (property == Property::H) return state.H.value();
  if (property == Property::S) return state.S.value();
  if (property == Property::U) return state.U.value();
  if (property == Property::V) return state.V.value();
  if (property == Property::P) return state.P.value();
  return property == Property::T ? state.T.value() : state.quality.value_or(NAN);
}

// How far the state is from having this value, on a scale of 1: by ratio, or against R and RT.
double misfit(const FullState& state, const Known& wanted);

}  // namespace acentric::detail
