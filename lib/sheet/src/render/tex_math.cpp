// Only what LaTeX, MathJax and KaTeX all understand.
#include "expression/measure.hpp"
#include "expression/symbol.hpp"
#include "expression/unicode.hpp"
#include "render/tex.hpp"

namespace acentric::detail::sheet {
namespace {

std::string tex_character(std::string_view character) {
  if (character == "°") return "{}^\\circ ";
  if (character == "%" || character == "{" || character == "}" || character == "#") {
    return "\\" + std::string(character);
  }
  if (character == "−") return "-";
  const bool plain = character.size() == 1 && character.find_first_of("\\$&~^_") != 0;
  return plain ? std::string(character) : "\\text{" + tex_text(character) + "}";
}

std::string tex_glyphs(const std::vector<Glyph>& glyphs) {
  std::string tex;
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    const Glyph& glyph = glyphs[i];
    const bool has_script = !glyph.below.empty() || !glyph.above.empty();
    if (glyph.kind == Glyph::Kind::space) {
      tex += has_script ? "{}" : is_visible_space(glyphs, i) ? "\\," : " ";
    } else if (glyph.kind == Glyph::Kind::named) {
      tex.append("\\").append(glyph.text == "epsilon" ? "varepsilon" : glyph.text);
      if (!has_script) tex += ' ';
    } else if (glyph.kind == Glyph::Kind::word) {
      tex.append("\\mathrm{").append(glyph.text) += '}';
    } else if (glyph.kind == Glyph::Kind::sign) {
      tex += glyph.text == "'" ? "\\prime " : tex_character(glyph.text);
    } else {
      tex += glyph.text;
    }
    if (!glyph.below.empty()) tex += "_{" + tex_glyphs(glyph.below) + "}";
    if (!glyph.above.empty()) tex += "^{" + tex_glyphs(glyph.above) + "}";
  }
  return tex;
}

constexpr Notation::Markup tex_markup{
    .in_print = true,
    .widest_piece = 27,
    .signs = {" + ", " - ", "-", " \\times ", "\\,", "\\ ", "/", " = "},
    .parentheses = {"(", ")"},
    .tall_parentheses = {"\\biggl(", "\\biggr)"},
    .tall_unbroken = {"\\left(", "\\right)"},
    .power = {"", "}", "^{"},
    .fraction = {"\\frac{", "}", "}{"},
    .square_root = {"\\sqrt{", "}"},
    .cube_root = {"\\sqrt[3]{", "}"}};

class TexNotation final : public Notation {
 public:
  using Notation::Notation;

  Box number(std::string_view number) const override {
    const Scientific parts = split_exponent(number);
    Box box{std::string(parts.mantissa), width_of_number(number)};
    if (!parts.exponent.empty()) box.markup.append("\\times 10^{").append(parts.exponent) += '}';
    return box;
  }

  Box symbol(std::string_view symbol) const override {
    const std::vector<Glyph> glyphs = parse_symbol(symbol);
    return {tex_glyphs(glyphs), width_of(glyphs)};
  }

  Box unit(std::string_view unit) const override {
    std::string tex = "\\mathrm{";
    for (const UnitRun& run : unit_runs(unit)) {
      for (std::string_view rest = run.text; !rest.empty();) {
        const std::string_view character = take_character(rest).bytes;
        tex += character == " " ? "\\," : tex_character(character);
      }
      if (!run.exponent.empty()) tex += "^{" + run.exponent + "}";
    }
    return {tex + "}", width_of_unit(unit)};
  }

  Box function_name(Function function) const override {
    const std::string_view name = printed_name(function);
    return {function == Function::log10 ? "\\log_{10}" : "\\" + std::string(name),
            0.5 * static_cast<double>(name.size()) + 0.4};
  }
};

}  // namespace

const Notation& tex_notation() {
  static const TexNotation notation(tex_markup);
  return notation;
}

std::string aligned_rows(const Chain& chain, double width, std::string_view tag) {
  const Rows rows = rows_of(chain, width, 2);
  std::string tex = rows.left.markup;
  for (const Row& row : rows.rows) {
    const bool first = &row == rows.rows.data();
    tex.append(first ? " &" : " \\\\\n  &")
        .append(row.continues ? "\\qquad{}" : "")
        .append(row.markup);
    if (first) tex += tag;
  }
  return tex;
}

std::string web_display(const Chain& chain, const std::string& number) {
  return "\\begin{aligned}\n" + aligned_rows(chain, 36) + "\n\\end{aligned}" +
         (number.empty() ? "" : " \\tag{" + number + "}");
}

}  // namespace acentric::detail::sheet
