// The root of an equation between two bounds, and the trials that lead to it.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "acentric/detail/find_root.hpp"
#include "acentric/detail/sheet/trials.hpp"
#include "formula/evaluator.hpp"

namespace acentric::detail::input {
namespace {

struct EquationTrial {
  Term x, left, right;

  double miss() const { return left.value() - right.value(); }
};
using EquationTrials = std::vector<EquationTrial>;  // The last is the root.

// Even steps, and even ratios too, as a liquid's root lies very near the low end of a gas's range.
std::vector<double> scan_points(double low, double high) {
  constexpr int steps = 48;
  std::vector<double> points{low, high};
  if (low < 0 && high > 0) points.push_back(0);
  const double least = std::max(low, 1e-9 * high);
  for (int i = 1; i < steps; ++i) {
    const double fraction = 1.0 * i / steps;
    points.push_back(low + (high / steps - low / steps) * i);
    if (least > 0 && high > 4 * least) points.push_back(least * std::pow(high / least, fraction));
  }
  // A bound may be a pole, as V = b is.
  for (const double near : {1e-9, 1e-4}) {
    points.push_back(low * (1 - near) + high * near);
    points.push_back(low * near + high * (1 - near));
  }
  std::ranges::sort(points);
  return points;
}

class RootSearch {
 public:
  RootSearch(Effort& effort, const ParsedFormula& equation, const std::string& unknown,
             const sheet::Dimension& dimension)
      : effort_(effort), equation_(equation), unknown_(unknown), dimension_(dimension) {}

  EquationTrial trial(double x, Worked* shown = nullptr) const {
    const Term unknown = in_usual_unit(Term::named(symbol_for(unknown_), x, dimension_));
    Evaluator evaluator(effort_, shown);
    evaluator.set({unknown_, unknown});
    const Term left = evaluator.single(*equation_.left), right = evaluator.single(*equation_.right);
    common_dimension(*equation_.left, left, *equation_.right, right, equation_.right->column,
                     "the two sides");
    return {unknown, left, right};
  }

  EquationTrials only_root(double low, double high) const {
    const EquationTrials scan = scanned(low, high);
    std::vector<EquationTrials> roots;
    for (std::size_t i = 0; i < scan.size() && roots.size() < 3; ++i) {
      EquationTrials found;
      if (scan[i].miss() == 0) {
        found = {scan[i]};
      } else if (i > 0 && scan[i - 1].miss() != 0 &&
                 (scan[i - 1].miss() < 0) != (scan[i].miss() < 0)) {
        found = narrowed(scan[i - 1], scan[i]);
      }
      if (!found.empty() && (roots.empty() || !same(roots.back().back(), found.back(), 1e-9)))
        roots.push_back(std::move(found));
    }
    if (roots.empty()) refuse_no_root(scan, low, high);
    if (roots.size() == 1) return roots[0];
    std::vector<std::string> values;
    values.reserve(roots.size());
    for (const EquationTrials& root : roots) values.push_back(in_si_words(root.back().x));
    refuse_at(1, fmt::format("more than one {} satisfies the equation ({}): narrow between to the "
                             "one you mean",
                             unknown_, fmt::join(values, ", ")));
  }

  static bool same(const EquationTrial& a, const EquationTrial& b, double tolerance) {
    return std::abs(a.x.value() - b.x.value()) <= tolerance * std::abs(b.x.value());
  }

 private:
  // The equation need not have a value everywhere between the bounds.
  EquationTrials scanned(double low, double high) const {
    EquationTrials scan;
    for (const double x : scan_points(low, high)) {
      try {
        scan.push_back(trial(x));
      } catch (const NoSolution&) {
        if (x == high && scan.empty()) throw;
      }
    }
    return scan;
  }

  // Empty where the sides change places at a pole or a jump.
  EquationTrials narrowed(const EquationTrial& a, const EquationTrial& b) const {
    EquationTrials trials;
    const auto miss = [&](double x) { return trials.emplace_back(trial(x)).miss(); };
    try {
      miss(find_root(miss, a.x.value(), b.x.value(), unknown_));
    } catch (const NoSolution&) {
      return {};
    }
    const double allowed = std::max(1e-6 * std::min(std::abs(a.miss()), std::abs(b.miss())),
                                    1e-9 * std::abs(trials.back().left.value()));
    const double round_off = 1e-12 * std::max(std::abs(a.miss()), std::abs(b.miss()));
    return std::abs(trials.back().miss()) <= std::max(allowed, round_off) ? trials
                                                                          : EquationTrials{};
  }

  [[noreturn]] void refuse_no_root(const EquationTrials& scan, double low, double high) const {
    const auto sides = [](const EquationTrial& at) {
      return fmt::format("{} and {} at {}", in_si_words(at.left), in_si_words(at.right),
                         in_si_words(at.x));
    };
    fail_at(1, fmt::format("found no {} between {} and {} that satisfies the equation, whose sides "
                           "are {}, and {}: change between, or check the givens",
                           unknown_, in_si_words(Term::named({}, low, dimension_)),
                           in_si_words(Term::named({}, high, dimension_)), sides(scan.front()),
                           sides(scan.back())));
  }

  Effort& effort_;
  const ParsedFormula& equation_;
  const std::string& unknown_;
  sheet::Dimension dimension_;
};

std::vector<Term> sides_at(const RootSearch& search, double x) {
  try {
    const EquationTrial at = search.trial(x);
    const Term left = in_usual_unit(at.left).renamed("left"),
               right = in_usual_unit(at.right).renamed("right");
    if (!commensurable(left.dimension(), right.dimension()))
      return {left.renamed("gap", at.miss())};
    return {left, right, left.renamed("gap", at.miss())};
  } catch (const Error&) {
    return {};  // A round value may lie where the equation has no value.
  }
}

}  // namespace

Worked solved_equation(Effort& effort, const ParsedFormula& equation, const std::string& unknown,
                       const Term& low, const Term& high) {
  const RootSearch search(effort, equation, unknown, high.dimension());
  const EquationTrials trials = search.only_root(low.value(), high.value());
  Worked at_root, worked;
  const EquationTrial root = search.trial(trials.back().x.value(), &at_root);
  // What defines a symbol comes before the equation, and what needs the root after it.
  for (sheet::Block& block : at_root.before) {
    (std::holds_alternative<sheet::Equation>(block) ? worked.before : worked.after)
        .push_back(std::move(block));
  }
  worked.before.emplace_back(sheet::Equation{root.left, root.right});
  const Prose range{"Solve for {} between {} and {}", Prose::symbol(root.x.symbol()), low, high};
  const auto row_at = [&](double x) {
    return x < low.value() || x > high.value() ? std::vector<Term>{} : sides_at(search, x);
  };
  if (auto shown = trials.size() > 1 ? sheet::secant_trials(root.x, 0.0, row_at) : std::nullopt) {
    worked.before.emplace_back(sheet::Paragraph{
        {"{}, so that the gap between the sides closes. {}", range, shown->method.text}});
    worked.before.emplace_back(std::move(shown->formula));
    worked.before.emplace_back(std::move(shown->table));
  } else {
    worked.reason = {"{}.", range};
  }
  worked.result.value = {{root.x}};
  Prose reason = "Check by substitution.";
  for (const auto& [side, typed, value] : {std::tuple("left", equation.left, root.left),
                                           std::tuple("right", equation.right, root.right)}) {
    if (typed->parts.empty()) continue;
    worked.after.emplace_back(sheet::Step{std::exchange(reason, {}), side, in_usual_unit(value)});
  }
  return worked;
}

}  // namespace acentric::detail::input
