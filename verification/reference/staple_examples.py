"""Prints the independent values of five short examples, in 40 digits.

Each equation is written only as a pressure. Roots are found by bracketing, and fugacity and work by
numerical integration, so no closed form is shared with the library.
"""

from collections.abc import Callable
from typing import Any

from mpmath import cbrt, diff, exp, findroot, mp, mpf, quad, sqrt

mp.dps = 40
R = mpf("83.1446261815324")  # In bar cm3/(mol K).
Function = Callable[..., Any]


def report(example: str, **answers: Any) -> None:
    print(example, *(f"{name}={float(value):.10g}" for name, value in answers.items()))


def volume(pressure: Function, P: float, low: float, high: float) -> Any:
    return findroot(lambda V: pressure(V) - P, (low, high), solver="anderson")


def propane_three_roots() -> None:
    T, P, Tc, Pc, omega = 300, 9, 369.8, 42.48, 0.152

    def cubic(t: Any, V: Any, a: Any, b: Any) -> Any:
        return R * t / (V - b) - a / (V * V + 2 * b * V - b * b)

    def critical(V: Any, a: Any, b: Any) -> list[Any]:
        return [diff(lambda v: cubic(Tc, v, a, b), V, n) - (Pc if n == 0 else 0) for n in range(3)]

    _, a, b = findroot(critical, (222, 1.018e7, 56.3))
    a *= (1 + (0.37464 + 1.54226 * omega - 0.26992 * omega**2) * (1 - sqrt(T / Tc))) ** 2

    def pressure(V: Any) -> Any:
        return cubic(T, V, a, b)

    liquid, vapor = volume(pressure, P, 80, 90), volume(pressure, P, 2000, 3000)
    # The vapour's Gibbs energy less the liquid's, over RT: negative if the vapour is stable.
    gap = quad(lambda V: P - pressure(V), [liquid, 300, vapor]) / (R * T)
    report("propane_three_roots", Z_liquid=P * liquid / (R * T), V=vapor, gap=gap)


def butane_substitution() -> None:
    T, P, Tc, Pc = 350, 9.4573, 425.1, 37.96
    b = (cbrt(2) - 1) / 3 * R * Tc / Pc
    a = R**2 * Tc**2.5 / Pc / (9 * (cbrt(2) - 1))

    def pressure(V: Any) -> Any:
        return R * T / (V - b) - a / (sqrt(T) * V * (V + b))

    vapor, liquid = volume(pressure, P, 2000, 3000), volume(pressure, P, 120, 140)
    report("butane_substitution", vapor=vapor, liquid=liquid)


def isopropanol_three_terms() -> None:
    RT, P, B, C = R * 473.15, 10, -388, -26000
    three = volume(lambda V: RT / V * (1 + B / V + C / V**2), P, 3000, 4000)
    report("isopropanol_three_terms", two=RT / P + B, three=three)


def nitrogen_bwr_pressure() -> None:
    T, rho = 175, 1 / (mpf("0.00375") * 28.013)  # In kPa, m3 and kmol.
    RT = R / 10 * T
    A0, B0, C0, a, b, c = 106.73, 0.04074, 8.164e5, 2.54, 0.002328, 7.379e4
    alpha, gamma = 1.272e-4, 0.0053
    P = (
        RT * rho
        + (B0 * RT - A0 - C0 / T**2) * rho**2
        + (b * RT - a) * rho**3
        + a * alpha * rho**6
    )
    P += c * rho**3 / T**2 * (1 + gamma * rho**2) * exp(-gamma * rho**2)
    report("nitrogen_bwr_pressure", P=P)


def adiabatic_compression() -> None:
    V1 = R * 300

    def pressure(V: Any) -> Any:
        return (V1 / V) ** mpf("1.4")

    V2 = volume(pressure, 5, 7000, 9000)
    report("adiabatic_compression", T_2=5 * V2 / R, W=quad(pressure, [V2, V1]) / 10)


if __name__ == "__main__":
    propane_three_roots()
    butane_substitution()
    isopropanol_three_terms()
    nitrogen_bwr_pressure()
    adiabatic_compression()
