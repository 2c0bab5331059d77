// The two workings of a process, and what they share.
#pragma once

#include "kinds/process/givens.hpp"
#include "states/state_steps.hpp"

namespace acentric::detail::problems {

// An ideal gas in a closed system, by the relations in gamma. It writes nothing and returns false
// where the process or its answers need more.
bool work_closed_forms(Working& work, const TypedProcess& typed, const Model& model);
// Any method, through its residual properties or its tables.
void work_real_process(Working& work, const TypedProcess& typed, const Model& model, bool first);

// Records each property of a state that the working has not recorded.
void record_process_state(Working& work, const StateSteps& steps, const std::string& label,
                          const FullState& state);

struct ChangeAnswer {
  const char *name, *symbol, *meaning;
};
inline constexpr std::array<ChangeAnswer, 5> change_answers{
    {{"Q", "Q", "heat"},
     {"W", "W", "work"},
     {"dU", "Delta U", "change in internal energy"},
     {"dH", "Delta H", "change in enthalpy"},
     {"dS", "Delta S", "change in entropy"}}};

// Records it on both bases. `label` is "12", or empty for the whole process.
void record_change(Working& work, const ChangeAnswer& answer, const std::string& label,
                   const Term& value);

Figure process_diagram(const Process& process, const ProcessResult& result, const HeatCapacity& Cp);
// On P-H or T-S axes, with the dome if the fluid has one.
Figure energy_diagram(const StateSteps& steps, const Process& process,
                      const RealProcessResult& result);
// From the real fluid to the ideal gas and back.
Figure route_diagram();

}  // namespace acentric::detail::problems
