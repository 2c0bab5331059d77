"""Acentric outside its checkout: installed, fetched and packaged."""

import os
import re
import shutil
import subprocess
import tarfile
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["ACENTRIC_BIN"]).parent
PROPANE = "Z = 0.836232\n"  # From an independent 40-digit calculation.
ONLY_BOOST = [
    f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
    for name in ("fmt", "tomlplusplus", "nlohmann_json", "CLI11", "PkgConfig", "GTest")
]


def run(*command: str | Path, stdin: str = "") -> str:
    done = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise AssertionError(f"{command} failed:\n{done.stdout}\n{done.stderr}")
    return done.stdout


class Package(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="acentric package ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        shutil.copytree(ROOT / "verification/package/consumer", self.folder / "consumer")

    def consumer(self, name: str, *options: str) -> Path:
        build = self.folder / name
        run("cmake", "-GNinja", "-S", self.folder / "consumer", "-B", build, *options)
        run("cmake", "--build", build)
        self.assertEqual(run(build / "volume"), PROPANE)
        return build

    def assert_makes_a_sheet(self, prefix: Path) -> None:
        acentric = prefix / "bin/acentric"
        problem = run(acentric, "new", "butane_virial")
        self.assertIn("9178", run(acentric, "solve", "-", "--format", "html", stdin=problem))

    def test_find_package_after_the_installation_has_moved(self) -> None:
        run("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        for file in prefix.rglob("*.cmake"):
            self.assertNotIn(str(ROOT), file.read_text())
        core = self.consumer("core", f"-DCMAKE_PREFIX_PATH={prefix}", *ONLY_BOOST)
        self.assertFalse((core / "sheet").exists())
        whole = self.consumer("whole", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.assertIn("Answer", run(whole / "sheet"))
        self.assertEqual(subprocess.check_output([whole / "sheet", "pdf"])[:5], b"%PDF-")
        self.assertEqual(run(whole / "example"), run(whole / "sheet"))
        self.assertNotIn("libzip", run("ldd", whole / "example"))
        self.assert_makes_a_sheet(prefix)

    @unittest.skipUnless((ROOT / ".git").exists(), "not a git checkout")
    def test_fetch_content_builds_only_the_library(self) -> None:
        commit = run("git", "-C", ROOT, "rev-parse", "HEAD").strip()
        source = [f"-DACENTRIC_GIT=file://{ROOT}", f"-DACENTRIC_COMMIT={commit}"]
        build = self.consumer("fetched", *source, "-DCMAKE_UNITY_BUILD=ON", *ONLY_BOOST)
        built = build / "_deps/acentric-build"
        self.assertEqual([file.name for file in built.rglob("*.a")], ["libacentric_core.a"])
        for folder in ("examples", "verification", "docs"):
            self.assertFalse((built / folder).exists())

    def test_deb_and_tarball(self) -> None:
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        (deb,) = self.folder.glob("*.deb")
        self.assertIn("libfmt", run("dpkg-deb", "--field", deb, "Depends"))
        run("dpkg-deb", "--extract", deb, self.folder / "deb")
        (tarball,) = self.folder.glob("*.tar.gz")
        with tarfile.open(tarball) as archive:
            archive.extractall(self.folder / "tar")
        for prefix in (self.folder / "deb/usr", *(self.folder / "tar").iterdir()):
            self.assert_makes_a_sheet(prefix)
            self.assertTrue((prefix / "share/man/man1/acentric.1").is_file())
            self.assertTrue((prefix / "share/bash-completion/completions/acentric").is_file())

    def test_man_page_has_every_command_and_option(self) -> None:
        page = (ROOT / "lib/cli/packaging/acentric.1").read_text().replace("\\-", "-")
        commands = self.completions("")
        self.assertGreater(len(commands), 8)
        for command in commands:
            self.assertIn(command, page)
            for option in re.findall(r"--[a-z-]+", run(BUILD / "bin/acentric", command, "--help")):
                self.assertIn(option, page)

    def completions(self, *words: str) -> list[str]:
        script = """source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
            _acentric "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}" """
        completion = ROOT / "lib/cli/packaging/acentric.bash"
        return run("bash", "-c", script, "-", completion, BUILD / "bin/acentric", *words).split()

    def test_completion(self) -> None:
        self.assertEqual(self.completions("new", "butane_v"), ["butane_virial"])
        self.assertEqual(self.completions("new", "formu"), ["formulas"])
        self.assertEqual(self.completions("solve", "--di"), ["--digits"])
        self.assertIn("carbon-dioxide", self.completions("plot", "pv", "--fluid", "carb"))
