"""Storm waves on an upright wall or caisson, by Goda's method, and its sliding and overturning."""

from dataclasses import replace

from seacalc.common.inputs import DESIGN, WALL, WATER, required_factor
from seacalc.common.safety import safety_factor
from seacalc.common.sources import ASSUMED, HYDROSTATICS, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Field,
    Flag,
    Formula,
    Given,
    Heading,
    If,
    Input,
    NotChecked,
    Refuse,
    Select,
    Steps,
    Warn,
    unused,
)
from seacalc.sea.figures.goda_pressure import drawings
from seacalc.sea.formulas import goda, waves
from seacalc.sea.inputs import DEPTH_AT_WALL, FREEBOARD, PERIOD, SEA_WATER, WAVE_ANGLE, Alternative

_MOUND = "Bed and mound"
_DEPTHS = (1, 25, 0.1)

# fmt: off
INPUTS: list[Field] = [
    Alternative("H_0", "Significant height in deep water, refracted", "m", instead_of="H_s", above=0,
                usual=(0.1, 20), slider=(0.5, 12, 0.1), group=WATER),
    Alternative("H_s", "Significant height at the wall", "m", instead_of="H_0", above=0, usual=(0.1, 20),
                slider=(0.5, 12, 0.1), group=WATER),
    Input("H_max", "Design wave height", "m", optional=True, above=0, slider=(1, 20, 0.1), group=WATER),
    replace(PERIOD, description="Significant period", slider=(4, 20, 0.1)),
    WAVE_ANGLE,
    replace(DEPTH_AT_WALL, description="Still depth to the bed", at_least=None, above=0, slider=_DEPTHS),
    SEA_WATER,

    Input("h_base", "Still depth to the wall's base", "m", same_as="h_w", above=0, at_most="h_w",
          slider=_DEPTHS, group=_MOUND),
    Input("h_toe", "Still depth over the berm's stone", "m", same_as="h_base", above=0, at_most="h_base",
          slider=_DEPTHS, group=_MOUND),
    Input("B_berm", "Width of the berm", "m", default=0, at_least=0, slider=(0, 30, 0.5), group=_MOUND),
    Input("m", "Slope of the bed (run over rise)", above=0, usual=(10, 100), slider=(10, 100, 5),
          group=_MOUND),

    FREEBOARD,
    Input("b", "Width of the base", "m", optional=True, above=0, slider=(4, 40, 0.1), group=WALL),
    Input("gamma_c", "Mean unit weight of the caisson and its fill", "kN/m3", default=21, above=0,
          usual=(16, 26), slider=(16, 25, 0.5), group=WALL),
    Input("W", "Weight of the wall in air", "kN/m", optional=True, above=0, slider=(500, 12000, 50),
          group=WALL),
    Input("mu", "Friction coefficient of the base", default=0.6, above=0, usual=(0.4, 0.8),
          slider=(0.4, 0.8, 0.01), group=WALL),

    Flag("impulsive", "Allow for impulsive pressure (Takahashi)", True, group=DESIGN),
    required_factor("sliding", "sliding", 1.2),
    required_factor("overturning", "overturning", 1.2),
]
# fmt: on

ONE_HEIGHT = If(
    Given("H_0"),
    Refuse(
        "Give H_0, the height in deep water, or H_s, the height at the wall: not both.", when=Given("H_s")
    ),
    If(
        Given("H_s"),
        [],
        Refuse("The wave is missing. Give H_0, its significant height in deep water, or H_s, at the wall."),
    ),
)

_below_the_significant = Warn(
    "The design height $H_max$ = {H_max} is below the significant height, {H_s}.", when="H_max < H_s"
)
_too_near_the_shore = Warn(
    "The depth is less than half of $H_0$, where these heights are too low. Goda is recalled to advise "
    "those at a depth of half of $H_0$ (not checked against the original): give them as $H_s$ and $H_max$.",
    when="h_w < 0.5 * H_0",
)
_would_have_broken = Warn(
    "A wave of $H_max$ = {H_max} would break before it reached the wall. Give $H_0$ in place of $H_s$, "
    "and the heights allow for breaking.",
    when="H_max > 0.78 * h_b",
)


