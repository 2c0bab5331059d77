// A solution's answers one number at a time, as keys, quizzes and requirements need them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::classroom {

struct SingleAnswer {
  std::string part{};
  std::string method{};   // Empty unless its part has several results.
  std::string name{};     // "phi"
  std::string element{};  // "phi_2" for one of several, or else the name.
  std::string meaning{};
  std::optional<sheet::Term> value{};
  std::string words{};  // In place of a value.
  bool asked = false;

  // "(b) phi_2 by srk"
  std::string label() const;
};

// Every answer, asked for or not, and each result's phase.
std::vector<SingleAnswer> single_answers(const problems::Solution& solution);

// How far a student's number may be from the key: the problem's `tolerance`, or 1 %.
class MarkingTolerance {
 public:
  explicit MarkingTolerance(const input::Value& problem);

  // Throws InputError if a table of tolerances names something that is not among `answers`.
  void check_names(const std::vector<SingleAnswer>& answers) const;
  // In SI. Throws InputError for an absolute tolerance of another dimension.
  double of(const SingleAnswer& answer) const;

 private:
  const input::Value* stated_;
};

}  // namespace acentric::detail::classroom
