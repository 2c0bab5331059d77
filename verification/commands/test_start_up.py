"""What a program loads before it starts, which is most of the time that one sheet takes."""

import subprocess
import unittest

from running import BIN, ROOT


def libraries_of(program: str) -> str:
    return subprocess.check_output(["ldd", BIN / program], encoding="utf-8")


class StartUp(unittest.TestCase):
    def test_only_the_command_loads_libzip(self) -> None:
        self.assertIn("libzip", libraries_of("acentric"))
        examples = [source.stem for source in (ROOT / "examples").glob("*.cpp")]
        self.assertTrue(examples)
        for example in examples:
            self.assertNotRegex(libraries_of(example), "libzip|libcrypto", example)
