"""Includes point one way: cli -> classroom -> problems -> (core, sheet)."""

import re
import unittest

from running import ROOT

MAY_INCLUDE = {
    "core": {"core"},
    "sheet": {"sheet"},
    "input": {"input", "core", "sheet"},
    "problems": {"problems", "input", "core", "sheet"},
    "classroom": {"classroom", "problems", "input", "core", "sheet"},
    "cli": {"cli", "classroom", "problems", "input", "core", "sheet"},
}


class Layers(unittest.TestCase):
    def test_includes_point_one_way(self) -> None:
        lib = ROOT / "lib"
        for layer, allowed in MAY_INCLUDE.items():
            for file in (lib / layer).rglob("*.[ch]pp"):
                for header in re.findall(r'#include [<"](acentric/.+)[>"]', file.read_text()):
                    (owner,) = [n for n in MAY_INCLUDE if (lib / n / "include" / header).exists()]
                    self.assertIn(owner, allowed, f"{file} includes {header}")

    def test_the_core_needs_only_boost_and_does_no_io(self) -> None:
        for file in (ROOT / "lib/core").rglob("*.[ch]pp"):
            outside = r"#include <(?!boost/)(\w+/|iostream|fstream|cstdio|filesystem)"
            self.assertNotRegex(file.read_text(), outside, file)
