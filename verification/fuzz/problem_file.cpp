// Problem files: read, written and read again.
#include <optional>

#include "acentric/problem.hpp"
#include "invariant.hpp"

namespace acentric::fuzz {
namespace {

using detail::input::Value;

// Lists of tables are written last, so the order of keys may change.
bool same_content(const Value& a, const Value& b) {
  if (a.type != b.type || a.items.size() != b.items.size()) return false;
  if (a.type == Value::Type::number && a.number == b.number) return true;
  for (std::size_t i = 0; i < a.items.size(); ++i) {
    const Value* twin = a.type == Value::Type::table ? b.find(a.items[i].key) : &b.items[i];
    if (twin == nullptr || !same_content(a.items[i], *twin)) return false;
  }
  return a.text == b.text;
}

}  // namespace

void try_input(std::string_view input) {
  std::optional<Problem> problem;
  try {
    problem = Problem::parse(input);
  } catch (const InputError&) {
    return;
  }
  const Problem again = Problem::parse(problem->to_toml());
  insist(same_content(problem->detail_root(), again.detail_root()),
         "a problem that is written and read again is the same");
}

}  // namespace acentric::fuzz
