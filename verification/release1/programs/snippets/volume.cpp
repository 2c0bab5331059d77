#include <acentric/cubic.hpp>
#include <cstdio>

int main() {
  using namespace acentric;
  const Fluid propane{.name = "propane", .Tc = 369.8_K, .Pc = 42.48_bar, .omega = 0.152};
  const State state = Cubic(propane, CubicForm::pr).state(300.0_K, 9.0_bar);
  std::printf("Z = %.6f\n", state.Z);
}
