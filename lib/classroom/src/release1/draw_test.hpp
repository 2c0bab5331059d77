// Frozen: how release 1 tested a draw. Students' numbers depend on every threshold in this folder,
// so none may ever change. No sheet shows any of it, which leaves a sheet's warnings free to
// improve.
#pragma once

#include <set>

#include "acentric/detail/problems/solution.hpp"
#include "acentric/detail/range_of_use.hpp"

namespace acentric::detail::classroom::release1 {

struct Finding {
  problems::Solution solution;
  // The part and name of each warning for which release 1 drew again.
  std::set<std::pair<std::string, std::string>> warnings;
};

// Whether release 1 knew every kind, method and key of the problem.
bool could_read(const problems::Value& problem);

// Throws InputError or NoSolution where release 1 did.
Finding solve(const problems::Value& problem);

// Where release 1 distrusted each family of methods.
RangeOfUse::Substitute::Check range_rules(const Mixture& mixture, Family family);

}  // namespace acentric::detail::classroom::release1
