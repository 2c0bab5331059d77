#include "methods/virial/virial_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace acentric::detail::problems {
namespace {

auto read_correlations(Givens& givens, std::string_view key, const auto& all) {
  const Value* value = givens.raw(key);
  std::vector chosen{all.front().correlation};
  if (value != nullptr) chosen.clear();
  for (const Value& item : items_of(value)) {
    const auto& one = all.at(item.one_of(names_in(all)));
    if (contains(chosen, one.correlation))
      item.refuse(fmt::format("{} names {} twice: give each once", key, one.name));
    chosen.push_back(one.correlation);
  }
  if (value != nullptr && chosen.empty())
    value->refuse(fmt::format("{} is empty: name one, such as {}", key, all.front().name));
  std::vector<std::string_view> titles;
  for (const auto& correlation : chosen) {
    for (const auto& one : all) {
      if (one.correlation == correlation) titles.push_back(one.authors);
    }
  }
  givens.instruct(fmt::format("Take {} from the correlation of {}.", key.front(),
                              fmt::join(titles, ", then from that of ")));
  return chosen;
}

CrossConstants read_cross_table(const Value& table, std::size_t components) {
  table.as_table().allow_only({"pair", "Tc", "Pc", "omega", "solvation"});
  CrossConstants given;
  if (table.find("pair") != nullptr || components != 2) {
    const std::vector<Value> pair = table.at("pair").as_list();
    const auto is_component = [&](const Value& item) {
      const double k = item.as_number();
      return k >= 1 && k <= static_cast<double>(components) && k == std::floor(k);
    };
    if (pair.size() != 2 || !std::ranges::all_of(pair, is_component)) {
      table.at("pair").refuse(fmt::format(
          "pair must be two component numbers from 1 to {}, as in pair = [1, 2]", components));
    }
    given.i = static_cast<std::size_t>(pair[0].as_number()) - 1;
    given.j = static_cast<std::size_t>(pair[1].as_number()) - 1;
  }
  given.Tc = quantity_under<Temperature>(table, "Tc");
  given.Pc = quantity_under<Pressure>(table, "Pc");
  if (const Value* omega = table.find("omega")) given.omega = omega->as_number();
  if (const Value* solvation = table.find("solvation")) given.solvation = solvation->as_number();
  return given;
}

}  // namespace

std::vector<BCorrelation> read_B_correlations(Givens& givens) {
  return read_correlations(givens, key::B_correlation.name, B_correlations);
}

std::vector<CCorrelation> read_C_correlations(Givens& givens) {
  return read_correlations(givens, key::C_correlation.name, C_correlations);
}

VirialOptions read_pair_options(Givens& givens) {
  VirialOptions options;
  const std::size_t components = givens.mixture().size();
  if (components == 1) return options;
  // The mixture has taken any kij that is a number.
  const Value* kij = givens.raw(key::kij_rule.name);
  if (kij != nullptr && kij->type == Value::Type::text &&
      kij->text.find_first_of("0123456789") == std::string::npos) {
    options.estimate_kij = givens.choice(key::kij_rule, {"estimate"}) == "estimate";
    givens.instruct("Estimate the binary parameters from the critical volumes.");
  }
  for (const Value& table : items_of(givens.raw(cross_key.name)))
    options.cross.push_back(read_cross_table(table, components));
  return options;
}

std::optional<PairMatrix<Term>> read_pair_matrix(Givens& givens, const AnyKey& key,
                                                 std::size_t components) {
  const Value* value = givens.raw(key.name);
  if (value == nullptr) return std::nullopt;
  if (components == 1) return PairMatrix<Term>{{givens.given(key)}};

  const auto is_row = [&](const Value& list) {
    return list.type == Value::Type::list && list.items.size() == components;
  };
  if (!is_row(*value) || !std::ranges::all_of(value->items, is_row)) {
    value->refuse(fmt::format(
        "a mixture has a value of {0} for each pair: give a {1} by {1} matrix of quantities, laid "
        "out as {0} = [[{0}11, {0}12], [{0}12, {0}22]]",
        key.name, components));
  }
  PairMatrix<Term> matrix(components);
  const std::vector<Value> rows = value->as_list();
  for (std::size_t i = 0; i < components; ++i) {
    const std::vector<Value> cells = rows[i].as_list();
    for (std::size_t j = 0; j < components; ++j) {
      const Value& cell = cells[j];
      const Symbol symbol = of_components(Symbol(key.symbol), {i, j}, components);
      matrix[i].push_back(read_term(cell, symbol, key.of, key.traits));
      if (j >= i) {
        givens.enter(matrix[i][j], Prose::of(key.meaning), given_source, cell.text);
      } else if (matrix[i][j].value() != matrix[j][i].value()) {
        cell.refuse(fmt::format(
            "{0} must be symmetric: row {1}, column {2} has to equal row {2}, column {1}", key.name,
            i + 1, j + 1));
      }
    }
  }
  return matrix;
}

Mixture gas_of(Givens& givens) {
  return givens.has_substance() ? givens.mixture() : Mixture(Fluid{.name = "the gas"});
}

Term kelvins(const Term& T) { return T.number_in({"K", 1}); }
Term atmospheres(const Term& P) { return P.number_in({"atm", units::atmosphere.value()}); }
Term angstroms(const Term& length) {
  return length.number_in({"angstrom", units::angstrom.value()});
}
Term debyes(const Term& dipole) { return dipole.number_in({"debye", units::debye.value()}); }

}  // namespace acentric::detail::problems
