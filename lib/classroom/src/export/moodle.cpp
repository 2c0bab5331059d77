// Moodle XML: a category for each problem, and in it a question for each variant.
#include <fmt/format.h>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "export/questions.hpp"

namespace acentric::detail::classroom {
namespace {

using sheet::escape_markup;

// Moodle's cloze fields take a minus sign and an exponent, but no plus sign.
std::string moodle_number(double value) {
  std::string text = fmt::format("{:.9g}", value + 0.0);
  std::erase(text, '+');
  return text;
}

std::string category_name(std::string name) {
  input::replace_all(name, "/", "-");
  return escape_markup(name);
}

// A statement that holds "{1:NUMERICAL:...}" or "{#1}" must not become a field.
std::string without_cloze_fields(const std::string& html) {
  std::string safe;
  for (std::size_t i = 0; i < html.size(); ++i) {
    const std::size_t next =
        html[i] == '{' ? html.find_first_not_of("0123456789", i + 1) : html.npos;
    const bool opens_field = next != html.npos && (html[next] == ':' || html[next] == '#');
    safe += opens_field ? "&#123;" : std::string(1, html[i]);
  }
  return safe;
}

std::string cloze_field(const QuizField& field) {
  if (field.choices.empty()) {
    return fmt::format("{{1:NUMERICAL:={}:{}}}", moodle_number(field.value),
                       moodle_number(field.tolerance));
  }
  std::vector<std::string> choices;
  choices.reserve(field.choices.size());
  for (const std::string& choice : field.choices)
    choices.push_back((choice == field.words ? "=" : "") + choice);
  return field.choices.size() == 1 ? fmt::format("{{1:SHORTANSWER:{}}}", choices[0])
                                   : fmt::format("{{1:MULTICHOICE:{}}}", fmt::join(choices, "~"));
}

std::string moodle_question(const QuizVariant& variant) {
  const QuizField& first = variant.fields[0];
  const bool is_numerical = variant.fields.size() == 1 && first.choices.empty();
  std::string text = without_cloze_fields(variant.question_html), marking;
  if (is_numerical) {
    text += fmt::format("<p>{}</p>", prompt_html(first));
    marking = fmt::format(R"(    <defaultgrade>1</defaultgrade>
    <answer fraction="100"><text>{}</text><tolerance>{}</tolerance></answer>
    <unitgradingtype>0</unitgradingtype>
    <showunits>3</showunits>
)",
                          moodle_number(first.value), moodle_number(first.tolerance));
  } else {
    for (const QuizField& field : variant.fields) {
      text += fmt::format("<p>{} {}</p>", prompt_html(field), cloze_field(field));
    }
  }
  return fmt::format(R"(  <question type="{}">
    <name><text>{}</text></name>
    <questiontext format="html"><text>{}</text></questiontext>
    <generalfeedback format="html"><text>{}</text></generalfeedback>
{}  </question>
)",
                     is_numerical ? "numerical" : "cloze", escape_markup(variant.name),
                     escape_markup(text), escape_markup(variant.solution_html), marking);
}

}  // namespace

std::string moodle_xml(const std::string& title, const std::vector<QuizProblem>& problems) {
  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
  for (const QuizProblem& problem : problems) {
    xml += fmt::format(
        "  <question "
        "type=\"category\"><category><text>$course$/{}/{}</text></category></question>\n",
        category_name(title), category_name(problem.label));
    for (const QuizVariant& variant : problem.variants) xml += moodle_question(variant);
  }
  return xml + "</quiz>\n";
}

}  // namespace acentric::detail::classroom
