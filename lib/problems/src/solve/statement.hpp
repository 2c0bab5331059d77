// The top of a sheet: its title, its statement and its table of givens.
#pragma once

#include "acentric/detail/problems/answers.hpp"

namespace acentric::detail::problems {

// A title or a statement with its placeholders filled from `givens`; empty if there is none.
std::string filled_text(const Value& table, std::string_view key, const Value& givens);

class Statement {
 public:
  explicit Statement(const Value& problem) : problem_(problem), placeholders_(problem) {}

  void add_part(const Givens& givens, const Answers& answers);
  void write(sheet::Sheet& page) const;

 private:
  struct Row {
    sheet::Given given;
    std::vector<std::string> parts;
  };
  std::vector<sheet::Given> table_of_givens() const;

  const Value& problem_;
  Value placeholders_;  // The top level's words may name a given that only the parts have.
  std::size_t part_count_ = 0;
  std::vector<Prose> paragraphs_;
  std::vector<Row> rows_;
};

}  // namespace acentric::detail::problems
