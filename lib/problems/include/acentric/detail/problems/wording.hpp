// Pieces of sentences, for sheets.
#pragma once

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/sheet/prose.hpp"

namespace acentric::detail::problems {

using namespace input;

// "a", "a and b", "a, b and c".
sheet::Prose listed(const std::vector<sheet::Prose>& items);

// Those that are not empty, with spaces between them.
sheet::Prose sentences(const std::vector<sheet::Prose>& items);

}  // namespace acentric::detail::problems
