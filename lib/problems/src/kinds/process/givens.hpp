// The givens of a `process` problem, as it types them and as the core takes them.
#pragma once

#include "acentric/detail/process_plan.hpp"
#include "states/given_state.hpp"

namespace acentric::detail::problems {

const char* path_name(ProcessPath path);

struct TypedEnd {
  StatePlace place{};
  TypedState properties{};
  std::optional<Term> volume{};
  PhaseChoice phase = PhaseChoice::stable;
};

struct TypedStep {
  ProcessPath path = ProcessPath::isothermal;
  std::string word{};  // The path, or the device that stands for it.
  TypedEnd end{};
  std::string label{};  // "12"
  Term efficiency = 1.0;
  std::optional<Term> isentropic_efficiency{}, exponent{};
  std::optional<Term> Q{}, W{};  // Molar or per mass, for the whole amount, or as a power.
};

struct TypedProcess {
  TypedEnd start{};
  std::vector<TypedStep> steps{};
  bool cycle = false, flow = false;
  std::optional<Term> amount{}, mass{};
  std::optional<Term> rate{}, power{};  // The rate is by moles, mass or inlet volume.

  std::size_t end_of(std::size_t step) const {
    return cycle && step + 1 == steps.size() ? 0 : step + 1;
  }
  std::size_t state_count() const { return steps.size() + (cycle ? 0 : 1); }
  bool is_sized() const { return amount || mass || start.volume; }
  // The paths and options, with every given at zero: enough to tell what kind of process it is.
  Process outline() const;
};

TypedProcess read_process(Working& work);
// The opening of the statement.
Prose process_statement(Working& work, const TypedProcess& process, bool ideal);

}  // namespace acentric::detail::problems
