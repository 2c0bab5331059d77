#include <iostream>

#include "acentric/process.hpp"

int main() {
  using namespace acentric;
  const Process carnot{
      .start = {.T = 800.0_K, .P = 50.0_bar},
      .steps = {{ProcessPath::isothermal, {.P = 20.0_bar}},
                {ProcessPath::adiabatic, {.T = 300.0_K}},
                {ProcessPath::isothermal},  // It ends where the last adiabat starts.
                {ProcessPath::adiabatic}},
      .cycle = true};
  for (const char* name : {"argon", "carbon dioxide"}) {
    const ProcessResult result = solve_process(carnot, fluid(name).Cp.value());
    std::cout << name << ": efficiency " << result.thermal_efficiency.value() << '\n';
  }
}
