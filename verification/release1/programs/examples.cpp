// Release 1's example programs. In a namespace, each main is an ordinary function.
#include <acentric/example.hpp>

#include "programs.hpp"

namespace release1 {

namespace acetone_rigid_vessel {
#include "examples/acetone_rigid_vessel.cpp"
}
namespace ammonia_rackett_lydersen {
#include "examples/ammonia_rackett_lydersen.cpp"
}
namespace butane_nitrogen_fugacity {
#include "examples/butane_nitrogen_fugacity.cpp"
}
namespace butane_three_ways {
#include "examples/butane_three_ways.cpp"
}
namespace butane_virial {
#include "examples/butane_virial.cpp"
}
namespace ethane_lee_kesler {
#include "examples/ethane_lee_kesler.cpp"
}
namespace ethylene_propylene_rk {
#include "examples/ethylene_propylene_rk.cpp"
}
namespace ideal_gas_limits {
#include "examples/ideal_gas_limits.cpp"
}
namespace isooctane_rk_saturation {
#include "examples/isooctane_rk_saturation.cpp"
}
namespace liquid_compression {
#include "examples/liquid_compression.cpp"
}
namespace methane_lennard_jones {
#include "examples/methane_lennard_jones.cpp"
}
namespace methane_saturated_liquid {
#include "examples/methane_saturated_liquid.cpp"
}
namespace methane_srk {
#include "examples/methane_srk.cpp"
}
namespace nitrogen_two_step_process {
#include "examples/nitrogen_two_step_process.cpp"
}
namespace propane_pentane_bmix {
#include "examples/propane_pentane_bmix.cpp"
}
namespace vdw_saturation_table {
#include "examples/vdw_saturation_table.cpp"
}
namespace water_hayden_oconnell {
#include "examples/water_hayden_oconnell.cpp"
}
namespace water_phases {
#include "examples/water_phases.cpp"
}
namespace water_riedel {
#include "examples/water_riedel.cpp"
}
namespace water_watson {
#include "examples/water_watson.cpp"
}
namespace wet_steam {
#include "examples/wet_steam.cpp"
}

std::map<std::string, Example> examples() {
  return {
      {"acetone_rigid_vessel", acetone_rigid_vessel::main},
      {"ammonia_rackett_lydersen", ammonia_rackett_lydersen::main},
      {"butane_nitrogen_fugacity", butane_nitrogen_fugacity::main},
      {"butane_three_ways", butane_three_ways::main},
      {"butane_virial", butane_virial::main},
      {"ethane_lee_kesler", ethane_lee_kesler::main},
      {"ethylene_propylene_rk", ethylene_propylene_rk::main},
      {"ideal_gas_limits", ideal_gas_limits::main},
      {"isooctane_rk_saturation", isooctane_rk_saturation::main},
      {"liquid_compression", liquid_compression::main},
      {"methane_lennard_jones", methane_lennard_jones::main},
      {"methane_saturated_liquid", methane_saturated_liquid::main},
      {"methane_srk", methane_srk::main},
      {"nitrogen_two_step_process", nitrogen_two_step_process::main},
      {"propane_pentane_bmix", propane_pentane_bmix::main},
      {"vdw_saturation_table", vdw_saturation_table::main},
      {"water_hayden_oconnell", water_hayden_oconnell::main},
      {"water_phases", water_phases::main},
      {"water_riedel", water_riedel::main},
      {"water_watson", water_watson::main},
      {"wet_steam", wet_steam::main},
  };
}

}  // namespace release1
