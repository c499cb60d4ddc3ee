"""A reinforced soil wall by FHWA NHI-10-024: the Simplified Method, with load and resistance factors."""

from seacalc.engine import Assume, Briefly, Calc, Case, Heading, If, NotChecked, Steps, Warn
from seacalc.reinforced.figures.mse_wall import drawings
from seacalc.reinforced.mse_wall import external, ground, layers, shaking
from seacalc.reinforced.mse_wall.inputs import INPUTS
from seacalc.reinforced.remarks import GROUND_NOT_CHECKED, SEEPAGE_NOT_CHECKED

_BASIS: Steps = [
    Assume(
        "The face is vertical and weightless, the fills are cohesionless, and all layers have one length. "
        "The ground in front gives no support.",
        "Each $CDR$ is a factored capacity over a factored demand. The load factors are 1.0 or 1.35 on "
        "weight, 1.5 on earth thrust and 1.75 on traffic. Traffic loads the layers, but does not grip them.",
        "As in the manual, bearing ignores the embedment and the inclination of the load, and in shaking "
        "takes the resistance of the full width. The last two are generous.",
    ),
    If(
        ground.WET,
        Assume(
            "The water table is level through both fills, the facing holds the whole head, and water has a "
            "load factor of 1. Trapped water loads the foundation, but adds no friction."
        ),
        says=ground.QUIET,
    ),
    GROUND_NOT_CHECKED,
    SEEPAGE_NOT_CHECKED,
    NotChecked(
        "Compound slip, settlement, undrained ground, a sloping toe and scour.",
        "Waves, barrier impact, footings on the fill, and the facing.",
    ),
    Warn(
        "$L$ = {L} is below the manual's least length: 0.7 of the height, and 8 ft (2.44 m).",
        when="L < max(0.7 * H, '2.4384 m')",
    ),
    Warn("The manual takes no more than 40° for $phi_1$, whatever was measured.", when="phi_1 > '40 deg'"),
    Warn("The slope is steeper than $phi_1$, so the soil over the block cannot stand.", when="beta > phi_1"),
]

_SHOWN = ["sigma_v", "T_max"]
_STRENGTH: Steps = [external.STRENGTH, layers.strength(again=True)]
_CHECKS = ("sliding", "bearing", "rupture", "connection", "pullout")
_CASES = ("", "_drawdown", "_low_water", "_seismic")

mse_wall = Calc(
    "mse_wall",
    "Reinforced soil wall by FHWA NHI-10-024",
    description="External and internal stability of a wall with steel strips, bar mats, geogrids or "
    "geotextiles, by load and resistance factors, per metre run.",
    inputs=INPUTS,
    steps=[
        _BASIS,
        Heading("The ground and the layers"),
        ground.SURFACE,
        ground.WATER,
        ground.FOUNDATION,
        layers.LAYOUT,
        Case(
            "Strength I",
            [ground.STILL_WATER, external.STRENGTH, external.SERVICE, layers.strength(), layers.ANCHORAGE],
            results=[*_SHOWN, "sigma_v_service"],
        ),
        Case(
            "Drawdown",
            Briefly(ground.DRAWDOWN, _STRENGTH),
            results=_SHOWN,
            suffix="_drawdown",
            when="h_high > 0",
        ),
        Case(
            "Low water",
            Briefly(ground.LOW_WATER, _STRENGTH),
            results=_SHOWN,
            suffix="_low_water",
            when="H_w > 0",
        ),
        If(
            "k_h > 0",
            [
                Heading("Loads in an earthquake"),
                shaking.LOADS,
                Case(
                    "Extreme Event I",
                    ground.BrieflyIfWet(ground.STILL_WATER, shaking.EXTERNAL, shaking.INTERNAL),
                    results=_SHOWN,
                    suffix="_seismic",
                ),
            ],
            says=ground.QUIET,
        ),
    ],
    results=["n", "sigma_v_service"],
    example={
        "H": "6 m",
        "L": "6.5 m",
        "H_w": "3.5 m",
        "k_h": 0.15,
        "phi_1": "34 deg",
        "phi_2": "30 deg",
        "q": "10 kPa",
        "reinforcement": "geogrid",
        "S_z": "0.6 m",
        "T_ult": "90 kN/m",
        "T_alc": "40 kN/m",
        "RF_ID": 1.2,
        "RF_CR": 1.6,
        "RF_D": 1.15,
        "gamma_1": "19 kN/m3",
        "gamma_sat_1": "21 kN/m3",
        "gamma_2": "18 kN/m3",
        "gamma_sat_2": "20 kN/m3",
        "phi_f": "32 deg",
    },
    figures=drawings,
    curve=("L", [f"CDR_{check}{case}" for check in _CHECKS for case in _CASES]),
    sized=["L", "S_z", "T_ult", "t_r", "S_h"],
)
