// The one judge of the states that a problem touches. What it lets a sheet say is true of the real
// fluid, and bears on what was asked. The rules themselves are RangeOfUse's.
#pragma once

#include "acentric/detail/problems/method.hpp"

namespace acentric::detail::problems {

// A model's state, with only the warnings that the sheet should give. Call it before the method's
// working, which reads them, and warn_of() after. A gas in place of a liquid gets no answer box.
State judged(Working& work, const Model& model, State state, bool volume_given = false);
void warn_of(Working& work, const State& state);
// "Expect the volume to be within ...", if a volume is asked for.
void state_expected_error(Working& work, const Model& model, const State& state);

// Both phases, if the state's T and P are those of saturation to within a book's rounding.
std::optional<SaturatedStates> saturation_at(const EquationOfState& equation, const State& state);

// Only T and the warnings are read.
void judge_saturation(Working& work, const Saturation& found);
// A state that no model has found, which the working takes to be of this phase. False if the real
// fluid would be in another.
bool judge_presumed(Working& work, Temperature T, Pressure P, Phase phase);
// An answer that rests wholly on a generalized correlation, such as B.
void judge_corresponding_states(Working& work);

// A result that cannot be right gets a warning and no answer box. It is not refused, since stored
// problems and class sets have such results.
void withhold(Working& work, Caveat reason);
// Withholds the result if no stable phase could have these slopes.
void judge_slopes(Working& work, const Response& response);

// Where two methods' volumes differ by more than their expected errors allow; otherwise empty.
Prose comment_on_error_bands(std::span<const Result> results);

}  // namespace acentric::detail::problems
