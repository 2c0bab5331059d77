#include "working/outdated.hpp"

#include <algorithm>
#include <cctype>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/change.hpp"
#include "acentric/detail/problems/method.hpp"
#include "working/fluid_table.hpp"

namespace acentric::detail::problems {
namespace {

std::vector<Value> fluids_of(const Value& part) {
  return items_of(part.find(part.find("component") != nullptr ? "component" : "fluid"));
}

std::string typed_name(const Value& fluid) {
  const Value* name = fluid.find("name") != nullptr ? fluid.find("name") : fluid.find("fluid");
  return name != nullptr ? typed_name(*name) : fluid.text;
}

bool same_fluid(const Value& a, const Value& b) {
  const Fluid* built_in = find_fluid(typed_name(a));
  return built_in != nullptr ? built_in == find_fluid(typed_name(b))
                             : typed_name(a) == typed_name(b);
}

// The words by which a statement may name a part's methods and substance.
void add_subjects(const Value& part, std::set<std::string>& words) {
  for (const Value& name : items_of(part.find(method_key.name))) {
    const Method* method = find_method(name.text);
    if (method == nullptr) continue;
    words.emplace(method->name);
    for (const std::string_view word : method->known_as) words.emplace(word);
  }
  const std::vector<Value> fluids = fluids_of(part);
  if (fluids.size() > 1) words.emplace("mixture");
  const Value* kij = part.find("kij");
  if (kij == nullptr || kij->type == Value::Type::text)
    words.emplace(kij == nullptr ? "no binary parameter" : "estimated binary parameter");
  for (const Value& fluid : fluids) {
    const Fluid* built_in = find_fluid(typed_name(fluid));
    words.insert(lowercase(built_in != nullptr ? built_in->name : typed_name(fluid)));
  }
}

// The words as the text spells them, or nothing. "Pr" is a symbol, and "PR" a method.
std::string_view mention_of(const std::string& words, std::string_view text) {
  const std::string lower = lowercase(text);
  const auto in_word = [&](std::size_t i) {
    return i < lower.size() &&
           (std::isalnum(static_cast<unsigned char>(lower[i])) != 0 || lower[i] == '{');
  };
  for (auto at = lower.find(words); !words.empty() && at != lower.npos;
       at = lower.find(words, at + 1)) {
    const std::string_view found = text.substr(at, words.size());
    const bool symbol = words.size() == 2 && found[0] != words[0] && found[1] == words[1];
    if (!in_word(at - 1) && !in_word(at + words.size()) && !symbol) return found;
  }
  return {};
}

}  // namespace

std::vector<Caveat> left_from_another_fluid(const Value& part, std::string_view key) {
  const Value* value = part.find(key);
  if (value == nullptr || !part.as_written || value->assigned) return {};
  std::vector<Caveat> caveats;
  const auto doubt = [&](const Value& item, const Value& old_table) {
    const Value* old = old_table.find(item.key);
    if (item.assigned || old == nullptr || !same_content(*old, item)) return;
    caveats.push_back({"other-fluid-" + item.key,
                       {"The fluid has been changed, but {} is still the one given for the "
                        "original fluid. Give this fluid's own, or the answer is wrong.",
                        item.key},
                       true});
  };
  const std::vector<Value> before = fluids_of(*part.as_written), now = fluids_of(part);
  if (before.empty() || std::ranges::equal(before, now, same_fluid)) return {};
  if (key_is(key, trait::of_fluid)) doubt(*value, *part.as_written);
  if (key != "fluid" && key != "component") return caveats;
  for (std::size_t i = 0; i < std::min(before.size(), now.size()); ++i) {
    for (const Value& item : now[i].items) {
      if (is_fluid_constant(item.key) && !now[i].assigned && !same_fluid(before[i], now[i]))
        doubt(item, before[i]);
    }
  }
  return caveats;
}

bool is_for_another_method(const Value& part, const Value& value) {
  const Value* method = part.find(method_key.name);
  const Value* old = part.as_written ? part.as_written->find(method_key.name) : method;
  return !value.assigned && method != old &&
         (method == nullptr || old == nullptr || !same_content(*method, *old));
}

std::vector<Caveat> outdated_wording(const Value& table, std::span<const Value> parts) {
  std::set<std::string> gone, present;
  for (const Value& part : parts) {
    if (part.as_written) add_subjects(*part.as_written, gone);
  }
  for (const Value& part : gone.empty() ? parts.first(0) : parts) add_subjects(part, present);
  std::vector<Caveat> caveats;
  for (const Value& item : table.items) {
    if (!key_is(item.key, trait::wording)) continue;
    // A conclusion may well quote a value that is no given.
    if (item.key != "conclusion")
      std::ranges::move(outdated_numbers(item, parts), std::back_inserter(caveats));
    if (item.assigned) continue;
    for (const std::string& words : gone) {
      const std::string_view said = present.contains(words) ? "" : mention_of(words, item.text);
      if (said.empty()) continue;
      caveats.push_back({"outdated-" + item.key,
                         {"The {} still says {}, but the problem has been changed. Reword it, or "
                          "remove it with --set {}=.",
                          item.key, in_quotes(said), item.key},
                         true});
      break;
    }
  }
  return caveats;
}

}  // namespace acentric::detail::problems
