// HTML for a learning system, which has its own page and style sheet, and typesets TeX.
#include "render/html.hpp"
#include "render/tex.hpp"

namespace acentric::detail::sheet {
namespace {

class FragmentWriter final : public HtmlWriter {
 public:
  using HtmlWriter::HtmlWriter;

  std::string fragment(const Sheet& sheet) {
    if (options_.problem_only) {
      write_problem(sheet);
    } else {
      write_solution(sheet);
    }
    return std::move(out_);
  }

 private:
  using HtmlWriter::write;

  std::string looks(std::string_view name) const override {
    if (name == "value") return R"( style="white-space:nowrap")";
    if (name == "n") return R"( style="padding:2px 8px;text-align:right")";
    if (name == "w") return R"( style="padding:2px 8px;text-align:left")";
    if (name == "answer" || name == "caution") return R"( style="border:1px solid;padding:8px")";
    return {};
  }

  // A delimiter that an element splits is no delimiter to the system's typesetter.
  std::string text(std::string_view plain) const override {
    std::string html;
    for (const char c : escape_markup(plain)) {
      if (c == '\\' || c == '$') {
        html.append("<span>").append(1, c).append("</span>");
      } else {
        html += c;
      }
    }
    return html;
  }

  std::string symbol(std::string_view symbol) const override {
    return "\\(" + escape_markup(tex_notation().symbol(symbol).markup) + "\\)";
  }

  void section(std::string_view name) override { write(Heading{Prose::of(name), 2}); }

  void formula(const Chain& chain, const std::string& number) override {
    out_ += "<p>\\[" + escape_markup(web_display(chain, number)) + "\\]</p>\n";
  }

  const Notation& notation() const override { return tex_notation(); }
};

}  // namespace

std::string render_fragment(const Sheet& sheet, const RenderOptions& options) {
  return FragmentWriter(options).fragment(sheet);
}

}  // namespace acentric::detail::sheet
