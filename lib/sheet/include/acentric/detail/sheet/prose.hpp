// Running text, in which our markup and users' words cannot be confused.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "acentric/detail/sheet/term.hpp"

namespace acentric::detail::sheet {

class Prose {
 public:
  struct InlineSymbol {
    Symbol symbol;
  };
  struct LineBreak {};
  // Plain UTF-8 text, a symbol, a term's value with its unit, or the end of a line.
  using Run = std::variant<std::string, InlineSymbol, Term, LineBreak>;

  Prose() = default;

  // Only a string literal is markup: `$T_r$` is a symbol, and each `{}` outside one takes the next
  // argument, which is a string (kept as plain text), a Term, a double or other Prose.
  template <std::size_t size, class... Arguments>
  Prose(const char (&markup)[size], const Arguments&... arguments)
      : Prose(std::string_view(markup), std::vector<Prose>{of(arguments)...}) {}

  static Prose of(std::string_view plain_text);
  static Prose of(const std::string& plain_text) { return of(std::string_view(plain_text)); }
  static Prose of(const char* plain_text) { return of(std::string_view(plain_text)); }
  static Prose of(const Term& value) { return of_run(value); }
  static Prose of(double number) { return of(Term::named({}, number)); }
  static Prose of(Prose prose) { return prose; }
  static Prose of_run(Run run);
  static Prose symbol(Symbol symbol);
  static Prose line_break() { return of_run(LineBreak{}); }  // Only within a paragraph.

  Prose& operator+=(const Prose& more);
  // Calls `change` on each run of plain text.
  void change_words(const auto& change) {
    for (Run& run : runs_) {
      if (auto* words = std::get_if<std::string>(&run)) change(*words);
    }
  }
  bool empty() const { return runs_.empty(); }
  const std::vector<Run>& runs() const { return runs_; }

 private:
  Prose(std::string_view markup, const std::vector<Prose>& arguments);

  std::vector<Run> runs_;
};

inline constexpr std::size_t longest_typed_maths = 200;
// "\omega" or "T_{c}", as a user types it between dollar signs; nothing if it is beyond our subset.
std::optional<Symbol> symbol_from_tex(std::string_view tex);

}  // namespace acentric::detail::sheet