def _design_height(*steps: Formula | Warn) -> Steps:
    return [goda.seaward_depth, If(Given("H_max"), _below_the_significant, steps)]


FROM_DEEP_WATER: Steps = [
    goda.shoaling,
    If(
        "h_w / L_0 >= 0.2",
        [goda.unbroken_significant, _design_height(goda.unbroken_design, _too_near_the_shore)],
        [
            goda.surf_zone_terms,
            goda.surf_zone_significant,
            _design_height(*goda.surf_zone_design, _too_near_the_shore),
        ],
        says=("The depth does not limit the waves", "The depth may limit the waves"),
    ),
]

_without_impulse: Steps = [
    Formula("alpha_I = 0", "Impulsive pressure is left out", source=ASSUMED),
    Warn(
        "Impulsive pressure is left out. On a high or a wide mound it can nearly double the force.",
        when="h_toe < h_w",
    ),
]

STABILITY: Steps = [
    Heading("Stability"),
    Assume("The weight acts at the middle of the base, and still water stands at one level on both sides."),
    If(
        Given("W"),
        [],
        Formula("W = gamma_c * b * (h_base + R_c)", "Weight of the wall in air", source=STATICS),
    ),
    Formula("W_net = W - gamma_w * b * h_base", "Weight in still water", source=HYDROSTATICS),
    goda.uplift,
    Formula("R = mu * (W_net - U)", "Friction on the base", source=STATICS),
    safety_factor("FS_sliding", "Factor of safety against sliding", "R", "F", signed=True),
    Check("FS_sliding >= FS_required_sliding", "Sliding"),
    Formula("M_r = W_net * b / 2 - M_U", "Resisting moment, less the uplift's", unit=MOMENT, source=STATICS),
    safety_factor("FS_overturning", "Factor of safety against overturning", "M_r", "M", signed=True),
    Check("FS_overturning >= FS_required_overturning", "Overturning"),
]

goda_pressure = Calc(
    "goda_pressure",
    "Storm waves on an upright wall, by Goda",
    description="Goda's pressures of storm waves on an upright wall or caisson, with its sliding and "
    "overturning. Forces are per metre run, over those of still water.",
    inputs=INPUTS,
    steps=[
        ONE_HEIGHT,
        Assume(
            "$beta$ is used as it is given. Goda first turns the waves by up to 15° towards the wall's "
            "normal, which is left to the designer."
        ),
        NotChecked(
            "Bearing, and the stone of the mound.",
            "The seaward load under a trough.",
            "Armoured or perforated fronts.",
            "The impact of waves that break on a steep bed.",
            "Overtopping.",
        ),
        Warn(
            "Goda's method is for wind waves and swell, and $T$ = {T} is longer than those. For a tsunami, "
            "use bore_on_wall.",
            when=f"T > {waves.LONGEST_WIND_WAVE}",
        ),
        Heading("The waves at the wall"),
        waves.dispersion("h_w"),
        goda.relative_depth,
        If(Given("H_0"), FROM_DEEP_WATER, _design_height(goda.unbroken_design, _would_have_broken)),
        Heading("Pressure coefficients"),
        goda.coefficients,
        Select("impulsive", {True: goda.impulsive_coefficient, False: _without_impulse}),
        Heading("Pressures and force"),
        goda.pressures,
        goda.load,
        If(
            Given("b"),
            STABILITY,
            [NotChecked("Sliding and overturning: give $b$."), unused(["W"], "without the width $b$")],
        ),
    ],
    results=["H_s", "H_max", "p_1", "p_3", "p_4", "p_u", "F", "M", "y_F", "U"],
    example={
        "H_0": "5 m",
        "T": "10 s",
        "b": "16 m",
        "R_c": "4 m",
        "h_w": "12 m",
        "h_base": "9.5 m",
        "h_toe": "8 m",
        "B_berm": "6 m",
        "m": 50,
    },
    figures=drawings,
    curve=("b", ["FS_sliding", "FS_overturning"]),
    sized=["b"],
)
