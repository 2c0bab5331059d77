"""Writes data/iapws95_reference_curve.csv, against which the fitted saturation curve is tested.

It solves Maxwell's rule with the numerical derivatives of iapws95_reference.py. The fit's solver
gives only the starting values. Each given T or P is exactly the double that its text reads as.
"""

import csv
from typing import Any

import mpmath as mp
from iapws95_fit import densities, top
from iapws95_reference import DATA, RHO_C, helmholtz, pressure

TEMPERATURES = [240.0, 243.0, 273.16, *map(float, range(247, 645, 9))] + [
    647.096 - 10 ** (-k / 3) for k in range(-2, 33)
]
PRESSURES = (
    [float(f"{38 * 1.5**k:.3g}") for k in range(31)]
    + [1e7, 1.3e7, 1.6e7, 1.8e7, 2e7]
    + [22.064e6 - 10 ** (k / 2) for k in range(12, -11, -1)]
)


def row(T: Any, P: Any = None) -> list[Any]:
    """At T; or at P if there is one, starting from T."""
    start = [RHO_C * delta for delta in densities(top()[0] - T)]
    gap = start[0] - start[1]

    def gaps(liquid: Any, vapor: Any, at: Any = T) -> list[Any]:
        found = pressure(at, vapor)
        area = helmholtz(at, liquid) - helmholtz(at, vapor) + found * (1 / liquid - 1 / vapor)
        both = [(pressure(at, liquid) - found) / gap**3, area / gap**4]
        return both if P is None else [*both, (found / P - 1) / gap**2]

    liquid, vapor, *rest = mp.findroot(gaps, start if P is None else [*start, T], tol=1e-28)
    T = rest[0] if rest else T
    latent = T * mp.diff(lambda at: helmholtz(at, liquid) - helmholtz(at, vapor), T)
    return [T, pressure(T, vapor), liquid, vapor, latent]


def temperature_near(P: Any) -> Any:
    """ln P is nearly linear in 1/T."""
    T_top, P_top = top()
    y = mp.log(P_top / P)
    z = y / 8
    for _ in range(3):
        T = T_top / (1 + z)
        z *= y / mp.log(P_top / pressure(T, RHO_C * densities(T_top - T)[1]))
    return T_top / (1 + z)


def main() -> None:
    with open(DATA / "iapws95_reference_curve.csv", "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow("given T_K P_Pa liquid_kg_m3 vapor_kg_m3 H_vap_J_kg".split())
        for T in TEMPERATURES:
            out.writerow(["T", repr(T), *(mp.nstr(x, 16) for x in row(mp.mpf(T))[1:])])
        for P in PRESSURES:
            found = [mp.nstr(x, 16) for x in row(temperature_near(mp.mpf(P)), mp.mpf(P))]
            out.writerow(["P", found[0], repr(P), *found[2:]])


if __name__ == "__main__":
    main()
