// The grammar of a formula. It never backtracks over an action, so the actions keep a stack.
#include <fmt/core.h>

#include <algorithm>
#include <tao/pegtl/ascii.hpp>
#include <tao/pegtl/memory_input.hpp>
#include <tao/pegtl/parse.hpp>
#include <tao/pegtl/rules.hpp>
#include <tao/pegtl/utf8.hpp>

#include "acentric/detail/input/formula_syntax.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::input {
namespace formula_grammar {
namespace {

namespace peg = tao::pegtl;
using Kind = Syntax::Kind;
using peg::one, peg::opt, peg::seq, peg::sor, peg::star;

enum class Lack { operand, closing, bracket, equals, end };
template <Lack>
struct Missing : peg::success {};

struct Blank : star<peg::utf8::one<' ', '\t', '\n', '\r', 0xA0, 0x2009, 0x202F>> {};
struct Minus : peg::utf8::one<'-', 0x2212, 0x2013> {};
struct Letter : sor<peg::alpha, peg::utf8::ranges<0x391, 0x3A9, 0x3B1, 0x3C9>> {};
struct Word : seq<Letter, star<sor<Letter, peg::digit, one<'_'>>>> {};
struct Digits : peg::plus<peg::digit> {};
struct Number : seq<sor<seq<Digits, opt<one<'.'>, opt<Digits>>>, seq<one<'.'>, Digits>>,
                    opt<one<'e', 'E'>, opt<sor<one<'+'>, Minus>>, Digits>> {};
struct Quantity
    : seq<one<'['>, star<peg::not_one<'[', ']'>>, sor<one<']'>, Missing<Lack::bracket>>> {};
struct Name : peg::list<Word, one<'.'>> {};

struct Sum;
struct Signed;
struct Closing : sor<one<')'>, Missing<Lack::closing>> {};
struct Argument : seq<Sum> {};
struct Call : one<'('> {};
struct Arguments : seq<Call, peg::list<Argument, one<','>>, Closing> {};
struct Atom : sor<Number, Quantity, seq<Name, Blank, opt<Arguments>>, seq<one<'('>, Sum, Closing>,
                  Missing<Lack::operand>> {};
struct Superscript : peg::utf8::one<0xB2, 0xB3> {};

template <Kind, class Sign, class Operand>
struct Infix : seq<Sign, Operand> {};
struct Power : seq<Atom, opt<Superscript>, Blank,
                   opt<Infix<Kind::power, sor<one<'^'>, peg::two<'*'>>, Signed>>> {};
struct Negation : seq<Minus, Signed> {};
template <int>
struct Nest : peg::success {};
struct Signed : seq<Nest<1>, Blank, sor<Negation, seq<opt<one<'+'>, Blank>, Power>>, Nest<-1>> {};
struct Product
    : seq<Signed, star<sor<Infix<Kind::multiply, peg::utf8::one<'*', 0xD7, 0xB7, 0x22C5>, Signed>,
                           Infix<Kind::divide, one<'/'>, Signed>>>> {};
struct Sum
    : seq<Product,
          star<sor<Infix<Kind::add, one<'+'>, Product>, Infix<Kind::subtract, Minus, Product>>>> {};
struct Whole : seq<Blank, sor<one<'='>, seq<Sum, sor<one<'='>, Missing<Lack::equals>>>>, Sum,
                   sor<peg::eof, Missing<Lack::end>>> {};

struct Trees {
  std::string_view text;
  std::vector<Syntax> stack{};
  int nesting = 0;

  int column(const char* at) const {
    const auto starts_character = [](char c) { return (c & 0xC0) != 0x80; };
    return 1 + static_cast<int>(std::count_if(text.data(), at, starts_character));
  }

  SyntaxPtr pop() {
    SyntaxPtr top = finished(std::move(stack.back()));
    stack.pop_back();
    return top;
  }

  void join(Kind kind, const char* at) {
    const SyntaxPtr right = pop(), left = pop();
    stack.push_back({.kind = kind, .column = column(at), .parts = {left, right}});
  }

  // A unit alone, "[bar]", is one of it.
  void add_value(Kind kind, std::string_view typed, const char* at) {
    const bool unit_alone =
        !typed.empty() && (is_letter(typed[0]) || typed.starts_with("°") || typed[0] == '%');
    try {
      stack.push_back({kind, column(at), std::string(typed),
                       parse_quantity((unit_alone ? "1 " : "") + std::string(typed))});
    } catch (const InputError& error) {
      refuse_at(
          column(at),
          error.what() +
              std::string(kind == Kind::quantity ? "; [ ] holds a quantity, and ( ) groups" : ""));
    }
  }

