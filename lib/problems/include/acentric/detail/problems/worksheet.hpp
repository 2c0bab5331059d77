// What a problem kind reads its givens from, and writes its working to.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <stdexcept>

#include "acentric/detail/input/dimensions.hpp"
#include "acentric/detail/problems/solution.hpp"
#include "acentric/error.hpp"
#include "acentric/keys.hpp"
#include "acentric/mixture.hpp"
#include "acentric/warning.hpp"

namespace acentric::detail::problems {

using sheet::Prose;
using sheet::Symbol;
using sheet::Term;

// A number from the core as a named term, and back.
template <class Q>
Term term(Symbol symbol, Q quantity) {
  if constexpr (std::is_same_v<Q, double>) {
    return Term::named(std::move(symbol), quantity);
  } else {
    return Term::named(std::move(symbol), quantity.value(), dimension<Q>);
  }
}

template <class Q>
Q as(const Term& value) {
  if (!commensurable(value.dimension(), dimension<Q>)) {
    throw std::logic_error(value.symbol() + " has another dimension");
  }
  return Q::from_value(value.value());
}

// "T_c" of component 0 in a mixture is "T_{c,1}"; `index` may be "1" or "12".
Symbol indexed(const Symbol& symbol, const std::string& index);

inline constexpr Key<std::string> method_key{"method", "", "method"};

// The average by mole fraction; zero if a component has none.
double molar_mass_or_zero(const Mixture& mixture);

// What a given may be, beyond having its key's dimension.
struct Accept {
  bool any_sign = false;    // Otherwise it must be above zero.
  bool per_mass = false;    // Also per mass in place of per mole; the term's dimension tells which.
  bool difference = false;  // "10 °C" is 10 K.
};

struct AnyKey {
  std::string_view name, symbol, meaning;
  Dimension of{};

  template <class T>
  AnyKey(const Key<T>& key) : name(key.name), symbol(key.symbol), meaning(key.meaning) {
    if constexpr (requires(T quantity) { quantity.value(); }) of = dimension<T>;
  }
};

enum class Constant { Tc, Pc, omega, Vc, Zc, M, Tn, Tt, dipole, radius_of_gyration, association };

// One part of one problem. Errors that it raises carry file and line; any other InputError or
// NoSolution that a kind lets out gets the file's name.
class Worksheet {
 public:
  Worksheet(const Value& part, std::string label, Solution& solution, bool with_figures);

  // Reading. A key that is present but never read earns a note on the sheet.

  bool has(const AnyKey& key) const;
  // A quantity or a pure number, checked and entered among the sheet's givens.
  std::optional<Term> find(const AnyKey& key, Accept accept = {});
  Term given(const AnyKey& key, Accept accept = {});
  // One of `choices`, in any letter case; the first when the key is absent.
  std::string choice(const AnyKey& key, const std::vector<std::string>& choices);
  bool flag(const AnyKey& key, bool fallback = false);
  // For lists and tables; null when absent.
  const Value* raw(std::string_view name);
  // A value from inside a list or table, checked as find() does but not entered on the sheet.
  static Term read(const Value& value, Symbol symbol, const Dimension& of, Accept accept = {});
  [[noreturn]] void refuse(const AnyKey& key, const std::string& message) const;

  // The names under `method`, or `fallback` when there are none. Each is in the registry.
  std::vector<std::string> methods(const std::vector<std::string>& fallback = {});

  // From `fluid` or `[[component]]`, with a numeric `kij`. A text `kij` is left for the method.
  bool has_substance() const;
  const Mixture& mixture();
  const Fluid& fluid();    // Refuses a mixture.
  Prose substance_name();  // "n-butane", or "a mixture of propane and n-pentane".
  // Any other fluid, written as `fluid` may be: a name or a table of constants.
  static Fluid read_fluid(const Value& value);

  // Constants, each entered once among the sheet's givens with its source. In a mixture the
  // symbol carries the component's number. A missing one is refused with how to give it.
  Term constant(Constant which, std::size_t component = 0);
  Term y(std::size_t component);
  Term R();  // The problem's own `R`, or the exact one.
  // Any other constant or given; `value` is named, usually by Term::given.
  Term enter(const Term& value, Prose meaning, std::string source, std::string typed = {});

  // Writing.

  // The opening of the statement, used when the problem has none of its own. "Find ..." follows
  // from the answers asked for. It must hold no answer.
  void state_problem(Prose text);
  // A sentence on how the problem is to be solved, for every choice that moves the answer. The
  // statement has it whoever wrote that, so that a handout fixes what its key assumes.
  void instruct(const std::string& sentence);
  void section(Prose title);
  void say(Prose text);
  void equation(const Term& left, const Term& right);
  // Adds a numbered line and returns its result as a named term.
  Term step(Symbol symbol, const Term& expression, Prose reason = {});
  void table(sheet::Table table);
  // `draw` runs only if the format shows figures.
  void figure(const std::function<sheet::Figure()>& draw);
  // `code` is a short stable name, by which a class set tells one warning from another.
  void warn(std::string code, Prose text);
  // Adds those that the result does not have yet, so warn with the particulars first.
  void warn(Warnings warnings);
  void warn(Warning warning, Prose particulars);
  // For a warning that has no bearing on what this kind answers.
  void disregard(Warning warning) { disregarded_.add(warning); }

  // Answers. Each method's working lies between begin_result() and end_result().

  // What to mark when the problem has no `ask`. Call it before any working.
  void ask_by_default(std::vector<std::string> answers);
  bool asks(std::string_view answer) const;
  // Marks an answer beside those asked for, and leaves it out of the statement.
  void volunteer(const std::string& answer);
  // With several methods or a non-empty `heading`, it starts with a heading.
  void begin_result(std::string method, Prose heading = {});
  void set_phase(std::string phase);
  void set_roots(std::span<const double> Z);
  // Records an answer for JSON, checks and the key, asked for or not; a later one replaces it.
  // `meaning` fits "Find the ...": "molar volume".
  void record(std::string name, std::string meaning, const Term& value);
  void record(std::string name, std::string meaning, std::vector<Term> per_component);
  void record_words(std::string name, std::string meaning, std::string words);
  // Marks the answers that were asked for.
  void end_result();
  const Result& result() const;
  // Those of this part so far, the current one last.
  std::span<const Result> part_results() const {
    return std::span(solution_.results).subspan(first_result_);
  }

  // For solve(), once the kind has run: adds comparisons and notes, and returns the statement.
  Prose finish();
  std::string instructions() const;
  const std::vector<sheet::Given>& givens() const { return givens_; }

 private:
  const Value& part_;
  std::string label_;
  Solution& solution_;
  bool with_figures_;
  std::size_t first_result_;
  bool in_result_ = false;
  bool headed_ = false;
  std::size_t method_count_ = 1;
  std::set<std::string, std::less<>> read_;
  std::optional<Mixture> mixture_;
  std::vector<std::string> asked_, volunteered_;
  std::vector<Caveat> common_warnings_;
  std::vector<sheet::Step> common_steps_;
  std::vector<sheet::Given> givens_;
  Warnings disregarded_;
  Prose opening_;
  std::vector<std::string> instructions_;

  Result& current();
  void compare_methods();
  void note_unread_keys();
  Prose request() const;
};

}  // namespace acentric::detail::problems
