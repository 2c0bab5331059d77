// Where a pure fluid is solid. Temperatures are in K and pressures in Pa.
#pragma once

#include <optional>
#include <span>

#include "acentric/fluid.hpp"

namespace acentric::detail {

// The published boundaries of the solid.
struct SolidLines {
  // The melting line of one form of the solid, from its lower pressure to its higher.
  struct Branch {
    double T_from, T_to;
    double (*pressure)(double T);
  };
  const char* source;
  double T_triple, P_triple;
  double (*sublimation_pressure)(double T);
  std::span<const Branch> melting;
  // From the triple point's temperature up, nothing freezes below this straight line.
  double P_fluid, P_fluid_slope;

  // From the triple point's pressure up; beyond the line's end, the temperature there.
  double melting_temperature(double P) const;
};

enum class Solidity { none, possible, certain };

class SolidRegion {
 public:
  SolidRegion() = default;
  explicit SolidRegion(const Fluid& fluid);

  // Water's and carbon dioxide's; null for any other fluid.
  const SolidLines* lines() const { return lines_; }
  // Absent for helium, which has none, and where it is not known.
  std::optional<Temperature> triple_point() const;

  // A book's rounding of a temperature. Within it, a state is not called solid.
  static constexpr double rounding = 0.05;

  // A quick test that most states pass.
  bool is_far_from(double T, double P) const {
    return T >= T_triple_ &&
           (lines_ == nullptr || P < lines_->P_fluid + lines_->P_fluid_slope * (T - T_triple_));
  }
  // `P_sat` is the liquid's vapour pressure at T, or 0 if that is unknown.
  Solidity at(double T, double P, double P_sat) const;

 private:
  const SolidLines* lines_ = nullptr;
  double T_triple_ = 0;
  bool freezes_at_triple_point_ = true;  // At any pressure, as far as is known.
};

}  // namespace acentric::detail
