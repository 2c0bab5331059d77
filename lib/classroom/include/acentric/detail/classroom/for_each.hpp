#pragma once

#include <functional>
#include <string_view>

namespace acentric::detail::classroom {

// The caller's way to run job(0) to job(count - 1), in any order or several at once. It may show
// `stage` as progress, and throw to cancel. It passes on the exception of the earliest job.
using ForEach = std::function<void(std::string_view stage, std::size_t count,
                                   const std::function<void(std::size_t)>& job)>;

}  // namespace acentric::detail::classroom
