// `acentric table`: two of a spreadsheet's columns in, properties out.
#pragma once

#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "acentric/detail/input/text_reader.hpp"
#include "acentric/detail/problems/method.hpp"

namespace acentric::detail::problems {

struct TableOptions {
  PhaseChoice phase = PhaseChoice::stable;
  std::optional<char> decimal_mark{};  // '.' or ','; by default the file's numbers settle it.
  // Counts rows now and then; `total` is 0 until it is known. Throwing from it abandons the job.
  std::function<void(std::string_view stage, std::size_t done, std::size_t total)> progress{};
};

struct TableReport {
  std::size_t rows = 0, unsolved = 0;
  std::string first_failure{};  // With its file and line.
  std::vector<std::string> notes{};
};

// Streams, in constant memory, and stops early if `output` fails. A row with no answer keeps its
// place. Throws InputError for what spoils every row: a bad header, a missing constant.
TableReport write_table(TextReader& input, const Fluid& fluid, const Method& method,
                        std::ostream& output, const TableOptions& options = {});

}  // namespace acentric::detail::problems
