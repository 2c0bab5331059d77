// The instructor's own words: their lines and paragraphs, placeholders and maths.
#pragma once

#include "acentric/detail/problems/terms.hpp"

namespace acentric::detail::problems {

// The text under `key`, with its placeholders filled from `givens`; none if there is no such key.
std::vector<Prose> paragraphs_of(const Value& table, std::string_view key, const Value& givens);

}  // namespace acentric::detail::problems