  [[noreturn]] void refuse(Lack lack, const char* at) const {
    const std::string_view rest = text.substr(static_cast<std::size_t>(at - text.data()));
    refuse_at(column(at), (rest.empty() ? "at the end, " : "at " + in_quotes(rest) + ", ") +
                              advice(lack, rest.empty() ? '\0' : rest[0]));
  }

  static std::string advice(Lack lack, char next) {
    if (lack == Lack::operand) return "a number, a name, a [quantity] or ( is missing";
    if (lack == Lack::bracket) return "the ] that ends a quantity is missing";
    if (is_letter(next) || is_digit(next) || next == '(' || next == '[')
      return "a sign is missing: write a product as 2*x, and a quantity as [2 bar]";
    if (next == ',') return "a comma is out of place: write a decimal with a point, as 1.5";
    if (next == ')') return "this ) has no (";
    if (next == '=') return "this = is out of place: a formula has one, outside all brackets";
    if (next != '\0') return "there is no such sign: use + - * / ^ and ( )";
    return lack == Lack::closing ? "a ) is missing" : "= is missing: write name = expression";
  }
};

template <class Rule>
struct Action : peg::nothing<Rule> {};

template <Lack lack>
struct Action<Missing<lack>> {
  static void apply(const auto& in, Trees& trees) { trees.refuse(lack, in.begin()); }
};
template <int change>
struct Action<Nest<change>> {
  static void apply(const auto& in, Trees& trees) {
    trees.nesting += change;
    if (trees.nesting <= deepest_nesting) return;
    refuse_at(trees.column(in.begin()),
              fmt::format("nested more than {} deep: split it into lines", deepest_nesting));
  }
};
template <>
struct Action<Number> {
  static void apply(const auto& in, Trees& trees) {
    trees.add_value(Kind::number, in.string_view(), in.begin());
  }
};
template <>
struct Action<Quantity> {
  static void apply(const auto& in, Trees& trees) {
    trees.add_value(Kind::quantity, trimmed(in.string_view().substr(1, in.size() - 2)), in.begin());
  }
};
template <>
struct Action<Name> {
  static void apply(const auto& in, Trees& trees) {
    trees.stack.push_back({Kind::name, trees.column(in.begin()), in.string()});
  }
};
template <>
struct Action<Call> {
  static void apply0(Trees& trees) { trees.stack.back().kind = Kind::call; }
};
template <>
struct Action<Argument> {
  static void apply0(Trees& trees) {
    SyntaxPtr argument = trees.pop();
    trees.stack.back().parts.push_back(std::move(argument));
  }
};
template <>
struct Action<Superscript> {
  static void apply(const auto& in, Trees& trees) {
    trees.add_value(Kind::number, in.string_view() == "²" ? "2" : "3", in.begin());
    trees.join(Kind::power, in.begin());
  }
};
template <>
struct Action<Negation> {
  static void apply(const auto& in, Trees& trees) {
    const SyntaxPtr operand = trees.pop();
    trees.stack.push_back(
        {.kind = Kind::negate, .column = trees.column(in.begin()), .parts = {operand}});
  }
};
template <Kind kind, class Sign, class Operand>
struct Action<Infix<kind, Sign, Operand>> {
  static void apply(const auto& in, Trees& trees) { trees.join(kind, in.begin()); }
};

template <class Rule>
bool matches(Trees& trees) {
  peg::memory_input<peg::tracking_mode::lazy> in(trees.text.data(), trees.text.size(), "");
  return peg::parse<Rule, Action>(in, trees);
}

struct WordAlone : seq<Word, peg::eof> {};

}  // namespace
}  // namespace formula_grammar

ParsedFormula parse_formula(std::string_view text) {
  if (text.size() > longest_formula) {
    refuse_at(1, fmt::format("a formula may have at most {} characters: split it into lines",
                             longest_formula));
  }
  formula_grammar::Trees trees{text};
  formula_grammar::matches<formula_grammar::Whole>(trees);
  const SyntaxPtr right = trees.pop();
  return {trees.stack.empty() ? nullptr : trees.pop(), right};
}

bool is_formula_name(std::string_view text) {
  formula_grammar::Trees trees{text};
  return text.size() <= longest_formula &&
         formula_grammar::matches<formula_grammar::WordAlone>(trees);
}

}  // namespace acentric::detail::input
