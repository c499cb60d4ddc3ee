"""The loads on a reinforced earth block with a water table, after Srivastava and Sivakumar Babu.

A prime marks a coefficient below the water table. The thrust is wholly horizontal. The moments serve
both the base and any layer, which carries the part of the wall above it.
"""

from functools import partial

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Briefly, Formula, If, Source, Step, Steps, Worst, flattened, renamed
from seacalc.sea.formulas.wave_sources import SRIVASTAVA_BABU
from seacalc.soil.formulas import earth_pressure as wedge


def equation(number: int | str, *, corrected: bool = False) -> Source:
    return SRIVASTAVA_BABU.at(f"eq. {number}{', corrected' if corrected else ''}")


def _for_backfill(formulas: list[Formula], description: str, **names: str) -> list[Formula]:
    """A wedge's root and its coefficient, in the backfill's symbols."""
    root, coefficient = wedge.level_and_vertical(formulas)
    root = root.using(f"Root in the {description[0].lower()}{description[1:]}")
    return [each.renamed(names | {"phi": "phi_2"}) for each in (root, coefficient.using(description))]


static_coefficients: Steps = [
    _for_backfill(wedge.coulomb_active, "Active coefficient above the water table", delta="delta_2"),
    Briefly(
        Formula("delta_prime = delta_2 / 2", "Wall friction below the water table", source=equation(9)),
        _for_backfill(
            wedge.coulomb_active,
            "Active coefficient below the water table",
            delta="delta_prime",
            r_a="r_a_prime",
            K_a="K_a_prime",
        ),
    ),
]


def _increment(tilt: Formula, delta: str, prime: str, where: str) -> Steps:
    coefficient = f"Seismic coefficient {where} the water table"
    signed: Steps = [
        Briefly(tilt),
        _for_backfill(wedge.seismic_active, coefficient, delta=delta, psi=tilt.name),
        Formula("K_ad = (1 - k_v) * K_ae", f"With the vertical shaking, {where} it", source=equation(18)),
    ]
    increment = Formula(
        "Delta_K = max(K_ad - K_a, 0)",
        f"Increment of the coefficient {where} the water table",
        source=equation(19),
    )
    names = {name: name + prime for name in ("r_ae", "K_ae", "K_ad", "Delta_K", "K_a")}
    return [
        Worst(BOTH_SIGNS, renamed(signed, **names), greatest=[names["K_ad"]]),
        renamed(increment, **names),
    ]


_tilt_under_water = Formula(
    "psi_2_prime = atan(gamma_sat_2 / gamma_b_2 * k_h / (1 - k_v))",
    "Tilt of the body force below the water table",
    source=equation(18, corrected=True),
)
dry_increment = _increment(wedge.seismic_angle.using(psi="psi_2"), "delta_2", "", "above")
wet_increment = _increment(_tilt_under_water, "delta_prime", "_prime", "below")


def _moment(equation_text: str, description: str, source: Source) -> Formula:
    return Formula(equation_text, description, unit=MOMENT, source=source)


# About the base, under `d` of dry soil and `H_w` of wet soil.
_THRUSTS = [
    Formula(
        """P_a_gamma = gamma_2 * K_a * d**2 / 2 + gamma_2 * K_a_prime * d * H_w
                       + gamma_b_2 * K_a_prime * H_w**2 / 2""",
        "Thrust from the backfill's weight",
        source=equation(10),
    ),
    Formula("P_a_q = q * (K_a * d + K_a_prime * H_w)", "Thrust from the surcharge", source=equation(11)),
    Formula("P_T = P_a_gamma + P_a_q", "Static thrust", source=STATICS),
]
_MOMENTS = [
    _moment(
        """M_a_gamma = gamma_2 * K_a * d**2 * (H_w + d / 3) / 2 + gamma_2 * K_a_prime * d * H_w**2 / 2
                       + gamma_b_2 * K_a_prime * H_w**3 / 6""",
        "Moment from the backfill's weight",
        equation(14),
    ),
    _moment(
        "M_a_q = q * K_a * d * (H_w + d / 2) + q * K_a_prime * H_w**2 / 2",
        "Moment from the surcharge",
        equation(15),
    ),
    _moment("M_T = M_a_gamma + M_a_q", "Moment of the static thrust", STATICS),
]

