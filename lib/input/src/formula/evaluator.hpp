// Evaluates a formula whose names have been looked up.
#pragma once

#include <utility>

#include "acentric/detail/input/workbook.hpp"

namespace acentric::detail::input {

using sheet::Prose, sheet::Symbol, sheet::Term;

// A name that takes trial values: an equation's unknown, or an integral's variable.
using TrialValue = std::pair<std::string, Term>;

class Evaluator {
 public:
  // Without `shown` it writes no working.
  explicit Evaluator(Effort& effort, Worked* shown = nullptr) : effort_(effort), shown_(shown) {}

  // The whole right side of a line, which needs no symbol but the line's.
  void name_whole(const Syntax& whole, Symbol symbol);
  void set(TrialValue trial) { trials_.push_back(std::move(trial)); }
  // One that writes no working.
  Evaluator quiet() const;
  Term value_at(const Syntax& formula, TrialValue trial) const;

  Entries value(const Syntax& formula);
  Term single(const Syntax& formula);  // Refuses a list.

  bool shows() const { return shown_ != nullptr; }
  void show(sheet::Block block);
  // The symbol for a call's result: the line's, or else `letter` with a number not yet in use.
  Symbol symbol_of(const Syntax& call, const Symbol& letter);
  Symbol unused_symbol(const Symbol& letter);
  // Gives a call's result a line of its own, unless it is the whole line.
  Term conclude(const Syntax& call, const Symbol& symbol, const Term& expression, Prose reason);

 private:
  Entries named(const Syntax& name) const;
  Entries called(const Syntax& call);
  Entries operated(const Syntax& operation);

  Effort& effort_;
  Worked* shown_;
  const Syntax* whole_ = nullptr;
  Symbol whole_symbol_;
  std::vector<TrialValue> trials_;
};

// The dimension that two things share; a bare 0 has any. `what` is "the two sides".
sheet::Dimension common_dimension(const Syntax& a, const Term& x, const Syntax& b, const Term& y,
                                  int column, std::string_view what);
[[noreturn]] void fail_at(int column, const std::string& message);  // NoSolution.
std::string in_si_words(const Term& value);                         // "300 K", for messages.

// Null where it does not depend on the variable.
SyntaxPtr slope_of(const SyntaxPtr& formula, const std::string& variable);

Term derivative_value(Evaluator& evaluator, const Syntax& call);
Term integral_value(Evaluator& evaluator, const Syntax& call);
Entries interpolated_value(Evaluator& evaluator, const Syntax& call);
Term trapezoid_value(Evaluator& evaluator, const Syntax& call);
// ", with V held constant", for the names in `formula` that were worked from the variable.
Prose held_constant(Evaluator& evaluator, const Syntax& formula, const std::string& variable);

Worked solved_equation(Effort& effort, const ParsedFormula& equation, const std::string& unknown,
                       const Term& low, const Term& high);

}  // namespace acentric::detail::input
