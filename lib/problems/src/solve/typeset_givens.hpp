// The givens where a title or a statement quotes them.
#pragma once

#include "acentric/detail/sheet/sheet.hpp"

namespace acentric::detail::problems {

// "25 degC" becomes "25 °C" there, as it does in the table of givens.
void typeset_givens(sheet::Sheet& page);

}  // namespace acentric::detail::problems
