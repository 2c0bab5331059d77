// The worked steps to B or C of a whole gas.
#pragma once

#include <functional>

#include "acentric/detail/virial_pairs.hpp"
#include "methods/virial/pair_steps.hpp"

namespace acentric::detail::problems {

enum class Order { second, third };

// "Pair 1-2: propane with n-pentane"
Prose pair_heading(const Mixture& gas, std::size_t i, std::size_t j);

class WorkedCoefficient {
 public:
  // Each writes its steps and records the answers. `steps` must outlive the result.
  static WorkedCoefficient given(Working& work, Order order, PairMatrix<Term> pairs);
  static WorkedCoefficient correlated(Working& work, Order order, PairSteps& steps);

  const Term& whole() const { return whole_; }

  // The mean coefficient around one component.
  Term work_mean_around(std::size_t i) const;

  // A given coefficient has a slope only if the problem gives that too.
  bool has_slope() const;
  Term work_slope() const;
  Term slope() const;  // Of a correlated coefficient, with no steps.

 private:
  WorkedCoefficient(Working& work, Order order, std::size_t components);

  std::size_t size() const { return pairs_.size(); }
  // Beyond a few components, the sums have too many terms to print.
  bool in_full() const { return size() <= 3; }
  std::string letter() const { return order_ == Order::second ? "B" : "C"; }
  AnyKey slope_key() const { return order_ == Order::second ? AnyKey(dB_dT_key) : dC_dT_key; }
  PairMatrix<double> values() const;
  std::vector<double> fractions() const { return mapped(y_, &Term::value); }
  Term triple(std::size_t i, std::size_t j, std::size_t k) const;
  void tabulate_pairs() const;
  void mix();
  void record() const;
  std::string pair_name(std::size_t i, std::size_t j) const;

  Working& work_;
  Order order_;
  std::vector<Term> y_;
  PairMatrix<Term> pairs_;
  Term whole_;
  PairMatrix<std::function<Term()>> slopes_;  // Empty for a given coefficient.
  double whole_slope_ = 0;
};

}  // namespace acentric::detail::problems
