// One self-contained page with MathML.
#include "render/html.hpp"

#include "expression/notation.hpp"
#include "render/html_style.hpp"

namespace acentric::detail::sheet {

std::string HtmlWriter::text(std::string_view plain) const { return escape_markup(plain); }

std::string HtmlWriter::value(const ShownValue& value) const {
  std::string html = html_value(value);
  if (html.find(' ') == std::string::npos) return html;
  return "<span" + looks("value") + ">" + html + "</span>";
}

void HtmlWriter::element(std::string_view open, const Prose& content, std::string_view close) {
  out_.append(open).append(prose(content, options_)).append(close) += '\n';
}

void HtmlWriter::write(const Heading& heading) {
  const bool major = heading.level == 1;
  element(major ? "<h3>" : "<h4>", heading.text, major ? "</h3>" : "</h4>");
}

void HtmlWriter::write(const Paragraph& paragraph) { element("<p>", paragraph.text, "</p>"); }

void HtmlWriter::write(const Table& table) {
  constexpr std::size_t most_columns_at_full_size = 7;
  const Grid grid = grid_of(table, *this, options_);
  if (!table.caption.empty()) element("<p" + looks("caption") + ">", table.caption, "</p>");
  const bool wide = grid.columns.size() > most_columns_at_full_size;
  out_ += "<div" + looks("scroll") + "><table" + looks(wide ? "wide" : "table") + ">\n";
  const std::string numeric = looks("n") + ">", wordy = looks("w") + ">";
  if (!grid.heading_rows.empty()) {
    out_ += "<thead><tr>";
    for (const Grid::Column& column : grid.columns) {
      out_.append("<th").append(column.numeric ? numeric : wordy).append(column.heading);
      if (!column.unit.empty()) out_.append(" <small>").append(column.unit).append("</small>");
      out_ += "</th>";
    }
    out_ += "</tr></thead>\n";
  }
  out_ += "<tbody>\n";
  for (std::size_t row = 0; row < grid.row_count; ++row) {
    out_ += "<tr>";
    for (const Grid::Column& column : grid.columns) {
      out_.append("<td").append(column.numeric ? numeric : wordy).append(column.cells[row]) +=
          "</td>";
    }
    out_ += "</tr>\n";
  }
  out_ += "</tbody></table></div>\n";
}

void HtmlWriter::write(const Caution& caution) {
  element("<p" + looks("caution") + "><b" + looks("label") + ">Warning</b> ", caution.text, "</p>");
}

void HtmlWriter::write(const AnswerBox& answers) {
  out_ += "<div" + looks("answer") + "><b" + looks("label") + ">Answer</b><dl>\n";
  for (const AnswerBox::Line& line : answers.lines) {
    const AnswerText answer = answer_text(line);
    element("<dt>", answer.meaning, "</dt>");
    element("<dd>", answer.value, "</dd>");
  }
  out_ += "</dl></div>\n";
}

namespace {

class HtmlPageWriter final : public HtmlWriter {
 public:
  using HtmlWriter::HtmlWriter;

 private:
  using HtmlWriter::write;

  std::string looks(std::string_view name) const override {
    return " class=\"" + std::string(name) + '"';
  }

  std::string symbol(std::string_view symbol) const override {
    return "<math>" + mathml_notation().symbol(symbol).markup + "</math>";
  }

  void begin_document(const std::string& title) override {
    out_.reserve(32768);
    out_ +=
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>";
    out_.append(escape_markup(title)).append("</title>\n<style>").append(html_style);
    out_ += "</style>\n</head>\n<body>\n";
  }

  void end_document() override { out_ += "</body>\n</html>\n"; }

  void begin_handout(const std::string& heading, bool /*first*/) override {
    out_ += "<article>\n";
    if (!heading.empty()) element("<p class=\"student\">", Prose::of(heading), "</p>");
  }

  void end_handout() override { out_ += "</article>\n"; }
  void title(const std::string& title) override { element("<h1>", Prose::of(title), "</h1>"); }
  void section(std::string_view name) override { element("<h2>", Prose::of(name), "</h2>"); }

  // Browsers do not break MathML, but they do break between <math> elements.
  void form(const Pieces& pieces, bool hangs) {
    out_ += hangs && pieces.size() > 1 ? "<span class=\"long\">" : "<span>";
    for (const Box& piece : pieces) out_.append("<math>").append(piece.markup).append("</math>");
    out_ += "</span>";
  }

  const Notation& notation() const override { return mathml_notation(); }
  void note(const Prose& text) override { element("<p class=\"note\">", text, "</p>"); }
  void reason(const Prose& text) override { element("<p class=\"reason\">", text, "</p>"); }

  void formula(const Chain& chain, const std::string& number) override {
    const std::string label = number.empty() ? "" : "(" + number + ")";
    out_.append("<div class=\"line\"><b>").append(label).append("</b><div class=\"chain\">");
    form(chain.left, false);
    out_ += "<div>";
    for (const Pieces& pieces : chain.right) form(pieces, true);
    out_ += "</div></div></div>\n";
  }

  void write(const Figure& figure) override {
    out_.append("<figure>").append(render_svg(figure, options_.units));
    element("<figcaption>Figure " + next_figure() + ". ", figure.caption, "</figcaption></figure>");
  }
};

}  // namespace

std::string html_document(std::span<const Handout> handouts, const RenderOptions& options) {
  return HtmlPageWriter(options).document(handouts);
}

}  // namespace acentric::detail::sheet
