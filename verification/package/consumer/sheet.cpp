#include <acentric/problem.hpp>
#include <cstdio>

// With an argument, the sheet is a PDF.
int main(int argc, char**) {
  using namespace acentric;
  Problem problem("state");
  problem.fluid("propane").method("pr").set(key::T, celsius(25)).set(key::P, 9.0_bar);
  const std::string sheet = problem.sheet({.format = argc > 1 ? Format::pdf : Format::text});
  std::fwrite(sheet.data(), 1, sheet.size(), stdout);
}
