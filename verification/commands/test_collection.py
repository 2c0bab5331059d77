"""The problem collection, as `list` and `new` offer it."""

from running import ROOT, CommandTest

FILES = sorted((ROOT / "examples" / "collection").glob("*/*.toml"))


class CollectionTest(CommandTest):
    def test_list_has_each_problem_once_under_its_topic(self) -> None:
        listed = []
        for block in self.acentric("list", "collection").split("\n\n"):
            heading, *lines = block.splitlines()
            for line in lines:
                name, title = line.split(maxsplit=1)
                self.assertNotRegex(title, "[{}$]", name)
                listed.append((heading, name))
        self.assertGreaterEqual(len(FILES), 80)
        self.assertCountEqual(
            listed, [(file.parent.name.replace("_", " ") + ":", file.stem) for file in FILES]
        )

    def test_new_prints_each_file_as_it_is(self) -> None:
        """Also fails if a name is taken twice, or is an example's."""
        for file in FILES:
            self.assertEqual(self.acentric("new", file.stem), file.read_text("utf-8"), file.stem)

    def test_a_slip_in_a_name_earns_a_suggestion(self) -> None:
        self.assertIn('"formulas"', self.acentric("new", "formula", status=2))

    def test_a_sublimation_line_is_not_said_to_be_a_liquids(self) -> None:
        frost = self.acentric("new", "frost_point")
        self.assertEqual(self.solved(frost)[0]["warnings"], [])
        from_the_liquid = self.solved(frost, "--set", "T1=212 °F", "--set", "P1=14.7 psia")
        self.assertIn("has not frozen", str(from_the_liquid[0]["warnings"]))
