#!/usr/bin/python3
"""Shows that the checks can fail: each coefficient of the core, made wrong, must fail one.

A copy of the project is built once, with every coefficient read through acentric_mutant(). The
harness then runs with one coefficient at a time raised by 1 %, and again with its sign flipped.
The exit status is 1 if a mutant survives.
"""

import argparse
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
COPY = ROOT / "build/mutation"

# Where the core keeps physical coefficients. The rest holds solvers' tolerances, starting values
# and the thresholds of warnings, as do the ESTIMATES among the formulas.
PHYSICS = (
    "lib/core/include/acentric/detail/formula/*.hpp",
    "lib/core/src/virial/hayden_oconnell.cpp",
)
ESTIMATES = ("wilson.hpp",)
FACTORS = {"+1 %": 1.01, "sign": -1.0}

COMMENT_OR_STRING = r'//.*|"(?:\\.|[^"\\])*"'
FLOATING = r"(?<![\w.])(?:\d+\.\d*(?:e[-+]?\d+)?|\d+e[-+]?\d+)(?![\w.])"


@dataclass(frozen=True)
class Coefficient:
    number: int
    file: str
    line: int
    literal: str
    code: str


def instrumented(path: Path, found: list[Coefficient]) -> str:
    """The file with each floating literal other than zero routed through acentric_mutant()."""
    text = path.read_text()
    lines = text.splitlines()

    def routed(match: re.Match[str]) -> str:
        literal = match.group()
        if not literal[0].isdigit() or float(literal) == 0:
            return literal
        line = text.count("\n", 0, match.start())
        found.append(Coefficient(len(found), path.name, line + 1, literal, lines[line].strip()))
        return f"acentric_mutant({len(found) - 1}, {literal})"

    return re.sub(f"{COMMENT_OR_STRING}|{FLOATING}", routed, text)


def at_run_time(text: str) -> str:
    """Drops constexpr, which a coefficient that is read at run time cannot have."""
    function = r"[\w:<>, &*]+ (?:operator\S+|\w+)\("
    text = re.sub(rf"(?<!if )\b(?:inline )?constexpr (?={function})", "inline ", text)
    text = re.sub(r"(?m)^  static constexpr (?=double)", "  static inline const ", text)
    return re.sub(
        r"(?<!if )\bconstexpr (?!std::size_t|int |bool |std::string_view)", "const ", text
    )


def build_copy() -> list[Coefficient]:
    found: list[Coefficient] = []
    physics = {p for pattern in PHYSICS for p in ROOT.glob(pattern) if p.name not in ESTIMATES}
    listing = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True)
    for name in filter(None, listing.split("\0")):
        content = (ROOT / name).read_bytes()
        if ROOT / name in physics:
            content = at_run_time(instrumented(ROOT / name, found)).encode()
        elif name.startswith("lib/core/") and name.endswith("pp") and b"formula/" in content:
            content = at_run_time(content.decode()).encode()
        copy = COPY / name
        copy.parent.mkdir(parents=True, exist_ok=True)
        if not copy.exists() or copy.read_bytes() != content:
            copy.write_bytes(content)
    flags = f'-DCMAKE_CXX_FLAGS_RELEASE=-O1 -include "{COPY}/verification/mutation/mutant.hpp"'
    configure = ["cmake", "--preset", "default", "--log-level=WARNING", "-DACENTRIC_DOCS=OFF"]
    subprocess.run([*configure, flags], cwd=COPY, check=True)
    subprocess.run(["cmake", "--build", "build", "-t", "acentric_verify"], cwd=COPY, check=True)
    return found


def first_failure(mutant: str, *options: str) -> str | None:
    """The case or suite that a mutant fails; "" if it crashes or hangs, None if it passes."""
    command = [str(COPY / "build/bin/acentric_verify"), "--first-failure", *options]
    environment = {**os.environ, "ACENTRIC_MUTANT": mutant}
    try:
        done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)
    except subprocess.TimeoutExpired:
        return ""
    if done.returncode == 2:
        raise RuntimeError(done.stderr)
    return done.stdout.strip() if done.returncode != 0 else None


def survivors_among(coefficients: list[Coefficient]) -> list[tuple[Coefficient, str]]:
    survivors = []
    killers: list[str] = []  # What caught a neighbour is tried first, which saves most of the time.
    for coefficient in coefficients:
        for change, factor in FACTORS.items():
            mutant = f"{coefficient.number} {factor}"
            tries = (first_failure(mutant, "--only", name) for name in killers[:3])
            killer = next((name for name in tries if name is not None), None)
            if killer is None:
                killer = first_failure(mutant)
            if killer is None:
                survivors.append((coefficient, change))
            elif killer:
                killers = [killer, *(name for name in killers if name != killer)]
    return survivors


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", help="only these files, such as lee_kesler.hpp")
    wanted = parser.parse_args().files
    coefficients = [c for c in build_copy() if not wanted or c.file in wanted]
    if not coefficients or first_failure("-1 1") is not None:
        sys.exit("there is no coefficient to change, or the checks fail with none changed")

    files = sorted({c.file for c in coefficients})
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        groups = pool.map(
            survivors_among, ([c for c in coefficients if c.file == f] for f in files)
        )
        survivors = [survivor for group in groups for survivor in group]

    for c, change in survivors:
        print(f"{c.file}:{c.line}: {c.literal} survives {change} in: {c.code}")
    mutants = len(coefficients) * len(FACTORS)
    print(f"{len(coefficients)} coefficients, {mutants} mutants, {len(survivors)} survivors")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
