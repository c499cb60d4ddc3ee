"""A reinforced earth wall as a tsunami barrier, after Srivastava and Sivakumar Babu (2009)."""

from seacalc.engine import Assume, Briefly, Calc, Case, Formula, Heading, If, NotChecked, Zero
from seacalc.reinforced.figures.reinforced_earth_wall import drawings
from seacalc.reinforced.formulas import barrier_loads as loads
from seacalc.reinforced.reinforced_earth_wall import capacities, drawdown, external, internal, unloaded, wave
from seacalc.reinforced.reinforced_earth_wall.inputs import INPUTS
from seacalc.reinforced.remarks import GROUND_NOT_CHECKED, SEEPAGE_NOT_CHECKED
from seacalc.soil.formulas import wet_fill
from seacalc.soil.foundation import weaker_than_the_base

_CASES = ("_static", "", "_drawdown")
_CHECKS = (
    "FS_sliding",
    "FS_overturning",
    "FS_bearing",
    "FS_sliding_undrained",
    "T_max",
    "L_required",
    "q_max",
)

reinforced_earth_wall = Calc(
    "reinforced_earth_wall",
    "Reinforced earth wall as a tsunami barrier",
    description="External and internal stability at rest and in an earthquake, and under a bore and its "
    "drawdown, per metre run.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The wall is a rectangle of cohesionless fill with a vertical face, and level backfill up to "
            "its crest. Every layer runs its whole width.",
            "The water stands at one level on both faces, except in drawdown.",
            "The backfill's thrust is wholly horizontal, and the ground in front gives no passive support.",
            "The surcharge stands on the block too, where it helps against sliding, so the block is also "
            "checked without it. It loads the layers, but does not grip them.",
            "The earthquake acts as a steady force. A pressure or a tension may then be "
            f"{external.SEISMIC_ALLOWANCE} times its allowable value, and so may each in drawdown.",
        ),
        GROUND_NOT_CHECKED,
        SEEPAGE_NOT_CHECKED,
        NotChecked(
            "Settlement, and the pressure of shaking water.",
            "The facing and its connections, and sliding along a layer.",
        ),
        Heading("The block and its layers"),
        If("H_w > 0", [], [Zero("H_w")], says=(None, "The wall is dry")),
        capacities.EMBEDMENT,
        weaker_than_the_base("phi_1", "fill"),
        weaker_than_the_base("phi_f", "ground"),
        Briefly(
            loads.water_depth, wet_fill.buoyant_weight.using(gamma_b="gamma_b_1", gamma_sat="gamma_sat_1")
        ),
        loads.block_weight,
        Formula("W_prime = W - gamma_w * H_w * L", "Its effective weight", source=loads.equation(24)),
        Briefly(Formula("Q = q * L", "Surcharge on the block", source=loads.equation(26)), internal.LAYOUT),
        Heading("Static earth pressure"),
        Briefly(
            wet_fill.buoyant_weight.using(
                "Buoyant unit weight of the backfill", gamma_b="gamma_b_2", gamma_sat="gamma_sat_2"
            )
        ),
        loads.static_coefficients,
        loads.base_thrust,
        Case(
            "Static",
            [Zero("k_h", "k_v"), external.STATIC, internal.STATIC],
            results=["q_max", "T_max"],
            suffix="_static",
        ),
        Case("Earthquake", [external.SEISMIC, internal.SEISMIC], results=["q_max", "T_max"]),
        wave.STEPS,
        drawdown.STEPS,
        unloaded.STEPS,
        Briefly(capacities.STEPS),
        capacities.FOR_THE_SUMMARY,
    ],
    results=[
        "H_needed",
        "H_crest",
        "F",
        "T_required",
        "T_max",
        "q_required",
        "q_max",
        "D_required",
        "W_stone",
        "B_apron",
    ],
    example={
        "H_b": "1.5 m",
        "H_w": "4.5 m",
        "k_h": 0.08,
        "k_v": 0.04,
        "L": "26 m",
        "H": "12.1 m",
        "phi_1": "30 deg",
        "phi_2": "27 deg",
        "mu": 0.325,
        "S_z": "0.5 m",
        "T_allow": "45 kN/m",
        "q": "10 kPa",
        "m": 20,
        "gamma_1": "18 kN/m3",
        "gamma_sat_1": "22 kN/m3",
        "delta_2": "18 deg",
        "gamma_2": "17 kN/m3",
        "gamma_sat_2": "20 kN/m3",
        "D_f": "3 m",
    },
    figures=drawings,
    curve=(
        "L",
        [*(check + case for check in _CHECKS for case in _CASES), "FS_sliding_tsunami", "FS_bearing_tsunami"],
    ),
    sized=["L", "T_allow", "S_z", "H"],
)
