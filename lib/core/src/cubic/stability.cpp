// A phase is stable if no other composition lies below the tangent plane to its Gibbs energy.
#include <algorithm>
#include <numeric>

#include "acentric/detail/formula/wilson.hpp"
#include "cubic/isotherm.hpp"

namespace acentric::detail::cubic {
namespace {

class TangentPlane {
 public:
  TangentPlane(const Parameters& model, Temperature T, Pressure P, double z)
      : model_(model), T_(T), P_(P), height_(model.y.size()) {
    const Blend blend(model, model.y, T.value());
    ln_phi_of_each(model, blend, T, isotherm_at(model, blend, T, P).departure(z), height_);
    for (std::size_t i = 0; i < height_.size(); ++i) {
      if (model.y[i] == 0) continue;
      present_.push_back(i);
      height_[i] += std::log(model.y[i]);
    }
  }

  const std::vector<std::size_t>& present() const { return present_; }

  // Successive substitution from a trial phase, given as the logs of its amounts. Each pass lowers
  // the distance from the plane, so the first negative distance settles the matter.
  bool undercut_from(std::vector<double> ln_amount) const {
    constexpr int max_passes = 300;
    constexpr double round_off = 1e-9;
    std::vector<double> w(height_.size()), ln_phi(height_.size());
    double last_distance = 0;
    for (int pass = 0; pass < max_passes; ++pass) {
      normalise(ln_amount, w);
      const Blend blend(model_, w, T_.value());
      const Isotherm isotherm = isotherm_at(model_, blend, T_, P_);
      ln_phi_of_each(model_, blend, T_, isotherm.departure(isotherm.root(PhaseChoice::stable)),
                     ln_phi);
      double distance = 0;
      for (const std::size_t i : present_) {
        distance += w[i] * (ln_amount[i] + ln_phi[i] - height_[i]);
        ln_amount[i] = height_[i] - ln_phi[i];
      }
      if (distance < -round_off * (1 + isotherm.B() + isotherm.q())) return true;
      if (pass > 0 && std::abs(distance - last_distance) < round_off / 100) break;
      last_distance = distance;
    }
    return false;
  }

 private:
  // Makes mole fractions of the amounts, in both forms, without overflow.
  void normalise(std::vector<double>& ln_amount, std::vector<double>& w) const {
    double largest = ln_amount[present_.front()], sum = 0;
    for (const std::size_t i : present_) largest = std::max(largest, ln_amount[i]);
    for (const std::size_t i : present_) sum += w[i] = std::exp(ln_amount[i] - largest);
    const double ln_sum = std::log(sum);
    for (const std::size_t i : present_) {
      w[i] /= sum;
      ln_amount[i] = (ln_amount[i] - largest) - ln_sum;
    }
  }

  const Parameters& model_;
  Temperature T_;
  Pressure P_;
  std::vector<double> height_;  // ln(y_i phi_i) of the phase under test.
  std::vector<std::size_t> present_;
};

}  // namespace

bool would_split(const Parameters& model, Temperature T, Pressure P, double z) {
  const TangentPlane plane(model, T, P, z);
  if (plane.present().size() < 2) return false;
  std::vector<double> trial(model.y.size());
  for (const int towards_vapor : {1, -1}) {
    for (const std::size_t i : plane.present()) {
      const Species& one = model.species[i];
      const double ln_K =
          std::log(one.critical_P / P) + formula::wilson_ln_Pr_sat(one.omega, one.critical_T, T);
      trial[i] = std::log(model.y[i]) + towards_vapor * ln_K;
    }
    if (plane.undercut_from(trial)) return true;
  }
  // A second liquid is usually rich in one component.
  constexpr int ln_trace = -7;
  for (const std::size_t rich : plane.present()) {
    std::fill(trial.begin(), trial.end(), ln_trace);
    trial[rich] = 0;
    if (plane.undercut_from(trial)) return true;
  }
  return false;
}

}  // namespace acentric::detail::cubic
