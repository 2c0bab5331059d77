// Works the instructor's formulas, one after another, into terms and blocks of a sheet.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "acentric/detail/input/formula_syntax.hpp"
#include "acentric/detail/sheet/sheet.hpp"

namespace acentric::detail::input {

inline constexpr std::size_t longest_list = 100;
inline constexpr std::size_t most_operations = 2'000'000;  // In all the formulas of a problem.

// What is known of a temperature or a pressure. A reading was typed in °C, °F or a gauge unit.
enum class Level { unknown, absolute, reading, difference };

// One value, or a list of values of one dimension.
struct Entries {
  std::vector<sheet::Term> terms{};
  bool is_list = false;
  Level level = Level::unknown;
};

struct Definition {
  Entries value{};
  SyntaxPtr rule{};                  // Of a line "name = expression".
  std::set<std::string> rests_on{};  // Every name that went into it.
};

struct Worked {
  Definition result{};  // Its terms are the line's expressions, not yet named.
  std::vector<sheet::Block> before{};
  sheet::Prose reason{};
  std::vector<sheet::Block> after{};
};

// What the workbooks of one problem share.
struct Effort {
  std::size_t operations = 0;
  std::set<sheet::Symbol> symbols{};  // Those in use, which an auxiliary value cannot take.
};

// Throws InputError, or NoSolution where a value is not finite or an equation has no root.
class Workbook {
 public:
  // Gives a name that the workbook lacks, or throws InputError.
  using LookUp = std::function<Entries(const std::string& name)>;

  explicit Workbook(Effort& effort) : effort_(&effort) {}

  LookUp look_further{};

  // Returns the value under its symbols. The entries of a list P are also P_1, P_2, ...
  Entries define(const std::string& name, Definition definition);
  const Definition* find(const std::string& name) const;
  std::vector<std::string> names() const;

  Worked evaluate(const SyntaxPtr& expression, const sheet::Symbol& symbol) const;
  Worked solve(const ParsedFormula& equation, const std::string& unknown, const sheet::Term& low,
               const sheet::Term& high) const;

 private:
  SyntaxPtr looked_up(const SyntaxPtr& formula, const std::set<std::string>& variables) const;
  SyntaxPtr looked_up_calculus(Syntax call, const std::set<std::string>& variables) const;
  std::shared_ptr<const Definition> meaning_of(const Syntax& name) const;

  Effort* effort_;
  std::map<std::string, std::shared_ptr<const Definition>> definitions_;
};

// A typed quantity as a given.
sheet::Term given_term(sheet::Symbol symbol, const TypedQuantity& quantity);
// In the unit that an engineer expects: bar cm³ in joules, and a pipe's length in metres.
sheet::Term in_usual_unit(const sheet::Term& value);
// A typed unit as a sheet writes it.
sheet::Unit sheet_unit(std::string_view text, const TypedUnit& unit);

}  // namespace acentric::detail::input
