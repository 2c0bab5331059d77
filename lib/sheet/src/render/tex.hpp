// TeX, as the LaTeX and Markdown documents and the fragments for learning systems use it.
#pragma once

#include <string>
#include <string_view>

#include "expression/notation.hpp"

namespace acentric::detail::sheet {

// Any text, such that LaTeX prints it and does nothing else. A character that pdfTeX's fonts lack
// becomes \foreign{character}{its code}.
std::string tex_text(std::string_view text);
// How wide tex_text() prints a character at worst, in digits.
double tex_character_width(char32_t code);

// The rows of an `align` or `aligned` environment at most `width` em wide. `tag` ends the first.
std::string aligned_rows(const Chain& chain, double width, std::string_view tag = {});

// A display for MathJax or KaTeX, without its delimiters. `number` may be empty.
std::string web_display(const Chain& chain, const std::string& number);

}  // namespace acentric::detail::sheet
