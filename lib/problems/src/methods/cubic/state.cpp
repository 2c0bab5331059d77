// A single-phase state from a cubic equation.
#include "acentric/detail/formula/cubic.hpp"
#include "methods/cubic/steps.hpp"

namespace acentric::detail::problems {
namespace {

class CubicStateSheet {
 public:
  CubicStateSheet(Working& work, const CubicModel& model, const Conditions& at, const State& state)
      : work_(work), steps_(work, model), at_(at), state_(state) {}

  Term write() {
    steps_.introduce();
    Term unknown = at_.unknown == Unknown::V ? work_volume() : work_from_volume();
    record_usual(work_, term("Z", state_.Z));
    work_.record("a", "attraction parameter", steps_.a);
    work_.record("b", "covolume", steps_.b);
    if (work_.asks("phi")) work_fugacity();
    if (work_.asks("H_res") || work_.asks("S_res")) work_energy_and_entropy();
    explain_metastable();
    steps_.draw_isotherm(state_.P,
                         state_.roots.Z().empty() ? std::span(&state_.Z, 1) : state_.roots.Z());
    return unknown;
  }

 private:
  Term work_volume() {
    steps_.work_parameters(at_.T);
    const Term A = work_.step("A", steps_.a * P_ / pow(steps_.R * at_.T, 2.0),
                              "To find the volume, make both parameters dimensionless.");
    B_ = steps_.work_B(P_);
    const std::vector<Term> roots = work_cubic_roots(steps_, state_, A, *B_);
    if (roots.size() > 1) choose_root(roots.front(), roots.back());
    const Term V = unknown_from_Z(work_, at_, Z_, "The volume follows from the definition of $Z$.");
    if (roots.size() > 1 && state_.warnings.has(Warning::on_saturation_line)) {
      show_both_phases(roots.front(), roots.back());
    }
    return V;
  }

  void choose_root(const Term& liquid, const Term& vapor) {
    const bool took_liquid = state_.Z == liquid.value();
    const char* taken = took_liquid ? "liquid" : "vapour";
    work_.say(
        Prose("The smallest root is a liquid, $Z_liquid$ = {}, and the largest a vapour, "
              "$Z_vapor$ = {}. At the middle one the pressure would rise with volume, so "
              "no fluid can stay there.",
              liquid, vapor));
    if (state_.reason == RootReason::requested) {
      work_.step("Z", Z_, Prose("The problem asks for the {}.", taken));
      return;
    }
    steps_.q();
    const Term I_liquid = work_.step("I_liquid", steps_.form.integral(liquid, *B_),
                                     "The stable root has the lower fugacity. That needs $I$, "
                                     "the attractive term integrated over volume.");
    const Term I_vapor = work_.step("I_vapor", steps_.form.integral(vapor, *B_));
    work_.step("ln phi_liquid", steps_.ln_phi(liquid, *B_, I_liquid));
    work_.step("ln phi_vapor", steps_.ln_phi(vapor, *B_, I_vapor));
    I_ = took_liquid ? I_liquid : I_vapor;
    work_.step(
        "Z", Z_,
        state_.warnings.has(Warning::on_saturation_line)
            ? Prose("The two are equal to within rounding; the {}'s is just the lower.", taken)
            : Prose("The {} has the lower fugacity.", taken));
  }

  void show_both_phases(const Term& liquid, const Term& vapor) {
    const Term V_liquid = work_volume_from_Z(work_, "V_liquid", liquid, at_.T, P_,
                                             "On the saturation line both phases can be present.");
    const Term V_vapor = work_volume_from_Z(work_, "V_vapor", vapor, at_.T, P_);
    work_.record("V_liquid", "volume of the saturated liquid", V_liquid);
    work_.record("V_vapor", "volume of the saturated vapour", V_vapor);
    work_.answers.volunteer("V_liquid");
    work_.answers.volunteer("V_vapor");
    work_.warn(Warning::on_saturation_line,
               Prose("This state is on the equation's saturation line, so $T$ and $P$ do not fix "
                     "the volume: it may be anything from the liquid's {} to the vapour's {}.",
                     V_liquid, V_vapor));
  }

