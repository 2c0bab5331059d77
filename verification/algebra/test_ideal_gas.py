"""The algebra of the chapter on the ideal gas."""

import unittest

import sympy as sp

R, T, P, V, T1, T2, P1, P2, Cv = sp.symbols("R T P V T1 T2 P1 P2 Cv", positive=True)
A, B, C, D = sp.symbols("A B C D")
CP_OVER_R = A + B * T + C * T**2 + D / T**2


class IdealGas(unittest.TestCase):
    def assert_zero(self, expression: sp.Expr) -> None:
        self.assertEqual(sp.simplify(sp.expand_log(expression, force=True)), 0)

    def test_energy_does_not_depend_on_volume(self) -> None:
        pressure = R * T / V
        self.assert_zero(T * pressure.diff(T) - pressure)

    def test_polytropic_work(self) -> None:
        n = sp.Symbol("n", positive=True)
        pressure = P1 / V**n
        work = pressure * V / (n - 1)
        self.assert_zero(work.diff(V) + pressure)
        self.assert_zero(n * work.diff(V) - V * pressure.diff(V))

    def test_integrals_of_the_heat_capacity(self) -> None:
        enthalpy = (
            A * (T2 - T1)
            + B / 2 * (T2**2 - T1**2)
            + C / 3 * (T2**3 - T1**3)
            - D * (1 / T2 - 1 / T1)
        )
        entropy = (
            A * sp.log(T2 / T1)
            + B * (T2 - T1)
            + C / 2 * (T2**2 - T1**2)
            - D / 2 * (1 / T2**2 - 1 / T1**2)
        )
        for integral, integrand in ((enthalpy, CP_OVER_R), (entropy, CP_OVER_R / T)):
            self.assert_zero(integral.diff(T2) - integrand.subs(T, T2))
            self.assert_zero(integral.subs(T2, T1))

    def test_isothermal_work(self) -> None:
        work = -sp.integrate(R * T / V, (V, R * T / P1, R * T / P2))
        self.assert_zero(work - R * T * sp.log(P2 / P1))

    def test_adiabat_obeys_the_first_law(self) -> None:
        gamma = (Cv + R) / Cv
        temperature = T1 * (P / P1) ** ((gamma - 1) / gamma)
        volume = R * temperature / P
        self.assert_zero(Cv * temperature.diff(P) + P * volume.diff(P))
        self.assert_zero(sp.log(temperature / T1) - (gamma - 1) * sp.log(R * T1 / P1 / volume))

    def test_carnot(self) -> None:
        ratio = sp.Symbol("ratio", positive=True)  # Of the pressures along either adiabat.
        heat_in = -R * T1 * sp.log(P2 / P1)
        heat_out = -R * T2 * sp.log((P1 * ratio) / (P2 * ratio))
        self.assert_zero((heat_in + heat_out) / heat_in - (1 - T2 / T1))
