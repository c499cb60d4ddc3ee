"""Shaking that travels up through the fill as a sine wave, and the inertia that it gives a body.

`k_h` and `k_v` are amplitudes at the base, and `tau` is the instant, as an angle of the cycle. At
a height `y H` the acceleration is `k_h (1 + (f_a - 1) y) sin(tau - x_h y)`, and likewise upward.
Summed over a body it is `k_h (C sin(tau) - S cos(tau))`, whose peak is `k_h J`. The symbols carry
the direction, `h` or `v`, and the body's letter:

    WEDGE          C_hs, S_hs, J_hs, k_hs   on the weight of a triangle standing on its point
    BLOCK          C_hb, S_hb, J_hb, k_hb   on the weight of a rectangle
    THRUST_MOMENT  C_hm, S_hm, J_hm, k_hm   as if the wedge's inertia acted at a third of its height

The moment of a block's inertia about its base is `k_hs W H / 2`. At each instant the thrust is
Mononobe-Okabe's with `k_hs` and `k_vs`. A calc runs `inertia_integrals` once; then, for each sign of
`k_v`, `greatest_tilt`; then `at_instant` and `active_at_instant` inside a search over `tau`.
`Cycle` draws the cycle.
"""

from dataclasses import dataclass

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION
from seacalc.engine import (
    Assume,
    Formula,
    Given,
    If,
    Instants,
    Note,
    Require,
    Source,
    Step,
    Steps,
    Warn,
    Zero,
    needs,
)
from seacalc.soil.formulas import earth_pressure as wedge

PSEUDO_DYNAMIC_WEDGE = Source(
    "Pseudo-dynamic method",
    "Steedman, R. S. and Zeng, X. (1990); Choudhury, D. and Nimbalkar, S. (2005, 2006). Known at second "
    "hand, through Choudhury's lecture 37, which gives the accelerations. The integrals were derived for "
    "seacalc, and tested against a search over wedge and time.",
)
THROUGH_A_CYCLE = BOTH_SIGNS * Instants("tau", PSEUDO_DYNAMIC_WEDGE)
CYCLE = ("'0 deg'", "'360 deg'")
INSTANT = "Governing instant, as an angle of the cycle"


@dataclass(frozen=True)
class Body:
    """Its inertia is `scale` times the integral of the acceleration weighted by `y ** power`."""

    letter: str
    words: str
    power: int
    scale: int


BLOCK = Body("b", "the block", 0, 1)
WEDGE = Body("s", "the wedge", 1, 2)
THRUST_MOMENT = Body("m", "the thrust's moment", 2, 3)

_DIRECTIONS = {"h": "horizontal", "v": "vertical"}
# Below this lag the closed forms cancel on a calculator, and three terms of a series give 8 figures.
_SMALL_LAG = 0.2
_CLOSED_FORMS = {
    "C": (
        "sin({x}) / {x}",
        "(cos({x}) + {x} * sin({x}) - 1) / {x}**2",
        "(2 * {x} * cos({x}) + ({x}**2 - 2) * sin({x})) / {x}**3",
        "((3 * {x}**2 - 6) * cos({x}) + ({x}**3 - 6 * {x}) * sin({x}) + 6) / {x}**4",
    ),
    "S": (
        "(1 - cos({x})) / {x}",
        "(sin({x}) - {x} * cos({x})) / {x}**2",
        "(2 * {x} * sin({x}) - ({x}**2 - 2) * cos({x}) - 2) / {x}**3",
        "((3 * {x}**2 - 6) * sin({x}) - ({x}**3 - 6 * {x}) * cos({x})) / {x}**4",
    ),
}


def _formula(equation: str, description: str) -> Formula:
    return Formula(equation, description, source=PSEUDO_DYNAMIC_WEDGE)


def _series(part: str, n: int, x: str) -> str:
    if part == "S":
        return f"{x} / {n + 2} - {x}**3 / {6 * (n + 4)} + {x}**5 / {120 * (n + 6)}"
    first = f"1 / {n + 1}" if n else "1"
    return f"{first} - {x}**2 / {2 * (n + 3)} + {x}**4 / {24 * (n + 5)}"


