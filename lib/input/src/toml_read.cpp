#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

#include "acentric/detail/input/toml_text.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::input {
namespace {

constexpr std::size_t no_position = std::string_view::npos;

// In each list of quotes the straight one comes first.
using Marks = std::span<const std::string_view>;
constexpr std::string_view double_quotes[] = {"\"", "\u201C", "\u201D", "\u201E"};
constexpr std::string_view single_quotes[] = {"'", "\u2018", "\u2019", "\u201A"};
constexpr std::string_view odd_spaces[] = {"\u00A0", "\u2009", "\u202F", "\u200B", "\uFEFF"};
constexpr std::string_view odd_minuses[] = {"\u2212", "\u2013"};

// The length of the string in straight quotes that the text starts with, if it is closed.
std::size_t straight_length(std::string_view text) {
  const char quote = text[0];
  const std::string triple(3, quote);
  const bool multiline = text.starts_with(triple);
  for (std::size_t i = multiline ? 3 : 1; i < text.size(); ++i) {
    if (text[i] == '\\' && quote == '"') {
      ++i;
    } else if (!multiline && (text[i] == quote || text[i] == '\n')) {
      return text[i] == quote ? i + 1 : no_position;
    } else if (multiline && text.substr(i).starts_with(triple)) {
      return std::min(text.find_first_not_of(quote, i), text.size());
    }
  }
  return multiline ? text.size() : no_position;
}

bool may_follow_string(std::string_view text) {
  while (const std::size_t n =
             text.starts_with(' ') || text.starts_with('\t') ? 1 : leading_mark(text, odd_spaces)) {
    text.remove_prefix(n);
  }
  return text.empty() || std::string_view(",]}#=.\n").find(text[0]) != no_position;
}

// The length of a run of `count` quotes at the front of the text, or 0.
std::size_t quote_run(std::string_view text, Marks quotes, int count) {
  std::size_t length = 0;
  for (int i = 0; i < count; ++i) {
    const std::size_t one = leading_mark(text.substr(length), quotes);
    if (one == 0) return 0;
    length += one;
  }
  return length;
}

// Copies one string, with straight quotes around it, and returns the length that it had.
std::size_t copy_string(std::string_view text, Marks quotes, std::string& out) {
  if (text.starts_with(quotes[0])) {
    if (const std::size_t length = straight_length(text); length != no_position) {
      out += text.substr(0, length);
      return length;
    }
  }
  const int count = quote_run(text, quotes, 3) > 0 ? 3 : 1;
  const std::size_t start = quote_run(text, quotes, count);
  const std::size_t limit = count == 3 ? text.size() : std::min(text.find('\n'), text.size());
  for (std::size_t i = start; i < limit; ++i) {
    const std::size_t closing = quote_run(text.substr(i), quotes, count);
    if (closing == 0 || !may_follow_string(text.substr(i + closing))) continue;
    const std::string straight(static_cast<std::size_t>(count), quotes[0][0]);
    out += straight;
    out += text.substr(start, i - start);
    out += straight;
    return i + closing;
  }
  out += text.substr(0, limit);  // Never closed: the parser will say so.
  return limit;
}

// The first TeX command in a double-quoted string that TOML would take for an escape, or nothing.
std::string_view swallowed_command(std::string_view string) {
  constexpr std::string_view like_tab_or_newline[] = {
      "times", "theta",     "tau",      "to", "tan",   "tanh", "tilde",
      "tfrac", "therefore", "triangle", "nu", "nabla", "neq"};
  for (std::size_t at = 0; (at = string.find('\\', at)) != no_position; at += 2) {
    std::size_t length = 0;
    while (at + 1 + length < string.size() && is_letter(string[at + 1 + length])) ++length;
    const std::string_view name = string.substr(at + 1, length);
    const bool is_command =
        (length > 1 && name.find_first_of("bfr") == 0) || name.starts_with("text") ||
        std::count(std::begin(like_tab_or_newline), std::end(like_tab_or_newline), name) > 0;
    if (is_command) return string.substr(at, std::min<std::size_t>(length, 20) + 1);
  }
  return {};
}

// Drops comments and the fence of a pasted code block.
// Undoes what a word processor does to TOML: curly quotes around a string, and typographic spaces
// and minus signs outside one. Refuses nesting past the limit, before a parser can recurse into it.
std::string straightened_toml(std::string_view text, const std::string& file_name) {
  constexpr int deepest = 64;
  std::string out;
  std::vector<int> outer_depths;
  int depth = 0;  // Open brackets, and the dots of the keys that led to them.
  while (!text.empty()) {
    std::size_t length = 1;
    if (leading_mark(text, double_quotes) > 0) {
      const std::size_t start = out.size();
      length = copy_string(text, double_quotes, out);
      const std::string_view command = swallowed_command(std::string_view(out).substr(start));
      if (!command.empty()) {
        throw InputError(
            {file_name, 1 + static_cast<int>(std::count(out.c_str(), command.data(), '\n'))},
            fmt::format("in double quotes, the {} of {} is a control character: put the text in "
                        "single quotes, or double each backslash",
                        command.substr(0, 2), command));
      }
    } else if (leading_mark(text, single_quotes) > 0) {
      length = copy_string(text, single_quotes, out);
    } else if (text[0] == '#' || (text.starts_with("```") && (out.empty() || out.back() == '\n'))) {
      length = std::min(text.find('\n'), text.size());
    } else if (const std::size_t space = leading_mark(text, odd_spaces)) {
      length = space;
      out += ' ';
    } else if (const std::size_t minus = leading_mark(text, odd_minuses)) {
      length = minus;
      out += '-';
    } else {
      const char c = text[0];
      out += c;
      if (c == '[' || c == '{') outer_depths.push_back(++depth);
      if ((c == ']' || c == '}') && !outer_depths.empty()) outer_depths.pop_back();
      if (c == '.') ++depth;
      if (c == ',' || c == '\n') depth = outer_depths.empty() ? 0 : outer_depths.back();
      if (depth > deepest) {
        const int line = 1 + static_cast<int>(std::count(out.begin(), out.end(), '\n'));
        throw InputError(
            {file_name, line},
            fmt::format("nested more than {} levels deep: a problem needs only two or three",
                        deepest));
      }
    }
    text.remove_prefix(length);
  }
  return out;
}

Value from_toml(const toml::node& node, const std::string& key,
                const std::shared_ptr<const std::string>& file) {
  Value value;
  if (const auto* table = node.as_table()) {
    std::vector<std::pair<const toml::key*, const toml::node*>> entries;
    for (const auto& [name, item] : *table) entries.emplace_back(&name, &item);
    std::stable_sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
      return a.first->source().begin < b.first->source().begin;
    });
    for (const auto& [name, item] : entries) {
      value.items.push_back(from_toml(*item, std::string(name->str()), file));
    }
  } else if (const auto* array = node.as_array()) {
    value.type = Value::Type::list;
    for (const toml::node& item : *array) value.items.push_back(from_toml(item, key, file));
  } else if (const auto* text = node.as_string()) {
    value = Value::of_text(text->get());
  } else if (const auto* truth = node.as_boolean()) {
    value = Value::of_boolean(truth->get());
  } else if (const auto* integer = node.as_integer()) {
    value = Value::of_number(static_cast<double>(integer->get()));
  } else if (const auto* real = node.as_floating_point()) {
    value = Value::of_number(real->get());
  }
  value.key = key;
  value.file = file;
  value.line = key.empty() ? 0 : static_cast<int>(node.source().begin.line);
  if (node.is_date() || node.is_time() || node.is_date_time()) {
    value.refuse(key + " reads as a date or a time: put it in quotes");
  }
  return value;
}

