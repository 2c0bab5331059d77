#include "solve/wording.hpp"

#include <algorithm>

#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::problems {
namespace {

constexpr std::size_t not_found = std::string_view::npos;

// "(a) ", "b) ", "2. " or "- ".
bool starts_list_item(std::string_view line) {
  const std::string_view mark = line.substr(0, line.find(' '));
  if (mark == "-" || mark == "*" || mark == "•") return true;
  if (mark.size() < 2 || mark.size() > 5 || mark.size() == line.size()) return false;
  if (mark.back() == ')') return mark.front() == '(' || mark.size() <= 3;
  return mark.back() == '.' && mark.size() == 2 && (is_digit(mark[0]) || mark[0] >= 'a');
}

// A long line that runs on was wrapped to fit the editor, and not broken on purpose.
bool runs_on(std::string_view line, std::string_view next) {
  constexpr std::size_t shortest_wrapped = 60;
  return line.size() >= shortest_wrapped && !line.ends_with(':') && !starts_list_item(next);
}

// Each paragraph as its lines.
std::vector<std::vector<std::string>> split_wording(std::string_view text) {
  std::vector<std::vector<std::string>> paragraphs;
  std::string_view previous;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string_view line = trimmed(text.substr(start, end - start));
    if (!line.empty() && previous.empty()) paragraphs.emplace_back();
    if (!line.empty() && runs_on(previous, line)) {
      paragraphs.back().back().append(" ").append(line);
    } else if (!line.empty()) {
      paragraphs.back().emplace_back(line);
    }
    previous = line;
    start = end + 1;
  }
  return paragraphs;
}

// Maths hugs its dollar signs and has no digit after them, so "$5 and $10" and "$5-$10" are text.
std::size_t closing_dollar(std::string_view line, std::size_t open) {
  const std::size_t close = line.find('$', open + 1);
  const bool is_maths = close != not_found && close > open + 1 && line[open + 1] != ' ' &&
                        line[close - 1] != ' ' && close - open <= sheet::longest_typed_maths + 1 &&
                        (close + 1 == line.size() || !is_digit(line[close + 1]));
  return is_maths ? close : not_found;
}

class WordingReader {
 public:
  WordingReader(const Value& givens, const AnswerLookup& answers)
      : givens_(givens), answers_(answers) {}

  Prose line(std::string_view text) {
    Prose all;
    for (std::size_t open = text.find('$'); open != not_found;) {
      const std::size_t close = closing_dollar(text, open);
      if (close == not_found) {
        open = text.find('$', open + 1);
        continue;
      }
      all += filled(text.substr(0, open));
      all += maths(text.substr(open + 1, close - open - 1));
      text.remove_prefix(close + 1);
      open = text.find('$');
    }
    return all += filled(text);
  }

 private:
  Prose filled(std::string_view text) {
    Prose all;
    for (std::size_t open = answers_ ? text.find('{') : not_found; open != not_found;) {
      const std::size_t close = text.find_first_of("{}", open + 1);
      const bool is_name =
          close != not_found && text[close] == '}' && (open == 0 || text[open - 1] != '{');
      if (const auto value =
              is_name ? answers_(text.substr(open + 1, close - open - 1)) : std::nullopt) {
        all += Prose("{}{}", fill_placeholders(text.substr(0, open), givens_, used_), *value);
        text.remove_prefix(close + 1);
        open = text.find('{');
      } else {
        open = text.find('{', open + 1);
      }
    }
    return all += Prose::of(fill_placeholders(text, givens_, used_));
  }

  // The braces of "T = {T}" are a placeholder, and those of "T_{sat}" are TeX's.
  Prose maths(std::string_view tex) {
    Prose all;
    for (std::string_view rest = tex; !rest.empty();) {
      const std::size_t open =
          rest.starts_with('{') && rest.size() == tex.size() ? 0 : placeholder_in(rest);
      const std::optional<Symbol> symbol = sheet::symbol_from_tex(trimmed(rest.substr(0, open)));
      if (!symbol) return Prose::of("$" + std::string(tex) + "$");
      all += Prose::symbol(*symbol);
      if (open == not_found) break;
      const std::size_t close = std::min(rest.find('}', open), rest.size() - 1);
      all += Prose("{}{}", open == 0 ? "" : " ", filled(rest.substr(open, close + 1 - open)));
      rest.remove_prefix(close + 1);
    }
    return all;
  }

  static std::size_t placeholder_in(std::string_view tex) {
    for (std::size_t at = 1; at + 1 < tex.size(); ++at) {
      if (tex[at] == '{' && (tex[at - 1] == ' ' || tex[at - 1] == '=') && is_letter(tex[at + 1]))
        return at;
    }
    return not_found;
  }

  const Value& givens_;
  const AnswerLookup& answers_;
  PlaceholderUse used_;
};

}  // namespace

std::vector<Prose> paragraphs_of(const Value& table, std::string_view key, const Value& givens,
                                 const AnswerLookup& answers) {
  const Value* text = table.find(key);
  if (text == nullptr) return {};
  WordingReader reader(givens, answers);
  std::vector<Prose> paragraphs;
  for (const std::vector<std::string>& lines : split_wording(text->as_text())) {
    Prose& paragraph = paragraphs.emplace_back();
    for (const std::string& line : lines) {
      if (!paragraph.empty())
        paragraph += key == "statement" || key == "text" ? Prose::line_break() : " ";
      paragraph += text->locate([&] { return reader.line(line); });
    }
  }
  return paragraphs;
}

}  // namespace acentric::detail::problems
