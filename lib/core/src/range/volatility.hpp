// A fluid's real vapour pressure, as well as its constants give it. It serves only to judge.
#pragma once

#include <optional>
#include <vector>

#include "acentric/mixture.hpp"

namespace acentric::detail {

class Volatility {
 public:
  struct Estimate {
    double P;
    double margin;  // The factor within which a pressure may be the vapour pressure.
  };

  // One for each component that is present; none if any lacks Tc or Pc.
  static std::vector<Volatility> of(const Mixture& mixture);

  double y() const { return y_; }
  double Tc() const { return Tc_; }
  Estimate at(double T) const;

 private:
  Volatility(const Fluid& fluid, double y);

  double y_, Tc_, Pc_, omega_;
  bool has_omega_, is_water_;
  std::optional<AntoineConstants> antoine_;
  // Where the boiling point is known and colder than Tr = 0.7: its Tr, and the omega that fits it.
  double Tr_boiling_ = 0.7, omega_boiling_;
};

}  // namespace acentric::detail
