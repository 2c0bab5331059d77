// One operation in the expression behind a Term.
#pragma once

#include <memory>
#include <optional>

#include "acentric/detail/sheet/term.hpp"

namespace acentric::detail::sheet {

enum class Operation {
  literal,
  pi,
  named,
  gas_constant,
  number_in,
  times_unit,
  add,
  subtract,
  multiply,
  divide,
  negate,
  power,
  function
};

enum class Function { sqrt, cbrt, exp, ln, log10, cos, acos, abs };
struct NamedFunction {
  std::string_view name;
  double (*apply)(double);
};
const NamedFunction& meaning_of(Function function);

// Of the gas constant, whose own dimension is in energy.
inline constexpr Dimension pressure_volume_form{
    .pressure = 1, .volume = 1, .temperature = -1, .amount = -1};

struct Node {
  // Releases a chain of any length without recursion.
  class Link {
   public:
    Link() = default;
    Link(std::shared_ptr<const Node> node) : node_(std::move(node)) {}
    Link(const Link&) = default;
    Link& operator=(const Link&) = default;
    ~Link();

    const Node& operator*() const { return *node_; }
    const Node* operator->() const { return node_.get(); }
    Term term() const { return Term(node_); }

   private:
    mutable std::shared_ptr<const Node> node_;
  };

  Operation operation = Operation::literal;
  double value = 0;
  Dimension dimension{};
  Link left{}, right{};
  Symbol symbol{};
  bool exact = false;   // A given, a literal or a count, as opposed to a rounded result.
  bool pinned = false;  // By shown_in() or shown_as().
  Function function{};
  std::optional<Unit> own_unit{};      // From shown_in().
  std::optional<Unit> counted_unit{};  // Of number_in() and times_unit().

  bool is(Operation plain) const { return operation == plain && !pinned; }
  bool is_value() const {
    return operation == Operation::literal || operation == Operation::named ||
           operation == Operation::gas_constant;
  }
};

}  // namespace acentric::detail::sheet
