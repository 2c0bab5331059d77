#include "methods/corresponding_states/lee_kesler_steps.hpp"

#include "acentric/detail/formula/corresponding_states.hpp"

namespace acentric::detail::problems {
namespace {

formula::LeeKeslerConstants<Term> constants_as_terms(const LeeKeslerFluid& fluid) {
  return fluid.constants().converted(
      [](const char* symbol, double value) { return Term::given(symbol, value); });
}

}  // namespace

LeeKesler::Parameters lee_kesler_parameters(Givens& givens) {
  // The vapour pressure has no form without omega.
  const Value* count =
      givens.use() == ModelUse::saturation ? nullptr : givens.raw(key::parameters.name);
  if (count == nullptr || count->as_number() == 3) return LeeKesler::Parameters::three;
  if (count->as_number() != 2) {
    count->refuse("parameters must be 2 (Tc and Pc) or 3 (with the acentric factor)");
  }
  givens.instruct("Use two parameters only: leave out the term in the acentric factor.");
  return LeeKesler::Parameters::two;
}

void show_lee_kesler_equation(Working& work, bool both_fluids) {
  work.say(
      {"{} a modified Benedict-Webb-Rubin equation in the reduced volume $V_r$ = $P_c$ $V$/($R$ "
       "$T_c$).",
       both_fluids ? Prose("Both fluids obey") : Prose("The simple fluid obeys")});

  const Term Tr = any("T_r"), Vr = any("V_r");
  work.equation(formula::reduced_Z(any("P_r"), Vr, Tr),
                formula::lee_kesler_Z(constants_as_terms(LeeKeslerFluid::simple()), any("B"),
                                      any("C"), any("D"), Tr, Vr));

  // Two constants to a row keep the table short.
  sheet::Table table{.caption = "The constants of Lee and Kesler (1975)."};
  table.rows.resize(6);
  std::vector<std::vector<Term>> columns(both_fluids ? 2 : 1);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    constants_as_terms(i == 0 ? LeeKeslerFluid::simple() : LeeKeslerFluid::reference())
        .converted([&](const char*, const Term& value) { return columns[i].emplace_back(value); });
  }
  for (std::size_t k = 0; k < columns[0].size(); ++k) {
    auto& row = table.rows[k % table.rows.size()];
    row.push_back({Prose::symbol(columns[0][k].symbol())});
    for (const auto& column : columns) row.push_back({column[k]});
    if (k % table.rows.size() != 0) continue;
    table.headings.insert(table.headings.end(), {Prose("Constant"), Prose("Simple")});
    if (both_fluids) table.headings.emplace_back("Reference");
  }
  work.table(std::move(table));
}

LeeKeslerSteps::LeeKeslerSteps(Working& work, Which which, const Term& Tr)
    : work_(work),
      which_(which),
      fluid_(which == Which::simple ? LeeKeslerFluid::simple() : LeeKeslerFluid::reference()),
      k_(constants_as_terms(fluid_)),
      Tr_(Tr),
      B_(work.step(symbol_of("B", {}), formula::lee_kesler_B(k_, Tr),
                   which == Which::simple ? Prose("The simple fluid (argon, krypton, methane) has "
                                                  "these coefficients at this $T_r$.")
                                          : Prose("The reference fluid (n-octane) is worked in "
                                                  "the same way, with its own constants."))),
      C_(work.step(symbol_of("C", {}), formula::lee_kesler_C(k_, Tr))),
      D_(work.step(symbol_of("D", {}), formula::lee_kesler_D(k_, Tr))) {}

Symbol LeeKeslerSteps::symbol_of(const Symbol& property, const std::string& phase_mark) const {
  return (phase_mark.empty() ? property : indexed(property, phase_mark)) +
         (which_ == Which::simple ? "^0" : "^ref");
}

LeeKeslerSteps::Root LeeKeslerSteps::work_root(const Term& Pr, Side side,
                                               const std::string& phase_mark) {
  const double tr = Tr_.value(), pr = Pr.value();
  const double rho = fluid_.density(tr, pr, side).value_or(0);
  const BwrIsotherm isotherm = fluid_.isotherm(tr);
  sheet::Table trials{
      .caption = {"Halley's method adjusts $V_r$, from {}, until the two sides agree.",
                  side == Side::vapor ? "the ideal gas's" : "a first guess"},
      .headings = {"Trial", Prose::symbol("V_r"), "Left side", "Right side"},
      .extra_digits = 2};
  for (const double trial : isotherm.iterates(pr / tr, side, fluid_.first_guess(tr, pr, side))) {
    const double right = formula::lee_kesler_Z(fluid_.constants(), isotherm.B, isotherm.C,
                                               isotherm.D, tr, 1 / trial);
    trials.rows.push_back({{Prose::of(std::to_string(trials.rows.size() + 1))},
                           {term("V_r", 1 / trial)},
                           {term("Z", formula::reduced_Z(pr, 1 / trial, tr))},
                           {term("Z", right)}});
  }
  work_.table(std::move(trials));

  const std::size_t count = isotherm.roots(pr / tr).all.size();
  const Symbol symbol = symbol_of("V_r", phase_mark);
  const Term Vr =
      work_.show(term(symbol, 1 / rho),
                 count == 1 ? Prose("This is the only root.")
                            : Prose("There are {} roots. The {} is the {}.", std::to_string(count),
                                    side == Side::liquid ? "liquid's" : "vapour's",
                                    side == Side::liquid ? "smallest" : "largest"));
  return {Vr, work_.step(symbol_of("Z", phase_mark), formula::reduced_Z(Pr, Vr, Tr_)), phase_mark};
}

const Term& LeeKeslerSteps::work_E(Root& root) {
  if (!root.E) {
    root.E =
        work_.step(symbol_of("E", root.phase_mark), formula::lee_kesler_E(k_, Tr_, root.Vr),
                   {"The {} fluid's exponential term enters its residual properties through $E$.",
                    which_ == Which::simple ? "simple" : "reference"});
  }
  return *root.E;
}

Term LeeKeslerSteps::work_H(Root& root, Prose reason) {
  const Term H = formula::lee_kesler_H(k_, Tr_, root.Vr, root.Z, work_E(root));
  return work_.step(symbol_of("H", root.phase_mark), H, std::move(reason));
}

Term LeeKeslerSteps::work_S(Root& root, Prose reason) {
  const Term S = formula::lee_kesler_S(k_, Tr_, root.Vr, root.Z, work_E(root));
  return work_.step(symbol_of("S", root.phase_mark), S, std::move(reason));
}

Term LeeKeslerSteps::work_ln_phi(Root& root, Prose reason) {
  const Term ln_phi = formula::lee_kesler_ln_phi(B_, C_, D_, root.Vr, root.Z, work_E(root));
  return work_.step(symbol_of("ln phi", root.phase_mark), ln_phi, std::move(reason));
}

Term work_deviation(Working& work, const Symbol& symbol, const Term& simple, const Term& reference,
                    Prose reason) {
  const Term omega =
      work.givens.enter(Term::given("omega^ref", formula::reference_fluid_omega()),
                        "acentric factor of the reference fluid", "Lee and Kesler 1975");
  return work.step(symbol, formula::pitzer_deviation(simple, reference, omega), std::move(reason));
}

}  // namespace acentric::detail::problems
