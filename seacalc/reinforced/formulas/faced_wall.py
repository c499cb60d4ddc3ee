"""A reinforced wall with a rigid facing and cohesive fill, after Basha and Basudhar.

The paper's vertical coefficient is positive downward, so its 1 + K_v is 1 - k_v here. Planes pass
through the heel of the facing, and their angles are from the vertical. A `tag` ends the name of
everything that a run of steps defines.
"""

from seacalc.common.sources import DEFINITION, STATICS
from seacalc.engine import Formula, If, Require, Source, Steps, flattened, renamed
from seacalc.reinforced.formulas.reinforcement import ANCHOR_PLANE, wedge_force

BASHA = Source(
    "Basha & Basudhar",
    "Basha, B. M. and Basudhar, P. K. Pseudo-static seismic stability analysis of geosynthetic-"
    "reinforced soil retaining walls. Read as scanned text, without its figures and tables. Its "
    "equations were derived again, corrected, and tested against a trial-wedge search.",
)
_GUTENBERG_RICHTER = Source(
    "Gutenberg & Richter 1956",
    "Gutenberg, B. and Richter, C. F. (1956). Known at second hand, through Basha and Basudhar, "
    "whose unit of m/s² is read as cm/s².",
    checked=False,
)


from_magnitude = [
    Formula(
        "a_0 = 10**(-2.1 + 0.81 * magnitude - 0.027 * magnitude**2)",
        "Peak ground acceleration",
        unit="cm/s2",
        units={},
        source=_GUTENBERG_RICHTER,
    ),
    Formula("k_h = a_0 / g", "Horizontal seismic coefficient", unit="", source=_GUTENBERG_RICHTER),
]


def customary_friction(name: str, description: str) -> Formula:
    return Formula("delta = 2 * phi / 3", f"{description}: none was given", source=BASHA).using(delta=name)


cohesion_number = Formula("c_n = c / (gamma * H)", "Cohesion number", unit="", source=BASHA.at("eq. 9"))
facing_weight = Formula("W_f = gamma_c * t * H", "Weight of the facing", source=BASHA.at("eq. 5"))
facing_support = [
    Formula(
        "P_f = W_f * ((1 - k_v) * tan(delta_f) - k_h) / (1 - tan(delta_f) * tan(delta_w))",
        "Thrust that the facing can hold before it slides",
        source=BASHA.at("eq. 8"),
        requires={"delta_f + delta_w < '90 deg'": "the thrust locks the facing, which the method excludes"},
        warns={
            "P_f < 0": "The facing cannot hold itself: its own inertia is more than the friction at its "
            "foot, so it hangs on the reinforcement. Design the connections for that."
        },
    ),
    Formula("m_f = 2 * P_f / (gamma * H**2)", "The same, as a coefficient", unit="", source=STATICS),
]
facing_share = If(
    "P_h_f > 0",
    [Formula("alpha = P_f / P_h_f", "The facing's share of the thrust", source=BASHA.at("eq. 10"))],
    says=(None, "The fill puts no thrust on the facing, which therefore has no share"),
)


def _line(equation: str, description: str, place: str, cohesive: bool) -> Formula:
    formula = Formula(equation, description, source=BASHA.at(place))
    return formula if cohesive else formula.without("c", "c_n")


def _tagged(steps: Steps, tag: str, **read: str) -> Steps:
    """The same working a second time, with `tag` after each symbol that it defines."""
    return renamed(
        steps, **{name: name + tag for step in flattened(steps) for name in step.defines()}, **read
    )


def reserve(tag: str = "", *, cohesive: bool = True) -> Formula:
    """`A`, which both the wedge and the thrust need."""
    formula = Formula(
        "A = (1 - k_v) * tan(phi) + 2 * c_n - k_h",
        "Strength of the fill in hand against sliding on a level plane",
        source=BASHA.at("eq. 15, solved"),
        requires={"k_h < (1 - k_v) * tan(phi) + 2 * c_n": "the fill slides, however it is reinforced"},
    )
    return (formula if cohesive else formula.without("c_n")).using(A=f"A{tag}")


