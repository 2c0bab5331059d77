"""Writes data/iapws95_reference_*.csv: IAPWS-95 in 50 digits, by numerical differentiation.

The coefficients are those of Debian's python3-iapws, so the tables share nothing with the library.
"""

import csv
from pathlib import Path
from typing import Any

import mpmath as mp
from iapws import IAPWS95

mp.mp.dps = 50
TC, RHO_C, R = mp.mpf("647.096"), mp.mpf(322), mp.mpf("461.51805")
DATA = Path(__file__).resolve().parent.parent / "data"

# (T/K, density/(kg/m3)): every region in which some term of the equation matters.
STATES = [
    (250, 1000), (275, 0.005), (275, 1100), (300, 996.556), (300, 1188.202), (350, 0.25),
    (400, 950), (450, 4), (500, 838.025), (550, 30), (600, 70), (600, 660), (630, 130),
    (640, 170), (640, 490), (646, 230), (646, 410), (647, 280), (647, 358), (647.1, 300),
    (647.2, 340), (648, 260), (648, 390), (650, 322), (660, 300), (700, 450), (900, 52.615),
    (900, 870.769), (1273, 200), (1273, 800), (3000, 1),
]  # fmt: skip
SATURATION_T = [250, 273.16, 275, 300, 373.15, 450, 550, 625, 640, 646, 647, 647.09, 647.0959]


def rows_of(table: dict[str, list[float]], *names: str) -> list[list[Any]]:
    return [[mp.mpf(repr(x)) for x in row] for row in zip(*(table[name] for name in names))]


K = IAPWS95._constants
POWER = rows_of(K, "nr1", "d1", "t1")
DAMPED = rows_of(K, "nr2", "d2", "t2", "c2")
BELL = rows_of(K, "nr3", "d3", "t3", "alfa3", "beta3", "gamma3")
CRITICAL = rows_of(K, "nr4", "a4", "b4", "A", "B", "C", "D", "beta4")
VIBRATIONS = rows_of(IAPWS95.Fi0, "ao_exp", "titao")
(_, LOG_TAU), (CONSTANT, SLOPE) = zip(*rows_of(IAPWS95.Fi0, "ao_log", "ao_pow"))


def helmholtz(T: Any, rho: Any) -> Any:
    """A in J/kg."""
    tau, delta = TC / T, rho / RHO_C
    q = (delta - 1) ** 2
    total = mp.log(delta) + CONSTANT + SLOPE * tau + LOG_TAU * mp.log(tau)
    total += sum(n * mp.log(1 - mp.exp(-g * tau)) for n, g in VIBRATIONS)
    total += sum(n * delta**d * tau**t for n, d, t in POWER)
    total += sum(n * delta**d * tau**t * mp.exp(-(delta**c)) for n, d, t, c in DAMPED)
    for n, d, t, alpha, beta, gamma in BELL:
        total += n * delta**d * tau**t * mp.exp(-alpha * q - beta * (tau - gamma) ** 2)
    for n, a, b, A, B, C, D, beta in CRITICAL:
        distance = (1 - tau + A * q ** (1 / (2 * beta))) ** 2 + B * q**a
        total += n * distance**b * delta * mp.exp(-C * q - D * (tau - 1) ** 2)
    return R * T * total


def pressure(T: Any, rho: Any) -> Any:
    return rho**2 * mp.diff(helmholtz, (T, rho), (0, 1))


def single_phase(T: Any, rho: Any) -> list[Any]:
    entropy = -mp.diff(helmholtz, (T, rho), (1, 0))
    cv = -T * mp.diff(helmholtz, (T, rho), (2, 0))
    return [T, rho, pressure(T, rho), helmholtz(T, rho) + T * entropy, entropy, cv]


def saturation(T: Any) -> list[Any]:
    def gaps(liquid: Any, vapor: Any) -> list[Any]:
        P = pressure(T, vapor)
        area = helmholtz(T, liquid) - helmholtz(T, vapor) + P * (1 / liquid - 1 / vapor)
        return [pressure(T, liquid) - P, area]

    auxiliary = [f(float(T)) for f in (IAPWS95._Liquid_Density, IAPWS95._Vapor_Density)]
    liquid, vapor = mp.findroot(gaps, auxiliary, tol=1e-40, maxsteps=80)
    latent = T * (single_phase(T, vapor)[4] - single_phase(T, liquid)[4])
    return [T, pressure(T, vapor), liquid, vapor, latent]


def write(name: str, heading: str, rows: list[list[Any]]) -> None:
    with open(DATA / name, "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(heading.split())
        out.writerows([mp.nstr(mp.mpf(x), 15) for x in row] for row in rows)


if __name__ == "__main__":
    write(
        "iapws95_reference_states.csv",
        "T_K rho_kg_m3 P_Pa u_J_kg s_J_kg_K cv_J_kg_K",
        [single_phase(mp.mpf(repr(T)), mp.mpf(repr(rho))) for T, rho in STATES],
    )
    write(
        "iapws95_reference_saturation.csv",
        "T_K P_Pa liquid_kg_m3 vapor_kg_m3 H_vap_J_kg",
        [saturation(mp.mpf(repr(T))) for T in SATURATION_T],
    )