# Cohesive soil presses with a trapezium above the water table and another below, each cut off at zero.
_CRACKED = equation("10 to 16", corrected=True)
_cohesive = partial(Formula, source=_CRACKED)
_PRESSURES = [
    _cohesive("p_1 = max(K_a * q - 2 * c_2 * sqrt(K_a), 0)", "Pressure at the top of the dry soil"),
    _cohesive(
        "p_2 = max(K_a * (q + gamma_2 * d) - 2 * c_2 * sqrt(K_a), 0)", "Pressure at the foot of the dry soil"
    ),
    _cohesive(
        "p_3 = max(K_a_prime * (q + gamma_2 * d) - 2 * c_2 * sqrt(K_a_prime), 0)",
        "Pressure at the top of the wet soil",
    ),
    _cohesive(
        "p_4 = max(K_a_prime * (q + gamma_2 * d + gamma_b_2 * H_w) - 2 * c_2 * sqrt(K_a_prime), 0)",
        "Pressure at the foot of the wet soil",
    ),
    _cohesive("t_d = min(d, p_2 / (K_a * gamma_2))", "Height of dry soil that presses"),
    _cohesive("t_w = min(H_w, p_4 / (K_a_prime * gamma_b_2))", "Height of wet soil that presses"),
]
_cohesive_thrust = _cohesive("P_T = t_d * (p_1 + p_2) / 2 + t_w * (p_3 + p_4) / 2", "Static thrust")
_cohesive_moment = _moment(
    "M_T = t_d * (p_1 + p_2) * H_w / 2 + t_d**2 * (2 * p_1 + p_2) / 6 + t_w**2 * (2 * p_3 + p_4) / 6",
    "Moment of the static thrust",
    _CRACKED,
)

_SEISMIC_FORCES = [
    Formula(
        """Delta_P_gamma = gamma_2 * Delta_K * d**2 * (H + 2 * H_w) / (2 * H)
                           + Delta_K_prime * H_w**2 * (3 * gamma_2 * d + gamma_b_2 * H_w) / (2 * H)""",
        "Seismic increment from the backfill's weight",
        source=equation(19),
    ),
    Formula(
        "Delta_P_q = 3 * q * (Delta_K * (H**2 - H_w**2) + Delta_K_prime * H_w**2) / (2 * H)",
        "Seismic increment from the surcharge",
        source=equation(20),
    ),
    Formula("Q_h = k_h * (W + Q)", "Inertia of the block and its surcharge", source=equation(31)),
    Formula("F_d = P_T + Delta_P_gamma + Delta_P_q + Q_h", "Force that drives it", source=equation(31)),
]
_SEISMIC_MOMENTS = [
    _moment(
        """Delta_M_gamma = gamma_2 * Delta_K * d**2 * (H**2 + 2 * H * H_w + 3 * H_w**2) / (4 * H)
                           + Delta_K_prime * H_w**3 * (4 * gamma_2 * d + gamma_b_2 * H_w) / (4 * H)""",
        "Moment of the increment from the backfill's weight",
        equation(21),
    ),
    _moment(
        "Delta_M_q = q * (Delta_K * (H**3 - H_w**3) + Delta_K_prime * H_w**3) / H",
        "Moment of the increment from the surcharge",
        equation(22),
    ),
    _moment(
        "M_I = k_h * L * (gamma_1 * (H**2 - H_w**2) + gamma_sat_1 * H_w**2) / 2",
        "Moment of the block's inertia",
        equation(27, corrected=True),
    ),
    _moment("M_Q = k_h * Q * H", "Moment of the surcharge's inertia", equation(28)),
    _moment(
        "M_o = M_T + Delta_M_gamma + Delta_M_q + M_I + M_Q",
        "Overturning moment",
        equation("36, 46", corrected=True),
    ),
]


def _by_cohesion(cohesive: Steps, cohesionless: Steps) -> Step:
    says = ("The backfill is cohesive, and where it would pull on the wall it cracks", None)
    return If("c_2 > 0", cohesive, cohesionless, says=says)


def _about_a_layer(step: Step | Steps) -> Steps:
    own = {name: f"{name}_i" for each in flattened(step) for name in each.defines()}
    return renamed(step, **own | {"M_T": "M_T_i"}, H="z_i", d="d_i", H_w="w_i")


base_thrust = _by_cohesion([_PRESSURES, _cohesive_thrust, _cohesive_moment], [_THRUSTS, Briefly(_MOMENTS)])
base_shaking: Steps = [_SEISMIC_FORCES[:-1], Briefly(_SEISMIC_FORCES[-1], _SEISMIC_MOMENTS)]
layer_thrust = _about_a_layer(_by_cohesion([_PRESSURES, _cohesive_moment], _MOMENTS))
layer_shaking = _about_a_layer(_SEISMIC_MOMENTS)

water_depth = Formula("d = H - H_w", "Depth of the water table", source=STATICS)
block_weight = Formula(
    "W = L * (gamma_1 * d + gamma_sat_1 * H_w)", "Weight of the reinforced block", source=equation(23)
)
