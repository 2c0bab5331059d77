// What the correlations that give only a liquid's volume have in common.
#pragma once

#include "acentric/detail/problems/method.hpp"
#include "acentric/liquid.hpp"

namespace acentric::detail::problems {

class LiquidCorrelation : public Model {
 public:
  std::optional<Family> family() const final { return family_; }
  State state(const GivenState& at, PhaseChoice choice) const final;
  Saturation saturation(const GivenState& at) const final;
  Term work_state(Working& work, const Conditions& at, const State& state) const final;
  WorkedSaturation work_saturation(Working& work, const SaturationAt& at) const final;

 protected:
  LiquidCorrelation(Givens& givens, Family family);

  // Without a pressure, the liquid is saturated.
  virtual MolarVolume volume(Temperature T, const std::optional<Pressure>& P) const = 0;
  virtual void introduce(Working& work) const = 0;
  // Works the steps to the volume, which gets the symbol.
  virtual Term work_volume(Working& work, const Symbol& symbol, const Term& T,
                           const std::optional<Term>& P) const = 0;

  Fluid fluid_;
  MolarEntropy R_ = gas_constant;
  // Why the volume cannot give the pressure, or the temperature; empty if it can.
  std::string no_pressure_, no_temperature_;
  Warnings of_givens_;  // Beyond those of the state.

 private:
  Family family_;
  RangeOfUse range_;
};

}  // namespace acentric::detail::problems
