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


def _active(source: Source, words: str = "Active earth pressure coefficient") -> list[Formula]:
    return [
        Formula(
            """r_ae = sqrt(sin(phi + delta) * sin(phi - beta - psi)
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
            """K_ae = cos(phi - theta - psi)**2
                      / (cos(psi) * cos(theta)**2 * cos(delta + theta + psi) * (1 + r_ae)**2)""",
            words,
            source=source,
        ),
    ]


def _passive(source: Source, words: str = "Passive earth pressure coefficient") -> list[Formula]:
    return [
        Formula(
            """r_pe = sqrt(sin(phi + delta) * sin(phi + beta - psi)
                           / (cos(delta - theta + psi) * cos(beta - theta)))""",
            "Root in the passive coefficient",
            source=source,
            requires={
                "psi < phi + beta": "the fill slides away by itself, and resists nothing",
                "phi + delta + beta - theta < '90 deg'": "no plane wedge can be pushed out",
                "delta - theta + psi < '90 deg'": "no thrust at this angle can move the wedge",
                "abs(beta - theta) < '90 deg'": "the wall and the ground enclose no wedge",
                "r_pe < 1": "the passive formula has no finite value",
            },
        ),
        Formula(
            """K_pe = cos(phi + theta - psi)**2
                      / (cos(psi) * cos(theta)**2 * cos(delta - theta + psi) * (1 - r_pe)**2)""",
            words,
            source=source,
        ),
    ]


def _at_rest(formulas: list[Formula], **names: str) -> list[Formula]:
    return [formula.without("psi").renamed(names) for formula in formulas]


def level_and_vertical(formulas: list[Formula]) -> list[Formula]:
    """A coefficient for level ground behind a vertical face."""
    return [formula.without("beta", "theta") for formula in formulas]


coulomb_active = _at_rest(_active(COULOMB), K_ae="K_a", r_ae="r_a")
coulomb_passive = _at_rest(_passive(COULOMB), K_pe="K_p", r_pe="r_p")
seismic_active = _active(MONONOBE_OKABE, "Seismic active coefficient")
seismic_passive = _passive(MONONOBE_OKABE, "Seismic passive coefficient")

# For level ground behind a vertical face.
_PLANE = "Slope of the critical slip plane"
active_slip_plane = Formula(
    "alpha = '90 deg' - atan(r_ae / ((1 + r_ae) * tan(phi - psi)))", _PLANE, source=MONONOBE_OKABE
)
passive_slip_plane = Formula(
    "alpha = '90 deg' - atan(r_pe / ((1 - r_pe) * tan(phi - psi)))", _PLANE, source=MONONOBE_OKABE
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
