#include <algorithm>

#include "acentric/detail/classroom/varied_problem.hpp"
#include "acentric/detail/input/text_input.hpp"
#include "acentric/detail/input/words.hpp"
#include "acentric/error.hpp"

namespace acentric::detail::classroom {

std::vector<VariedProblem> varied_problems(const std::vector<ProblemFile>& files) {
  const auto stem_of = [](const ProblemFile& file) { return input::file_name_in(file.path).stem; };
  std::vector<VariedProblem> varied;
  for (const ProblemFile& file : files) {
    const auto has_path = [&](const ProblemFile& other) { return other.path == file.path; };
    const auto has_stem = [&](const ProblemFile& other) { return stem_of(other) == stem_of(file); };
    if (std::count_if(files.begin(), files.end(), has_path) > 1) {
      throw InputError(file.path + " is named twice; name each problem once");
    }
    const std::string label =
        std::count_if(files.begin(), files.end(), has_stem) > 1 ? file.path : stem_of(file);
    varied.emplace_back(file.content, input::decode_text(label, file.path));
  }
  return varied;
}

}  // namespace acentric::detail::classroom
