"""Runs a build on the frozen inputs. record.py stores what it sees, and the tests compare."""

import csv
import json
import re
import shlex
import subprocess
import tempfile
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
RECORDS = HERE / "records"
MOST_PARTS = 26


def files_in(bundle: Path) -> dict[str, str]:
    """A bundle holds many files, each after a line `==> name <==`."""
    pieces = re.split(r"^==> (.+) <==\n", bundle.read_text(encoding="utf-8"), flags=re.M)
    return dict(zip(pieces[1::2], pieces[2::2]))


def lines_of(path: Path) -> list[str]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def recorded(name: str) -> dict[str, Any]:
    return dict(json.loads(line) for line in lines_of(RECORDS / f"{name}.txt"))


def write_files(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


def start(program: Path, *arguments: str, stdin: str = "", folder: Path | None = None) -> Any:
    return subprocess.run(
        [program, *arguments],
        cwd=folder,
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        timeout=900,
    )


def output_of(program: Path, *arguments: str, stdin: str = "", folder: Path | None = None) -> str:
    done = start(program, *arguments, stdin=stdin, folder=folder)
    if done.returncode != 0:
        raise AssertionError(f"exit status {done.returncode}: {done.stderr}")
    return str(done.stdout)


def problems() -> dict[str, str]:
    return {
        f"{bundle.stem}/{name}": text
        for bundle in sorted((HERE / "problems").glob("*.txt"))
        for name, text in files_in(bundle).items()
    }


def solved(acentric: Path, problem: str) -> Any:
    arguments = ["solve", "-", "--format", "json", "--units", "si", "--digits", "12"]
    return json.loads(output_of(acentric, *arguments, stdin=problem))


def key_paths(value: Any, prefix: str = "") -> set[str]:
    """The keys of a JSON value at every depth, but for the names of answers."""
    if isinstance(value, list):
        return {path for item in value for path in key_paths(item, prefix)}
    if not isinstance(value, dict) or prefix.endswith((".answers", ".units")):
        return set()
    own = {f"{prefix}.{key}" for key in value}
    return own.union(*(key_paths(item, f"{prefix}.{key}") for key, item in value.items()))


def expectation(result: Any, name: str, value: float, unit: str, tolerance: float) -> str:
    block = {"answer": name, "method": result["method"], "part": result.get("part", "")}
    block |= {"value": f"{value!r} {unit}".strip(), "tolerance": f"{tolerance!r} {unit}".strip()}
    keys = [
        f"{key} = {json.dumps(text, ensure_ascii=False)}" for key, text in block.items() if text
    ]
    return "\n".join(["", "[[expect]]", *keys, ""])


def checked(acentric: Path, problem: str) -> Any:
    """The checks of a problem's [[expect]] blocks, passed or not."""
    done = start(acentric, "check", "-", "--format", "json", stdin=problem)
    if done.returncode not in (0, 1):
        raise AssertionError(f"exit status {done.returncode}: {done.stderr}")
    return json.loads(done.stdout)["checks"]


def spellings(acentric: Path) -> dict[str, float]:
    """For each spelling of a fluid or a unit, one answer that depends on how it is read."""
    found = {}
    for answer, text in files_in(HERE / "spellings.txt").items():
        problem, _, rest = text.partition("\n\n")
        lines = [line for line in rest.splitlines() if line]
        for first in range(0, len(lines), MOST_PARTS):
            some = lines[first : first + MOST_PARTS]
            parts = "".join(f"\n[[part]]\n{line}" for line in some)
            for line, result in zip(some, solved(acentric, problem + parts)["results"]):
                found[line] = result["answers"][answer]
    return found


def rows_of(table: str) -> list[dict[str, str]]:
    return list(csv.DictReader(table.splitlines()))


def outcome(acentric: Path, command: str) -> dict[str, Any]:
    """What a script may rely on: the status, the files written, and output meant for programs."""
    arguments = shlex.split(command)
    inputs = files_in(HERE / "command_inputs.txt")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_files(folder, inputs)
        done = start(acentric, *arguments, stdin=inputs["tank.toml"], folder=folder)
        files = {str(path.relative_to(folder)) for path in folder.rglob("[!.]*") if path.is_file()}
    seen: dict[str, Any] = {"status": done.returncode, "files": sorted(files - set(inputs))}
    if done.stdout.startswith("{"):
        seen["keys"] = sorted(key_paths(json.loads(done.stdout)))
    elif done.stdout.startswith("<"):
        seen["root"] = re.findall(r"<(\w+)", done.stdout)[0]
    elif done.stdout and arguments[0] == "list" and arguments[1] not in ("units", "--help"):
        seen["names"] = sorted(re.split(r"\s", line)[0] for line in done.stdout.splitlines())
    elif done.stdout and arguments[0] == "table" and "--help" not in arguments:
        seen["rows"] = [
            {heading: number_or_text(cell) for heading, cell in row.items() if heading != "note"}
            for row in rows_of(done.stdout)
        ]
    return seen


def number_or_text(cell: str) -> float | str:
    try:
        return float(cell)
    except ValueError:
        return cell
