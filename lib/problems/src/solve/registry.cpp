
#include "acentric/detail/problems/kind.hpp"
#include "acentric/detail/problems/plot.hpp"

namespace acentric::detail::problems {

// The list is read twice: to declare the functions that it names, and to call them.
#define KIND(name) Kind name##_kind();
#define METHOD(name) Method name##_method();
#define PLOT(name) Plot name##_plot();
#include "registry.inc"
#undef KIND
#undef METHOD
#undef PLOT

namespace {

struct Registry {
  std::vector<Kind> kinds;
  std::vector<Method> methods;
  std::vector<Plot> plots;

  Registry() {
#define KIND(name) kinds.push_back(name##_kind());
#define METHOD(name) methods.push_back(name##_method());
#define PLOT(name) plots.push_back(name##_plot());
#include "registry.inc"
#undef KIND
#undef METHOD
#undef PLOT
  }
};

const Registry& registry() {
  static const Registry all;
  return all;
}

}  // namespace

std::span<const Kind> kinds() { return registry().kinds; }
std::span<const Method> methods() { return registry().methods; }
std::span<const Plot> plots() { return registry().plots; }

}  // namespace acentric::detail::problems
