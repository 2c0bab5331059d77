#include <acentric/example.hpp>

int main(int argc, char** argv) {
  using namespace acentric;
  Problem problem("state");
  problem.fluid("propane").method("pr").set(key::T, celsius(25)).set(key::P, 9.0_bar);
  return run_example(problem, argc, argv);
}
