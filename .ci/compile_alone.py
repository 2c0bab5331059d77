#!/usr/bin/python3
"""Compiles each source and each header on its own, since a unity build hides a missing include.

Usage: compile_alone.py BUILD [FOLDER...]
BUILD is configured with no unity build and no precompiled headers. No code is generated.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def includes_of(file: Path) -> list[str]:
    return re.findall(r'^#include [<"](.+)[>"]', file.read_text(encoding="utf-8"), re.M)


def commands_in(build: Path) -> dict[Path, list[str]]:
    commands: dict[Path, list[str]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        # The build itself makes the catalog of examples, and an empty one does here.
        flags = [*words[: words.index("-o")], "-fsyntax-only", f"-I{build}"]
        commands.setdefault(Path(entry["file"]), flags)
    (build / "example_catalog.inc").touch()
    includes = {source: includes_of(source) for source in commands}

    jobs = {source: [*flags, str(source)] for source, flags in commands.items()}
    listed = subprocess.check_output(["git", "ls-files", "*.hpp"], cwd=ROOT, encoding="utf-8")
    for header in (ROOT / name for name in listed.splitlines()):
        # One that a source starts with is compiled on its own there.
        if any(
            header.match(names[0]) and nearness(s, header) > 1
            for s, names in includes.items()
            if names
        ):
            continue
        model = max(
            includes, key=lambda s: (nearness(s, header), any(map(header.match, includes[s])))
        )
        jobs[header] = [*commands[model], "-include", str(header), "-xc++", os.devnull]
    return jobs


def nearness(source: Path, header: Path) -> int:
    """How many folders they share, up to the two that name a layer."""
    return min(2, len(Path(os.path.commonpath([source, header])).parts) - len(ROOT.parts))


def compiles(file: Path, command: list[str]) -> bool:
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        print(f"{file} does not compile on its own:\n{done.stderr}", flush=True)
    return done.returncode == 0


def main(build: str, *folders: str) -> int:
    wanted = [Path(folder).resolve() for folder in folders] or [ROOT]
    jobs = commands_in(Path(build).resolve())
    files = [file for file in jobs if any(map(file.is_relative_to, wanted))]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = sum(pool.map(compiles, files, map(jobs.__getitem__, files)))
    print(f"{passed} of {len(files)} files compile on their own")
    return 0 if files and passed == len(files) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
