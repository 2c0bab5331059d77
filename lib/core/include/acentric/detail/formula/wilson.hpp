// Wilson's estimate, for first guesses and warnings. No result depends on it.
#pragma once

namespace acentric::detail::formula {

// ln(P_sat/Pc) as the straight line in 1/T through the critical point and through the vapour
// pressure that defines omega. It goes on above Tc, and K = P_sat/P.
auto wilson_ln_Pr_sat(auto omega, auto Tc, auto T) { return 5.373 * (1 + omega) * (1 - Tc / T); }

}  // namespace acentric::detail::formula
