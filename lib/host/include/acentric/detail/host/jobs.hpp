// Long work: on every core, with its progress shown, and stopped cleanly by a signal.
#pragma once

#include <functional>
#include <string_view>

namespace acentric::detail::host {

// Called by one thread at a time. `total` is 0 where it is not known. It throws to end the job.
using Progress = std::function<void(std::string_view stage, std::size_t done, std::size_t total)>;

// Runs a job, and shows its progress if standard error is a terminal. On Ctrl-C or the like, the
// job is abandoned at its next report of progress, so that it clears its drafts away, and the
// program then ends by that signal. A second signal ends it at once.
void run_long_job(const std::function<void(const Progress&)>& job, bool show = true);

// Whether such a signal has come, for a job that waits and has no progress to report.
bool is_interrupted();

// Runs job(0) to job(count - 1) on every core. After a failure no further job starts, and the
// exception of the earliest job is thrown, so that the message does not depend on timing.
void run_in_parallel(const Progress& progress, std::string_view stage, std::size_t count,
                     const std::function<void(std::size_t)>& job);

}  // namespace acentric::detail::host
