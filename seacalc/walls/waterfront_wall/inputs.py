"""The waterfront wall's inputs. A height is measured from the base."""

from dataclasses import replace

from seacalc.common.inputs import (
    DESIGN,
    EARTHQUAKE,
    FRICTION,
    HEIGHT,
    PSEUDO_DYNAMIC,
    SHAKING,
    SOIL,
    WALL,
    WALL_FRICTION,
    WATER,
    required_factor,
)
from seacalc.common.levels import LEVELS
from seacalc.engine import Choice, Field, Flag, Input, Yielding
from seacalc.seismic.inputs import ALLOWED_MOVEMENT, PEAK_ACCELERATION, PEAK_VELOCITY
from seacalc.soil.foundation import FOUNDATION

_FURTHER = "Drawdown levels and unit weights"
_WAVE_FORCE, _LIMITS = "Force of the wave", "Yield, movement and failing wave"
_LEVEL = (0, 20, 0.1)

# fmt: off
INPUTS: list[Field] = [
    HEIGHT,
    Input("b", "Width of the base", "m", above=0, usual=(0.2, 50), slider=(1, 20, 0.1), group=WALL),

    Input("h_t", "Tsunami height above still water", "m", default=0, at_least=0, usual=(0, 30),
          slider=(0, 10, 0.1), group=WATER),
    Input("h_sea", "Still water depth in front", "m", at_least=0, at_most="H", slider=_LEVEL, group=WATER),
    Input("h_land", "Water table behind", "m", same_as="h_sea", at_least=0, at_most="H", slider=_LEVEL,
          group=WATER),

    FRICTION,
    WALL_FRICTION,
    Yielding("phi_b", "Friction angle of the base", "deg", same_as="phi", takes="lesser", of="phi_f",
             above=0, below=90, usual=(15, 45), slider=(15, 45, 0.5), group=SOIL),
    Input("q", "Surcharge on the fill", "kPa", default=0, at_least=0, usual=(0, 200), slider=(0, 50, 1),
          group=SOIL),
    Choice("pore_water", "Pore water in shaking", ["restrained", "free"], group=SOIL),

    *SHAKING,
    Input("r_u", "Excess pore pressure ratio", default=0, at_least=0, below=1, slider=(0, 0.9, 0.05),
          group=EARTHQUAKE, fed=True),
    Input("k_h_water", "Horizontal seismic coefficient of the sea", same_as="k_h", at_least=0,
          slider=(0, 0.8, 0.01), group=EARTHQUAKE, in_g=True, fed=True),
    Flag("wall_inertia", "Include the wall's inertia", True, group=EARTHQUAKE),
    *PSEUDO_DYNAMIC,

    Choice("wave_force", "Force of the wave", ["crater", "ramsden", "fukui", "given"], group=_WAVE_FORCE),
    Input("K_f", "Fukui's constant", optional=True, above=0, usual=(0.1, 0.5), slider=(0.1, 0.5, 0.01),
          group=_WAVE_FORCE),
    Input("C_b", "Speed of the bore, for Fukui's force", "m/s", optional=True, above=0, usual=(1, 30),
          slider=(1, 20, 0.1), group=_WAVE_FORCE),
    Input("P_t", "Wave force given, over that of still water", "kN/m", optional=True, at_least=0,
          slider=(0, 2000, 10), group=_WAVE_FORCE),
    Input("y_t", "Height of the wave force above the base", "m", optional=True, at_least=0, slider=_LEVEL,
          group=_WAVE_FORCE),

    *FOUNDATION,
    *LEVELS,

    Input("h_low", "Sea depth in drawdown", "m", optional=True, at_least=0, at_most="H", slider=_LEVEL,
          group=_FURTHER),
    Input("h_high", "Water table in drawdown", "m", optional=True, at_least=0, at_most="H", slider=_LEVEL,
          group=_FURTHER),
    Input("gamma_c", "Unit weight of the wall", "kN/m3", default=25, above=0, usual=(14, 28),
          slider=(16, 28, 0.5), group=_FURTHER),
    Input("gamma_w", "Unit weight of water", "kN/m3", default=10, above=0, usual=(9.7, 12),
          slider=(9.8, 12, 0.05), group=_FURTHER),
    Yielding("gamma_sat", "Saturated unit weight of the fill", "kN/m3", default=19, takes="greater",
             of="gamma_d", above="gamma_w", usual=(15, 24), slider=(15, 24, 0.5), group=_FURTHER),
    Input("gamma_d", "Unit weight above the water table", "kN/m3", default=16, above=0,
          at_most="gamma_sat", usual=(12, 23), slider=(12, 22, 0.5), group=_FURTHER),

    Choice("method", "Method", ["effective_stress", "choudhury_ahmad"], group=DESIGN),
    required_factor("sliding", "sliding"),
    required_factor("overturning", "overturning"),
    Input("e_ratio_static", "Eccentricity allowed at rest, over the width", default=1 / 6, above=0,
          below=0.5, slider=(0.05, 0.45, 0.01), group=DESIGN),
    Input("e_ratio_seismic", "Eccentricity allowed in shaking, over the width", default=1 / 3, above=0,
          below=0.5, slider=(0.05, 0.45, 0.01), group=DESIGN),
    Input("passive_limit", "Share of the passive resistance that the wave may call on", default=0.5,
          above=0, at_most=1, slider=(0.1, 1, 0.05), group=DESIGN),

    *(replace(each, group=_LIMITS) for each in (PEAK_ACCELERATION, PEAK_VELOCITY, ALLOWED_MOVEMENT)),
    Flag("show_k_y", "Show the yield coefficient", group=_LIMITS),
    Flag("show_h_t_fail", "Show the wave that would just fail the wall", group=_LIMITS),
]
# fmt: on

EXAMPLE = {
    "H": "8 m",
    "b": "6 m",
    "h_sea": "3 m",
    "h_t": "2 m",
    "phi": "34 deg",
    "delta": "17 deg",
    "k_h": 0.12,
    "k_v": 0.06,
}

MODES = ("FS_sliding", "FS_overturning")
_CASES = {"_static": "static", "": "earthquake", "_tsunami": "tsunami attack", "_drawdown": "drawdown"}
FACTORS = {
    f"{mode}{suffix}": f"{mode[3:].capitalize()}, {case}" for suffix, case in _CASES.items() for mode in MODES
}
