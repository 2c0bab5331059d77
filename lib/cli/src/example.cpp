#include "acentric/example.hpp"

#include "acentric/detail/input/words.hpp"
#include "arguments.hpp"

namespace acentric {

int run_example(const Problem& problem, int argc, const char* const* argv) {
  namespace cli = detail::cli;
  const std::string name = argc > 0 ? detail::input::file_name_in(argv[0]).whole : "example";
  return cli::guarded(name, [&] {
    CLI::App app("Prints this example's worked solution, for its own givens or for yours.", name);
    cli::SolveRequest request;
    cli::add_solve_options(app, request);
    app.footer("Examples:\n  " + name + " -o sheet.html\n  " + name +
               " --problem-file    shows the keys that --set can change\n\n" + cli::exit_statuses);
    if (const auto status = cli::parse_arguments(app, argc, argv)) return *status;
    return cli::solve_command(problem, request);
  });
}

}  // namespace acentric
