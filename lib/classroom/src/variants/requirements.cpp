#include "variants/requirements.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "acentric/detail/input/placeholders.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/detail/sheet/render.hpp"
#include "variants/givens.hpp"

namespace acentric::detail::classroom {

using input::Value;
using problems::SingleAnswer;

Requirements::Requirements(const Value& problem) {
  if (const Value* table = problem.find("require")) collect(table->as_table(), "");
}

// TOML reads `part.b.Z = ...` as tables within tables.
void Requirements::collect(const Value& table, const std::string& prefix) {
  for (const Value& entry : table.items) {
    const std::string path = prefix + entry.key;
    if (path == "allow_warnings") {
      allow_warnings_ = entry.as_boolean();
    } else if (path == "part" || (path.starts_with("part.") && path.rfind('.') == 4)) {
      collect(entry.as_table(), path + ".");
    } else {
      add(path, entry);
    }
  }
}

void Requirements::add(const std::string& path, const Value& entry) {
  Requirement requirement{.answer = path, .entry = entry};
  if (path.starts_with("part.")) {
    const std::size_t dot = path.find('.', 5);
    requirement.part = path.substr(5, dot - 5);
    requirement.answer = path.substr(dot + 1);
  }
  if (entry.type == Value::Type::table && !entry.items.empty()) {
    entry.allow_only({"min", "max"});
    if (const Value* min = entry.find("min"))
      requirement.min = problems::reference_for(requirement.answer, *min);
    if (const Value* max = entry.find("max"))
      requirement.max = problems::reference_for(requirement.answer, *max);
  } else {
    for (const Value& word : entry.as_list()) {
      if (word.type != Value::Type::text) {
        entry.refuse(
            fmt::format("[require] {} must be a word, or bounds such as {{ min = 0.7, "
                        "max = 0.95 }}",
                        path));
      }
      const std::string lower = input::lowercase(word.text);
      requirement.words.push_back(lower == "vapour" ? "vapor" : lower);
      if (lower == "gas")
        requirement.words.insert(requirement.words.end(), {"vapor", "supercritical"});
    }
  }
  requirement.condition = fmt::format("[require] {}: {}", path, input::in_words(entry));
  requirements_.push_back(std::move(requirement));
}

std::optional<std::string> Requirements::Requirement::unmet_by(const SingleAnswer& found) const {
  if (found.value.has_value() != (min || max)) {
    if (!found.value)
      entry.refuse(fmt::format("[require] {} is a word, and has no bounds", answer));
    entry.refuse(fmt::format(
        "[require] {0} is a number; give it bounds, as {0} = {{ min = ..., max = ... }}", answer));
  }
  if (!found.value) {
    const bool met = std::count(words.begin(), words.end(), input::lowercase(found.words)) > 0;
    return met ? std::nullopt : std::optional(found.words);
  }
  for (const auto& bound : {min, max}) {
    if (!bound || commensurable(bound->unit.dimension, found.value->dimension())) continue;
    entry.refuse(fmt::format("[require] {} is {}; give its bounds a unit that fits", answer,
                             input::describe(found.value->dimension())));
  }
  const double value = found.value->value();
  if ((!min || value >= min->si()) && (!max || value <= max->si())) return std::nullopt;
  const input::TypedQuantity& like = min ? *min : max.value();
  const double reading = (value - like.unit.zero_in_si) / like.unit.in_si;
  return std::string(input::trimmed(sheet::significant(reading, 4) + " " + like.unit_text));
}

std::vector<Miss> Requirements::missed_by(const problems::Solution& solution) const {
  if (requirements_.empty()) return {};
  const std::vector<SingleAnswer> answers = solution.singles();
  std::vector<Miss> misses;
  for (const Requirement& requirement : requirements_) {
    std::optional<std::string> instead;
    std::vector<std::string> others;
    bool applies = false;
    for (const SingleAnswer& answer : answers) {
      if (!requirement.part.empty() && answer.part != requirement.part) continue;
      if (answer.name != requirement.answer && !answer.goes_by(requirement.answer)) {
        others.push_back(answer.element);
        continue;
      }
      applies = true;
      if (const auto unmet = requirement.unmet_by(answer); unmet && !instead) {
        instead = fmt::format("{} is {}", answer.label(), *unmet);
      }
    }
    // Some answers exist only for some states, so a missing one rules out just this draw.
    if (!applies) {
      instead = others.empty() ? fmt::format("there is no part ({})", requirement.part)
                               : fmt::format("there is no answer {}: {}", requirement.answer,
                                             input::suggestion(requirement.answer, others));
    }
    if (instead) misses.push_back({Miss::Cause::requirement, requirement.condition, *instead});
  }
  return misses;
}

}  // namespace acentric::detail::classroom
