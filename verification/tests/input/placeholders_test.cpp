#include "acentric/detail/input/placeholders.hpp"

#include "acentric/detail/input/toml_text.hpp"
#include "tests/support/input_refusal.hpp"

namespace acentric::detail::input {
namespace {

std::string filled_for(std::string_view toml, std::string_view text) {
  return fill_placeholders(text, read_toml(toml, "p.toml"));
}

TEST(Placeholders, GiveValuesAsTyped) {
  EXPECT_EQ(filled_for("T = '25°C'\nquality = 0.5\nx = true", "{T}, {quality}, {x}"),
            "25°C, 0.5, true");
  EXPECT_EQ(filled_for("fluid = {name = 'R', Tc = '305 K'}", "{fluid}: {fluid.Tc}"), "R: 305 K");
  EXPECT_EQ(filled_for("part = [{P = '1 bar'}, {P = '2 bar'}]", "{part.b.P} {part.1}"),
            "2 bar P = 1 bar");
}

TEST(Placeholders, NameAMixtureByItsComponents) {
  EXPECT_EQ(filled_for("component = [{name = 'a'}, {name = 'b', y = 0.3}, {name = 'c'}]",
                       "{fluid}; {component.2.y}"),
            "a, b and c; 0.3");
}

TEST(Placeholders, LeaveOtherBracesAlone) {
  EXPECT_EQ(filled_for("T = '{P}'", "{{T}} {{{T}}} {1, 2} {} { T"), "{T} {{P}} {1, 2} {} { T");
}

TEST(Placeholders, RefuseANameThatTheProblemLacks) {
  for (const char* text : {"{t}", "{T.x}", "{list.0}", "{list.2}", "{list.xy}", "{T.}"}) {
    EXPECT_THAT([&] { filled_for("T = '1 K'\nlist = [1]", text); },
                test_support::is_refused_with("which has {T}"));
  }
}

TEST(Placeholders, CannotGrowWithoutBound) {
  const std::string title = "title = '" + std::string(400'000, 'x') + "'";
  EXPECT_THAT([&] { filled_for(title, "{title}{title}{title}"); },
              test_support::is_refused_with("1 MB"));
  std::string many;
  for (int i = 0; i < 1001; ++i) many += "{T}";
  EXPECT_THAT([&] { filled_for("T = ''", many); },
              test_support::is_refused_with("1000 placeholders"));
}

}  // namespace
}  // namespace acentric::detail::input
