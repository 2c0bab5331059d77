#include <acentric/cubic.hpp>
#include <cstdio>

int main() {
  using namespace acentric;
  const Fluid& propane = fluid("propane");
  const auto print = [&](const char* name, CubicForm kind) {
    const Saturation at = Cubic(propane, kind).critical_point();
    std::printf("%-14s Zc = %.4f\n", name, double(at.P * at.V_vapor / (gas_constant * at.T)));
  };
  print("van der Waals", CubicForm::vdw);
  print("Redlich-Kwong", CubicForm::rk);
  print("Peng-Robinson", CubicForm::pr);
  std::printf("%-14s Zc = %.4f\n", "real propane", propane.Zc.value());
}
