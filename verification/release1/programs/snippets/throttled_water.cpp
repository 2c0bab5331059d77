#include <iostream>

#include "acentric/iapws95.hpp"
#include "acentric/vaporization.hpp"

int main() {
  using namespace acentric;
  const Iapws95 water;
  // A valve conserves H, so hot water partly boils as its pressure drops.
  const Steam before = water.steam(water.state(celsius(180), 20.0_bar));
  const SaturatedSteam after = water.steam(water.saturation(1.0_atm));
  std::cout << "quality " << quality(after.liquid.h, after.vapor.h, before.h) << '\n';
}
