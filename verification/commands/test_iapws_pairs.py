"""Takes python3-iapws's states of water through every pair of properties.

The peer solves nothing at a given T and density, and is at its best on saturation at a given T, so
the states are made that way. Each pair must give back the other properties to 1e-8.
"""

import itertools
import math
import unittest
import warnings
from collections.abc import Iterator
from functools import cache
from typing import Any

from iapws import IAPWS95
from running import CommandTest

M = 0.018015268  # kg/mol
UNITS = {"T": "K", "P": "Pa", "V": "m3/mol", "U": "J/mol", "H": "J/mol", "S": "J/(mol K)"}
TOLERANCE = 1e-8
MOST_PARTS = 26
SEVERAL_STATES = "fit more than one state"

# K and kg/m3.
ONE_PHASE: dict[str, list[tuple[float, float]]] = {
    "near the triple point": [(273.17, 0.004), (273.17, 1000.5), (274, 0.005), (275, 1001)],
    "liquid": [(300, 997), (300, 1030), (373, 960), (450, 900), (550, 780), (620, 620)],
    "vapour": [(300, 0.02), (373, 0.5), (450, 4), (550, 25), (620, 90), (900, 0.2), (1200, 10)],
    "just below Tc": [(646, 230), (646, 420), (647, 280), (647, 365), (647.09, 300), (647.09, 345)],
    "just above Tc": [(647.1, 322), (647.2, 300), (647.5, 358), (650, 322)],
    "supercritical": [(700, 150), (700, 600), (900, 100), (1200, 200)],
}
TWO_PHASE_T = [273.16, 273.2, 280, 320, 373.15, 450, 550, 620, 640, 646, 647, 647.05]
State = dict[str, float]


def molar(peer: IAPWS95) -> State:
    energies = {"U": peer.u, "H": peer.h, "S": peer.s}
    return {"T": peer.T, "P": peer.P * 1e6, "V": peer.v * M} | {
        name: value * 1e3 * M for name, value in energies.items()
    }


@cache
def saturated(T: float) -> tuple[State, State]:
    return molar(IAPWS95(T=T, x=0)), molar(IAPWS95(T=T, x=1))


def wet_state(T: float, x: float) -> State:
    liquid, vapor = saturated(T)
    whole = {name: liquid[name] + x * (vapor[name] - liquid[name]) for name in "VUHS"}
    return whole | {"T": T, "P": vapor["P"], "quality": x}


def misfit(found: State, state: State) -> float:
    """The largest relative error."""
    # U, H and S pass through zero at the triple point, so each has a floor: about RT, or R.
    floor = {"U": 2000, "H": 2000, "S": 8, "quality": 1}
    return max(
        abs(found.get(name, math.inf) - value) / max(abs(value), floor.get(name, 0))
        for name, value in state.items()
    )


def given(name: str, value: float) -> str:
    return f'{name} = "{value:.17e} {UNITS[name]}"\n' if name in UNITS else f"{name} = {value}\n"


class EveryPair(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        warnings.simplefilter("ignore")  # The peer's solver complains near the critical point.

    def results(self, pair: tuple[str, ...], states: list[State]) -> Iterator[Any]:
        head = 'kind = "state"\nfluid = "water"\nmethod = "iapws95"\nask = ["Z"]\n'
        parts = ["[[part]]\n" + "".join(given(name, one[name]) for name in pair) for one in states]
        for first in range(0, len(parts), MOST_PARTS):
            yield from self.solved(head + "".join(parts[first : first + MOST_PARTS]))

    def check_other_state(self, result: Any, pair: tuple[str, ...], state: State) -> None:
        """Where two states fit, the sheet says so and takes a true one, of no higher pressure."""
        self.assertRegex(" ".join(result["warnings"]), SEVERAL_STATES)
        found = result["answers"]
        self.assertLess(found["P"], state["P"] * (1 + TOLERANCE))
        if result["phase"] == "two-phase":
            peer = wet_state(found["T"], found["quality"])
        else:
            peer = molar(IAPWS95(T=found["T"], rho=M / found["V"]))
        self.assertLess(misfit(found, peer), TOLERANCE)
        self.assertLess(misfit(peer, {name: state[name] for name in pair}), TOLERANCE)

    def check(self, pair: tuple[str, ...], states: list[State]) -> None:
        for state, result in zip(states, self.results(pair, states), strict=True):
            found = result["answers"]
            if pair == ("U", "S") and result["phase"] == "liquid" and state["P"] < 3e6:
                # Here 1e-8 of P moves U by 1e-10 J/mol, which is within the equation's round-off.
                self.assertAlmostEqual(found["P"] / state["P"], 1, delta=1e-7)
                found["P"] = state["P"]
            error = misfit(found, state)
            if not error < TOLERANCE:
                with self.subTest(pair=pair, T=state["T"], V=state["V"], error=error):
                    self.check_other_state(result, pair, state)

    def test_one_phase(self) -> None:
        states = [molar(IAPWS95(T=T, rho=rho)) for T, rho in itertools.chain(*ONE_PHASE.values())]
        for pair in itertools.combinations(UNITS, 2):
            with self.subTest(pair=pair):
                self.check(pair, states)

    def test_two_phases(self) -> None:
        states = [wet_state(T, x) for T in TWO_PHASE_T for x in (0.02, 0.5, 0.98)]
        for pair in itertools.combinations([*UNITS, "quality"], 2):
            if pair != ("T", "P"):
                with self.subTest(pair=pair):
                    self.check(pair, states)


if __name__ == "__main__":
    unittest.main()
