#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "acentric/detail/input/words.hpp"
#include "acentric/fluid.hpp"
#include "variants/givens.hpp"

namespace acentric::detail::classroom {
namespace {

using input::TypedQuantity;
using input::Value;

bool could_mean(std::string_view words, const std::optional<TypedQuantity>& spoken,
                const WrittenGiven& given) {
  if (const auto& quantity = given.quantity) {
    if (!spoken || !commensurable(spoken->unit.dimension, quantity->unit.dimension)) return false;
    // A bare whole number is more likely to count something: "Problem 1".
    if (spoken->unit_text.empty() && spoken->reading == std::round(spoken->reading)) return false;
    // In another unit it may have been rounded: 25 °C as 298 K.
    const double margin = spoken->unit_text == quantity->unit_text ? 1e-12 : 1e-3;
    return std::abs(spoken->si() - quantity->si()) <= margin * std::abs(quantity->si());
  }
  const bool names_fluid = given.path.ends_with("fluid") || given.path.ends_with("name");
  const Fluid* built_in = names_fluid ? find_fluid(given.text) : nullptr;
  // Helium and nitric oxide are not the words "he" and "no".
  if (built_in != nullptr && words.size() <= 2) return words == built_in->formula;
  return input::lowercase(words) == input::lowercase(given.text) ||
         (built_in != nullptr && find_fluid(words) == built_in);
}

bool is_within(const std::string& path, const std::string& outer) {
  return (path + ".").starts_with(outer + ".");
}

// Letters, digits and anything beyond ASCII, with what joins them in "n-butane" and "2.5".
bool continues_word(std::string_view text, std::size_t at) {
  const auto is_core = [&](std::size_t i) {
    if (i >= text.size()) return false;
    const auto c = static_cast<unsigned char>(text[i]);
    return c >= 0x80 || input::is_digit(text[i]) || input::is_letter(text[i]);
  };
  const bool joins = at < text.size() && std::string_view("-.,/^_").find(text[at]) != text.npos;
  return is_core(at) || (joins && is_core(at + 1)) || (at < text.size() && text[at] == '%');
}

class WordingCheck {
 public:
  // `prefix` is "part.2." for a part, whose own keys hide the top level's.
  WordingCheck(const Value& problem, const Value& table, std::string prefix,
               const std::vector<std::string>& varied_paths)
      : prefix_(std::move(prefix)), varied_paths_(varied_paths) {
    Value visible = problem;
    if (!prefix_.empty()) visible.erase("part");
    for (const Value& item : table.items) visible.set(item.key, item);
    givens_ = written_givens(visible);
  }

  void rewrite(Value& prose, std::vector<std::string>& notes) const {
    std::string text = prose.as_text();
    for (std::size_t at = 0; at < text.size();) {
      if (text[at] == '{' && text.find('}', at) != std::string::npos) {
        at = text.find('}', at);
      } else if (continues_word(text, at)) {
        at = rewrite_phrase(prose, text, at, notes);
      } else {
        ++at;
      }
    }
    prose.text = text;
  }

 private:
  bool is_varied(const WrittenGiven& given) const {
    // A key that is varied at the top level changes in every part.
    const std::string in_part = given.path.starts_with("part.")
                                    ? given.path.substr(given.path.find('.', 5) + 1)
                                    : given.path;
    return std::any_of(varied_paths_.begin(), varied_paths_.end(), [&](const std::string& varied) {
      const bool may_be_balance = varied.ends_with(".y") && given.path.ends_with(".y");
      return is_within(in_part, varied) || is_within(prefix_ + given.path, varied) ||
             may_be_balance;
    });
  }

  // Tries up to three words from `start`, the most first. Returns where to go on.
  std::size_t rewrite_phrase(const Value& prose, std::string& text, std::size_t start,
                             std::vector<std::string>& notes) const {
    std::vector<std::size_t> ends;
    for (std::size_t at = start; ends.size() < 3 && continues_word(text, at); ++at) {
      while (continues_word(text, at)) ++at;
      ends.push_back(at);
      if (at == text.size() || (text[at] != ' ' && text[at] != '\n')) break;
    }
    for (auto end = ends.rbegin(); end != ends.rend(); ++end) {
      std::string words = text.substr(start, *end - start);
      std::replace(words.begin(), words.end(), '\n', ' ');
      const auto spoken = try_quantity(words);
      const auto placeholder = placeholder_for(prose, words, spoken);
      if (placeholder) {
        notes.push_back(fmt::format("{}the {} says {}, which varies, so it is read as {}",
                                    prose.place().prefix(), prose.key, input::in_quotes(words),
                                    *placeholder));
        text.replace(start, *end - start, *placeholder);
        return start + placeholder->size();
      }
      if (spoken) return *end;
    }
    return ends[0];
  }

  std::optional<std::string> placeholder_for(const Value& prose, const std::string& words,
                                             const std::optional<TypedQuantity>& spoken) const {
    std::vector<const WrittenGiven*> meant;
    for (const WrittenGiven& given : givens_) {
      if (could_mean(words, spoken, given)) meant.push_back(&given);
    }
    const auto varies = [&](const WrittenGiven* given) { return is_varied(*given); };
    if (std::none_of(meant.begin(), meant.end(), varies)) return std::nullopt;
    if (meant.size() > 1) {
      prose.refuse(
          fmt::format("the {} says {}, which would be wrong once the givens vary; write "
                      "{{{}}} or {{{}}}, whichever it means",
                      prose.key, input::in_quotes(words), meant[0]->path, meant[1]->path));
    }
    const std::string& path = meant[0]->path;
    return fmt::format("{{{}}}", path == "fluid.name" ? "fluid" : path);
  }

  std::string prefix_;
  const std::vector<std::string>& varied_paths_;
  std::vector<WrittenGiven> givens_;
};

}  // namespace

std::vector<std::string> replace_stale_wording(Value& problem,
                                               const std::vector<std::string>& varied_paths) {
  std::vector<std::string> notes;
  for (const auto& [prefix, table] : tables_of(problem)) {
    const WordingCheck check(problem, *table, prefix, varied_paths);
    for (const char* key : {"title", "statement"}) {
      if (Value* prose = table->find(key)) check.rewrite(*prose, notes);
    }
    Value* lines = table->find("line");
    if (lines == nullptr) continue;
    for (Value& line : lines->items) {
      if (Value* prose = line.find("text")) check.rewrite(*prose, notes);
    }
  }
  return notes;
}

}  // namespace acentric::detail::classroom
