/// @file
/// What every equation of state offers.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "acentric/error.hpp"
#include "acentric/state.hpp"

namespace acentric {

/// An equation of state, bound to one fluid or mixture: any two of T, P and V give the state.
///
/// Every function throws InputError for an input that is not finite and positive, and NoSolution
/// where the equation has no physical answer. A model does not change once built, so threads may
/// share it.
class EquationOfState {
 public:
  virtual ~EquationOfState() = default;

  /// The state at a temperature and a pressure.
  virtual State state(Temperature T, Pressure P, PhaseChoice choice) const = 0;

  /// The stable state at a temperature and a pressure.
  State state(Temperature T, Pressure P) const { return state(T, P, PhaseChoice::stable); }

  /// The single-phase state at a temperature and a volume. Inside the two-phase region it is
  /// marked metastable, or refused where no single phase can exist.
  virtual State state(Temperature T, MolarVolume V) const = 0;

  /// The single-phase state at a pressure and a volume, with the same care.
  virtual State state(Pressure P, MolarVolume V) const = 0;

  /// The log of each component's fugacity coefficient in a state of this equation.
  /// A model that treats its fluid as one substance gives one value.
  virtual std::vector<double> ln_phi(const State& state) const { return {state.ln_phi}; }

  /// Expansivity, compressibility and residual heat capacities in a state of this equation.
  virtual Response response(const State& state) const = 0;

  /// Whether it has liquid and vapour in equilibrium: it knows a liquid, and its fluid is pure.
  virtual bool has_dome() const { return false; }
  /// Both phases at the T of `at`, or else at its P. Absent without a dome, or above its top.
  virtual std::optional<SaturatedStates> saturated_states(const GivenState& /*at*/) const {
    return {};
  }

  /// @cond
  // For a search: the state at T and P in the phase of one nearby. Only its numbers are sure to
  // be filled in.
  virtual State state_like(const State& /*nearby*/, Temperature T, Pressure P,
                           PhaseChoice choice) const {
    return state(T, P, choice);
  }
  // The ideal gas's H less the one that is wanted, and its Cp.
  using IdealExcess = std::function<std::pair<MolarEnergy, MolarEntropy>(Temperature)>;
  // A search's first trial along the isobar of `from`, if the equation has a short cut to one.
  virtual std::optional<Temperature> estimate_T(const State& /*from*/,
                                                const IdealExcess& /*ideal*/) const {
    return {};
  }
  /// @endcond
};

}  // namespace acentric
