// How wrong each method is, against the states of the reference equations.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "suite.hpp"

namespace acentric::verification {

// The first three divide the single-phase states. The last is an error in P, the others in V.
inline constexpr std::array<std::string_view, 6> accuracy_regions{
    "gas", "near-critical", "liquid", "saturated liquid", "saturated vapour", "vapour pressure"};
inline constexpr std::array<std::string_view, 4> fluid_kinds{"simple", "nonpolar", "polar",
                                                             "mixture"};

// One method at one reference state.
struct Trial {
  std::string_view region, kind;
  double Tr = 0, Pr = 0;             // On the grid of single-phase states of pure fluids; else 0.
  std::optional<double> error{};     // In percent, unsigned; absent if the state was refused.
  bool warned = true;                // Or refused.
  std::optional<double> expected{};  // What a sheet would say to expect, in percent.
};

struct MethodTrials {
  std::string_view method;
  std::vector<Trial> trials;
};

// Every method of the registry, on each fluid for which it has the constants.
std::vector<MethodTrials> accuracy_trials(const Folders& folders);
// The same on the single-phase states of fluids that took no part in setting the warnings.
std::vector<MethodTrials> trials_on_other_fluids(const Folders& folders);

struct ErrorStatistics {
  double median = 0, percentile_95 = 0, worst = 0;  // In percent, of the states answered.
  std::size_t answered = 0, refused = 0;
};
ErrorStatistics statistics_of(std::span<const Trial> trials);
ErrorStatistics statistics_of(std::span<const Trial> trials, std::string_view region,
                              std::string_view kind);

// Percentages of the grid's states; absent where fewer than 20 are such, too few for a share.
struct WarningRecord {
  std::optional<double> large_errors_warned;  // Of those more than 5 % off, or refused.
  std::optional<double> small_errors_warned;  // Of those within 1 %.
  std::optional<double> within_expected;      // Of those for which an error is quoted.
};
WarningRecord warning_record(std::span<const Trial> trials);

// A whole HTML page.
std::string accuracy_page(const Folders& folders);

}  // namespace acentric::verification
