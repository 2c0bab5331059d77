// The values of givens that are formulas. The student is to find them, so no handout shows them.
#pragma once

#include "acentric/detail/problems/terms.hpp"

namespace acentric::detail::problems {

class Withheld {
 public:
  // Returns the value as a problem would have it, in a spelling that marks it as withheld.
  std::string add(const Term& value, Prose formula);

  // The same, with the formula wherever the value stood.
  sheet::Given without_value(sheet::Given row) const;
  // `rows` tell a value that is given outright from an equal one that is withheld.
  Prose without_values(const Prose& text, const std::vector<sheet::Given>& rows = {}) const;

 private:
  struct Entry {
    Term value;
    std::string spelling;
    Prose formula;
  };
  const Entry* entry_for(const Term& value) const;
  Prose without_spellings(std::string_view text) const;
  Prose stand_in(const Term& value, const std::vector<sheet::Given>& rows) const;

  std::vector<Entry> entries_;
};

}  // namespace acentric::detail::problems
