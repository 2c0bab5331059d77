#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

#include "acentric/detail/input/toml_text.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::input {
namespace {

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
