#include "expectations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/problems/method.hpp"
#include "acentric/detail/problems/wording.hpp"
#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::problems {
namespace {

std::string text_or_empty(const Value& block, std::string_view key) {
  const Value* value = block.find(key);
  return value == nullptr ? "" : value->as_text();
}

std::optional<CheckClass> class_of(const Value& block) {
  const Value* value = block.find("class");
  if (value == nullptr) return std::nullopt;
  std::vector<std::string> names;
  for (const CheckClass known : all_check_classes) {
    if (name_of(known) == value->as_text()) return known;
    names.emplace_back(name_of(known));
  }
  value->refuse(
      fmt::format("unknown class {}: {}", in_quotes(value->text), suggestion(value->text, names)));
}

// A tolerance or an offset, in the unit of the reference.
double span_in_unit(const Value& value, const TypedQuantity& reference) {
  const TypedQuantity span = quantity_in(value);
  if (span.unit_text == "%") return span.si() * reference.si() / reference.unit.in_si;
  if (!commensurable(span.unit.dimension, reference.unit.dimension)) {
    value.refuse(fmt::format("{} must be a percentage, \"0.2 %\", or {} like the value", value.key,
                             describe(reference.unit.dimension)));
  }
  return span.difference_in_si() / reference.unit.in_si;
}

// Whatever goes by this name in a result: its answer first, then its steps from the last.
std::vector<Term> terms_named(const Result& result, const std::string& name) {
  std::vector<Term> found;
  for (const Answer& answer : result.answers) {
    for (std::size_t i = 0; i < answer.values.size(); ++i) {
      if ((answer.name == name && answer.values.size() == 1) ||
          (answer.per_component && name == fmt::format("{}_{}", answer.name, i + 1))) {
        found.push_back(answer.values[i]);
      }
    }
  }
  for (auto step = result.steps.rbegin(); step != result.steps.rend(); ++step) {
    if (sheet::plain_symbol(step->symbol) == name)
      found.push_back(step->expression.renamed(step->symbol));
  }
  return found;
}

std::string words_named(const Result& result, const std::string& name) {
  const Answer* answer = result.find(name);
  if (answer != nullptr) return answer->words;
  return name == "phase" ? result.phase : "";
}

// The one result that a block is about.
const Result& result_for(const Value& block, const std::string& part, const Solution& solution) {
  const std::string method = lowercase(text_or_empty(block, "method"));
  const Value& answer = block.at("answer");
  std::vector<const Result*> holders;
  std::vector<std::string> methods_used, answers;
  for (const Result& result : solution.results) {
    if (!part.empty() && result.part != part) continue;
    methods_used.push_back(result.method);
    if (!method.empty() && lowercase(result.method) != method) continue;
    if (!terms_named(result, answer.as_text()).empty() || !words_named(result, answer.text).empty())
      holders.push_back(&result);
    answers.clear();
    for (const Answer& known : result.answers)
      answers.push_back(known.values.size() > 1 ? known.name + "_1" : known.name);
  }
  if (methods_used.empty())
    block.refuse(
        fmt::format("the problem has no part {}: parts go by letter, from \"a\"", in_quotes(part)));
  if (answers.empty() && holders.empty()) {
    block.refuse(fmt::format("the problem is not solved by {}: {}", in_quotes(method),
                             suggestion(method, methods_used)));
  }
  if (holders.empty()) {
    answer.refuse(fmt::format("{} is no answer or step of this problem: {}", in_quotes(answer.text),
                              suggestion(answer.text, answers)));
  }
  if (holders.size() > 1) {
    block.refuse(fmt::format("{} results have an answer {}: say which with {} = \"...\"",
                             holders.size(), in_quotes(answer.text),
                             holders[0]->part == holders[1]->part ? "method" : "part"));
  }
  return *holders[0];
}

// The named value in the reference's dimension, turned between molar and specific if need be.
Term computed_term(const Value& block, const Result& result, const Dimension& wanted) {
  const std::vector<Term> candidates = terms_named(result, block.at("answer").text);
  for (const double power : {0.0, 1.0, -1.0}) {
    for (const Term& candidate : candidates) {
      const Dimension turned = candidate.dimension() * raised(dimension<MolarMass>, power);
      if (!commensurable(turned, wanted) || (power != 0 && result.molar_mass == 0)) continue;
      return power == 0
                 ? candidate
                 : Term::named(candidate.symbol(),
                               candidate.value() * std::pow(result.molar_mass, power), turned);
    }
  }
  block.at("value").refuse(fmt::format(
      "value is {}, but the answer {} is {}: give it with a unit that fits", describe(wanted),
      block.at("answer").text, describe(candidates.at(0).dimension())));
}

void read_numbers(const Value& block, const TypedQuantity& reference, Check& check) {
  check.reference = reference.reading;
  check.unit = reference.unit_text;
  const Value& tolerance = block.at("tolerance");
  if (quantity_in(tolerance).reading < 0) tolerance.refuse("a tolerance cannot be negative");
  check.tolerance = std::abs(span_in_unit(tolerance, reference));
  if (const Value* off_by = block.find("off_by")) check.off_by = span_in_unit(*off_by, reference);
  if (const Value* printed = block.find("printed")) {
    const double si =
        Worksheet::read(*printed, {}, reference.unit.dimension, {.any_sign = true}).value();
    check.printed = (si - reference.unit.zero_in_si) / reference.unit.in_si;
  } else if (check.check_class == CheckClass::erratum) {
    block.refuse("an erratum needs the misprinted value: add printed = ...");
  }
}

Comparison compare(const Value& block, std::string part, const Solution* solution) {
  block.allow_only({"answer", "value", "tolerance", "reason", "class", "source", "method", "part",
                    "off_by", "printed"});
  if (part.empty()) part = text_or_empty(block, "part");
  const std::string& answer = block.at("answer").as_text();
  const Value& value = block.at("value");
  std::string place = block.place().prefix();
  if (!place.empty()) place.resize(place.size() - 2);
  Comparison comparison{
      .check = {.quantity = part.empty() ? answer : fmt::format("({}) {}", part, answer),
                .model = text_or_empty(block, "method"),
                .check_class = class_of(block),
                .reason = text_or_empty(block, "reason"),
                .source = text_or_empty(block, "source"),
                .place = place}};
  if (solution == nullptr) return comparison;

  Check& check = comparison.check;
  const Result& result = result_for(block, part, *solution);
  check.model = result.method;
  check.computed_words = words_named(result, answer);
  Prose name = Prose::of(answer);
  if (!check.computed_words.empty()) {
    check.reference_words = lowercase(value.as_text()) == lowercase(check.computed_words)
                                ? check.computed_words
                                : value.text;
    if (value.text.empty()) value.refuse("value is empty: give the word to expect");
  } else {
    const TypedQuantity reference = quantity_in(value);
    const Term computed = computed_term(block, result, reference.unit.dimension);
    read_numbers(block, reference, check);
    check.computed = (computed.value() - reference.unit.zero_in_si) / reference.unit.in_si;
    comparison.computed = computed;
    const auto like_computed = [&](double reading) {
      return Term::given(computed.symbol(), reference.unit.to_si(reading), computed.dimension());
    };
    comparison.reference = like_computed(check.reference);
    if (check.printed) comparison.printed = like_computed(*check.printed);
    if (!computed.symbol().empty()) name = Prose::symbol(computed.symbol());
  }
  const bool several = std::count_if(solution->results.begin(), solution->results.end(),
                                     [&](const Result& r) { return r.part == result.part; }) > 1;
  comparison.label = {"{}{}{}", result.part.empty() ? "" : "(" + result.part + ") ", name,
                      several ? ", " + result.method : ""};
  return comparison;
}

Prose origin_of(const Comparison& comparison) {
  const Check& check = comparison.check;
  Prose origin = Prose::of(check.source);
  if (comparison.printed) return {"{}, corrected: it prints {}", origin, *comparison.printed};
  if (!check.check_class) return origin;
  const std::string_view kind = check.check_class == CheckClass::reference_eos
                                    ? "reference equation"
                                    : name_of(check.check_class);
  return check.source.empty() ? Prose::of(kind) : Prose("{} ({})", origin, kind);
}

}  // namespace

