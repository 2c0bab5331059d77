// The givens of a `process` problem, both as the sheet shows them and as the core takes them.
#pragma once

#include <array>

#include "acentric/detail/problems/working.hpp"
#include "acentric/detail/process_plan.hpp"

namespace acentric::detail::problems {

using GasTerms = std::array<Term, 3>;  // T, P and V, by ProcessVariable.

// By ProcessPath.
inline constexpr std::array path_names{"isothermal", "isobaric", "isochoric", "adiabatic"};
inline const char* path_name(ProcessPath path) {
  return path_names.at(static_cast<std::size_t>(path));
}

struct ProcessGivens {
  Process process;
  std::vector<GasTerms> states;  // What is not given is left for the working to fill.
  std::vector<Term> efficiencies{};
  std::optional<Term> amount;
  // What the problem gives of the start and of each step's end, unworked and in brackets.
  std::vector<Prose> in_words{};
};

// Works any steps that turn a vessel's volume or a mass into molar terms.
ProcessGivens read_process(Working& work);

struct ProcessHeatCapacity {
  HeatCapacity fit;
  Term Cp{}, Cv{};  // Where they are constant.
  std::optional<formula::CpPolynomial<Term>> polynomial{};
};

// From Cp, Cv, Cp_over_R, Cv_over_R or gamma, or else from the fluid.
ProcessHeatCapacity work_heat_capacity(Working& work);

Figure process_diagram(const Process& process, const ProcessResult& result, const HeatCapacity& Cp);

}  // namespace acentric::detail::problems
