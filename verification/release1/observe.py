"""Runs a build on the frozen inputs. record.py stores what it sees, and the tests compare."""

import csv
import json
import re
import shlex
import subprocess
import tempfile
import tomllib
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
RECORDS = HERE / "records"
MOST_PARTS = 26
STUDENTS = [f"{number:03}" for number in range(1, 30)] + ["zoë@example.edu"]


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


def class_sets() -> dict[str, dict[str, str]]:
    return {path.stem: files_in(path) for path in sorted((HERE / "class_sets").glob("*.txt"))}


def class_key(acentric: Path, seed: str, files: dict[str, str]) -> str:
    """The key.csv of one homework with all these problems."""
    named = {f"{name}.toml": text for name, text in files.items()}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_files(folder, named | {"roster.csv": "\n".join(["id", *STUDENTS])})
        options = ["--roster", "roster.csv", "--seed", seed, "--format", "text", "-o", "out"]
        output_of(acentric, "class", *named, *options, folder=folder)
        return (folder / "out/key.csv").read_text(encoding="utf-8")


def varied_paths(table: Any, prefix: str = "") -> list[str]:
    """The entries of a [vary] table, as key.csv heads them."""
    paths = []
    for key, entry in table.items():
        if key == "together":
            paths += list(entry[0])
        elif isinstance(entry, list) or "from" in entry:
            paths.append(prefix + key)
        else:
            by_number = prefix == "part." and key.isalpha()
            paths += varied_paths(entry, f"{prefix}{ord(key) - 96 if by_number else key}.")
    return paths


def draws(acentric: Path, seed: str, files: dict[str, str]) -> dict[str, dict[str, str]]:
    """For each problem and each varied given, the students' values, in the roster's order."""
    rows: dict[str, list[dict[str, str]]] = {name: [] for name in files}
    for row in rows_of(class_key(acentric, seed, files)):
        rows[row["problem"]].append(row)
    found = {}
    for name, own in rows.items():
        paths = varied_paths(tomllib.loads(files[name])["vary"])
        columns = {
            heading: "|".join(row[heading] for row in own)
            for heading in own[0]
            if heading.partition(" (")[0] in paths and any(row[heading] for row in own)
        }
        if lost := set(paths) - {heading.partition(" (")[0] for heading in columns}:
            raise AssertionError(f"the key of {name} has no column for {lost}")
        found[f"{seed}/{name}"] = columns
    return found


def program_names(folder: str) -> list[str]:
    return sorted(path.stem for path in (HERE / "programs" / folder).glob("*.cpp"))


def snippet_numbers(programs: Path) -> dict[str, list[str]]:
    """The decimal numbers that each snippet prints. One prints a sheet, which is free to change."""
    names = [name for name in program_names("snippets") if name != "sheet"]
    return {name: re.findall(r"-?\d+\.\d+", output_of(programs, name)) for name in names}


def interface_values(programs: Path) -> dict[str, list[Any]]:
    """Each expression of programs/interface.cpp, with its values."""
    found = {}
    for line in output_of(programs, "interface").splitlines():
        label, values = line.split("\t")
        words = re.findall(r'"[^"]*"|\S+', values)
        found[label.replace(" ", "")] = [json.loads(word, parse_int=float) for word in words]
    return found
