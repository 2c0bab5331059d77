/// @file
/// The volume of liquid ammonia, saturated and compressed, by three generalized methods: example
/// 3.12 of @cite sva. Ammonia is polar, so each method errs unless it is tied to one measured
/// volume. @ref book_liquids explains why that helps.
#include "acentric/example.hpp"

namespace {

using namespace acentric;

constexpr const char* book = "Smith, Van Ness and Abbott, example 3.12";

Expectation<MolarVolume> printed(MolarVolume V, const char* tolerance, const char* reason) {
  return {.answer = "V", .value = V, .tolerance = tolerance, .reason = reason, .source = book};
}

Expectation<MolarVolume> measured(MolarVolume V, const char* off_by = "") {
  return {.answer = "V",
          .value = V,
          .tolerance = "1 %",
          .reason = "about the method's known error for this polar liquid",
          .check_class = CheckClass::experimental,
          .source = book,
          .off_by = off_by};
}

Problem compressed(const char* title, const char* method) {
  return Problem::part(title).method(method).set(key::P, 100.0_bar);
}

}  // namespace

int main(int argc, char** argv) {
  const Fluid ammonia{.name = "ammonia",
                      .Tc = 405.7_K,
                      .Pc = 112.8_bar,
                      .omega = 0.253,
                      .Vc = 72.47_cm3_per_mol,
                      .Zc = 0.242};
  const MolarVolume measured_saturated = 29.14_cm3_per_mol, measured_compressed = 28.6_cm3_per_mol;

  Problem problem("state");
  problem.title("Volume of liquid {fluid}")
      .statement("Estimate the molar volume of liquid {fluid} at {T}:")
      .fluid(ammonia, book)
      .set(key::T, 310.0_K);

  // With no pressure, the liquid is saturated.
  problem.add_part(Problem::part("Saturated, by Rackett's equation")
                       .method("rackett")
                       .expect(printed(28.33_cm3_per_mol, "0.01 cm3/mol", "its last printed digit"))
                       .expect(measured(measured_saturated, "-3 %")));

  // A reading of the chart holds for one state only, so its part goes if a given changes.
  problem.add_part(compressed("At {P}, from a reading of Lydersen's chart", "lydersen")
                       .set(key::rho_r, 2.38)
                       .only_as_given()
                       .expect(printed(30.45_cm3_per_mol, "0.01 cm3/mol", "its last printed digit"))
                       .expect(measured(measured_compressed, "+6.5 %")));
  problem.add_part(compressed("At {P}, from the chart's equations", "lydersen"));

  const auto from_known_volume = [&](const char* title) {
    return compressed(title, "lydersen")
        .set(key::V1, measured_saturated, "cm³/mol")
        .set(key::T1, 310.0_K);
  };
  problem.add_part(
      from_known_volume("At {P}, from the saturated liquid's {V1} at {T1} and two readings")
          .set(key::rho_r1, 2.34)
          .set(key::rho_r, 2.38)
          .only_as_given()
          .expect(printed(28.65_cm3_per_mol, "0.01 cm3/mol", "its last printed digit")));
  problem.add_part(
      from_known_volume("At {P}, from the saturated liquid's {V1} at {T1} and the equations")
          .expect(measured(measured_compressed)));

  problem.add_part(compressed("At {P}, by Lee-Kesler", "lee-kesler")
                       .expect(printed(33.87_cm3_per_mol, "0.4 %",
                                       "the book interpolates in the tables, at rounded Tr and Pr"))
                       .expect(measured(measured_compressed, "+18 %")));

  return run_example(problem, argc, argv);
}
