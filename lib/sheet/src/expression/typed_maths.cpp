// From the little TeX that people type between dollar signs to the markup of a Symbol.
#include <algorithm>
#include <map>

#include "acentric/detail/sheet/prose.hpp"
#include "expression/symbol.hpp"
#include "expression/unicode.hpp"

namespace acentric::detail::sheet {
namespace {

// Only what it knows is copied, so nothing of the user's reaches TeX as a command.
class TexReader {
 public:
  explicit TexReader(std::string_view tex) : rest_(tex) {}

  std::optional<Symbol> symbol() {
    Symbol all = sequence();
    return known_ && rest_.empty() ? std::optional(std::move(all)) : std::nullopt;
  }

 private:
  static constexpr std::string_view digits = "0123456789", lower = "abcdefghijklmnopqrstuvwxyz";

  static bool is_tex_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

  std::string_view take(std::size_t count) {
    const std::string_view front = rest_.substr(0, count);
    rest_.remove_prefix(front.size());
    return front;
  }

  std::string_view take_letters() {
    return take(
        static_cast<std::size_t>(std::ranges::find_if_not(rest_, is_tex_letter) - rest_.begin()));
  }

  Symbol unknown() {
    known_ = false;
    return {};
  }

  Symbol sequence() {
    Symbol all;
    while (known_ && !rest_.empty() && rest_[0] != '}') {
      if (rest_[0] == '_' || rest_[0] == '^') {
        while (all.ends_with(' ')) all.pop_back();
        const std::string mark(take(1));
        const Symbol script = argument(true);
        all += script == "°" ? script : Symbol(mark).append("{").append(script).append("}");
        continue;
      }
      const std::size_t last = all.find_last_not_of(' ');
      after_slash_ =
          last != Symbol::npos && (all[last] == '/' || digits.find(all[last]) != Symbol::npos);
      const Symbol next = is_tex_letter(rest_[0]) ? Symbol(take_letters()) : item();
      if (next.empty()) continue;
      if (!all.empty() && is_tex_letter(all.back()) && is_tex_letter(next[0])) all += ' ';
      all += next.substr(
          next[0] == ' ' && (all.empty() || all.back() == ' ' || all.back() == '(') ? 1 : 0);
    }
    return all;
  }

  // "T_sat" and "B_12" mean what they seem to, although TeX would lower one character.
  Symbol argument(bool is_script = false) {
    take(rest_.find_first_not_of(' '));
    if (rest_.empty()) return unknown();
    const std::size_t number = std::min(rest_.find_first_not_of(digits), rest_.size());
    const std::size_t word = std::min(rest_.find_first_not_of(lower), rest_.size());
    if (is_script && (number > 1 || word > 2)) return Symbol(take(std::max(number, word)));
    return item();
  }

  // Along the line, with only the parentheses that it needs.
  Symbol fraction() {
    const bool divides = after_slash_;
    Symbol above = argument(), below = argument();
    if (above.find_first_of("+-") != Symbol::npos) above = "(" + above + ")";
    const std::size_t differential = below.starts_with("partial ") ? 8 : below.starts_with('d');
    if (parse_symbol(std::string_view(below).substr(differential)).size() > 1)
      below = "(" + below + ")";
    const std::string_view next =
        rest_.substr(std::min(rest_.find_first_not_of(' '), rest_.size()));
    const bool ends =
        next.empty() || next.starts_with("\\right") || next.find_first_of(")=+-,") == 0;
    const Symbol quotient = above + "/" + below;
    return ends && !divides ? " " + quotient : "(" + quotient + ")";
  }

  Symbol command() {
    static const std::map<std::string_view, std::string_view> others{
        {"ln", "ln "}, {"log", "log "}, {"exp", "exp "},      {"le", "leq"},
        {"ge", "geq"}, {"ne", "neq"},   {"rightarrow", "to"}, {"varepsilon", "epsilon"},
        {"circ", "°"}, {"degree", "°"}, {"prime", "'"},       {"left", ""},
        {"right", ""}, {",", " "},      {";", " "},           {" ", " "},
        {"quad", " "}, {"!", ""},       {"%", "%"},           {"lim", "lim "}};
    std::string_view name = take_letters();
    if (name.empty()) name = take(1);
    if (const auto other = others.find(name); other != others.end()) return Symbol(other->second);
    if (name == "text" || name == "mathrm") return argument();
    if (name == "sqrt" && !rest_.starts_with('[')) return "(" + argument() + ")^{1/2}";
    if (name == "frac" || name == "dfrac" || name == "tfrac") return fraction();
    return unicode_of({Glyph::Kind::named, name}).empty() ? unknown() : Symbol(name);
  }

  Symbol item() {
    const std::string_view character = take_character(rest_).bytes;
    if (character == "\\") return command();
    if (character == "{") {
      Symbol group = sequence();
      return take(1) == "}" ? group : unknown();
    }
    if (const std::string_view name = name_of_character(character); !name.empty())
      return Symbol(name);
    // The spaces keep Markdown from finding a tag or a link.
    if (character == "<" || character == ">") return " " + Symbol(character) + " ";
    if (character == "]") return "] ";
    if (character == "−") return "-";
    const bool plain =
        character.size() == 1 &&
        (is_tex_letter(character[0]) || character.find_first_of("0123456789 +-=()[,./'*%") == 0);
    return plain || character == "°" ? Symbol(character) : unknown();
  }

  std::string_view rest_;
  bool known_ = true;
  bool after_slash_ = false;  // Or after a digit, which a fraction would seem to join.
};

}  // namespace

std::optional<Symbol> symbol_from_tex(std::string_view tex) {
  return tex.size() > longest_typed_maths ? std::nullopt : TexReader(tex).symbol();
}

}  // namespace acentric::detail::sheet
