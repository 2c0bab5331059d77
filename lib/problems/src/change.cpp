#include "acentric/detail/problems/change.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/text_input.hpp"
#include "acentric/detail/input/toml_text.hpp"
#include "acentric/detail/problems/wording.hpp"
#include "acentric/error.hpp"
#include "acentric/fluid.hpp"

namespace acentric::detail::problems {
namespace {

bool same_quantity(const std::string& a, const std::string& b) {
  try {
    const TypedQuantity x = parse_quantity(a), y = parse_quantity(b);
    return commensurable(x.unit.dimension, y.unit.dimension) &&
           std::abs(x.si() - y.si()) <= 1e-14 * std::abs(x.si());
  } catch (const InputError&) {
    return false;
  }
}

void mark_as_set(Value& value, const std::shared_ptr<const std::string>& origin) {
  value.file = origin;
  value.line = 0;
  for (Value& item : value.items) mark_as_set(item, origin);
}

// A shell has taken the quotes away, so whatever is not TOML is text.
Value assigned_value(std::string_view text) {
  Value value = Value::of_text(text);
  try {
    const Value table = read_toml("value = " + std::string(text), "--set");
    if (table.items.size() == 1 && text.find('#') == std::string_view::npos) value = table.items[0];
  } catch (const InputError&) {
    if (text.starts_with('[')) throw;
  }
  mark_as_set(value, std::make_shared<const std::string>("--set"));
  return value;
}

Value& numbered_entry(Value& list, std::string_view name) {
  std::size_t number = 0;
  const char* end = std::from_chars(name.data(), name.data() + name.size(), number).ptr;
  if (end != name.data() + name.size() || number < 1 || number > list.items.size()) {
    throw InputError(fmt::format("--set: {0} has no entry {1}: they run from {0}.1 to {0}.{2}",
                                 list.key, in_quotes(name), list.items.size()));
  }
  return list.items[number - 1];
}

// Sets the value at a dotted path; no value removes it.
void assign(Value& table, std::string_view path, const std::optional<Value>& value) {
  const std::size_t dot = path.find('.');
  const std::string_view name = path.substr(0, dot);
  if (table.type == Value::Type::list) {
    Value& entry = numbered_entry(table, name);
    if (dot != std::string_view::npos) return assign(entry, path.substr(dot + 1), value);
    if (!value) throw InputError("--set cannot remove one entry of a list: give the whole list");
    entry = *value;
    entry.key = table.key;
    return;
  }
  if (table.key == "fluid" && table.type == Value::Type::text) {
    table.items = {table};
    table.items[0].key = "name";
    table.type = Value::Type::table;
  }
  table.as_table();
  if (dot != std::string_view::npos) {
    Value* inner = table.find(name);
    return assign(inner != nullptr ? *inner : table.set(name, {}), path.substr(dot + 1), value);
  }
  if (!value) return table.erase(name);
  table.set(name, *value).origin = Value::Origin::assigned;
  // A fluid replaces a mixture.
  if (name == "fluid" && table.find("component") != nullptr) {
    table.erase("component");
    table.erase("kij");
  }
}

// The problem's own table, and each part's.
std::vector<Value*> tables_of(Value& problem) {
  std::vector<Value*> tables{&problem};
  if (Value* parts = problem.find("part")) {
    for (Value& part : parts->items) tables.push_back(&part);
  }
  return tables;
}

void mark_outdated(Value& problem, std::initializer_list<std::string_view> keys) {
  for (Value* table : tables_of(problem)) {
    for (const std::string_view key : keys) {
      Value* value = table->find(key);
      if (value != nullptr && value->origin == Value::Origin::written)
        value->origin = Value::Origin::outdated;
    }
  }
}

std::string fluid_name_in(const Value* fluid) {
  if (fluid != nullptr && fluid->type == Value::Type::table) fluid = fluid->find("name");
  if (fluid == nullptr) return {};
  const Fluid* built_in = find_fluid(fluid->text);
  return built_in != nullptr ? built_in->name : fluid->text;
}

// A title or statement that names what has been replaced gives way to the generated one.
void drop_wording_about(Value& problem, std::initializer_list<std::string_view> words) {
  for (Value* table : tables_of(problem)) {
    std::erase_if(table->items, [&](const Value& item) {
      if ((item.key != "title" && item.key != "statement") ||
          item.origin == Value::Origin::assigned)
        return false;
      const std::string text = lowercase(item.text);
      return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
        return text.find(word) != std::string::npos;
      });
    });
  }
}

