// Where each family of methods can be trusted.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "acentric/mixture.hpp"
#include "acentric/state.hpp"

namespace acentric::detail {

enum class Family {
  ideal_gas,
  virial,   // Truncated after B.
  virial3,  // Truncated after C.
  vdw,
  rk,
  srk,
  pr,
  bwr,
  lee_kesler,
  rackett,
  lydersen,
  iapws95,
  two_parameter,  // Corresponding states without the acentric factor.
  fitted_liquid,  // Rackett or Lydersen, scaled to a measured volume.
  two_reference,  // Corresponding states between two real fluids.
};

// Built once with a model, which adds check(state) to the warnings of every state it returns.
// It uses whichever constants the fluids have, and needs none.
class RangeOfUse {
 public:
  RangeOfUse(const Mixture& mixture, Family family);

  // Reads T, P, V, Z and the phase. For a family that knows no liquid it also tells a metastable
  // vapour; the other models find that, and the saturation line, for themselves.
  Warnings check(const State& state) const;

  // The same for a liquid whose pressure is only an estimate of its vapour pressure.
  Warnings check_saturated(State liquid) const;

  // The state's own warnings, less those that are true only of the equation and not of the fluid,
  // and those that another makes needless. It is what a user is told.
  Warnings reviewed(const State& state) const;

  // Whether the real fluid would be solid, or in another phase than this, whatever the method.
  // P = 0 stands for saturation.
  Warnings phase_doubts(Temperature T, Pressure P, Phase phase) const;
  // The estimate behind those, for a pure fluid below Tc.
  std::optional<Pressure> vapor_pressure(Temperature T) const;
  // Whether helium, hydrogen or neon is a large part of it.
  bool is_quantum() const;

  // The relative error in volume to expect at this state; absent where nothing is known.
  std::optional<double> expected_error(const State& state) const;

  // Vapor, or supercritical: the label for a state of a model that knows no liquid.
  Phase gas_phase(Temperature T, Pressure P) const;

  // While one lives, the models that this thread builds check their states by other rules.
  class Substitute {
   public:
    using Check = std::function<Warnings(const State&)>;
    using Maker = Check (*)(const Mixture&, Family);
    explicit Substitute(Maker maker);
    Substitute(const Substitute&) = delete;
    Substitute& operator=(const Substitute&) = delete;
    ~Substitute();

   private:
    Maker before_;
  };

 private:
  struct Rules;
  std::shared_ptr<const Rules> rules_;
};

}  // namespace acentric::detail