def _integral(part: str, way: str, n: int, right: str) -> Formula:
    weight = ("", "$y$ ", "$y$² ", "$y$³ ")[n]
    wave = "cos" if part == "C" else "sin"
    return _formula(f"{part}_{way}{n} = {right}", f"Integral of {weight}{wave}($x_{way}$ $y$) from 0 to 1")


def _integrals(way: str, speed: str, bodies: tuple[Body, ...]) -> Steps:
    x = f"x_{way}"
    wanted = [
        (part, n) for n in sorted({b.power + extra for b in bodies for extra in (0, 1)}) for part in "CS"
    ]
    steps: list[Step] = [
        _formula(
            "x = 2 * pi * H / (T * V)",
            f"Lag of the {_DIRECTIONS[way]} shaking from base to crest, in radians",
        ).using(x=x, V=speed),
        If(
            f"{x} < {_SMALL_LAG}",
            [_integral(part, way, n, _series(part, n, x)) for part, n in wanted],
            [_integral(part, way, n, _CLOSED_FORMS[part][n].format(x=x)) for part, n in wanted],
            says=("The lag is small, so the integrals are taken as series", None),
        ),
    ]
    for body in bodies:
        for part, words in (("C", "in step with the base"), ("S", "a quarter of a cycle behind")):
            total = f"{part}_{way}{body.power} + (f_a - 1) * {part}_{way}{body.power + 1}"
            total = total if body.scale == 1 else f"{body.scale} * ({total})"
            description = f"Share of $k_{way}$ in {body.words}, {words}"
            steps.append(_formula(f"{part}_{way}{body.letter} = {total}", description))
    return steps


_no_amplification = Formula("f_a = 1", "Amplification from base to crest: none was given", source=DEFINITION)


def inertia_integrals(*bodies: Body) -> Steps:
    """The lags and each body's `C` and `S`. They hold for any `k_h` and for either sign of `k_v`."""
    no_vertical = Zero(**{f"{part}_v{body.letter}": "" for body in bodies for part in "CS"})
    return [
        needs("Pseudo-dynamic shaking", "T", "V_s", "V_p"),
        Assume(
            "The shaking is one steady sine wave that travels up from the base, with no reflection at "
            "the surface and no damping, so it cannot show resonance. $k_h$ and $k_v$ are its amplitudes "
            "at the base, where the two peak together."
        ),
        Note(
            "At a fraction $y$ of the height the acceleration, in g, is $k_h$ (1 + ($f_a$ - 1) $y$) "
            "sin($tau$ - $x_h$ $y$), and likewise for $k_v$. One period $T$ is 360° of $tau$.",
            source=PSEUDO_DYNAMIC_WEDGE,
        ),
        If(Given("f_a"), [], [_no_amplification]),
        Warn(
            "The height is more than 0.3 of the shear wave's length, $T$ $V_s$. The fall in the inertia "
            "then relies on the shaking having a single frequency; do not design on it alone.",
            when="H > 0.3 * T * V_s",
        ),
        _integrals("h", "V_s", bodies),
        If("k_v != 0", _integrals("v", "V_p", bodies), [no_vertical], says=(None, None)),
    ]


def peak(body: Body, way: str = "h") -> Formula:
    """`J_hs`, say: the greatest share of the coefficient that the body feels in a cycle."""
    share = _formula("J = sqrt(C**2 + S**2)", f"Peak share of $k_{way}$ in {body.words}")
    return share.using(**{part: f"{part}_{way}{body.letter}" for part in "JCS"})


def at_instant(body: Body) -> list[Formula]:
    """`k_hs` and `k_vs`, say: the body's own seismic coefficients at `tau`."""
    return [
        _formula(
            "k_t = k * (C * sin(tau) - S * cos(tau))",
            f"{words.capitalize()} coefficient of {body.words} at this instant",
        ).using(k_t=f"k_{of}", k=f"k_{way}", C=f"C_{of}", S=f"S_{of}")
        for way, words in _DIRECTIONS.items()
        for of in [way + body.letter]
    ]


