"""Plane wedges of cohesionless soil: Mononobe-Okabe, and Coulomb as its limit at rest.

`beta` is the slope of the ground, and `theta` the back face's angle from the vertical, positive
when the fill rests on it. The coefficients leave out the factor 1 - k_v.
"""

from seacalc.common.sources import COULOMB, MONONOBE_OKABE
from seacalc.engine import Formula, Source, Step, Warn

seismic_angle = Formula(
    "psi = atan(k_h / (1 - k_v))",
    "Tilt of the resultant body force",
    source=MONONOBE_OKABE,
    requires={"k_v < 1": "the soil would be weightless"},
)


def _active(K: str, r: str, source: Source) -> list[Formula]:
    return [
        Formula(
            f"""{r} = sqrt(sin(phi + delta) * sin(phi - beta - psi)
                           / (cos(delta + theta + psi) * cos(beta - theta)))""",
            "Root in the active coefficient",
            source=source,
            requires={
                "psi < phi - beta": "the fill slides by itself, whatever holds its face",
                "delta + theta + psi < '90 deg'": "no thrust at this angle can hold the wedge",
                "abs(beta - theta) < '90 deg'": "the wall and the ground enclose no wedge",
                "phi - theta - psi < '90 deg'": "the fill stands unaided under this overhang",
            },
        ),
        Formula(
            f"""{K} = cos(phi - theta - psi)**2
                      / (cos(psi) * cos(theta)**2 * cos(delta + theta + psi) * (1 + {r})**2)""",
            "Active earth pressure coefficient",
            source=source,
        ),
    ]


def _passive(K: str, r: str, source: Source) -> list[Formula]:
    return [
        Formula(
            f"""{r} = sqrt(sin(phi + delta) * sin(phi + beta - psi)
                           / (cos(delta - theta + psi) * cos(beta - theta)))""",
            "Root in the passive coefficient",
            source=source,
            requires={
                "psi < phi + beta": "the fill slides away by itself, and resists nothing",
                "phi + delta + beta - theta < '90 deg'": "no plane wedge can be pushed out",
                "delta - theta + psi < '90 deg'": "no thrust at this angle can move the wedge",
                "abs(beta - theta) < '90 deg'": "the wall and the ground enclose no wedge",
                f"{r} < 1": "the passive formula has no finite value",
            },
        ),
        Formula(
            f"""{K} = cos(phi + theta - psi)**2
                      / (cos(psi) * cos(theta)**2 * cos(delta - theta + psi) * (1 - {r})**2)""",
            "Passive earth pressure coefficient",
            source=source,
        ),
    ]


def _at_rest(formulas: list[Formula]) -> list[Formula]:
    return [formula.without("psi") for formula in formulas]


def level_and_vertical(formulas: list[Formula]) -> list[Formula]:
    """A coefficient for level ground behind a vertical face."""
    return [formula.without("beta", "theta") for formula in formulas]


coulomb_active = _at_rest(_active("K_a", "r_a", COULOMB))
coulomb_passive = _at_rest(_passive("K_p", "r_p", COULOMB))
seismic_active = _active("K_ae", "r_ae", MONONOBE_OKABE)
seismic_passive = _passive("K_pe", "r_pe", MONONOBE_OKABE)

# For level ground behind a vertical face.
active_slip_plane, passive_slip_plane = (
    Formula(
        f"alpha = '90 deg' - atan({r} / ((1 {sign} {r}) * tan(phi - psi)))",
        "Slope of the critical slip plane",
        source=MONONOBE_OKABE,
    )
    for r, sign in (("r_ae", "+"), ("r_pe", "-"))
)

static_thrust = Formula("P_a = K_a * gamma * H**2 / 2", "Static thrust", source=COULOMB)
seismic_thrust = Formula(
    "P_ae = K_ae * (1 - k_v) * gamma * H**2 / 2", "Pseudo-static thrust", source=MONONOBE_OKABE
)

rough_passive_warning: Step = Warn(
    "With wall friction $delta$ = {delta}, above a third of $phi$, a plane wedge overstates the "
    "passive resistance. A curved slip surface gives less: at rest, use earth_pressure with "
    "surface = 'friction_circle'.",
    when="delta > phi / 3",
)
