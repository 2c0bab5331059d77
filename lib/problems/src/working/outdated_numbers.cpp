// The numbers in a title or a statement, held against the givens.
#include <algorithm>
#include <cmath>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/input/words.hpp"
#include "working/outdated.hpp"

namespace acentric::detail::problems {
namespace {

struct WrittenNumber {
  std::string text{};
  TypedQuantity quantity{};
  double last_digit = 1;
  bool is_change = false;  // "by 8 K"

  // To within the rounding of its own digits, in any unit.
  bool says(const TypedQuantity& given) const {
    if (quantity.unit_text.empty()) return quantity.reading == given.reading;
    const double slack =
        0.5001 * last_digit * std::abs(quantity.unit.in_si) + 1e-3 * std::abs(given.si());
    return commensurable(quantity.unit.dimension, given.unit.dimension) &&
           std::abs(quantity.si() - given.si()) <= slack;
  }
};

struct GivenNumber {
  std::string path;  // As a placeholder has it.
  TypedQuantity quantity;
  bool of_fluid;
};

std::optional<TypedQuantity> quantity_or_none(std::string_view text) {
  try {
    return parse_quantity(text);
  } catch (const InputError&) {
    return {};
  }
}

bool is_figure(char c) { return c >= '0' && c <= '9'; }

// With the longest run of the words after it that is a unit: "10-bar", "8.3 J/(mol K)".
WrittenNumber with_unit(const std::string& number, std::string_view after, double last_digit) {
  if (after.starts_with('-') || after.starts_with(' ')) after.remove_prefix(1);
  after = after.substr(0, 24);
  const std::size_t first_space = std::min(after.find_first_of(" \n"), after.size());
  for (const std::size_t end :
       {std::min(after.find_first_of(" \n", first_space + 1), after.size()), first_space}) {
    std::string_view unit = after.substr(0, end);
    unit = unit.substr(
        0, unit.find_last_not_of(unit.find('(') == unit.npos ? ".,;:?!)" : ".,;:?!") + 1);
    const auto is_english = [&](const char* word) {
      return unit.substr(0, unit.find(' ')) == word || unit.ends_with(" " + std::string(word));
    };
    if (unit.empty() || is_figure(unit[0]) ||
        std::ranges::any_of(std::array{"in", "at", "a", "as", "and", "to", "of"}, is_english))
      continue;
    const std::string text = number + " " + std::string(unit);
    if (const auto quantity = quantity_or_none(text)) return {text, *quantity, last_digit};
  }
  return {number, quantity_or_none(number).value_or(TypedQuantity{.reading = std::nan("")}),
          last_digit};
}

std::vector<WrittenNumber> numbers_in(std::string_view text) {
  constexpr std::size_t most_numbers = 100;
  std::vector<WrittenNumber> found;
  for (std::size_t at = 0; at < text.size() && found.size() < most_numbers;) {
    std::size_t end = at;
    while (end < text.size() &&
           (is_figure(text[end]) ||
            (end > at && end + 1 < text.size() && text[end] == '.' && is_figure(text[end + 1]))))
      ++end;
    const std::string_view before = text.substr(0, at), figures = text.substr(at, end - at);
    const bool starts_word = at == 0 || contains(std::string_view(" \n(="), before.back());
    const bool negative = before.ends_with(" -") || before.ends_with("−");
    if (end > at && (starts_word || negative)) {
      const std::size_t point = figures.find('.');
      found.push_back(
          with_unit((negative ? "-" : "") + std::string(figures), text.substr(end),
                    point == figures.npos ? 1 : std::pow(0.1, figures.size() - point - 1)));
      found.back().is_change = before.ends_with("by ");
    }
    at = std::max(end, at + 1);
  }
  return found;
}

void add_givens(const Value& table, const std::string& prefix, bool of_fluid,
                std::vector<GivenNumber>& givens) {
  for (std::size_t i = 0; i < table.items.size(); ++i) {
    const Value& item = table.items[i];
    if (prefix.empty() && key_is(item.key, trait::frame | trait::not_inherited)) continue;
    if (item.key == "line" || item.key == "meaning") continue;
    const std::string path =
        item.key == "value" && prefix.starts_with("given.")
            ? prefix.substr(0, prefix.size() - 1)
            : prefix + (table.type == Value::Type::list ? std::to_string(i + 1) : item.key);
    const bool within_fluid = of_fluid || key_is(item.key, trait::substance);
    add_givens(item, path + ".", within_fluid, givens);
    if (item.type == Value::Type::boolean || item.text.find_first_of("0123456789") > 3) continue;
    if (const auto quantity = quantity_or_none(item.text))
      givens.push_back({path, *quantity, within_fluid});
  }
}

// One of [given] also goes by its name alone, and a list's entries by the list's.
bool has_placeholder(const std::string& text, const std::string& path) {
  const auto has = [&](const std::string& name) {
    return text.find("{" + name + "}") != text.npos;
  };
  if (!path.starts_with("given.")) return has(path);
  const std::string name = path.substr(6, path.find('.', 6) - 6);
  return has(path) || has(name) || has("given." + name);
}

}  // namespace

std::vector<Caveat> outdated_numbers(const Value& words, std::span<const Value> parts) {
  const std::vector<WrittenNumber> numbers = numbers_in(words.text);
  if (numbers.empty()) return {};
  std::vector<GivenNumber> now, before;
  for (const Value& part : parts) {
    add_givens(part, "", false, now);
    if (part.as_written && !words.assigned) add_givens(*part.as_written, "", false, before);
  }
  std::vector<Caveat> caveats;
  std::set<std::string> named;
  const auto doubt = [&](const WrittenNumber& number, const GivenNumber& given) {
    named.insert(given.path);
    const std::string which = caveats.empty() ? "" : "-" + std::to_string(caveats.size() + 1);
    caveats.push_back(
        Caveat{"outdated-number-in-" + words.key + which,
               {"The {} says {}, which is not the problem's {}. Write {} in its place, and it "
                "will follow the given.",
                words.key, in_quotes(number.text), given.path, "{" + given.path + "}"},
               true});
  };
  for (const WrittenNumber& number : numbers) {
    const auto is_said = [&](const GivenNumber& given) { return number.says(given.quantity); };
    if (std::ranges::any_of(now, is_said)) continue;
    // A bare small integer is more often a state's number than a given.
    const bool telling =
        !number.quantity.unit_text.empty() || number.last_digit < 1 || number.quantity.reading > 9;
    if (const auto old = std::ranges::find_if(before, is_said); old != before.end() && telling) {
      doubt(number, *old);
      continue;
    }
    if (number.is_change) continue;
    // The file itself may have been edited: then the words name this value in place of a given.
    const auto is_passed_over = [&](const GivenNumber& given) {
      const bool is_fraction =
          number.quantity.unit_text == "%" &&
          (given.path.ends_with("efficiency") || given.path.ends_with("quality"));
      return !given.of_fluid && !named.contains(given.path) &&
             (is_fraction || given.quantity.unit.dimension != Dimension{}) &&
             commensurable(given.quantity.unit.dimension, number.quantity.unit.dimension) &&
             !has_placeholder(words.text, given.path) &&
             std::ranges::none_of(
                 numbers, [&](const WrittenNumber& any) { return any.says(given.quantity); });
    };
    if (const auto given = std::ranges::find_if(now, is_passed_over); given != now.end())
      doubt(number, *given);
  }
  return caveats;
}

}  // namespace acentric::detail::problems
