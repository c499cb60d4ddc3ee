"""Each layer's tension, against its rupture, its connection and its pull-out."""

from collections.abc import Sequence
from typing import Any

from seacalc.common.sources import DEFINITION, GEOMETRY, HYDROSTATICS
from seacalc.engine import (
    Briefly,
    Check,
    Count,
    Each,
    Formula,
    Given,
    If,
    InFull,
    NotChecked,
    Note,
    Refuse,
    Step,
    Steps,
    Warn,
    Zero,
    renamed,
)
from seacalc.reinforced.mse_wall import reinforcement
from seacalc.reinforced.mse_wall.ground import QUIET, by_slope
from seacalc.reinforced.mse_wall.inputs import BY_LAYER
from seacalc.reinforced.mse_wall.schedule import MOST_LAYERS, Depths, EachListed
from seacalc.reinforced.mse_wall.sources import MANUAL, Extended

_TOO_FAR = "The manual allows at most 32 in (0.81 m) between layers, and this wall has a wider gap."
_EVEN: Steps = [
    Formula("n = ceil(H / S_z)", "Number of layers", source=GEOMETRY),
    Refuse(
        f"S_z = {{S_z}} gives {{n}} layers in a height of {{H}}, but at most {MOST_LAYERS} are allowed.",
        when=f"n > {MOST_LAYERS}",
    ),
    Formula("S_v = H / n", "Their spacing", source=GEOMETRY),
    Formula("z_1 = S_v / 2", "Depth of the top layer", source=GEOMETRY),
    Warn(_TOO_FAR, when="S_v > '0.8128 m'"),
]
_LISTED: Steps = [
    Depths(),
    Refuse("The lowest layer, at z = {z_n}, must lie above the base, at H = {H}.", when="z_n >= H"),
    Warn(_TOO_FAR, when="max(S_max, H - z_n) > '0.8128 m'"),
]
LAYOUT: Steps = [
    If(
        Given("layers"),
        [Refuse("Give S_z or layers, not both.", when=Given("S_z")), _LISTED],
        If(
            Given("S_z"),
            Briefly(_EVEN),
            Refuse("S_z is missing. Give the spacing S_z, or a table of layers."),
        ),
    ),
    reinforcement.COMPLETE,
    reinforcement.CORROSION,
    Formula(
        "K_a = tan('45 deg' - phi_1 / 2)**2",
        "Active coefficient of the reinforced fill",
        source=MANUAL.at("eq. 4-25"),
    ),
    Briefly(reinforcement.ACTIVE_ZONE, reinforcement.SCALE),
]

ANCHORAGE: Steps = [
    Formula(
        "L_e_min = L - min(k * (H - z_1), x_a)", "Shortest anchorage, at the top", source=MANUAL.at("4.4.7")
    ),
    Check("L_e_min >= '0.9144 m'", "Anchorage"),
]

_TOP, _FOOT = "Top of the band that it carries", "Foot of the band"
_EVEN_BAND: Steps = [
    Formula("z = (i - 0.5) * S_v", "Its depth", source=GEOMETRY),
    Formula("z_t = (i - 1) * S_v", _TOP, source=GEOMETRY),
    Formula("z_b = i * S_v", _FOOT, source=GEOMETRY),
]
_LISTED_BAND: Steps = [
    If(
        Given("z_above"),
        Formula("z_t = (z_above + z) / 2", _TOP, source=GEOMETRY),
        Formula("z_t = 0", _TOP, unit="m", source=GEOMETRY),
    ),
    If(
        Given("z_below"),
        Formula("z_b = (z + z_below) / 2", _FOOT, source=GEOMETRY),
        Formula("z_b = H", _FOOT, source=GEOMETRY),
    ),
    Formula("S_v = z_b - z_t", "Its height", source=GEOMETRY),
]

_water_above = If(
    "a > 0",
    Briefly(Formula("w = max(z - (H - a), 0)", "Water above it", source=GEOMETRY)),
    Zero(w="m"),
    says=QUIET,
)
_AT_AN_EDGE: Steps = [
    _water_above,
    If(
        "a > f",
        Formula("u = gamma_w * (w - max(z - (H - f), 0))", "Net water pressure there", source=HYDROSTATICS),
        Zero(u="kPa"),
        says=QUIET,
    ),
    reinforcement.lateral_coefficient,
    Extended(
        Formula(
            "sigma_H = 1.35 * K_r * (gamma_1 * (z + S_eq) + V_q / L - D_1 * w) + u",
            "Factored horizontal stress there",
            source=MANUAL.at("eq. 4-29, 4-30"),
        ),
        "w",
        "x_q",
    ),
]
_TENSION: Steps = [
    Briefly(renamed(_AT_AN_EDGE[:-1], z="z_t", w="w_t", u="u_t", K_r="K_r_t")),
    renamed(_AT_AN_EDGE[-1:], z="z_t", w="w_t", u="u_t", K_r="K_r_t", sigma_H="sigma_H_t"),
    Briefly(renamed(_AT_AN_EDGE, z="z_b", w="w_b", u="u_b", K_r="K_r_b", sigma_H="sigma_H_b")),
    Briefly(Formula("sigma_H = (sigma_H_t + sigma_H_b) / 2", "Mean stress", source=MANUAL.at("fig. 4-14"))),
    Formula("T_i = sigma_H * S_v", "Factored tension", source=MANUAL.at("eq. 4-32")),
]

