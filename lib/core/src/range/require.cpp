#include "acentric/detail/require.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <map>
#include <numeric>
#include <vector>

namespace acentric::detail {
namespace {

// Insertions, deletions, replacements and swaps of neighbours; letter case costs nothing.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto same = [](unsigned char x, unsigned char y) {
    return std::tolower(x) == std::tolower(y);
  };
  std::vector<std::size_t> older(b.size() + 1), old(b.size() + 1), row(b.size() + 1);
  std::iota(old.begin(), old.end(), std::size_t{0});
  for (std::size_t i = 1; i <= a.size(); ++i) {
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const auto x = [&](std::size_t back) { return static_cast<unsigned char>(a[i - back]); };
      const auto y = [&](std::size_t back) { return static_cast<unsigned char>(b[j - back]); };
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (same(x(1), y(1)) ? 0 : 1)});
      if (i > 1 && j > 1 && same(x(1), y(2)) && same(x(2), y(1))) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
    older.swap(old);
    old.swap(row);
  }
  return old.back();
}

// A fluid with no critical constants at all was most likely meant to be a built-in one.
std::string misspelling_hint(const Fluid& unknown) {
  if (unknown.Tc || unknown.Pc || unknown.name.empty()) return {};
  try {
    fluid(unknown.name);
    return {};
  } catch (const InputError& error) {
    return std::string(". ") + error.what();
  }
}

}  // namespace

std::string show(double number) {
  std::array<char, 32> text{};
  char* end =
      std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::general, 6)
          .ptr;
  return {text.data(), end};
}

std::string show(Temperature T) { return show(T.value()) + " K"; }
std::string show(Pressure P) { return show(P.value() / units::bar.value()) + " bar"; }
std::string show(MolarVolume V) {
  return show(V.value() / units::cubic_centimetre.value()) + " cm3/mol";
}

void refuse_not_positive(std::string_view name, const std::string& value) {
  throw InputError(std::string(name) + " = " + value +
                   " is impossible: give a finite, absolute value above zero");
}

void refuse_missing(const Fluid& fluid, std::string_view constant) {
  static const std::map<std::string_view, std::string_view> examples{
      {"Tc", R"("425.1 K")"},
      {"Pc", R"("37.96 bar")"},
      {"omega", "0.2"},
      {"Vc", R"("255 cm3/mol")"},
      {"Zc", "0.274"},
      {"M", R"("58.12 g/mol")"},
      {"Tn", R"("272.7 K")"},
      {"dipole", R"("1.85 D")"},
      {"radius_of_gyration", R"("2.89 angstrom")"},
      {"Cp", "{ A = ..., B = ..., C = ..., D = ... }"},
      {"antoine", R"({ A = ..., B = ..., C = ..., log = "ln", P_unit = "kPa", T_unit = "degC" })"},
      {"bwr",
       "{ A0 = ..., B0 = ..., C0 = ..., a = ..., b = ..., c = ..., alpha = ..., gamma = ..., "
       "P_unit = \"atm\", V_unit = \"L/mol\" }"}};
  const auto example = examples.find(constant);
  const std::string name = fluid.name.empty() ? "the fluid" : fluid.name;
  throw KeyError("fluid", "this method needs " + std::string(constant) + ", which " + name +
                              " lacks: give it with the fluid, in the form fluid = { name = \"" +
                              fluid.name + "\", " + std::string(constant) + " = " +
                              std::string(example == examples.end() ? "..." : example->second) +
                              " }" + misspelling_hint(fluid));
}

double positive(double input, std::string_view name) {
  if (!is_positive(input)) refuse_not_positive(name, show(input));
  return input;
}

double finite(double input, std::string_view name) {
  if (!std::isfinite(input)) {
    throw InputError(std::string(name) + " = " + show(input) +
                     " is impossible: give a finite number");
  }
  return input;
}

const Fluid& checked(const Fluid& fluid) {
  const auto check = [](const auto& constant, std::string_view name) {
    if (constant) positive(*constant, name);
  };
  check(fluid.Tc, "Tc");
  check(fluid.Pc, "Pc");
  check(fluid.Vc, "Vc");
  check(fluid.Zc, "Zc");
  check(fluid.M, "M");
  check(fluid.Tn, "Tn");
  check(fluid.Tt, "Tt");
  // Below -1 the vapour pressure at Tr = 0.7 would exceed Pc.
  if (fluid.omega && !(*fluid.omega > -1 && *fluid.omega <= 3)) {
    throw InputError("omega = " + show(*fluid.omega) +
                     " is impossible: give an acentric factor above -1 and at most 3");
  }
  if (fluid.Zc && *fluid.Zc >= 1) {
    throw InputError("Zc = " + show(*fluid.Zc) +
                     " is impossible: real fluids have about 0.2 to 0.3");
  }
  return fluid;
}

std::string nearest_word(std::string_view word, std::span<const std::string> candidates) {
  constexpr std::size_t longest_word = 64;
  if (word.size() > longest_word) return {};
  std::string nearest;
  std::size_t best = (word.size() + 1) / 3 + 1;
  for (const std::string& candidate : candidates) {
    const std::size_t distance = edit_distance(word, candidate);
    if (distance < best) {
      best = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

}  // namespace acentric::detail
