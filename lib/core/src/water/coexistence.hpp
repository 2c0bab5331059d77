// The saturation curve of IAPWS-95, from polynomials that follow its exact solution to 1e-11.
#pragma once

namespace acentric::detail::water {

struct Coexistence {
  double T, P;           // K and Pa
  double liquid, vapor;  // delta
  double latent;         // H_vap/(RT)
};

// Both take the curve from 240 K up, and give the critical point from within round-off of it.
Coexistence coexistence_at_T(double T);
Coexistence coexistence_at_P(double P);

}  // namespace acentric::detail::water
