// Figures of virial equations and pair potentials.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "acentric/detail/problems/terms.hpp"
#include "acentric/detail/virial_branch.hpp"
#include "acentric/pair_potential.hpp"

namespace acentric::detail::problems {

// Z along the isotherm through `state`, beside the other series cut off at the same place.
Figure virial_isotherm_figure(const VirialBranch& branch, const State& state, const Term& shown_T,
                              double R, std::optional<Pressure> vapor_pressure);

struct SecondVirialCurve {
  Prose legend;
  std::function<MolarVolume(Temperature)> B;
};

SecondVirialCurve correlation_curve(const Mixture& gas, const VirialOptions& options);

// B against T, with the measurements that we carry of a pure gas. The range takes in `T`.
Figure second_virial_figure(const Mixture& gas, const std::vector<SecondVirialCurve>& curves,
                            std::optional<Temperature> T = {});

// u/epsilon and the Mayer function against r/sigma.
Figure potential_figure(const PairPotential& potential, Temperature T);

}  // namespace acentric::detail::problems
