#include "acentric/detail/host/jobs.hpp"

#include <chrono>
#include <csignal>
#include <thread>

#include "tests/support/input_refusal.hpp"

namespace acentric::detail::host {
namespace {

void ignore_progress(std::string_view, std::size_t, std::size_t) {}

TEST(ParallelJobs, RunOnceEach) {
  std::vector<int> runs(100);
  std::size_t reported = 0;
  run_in_parallel([&](std::string_view, std::size_t done, std::size_t) { reported = done; }, "",
                  runs.size(), [&](std::size_t i) { ++runs[i]; });
  EXPECT_THAT(runs, testing::Each(1));
  EXPECT_EQ(reported, runs.size());
}

TEST(ParallelJobs, FailWithTheEarliestEvenIfItIsTheSlowest) {
  const auto job = [](std::size_t i) {
    if (i == 0) std::this_thread::sleep_for(std::chrono::milliseconds(50));
    throw InputError("job " + std::to_string(i));
  };
  EXPECT_THAT([&] { run_in_parallel(ignore_progress, "", 9, job); },
              test_support::is_refused_with("job 0"));
}

TEST(LongJobDeathTest, UnwindsAndThenEndsByItsSignal) {
  const auto job = [](const Progress& progress) {
    const std::shared_ptr<void> draft(nullptr, [](void*) { std::fputs("cleared", stderr); });
    std::raise(SIGTERM);
    progress("", 0, 0);
  };
  EXPECT_EXIT(run_long_job(job), testing::KilledBySignal(SIGTERM), "cleared");
}

}  // namespace
}  // namespace acentric::detail::host
