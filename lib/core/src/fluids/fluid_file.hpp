// Reads the format of data/fluids.txt, which that file's opening comment describes.
#pragma once

#include <string_view>
#include <vector>

#include "acentric/fluid.hpp"

namespace acentric::detail {

struct FluidFile {
  struct Alias {
    std::string_view text;  // A view of the text that was read.
    std::size_t fluid;
  };
  std::vector<Fluid> fluids;
  std::vector<Alias> aliases;  // The printed names among them.
};

FluidFile read_fluid_file(std::string_view text);

}  // namespace acentric::detail
