"""Holds what a build gives today against the record."""

import os
import unittest
from pathlib import Path
from typing import Any

BIN = Path(os.environ["ACENTRIC_BIN"])
ACENTRIC = BIN / "acentric"

RELATIVE = 1e-9
# A sum that cancels, such as dU round a cycle, is all round-off and has no relative accuracy.
ROUND_OFF = {
    "": 1e-13,
    "K": 1e-10,
    "J": 1e-8,
    "J/mol": 1e-8,
    "J/kg": 1e-6,
    "J/(mol K)": 1e-10,
    "J/(kg K)": 1e-8,
}


def tolerance(value: float, unit: str, relative: float = RELATIVE) -> float:
    return max(relative * abs(value), ROUND_OFF.get(unit, 0))


class RecordTest(unittest.TestCase):
    maxDiff = None

    def assert_keeps(
        self, old: Any, new: Any, where: str, unit: str = "", relative: float = RELATIVE
    ) -> None:
        """`new` has all that `old` has. A table may have gained keys."""
        if isinstance(old, dict):
            for key, item in old.items():
                self.assertTrue(key in new, f"{where} has lost {key}")
                self.assert_keeps(item, new[key], f"{where}.{key}", unit, relative)
        elif isinstance(old, list):
            self.assertIsInstance(new, list, where)
            self.assertEqual(len(old), len(new), f"the length of {where}")
            for index, (item, now) in enumerate(zip(old, new)):
                self.assert_keeps(item, now, f"{where}[{index}]", unit, relative)
        elif isinstance(old, float):
            self.assertIsInstance(new, (int, float), where)
            self.assertAlmostEqual(old, new, delta=tolerance(old, unit, relative), msg=where)
        else:
            self.assertEqual(old, new, where)

    def assert_solution(self, old: Any, new: Any) -> None:
        self.assertEqual((old["format"], old["kind"]), (new["format"], new["kind"]))
        self.assertEqual(len(old["results"]), len(new["results"]), "the number of results")
        for then, now in zip(old["results"], new["results"]):
            where = f"({then.get('part', '')}) {then['method']}"
            plain = {key: item for key, item in then.items() if key not in ("answers", "steps")}
            self.assert_keeps(plain, now, where)
            for name, value in then["answers"].items():
                unit = then["units"].get(name, "")
                self.assert_keeps({name: value}, now["answers"], f"{where}.answers", unit)
