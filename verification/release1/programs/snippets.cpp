// The programs of release 1's manual, and the two that used its installed package.
#include <acentric/cubic.hpp>
#include <acentric/iapws95.hpp>
#include <acentric/lee_kesler.hpp>
#include <acentric/problem.hpp>
#include <acentric/process.hpp>
#include <acentric/vaporization.hpp>
#include <acentric/virial.hpp>
#include <acentric/virial_coefficients.hpp>
#include <cstdio>
#include <iostream>

#include "programs.hpp"

// Only the real main may end without a return, so `int main()` becomes `void run()`.
#define main() \
  unused();    \
  void run()

namespace release1 {

namespace carnot_cycle {
#include "snippets/carnot_cycle.cpp"
}
namespace cubic_critical_points {
#include "snippets/cubic_critical_points.cpp"
}
namespace lee_kesler {
#include "snippets/lee_kesler.cpp"
}
namespace sheet {
#include "snippets/sheet.cpp"
}
namespace third_correlations {
#include "snippets/third_correlations.cpp"
}
namespace throttled_water {
#include "snippets/throttled_water.cpp"
}
namespace unit_mistakes {
#include "snippets/unit_mistakes.cpp"
}
namespace virial_forms {
#include "snippets/virial_forms.cpp"
}
namespace volume {
#include "snippets/volume.cpp"
}

std::map<std::string, Snippet> snippets() {
  return {
      {"carnot_cycle", carnot_cycle::run},
      {"cubic_critical_points", cubic_critical_points::run},
      {"lee_kesler", lee_kesler::run},
      {"sheet", sheet::run},
      {"third_correlations", third_correlations::run},
      {"throttled_water", throttled_water::run},
      {"unit_mistakes", unit_mistakes::run},
      {"virial_forms", virial_forms::run},
      {"volume", volume::run},
  };
}

}  // namespace release1
