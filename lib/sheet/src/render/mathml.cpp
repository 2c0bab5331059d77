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

std::string mathml_token(const Glyph& glyph, bool spaced) {
  const std::string text = escape_markup(unicode_of(glyph));
  if (glyph.kind == Glyph::Kind::number) return "<mn>" + text + "</mn>";
  if (is_italic(glyph) || glyph.kind == Glyph::Kind::word) return "<mi>" + text + "</mi>";
  if (spaced && is_operator(glyph)) return "<mo>" + text + "</mo>";
  return "<mi mathvariant=\"normal\">" + text + "</mi>";
}

// Otherwise a sign there is a prefix, as in "exp(-u)".
bool follows_operand(const std::vector<Glyph>& glyphs, std::size_t index) {
  while (index > 0 && glyphs[index - 1].kind == Glyph::Kind::space) --index;
  return index > 0 && glyphs[index - 1].text != "(" && !is_operator(glyphs[index - 1]);
}

void append_mathml(std::string& out, const std::vector<Glyph>& glyphs, bool in_script) {
  const bool grouped = in_script && glyphs.size() > 1;
  if (grouped) out += "<mrow>";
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
    out += mathml_token(glyph, !in_script && follows_operand(glyphs, i));
    append_mathml(out, glyph.below, true);
    append_mathml(out, glyph.above, true);
    if (!scripts.empty()) (out += "</") += scripts;
  }
  if (grouped) out += "</mrow>";
}

// The form of a sign is stated because it may open a piece.
constexpr Notation::Markup mathml_markup{
    .in_print = true,
    .widest_piece = 16,  // What a phone can show.
    .signs = {R"(<mo form="infix">+</mo>)", R"(<mo form="infix">−</mo>)",
              R"(<mo form="prefix">−</mo>)", R"(<mo form="infix">×</mo>)",
              R"(<mspace width=".14em"></mspace>)", R"(<mspace width=".25em"></mspace>)",
              R"(<mo lspace="0" rspace="0">/</mo>)", R"(<mo form="infix">=</mo>)"},
    .parentheses = {R"(<mo form="prefix" stretchy="false">(</mo>)",
                    R"(<mo form="postfix" stretchy="false">)</mo>)"},
    .tall_parentheses = {R"(<mo form="prefix" minsize="2.2em" maxsize="2.2em">(</mo>)",
                         R"(<mo form="postfix" minsize="2.2em" maxsize="2.2em">)</mo>)"},
    .unbroken = {R"(<mo stretchy="false">(</mo>)", R"(<mo stretchy="false">)</mo>)"},
    .tall_unbroken = {"<mrow><mo>(</mo><mrow>", "</mrow><mo>)</mo></mrow>"},
    .power = {"<msup><mrow>", "</mrow></msup>", "</mrow><mrow>"},
    .fraction = {"<mfrac><mrow>", "</mrow></mfrac>", "</mrow><mrow>"},
    .square_root = {"<msqrt>", "</msqrt>"},
    .cube_root = {"<mroot><mrow>", "</mrow><mn>3</mn></mroot>"}};

class MathmlNotation final : public Notation {
 public:
  using Notation::Notation;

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

  Box function_name(Function function) const override { return symbol(printed_name(function)); }

  Box power(const Box& base, const Box& exponent) const override {
    Box whole = Notation::power(base, exponent);
    // The exponent of a lone T_r stands above its subscript.
    constexpr std::string_view open = "<msub>", close = "</msub>";
    const std::string& markup = base.markup;
    if (!markup.starts_with(open) || markup.find(close) != markup.size() - close.size())
      return whole;
    const std::string inner =
        markup.substr(open.size(), markup.size() - open.size() - close.size());
    return {"<msubsup>" + inner + "<mrow>" + exponent.markup + "</mrow></msubsup>", whole.width};
  }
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

const Notation& mathml_notation() {
  static const MathmlNotation notation(mathml_markup);
  return notation;
}

std::string html_value(const ShownValue& value) {
  if (value.number.empty()) return html_unit(value.unit);
  if (value.unit.starts_with("1/"))
    return html_number(value.number) + html_unit(value.unit.substr(1));
  return html_number(value.number) + (value.unit.empty() ? "" : " ") + html_unit(value.unit);
}

}  // namespace acentric::detail::sheet