def held_wedge(tag: str = "", *, cohesive: bool = True) -> Steps:
    """`theta_cr` and `K`: the plane that needs the most of the reinforcement, and how much."""
    plane, solved = "Critical plane, from the vertical", "eq. 15, solved"
    steps: Steps = [
        _line(
            "B = ((1 - k_v) * tan(phi) + m_f * tan(delta_w) + 2 * c_n) / cos(phi)**2",
            "A term in the critical plane",
            solved,
            cohesive,
        ),
        If(
            "B > A * tan(phi)**2",
            [_line("theta_cr = atan(sqrt(B / A) - tan(phi))", plane, solved, cohesive)],
            [Formula("theta_cr = '0 deg'", plane, source=DEFINITION)],
            says=(None, "No wedge needs more than the facing does by itself"),
        ),
        _line("n_cr = cot(theta_cr + phi)", "Slope of the soil's reaction on it", "eq. 13", cohesive),
        _line(
            """K_net = tan(theta_cr) * (k_h + (1 - k_v) * n_cr) - m_f * (1 + tan(delta_w) * n_cr)
                             - 2 * c_n * (n_cr + tan(theta_cr))""",
            "What the wedge needs, less what the facing and the cohesion give",
            "eq. 14, corrected",
            cohesive,
        ),
        Formula("K = max(K_net, 0)", "Force coefficient of the reinforcement", source=DEFINITION),
    ]
    return _tagged(steps, tag, A=f"A{tag}")


def horizontal_thrust(friction: str, tag: str, *, A: str = "A", cohesive: bool = True) -> Steps:
    """`P_h`: the greatest thrust of a plane wedge on a vertical face with this angle of friction."""
    solved = "eq. 9, solved"
    lines = [
        (
            "u = max((1 - k_v + k_h * tan(phi)) * sin(phi_t) + 2 * c_n * cos(phi_t), 0) / A",
            "A term in the plane of the greatest thrust",
        ),
        (
            "theta_a = atan(u / (sin(phi_t) + sqrt(sin(phi_t)**2 + u * cos(phi_t))))",
            "That plane, from the vertical",
        ),
        ("n_a = cot(theta_a + phi)", "Slope of the soil's reaction on it"),
        (
            """K_h = (tan(theta_a) * (k_h + (1 - k_v) * n_a) - 2 * c_n * (n_a + tan(theta_a)))
                           / (1 + tan(delta) * n_a)""",
            "Coefficient of the horizontal thrust",
        ),
        ("P_h = max(K_h, 0) * gamma * H**2 / 2", "Horizontal thrust"),
    ]
    first, *rest = (_line(*each, solved, cohesive) for each in lines)
    bounded = Require("sin(phi_t)**2 + u * cos(phi_t) > 0", "no thrust at this angle can hold the wedge")
    total = Formula("phi_t = phi + delta", "Sum of the two friction angles", source=DEFINITION)
    return _tagged([total, first, bounded, rest], tag, A=A, delta=friction)


total_force = wedge_force.using("Total force in the reinforcement")
mid_height_length = Formula(
    "L_mid = H / 2 * tan(theta_cr) + T_r / (3 * (1 - k_v) * gamma * H * C_i * tan(phi))",
    "The paper's single length at mid-height, for comparison only",
    source=BASHA.at("eq. 19, corrected"),
)


def facing_moments(thrust: str, tag: str) -> Steps:
    """About the toe, with no reinforcement."""
    place = BASHA.at("eq. 20, corrected")
    moments = [
        Formula(
            "M_o = P_h * H / 3 + k_h * W_f * H / 2",
            "Moment overturning the facing",
            unit="kN m/m",
            source=place,
        ),
        Formula(
            "M_r = (1 - k_v) * W_f * t / 2 + P_h * tan(delta_w) * t",
            "Moment holding the facing up",
            unit="kN m/m",
            source=place,
        ),
    ]
    return _tagged(moments, tag, P_h=thrust)


def design_coefficient(thrust: str, tag: str) -> Steps:
    """`K_d` and `theta_d`, from a wedge and a thrust that were found without cohesion."""
    return [
        facing_moments(thrust, "_d"),
        Formula(
            "K_ot = 6 * (M_o_d - M_r_d) / (gamma * H**3)",
            "Coefficient that keeps the facing from overturning",
            unit="",
            source=STATICS,
        ),
        Formula("K_d = max(K, K_ot)", "Design coefficient of the layers", source=DEFINITION).using(
            K=f"K{tag}"
        ),
        Formula(
            "theta_d = max(theta_cr, theta_cr_0)" if tag else "theta_d = theta_cr",
            ANCHOR_PLANE,
            source=DEFINITION,
        ),
    ]


facing_forces = [
    Formula("F_d_f = P_h_f + k_h * W_f", "Force driving the facing", source=BASHA.at("eq. 21")),
    Formula(
        "R_b_f = ((1 - k_v) * W_f + P_h_f * tan(delta_w)) * tan(delta_f)",
        "Friction at its foot",
        source=BASHA.at("eq. 21"),
    ),
]
