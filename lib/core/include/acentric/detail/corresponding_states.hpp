// What the models that work in Tr and Pr share: Kay's rule, the choice of phase by the vapour
// pressure, and the inverse problems.
#pragma once

#include <optional>
#include <string_view>

#include "acentric/detail/bwr_isotherm.hpp"
#include "acentric/detail/range_of_use.hpp"
#include "acentric/equation_of_state.hpp"

namespace acentric::detail {

struct ReducedProperties {
  double Z = 1;
  double H = 0;  // H_res/(R Tc)
  double S = 0;  // S_res/R
  double ln_phi = 0;
  Warnings warnings{};
};

// A reference fluid's state and response, in any units.
struct ReferenceResponse {
  double Z, beta_T, kappa_P, Cp_res_over_R;
};

struct ReducedLimits {
  std::string_view method;  // "the Lee-Kesler equation"
  double Tr_min, Tr_max, Pr_min, Pr_max;

  void require_Tr(double Tr) const;
  void require_Pr(double Pr) const;
};

// Liquid above the vapour pressure, which is taken as Pc above Tc.
Side stable_side(double Tr, double Pr, double omega);

inline Side side_of(const State& state) {
  return state.phase == Phase::vapor ? Side::vapor : Side::liquid;
}

// Adds phase_unavailable if a state is not of the phase that was asked for.
void note_choice(State& state, PhaseChoice choice);

class CorrespondingStates : public EquationOfState {
 public:
  using EquationOfState::state;
  State state(Temperature T, Pressure P, PhaseChoice choice) const final;
  State state(Temperature T, MolarVolume V) const final;
  State state(Pressure P, MolarVolume V) const final;
  bool has_dome() const final { return pure_; }
  std::optional<SaturatedStates> saturated_states(const GivenState& at) const final;

 protected:
  CorrespondingStates(const Mixture& mixture, Family family, MolarEntropy R, ReducedLimits limits);

  // Absent where a reference fluid has no root on that side.
  virtual std::optional<ReducedProperties> on_side(double Tr, double Pr, Side side) const = 0;
  virtual std::optional<double> Z_on_side(double Tr, double Pr, Side side) const;
  // The roots in Z other than that of `side`, in ascending order.
  virtual Densities other_roots(double Tr, double Pr, Side side) const;
  // Why neither side has a value, and the way out.
  virtual std::string_view gap_reason() const;

  double reduced(Temperature T) const;
  double reduced(Pressure P) const;
  // Absent where that side has no physical value.
  std::optional<State> state_on_side(double Tr, double Pr, Side side) const;
  [[noreturn]] void refuse_gap(double Tr, double Pr) const;
  // At equal Tr and Pr, V and Cp_res are linear in the weight of the second fluid.
  Response blended_response(const State& state, const ReferenceResponse& first,
                            const ReferenceResponse& second, double weight) const;

  Temperature Tc_;
  Pressure Pc_;
  double omega_ = 0;
  MolarEntropy R_;
  bool pure_;

 private:
  struct Path;
  State state_along(const Path& path, MolarVolume V) const;

  ReducedLimits limits_;
  RangeOfUse range_;
};

}  // namespace acentric::detail
