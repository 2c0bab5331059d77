// A quiz, before it is written for any one system.
#pragma once

#include <string>
#include <vector>

namespace acentric::detail::classroom {

// One thing that the student must enter: a number, or one of several words.
struct QuizField {
  std::string label{};   // "(b) V by srk", the same in every variant.
  std::string prompt{};  // "(b) Molar volume V by srk"
  std::string unit{};    // Of the value and the tolerance.
  double value = 0, tolerance = 0;
  std::string words{};
  std::vector<std::string> choices{};  // Empty for a number.
};

struct QuizVariant {
  std::string name{};
  std::string question_html{}, solution_html{};
  std::vector<QuizField> fields{};
};

struct QuizProblem {
  std::string label{};
  std::vector<QuizVariant> variants{};
};

// "Molar volume V, in cm³/mol:" as HTML. The number is to be entered times 10^power_of_ten.
std::string prompt_html(const QuizField& field, int power_of_ten = 0);

std::string moodle_xml(const std::string& title, const std::vector<QuizProblem>& problems);
std::string canvas_zip(const std::string& title, const std::vector<QuizProblem>& problems);
// From the names and contents of its files. The same files give the same bytes on any day.
std::string zip_archive(const std::vector<std::pair<std::string, std::string>>& files);

}  // namespace acentric::detail::classroom
