// The instructor's own words: their lines and paragraphs, placeholders and maths.
#pragma once

#include <functional>

#include "acentric/detail/problems/terms.hpp"

namespace acentric::detail::problems {

// The value that a placeholder names among the answers, if it does.
using AnswerLookup = std::function<std::optional<Prose>(std::string_view name)>;

// The text under `key`, with its placeholders filled from `givens`; none if there is no such key.
std::vector<Prose> paragraphs_of(const Value& table, std::string_view key, const Value& givens,
                                 const AnswerLookup& answers = {});

}  // namespace acentric::detail::problems
