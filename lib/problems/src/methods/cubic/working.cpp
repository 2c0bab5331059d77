#include "methods/cubic/working.hpp"

#include <utility>

#include "acentric/detail/formula/cubic.hpp"
#include "acentric/detail/input/quantity.hpp"
#include "plots/cubic_figures.hpp"

namespace acentric::detail::problems {
namespace {

constexpr const char* critical_conditions = "the equation's critical conditions";

Term shape_constant(Worksheet& sheet, CubicForm kind, const char* symbol, double value,
                    const Prose& meaning) {
  if (kind != CubicForm::pr) return value;
  return sheet.enter(Term::named(symbol, value), meaning, "Peng and Robinson (1976)");
}

// The given a or b, molar, as an expression.
Term per_mole(Worksheet& sheet, const Term& given) {
  if (given.dimension().mass == 0) return given;
  return given * pow(sheet.constant(Constant::M), -given.dimension().mass);
}

// Books write Redlich and Kwong's attraction as a constant over the root of T; its unit tells.
AnyKey given_a_key(Worksheet& sheet, CubicForm kind) {
  AnyKey a = key::a;
  if (kind != CubicForm::vdw) a.symbol = "a_c";
  const Value* value = sheet.raw(a.name);
  if (kind != CubicForm::rk || value == nullptr || value->type != Value::Type::text) return a;
  try {
    if (parse_quantity(value->text).unit.dimension.temperature == 0) return a;
  } catch (const InputError&) {
    return a;  // Reading it will refuse it, with its line.
  }
  a.symbol = "a_RK";
  a.of.temperature = 0.5;
  return a;
}

Prose cubic_scope(CubicForm kind) {
  if (kind == CubicForm::vdw) {
    return "It shows how one equation can describe both liquid and gas, though its numbers are "
           "rough.";
  }
  if (kind == CubicForm::rk) {
    return "It suits nonpolar gases, dense ones included; its liquids and vapour pressures are "
           "rough.";
  }
  return "Its attraction is fitted to vapour pressures through $omega$, so it suits nonpolar "
         "fluids in either phase, the gas better than the liquid.";
}

}  // namespace

Symbol tagged(const Symbol& symbol, const std::string& tag) {
  return tag.empty() ? symbol : symbol + "_" + tag;
}

CubicNotation::CubicNotation(Worksheet& sheet, CubicForm which)
    : kind(which),
      shape(cubic::shape_of(which)),
      epsilon(shape_constant(sheet, which, "epsilon", shape.epsilon, "shape constant, 1 − √2")),
      sigma(shape_constant(sheet, which, "sigma", shape.sigma, "shape constant, 1 + √2")) {}

Term CubicNotation::denominator(const Term& V, const Term& b) const {
  return kind == CubicForm::vdw ? pow(V, 2.0) : formula::cubic_denominator(V, b, epsilon, sigma);
}

Term CubicNotation::integral(const Term& Z, const Term& B) const {
  return kind == CubicForm::vdw ? B / Z : formula::cubic_integral(Z, B, epsilon, sigma);
}

Term CubicNotation::Omega(Worksheet& sheet) const {
  if (kind == CubicForm::vdw) return formula::fraction<Term>(1, 8);
  return sheet.enter(Term::named("Omega", shape.Omega),
                     Prose("{} constant for $b$", names_of(kind).authors), critical_conditions);
}

Term CubicNotation::Psi(Worksheet& sheet) const {
  if (kind == CubicForm::vdw) return formula::fraction<Term>(27, 64);
  return sheet.enter(Term::named("Psi", shape.Psi),
                     Prose("{} constant for $a$", names_of(kind).authors), critical_conditions);
}

CubicAlpha work_alpha(Worksheet& sheet, CubicForm kind, const Term& Tr, std::size_t component,
                      const NoteStep& note) {
  if (kind == CubicForm::vdw) return {};
  if (kind == CubicForm::rk) {
    const Term alpha = note("alpha", formula::redlich_kwong_alpha(sqrt(Tr)), {});
    return {alpha, formula::redlich_kwong_alpha_slope(alpha),
            formula::redlich_kwong_alpha_curvature(alpha)};
  }
  const Term m = note("m", formula::soave_m(kind, sheet.constant(Constant::omega, component)),
                      "The acentric factor sets how fast the attraction weakens with temperature.");
  return {note("alpha", pow(formula::soave_factor(m, sqrt(Tr)), 2.0), {}),
          formula::soave_alpha_slope(m, sqrt(Tr)), formula::soave_alpha_curvature(m, sqrt(Tr))};
}

CubicWorking::CubicWorking(Worksheet& worksheet, CubicForm kind)
    : sheet(worksheet), form(worksheet, kind), R(worksheet.R()), species_(sheet.mixture().size()) {
  given_a_ = sheet.find(given_a_key(sheet, kind), {.per_mass = true});
  given_b_ = sheet.find(key::b, {.per_mass = true});
  own_Omega_ = sheet.find(key::Omega);
  own_Psi_ = sheet.find(key::Psi);

  CubicConstants own;
  Mixture fluids = sheet.mixture();
  if (given_a_) {
    Term a_c = per_mole(sheet, *given_a_);
    if (a_c.dimension().temperature != 0 && pure()) {
      // Tc cancels from a_c alpha, so where it is not known any value serves.
      Fluid fluid = sheet.fluid();
      if (!fluid.Tc) fluid = {.name = fluid.name, .Tc = 1_K};
      a_c /= sqrt(term("T_c", fluid.Tc.value()));
      fluids = fluid;
    }
    own.a = Attraction::from_value(a_c.value());
  }
  if (given_b_) own.b = as<MolarVolume>(per_mole(sheet, *given_b_));
  if (own_Omega_) own.Omega = own_Omega_->value();
  if (own_Psi_) own.Psi = own_Psi_->value();
  model = std::make_shared<Cubic>(fluids, kind, own, as<MolarEntropy>(R));
}

void CubicWorking::introduce() {
  sheet.say(
      Prose("The {} equation corrects the ideal gas twice: by $b$ for the molecules' own "
            "volume, and by $a$ for their attraction. {}",
            names_of(form.kind).authors, cubic_scope(form.kind)));
  const Term V = term("V", 1_m3_per_mol), any_b = term("b", 1_cm3_per_mol);
  sheet.equation(term("P", 1_Pa),
                 formula::cubic_pressure(R, term("T", 1_K), V, term("a", Attraction::from_value(1)),
                                         any_b, form.denominator(V, any_b)));
}

NoteStep CubicWorking::note_for(std::size_t i) {
  return [this, i](const Symbol& symbol, const Term& expression, Prose reason) {
    const Symbol own = pure() ? symbol : indexed(symbol, std::to_string(i + 1));
    if (tabulated() && i > 0) return expression.renamed(own);
    return sheet.step(own, expression, i == 0 ? std::move(reason) : Prose());
  };
}

void CubicWorking::work_species(std::size_t i) {
  Species& one = species_[i];
  const NoteStep note = note_for(i);
  const bool constant_a = form.kind == CubicForm::vdw;
  const Symbol a_c_symbol = constant_a ? "a" : "a_c";
  if (given_a_ && given_b_) {
    const auto molar = [&](const Symbol& symbol, const Term& given) {
      if (given.dimension().mass == 0) return given;
      return note(symbol, per_mole(sheet, given),
                  Prose("Put {} on a molar basis.", Prose::symbol(given.symbol())));
    };
    one.a_c = molar(indexed(given_a_->symbol(), "molar"), *given_a_);
    one.b = molar("b_molar", *given_b_);
    if (one.a_c.dimension().temperature != 0) {
      one.a = one.a_c = note("a", one.a_c / sqrt(T), "The attraction falls as the root of $T$.");
      one.alpha = {1.0, formula::redlich_kwong_alpha_slope<Term>(1.0),
                   formula::redlich_kwong_alpha_curvature<Term>(1.0)};
      return;
    }
  } else {
    const Term Tc = sheet.constant(Constant::Tc, i), Pc = sheet.constant(Constant::Pc, i);
    const Term Psi = own_Psi_ ? *own_Psi_ : form.Psi(sheet);
    const Term Omega = own_Omega_ ? *own_Omega_ : form.Omega(sheet);
    one.a_c =
        note(a_c_symbol, formula::cubic_critical_a(Psi, R, Tc, Pc).shown_as(dimension<Attraction>),
             "The critical isotherm has a flat inflection at the critical point, which "
             "fixes both constants.");
    one.b = note("b", formula::cubic_b(Omega, R, Tc, Pc).shown_as(dimension<MolarVolume>), {});
  }
  one.a = one.a_c;
  if (constant_a) return;
  const Prose reason("Away from the critical temperature, $alpha$ scales the attraction.");
  if (sheet.has(key::Tr)) sheet.say(reason);
  const Term Tr = sheet.has(key::Tr)
                      ? sheet.given(key::Tr)
                      : note("T_r", formula::reduced(T, sheet.constant(Constant::Tc, i)), reason);
  one.alpha = work_alpha(sheet, form.kind, Tr, i, note);
  one.a = note("a", one.alpha.value * one.a_c, {});
}

Term CubicWorking::cross_a(std::size_t i, std::size_t j) {
  const std::string pair =
      std::to_string(i + 1) + (species_.size() > 9 ? "," : "") + std::to_string(j + 1);
  Term mean = sqrt(species_[i].a * species_[j].a);
  if (const double kij = sheet.mixture().kij(i, j); kij != 0) {
    mean *= 1.0 - sheet.enter(Term::given(indexed("k", pair), kij), "binary parameter", "given");
  }
  if (tabulated() && j > 1) return mean.renamed(indexed("a", pair));
  return sheet.step(indexed("a", pair), mean,
                    j > 1 ? Prose()
                          : Prose("Unlike molecules attract as the geometric mean, less any "
                                  "binary parameter $k_ij$."));
}

void CubicWorking::work_rows() {
  if (std::exchange(has_rows_, true)) return;
  for (std::size_t i = 0; i < species_.size(); ++i) {
    Term sum;
    for (std::size_t j = 0; j < species_.size(); ++j) sum += sheet.y(j) * a_ij_[i][j];
    species_[i].a_row = note_for(i)(
        "a_mean", sum, "A molecule of one component feels a mean attraction from all the others.");
  }
}

void CubicWorking::work_mixing_rule() {
  const std::size_t n = species_.size();
  a_ij_.assign(n, std::vector<Term>(n));
  for (std::size_t i = 0; i < n; ++i) {
    a_ij_[i][i] = species_[i].a;
    for (std::size_t j = i + 1; j < n; ++j) a_ij_[i][j] = a_ij_[j][i] = cross_a(i, j);
  }
  Term a_sum, b_sum;
  if (tabulated()) {
    work_rows();
    sheet::Table table{.caption = "The other components follow in the same way.",
                       .headings = {"component", "$alpha_i$", "$a_i$", "$b_i$", "$a_{mean,i}$"}};
    for (std::size_t i = 0; i < n; ++i) {
      const Species& one = species_[i];
      table.rows.push_back({{Prose::of(sheet.mixture().fluid(i).name)},
                            {one.alpha.value},
                            {one.a},
                            {one.b},
                            {one.a_row}});
      a_sum += sheet.y(i) * one.a_row;
    }
    sheet.table(std::move(table));
  } else {
    for (std::size_t i = 0; i < n; ++i) {
      a_sum += pow(sheet.y(i), 2.0) * a_ij_[i][i];
      for (std::size_t j = i + 1; j < n; ++j) a_sum += 2.0 * sheet.y(i) * sheet.y(j) * a_ij_[i][j];
    }
  }
  for (std::size_t i = 0; i < n; ++i) b_sum += sheet.y(i) * species_[i].b;
  a = sheet.step("a", a_sum,
                 "The mixture is taken as one fluid. Attraction acts between pairs, so $a$ is "
                 "quadratic in the mole fractions; volumes add, so $b$ is linear.");
  b = sheet.step("b", b_sum);
}

void CubicWorking::work_parameters(const Term& temperature) {
  T = temperature;
  for (std::size_t i = 0; i < species_.size(); ++i) {
    if (i == 1 && !tabulated()) sheet.say("The same steps serve for each other component.");
    work_species(i);
  }
  if (pure()) {
    a = species_[0].a;
    b = species_[0].b;
    return;
  }

  work_mixing_rule();
}

Term CubicWorking::q() {
  if (!q_)
    q_ = sheet.step("q", a / (b * R * T), "The ratio $q$ compares attraction with thermal energy.");
  return *q_;
}

Term CubicWorking::da_dT() {
  if (da_dT_) return *da_dT_;
  if (form.kind == CubicForm::vdw) return *(da_dT_ = species_[0].a_c * 0.0 / T);
  const Prose reason(
      "Energy and entropy depend on how $a$ changes with temperature; a prime "
      "marks that derivative.");
  if (!pure()) work_rows();
  Term sum;
  for (std::size_t i = 0; i < species_.size(); ++i) {
    const Species& one = species_[i];
    const Term slope = note_for(i)("a'", one.a_c / T * one.alpha.slope, reason);
    if (pure()) return *(da_dT_ = slope);
    if (one.a.value() > 0) sum += sheet.y(i) * one.a_row * slope / one.a;
  }
  return *(da_dT_ = sheet.step("a'", sum));
}

Term CubicWorking::work_d2a_dT2() {
  return sheet.step("a''", species_[0].a_c / pow(T, 2.0) * species_[0].alpha.curvature,
                    "In one phase, the heat capacity departs from the ideal gas's through the "
                    "curvature of $a$.");
}

Term CubicWorking::q_T() {
  if (form.kind == CubicForm::vdw) return 0.0;
  if (!q_T_) q_T_ = sheet.step("q_T", da_dT() / (b * R));
  return *q_T_;
}

Term CubicWorking::work_B(const Term& P, Prose reason) {
  return sheet.step("B", b * P / (R * T), std::move(reason));
}

std::vector<std::pair<Term, Term>> CubicWorking::work_shares() {
  work_rows();
  std::vector<std::pair<Term, Term>> shares;
  for (std::size_t i = 0; i < species_.size(); ++i) {
    const Term ratio = species_[i].b / b;
    shares.emplace_back(
        ratio, sheet.step(indexed("q", std::to_string(i + 1)),
                          formula::cubic_partial_q(species_[i].a_row, a, ratio, b * R * T),
                          i == 0 ? Prose("Each component has its own share of $q$.") : Prose()));
  }
  return shares;
}

Term CubicWorking::pressure(const Term& V) const {
  return formula::cubic_pressure(R, T, V, a, b, form.denominator(V, b))
      .shown_as(dimension<Pressure>);
}

Term CubicWorking::work_I(const std::string& tag, const Term& Z, const Term& B, Prose reason) {
  return sheet.step(tagged("I", tag), form.integral(Z, B), std::move(reason));
}

Term CubicWorking::ln_phi(const Term& Z, const Term& B, const Term& I) {
  return formula::cubic_ln_phi<Term>(1.0, Z - 1.0, log(Z - B), q(), I);
}

void CubicWorking::draw_isotherm(Pressure P, std::span<const double> Z) {
  const auto at = as<Temperature>(T);
  const bool compared = sheet.raw("method") != nullptr && sheet.methods().size() > 1;
  if (!pure() || compared || !shows_loop(*model, at, P)) return;
  sheet.figure([&] {
    std::vector<MolarVolume> roots;
    for (const double root : Z) roots.emplace_back(root * as<MolarEntropy>(R) * at / P);
    return isotherm_figure({form.kind, *model}, at, P, roots);
  });
}

}  // namespace acentric::detail::problems
