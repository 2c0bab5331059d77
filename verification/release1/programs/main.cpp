// Runs the frozen program that the first argument names. They share one executable to build fast.
#include <cstdio>
#include <exception>

#include "programs.hpp"

int main(int argc, char** argv) try {
  const std::string name = argc > 1 ? argv[1] : "";
  if (const auto examples = release1::examples(); examples.contains(name)) {
    return examples.at(name)(argc - 1, argv + 1);
  }
  auto others = release1::snippets();
  others["interface"] = release1::use_interface;
  if (!others.contains(name)) {
    std::fputs("name a file of examples/ or snippets/, or interface\n", stderr);
    return 2;
  }
  others.at(name)();
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
