"""Release 1's commands and flags are still accepted, and write what they wrote."""

import observe
from compare import ACENTRIC, RecordTest


class Commands(RecordTest):
    def test_every_command_line_has_its_outcome(self) -> None:
        outcomes = observe.recorded("commands")
        self.assertEqual(observe.lines_of(observe.HERE / "commands.txt"), list(outcomes))
        for command, old in outcomes.items():
            with self.subTest(command):
                new = observe.outcome(ACENTRIC, command)
                for key, item in old.items():
                    if key in ("files", "keys", "names"):
                        self.assertEqual(set(item) - set(new.get(key, [])), set(), key)
                    else:
                        # A table has ten figures, of which the last may round the other way.
                        self.assert_keeps({key: item}, new, "outcome", relative=2e-9)
