// The pair potentials by name, and their parameters as a problem gives them.
#pragma once

#include <string>
#include <vector>

#include "acentric/detail/problems/working.hpp"
#include "acentric/pair_potential.hpp"

namespace acentric::detail::problems {

struct ShapeParameter {
  Key<double> key;
  double PairPotential::*member;
};

struct NamedPotential {
  PairPotential::Shape shape;
  std::string name;   // As a problem file has it.
  std::string title;  // Fits "the ... potential".
  Prose description;
  std::vector<ShapeParameter> parameters{};
};

const std::vector<NamedPotential>& named_potentials();
// Throws InputError with the nearest name.
const NamedPotential& potential_named(std::string_view name);

// The parameters of one molecule or pair, as terms. Those that its shape lacks are 0.
struct WorkedPotential {
  Term sigma, epsilon, dipole;
  std::vector<Term> parameters;  // In the order of NamedPotential::parameters.

  PairPotential typed(const NamedPotential& named) const;
};

// Avogadro's constant, entered among the givens.
Term avogadro(Working& work);

// Whether sigma and epsilon are to come from the critical point.
bool from_critical_point(const Working& work, const NamedPotential& named);

// One for each component, given or worked from the critical point.
std::vector<WorkedPotential> work_potentials(Working& work, const NamedPotential& named);

WorkedPotential work_cross_potential(Working& work, const NamedPotential& named,
                                     const std::vector<WorkedPotential>& molecules, std::size_t i,
                                     std::size_t j);

}  // namespace acentric::detail::problems
