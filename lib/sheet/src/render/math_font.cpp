#include "render/math_font.hpp"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <iterator>

namespace acentric::detail::sheet {
namespace {

// NOLINTNEXTLINE(*-avoid-c-arrays): the compiler counts the bytes.
constexpr char math_font_bytes[] = {
#include "acentric-math.woff2.inc"
};

std::string math_font_in_base64() {
  namespace iterators = boost::archive::iterators;
  using Encoder = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
  std::string text(Encoder(std::begin(math_font_bytes)), Encoder(std::end(math_font_bytes)));
  return text.append((4 - text.size() % 4) % 4, '=');
}

}  // namespace

const std::string& math_font_rule() {
  static const std::string rule =
      "\n/* Acentric Math is a renamed subset of Latin Modern Math, copyright 2012-2014 "
      "B. Jackowski,\nP. Strzelczyk and P. Pianowski. It may be distributed and modified under the "
      "GUST Font License,\nthat is, the LaTeX Project Public License 1.3c or later. The licence "
      "and "
      "the whole font are at\nctan.org/pkg/lm-math; its authors do not support this subset. */\n"
      "@font-face{font-family:\"Acentric Math\";src:url(data:font/woff2;base64," +
      math_font_in_base64() + ")}";
  return rule;
}

}  // namespace acentric::detail::sheet