std::string_view line_of(std::string_view text, std::size_t number) {
  for (; number > 1 && text.find('\n') != std::string_view::npos; --number) {
    text.remove_prefix(text.find('\n') + 1);
  }
  return trimmed(text.substr(0, text.find('\n')));
}

// The likeliest repair of a line that is not TOML.
std::string repair_for(std::string_view line, std::string_view description) {
  if (description.find("redefine") != std::string_view::npos) return "give each key once";
  if (description.find("escape") != std::string_view::npos) {
    return "double each backslash, or put the text in single quotes";
  }
  const std::size_t equals = line.find('=');
  if (equals != std::string_view::npos) {
    const std::string_view value = trimmed(line.substr(equals + 1));
    if (!value.empty() && value.find_first_of("\"'[{") == std::string_view::npos) {
      return fmt::format("put the value in quotes: {} = {}",
                         trimmed(line.substr(0, equals)).substr(0, 40), in_quotes(value));
    }
  }
  return "write each line as key = \"value\", and close every quote and bracket";
}

}  // namespace

Value read_toml(std::string_view text, const std::string& file_name) {
  const std::string straight = straightened_toml(text, file_name);
  try {
    return from_toml(toml::parse(straight), "", std::make_shared<const std::string>(file_name));
  } catch (const toml::parse_error& error) {
    const std::size_t number = error.source().begin.line;
    const std::string_view line = line_of(straight, number);
    throw InputError({file_name, static_cast<int>(number)},
                     fmt::format("not valid TOML ({}): {}", error.description(),
                                 repair_for(line, error.description())));
  }
}

}  // namespace acentric::detail::input
