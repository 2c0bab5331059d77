// How much fluid a process has, or how fast it flows: between that and terms per mole or mass.
#pragma once

#include "kinds/process/routes.hpp"

namespace acentric::detail::problems {

class ProcessSize {
 public:
  ProcessSize(Working& work, const TypedProcess& typed, const StateSteps& steps)
      : work_(work), typed_(typed), steps_(steps) {}

  // The process as the core takes it.
  Process in_numbers();
  // From here on, sizes are worked on the sheet.
  void show_from(const WorkedState& first) { first_V_ = first.V; }

  // What the problem gives of a state, or of a step's heat or work, on the sheet's basis.
  Term given(const TypedEnd& end, Property property, bool shown);
  Term given_energy(const Term& typed, const Symbol& symbol, bool shown);

  // Records the totals for the whole amount, and the rates, with lines for those asked for.
  void work_totals(const std::array<std::optional<Term>, change_answers.size()>& whole);

  void work_rates_of_step(std::size_t i, const std::optional<Term>& Q,
                          const std::optional<Term>& W);

 private:
  // An amount or a molar rate; a mass or its rate where the sheet works per mass.
  Term size(bool of_flow, bool shown);
  Term first_volume(bool shown);
  void record_size(const Term& size, const AnyKey& molar, const AnyKey& by_mass);
  void work_rates(const std::optional<Term>& Q, const std::optional<Term>& W);

  Working& work_;
  const TypedProcess& typed_;
  const StateSteps& steps_;
  std::optional<Term> first_V_;
  std::array<std::optional<Term>, 2> shown_;  // By `of_flow`.
};

}  // namespace acentric::detail::problems
