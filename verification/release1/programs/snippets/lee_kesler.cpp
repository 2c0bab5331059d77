#include "acentric/lee_kesler.hpp"

#include <cstdio>

int main() {
  using namespace acentric;
  const LeeKesler equation(fluid("1-butene"));
  const LeeKeslerTables tables(fluid("1-butene"));
  for (const double P : {20.0, 55.0, 70.0, 200.0}) {
    std::printf("200 °C, %3.0f bar: Z = %.4f solved, %.4f read\n", P,
                equation.state(celsius(200), P * units::bar).Z,
                tables.state(celsius(200), P * units::bar).Z);
  }
}
