#include <vector>

#include "commands/commands.hpp"

int main(int argc, char** argv) {
  const std::vector<acentric::detail::cli::CatalogEntry> examples{
#include "example_catalog.inc"
  };
  return acentric::detail::cli::run_command(argc, argv, examples);
}
