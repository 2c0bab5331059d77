#include "acentric/fluid.hpp"

#include <vector>

#include "acentric/detail/require.hpp"
#include "fluids/fluid_file.hpp"

namespace acentric {
namespace {

// NOLINTNEXTLINE(*-avoid-c-arrays): the compiler counts the characters.
constexpr char fluids_txt[] = {
#include "fluids.txt.inc"
};

const detail::FluidFile& built_in_fluid_file() {
  static const detail::FluidFile file =
      detail::read_fluid_file({std::data(fluids_txt), std::size(fluids_txt)});
  return file;
}

// A name in lower case, without the spaces and punctuation that people vary.
std::string fluid_key(std::string_view name) {
  std::string key;
  for (const char c : name) {
    if (c == ' ' || c == '-' || c == '_' || c == ',' || c == '(' || c == ')') continue;
    key += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return key;
}

// A name or an alias settles the matter; a formula or a CAS number may fit several fluids.
std::vector<const Fluid*> fluids_called(std::string_view name) {
  const detail::FluidFile& file = built_in_fluid_file();
  const std::string key = fluid_key(name);
  if (key.empty()) return {};
  for (const auto& alias : file.aliases) {
    if (fluid_key(alias.text) == key) return {&file.fluids[alias.fluid]};
  }
  std::vector<const Fluid*> matches;
  for (const Fluid& candidate : file.fluids) {
    if (fluid_key(candidate.formula) == key || fluid_key(candidate.cas) == key) {
      matches.push_back(&candidate);
    }
  }
  return matches;
}

std::string fluid_suggestion(std::string_view name) {
  std::vector<std::string> keys;
  for (const auto& alias : built_in_fluid_file().aliases) keys.push_back(fluid_key(alias.text));
  const Fluid* nearest = find_fluid(detail::nearest_word(fluid_key(name), keys));
  return nearest != nullptr ? " Did you mean \"" + nearest->name + "\"?" : "";
}

}  // namespace

const Fluid* find_fluid(std::string_view name) {
  const auto matches = fluids_called(name);
  return matches.size() == 1 ? matches.front() : nullptr;
}

const Fluid& fluid(std::string_view name) {
  const auto matches = fluids_called(name);
  if (matches.size() == 1) return *matches.front();
  const std::string quoted = '"' + std::string(name) + '"';
  if (matches.empty()) {
    throw InputError("There is no built-in fluid " + quoted + "." + fluid_suggestion(name) +
                     " Choose one from `acentric list fluids`, or give the fluid's constants.");
  }
  std::string names;
  for (const Fluid* match : matches) names += (names.empty() ? "" : ", ") + match->name;
  throw InputError(quoted + " fits several fluids: " + names + ". Give one of these names.");
}

std::span<const Fluid> built_in_fluids() { return built_in_fluid_file().fluids; }

}  // namespace acentric