void drop_stale_wording(const Value& before, std::string_view path, Value& after) {
  if (path == "method") {
    mark_outdated(after, {"ask"});
    drop_wording_about(
        after, {"ideal gas", "ideal-gas", "virial", "cubic equation", "waals", "redlich", "soave",
                "robinson", "benedict", "kesler", "corresponding states", "kay's", "rackett",
                "lydersen", "chart", "antoine", "steam table"});
  } else if (path == "kij") {
    drop_wording_about(after, {"binary parameter"});
  } else if (path == "fluid" && before.find("component") != nullptr) {
    drop_wording_about(after, {"mixture", "binary parameter"});
  }
}

}  // namespace

void assign_everywhere(Value& problem, std::string_view path, const std::optional<Value>& value) {
  const std::string old_fluid = path == "fluid" ? fluid_name_in(problem.find(path)) : "";
  if (!old_fluid.empty() && value && old_fluid != fluid_name_in(&*value)) {
    // The givens that are properties of one fluid.
    mark_outdated(problem, {"B",         "C",
                            "D",         "dB_dT",
                            "dC_dT",     "a",
                            "b",         "beta",
                            "kappa",     "Cp",
                            "Cv",        "Cp_over_R",
                            "Cv_over_R", "gamma",
                            "H_known",   "P_sat",
                            "V1",        "Z_RA",
                            "rho_r",     "rho_r1",
                            "sigma",     "epsilon_over_k",
                            "dipole"});
  }
  const std::string_view name = path.substr(0, path.find('.'));
  bool in_parts = false;
  if (Value* parts = problem.find("part")) {
    for (Value& part : parts->items) {
      if (part.find(name) == nullptr) continue;
      assign(part, path, value);
      in_parts = true;
    }
  }
  if (!in_parts || problem.find(name) != nullptr) assign(problem, path, value);
}

void drop_what_was_for_the_old_givens(Value& problem) {
  problem.erase("expect");
  Value* parts = problem.find("part");
  if (parts == nullptr) return;
  std::erase_if(parts->items, [](const Value& part) {
    const Value* flag = part.find("only_as_given");
    return flag != nullptr && flag->as_boolean();
  });
  for (Value& part : parts->items) part.erase("expect");
}

bool same_content(const Value& a, const Value& b) {
  if (a.type != b.type || a.items.size() != b.items.size()) return false;
  if (a.text != b.text && !(a.type == Value::Type::text && same_quantity(a.text, b.text)))
    return false;
  return std::equal(a.items.begin(), a.items.end(), b.items.begin(),
                    [&](const Value& x, const Value& y) {
                      return (a.type == Value::Type::list || x.key == y.key) && same_content(x, y);
                    });
}

void apply_assignment(Value& problem, std::string_view assignment) {
  const std::string decoded = decode_text(assignment, "--set");
  const std::size_t equals = decoded.find('=');
  const std::string_view path = trimmed(std::string_view(decoded).substr(0, equals));
  if (equals == std::string::npos || path.empty() ||
      std::count(path.begin(), path.end(), '.') > 8) {
    throw InputError(fmt::format("--set {} is not KEY=VALUE: write, say, --set T=\"350 K\"",
                                 in_quotes(decoded)));
  }
  const std::string_view text = trimmed(std::string_view(decoded).substr(equals + 1));
  const bool wording_only = path == "title" || path == "statement";
  std::optional<Value> value;
  if (!text.empty()) value = wording_only ? Value::of_text(text) : assigned_value(text);

  if (wording_only) return assign(problem, path, value);
  Value changed = problem;
  assign_everywhere(changed, path, value);
  if (!same_content(problem, changed)) {
    drop_what_was_for_the_old_givens(changed);
    drop_stale_wording(problem, path, changed);
  }
  problem = std::move(changed);
}

}  // namespace acentric::detail::problems
