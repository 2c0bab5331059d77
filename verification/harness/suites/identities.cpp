// The Helmholtz functions against the closed forms that the sheets show. The property tests hold
// the same identities on random states; these fixed ones put them in the report.
#include <fmt/format.h>

#include <cmath>

#include "acentric/detail/formula/lee_kesler.hpp"
#include "acentric/detail/formula/virial.hpp"
#include "acentric/detail/problems/method.hpp"
#include "acentric/lee_kesler.hpp"
#include "suite.hpp"

namespace acentric::verification {
namespace {

Check identity_check(std::string quantity, std::string_view model, double computed,
                     double reference, bool by_differences) {
  return {.subject = "Helmholtz function and closed forms",
          .quantity = std::move(quantity),
          .model = std::string(model),
          .check_class = CheckClass::identity,
          .computed = computed,
          .reference = reference,
          .tolerance = (by_differences ? 1e-7 : 1e-11) * std::max(1.0, std::abs(reference)),
          .reason = by_differences ? "the error of a central difference with a step of 1e-5"
                                   : "round-off",
          .source = "thermodynamics",
          .chapter = "book_residuals"};
}

// response() differentiates the Helmholtz function, and state() runs the closed forms.
void check_responses(const detail::problems::Method& method, std::vector<Check>& checks) {
  const Fluid& gas = fluid(method.only_fluid.empty() ? "propane" : method.only_fluid);
  const auto model = method.equation_of(gas);
  const Temperature T = 1.25 * *gas.Tc;
  const Pressure P = 0.9 * *gas.Pc;
  const Response response = model->response(model->state(T, P));
  constexpr double step = 1e-5;
  const State hot = model->state((1 + step) * T, P), cold = model->state((1 - step) * T, P);
  const State dense = model->state(T, (1 + step) * P), thin = model->state(T, (1 - step) * P);
  const auto add = [&](std::string_view what, double computed, double difference) {
    checks.push_back(identity_check(fmt::format("{} of {} at Tr 1.25, Pr 0.9", what, gas.name),
                                    method.name, computed, difference / (2 * step), true));
  };
  add("beta T", response.beta * T, std::log(hot.V.value() / cold.V.value()));
  add("kappa P", response.kappa * P, std::log(thin.V.value() / dense.V.value()));
  add("Cp_res/R", response.Cp_res / gas_constant, (hot.H_res - cold.H_res) / (gas_constant * T));
}

// Forms that a sheet prints beside the solver's root, and that no answer passes through.
void check_printed_forms(std::vector<Check>& checks) {
  namespace formula = detail::formula;
  constexpr double Tr = 1.1, Pr = 2;
  const LeeKeslerTerms solved = lee_kesler_terms(Tr, Pr);
  const auto k = formula::simple_fluid_constants();
  const double Vr = solved.Z0 * Tr / Pr;
  checks.push_back(identity_check(
      "Z0 from the printed equation, at the root", "lee-kesler",
      formula::lee_kesler_Z(k, formula::lee_kesler_B(k, Tr), formula::lee_kesler_C(k, Tr),
                            formula::lee_kesler_D(k, Tr), Tr, Vr),
      solved.Z0, false));
  checks.push_back(identity_check(
      "ln phi0 from the Helmholtz function", "lee-kesler",
      formula::lee_kesler_helmholtz(k, Tr, 1 / Vr) + solved.Z0 - 1 - std::log(solved.Z0),
      solved.ln_phi0, false));

  constexpr double B = -4e-4, T = 300, P = 1e6, R = gas_constant.value();
  const double V = formula::density_series_V(B, R, T, P, false);
  checks.push_back(identity_check("Z at the smaller root of 1 + B/V", "virial-density",
                                  P * V / (R * T), 1 + B / V, false));
}

void check_identities(const Folders& /*folders*/, std::vector<Check>& checks) {
  for (const auto& method : detail::problems::methods()) {
    namespace offers = detail::problems::offers;
    if (method.gives(offers::equation) && !method.gives(offers::rounded_tables))
      check_responses(method, checks);
  }
  check_printed_forms(checks);
}

const Suite identities_suite("Identities", check_identities);

}  // namespace
}  // namespace acentric::verification
