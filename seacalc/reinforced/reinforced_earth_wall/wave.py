"""The bore against the backfill, the crest and the toe."""

from seacalc.common.sources import STATICS
from seacalc.engine import (
    Assume,
    Briefly,
    Case,
    Check,
    Formula,
    Given,
    If,
    InFull,
    NotChecked,
    Note,
    Refuse,
    Same,
    Steps,
    Use,
)
from seacalc.sea.bore_on_wall import bore_on_wall
from seacalc.sea.toe_protection import toe_protection
from seacalc.soil.formulas.friction_circle import passive_resistance
from seacalc.soil.foundation import bearing_check

_BORE = Use(
    bore_on_wall,
    dict.fromkeys(("H_b", "m", "gamma_w", "f_b", "s", "R_u"), Same())
    | {"h_w": "max(H_w - D_f, 0)", "H_crest": "H - D_f"},
    ["F", "M", "h_w", "h_top", "H_crest", "H_needed", "R_u"],
    title="Bore at the wall",
    omissions=False,
)
_TOE = Use(
    toe_protection,
    dict.fromkeys(("T", "h_w", "gamma_w", "gamma_t"), Same())
    | {"H": "H_b", "d_e": "D_f", "phi": Same("phi_f")},
    {"W_stone": "W", "B_apron": "B_min"},
    title="Protection of the toe",
    omissions=False,
)
_AT_THE_TOE = (
    "The toe needs stone of {W_stone} and an apron {B_apron} wide. No check rests on these; a full sheet "
    "works them."
)

_bearing_under_the_bore: Steps = [
    Note("For bearing, the backfill takes the whole of the bore's force and the base takes the couple."),
    Formula("N = W_prime + Q", "Normal force on the base", source=STATICS),
    Formula("e = (M + F * D_f - F * (H - z_p)) / N", "Its eccentricity, landward", source=STATICS),
    Formula("F_base = 0", "Shear on the base", unit="kN/m", source=STATICS),
]

_ATTACK = Case(
    "Tsunami attack",
    [
        Note(
            "The backfill alone resists the bore, with no surcharge, no cohesion and half its wall friction."
        ),
        passive_resistance(phi="phi_2", delta="delta_prime", gamma="gamma_2", wet=("d", "gamma_b_2")),
        Formula("P_h = P_p * cos(delta_prime)", "Horizontal part of the resistance", source=STATICS),
        Formula("FS_sliding = P_h / F", "Factor of safety against the bore", source=STATICS),
        Check("FS_sliding >= FS_required_passive", "Sliding"),
        If(Given("phi_f", "c_u"), _bearing_under_the_bore),
        bearing_check("L", "N", "F_base", "e", water="H_w"),
    ],
    results=[],
    suffix="_tsunami",
)

_WAVE: Steps = [
    Refuse("D_f = {D_f} buries the wall, so no bore can strike it: it must be below H.", when="D_f >= H"),
    Assume("The wave and the drawdown come without an earthquake. The bed in front is $D_f$ above the base."),
    NotChecked(
        "Debris, uplift, overturning and the allowable pressure under the bore, and its load on the facing.",
        "The toe stone under the tsunami's flow and backwash, its filter, and scour beyond the apron. "
        "The stone and the apron given are the least required.",
    ),
    Briefly(_BORE),
    _ATTACK,
    InFull(_TOE, instead=_AT_THE_TOE),
]

STEPS: Steps = [
    If(
        "H_b > 0",
        [If(Given("m"), _WAVE, [Refuse("m is missing. A bore needs the slope of the bed, 1 in m.")])],
        [NotChecked("A tsunami: the bore, overtopping and the toe. Give $H_b$ and $m$ to check them.")],
        says=(None, None),
    ),
]
