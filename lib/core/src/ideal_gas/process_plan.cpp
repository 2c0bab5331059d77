#include "acentric/detail/process_plan.hpp"
#include "acentric/heat_capacity.hpp"

#include <algorithm>
#include <string>

namespace acentric::detail {
namespace {

using KnownVariables = std::array<bool, 3>;

auto count_known(const KnownVariables& state) { return std::ranges::count(state, true); }

ProcessVariable first_that_is(bool known, const KnownVariables& state) {
  return static_cast<ProcessVariable>(std::ranges::find(state, known) - state.begin());
}

// What a step tells of the state at one of its ends, from the state at the other.
std::optional<Deduction> across_step(ProcessPath path, const std::vector<KnownVariables>& known,
                                     std::size_t from, std::size_t to) {
  if (path != ProcessPath::adiabatic) {
    const ProcessVariable fixed = fixed_along(path);
    if (!known[from][fixed] || known[to][fixed]) return std::nullopt;
    return Deduction{Deduction::Rule::unchanged, to, fixed, from};
  }
  if (count_known(known[from]) != 3 || count_known(known[to]) != 1) return std::nullopt;
  const ProcessVariable given = first_that_is(true, known[to]);
  return Deduction{Deduction::Rule::adiabat, to, given == process_T ? process_P : process_T, from,
                   given};
}

// As a student would: finish a state, else work forwards, else backwards from a later state.
std::optional<Deduction> next_deduction(const Process& process,
                                        const std::vector<KnownVariables>& known) {
  const auto finish = [&](std::size_t state) -> std::optional<Deduction> {
    if (count_known(known[state]) != 2) return std::nullopt;
    return Deduction{Deduction::Rule::gas_law, state, first_that_is(false, known[state])};
  };
  if (const auto found = finish(0)) return found;
  for (std::size_t i = 0; i < process.steps.size(); ++i) {
    const std::size_t end = end_of_step(process, i);
    if (const auto found = across_step(process.steps[i].path, known, i, end)) return found;
    if (const auto found = finish(end)) return found;
  }
  for (std::size_t i = process.steps.size(); i-- > 0;) {
    const std::size_t end = end_of_step(process, i);
    if (const auto found = across_step(process.steps[i].path, known, end, i)) return found;
  }
  return std::nullopt;
}

}  // namespace

bool has_closed_forms(const Process& process, const HeatCapacity& Cp) {
  const auto by_T_P_V = [](const GivenState& at) { return !at.U && !at.H && !at.S && !at.quality; };
  const auto is_plain = [&](const ProcessStep& step) {
    return step.path <= ProcessPath::adiabatic && by_T_P_V(step.to) &&
           !step.isentropic_efficiency && !step.exponent && !step.Q && !step.W;
  };
  return !process.flow && !Cp.unit && higher_terms_of(Cp) == 0 && by_T_P_V(process.start) &&
         std::all_of(process.steps.begin(), process.steps.end(), is_plain);
}

std::vector<Deduction> plan_process(const Process& process) {
  std::vector<KnownVariables> known(process.steps.size() + (process.cycle ? 0 : 1));
  const auto note = [&](std::size_t state, const GivenState& given) {
    auto& [T, P, V] = known[state];
    known[state] = {T || given.T, P || given.P, V || given.V};
  };
  note(0, process.start);
  for (std::size_t i = 0; i < process.steps.size(); ++i) {
    note(end_of_step(process, i), process.steps[i].to);
  }

  std::vector<Deduction> plan;
  while (const auto deduction = next_deduction(process, known)) {
    known[deduction->state][deduction->variable] = true;
    plan.push_back(*deduction);
  }
  for (std::size_t i = 0; i < known.size(); ++i) {
    if (count_known(known[i]) == 3) continue;
    throw InputError("the givens do not fix state " + std::to_string(i + 1) +
                     (i == 0 ? ": give two of T, P and V at the start"
                             : ": give step " + std::to_string(i) +
                                   " a final T, P or V that its path does not hold fixed"));
  }
  return plan;
}

}  // namespace acentric::detail
