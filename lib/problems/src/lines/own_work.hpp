// The instructor's own share of one part: [given], the givens that are formulas, and [[line]].
#pragma once

#include "acentric/detail/problems/working.hpp"
#include "lines/survey.hpp"
#include "lines/withheld.hpp"

namespace acentric::detail::problems {

class OwnWork {
 public:
  // Works the givens. `method` chooses among the results of earlier parts.
  OwnWork(Value part, std::span<const Result> earlier, std::string method, Effort& effort);
  OwnWork(const OwnWork&) = delete;
  OwnWork& operator=(const OwnWork&) = delete;

  // With a value in place of each formula.
  const Value& part() const { return part_; }
  const Withheld& withheld() const { return withheld_; }

  // Before the kind's working.
  void show_givens(Working& work) const;
  // Before each result's answers.
  void work_lines(Working& work) const;

 private:
  void read_given(const Value& entry);
  // Returns its value, and leaves its spelling in `given`.
  Entries work_given(Value& given, const std::string& name);
  Entries look_up(const std::string& name, const Workbook& book, Givens& givens,
                  const Result* result) const;
  void work_line(const Value& line, Workbook& book, Working& work) const;
  std::vector<Prose> wording(const Value& table, std::string_view key) const;

  Value part_;
  std::span<const Result> earlier_;
  std::string method_;
  Workbook book_;
  Withheld withheld_;
  std::vector<sheet::Given> rows_;
  std::vector<sheet::Block> working_;
  std::vector<Caveat> doubts_;
};

// A block of the instructor's working, on the page and among the result's steps and warnings.
void show_block(Working& work, const sheet::Block& block);
// "pressure", for a value that the instructor has given no meaning.
std::string usual_meaning(const Term& value);
// A warning for dT = "5 °C" or T2 = T1 - [5 °C].
std::optional<Caveat> step_read_as_absolute(const std::string& name, const Definition& defined);

}  // namespace acentric::detail::problems
