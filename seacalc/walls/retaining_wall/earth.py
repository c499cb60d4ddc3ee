"""The pressure of layered fill on the back line: active with its cracks, or passive against the wave.

Each layer has a dry band and, where there is water, a wet one. The trial axis runs over the diagrams.
"""

from typing import NamedTuple

import numpy as np

from seacalc.common.sources import DEFINITION, HYDROSTATICS, STATICS, WEDGE
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, Given, If, Steps
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.walls.retaining_wall.geometry import (
    Array,
    Arrays,
    clipped,
    is_zero,
    joined,
    or_zero,
    running,
    total,
)
from seacalc.walls.retaining_wall.model import Wall
from seacalc.walls.retaining_wall.symbols import stage

# fmt: off
SURCHARGE = stage(Formula("q_d = q + f_b * q_live / f_thrust", "Stress at the surface", source=DEFINITION))

_friction = Formula("phi_d = atan(tan(phi) / f_phi)", "Design friction angle", source=DEFINITION)
_cohesion = Formula("c_d = c / f_c", "Design cohesion", source=DEFINITION)
ACTIVE_STRENGTH = stage(
    _friction,
    If(Given("delta"),
       Formula("delta_d = atan(tan(delta) / f_phi)", "Design slope of the thrust", source=DEFINITION),
       Formula("delta_d = beta", "Design slope of the thrust", source=DEFINITION)),
    _cohesion,
    Formula("p_c = 2 * c_d * cos(phi_d) * cos(beta) / (1 + sin(phi_d + delta_d - beta))",
            "Least relief that cohesion gives any plane wedge", source=WEDGE),
)
PASSIVE_STRENGTH = stage(
    _friction, _cohesion,
    Formula("p_c = 2 * c_d * tan('45 deg' + phi_d / 2)", "Resistance that cohesion adds", source=WEDGE),
)

STRESS = stage(Formula("s_0 = s_1 + gamma_e * d", "Effective stress at its foot", source=STATICS))
SHAKING = stage(
    Formula("m_0 = m_1 + gamma_m * d", "Shaking weight at its foot", source=STATICS),
    Formula("S_i = (1 - r_i) * (s_0 + s_1) / 2 * d", "Area of the stress diagram", source=WEDGE),
    Formula("S_m_i = (m_0 + m_1) / 2 * d", "The same for the weight that shakes", source=WEDGE),
)


def _of_a_layer(formulas: list[Formula], *without: str) -> Steps:
    return [each.without("theta", *without).renamed({"phi": "phi_d",
                                                     "delta": "delta_d"}) for each in formulas]


_tilt = Formula("psi = atan(k_h * S_m / ((1 - k_v) * S))", "Tilt of the body force", source=WEDGE)
ACTIVE = stage(_tilt, _of_a_layer(wedge.seismic_active), outputs=["K_ae", "unsolved"])
AT_REST = stage(_of_a_layer(wedge.coulomb_active))
PASSIVE = stage(_tilt, _of_a_layer(wedge.seismic_passive, "beta", "delta"), outputs=["K_pe", "unsolved"])

_pressures = [
    Formula("p_1 = K_ae * (1 - k_v) * (1 - r_i) * s_1 - p_c", "Pressure at its top", source=WEDGE),
    Formula("p_0 = K_ae * (1 - k_v) * (1 - r_i) * s_0 - p_c", "At its foot", source=WEDGE),
]
_downward = Formula("P_v_i = P_h_i * tan(delta_d)", "Vertical thrust", source=STATICS)
THRUST = stage(
    _pressures,
    Formula("P_h_i = f_thrust * (p_0 + p_1) / 2 * d * cos(delta_d)", "Horizontal thrust", source=STATICS),
    _downward,
    Formula("M_i = P_h_i * y_f + f_thrust * (p_0 + 2 * p_1) * d**2 / 6 * cos(delta_d)",
            "Moment of the horizontal thrust", unit=MOMENT, source=STATICS),
)
CRACKED_THRUST = stage(
    _pressures,
    Formula("d_p = d * max(p_0, 0) / (max(p_0, 0) - min(p_1, 0))", "Height that is pressed", source=STATICS),
    Formula("P_h_i = f_thrust * (max(p_0, 0) + max(p_1, 0)) / 2 * d_p * cos(delta_d)", "Horizontal thrust",
            source=STATICS),
    _downward,
    Formula("M_i = P_h_i * y_f + f_thrust * (max(p_0, 0) + 2 * max(p_1, 0)) * d_p**2 / 6 * cos(delta_d)",
            "Moment of the horizontal thrust", unit=MOMENT, source=STATICS),
)
RESISTANCE = stage(
    Formula("p_1 = K_pe * (1 - k_v) * (1 - r_i) * s_1 + p_c", "Passive pressure at its top", source=WEDGE),
    Formula("p_0 = K_pe * (1 - k_v) * (1 - r_i) * s_0 + p_c", "At its foot", source=WEDGE),
    Formula("P_i = (p_0 + p_1) / 2 * d", "Force on the band", source=STATICS),
    Formula("M_i = P_i * y_f + (p_0 + 2 * p_1) * d**2 / 6", "Its moment", unit=MOMENT, source=STATICS),
)
CRACK = stage(
    Formula("u_1 = f_water * gamma_w * max(y_t - max(y_f + d, z_land), 0)",
            "Water in the crack at its top, beyond the water table's", source=HYDROSTATICS),
    Formula("u_0 = f_water * gamma_w * max(y_t - max(y_f, z_land), 0)", "At its foot", source=HYDROSTATICS),
    Formula("P_i = (u_0 + u_1) / 2 * d", "Its force", source=STATICS),
    Formula("M_i = P_i * y_f + (u_0 + 2 * u_1) * d**2 / 6", "Its moment", unit=MOMENT, source=STATICS),
)
# fmt: on


