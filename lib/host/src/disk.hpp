#pragma once

#include "acentric/detail/host/files.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::host {

std::string last_system_error();
[[noreturn]] void refuse_to_write(const Path& path, const std::string& reason);
// Empty if it cannot be read.
std::string content_of(const Path& file);

}  // namespace acentric::detail::host
