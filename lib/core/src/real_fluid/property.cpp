#include "acentric/detail/property.hpp"

#include <cmath>

#include "acentric/detail/require.hpp"

namespace acentric::detail {

std::string_view name_of(Property property) {
  constexpr std::array<std::string_view, all_properties.size()> names{"T", "P", "V",      "U",
                                                                      "H", "S", "quality"};
  return names.at(static_cast<std::size_t>(property));
}

std::string show(const Known& known) {
  const auto [property, value] = known;
  const std::string name = std::string(name_of(property)) + " = ";
  if (property == Property::T) return name + show(value * units::kelvin);
  if (property == Property::P) return name + show(value * units::pascal);
  if (property == Property::V) return name + show(MolarVolume::from_value(value));
  if (property == Property::quality) return name + show(value);
  return name + show(value) + (property == Property::S ? " J/(mol K)" : " J/mol");
}

std::vector<Known> knowns_of(const GivenState& given) {
  std::vector<Known> all;
  all.reserve(2);
  const auto add = [&](Property property, const auto& quantity) {
    if (quantity) all.push_back({property, quantity->value()});
  };
  add(Property::T, given.T);
  add(Property::P, given.P);
  add(Property::V, given.V);
  add(Property::U, given.U);
  add(Property::H, given.H);
  add(Property::S, given.S);
  if (given.quality) all.push_back({Property::quality, *given.quality});
  return all;
}

void set(GivenState& given, const Known& known) {
  const auto [property, value] = known;
  if (property == Property::T) given.T = Temperature::from_value(value);
  if (property == Property::P) given.P = Pressure::from_value(value);
  if (property == Property::V) given.V = MolarVolume::from_value(value);
  if (property == Property::U) given.U = MolarEnergy::from_value(value);
  if (property == Property::H) given.H = MolarEnergy::from_value(value);
  if (property == Property::S) given.S = MolarEntropy::from_value(value);
  if (property == Property::quality) given.quality = value;
}

GivenState given_state(const Known& first, const Known& second, PhaseChoice phase) {
  GivenState given{.phase = phase};
  set(given, first);
  set(given, second);
  return given;
}

double misfit(const FullState& state, const Known& wanted) {
  const double found = value_of(state, wanted.property), R = gas_constant.value();
  if (wanted.property == Property::U || wanted.property == Property::H)
    return (found - wanted.value) / (R * state.T.value());
  if (wanted.property == Property::S) return (found - wanted.value) / R;
  return wanted.property == Property::quality ? found - wanted.value
                                              : std::log(found / wanted.value);
}

}  // namespace acentric::detail
