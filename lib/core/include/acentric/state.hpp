/// @file
/// What an equation of state answers.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "acentric/units.hpp"
#include "acentric/warning.hpp"

namespace acentric {

/// The phase of a state.
enum class Phase {
  vapor,          ///< Any gas below the critical pressure.
  liquid,         ///< Below the critical temperature, and denser than the critical point.
  supercritical,  ///< Above both the critical temperature and the critical pressure.
  two_phase       ///< Liquid and vapour together. Only a RealFluid gives it.
};

/// "vapor", "liquid", "supercritical" or "two-phase".
std::string_view name_of(Phase phase);

/// Which root to take where an equation has several.
enum class PhaseChoice {
  stable,  ///< The one of lowest Gibbs energy.
  vapor,   ///< The largest volume, even if it is metastable.
  liquid   ///< The smallest volume, even if it is metastable.
};

/// Why a state's root was taken.
enum class RootReason {
  only_root,        ///< There is no other physical root.
  lowest_fugacity,  ///< It is the stable one of several.
  vapor_pressure,   ///< P lies on its side of the vapour pressure.
  gas_branch,       ///< It is the one that becomes the ideal gas as P falls to zero.
  requested,        ///< The caller asked for this phase.
  volume_given      ///< The volume was an input.
};

/// The physical roots in Z at one T and P, in ascending order. It allocates nothing.
class Roots {
 public:
  /// @cond
  // For the models: appends a root, which must be larger than those before it.
  void add(double Z) { Z_.at(count_++) = Z; }
  /// @endcond
  /// The roots.
  std::span<const double> Z() const { return {Z_.data(), count_}; }

 private:
  std::array<double, 5> Z_{};
  std::size_t count_ = 0;
};

/// One single-phase state. Residual means real minus ideal gas at the same T and P.
struct State {
  Temperature T{};                            ///< Temperature.
  Pressure P{};                               ///< Pressure.
  MolarVolume V{};                            ///< Molar volume.
  double Z = 1;                               ///< Compressibility factor, PV/(RT).
  double ln_phi = 0;                          ///< Log of the fugacity coefficient, G_res/(RT).
  MolarEnergy H_res{};                        ///< Residual enthalpy.
  MolarEntropy S_res{};                       ///< Residual entropy.
  Phase phase = Phase::vapor;                 ///< The phase of the root taken.
  Roots roots{};                              ///< Every physical root; empty if V was given.
  RootReason reason = RootReason::only_root;  ///< Why this root.
  Warnings warnings{};                        ///< Where the result needs care.
};

/// What is given of a state. Two properties fix it; in a process, the steps may supply them.
struct GivenState {
  std::optional<Temperature> T{};           ///< Temperature.
  std::optional<Pressure> P{};              ///< Pressure.
  std::optional<MolarVolume> V{};           ///< Molar volume.
  std::optional<MolarEnergy> U{};           ///< Molar internal energy, from the fluid's datum.
  std::optional<MolarEnergy> H{};           ///< Molar enthalpy, from the fluid's datum.
  std::optional<MolarEntropy> S{};          ///< Molar entropy, from the fluid's datum.
  std::optional<double> quality{};          ///< The fraction that is vapour, of two phases.
  PhaseChoice phase = PhaseChoice::stable;  ///< Any other gives one phase, even a metastable one.
};

/// The two phases of a pure fluid in equilibrium, each as a state.
struct SaturatedStates {
  State liquid{};  ///< The saturated liquid.
  State vapor{};   ///< The saturated vapour.
};

/// How a state responds to heat and pressure: the second derivatives of its free energy.
struct Response {
  Expansivity beta{};       ///< (1/V)(∂V/∂T) at constant P.
  Compressibility kappa{};  ///< -(1/V)(∂V/∂P) at constant T.
  MolarEntropy Cv_res{};    ///< Cv less the ideal gas's.
  MolarEntropy Cp_res{};    ///< Cp less the ideal gas's.
};

/// Liquid and vapour of a pure fluid in equilibrium.
struct Saturation {
  Temperature T{};         ///< Saturation temperature.
  Pressure P{};            ///< Vapour pressure.
  MolarVolume V_liquid{};  ///< Volume of the saturated liquid.
  MolarVolume V_vapor{};   ///< Volume of the saturated vapour.
  MolarEnergy H_vap{};     ///< Heat of vaporization.
  Warnings warnings{};     ///< Where the result needs care.
};

}  // namespace acentric
