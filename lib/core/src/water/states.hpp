// The roots of IAPWS-95 at one T and P, and the states that they make. Numbers are in SI.
#pragma once

#include <optional>

#include "water/coexistence.hpp"
#include "water/isotherm.hpp"

namespace acentric::detail::water {

// With its phase, but no roots or warnings.
State labelled_state(const HelmholtzDerivatives& a, double T, double delta, double J);

// The root on the side of the dome where P lies. A guess of delta saves steps if it is close.
double stable_density(const Isotherm& isotherm, const Coexistence& dome, double P,
                      std::optional<double> guess = {});

// The root on the other side, if there is one.
std::optional<double> other_density(const Isotherm& isotherm, const Coexistence& dome, double P);

// The only root, from Tc up.
double supercritical_density(const Isotherm& isotherm, double T, double P,
                             std::optional<double> guess = {});

}  // namespace acentric::detail::water
