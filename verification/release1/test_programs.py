"""Programs written against release 1 compile against today's library, and give the same answers."""

import json

import observe
from compare import ACENTRIC, BIN, RecordTest

PROGRAMS = BIN / "release1_programs"


class Programs(RecordTest):
    def test_each_example_gives_its_answers_and_passes_its_checks(self) -> None:
        for name, old in observe.recorded("answers").items():
            folder, _, example = name.partition("/")
            if folder != "examples":
                continue
            with self.subTest(example):
                sheet = observe.output_of(PROGRAMS, example, "--format", "json")
                self.assert_solution(old, json.loads(sheet))
                problem = observe.output_of(PROGRAMS, example, "--problem-file")
                self.assert_solution(old, observe.solved(ACENTRIC, problem))
                if "expect]]" in observe.problems()[name]:
                    observe.output_of(ACENTRIC, "check", "-", stdin=problem)

    def test_an_example_takes_the_flags_of_solve(self) -> None:
        flags = ["--set", "T=350 K", "--units", "us", "--digits", "3", "--problem-only"]
        problem = observe.problems()["examples/methane_srk"]
        self.assertEqual(
            observe.output_of(ACENTRIC, "solve", "-", *flags, stdin=problem),
            observe.output_of(PROGRAMS, "methane_srk", *flags),
        )

    def test_each_snippet_prints_its_numbers(self) -> None:
        self.assertEqual(observe.recorded("snippets"), observe.snippet_numbers(PROGRAMS))

    def test_the_package_consumer_prints_the_sheet_of_its_problem(self) -> None:
        problem = 'kind="state"\nfluid="propane"\nmethod="pr"\nT="298.15 K"\nP="9 bar"'
        self.assertEqual(
            observe.output_of(ACENTRIC, "solve", "-", stdin=problem),
            observe.output_of(PROGRAMS, "sheet"),
        )

    def test_every_public_name_gives_its_value(self) -> None:
        new = observe.interface_values(PROGRAMS)
        for label, old in observe.recorded("interface").items():
            with self.subTest(label):
                # These are SI values of any size, so only an exact zero may be off by round-off.
                self.assertEqual(len(old), len(new[label]))
                for then, now in zip(old, new[label]):
                    self.assert_keeps(then, now, label, unit="" if then == 0 else "any")
