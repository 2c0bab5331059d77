#include "acentric/detail/problems/method.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "acentric/detail/formula/basic.hpp"
#include "acentric/detail/input/words.hpp"

namespace acentric::detail::problems {
namespace {

std::string hyphenated(std::string_view name) {
  std::string text = lowercase(trimmed(name));
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == ' ' || c == '_'; }, '-');
  return text;
}

const AnyKey& usual_answer(const Symbol& symbol) {
  static const std::vector<AnyKey> all{
      key::T,
      key::P,
      key::V,
      key::beta,
      key::kappa,
      Key<double>{"Z", "Z", "compressibility factor"},
      Key<MolarEnergy>{"H_res", "H_res", "residual enthalpy"},
      Key<MolarEntropy>{"S_res", "S_res", "residual entropy"},
      Key<MolarEntropy>{"Cv_res", "Cv_res", "residual heat capacity at constant volume"},
      Key<MolarEntropy>{"Cp_res", "Cp_res", "residual heat capacity at constant pressure"}};
  for (const AnyKey& answer : all) {
    if (answer.symbol == symbol) return answer;
  }
  throw std::logic_error(symbol + " is not a usual answer");
}

}  // namespace

const Method* find_method(std::string_view name) {
  const std::string wanted = hyphenated(name);
  for (const Method& method : methods()) {
    if (method.name == wanted) return &method;
  }
  return nullptr;
}

const Method& method_named(std::string_view name) {
  if (const Method* method = find_method(name)) return *method;
  const std::string wanted = hyphenated(name);
  std::vector<std::string> names;
  std::string spelled_out;
  for (const Method& method : methods()) {
    names.emplace_back(method.name);

    if (spelled_out.empty() && wanted.size() > 6 && hyphenated(method.title).starts_with(wanted))
      spelled_out = method.name;
  }
  throw InputError(fmt::format("unknown method {}: {}", in_quotes(name),
                               suggestion(spelled_out.empty() ? wanted : spelled_out, names)));
}

std::string methods_that_give(unsigned what) {
  std::vector<std::string_view> names;
  for (const Method& method : methods()) {
    if (method.gives(what)) names.push_back(method.name);
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

void require_method(Working& work, const Method& method, unsigned what, std::string_view lacks) {
  if (method.gives(what)) return;
  work.givens.refuse(
      method_key, fmt::format("{} {}: use one of {}", method.name, lacks, methods_that_give(what)));
}

std::unique_ptr<Model> Method::model_of(const Mixture& substance) const {
  Givens defaults(substance);
  return build(defaults);
}

std::shared_ptr<const EquationOfState> Method::equation_of(const Mixture& substance) const {
  const std::shared_ptr<const Model> model = model_of(substance);
  return {model, model->equation()};
}

GivenState Conditions::quantities() const {
  GivenState given;
  if (unknown != Unknown::T) given.T = as<Temperature>(T);
  if (unknown != Unknown::P && has_pressure) given.P = as<Pressure>(P);
  if (unknown != Unknown::V) given.V = as<MolarVolume>(V);
  return given;
}

State Model::state(const GivenState& at, PhaseChoice choice) const {
  if (equation() == nullptr) throw std::logic_error("this model gives no state");
  if (!at.V) return equation()->state(at.T.value(), at.P.value(), choice);
  return at.T ? equation()->state(*at.T, *at.V) : equation()->state(at.P.value(), *at.V);
}

Saturation Model::saturation(const GivenState& /*at*/) const {
  throw std::logic_error("this model gives no saturation");
}

Term Model::work_state(Working& work, const Conditions& at, const State& found) const {
  const Term Z =
      work_usual(work, "Z", term("Z", found.Z), "The equation, solved numerically, gives");
  return unknown_from_Z(work, at, Z);
}

WorkedSaturation Model::work_saturation(Working& work, const std::optional<Term>& T,
                                        const std::optional<Term>& P,
                                        const Saturation& found) const {
  const Prose reason = "The equation, solved numerically, gives";
  work.warn(found.warnings);
  return {T ? *T : work.show(term("T", found.T), reason),
          P ? *P : work.show(term("P", found.P), reason),
          work.show(term("V_liquid", found.V_liquid)), work.show(term("V_vapor", found.V_vapor)),
          work.show(term("H_vap", found.H_vap))};
}

WorkedSaturation work_saturation(Working& work, const Model& model, const std::optional<Term>& T,
                                 const std::optional<Term>& P) {
  return model.work_saturation(work, T, P, model.saturation({as<Temperature>(T), as<Pressure>(P)}));
}

Term unknown_from_Z(Working& work, const Conditions& at, const Term& Z, Prose reason) {
  const Term R = work.givens.R();
  const auto step = [&](const Symbol& symbol, const Term& expression) {
    return work.step(symbol, expression.shown_as(usual_answer(symbol).of), std::move(reason));
  };
  if (at.unknown == Unknown::V) return step("V", formula::volume_from_Z(Z, R, at.T, at.P));
  if (at.unknown == Unknown::P) return step("P", formula::pressure_from_Z(Z, R, at.T, at.V));
  return step("T", formula::temperature_from_Z(Z, R, at.P, at.V));
}

Term record_usual(Working& work, const Term& value) {
  return work.record(usual_answer(value.symbol()), value);
}

Term work_usual(Working& work, const Symbol& symbol, const Term& expression, Prose reason) {
  return record_usual(
      work, work.step(symbol, expression.shown_as(usual_answer(symbol).of), std::move(reason)));
}

void phi_from_logarithm(Working& work, const std::vector<Term>& ln_phi) {
  std::vector<Term> phi(ln_phi.size());
  for (std::size_t i = 0; i < phi.size(); ++i)
    phi[i] = work.step(of_components("phi", {i}, phi.size()), exp(ln_phi[i]));
  work.record("phi", "fugacity coefficient", std::move(phi));
}

}  // namespace acentric::detail::problems