class Earth(NamedTuple):
    """Bands run from the top down, `per_layer` of them in each layer. `unsolved` is by layer."""

    layers: Arrays
    bands: Arrays
    cracks: Arrays
    per_layer: int
    sums: Arrays
    unsolved: Array


def earth_on(wall: Wall, v: Arrays, *, landward: bool) -> Earth:
    """`v` has the factors of each diagram. Against the wave the ground is level, and has no surcharge."""
    per_layer = 1 + wall.is_wet
    v = v | SURCHARGE(v)
    layers = v | wall.layers | {"c": or_zero(wall.layers["c"])}
    layers |= (PASSIVE_STRENGTH if landward else ACTIVE_STRENGTH)(layers)
    bands = v | _bands(wall, v, wall.v["H"] - wall.parts.level if landward else wall.parts.H_v)
    bands |= STRESS(bands)
    is_there = bands["d"] > 0

    def by_layer(rows: Array) -> Array:
        return rows if per_layer == 1 else rows[:, :, ::2] + rows[:, :, 1::2]

    if is_zero(v["k_h"]):
        layers["S"] = layers["S_m"] = 1.0  # With nothing to tilt the body force, any areas will do.
    else:
        bands |= SHAKING(bands)
        layers |= {"S": by_layer(bands["S_i"]), "S_m": by_layer(bands["S_m_i"])}
    layers |= (PASSIVE if landward else ACTIVE)(layers)
    for name in ("K_pe" if landward else "K_ae", "delta_d", "p_c"):
        if name in layers:
            rows = layers[name]
            is_one = per_layer == 1 or is_zero(rows) or rows.shape[2] == 1
            bands[name] = rows if is_one else rows.repeat(2, axis=2)

    def summed(rows: Array, where: Array = is_there) -> Array:
        return 0.0 if is_zero(rows) else total(np.where(where, rows, 0))

    unsolved = layers["unsolved"] & by_layer(is_there)
    cracks: Arrays = {}
    if landward:
        bands |= RESISTANCE(bands)
        sums = {"P_pe": summed(bands["P_i"]), "M_pe": summed(bands["M_i"])}
        return Earth(layers, bands, cracks, per_layer, sums, unsolved)
    bands |= (THRUST if is_zero(layers["c"]) else CRACKED_THRUST)(bands)
    sums = {
        "P_h": summed(bands["P_h_i"]),
        "P_v": or_zero(summed(bands["P_v_i"])),
        "M_h": summed(bands["M_i"]),
    }
    sums |= {"P_c": 0.0, "M_c": 0.0}
    if "d_p" in bands and wall.options["crack_water"]:
        cracks = v | _cracks(bands, wall.parts.H_v, wall.tiny)
        cracks |= CRACK(cracks)
        sums |= {"P_c": or_zero(summed(cracks["P_i"])), "M_c": or_zero(summed(cracks["M_i"]))}
    return Earth(layers, bands, cracks, per_layer, sums, unsolved)


def _bands(wall: Wall, v: Arrays, surface: Array) -> Arrays:
    layers = wall.layers
    y_f = np.maximum(layers["foot"] - wall.parts.level, 0)
    top = joined(surface, y_f[:, :, :-1])
    gamma_e = gamma_m = layers["gamma_d"]
    r_i = 0.0
    if wall.is_wet:
        water = clipped(v["z_land"], y_f, top)
        y_f, top = _in_turn(water, y_f), _in_turn(top, water)
        gamma_e = _in_turn(layers["gamma_d"], layers["gamma_sat"] - v["gamma_w"])
        gamma_m = _in_turn(layers["gamma_d"], layers["gamma_d" if v["pore_water"] == "free" else "gamma_sat"])
        if not is_zero(v["r_u"]):
            r_i = v["r_u"] * (np.arange(y_f.shape[2]) % 2).reshape(1, 1, -1, 1)
    d = top - y_f
    d = np.where(d > wall.tiny, d, 0)
    nothing = np.zeros((1, 1, 1, 1))
    found = {"y_f": y_f, "d": d, "gamma_e": gamma_e, "gamma_m": gamma_m, "r_i": r_i}
    found["s_1"] = v["q_d"] + running(np.add, nothing, gamma_e * d)
    if not is_zero(v["k_h"]):
        found["m_1"] = v["q_d"] + running(np.add, nothing, gamma_m * d)
    return found


def _in_turn(dry: Array, wet: Array) -> Array:
    parts, trials, layers, cases = map(max, dry.shape, wet.shape)
    found = np.empty((parts, trials, 2 * layers, cases))
    found[:, :, ::2], found[:, :, 1::2] = dry, wet
    return found


def _cracks(bands: Arrays, surface: Array, tiny: Array) -> Arrays:
    """A band cracks at its top. The crack runs on up to the foot of the nearest band that is pressed."""
    pressed = np.where(bands["d"] > 0, bands["d_p"], 0)
    y_t = running(np.minimum, surface, np.where(pressed > 0, bands["y_f"], np.inf))
    d = bands["d"] - pressed
    return {"y_t": y_t, "y_f": bands["y_f"] + pressed, "d": np.where(d > tiny, d, 0)}
