#include "acentric/detail/host/jobs.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <future>
#include <thread>
#include <vector>

namespace acentric::detail::host {
namespace {

constexpr std::array stopping_signals{SIGINT, SIGTERM, SIGHUP};
std::atomic<int> received_signal = 0;

struct JobAbandoned {};

class SignalWatch {
 public:
  SignalWatch() {
    struct sigaction note {};
    note.sa_handler = [](int signal) { received_signal = signal; };
    note.sa_flags = static_cast<int>(SA_RESETHAND);
    for (std::size_t i = 0; i < before_.size(); ++i) {
      sigaction(stopping_signals.at(i), nullptr, &before_.at(i));
      // One that the caller ignores, as nohup does, stays ignored.
      if (before_.at(i).sa_handler != SIG_IGN) sigaction(stopping_signals.at(i), &note, nullptr);
    }
  }
  SignalWatch(const SignalWatch&) = delete;
  SignalWatch& operator=(const SignalWatch&) = delete;
  ~SignalWatch() {
    for (std::size_t i = 0; i < before_.size(); ++i)
      sigaction(stopping_signals.at(i), &before_.at(i), nullptr);
  }

 private:
  std::array<struct sigaction, stopping_signals.size()> before_{};
};

class ProgressLine {
 public:
  explicit ProgressLine(bool enabled) : enabled_(enabled) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (enabled_) std::fputs("\r\033[K", stderr);
  }

  void update(std::string_view stage, std::size_t done, std::size_t total) {
    const auto now = std::chrono::steady_clock::now();
    if (!enabled_ || (stage == stage_ && now < next_update_)) return;
    stage_ = stage;
    next_update_ = now + std::chrono::milliseconds(100);
    const std::string of_total = total == 0 ? "" : fmt::format(" of {}", total);
    std::fputs(fmt::format("\r\033[K{}: {}{}", stage, done, of_total).c_str(), stderr);
  }

 private:
  bool enabled_;
  std::string stage_;
  std::chrono::steady_clock::time_point next_update_;
};

}  // namespace

bool is_interrupted() { return received_signal != 0; }

void run_long_job(const std::function<void(const Progress&)>& job, bool show) {
  try {
    const SignalWatch watch;
    ProgressLine line(show && isatty(STDERR_FILENO) != 0);
    job([&](std::string_view stage, std::size_t done, std::size_t total) {
      if (received_signal != 0) throw JobAbandoned{};
      line.update(stage, done, total);
    });
    if (is_interrupted()) throw JobAbandoned{};
  } catch (...) {
    // The signal may also have broken off a read or ended TeX, and so shown as another error.
    if (received_signal != 0) std::raise(received_signal);
    throw;
  }
}

void run_in_parallel(const Progress& progress, std::string_view stage, std::size_t count,
                     const std::function<void(std::size_t)>& job) {
  std::mutex mutex;
  std::size_t next = 0, done = 0, first_failed = count;
  std::exception_ptr failure;
  const auto work = [&] {
    std::unique_lock guard(mutex);
    while (next < count && !failure) {
      const std::size_t index = next++;
      try {
        progress(stage, done, count);
        guard.unlock();
        job(index);
        guard.lock();
        ++done;
      } catch (...) {
        if (!guard) guard.lock();
        if (index < first_failed) failure = std::current_exception();
        first_failed = std::min(first_failed, index);
      }
    }
  };
  constexpr std::size_t most_threads = 16;
  const std::size_t threads =
      std::min({count, std::size_t{std::thread::hardware_concurrency()}, most_threads});
  std::vector<std::future<void>> workers;
  // Where no thread can be had, a deferred worker just finds the work done.
  for (std::size_t i = 1; i < threads; ++i) workers.push_back(std::async(work));
  work();
  for (std::future<void>& worker : workers) worker.get();
  if (failure) std::rethrow_exception(failure);
  progress(stage, count, count);
}

}  // namespace acentric::detail::host
