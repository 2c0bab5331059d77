#include "working/method_wording.hpp"

#include <algorithm>
#include <map>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/sheet/render.hpp"

namespace acentric::detail::problems {

std::string Method::in_a_sentence() const {
  static const std::map<std::string_view, std::string_view> irregular{
      {"antoine", "Antoine's equation"},
      {"chart", "the compressibility factor"},
      {"iapws95", "the steam tables (IAPWS-95)"},
      {"ideal-gas", "the ideal-gas law"},
      {"vdw", "the van der Waals equation"}};
  if (const auto found = irregular.find(name); found != irregular.end())
    return std::string(found->second);
  std::string words(title);
  if (words.starts_with("Two ")) return lowercase(words);
  replace_all(words, "Virial equation,", "virial equation with");
  return "the " + words;
}

std::string instruction_to_use(const std::vector<const Method*>& chosen) {
  const auto names =
      mapped(chosen, [](const Method* one) { return Prose::of(one->in_a_sentence()); });
  return sheet::plain_text({"Use{} {}.", chosen.size() > 1 ? ", in turn," : "", listed(names)}, {});
}

bool says_to_use(const Value& part, const Method& method) {
  const Value* own = part.find(part.find("statement") != nullptr ? "statement" : "title");
  if (own == nullptr) return false;
  const auto bare = [](std::string_view text) {
    std::string words = lowercase(text);
    std::ranges::replace(words, '\n', ' ');
    for (const char* extra : {"the ", "'s", " equation", " correlation", " (iapws-95)"})
      replace_all(words, extra, "");
    return words;
  };
  const std::string words = " " + bare(own->text) + ".", wanted = bare(method.in_a_sentence());
  // It must end the sentence, since "Lee-Kesler tables" and "Rackett or Lydersen" say otherwise.
  return std::ranges::any_of(std::vector<std::string>{" by ", " use ", " using "},
                             [&](const std::string& lead) {
                               return words.find(lead + wanted + ".") != std::string::npos;
                             });
}

}  // namespace acentric::detail::problems
