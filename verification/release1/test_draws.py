"""A seed still gives each student the numbers that release 1 gave them."""

import observe
from compare import ACENTRIC, RecordTest

SETS = observe.class_sets()
WHOLE_KEYS = SETS.pop("whole_keys")
DRAWS = observe.recorded("draws")


class Draws(RecordTest):
    def test_every_problem_has_a_record(self) -> None:
        self.assertEqual([f"{seed}/{name}" for seed in SETS for name in SETS[seed]], list(DRAWS))

    def test_every_student_has_the_same_givens(self) -> None:
        for seed, files in SETS.items():
            with self.subTest(seed):
                for name, columns in observe.draws(ACENTRIC, seed, files).items():
                    with self.subTest(name):
                        self.assertEqual(DRAWS[name], columns)

    def test_a_key_has_every_cell_that_it_had(self) -> None:
        for name, text in WHOLE_KEYS.items():
            with self.subTest(name):
                old = (observe.RECORDS / f"key_{name}.csv").read_text(encoding="utf-8")
                new = observe.class_key(ACENTRIC, name, {name: text})
                self.assert_keeps(observe.rows_of(old), observe.rows_of(new), "key.csv")
