// What one part of a problem asks, and what each method makes of it.
#pragma once

#include <span>

#include "acentric/detail/problems/solution.hpp"

namespace acentric::detail::problems {

class Answers {
 public:
  Answers(std::shared_ptr<Givens> givens, std::string label);

  // What to mark when the problem has no `ask`. Call it before any working.
  void ask_by_default(std::vector<std::string> answers);
  std::span<const std::string> asked() const { return asked_; }
  // Whether it is to be worked: for the answer box, or for a formula that uses it.
  bool asks(std::string_view answer) const {
    return contains(asked_, answer) || contains(needed_, answer);
  }
  void need(std::vector<std::string> answers) { needed_ = std::move(answers); }
  // Marks an answer beside those asked for, and leaves it out of the statement.
  void volunteer(const std::string& answer);

  const std::string& label() const { return label_; }  // "a"; empty where there are no parts.
  std::span<const Result> results() const { return results_; }
  // The one that is being worked, or else the last.
  Result& result() { return results_.at(results_.size() - 1); }

  void open(std::string method);
  void add(Answer answer);  // It replaces one of the same name.
  // That of one of the instructor's lines, which is marked unless the problem has an `ask`.
  void add_own(Answer answer);
  // Takes on the results of the same part, worked anew for another method.
  void absorb(Answers other);
  // These two belong to every result when none is open.
  void add(NamedStep step);
  bool add(Caveat caveat);  // False if it is there already.
  // Returns the answers that were asked for.
  sheet::AnswerBox close();

  // A row for each method, and a column for each answer that was asked for.
  std::optional<Table> side_by_side() const;
  // "Find the molar volume V and ...". Refuses an `ask` that names no answer.
  Prose request() const;
  std::vector<Result> take_results();

 private:
  std::shared_ptr<Givens> givens_;
  std::string label_;
  std::vector<std::string> asked_, volunteered_, needed_, own_;
  std::vector<Result> results_;
  Result common_;
  bool open_ = false;
};

}  // namespace acentric::detail::problems
