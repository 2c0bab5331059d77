// What two phases in equilibrium answer, in a saturation or a wet state alike.
#pragma once

#include "states/state_steps.hpp"

namespace acentric::detail::problems {

// Those of U, H and S that are asked for, on either basis, with one of these endings.
std::vector<Property> energies_asked(const Working& work,
                                     std::initializer_list<const char*> endings);

// Records V, U, H and S of each phase, as far as `worked` has them.
void record_saturated_phases(Working& work, const WorkedSaturation& worked);
std::optional<SaturatedPair> pair_of(Property property, const WorkedSaturation& worked);

// Gives `worked` the U, H and S of each phase. Those that are `wanted` get their lines.
void add_energies(WorkedSaturation& worked, StateSteps& steps, WorkedState& phases,
                  const std::vector<Property>& wanted);

// Records phi and f, which the phases share.
void work_saturated_fugacity(Working& work, const WorkedState& phases);

}  // namespace acentric::detail::problems
