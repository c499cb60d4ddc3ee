"""IS 1893's active and passive coefficients, worked in the code's own notation."""

from dataclasses import replace

from seacalc.common.inputs import SHAKING
from seacalc.common.sources import DEFINITION, IS_1893, IS_1893_RECALLED
from seacalc.engine import (
    Assume,
    Calc,
    Field,
    Formula,
    Given,
    Heading,
    If,
    Input,
    NotChecked,
    Require,
    Select,
    Steps,
    Warn,
)
from seacalc.seismic.code_inputs import EDITION
from seacalc.seismic.figures.seismic_codes import sign_drawings
from seacalc.seismic.formulas.seismic_codes import indian_vertical
from seacalc.soil.earth_pressure.calc import earth_pressure
from seacalc.soil.formulas import earth_pressure as wedge

_k_h, _k_v = (each for each in SHAKING if isinstance(each, Input))
INPUTS: list[Field] = [
    *map(earth_pressure.field, ("H", "theta", "gamma", "phi", "delta", "beta")),
    _k_h,
    replace(
        _k_v,
        description="Vertical seismic coefficient (by the edition if left out)",
        default=None,
        optional=True,
    ),
    EDITION,
    earth_pressure.field("side"),
]

_IN_THE_CODES_SYMBOLS: Steps = [
    Heading("The inputs in the code's symbols"),
    If(
        Given("k_v"),
        [Select("edition", {"1984": [Warn("edition is not used, since $k_v$ is given.")]})],
        [indian_vertical],
    ),
    Formula("alpha_h = k_h", "Horizontal seismic coefficient", source=DEFINITION),
    Formula(
        "alpha_v = abs(k_v)",
        "Vertical seismic coefficient",
        requires={"alpha_v < 1": "the soil would be weightless"},
        source=DEFINITION,
    ),
    Formula("alpha = theta", "Angle of the wall's back from the vertical", source=DEFINITION),
    Formula("i = beta", "Slope of the fill", source=DEFINITION),
    Formula("w = gamma", "Unit weight of the fill", source=DEFINITION),
]


_active = Formula(
    """C = f_w * cos(phi - alpha - psi)**2
           / (cos(psi) * cos(alpha)**2 * cos(delta + alpha + psi) * (1 + r)**2)""",
    "Active coefficient",
    source=IS_1893,
)
_passive = Formula(
    """C = f_w * cos(phi + alpha - psi)**2
           / (cos(psi) * cos(alpha)**2 * cos(delta - alpha + psi) * (1 - r)**2)""",
    "Passive coefficient",
    source=IS_1893,
)
_tilt = Formula("psi = atan(alpha_h / f_w)", "Tilt of the resultant body force", source=IS_1893)
_greater = Formula("C_a = max(C_a1, C_a2)", "Governing coefficient", source=IS_1893)
_lesser = Formula("C_p = min(C_p1, C_p2)", "Governing coefficient", source=IS_1893)


def _coefficient(C: str, *, active: bool, weight: str = "") -> Steps:
    """`C` with the code's factor 1 + alpha_v or 1 - alpha_v as `weight`, or with none when at rest."""
    root, _ = wedge.seismic_active if active else wedge.seismic_passive
    r, tilt = f"r{C[1:]}", f"lambda_{C[-1]}"
    formulas = [
        root.using(**{root.name: r}, psi=tilt, theta="alpha", beta="i"),
        (_active if active else _passive).using(C=C, r=r, psi=tilt, f_w=weight or "1"),
    ]
    if not weight:
        return [Heading("Without the earthquake"), [each.without(tilt) for each in formulas]]
    return [
        Heading(f"With the weight times {weight.replace('alpha_v', '$alpha_v$')}"),
        _tilt.using(psi=tilt, f_w=weight),
        formulas,
    ]


def _governing(side: str, force: str) -> Steps:
    C, active = f"C_{side}", side == "a"
    return [
        _coefficient(f"{C}0", active=active),
        _coefficient(f"{C}1", active=active, weight="1 + alpha_v"),
        _coefficient(f"{C}2", active=active, weight="1 - alpha_v"),
        Heading("The governing force and where it acts"),
        _greater if active else _lesser,
        Formula("P = w * H**2 * C / 2", force, source=IS_1893).using(P=f"P_{side}e", C=C),
    ]


_HEIGHT = "Height of the force above the base"
ACTIVE: Steps = [
    _governing("a", "Thrust in the earthquake"),
    Formula("y_P = H * (C_a0 / 3 + (C_a - C_a0) / 2) / C_a", _HEIGHT, source=IS_1893),
]
PASSIVE: Steps = [
    wedge.rough_passive_warning,
    _governing("p", "Resistance in the earthquake"),
    If(
        "0.66 * (C_p0 - C_p) < C_p0 / 3",
        [Formula("y_P = H * (C_p0 / 3 - 0.66 * (C_p0 - C_p)) / C_p", _HEIGHT, source=IS_1893_RECALLED)],
        [Warn("The decrement is too large for the code's rule, so no height $y_P$ is given.")],
        says=(None, "The rule puts the resistance below the base"),
    ),
]

is1893_earth_pressure = Calc(
    "is1893_earth_pressure",
    "Earth pressure by IS 1893",
    description="The active or passive force of dry, cohesionless soil, in the notation of IS 1893.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The soil is dry, cohesionless and uniform, and the wall moves enough to bring it to its limit.",
            "The coefficients include the factor on the weight, and both signs of $alpha_v$ are tried.",
        ),
        NotChecked(
            "Water and surcharge, for which the code has further clauses.", "The stability of the wall."
        ),
        Require("abs(beta) < phi", "the ground is too steep to stand"),
        _IN_THE_CODES_SYMBOLS,
        Warn(
            "The ground at $beta$ = {beta} slides by itself when the shaking reverses; check the slope.",
            when="atan(alpha_h / (1 - alpha_v)) >= phi - abs(beta)",
        ),
        Select("side", {"active": ACTIVE, "passive": PASSIVE}),
    ],
    results=["C_a", "C_p", "P_ae", "P_pe", "y_P"],
    example={"H": "6 m", "gamma": "18 kN/m3", "phi": "30 deg", "delta": "10 deg", "k_h": 0.12},
    figures=sign_drawings,
    curve=("k_h", ["C_a", "C_p"]),
)
