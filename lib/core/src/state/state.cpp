#include "acentric/state.hpp"

namespace acentric {

std::string_view name_of(Phase phase) {
  if (phase == Phase::vapor) return "vapor";
  if (phase == Phase::two_phase) return "two-phase";
  return phase == Phase::liquid ? "liquid" : "supercritical";
}

}  // namespace acentric
