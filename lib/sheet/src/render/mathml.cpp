#include <array>

#include "acentric/detail/sheet/html_unit.hpp"
#include "expression/measure.hpp"
#include "expression/notation.hpp"
#include "expression/symbol.hpp"

namespace acentric::detail::sheet {
namespace {

std::string with_true_minus(std::string_view number) {
  return number.starts_with('-') ? "−" + std::string(number.substr(1)) : std::string(number);
}

std::string html_number(std::string_view number) {
  const Scientific parts = split_exponent(number);
  if (parts.exponent.empty()) return with_true_minus(number);
  return with_true_minus(parts.mantissa) + " × 10<sup>" + with_true_minus(parts.exponent) +
         "</sup>";
}

// MathML would drop an ordinary space at either end.
std::string mathml_text(std::string_view text) {
  std::string element = "<mtext>";
  for (const char c : escape_markup(text)) element += c == ' ' ? "\u00A0" : std::string_view(&c, 1);
  return element + "</mtext>";
}

void append_mathml(std::string& out, const std::vector<Glyph>& glyphs, bool in_script);

void append_mathml_token(std::string& out, const Glyph& glyph, bool spaced) {
  const auto element = [&](std::string_view open, std::string_view close) {
    out += open;
    out += glyph.kind == Glyph::Kind::sign ? escape_markup(unicode_of(glyph)) : unicode_of(glyph);
    out += close;
  };
  if (glyph.kind == Glyph::Kind::number) {
    element("<mn>", "</mn>");
  } else if (is_italic(glyph) || glyph.kind == Glyph::Kind::word) {
    element("<mi>", "</mi>");
  } else if (spaced && is_operator(glyph)) {
    element("<mo>", "</mo>");
  } else {
    element("<mi mathvariant=\"normal\">", "</mi>");
  }
}

// Otherwise a sign there is a prefix, as in "exp(-u)".
bool follows_operand(const std::vector<Glyph>& glyphs, std::size_t index) {
  while (index > 0 && glyphs[index - 1].kind == Glyph::Kind::space) --index;
  return index > 0 && glyphs[index - 1].text != "(" && !is_operator(glyphs[index - 1]);
}

void append_mathml_script(std::string& out, const std::vector<Glyph>& script) {
  if (script.empty()) return;
  if (script.size() > 1) out += "<mrow>";
  append_mathml(out, script, true);
  if (script.size() > 1) out += "</mrow>";
}

void append_mathml(std::string& out, const std::vector<Glyph>& glyphs, bool in_script) {
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    const Glyph& glyph = glyphs[i];
    if (glyph.kind == Glyph::Kind::space) {
      if (is_visible_space(glyphs, i)) out += "<mspace width=\".17em\"></mspace>";
      continue;
    }
    const std::string_view scripts = glyph.below.empty()   ? (glyph.above.empty() ? "" : "msup>")
                                     : glyph.above.empty() ? "msub>"
                                                           : "msubsup>";
    if (!scripts.empty()) (out += '<') += scripts;
    append_mathml_token(out, glyph, !in_script && follows_operand(glyphs, i));
    append_mathml_script(out, glyph.below);
    append_mathml_script(out, glyph.above);
    if (!scripts.empty()) (out += "</") += scripts;
  }
}

class MathmlNotation final : public PrintNotation {
 public:
  Box number(std::string_view number) const override {
    const Scientific parts = split_exponent(number);
    Box box{"<mn>" + with_true_minus(parts.mantissa) + "</mn>", width_of_number(number)};
    if (!parts.exponent.empty()) {
      box.markup +=
          "<mo>×</mo><msup><mn>10</mn><mn>" + with_true_minus(parts.exponent) + "</mn></msup>";
    }
    return box;
  }

  Box symbol(std::string_view symbol) const override {
    const std::vector<Glyph> glyphs = parse_symbol(symbol);
    Box box{.width = width_of(glyphs)};
    append_mathml(box.markup, glyphs, false);
    return box;
  }

