// The five cubic equations, which differ only in their constants.
#include "acentric/detail/input/quantity.hpp"
#include "acentric/detail/require.hpp"
#include "methods/cubic/steps.hpp"

namespace acentric::detail::problems {
namespace {

// Books write Redlich and Kwong's attraction as a constant over the root of T; its unit tells.
AnyKey given_a_key(Givens& givens, CubicForm kind) {
  AnyKey a = key::a;
  if (kind != CubicForm::vdw) a.symbol = "a_c";
  const Value* value = givens.raw(a.name);
  if (kind != CubicForm::rk || value == nullptr || value->type != Value::Type::text) return a;
  if (quantity_in(*value).unit.dimension.temperature == 0) return a;
  a.symbol = "a_RK";
  a.of.temperature = 0.5;
  return a;
}

Cubic cubic_with(Givens& givens, CubicForm kind, const OwnCubicConstants& given) {
  const auto per_mole = [&](const Term& value) {
    const double mass = value.dimension().mass;
    if (mass == 0) return value.value();
    const Fluid& fluid = givens.mixture().fluid(0);
    return value.value() * std::pow(need(fluid, fluid.M, "M").value(), -mass);
  };
  CubicConstants own;
  Mixture fluids = givens.mixture();
  if (given.a) own.a = Attraction::from_value(per_mole(*given.a));
  if (own.a && given.a->dimension().temperature != 0 && fluids.size() == 1) {
    // Tc cancels from a_c alpha, so where it is not known any value serves.
    const Temperature Tc = givens.fluid().Tc.value_or(1_K);
    if (!givens.fluid().Tc) fluids = Fluid{.name = givens.fluid().name, .Tc = Tc};
    *own.a /= std::sqrt(Tc.value());
  }
  if (given.b) own.b = MolarVolume::from_value(per_mole(*given.b));
  if (given.Omega) own.Omega = given.Omega->value();
  if (given.Psi) own.Psi = given.Psi->value();
  return {fluids, kind, own, givens.gas_constant()};
}

Method cubic_method(CubicForm kind, std::string_view known_as) {
  const CubicName& names = names_of(kind);
  const auto build = [kind](Givens& givens) {
    const OwnCubicConstants own{givens.find(given_a_key(givens, kind)), givens.find(key::b),
                                givens.find(key::Omega), givens.find(key::Psi)};
    return std::make_unique<CubicModel>(givens, kind, own);
  };
  return {.name = names.name,
          .title = names.title,
          .summary = names.summary,
          .chapter = "book_cubics",
          .offers = offers::equation_of_state | offers::vapor_and_liquid | offers::mixtures,
          .known_as = {known_as, "cubic equation"},
          .keys = {key::a, key::b, key::Omega, key::Psi, key::route, key::Cv},
          .build = build};
}

}  // namespace

CubicModel::CubicModel(Givens& givens, CubicForm form, const OwnCubicConstants& given)
    : ModelOf(cubic_with(givens, form, given), cubic::shape_of(form).family),
      kind(form),
      own(given) {}

Method vdw_method() { return cubic_method(CubicForm::vdw, "van der waals"); }
Method rk_method() { return cubic_method(CubicForm::rk, "redlich-kwong"); }
Method srk_method() { return cubic_method(CubicForm::srk, "soave"); }
Method srk_gd_method() { return cubic_method(CubicForm::srk_gd, "soave"); }
Method pr_method() { return cubic_method(CubicForm::pr, "peng-robinson"); }

CubicForm cubic_named(std::string_view method) {
  if (const CubicName* names = find_named(cubic_names, method)) return names->kind;
  throw InputError("this needs a cubic equation, which " + std::string(method) +
                   " is not: choose vdw, rk, srk, srk-gd or pr");
}

}  // namespace acentric::detail::problems
