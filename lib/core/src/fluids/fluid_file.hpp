// Reads the format of data/fluids.txt, which that file's opening comment describes.
#pragma once

#include <string_view>
#include <vector>

#include "acentric/fluid.hpp"

namespace acentric::detail {

// What a search needs of one fluid, as views of the file's text.
struct FluidEntry {
  std::vector<std::string_view> names;  // The printed name, then the aliases.
  std::string_view formula, cas;
  std::string_view lines;  // All that follows the name.
};

// Reads no constant, so that a program pays only for the fluids that it uses.
std::vector<FluidEntry> index_fluid_file(std::string_view text);

Fluid read_fluid(const FluidEntry& entry);

}  // namespace acentric::detail
