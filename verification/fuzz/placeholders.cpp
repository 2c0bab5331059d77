// Placeholders in titles and statements.
#include "acentric/detail/input/placeholders.hpp"

#include "acentric/error.hpp"
#include "invariant.hpp"

namespace acentric::fuzz {
namespace {

using detail::input::fill_placeholders;
using detail::input::Value;

Value text_at(const char* key, const char* text) {
  return {.type = Value::Type::text, .text = text, .key = key};
}

const Value& sample_problem() {
  static const Value component{.items = {text_at("name", "ethane"), text_at("y", "0.5")}};
  static const Value problem{
      .items = {
          text_at("T", "300 K"), text_at("P", "{T}"),
          Value{.type = Value::Type::list, .items = {component, component}, .key = "component"}}};
  return problem;
}

}  // namespace

void try_input(std::string_view input) {
  std::string escaped;
  for (const char c : input) escaped.append(c == '{' || c == '}' ? 2 : 1, c);
  const std::string text(input);
  insist(fill_placeholders(escaped, sample_problem()) == text, "doubled braces are braces");
  insist(fill_placeholders(escaped + "{P} {component.2.y}" + escaped, sample_problem()) ==
             text + "{T} 0.5" + text,
         "a value is put in once, and the text around it stays");
  try {
    const std::string filled = fill_placeholders(input, sample_problem());
    insist(text.find_first_of("{}") != std::string::npos || filled == text,
           "text with no braces is unchanged");
  } catch (const InputError&) {
    insist(text.find('{') != std::string::npos, "only a placeholder is refused");
  }
}

}  // namespace acentric::fuzz