rigid_at_instant = [
    _formula("k_hw = k_h * sin(tau)", "Horizontal coefficient of the base at this instant"),
    _formula("k_vw = k_v * sin(tau)", "Vertical coefficient of the base at this instant"),
]

greatest_ratio: Steps = [
    peak(WEDGE),
    If(
        "k_v != 0",
        [
            peak(WEDGE, "v"),
            Require("abs(k_v) * J_vs < 1", "the fill would be weightless for part of the cycle"),
            _formula("p_hv = k_h * k_v * (C_hs * C_vs + S_hs * S_vs)", "How far the two peak together"),
            _formula("q_hv = 1 - (k_v * J_vs)**2", "A term in the greatest tilt"),
            _formula(
                "k_peak = (p_hv + sqrt(p_hv**2 + q_hv * (k_h * J_hs)**2)) / q_hv",
                "Greatest ratio of the wedge's inertia to its weight in the cycle",
            ),
        ],
        [_formula("k_peak = k_h * J_hs", "Greatest ratio of the wedge's inertia to its weight in the cycle")],
        says=(None, None),
    ),
]


def tilt_limit(tangent: str) -> Formula:
    """`psi_peak`, from its tangent. A search skips instants with no equilibrium, so this comes first."""
    return Formula(
        "psi_peak = atan(k_peak)",
        "Greatest tilt of the resultant body force in the cycle",
        source=PSEUDO_DYNAMIC_WEDGE,
        requires={
            "psi_peak < phi": "the fill slides by itself for part of the cycle",
            "delta + psi_peak < '90 deg'": "no thrust at this angle holds the wedge all through the cycle",
        },
    ).using(k_peak=tangent)


greatest_tilt: Steps = [greatest_ratio, tilt_limit("k_peak")]


def _coefficient(formulas: list[Formula], K: str, description: str) -> Steps:
    root, steady = wedge.level_and_vertical(formulas)
    return [
        wedge.seismic_angle.using(k_h="k_hs", k_v="k_vs"),
        root,
        steady.using("Mononobe-Okabe's coefficient at this tilt", **{K: "K_MO"}),
        _formula("K = (1 - k_vs) * K_MO", description).using(K=K),
    ]


# For level ground behind a vertical face, after `at_instant(WEDGE)`. These include 1 - k_vs.
active_at_instant = _coefficient(wedge.seismic_active, "K_ae", "Pseudo-dynamic active coefficient")
passive_at_instant = _coefficient(wedge.seismic_passive, "K_pe", "Pseudo-dynamic passive coefficient")


def load_on_wedge(body: Body, *, active: bool) -> Formula:
    """`w_s`, say: the thrust on the plane `alpha` is in proportion to it."""
    words = f"Body force across the soil's reaction, for {body.words}"
    pushing = _formula("w = (1 - k_v) * sin(alpha - phi) + k_h * cos(alpha - phi)", words)
    resisting = _formula("w = (1 - k_v) * sin(alpha + phi) - k_h * cos(alpha + phi)", words)
    return (pushing if active else resisting).using(
        w=f"w_{body.letter}", k_h=f"k_h{body.letter}", k_v=f"k_v{body.letter}"
    )


def height_of_thrust(*, active: bool) -> Steps:
    """`alpha` and `y_P`, after the coefficient at this instant. It needs the `THRUST_MOMENT` integrals."""
    return [
        wedge.active_slip_plane if active else wedge.passive_slip_plane,
        at_instant(THRUST_MOMENT),
        load_on_wedge(WEDGE, active=active),
        load_on_wedge(THRUST_MOMENT, active=active),
        _formula("y_P = H / 3 * w_m / w_s", "Height of the thrust above the base"),
    ]


lecture_differs = Note(
    "These results will not match the pseudo-dynamic tables of Choudhury's lecture 37. Those are more severe "
    "than Mononobe-Okabe with no amplification stated, which a lag alone cannot bring about. The manual's "
    "errata set the two side by side."
)
unused_waves_warning: Step = Warn(
    "$T$, $V_s$, $V_p$ and $f_a$ have no effect unless seismic = 'pseudo_dynamic'.",
    when=Given("T", "V_s", "V_p", "f_a"),
)
