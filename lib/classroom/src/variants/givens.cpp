#include "variants/givens.hpp"

#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/problems/key_table.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::classroom {
namespace {

using input::Value;

void collect_givens(const Value& value, const std::string& path,
                    std::vector<WrittenGiven>& givens) {
  const bool has_meaning = value.find("value") != nullptr;  // One of [given].
  if (value.key == "method" || has_meaning ||
      (value.type != Value::Type::table && value.type != Value::Type::list)) {
    const std::string text = input::in_words(value);
    givens.push_back({path, text, try_quantity(text)});
    return;
  }

  for (std::size_t i = 0; i < value.items.size(); ++i) {
    const std::string name =
        value.type == Value::Type::list ? std::to_string(i + 1) : value.items[i].key;
    if (problems::key_is(name, trait::frame) || name == "line") continue;
    collect_givens(value.items[i], path.empty() ? name : (path + ".").append(name), givens);
  }
}

}  // namespace

std::vector<WrittenGiven> written_givens(const Value& table) {
  std::vector<WrittenGiven> givens;
  collect_givens(table, "", givens);
  return givens;
}

std::vector<std::pair<std::string, Value*>> tables_of(Value& problem) {
  std::vector<std::pair<std::string, Value*>> tables{{"", &problem}};
  if (Value* parts = problem.find("part")) {
    for (Value& part : parts->items)
      tables.emplace_back("part." + std::to_string(tables.size()) + ".", &part);
  }
  return tables;
}

std::optional<input::TypedQuantity> try_quantity(std::string_view text) {
  const bool starts_as_number = text.find_first_of("0123456789+-.") == 0 || text.starts_with("−");
  if (!starts_as_number) return std::nullopt;
  try {
    return input::parse_quantity(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace acentric::detail::classroom
