// The [require] table.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/problems/tolerance.hpp"

namespace acentric::detail::classroom {

// Why a draw does not fit.
struct Miss {
  enum class Cause { requirement, warning, bad_input, no_solution };

  Cause cause = Cause::requirement;
  std::string condition{};  // The same for all draws that miss it.
  std::string found{};      // What this draw has instead.
  std::string warning_name{};
};

class Requirements {
 public:
  explicit Requirements(const input::Value& problem);

  bool allow_warnings() const { return allow_warnings_; }
  std::vector<Miss> missed_by(const problems::Solution& solution) const;

 private:
  struct Requirement {
    std::string part{}, answer{}, condition{};
    input::Value entry{};
    std::vector<std::string> words{};
    std::optional<input::TypedQuantity> min{}, max{};

    std::optional<std::string> unmet_by(const problems::SingleAnswer& found) const;
  };

  void collect(const input::Value& table, const std::string& prefix);
  void add(const std::string& path, const input::Value& entry);

  std::vector<Requirement> requirements_;
  bool allow_warnings_ = false;
};

}  // namespace acentric::detail::classroom
