// Input, output and exit statuses.
#include <fmt/format.h>

#include <cstdio>
#include <filesystem>

#include "acentric/detail/input/text_input.hpp"
#include "acentric/detail/problems/output_file.hpp"
#include "commands.hpp"

namespace acentric::detail::cli {

int guarded(std::string_view program, const std::function<int()>& command) {
  const auto report = [&](std::string_view kind, const std::exception& error, ExitStatus status) {
    std::fputs(fmt::format("{}: {}{}\n", program, kind, error.what()).c_str(), stderr);
    return status;
  };
  try {
    return command();
  } catch (const NoSolution& error) {
    return report("no solution: ", error, no_solution);
  } catch (const InputError& error) {
    return report("", error, bad_input);
  } catch (const std::filesystem::filesystem_error& error) {
    return report("", error, bad_input);
  } catch (const std::exception& error) {
    return report("internal error, please report it: ", error, internal_error);
  }
}

void deliver(const std::string& output, std::string_view content) {
  if (!output.empty() && output != "-") return problems::write_whole(output, content);
  if (std::fwrite(content.data(), 1, content.size(), stdout) != content.size() ||
      std::fflush(stdout) != 0) {
    throw InputError("cannot write to standard output: is the disk full?");
  }
}

void protect_input(const std::string& input, const std::string& output) {
  std::error_code missing;
  if (std::filesystem::is_regular_file(input, missing) &&
      std::filesystem::equivalent(input, output, missing)) {
    throw InputError("-o " + output + " would overwrite the input: choose another name");
  }
}

Problem load_problem(const std::string& path) {
  return Problem::parse(input::read_bytes(path, Problem::max_file_size),
                        path == "-" ? "<stdin>" : path);
}

}  // namespace acentric::detail::cli