  Term work_from_volume() {
    if (at_.unknown == Unknown::P) {
      steps_.work_parameters(at_.T);
      P_ = work_.step("P", steps_.pressure(at_.V), "The equation gives the pressure directly.");
    }
    Term unknown = at_.unknown == Unknown::P ? P_ : work_temperature();
    Z_ = work_.step("Z", formula::compressibility_factor(P_, at_.V, steps_.R, steps_.T));
    return unknown;
  }

  Term work_temperature() {
    const Term T = term("T", state_.T), &V = at_.V;
    if (steps_.form.kind == CubicForm::vdw) {
      steps_.work_parameters(T);
      return work_.step(
          "T", (P_ + steps_.a / steps_.form.denominator(V, steps_.b)) * (V - steps_.b) / steps_.R,
          "Since $a$ is constant, the equation gives the temperature directly.");
    }
    Term found = work_.step("T", T,
                            "Since $a$ depends on the temperature, that is found by iteration. "
                            "The steps below check the result.");
    steps_.work_parameters(found);
    work_.step("P_check", steps_.pressure(V), "The equation returns the given pressure.");
    return found;
  }

  // B, q and I, which all the residual properties need.
  void prepare_residuals() {
    steps_.q();
    if (!B_) B_ = steps_.work_B(P_);
    if (!I_) {
      I_ = work_.step("I", steps_.form.integral(Z_, *B_),
                      "The residual properties need $I$, the attractive term integrated over "
                      "volume.");
    }
  }

  void work_fugacity() {
    prepare_residuals();
    std::vector<Term> ln_phi;
    if (steps_.pure()) {
      ln_phi.push_back(work_.step("ln phi", steps_.ln_phi(Z_, *B_, *I_),
                                  "The log of the fugacity coefficient is $G_res$/($R T$)."));
    } else {
      for (const auto& [b_ratio, q] : steps_.work_shares()) {
        ln_phi.push_back(work_.step(
            indexed("ln phi", std::to_string(ln_phi.size() + 1)),
            formula::cubic_ln_phi(b_ratio, Z_ - 1.0, log(Z_ - *B_), q, *I_),
            ln_phi.empty() ? Prose("Differentiating the Helmholtz energy by each amount gives the "
                                   "fugacity coefficients.")
                           : Prose()));
      }
    }
    phi_from_logarithm(work_, ln_phi);
  }

  // The answers are the core's, which keeps a thin gas's last digits.
  void work_energy_and_entropy() {
    record_usual(work_, term("H_res", state_.H_res));
    record_usual(work_, term("S_res", state_.S_res));
    prepare_residuals();
    const Term q_T = steps_.q_T();
    if (work_.asks("H_res")) {
      work_.step<MolarEnergy>(
          "H_res", formula::cubic_H_res(steps_.R, steps_.T, Z_ - 1.0, steps_.q(), q_T, *I_),
          "The residual enthalpy is measured from the ideal gas at the same $T$.");
    }
    if (work_.asks("S_res")) {
      work_.step("S_res", formula::cubic_S_res(steps_.R, log(Z_ - *B_), q_T, *I_),
                 "The residual entropy is measured from the ideal gas at the same $T$ and $P$.");
    }
  }

  void explain_metastable() {
    if (!steps_.pure() || !state_.warnings.has(Warning::metastable)) return;
    try {
      const Saturation line = steps_.model.saturation(state_.T);
      work_.warn(Warning::metastable,
                 Prose("This {} is metastable: the equation's vapour pressure at this temperature "
                       "is {}, so at equilibrium it would {}.",
                       state_.P > line.P ? "vapour" : "liquid", term("P", line.P),
                       state_.P > line.P ? "condense" : "boil"));
    } catch (const NoSolution&) {
      // Too cold for a vapour pressure: the general warning serves.
    }
  }

  Working& work_;
  CubicSteps steps_;
  const Conditions& at_;
  const State& state_;
  Term P_ = at_.P, Z_ = term("Z", state_.Z);
  std::optional<Term> B_, I_;
};

}  // namespace

Term CubicModel::work_state(Working& work, const Conditions& at, const State& state) const {
  return CubicStateSheet(work, *this, at, state).write();
}

}  // namespace acentric::detail::problems