_resistance = Formula("T_r = phi_t * R_c * T_al", "Factored resistance", source=MANUAL.at("eq. 4-33"))
_DEPTH, _NOMINAL = "Mean depth of soil over it", "Nominal resistance to pull-out"
_GRIP: Steps = [
    Briefly(
        Formula("L_a = min(k * (H - z), x_a)", "Length in the active zone", source=MANUAL.at("fig. 4-9")),
        Formula("L_e = L - L_a", "Anchorage", source=GEOMETRY),
    ),
    reinforcement.pullout_factor,
    If(
        "L_e > 0",
        [
            Briefly(
                by_slope(
                    broken=Formula(
                        "Z_p = z + m * (L**2 - L_a**2 - (L - x_s)**2 + max(L_a - x_s, 0)**2) / (2 * L_e)",
                        _DEPTH,
                        source=GEOMETRY,
                    ),
                    otherwise=Formula("Z_p = z + m * (L + L_a) / 2", _DEPTH, source=GEOMETRY),
                )
            ),
            _water_above,
            Extended(
                Formula(
                    "P_r = 2 * F_p * alpha * (gamma_1 * Z_p - D_1 * w) * L_e * R_c",
                    _NOMINAL,
                    source=MANUAL.at("eq. 3-2"),
                ),
                "w",
            ),
        ],
        Formula("P_r = 0", _NOMINAL, unit="kN/m", source=DEFINITION),
        says=(None, "The layer ends inside the active zone"),
    ),
]


def _each(steps: Steps, columns: Sequence[str] = (), **gathering: Any) -> Step:
    """Evenly spaced layers share a band's height, so their table leaves it out."""
    return If(
        Given("layers"),
        EachListed(BY_LAYER, [Briefly(_LISTED_BAND), steps], columns=columns, **gathering),
        Each(
            Count("layer", "n", MOST_LAYERS),
            [Briefly(_EVEN_BAND), steps],
            columns=[name for name in columns if name != "S_v"],
            **gathering,
        ),
    )


def checked(
    *,
    shaking: Step | Steps = (),
    rupture: Step,
    connection: Step,
    pullout: Step,
    tension: str,
    loads: Sequence[str],
    total: dict[str, str] | None = None,
    again: bool = False,
) -> Steps:
    """Two passes, so that each check is worked with the numbers of the layer that governs it.

    A case that comes `again` after the first leaves pull-out to its table.
    """
    demand: Steps = [_TENSION, shaking, reinforcement.COVERAGE]
    holding: Steps = [
        reinforcement.long_term_strength,
        Briefly(_resistance),
        rupture,
        If(Given("T_alc"), connection),
    ]
    unchecked = NotChecked("The connections to the facing: give $T_alc$.")
    return [
        Note("The layers that govern the tension and the strength come first, and then that for pull-out."),
        _each(
            [
                demand,
                holding,
                Check("CDR_r >= 1", "Rupture", name="CDR_rupture"),
                If(Given("T_alc"), Check("CDR_c >= 1", "Connection", name="CDR_connection"), unchecked),
            ],
            greatest={"T_max": tension},
            total=total,
            least={"CDR_rupture": "CDR_r", "CDR_connection": "CDR_c"},
        ),
        _each(
            [
                InFull(demand, holding, _GRIP) if again else [demand, InFull(holding), _GRIP],
                pullout,
                Check("CDR_p >= 1", "Pull-out", name="CDR_pullout"),
            ],
            ["z", *loads, "T_r", "CDR_r", "CDR_c", "L_e", "F_p", "P_r", "CDR_p"],
            least={"CDR_pullout": "CDR_p"},
        ),
    ]


RUPTURE, CONNECTION, PULLOUT = "Ratio for rupture", "Ratio for the connection", "Ratio for pull-out"


def strength(*, again: bool = False) -> Steps:
    return [
        reinforcement.resistance_factor(strip=0.75, bar_mat=0.65, polymer=0.9),
        checked(
            rupture=Formula("CDR_r = T_r / T_i", RUPTURE, source=MANUAL.at("4.4.7")),
            connection=Formula("CDR_c = phi_t * R_c * T_alc / T_i", CONNECTION, source=MANUAL.at("4.4.7")),
            pullout=Formula("CDR_p = 0.9 * P_r / T_i", PULLOUT, source=MANUAL.at("table 4-7")),
            tension="T_i",
            loads=["S_v", "sigma_H", "T_i"],
            total={"T_sum": "T_i"},
            again=again,
        ),
    ]
