#include "acentric/detail/input/placeholders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "acentric/detail/input/words.hpp"

namespace acentric::detail::input {
namespace {

bool is_placeholder_name(std::string_view text) {
  const auto is_allowed = [](char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '.';
  };
  return !text.empty() && is_letter(text[0]) && std::all_of(text.begin(), text.end(), is_allowed);
}

// Items count from 1, or from "a" as parts do.
const Value* list_item_named(const Value& list, std::string_view name) {
  std::size_t position = 0;
  const char* const end = name.data() + name.size();
  if (name.size() == 1 && name[0] >= 'a' && name[0] <= 'z') {
    position = static_cast<std::size_t>(name[0] - 'a') + 1;
  } else if (std::from_chars(name.data(), end, position).ptr != end) {
    return nullptr;
  }
  return position >= 1 && position <= list.items.size() ? &list.items[position - 1] : nullptr;
}

std::string placeholder_text(std::string_view name, const Value& problem) {
  const Value* value = find_dotted(problem, name);
  if (value == nullptr && name == "fluid") value = find_dotted(problem, "component");
  if (value == nullptr) value = find_dotted(problem, "given." + std::string(name));
  if (value != nullptr) return in_words(*value);
  std::string keys;
  for (const Value& item : problem.items) {
    const bool is_prose = item.key == "title" || item.key == "statement";
    if (!is_prose && item.items.empty() && keys.size() < 200)
      keys += fmt::format(" {{{}}}", item.key);
  }
  throw InputError(fmt::format(
      "the placeholder {{{0}}} names nothing in this problem{1}{2}; for the braces themselves, "
      "write {{{{{0}}}}}",
      name, keys.empty() ? "" : ", which has", keys));
}

}  // namespace

const Value* find_dotted(const Value& problem, std::string_view path) {
  const Value* value = &problem;
  for (std::size_t start = 0; value != nullptr && start <= path.size();) {
    const std::size_t dot = std::min(path.find('.', start), path.size());
    const std::string_view name = path.substr(start, dot - start);
    value = value->type == Value::Type::list ? list_item_named(*value, name) : value->find(name);
    start = dot + 1;
  }
  return value;
}

std::string in_words(const Value& value) {
  const bool is_table = value.type == Value::Type::table;
  if (!is_table && value.type != Value::Type::list) return value.text;
  if (const Value* name = value.find("name")) return in_words(*name);
  if (const Value* given = value.find("value")) return in_words(*given);
  std::string words;
  for (std::size_t i = 0; i < value.items.size(); ++i) {
    if (i > 0) words += i + 1 == value.items.size() ? " and " : ", ";
    if (is_table) words += value.items[i].key + " = ";
    words += in_words(value.items[i]);
  }
  return words;
}

std::string fill_placeholders(std::string_view text, const Value& problem) {
  PlaceholderUse used;
  return fill_placeholders(text, problem, used);
}

std::string fill_placeholders(std::string_view text, const Value& problem, PlaceholderUse& used) {
  constexpr std::size_t most_placeholders = 1000, most_added = std::size_t{1} << 20U;
  std::string filled;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if ((c == '{' || c == '}') && at + 1 < text.size() && text[at + 1] == c) {
      ++at;
    } else if (c == '{') {
      const std::size_t close = text.find_first_of("{}", at + 1);
      const std::string_view name = text.substr(at + 1, close - at - 1);
      if (close != std::string_view::npos && text[close] == '}' && is_placeholder_name(name)) {
        const std::string value = placeholder_text(name, problem);
        filled += value;
        used.bytes += value.size();
        if (++used.count > most_placeholders || used.bytes > most_added) {
          throw InputError(
              "a text may have at most 1000 placeholders, which may add at most 1 MB: use fewer");
        }
        at = close;
        continue;
      }
    }
    filled += c;
  }
  return filled;
}

}  // namespace acentric::detail::input