  Box unit(std::string_view unit) const override {
    Box box{.width = width_of_unit(unit)};
    for (const UnitRun& run : unit_runs(unit)) {
      // An exponent's height follows its base, so that is the last name alone.
      const std::size_t name =
          run.exponent.empty() ? run.text.size() : run.text.find_last_of(" /(") + 1;
      if (name > 0) box.markup += mathml_text(run.text.substr(0, name));
      if (run.exponent.empty()) continue;
      box.markup.append("<msup>").append(mathml_text(run.text.substr(name)));
      box.markup.append("<mn>").append(with_true_minus(run.exponent)).append("</mn></msup>");
    }
    return box;
  }

  // The form is stated because a sign may open a piece.
  Box sign(Sign sign) const override {
    constexpr std::array markup{"<mo form=\"infix\">+</mo>",
                                "<mo form=\"infix\">−</mo>",
                                "<mo form=\"prefix\">−</mo>",
                                "<mo form=\"infix\">×</mo>",
                                "<mspace width=\".14em\"></mspace>",
                                "<mspace width=\".25em\"></mspace>",
                                "<mo lspace=\"0\" rspace=\"0\">/</mo>",
                                "<mo form=\"infix\">=</mo>"};
    return {markup.at(static_cast<std::size_t>(sign)), width_of_sign(sign)};
  }

  Box function_name(Function function) const override { return symbol(printed_name(function)); }

  Box parenthesis(bool opening, bool tall) const override {
    std::string markup = opening ? "<mo form=\"prefix\" " : "<mo form=\"postfix\" ";
    markup += tall ? "minsize=\"2.2em\" maxsize=\"2.2em\">" : "stretchy=\"false\">";
    markup += opening ? "(</mo>" : ")</mo>";
    return {std::move(markup), width_of_parenthesis(tall), tall};
  }

  Box parenthesised(const Box& inside) const override {
    const double width = inside.width + 2 * width_of_parenthesis(inside.tall);
    if (inside.tall) {
      return {"<mrow><mo>(</mo><mrow>" + inside.markup + "</mrow><mo>)</mo></mrow>", width, true};
    }
    return {"<mo stretchy=\"false\">(</mo>" + inside.markup + "<mo stretchy=\"false\">)</mo>",
            width};
  }

  Box power(const Box& base, const Box& exponent) const override {
    const std::string script = "<mrow>" + exponent.markup + "</mrow>";
    const double width = width_of_power(base, exponent);
    // The exponent of a lone T_r stands above its subscript.
    constexpr std::string_view open = "<msub>", close = "</msub>";
    const std::string& markup = base.markup;
    if (markup.starts_with(open) && markup.find(close) == markup.size() - close.size()) {
      const std::size_t inner = markup.size() - open.size() - close.size();
      return {"<msubsup>" + markup.substr(open.size(), inner) + script + "</msubsup>", width};
    }
    return {"<msup><mrow>" + markup + "</mrow>" + script + "</msup>", width, base.tall};
  }

  Box fraction(const Box& above, const Box& below) const override {
    return {"<mfrac><mrow>" + above.markup + "</mrow><mrow>" + below.markup + "</mrow></mfrac>",
            width_of_fraction(above, below), true};
  }

  Box root(const Box& radicand, bool cubic) const override {
    return {cubic ? "<mroot><mrow>" + radicand.markup + "</mrow><mn>3</mn></mroot>"
                  : "<msqrt>" + radicand.markup + "</msqrt>",
            width_of_root(radicand), radicand.tall};
  }

  double widest_piece() const override { return 16; }  // What a phone can show.
};

}  // namespace

std::string html_unit(std::string_view unit) {
  std::string html;
  for (const UnitRun& run : unit_runs(unit)) {
    html += escape_markup(run.text);
    if (!run.exponent.empty()) html += "<sup>" + with_true_minus(run.exponent) + "</sup>";
  }
  return html;
}

const PrintNotation& mathml_notation() {
  static const MathmlNotation notation;
  return notation;
}

std::string html_value(const ShownValue& value) {
  if (value.number.empty()) return html_unit(value.unit);
  if (value.unit.starts_with("1/"))
    return html_number(value.number) + html_unit(value.unit.substr(1));
  return html_number(value.number) + (value.unit.empty() ? "" : " ") + html_unit(value.unit);
}

}  // namespace acentric::detail::sheet
