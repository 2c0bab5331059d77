#include <algorithm>
#include <cmath>
#include <span>

#include "acentric/detail/formula/corresponding_states.hpp"
#include "acentric/detail/lee_kesler_fluid.hpp"
#include "acentric/detail/lee_kesler_table.hpp"

namespace acentric {
namespace detail {
namespace {

// The books' grid, in hundredths.
constexpr std::array table_rows{30,  35,  40,  45,  50,  55,  60,  65,  70,  75,
                                80,  85,  90,  93,  95,  97,  98,  99,  100, 101,
                                102, 105, 110, 115, 120, 130, 140, 150, 160, 170,
                                180, 190, 200, 220, 240, 260, 280, 300, 350, 400};
constexpr std::array table_columns{1,   5,   10,  20,  40,  60,  80,  100,
                                   120, 150, 200, 300, 500, 700, 1000};

// T/Tc may miss by round-off the grid line that it was meant to hit.
constexpr double grid_slack = 1e-13;

double grid_line(int hundredths) { return static_cast<double>(hundredths) / 100; }

std::array<double, 2> lines_around(std::span<const int> lines, double x) {
  const auto above = std::find_if(lines.begin(), lines.end() - 1, [&](int line) {
    return grid_line(line) * (1 + grid_slack) >= x;
  });
  const bool on_line = above == lines.begin() || x >= grid_line(*above) * (1 - grid_slack);
  return {grid_line(on_line ? *above : *(above - 1)), grid_line(*above)};
}

ReducedLimits table_limits() {
  return {"the Lee-Kesler tables", grid_line(table_rows.front()) * (1 - grid_slack),
          grid_line(table_rows.back()) * (1 + grid_slack),
          grid_line(table_columns.front()) * (1 - grid_slack),
          grid_line(table_columns.back()) * (1 + grid_slack)};
}

double read_between(const TableCell& cell, LeeKeslerTable table, double Tr, double Pr) {
  const auto along = [](const std::array<double, 2>& lines, double x, double low, double high) {
    if (lines[0] == lines[1]) return low;
    return formula::interpolated(low, high, formula::share_of_interval(x, lines[0], lines[1]));
  };
  const TableCell::Corners& X = cell.of(table);
  return along(cell.Tr, Tr, along(cell.Pr, Pr, X[0][0], X[0][1]),
               along(cell.Pr, Pr, X[1][0], X[1][1]));
}

}  // namespace

std::optional<TableCell> table_cell(double Tr, double Pr, Side side) {
  TableCell cell{.Tr = lines_around(table_rows, Tr), .Pr = lines_around(table_columns, Pr)};
  std::array<LeeKeslerTerms, 4> corners;
  for (std::size_t corner = 0; corner < corners.size(); ++corner) {
    const double row = cell.Tr.at(corner / 2), column = cell.Pr.at(corner % 2);
    const Side printed = stable_side(row, column, 0);
    const bool replaced = row < 1 && printed != side;
    const auto terms = lee_kesler_terms_on(row, column, replaced ? side : printed);
    if (!terms) return {};
    corners.at(corner) = *terms;
    cell.replaced.at(corner / 2).at(corner % 2) = replaced;
    cell.any_replaced |= replaced;
    cell.logarithms |= std::min(terms->ln_phi0, terms->ln_phi1) < -std::log(10);
  }
  for (std::size_t corner = 0; corner < corners.size(); ++corner) {
    const LeeKeslerTerms& x = corners.at(corner);
    const auto phi = [&](double ln_phi) { return cell.logarithms ? ln_phi : std::exp(ln_phi); };
    const std::array values{x.Z0, x.Z1, x.H0, x.H1, x.S0, x.S1, phi(x.ln_phi0), phi(x.ln_phi1)};
    for (std::size_t table = 0; table < values.size(); ++table) {
      cell.entries.at(table).at(corner / 2).at(corner % 2) =
          std::round(values.at(table) * 10'000) / 10'000;
    }
  }
  return cell;
}

}  // namespace detail

LeeKeslerTables::LeeKeslerTables(const Mixture& mixture, LeeKesler::Parameters parameters,
                                 MolarEntropy R)
    : CorrespondingStates(mixture, detail::family_of(parameters), R, detail::table_limits()),
      equation_(mixture, parameters, R),
      applied_omega_(parameters == LeeKesler::Parameters::two ? 0 : omega_) {}

std::optional<detail::ReducedProperties> LeeKeslerTables::on_side(double Tr, double Pr,
                                                                  detail::Side side) const {
  using enum detail::LeeKeslerTable;
  const auto cell = detail::table_cell(Tr, Pr, side);
  if (!cell) return {};
  const auto read = [&](auto table) { return detail::read_between(*cell, table, Tr, Pr); };
  const auto sum = [&](auto X0, auto X1) {
    return detail::formula::pitzer_sum(read(X0), applied_omega_, read(X1));
  };
  detail::ReducedProperties x{sum(Z0, Z1), sum(H0, H1), sum(S0, S1),
                              cell->logarithms ? sum(phi0, phi1)
                                               : std::log(detail::formula::pitzer_product(
                                                     read(phi0), applied_omega_, read(phi1)))};
  if (cell->any_replaced) x.warnings.add(Warning::across_saturation);
  return x;
}

detail::Densities LeeKeslerTables::other_roots(double /*Tr*/, double /*Pr*/,
                                               detail::Side /*side*/) const {
  return {};
}

std::string_view LeeKeslerTables::gap_reason() const {
  return "the neighbouring entries lie on both sides of the phase boundary, and cannot be "
         "interpolated. Use the method lee-kesler, which solves the equation";
}

Response LeeKeslerTables::response(const State& state) const { return equation_.response(state); }

}  // namespace acentric
