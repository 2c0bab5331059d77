// A solved problem: its sheet, and its answers as data.
#pragma once

#include <string>
#include <vector>

#include "acentric/detail/input/value.hpp"
#include "acentric/detail/sheet/sheet.hpp"

namespace acentric::detail::problems {

using namespace input;

struct Answer {
  std::string name{};     // The JSON key: "V".
  std::string meaning{};  // "molar volume"
  std::vector<sheet::Term> values{};
  bool per_component = false;
  std::string words{};  // In place of values.
  bool asked = false;
};

struct Caveat {
  std::string code{};
  sheet::Prose text{};
};

// One method's work on one part.
struct Result {
  std::string part{};  // "a", "b", ...; empty where the problem has no parts.
  std::string method{};
  std::string phase{};
  std::vector<Answer> answers{};
  std::vector<sheet::Step> steps{};
  std::vector<Caveat> warnings{};
  std::vector<double> roots{};  // Every physical root in Z, where the method has solved for one.
  double molar_mass = 0;        // Lets a check be per mass; 0 where it is not known.

  const Answer* find(std::string_view name) const;
};

struct Solution {
  std::string kind{};
  sheet::Sheet sheet{};
  std::vector<Result> results{};
};

struct SolveOptions {
  bool figures = true;
  bool comparisons = true;  // Whether the sheet closes with its [[expect]] values.
};

// `problem` is a file's top table. `vary`, `require` and `tolerance` are allowed there and left
// alone. Throws InputError or NoSolution. Safe to call from several threads.
Solution solve(const Value& problem, const SolveOptions& options = {});

// Any format, JSON included.
std::string render(const Solution& solution, const RenderOptions& options);

}  // namespace acentric::detail::problems
