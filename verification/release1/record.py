"""Writes records/ again. The records mean nothing unless the programs are release 1's."""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import observe

HEADING = "# What release 1 gave, written by record.py. A compatibility record, not evidence.\n"


def rounded(value: Any) -> Any:
    """Twelve figures are enough for a comparison to nine."""
    if isinstance(value, dict):
        return {key: rounded(item) for key, item in value.items()}
    if isinstance(value, list):
        return [rounded(item) for item in value]
    return float(f"{value:.12g}") if isinstance(value, float) else value


def store(name: str, entries: dict[str, Any]) -> None:
    lines = [
        json.dumps([key, rounded(entry)], ensure_ascii=False, separators=(",", ":")) + "\n"
        for key, entry in entries.items()
    ]
    (observe.RECORDS / f"{name}.txt").write_text(HEADING + "".join(lines), encoding="utf-8")
    print(f"{name}: {len(entries)} entries")


def without_wording(solution: Any) -> Any:
    kept = ("part", "method", "phase", "answers", "units", "roots")
    results = [{key: r[key] for key in kept if key in r} for r in solution["results"]]
    return {"format": solution["format"], "kind": solution["kind"], "results": results}


def usable_steps(acentric: Path, problem: str, result: Any) -> list[list[Any]]:
    """Each step's name, with the value and the unit in which [[expect]] finds it."""

    def found(steps: list[tuple[str, str]]) -> list[list[Any]]:
        blocks = "".join(observe.expectation(result, name, 1.0, unit, 1.0) for name, unit in steps)
        try:
            checks = observe.checked(acentric, problem + blocks)
        except AssertionError as refusal:
            if len(steps) > 1:
                return [entry for step in steps for entry in found([step])]
            print(f"no [[expect]] can name {steps[0]}: {refusal}".strip(), file=sys.stderr)
            return []
        added = [check for check in checks if check.get("reference") == 1 == check.get("tolerance")]
        pairs = zip(steps, added, strict=True)
        return [[name, check["computed"], unit] for (name, unit), check in pairs]

    steps = list(dict.fromkeys((step["symbol"], step["unit"]) for step in result["steps"]))
    return found(steps) if steps else []


def record_answers(acentric: Path) -> None:
    entries, solutions = {}, []
    for name, problem in observe.problems().items():
        solutions.append(observe.solved(acentric, problem))
        entries[name] = without_wording(solutions[-1])
        for kept, result in zip(entries[name]["results"], solutions[-1]["results"]):
            kept["steps"] = usable_steps(acentric, problem, result)
    store("answers", entries)
    always = sorted(set.intersection(*(set(solution) for solution in solutions)))
    store("json_keys", {"always": always, "somewhere": sorted(observe.key_paths(solutions))})
    store("spellings", observe.spellings(acentric))


def record_commands(acentric: Path) -> None:
    commands = observe.lines_of(observe.HERE / "commands.txt")
    store("commands", {command: observe.outcome(acentric, command) for command in commands})


def record_draws(acentric: Path) -> None:
    sets = observe.class_sets()
    for name, text in sets.pop("whole_keys").items():
        key = observe.class_key(acentric, name, {name: text})
        (observe.RECORDS / f"key_{name}.csv").write_text(key, encoding="utf-8")
    entries: dict[str, Any] = {}
    for seed, files in sets.items():
        entries |= observe.draws(acentric, seed, files)
    store("draws", entries)


def record_programs(build: Path) -> None:
    """Compiles programs/ against the headers and libraries of that build's checkout."""
    layers = ["cli", "classroom", "problems", "core", "sheet"]
    command: list[str | Path] = ["c++", "-std=c++20", "-ffp-contract=off"]
    command += [f"-I{build.parent}/lib/{layer}/include" for layer in layers]
    command += sorted((observe.HERE / "programs").glob("*.cpp"))
    command += [build / f"lib/libacentric_{layer}.a" for layer in layers]
    command += ["-lfmt", "-ltomlplusplus", "-lzip", "-pthread"]
    with tempfile.TemporaryDirectory() as folder:
        programs = Path(folder) / "programs"
        subprocess.run([*command, "-o", programs], check=True)
        store("snippets", observe.snippet_numbers(programs))
        store("interface", observe.interface_values(programs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("acentric", type=Path, help="build/bin/acentric of a release 1 checkout")
    acentric = parser.parse_args().acentric.resolve()
    if observe.output_of(acentric, "--version").split() != ["acentric", "1.0.0"]:
        parser.error(f"{acentric} is not release 1")
    record_answers(acentric)
    record_commands(acentric)
    record_draws(acentric)
    record_programs(acentric.parents[1])


if __name__ == "__main__":
    main()
