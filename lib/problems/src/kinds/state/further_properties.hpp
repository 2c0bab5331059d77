// What follows from a state's residual properties and slopes: f, U_res, Cp, the speed of sound, ...
#pragma once

#include "states/state_steps.hpp"

namespace acentric::detail::problems {

// The answers that those which are asked for are worked from.
std::vector<std::string> answers_needed(const Working& work);
// Whether one that is asked for needs the ideal gas's heat capacity.
bool needs_ideal_Cp(const Working& work);

// Records each one that the recorded answers allow, with lines where it is asked for or needed.
// `steps` is null for a model without an equation.
void work_further_properties(Working& work, const Model& model, StateSteps* steps);

}  // namespace acentric::detail::problems
