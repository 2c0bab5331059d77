#include <algorithm>

#include "acentric/detail/problems/check_report.hpp"
#include "commands.hpp"

namespace acentric::detail::cli {
namespace {

// In a course's repository, hidden folders and other programs' TOML files are not problems.
std::vector<std::string> problem_files_in(const std::string& folder) {
  std::vector<std::string> files = host::files_in(folder);
  std::erase_if(files, [](const auto& file) { return !input::lowercase(file).ends_with(".toml"); });
  return files;
}

bool looks_like_problem(const input::Value& root) {
  return root.find("kind") != nullptr || root.find("expect") != nullptr ||
         root.find("part") != nullptr;
}

using Reporter = std::string (*)(std::span<const problems::Check>);

Reporter reporter_for(const CheckRequest& request) {
  const std::string extension = input::file_name_in(request.output).extension;
  const std::string format = input::lowercase(!request.format.empty() ? request.format
                                              : extension.empty()     ? "text"
                                                                      : extension.substr(1));
  if (format == "text" || format == "txt")
    return [](auto checks) { return problems::checks_text(checks, {}); };
  if (format == "html" || format == "htm")
    return [](auto checks) { return problems::checks_html(checks, {}); };
  if (format == "json") return problems::checks_json;
  if (format == "junit" || format == "xml") return problems::checks_junit;
  throw InputError("unknown format " + input::in_quotes(format) +
                   ": give --format text, html, json or junit");
}

}  // namespace

int check_command(const CheckRequest& request) {
  const Reporter report = reporter_for(request);
  std::vector<problems::Check> checks;
  for (const std::string& path : request.paths) {
    const bool folder = host::is_folder(path);
    for (const std::string& file : folder ? problem_files_in(path) : std::vector{path}) {
      protect_input(file, request.output);
      const Problem problem = load_problem(file);
      if (folder && !looks_like_problem(problem.detail_root())) continue;
      const std::vector<problems::Check> found = problems::run_checks(problem.detail_root(), file);
      checks.insert(checks.end(), found.begin(), found.end());
    }
  }
  if (checks.empty()) {
    throw InputError(
        "nothing to check: add an [[expect]] block with answer, value and tolerance to a .toml "
        "problem file");
  }
  host::write_whole(request.output, report(checks));
  return std::all_of(checks.begin(), checks.end(), [](const auto& check) { return check.passed(); })
             ? done
             : check_failed;
}

}  // namespace acentric::detail::cli
