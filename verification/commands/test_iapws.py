"""Holds the steam tables that `acentric solve` makes against Debian's python3-iapws."""

import json
import os
import subprocess
import unittest
import warnings

from iapws import IAPWS95

M = 0.018015268  # kg/mol
COMMAND = os.path.join(os.environ["ACENTRIC_BIN"], "acentric")


def steam_table(**givens: list[str]) -> list[dict[str, float]]:
    """The table's rows, in molar SI."""
    problem = 'kind = "steam-table"\n' + "".join(
        f"{k} = {json.dumps(v)}\n" for k, v in givens.items()
    )
    output = subprocess.check_output(
        [COMMAND, "solve", "-", "--format", "json"], input=problem, text=True
    )
    columns = json.loads(output)["results"][0]["answers"]
    return [dict(zip(columns, row)) for row in zip(*columns.values())]


class SteamTables(unittest.TestCase):
    def setUp(self) -> None:
        warnings.simplefilter("ignore")  # The peer's solver complains near the critical point.

    def compare(self, row: dict[str, float], suffix: str, peer: IAPWS95, relative: float) -> None:
        # U, H and S pass through zero at the triple point, so each has a floor.
        theirs = {
            "V": (peer.v, 0),
            "U": (peer.u * 1e3, 1e5),
            "H": (peer.h * 1e3, 1e5),
            "S": (peer.s * 1e3, 1e3),
        }
        for name, (value, floor) in theirs.items():
            with self.subTest(T=row["T"], P=row["P"], name=name + suffix):
                self.assertAlmostEqual(
                    row[name + suffix] / M, value, delta=relative * max(abs(value), floor)
                )

    def test_single_phase(self) -> None:
        temperatures = [
            274,
            300,
            373,
            450,
            550,
            620,
            645,
            647,
            647.09,
            647.1,
            647.5,
            650,
            700,
            900,
            1270,
        ]
        megapascals = [0.0005, 0.01, 0.1, 1, 10, 21.5, 22.03, 22.064, 22.1, 23, 30, 100, 600]
        rows = steam_table(T=[f"{T} K" for T in temperatures], P=[f"{P} MPa" for P in megapascals])
        self.assertEqual(len(rows), len(temperatures) * len(megapascals))
        for row in rows:
            # Given the density the peer solves nothing, so its own convergence does not enter.
            peer = IAPWS95(T=row["T"], rho=M / row["V"])
            self.assertIn(peer.x, (0, 1), f"not the stable phase: {row}")
            self.assertAlmostEqual(peer.P * 1e6, row["P"], delta=1e-9 * row["P"] + 1e-6 * peer.rho)
            self.compare(row, "", peer, 1e-9)

    def test_saturation(self) -> None:
        # Nearer to Tc the peer's solver misses data/iapws95_reference_curve.csv by more than this.
        temperatures = [273.16, *range(280, 641, 20), 645, 646.5, 647, 647.05]
        for row in steam_table(T=[f"{T} K" for T in temperatures]):
            for suffix, quality in (("_liquid", 0), ("_vapor", 1)):
                peer = IAPWS95(T=row["T"], x=quality)
                self.assertAlmostEqual(peer.P * 1e6, row["P"], delta=1e-8 * row["P"])
                self.compare(row, suffix, peer, 1e-8)


if __name__ == "__main__":
    unittest.main()
