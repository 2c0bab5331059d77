// Each series is quoted with its original source. The figures were read in the data set
// Combustion-Transport-Analysis/Virial-Coefficient-Data-for-Combustion-Species (CC BY 4.0), which
// transcribes the compilations of Dymond and Smith (1980) and of Dymond et al. (2002).
#include "acentric/detail/problems/measured_virial.hpp"

namespace acentric::detail::problems {

std::span<const MeasuredVirial> measured_virials() {
  static const std::vector<MeasuredVirial> all{
      {"argon",
       "Ewing and Trusler, Physica A 184 (1992) 415",
       {{100, -182.1},
        {125, -121.0},
        {150, -86.0},
        {200, -47.9},
        {300, -15.2},
        {400, -0.9},
        {600, 11.8}}},
      {"nitrogen",
       "Ewing and Trusler, Physica A 184 (1992) 415",
       {{100, -159.8},
        {125, -104.0},
        {150, -71.5},
        {200, -35.6},
        {300, -4.5},
        {400, 9.2},
        {600, 21.1}}},
      {"methane",
       "Hoover et al., J. Chem. Phys. 48 (1968) 2633, to 240 K; Douslin et al., J. Chem. Eng. Data "
       "9 (1964) 358",
       {{131.93, -224.0},
        {191.06, -116.31},
        {240, -72.72},
        {298.15, -42.82},
        {373.15, -21.0},
        {473.15, -4.16},
        {623.15, 9.66}}},
      {"ethane",
       "Douslin and Harrison, J. Chem. Thermodyn. 5 (1973) 491",
       {{273.15, -222.2}, {323.15, -156.7}, {373.15, -113.6}, {473.15, -61.5}, {623.15, -19.6}}},
      {"carbon dioxide",
       "Holste et al., J. Chem. Thermodyn. 19 (1987) 1233",
       {{220, -247.5}, {250, -184.8}, {300, -121.7}, {373.15, -71.6}, {448.15, -43.5}}},
      {"water",
       "Kell, McLaurin and Whalley, Proc. R. Soc. A 425 (1989) 49",
       {{423.15, -274.0},
        {473.15, -200.9},
        {523.15, -149.7},
        {573.15, -115.8},
        {673.15, -73.4},
        {773.15, -49.9}}},
      {"methanol",
       "Massucci et al., J. Chem. Soc. Faraday Trans. 88 (1992) 427",
       {{338.2, -884}, {353.2, -718}, {373.2, -560}, {398.2, -427}, {423.2, -337}}}};
  return all;
}

const MeasuredVirial* find_measured_virial(const Fluid& fluid) {
  for (const MeasuredVirial& series : measured_virials()) {
    if (acentric::fluid(series.fluid).cas == fluid.cas) return &series;
  }
  return nullptr;
}

}  // namespace acentric::detail::problems