std::vector<Comparison> compare_with_expectations(const Value& problem, const Solution* solution) {
  std::vector<Comparison> comparisons;
  const auto add = [&](const Value& table, const std::string& part) {
    const Value* blocks = table.find("expect");
    if (blocks == nullptr) return;
    for (const Value& block : blocks->as_list())
      comparisons.push_back(compare(block, part, solution));
  };
  add(problem, "");
  if (const Value* parts = problem.find("part")) {
    char letter = 'a';
    for (const Value& part : parts->as_list()) add(part, std::string(1, letter++));
  }
  return comparisons;
}

void add_comparison(const Value& problem, Solution& solution) {
  sheet::Table table{.headings = {"Quantity", "This sheet", "Reference", "Difference", "Source"}};
  std::vector<Prose> mismatches;
  for (const Comparison& comparison : compare_with_expectations(problem, &solution)) {
    const Check& check = comparison.check;
    auto& row = table.rows.emplace_back();
    row.push_back({comparison.label});
    if (comparison.computed && comparison.reference) {
      const double reference = comparison.reference->value();
      const double percent = 100 * (comparison.computed->value() - reference) / reference;
      row.push_back({*comparison.computed});
      row.push_back({*comparison.reference});
      row.push_back(
          {Prose::of(!std::isfinite(percent) ? ""
                     : std::abs(percent) < 0.005
                         ? "< 0.01 %"
                         : fmt::format("{:+.{}f} %", percent, std::abs(percent) < 1 ? 2 : 1))});
    } else {
      row.insert(row.end(),
                 {{Prose::of(check.computed_words)}, {Prose::of(check.reference_words)}, {}});
    }
    row.push_back({origin_of(comparison)});
    if (!check.passed()) mismatches.push_back(comparison.label);
  }
  if (table.rows.empty()) return;
  auto& blocks = solution.sheet.solution;
  blocks.emplace_back(sheet::Heading{"Comparison with other sources"});
  blocks.emplace_back(std::move(table));
  if (!mismatches.empty()) {
    blocks.emplace_back(sheet::Caution{
        {"The difference in {} is beyond the stated tolerance. If the givens have been changed, "
         "the values compared with belong to another problem.",
         listed(mismatches)}});
  }
}

}  // namespace acentric::detail::problems
