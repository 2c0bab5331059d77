"""Prints the independent values of the examples on energy and fugacity.

Each gas is only its G_res/RT, which is differentiated numerically in 40 digits, so no formula for
a residual enthalpy or entropy is shared with the library. Water is python3-iapws's.
"""

from collections.abc import Callable
from typing import Any

from iapws import IAPWS95
from mpmath import diff, exp, findroot, log, mp, mpf, quad, sqrt

mp.dps = 40
R = mpf("8.31446261815324")
BAR = 1e5
Function = Callable[..., Any]


def virial(Tc: float, Pc: float, omega: float) -> Function:
    def ln_phi(T: Any, P: Any) -> Any:
        Tr = T / Tc
        return P / Pc / Tr * (0.083 - 0.422 / Tr**1.6 + omega * (0.139 - 0.172 / Tr**4.2))

    return ln_phi


def peng_robinson(Tc: float, Pc: float, omega: float) -> Function:
    eta = findroot(lambda x: 3 * x**3 + 3 * x**2 + 3 * x - 1, 0.25)  # b/Vc
    Omega = eta / (3 + eta)
    Psi = (1 - Omega) ** 2 / 3 + 3 * Omega**2 + 2 * Omega
    m = 0.37464 + 1.54226 * omega - 0.26992 * omega**2

    def ln_phi(T: Any, P: Any) -> Any:
        B = Omega * P / Pc * Tc / T
        q = Psi / Omega * Tc / T * (1 + m * (1 - sqrt(T / Tc))) ** 2
        Z = findroot(lambda z: z - 1 - B + q * B * (z - B) / (z * z + 2 * B * z - B * B), 1)
        ratio = (Z + (1 + sqrt(2)) * B) / (Z + (1 - sqrt(2)) * B)
        return Z - 1 - log(Z - B) - q * log(ratio) / sqrt(8)

    return ln_phi


def energies(ln_phi: Function, Cp_over_R: Function) -> tuple[Function, Function]:
    def H(T: Any, P: Any) -> Any:
        return R * (quad(Cp_over_R, [300, T]) - T * T * diff(lambda t: ln_phi(t, P), T))

    def S(T: Any, P: Any) -> Any:
        ideal = quad(lambda t: Cp_over_R(t) / t, [300, T]) - log(P)
        return R * (ideal - diff(lambda t: t * ln_phi(t, P), T))

    return H, S


def report(example: str, **answers: Any) -> None:
    print(example, *(f"{name}={float(value):.10g}" for name, value in answers.items()))


def propane_valve() -> None:
    gas = virial(369.8, 42.48 * BAR, 0.152)
    H, S = energies(gas, lambda T: 1.213 + 28.785e-3 * T - 8.824e-6 * T * T)
    T = findroot(lambda t: H(t, BAR) - H(400, 20 * BAR), 390)
    report("propane_valve", T_2=T, dS=S(T, BAR) - S(400, 20 * BAR))


def compressor(method: str, gas: Function) -> None:
    H, S = energies(gas, lambda T: 5.457 + 1.045e-3 * T - 1.157e5 / T**2)
    H1, S1 = H(300, 30 * BAR), S(300, 30 * BAR)
    reversible = findroot(lambda t: S(t, 90 * BAR) - S1, 390)
    W = (H(reversible, 90 * BAR) - H1) / 0.8
    T = findroot(lambda t: H(t, 90 * BAR) - H1 - W, 400)
    report(f"carbon_dioxide_compressor {method}", T_2s=reversible, T_2=T, W=W, power=50 * W)


def benzene_liquid_fugacity() -> None:
    T, P_sat = 493.15, 1912.86e3
    f_sat = P_sat * exp(virial(562.2, 48.98 * BAR, 0.21)(T, P_sat))
    f = f_sat * exp(124e-6 * (138.94 * BAR - P_sat) / (R * T))
    report("benzene_liquid_fugacity", f_sat=f_sat, f=f)


def steam_turbine() -> None:
    # The peer is more accurate at a given T than at a given P.
    T = float(findroot(lambda t: IAPWS95(T=float(t), x=0).P - 0.01, (318, 319), tol=1e-22))
    inlet, liquid, vapor = IAPWS95(T=773.15, P=8.6), IAPWS95(T=T, x=0), IAPWS95(T=T, x=1)
    drop = 0.75 * (inlet.h - liquid.h - T * (inlet.s - liquid.s))
    x = (inlet.h - drop - liquid.h) / (vapor.h - liquid.h)
    s = liquid.s + x * (vapor.s - liquid.s)
    report("steam_turbine", quality_2=x, h_2=inlet.h - drop, s_2=s, mass_rate=56400 / drop)


def wet_rigid_tank() -> None:
    filled, liquid, vapor = IAPWS95(T=363.15, x=0.2), IAPWS95(T=403.15, x=0), IAPWS95(T=403.15, x=1)
    x = (filled.v - liquid.v) / (vapor.v - liquid.v)
    Q = 10 * (liquid.u + x * (vapor.u - liquid.u) - filled.u)
    report("wet_rigid_tank", P=filled.P, volume=10 * filled.v, P_2=vapor.P, quality_2=x, Q_total=Q)


if __name__ == "__main__":
    propane_valve()
    compressor("ideal-gas", lambda T, P: 0)
    compressor("pr", peng_robinson(304.2, 73.83 * BAR, 0.224))
    benzene_liquid_fugacity()
    steam_turbine()
    wet_rigid_tank()
