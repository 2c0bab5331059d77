// The charts of corresponding states, as sheets show them.
#pragma once

#include "acentric/detail/problems/plot.hpp"
#include "acentric/lee_kesler.hpp"

namespace acentric::detail::problems {

// Z against Pr at one Tr, with a state (Pr, Z) marked.
Figure lee_kesler_isotherm_figure(Point state, double Tr, double omega,
                                  LeeKesler::Parameters parameters);

// The Lydersen chart, with one more isotherm and states on it if they are given.
Figure lydersen_figure(std::optional<double> Tr = {}, std::vector<sheet::Mark> states = {});

// log Pr_sat against 1/Tr, beside the simple fluid's, with a known point (Tr, Pr_sat) if given.
Figure acentric_factor_figure(const std::string& name, double omega,
                              std::optional<Point> known = {});

}  // namespace acentric::detail::problems
