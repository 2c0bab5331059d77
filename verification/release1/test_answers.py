"""Release 1's problem files still give its answers, and [[expect]] still finds its steps."""

import observe
from compare import ACENTRIC, RecordTest, tolerance

PROBLEMS = observe.problems()
SOLUTIONS = observe.recorded("answers")


class Answers(RecordTest):
    def test_every_problem_has_a_record(self) -> None:
        self.assertEqual(list(PROBLEMS), list(SOLUTIONS))

    def test_the_json_has_every_answer_and_key(self) -> None:
        keys = observe.recorded("json_keys")
        found: set[str] = set()
        for name, old in SOLUTIONS.items():
            with self.subTest(name):
                new = observe.solved(ACENTRIC, PROBLEMS[name])
                found |= observe.key_paths(new)
                self.assertLessEqual(set(keys["always"]), set(new))
                self.assert_solution(old, new)
        self.assertEqual(set(keys["somewhere"]) - found, set())

    def test_every_step_can_be_expected(self) -> None:
        for name, old in SOLUTIONS.items():
            blocks = [
                observe.expectation(result, step, value, unit, tolerance(value, unit))
                for result in old["results"]
                for step, value, unit in result["steps"]
            ]
            if not blocks:
                continue
            with self.subTest(name):
                # A file's own blocks are run too: they are part of what its author stored.
                checks = observe.checked(ACENTRIC, PROBLEMS[name] + "".join(blocks))
                self.assertGreaterEqual(len(checks), len(blocks))
                self.assertEqual([check for check in checks if not check["passed"]], [])

    def test_fluids_and_units_are_read_as_they_were(self) -> None:
        new = observe.spellings(ACENTRIC)
        for line, old in observe.recorded("spellings").items():
            with self.subTest(line):
                self.assert_keeps(old, new[line], line, unit="any")
