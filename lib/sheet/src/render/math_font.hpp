// The font that lets a browser set formulas on a computer that has none for mathematics.
#pragma once

#include <string>

namespace acentric::detail::sheet {

// The CSS rule that holds "Acentric Math", after a comment with its licence.
const std::string& math_font_rule();

}  // namespace acentric::detail::sheet
