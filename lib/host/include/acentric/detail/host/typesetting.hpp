// All that solving a problem needs of the machine. A build with no TeX replaces typesetting.cpp.
#pragma once

#include <string>

namespace acentric::detail::host {

// PDF from LaTeX. Throws InputError that says what to install, or quotes TeX's error.
std::string typeset_pdf(const std::string& latex);

}  // namespace acentric::detail::host
