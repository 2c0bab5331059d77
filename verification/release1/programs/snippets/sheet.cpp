#include <acentric/problem.hpp>
#include <cstdio>

int main() {
  using namespace acentric;
  Problem problem("state");
  problem.fluid("propane").method("pr").set(key::T, celsius(25)).set(key::P, 9.0_bar);
  std::fputs(problem.sheet().c_str(), stdout);
}
