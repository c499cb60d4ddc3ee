"""The loads on a reinforced earth block with a water table, after Srivastava and Sivakumar Babu.

A prime marks a coefficient below the water table. The thrust is wholly horizontal. The moments serve
both the base and any layer, which carries the part of the wall above it.
"""

from dataclasses import dataclass

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, If, Source, Step, Steps, Worst, names_in
from seacalc.sea.formulas.wave_sources import SRIVASTAVA_BABU
from seacalc.soil.formulas import earth_pressure as wedge


def equation(number: int | str, *, corrected: bool = False) -> Source:
    return SRIVASTAVA_BABU.at(f"eq. {number}{', corrected' if corrected else ''}")


def _for_backfill(formulas: list[Formula], description: str, **names: str) -> list[Formula]:
    """A wedge's root and its coefficient, in the backfill's symbols."""
    root, coefficient = wedge.level_and_vertical(formulas)
    names["phi"] = "phi_2"

    def renamed(formula: Formula, words: str | None) -> Formula:
        own = {formula.name, *names_in(formula.tree)}
        return formula.using(words, **{old: new for old, new in names.items() if old in own})

    return [renamed(root, None), renamed(coefficient, description)]


static_coefficients: Steps = [
    _for_backfill(wedge.coulomb_active, "Active coefficient above the water table", delta="delta_2"),
    Formula("delta_prime = delta_2 / 2", "Wall friction below the water table", source=equation(9)),
    _for_backfill(
        wedge.coulomb_active,
        "Active coefficient below the water table",
        delta="delta_prime",
        r_a="r_a_prime",
        K_a="K_a_prime",
    ),
]


def _increment(tilt: Formula, delta: str, prime: str, where: str) -> Steps:
    K_ae, K_ad = f"K_ae{prime}", f"K_ad{prime}"
    names = {"delta": delta, "psi": tilt.name, "r_ae": f"r_ae{prime}", "K_ae": K_ae}
    signed: Steps = [
        tilt,
        _for_backfill(wedge.seismic_active, f"Seismic coefficient {where} the water table", **names),
        Formula(f"{K_ad} = (1 - k_v) * {K_ae}", "The same with the vertical shaking", source=equation(18)),
    ]
    return [
        Worst(BOTH_SIGNS, signed, greatest=[K_ad]),
        Formula(
            f"Delta_K{prime} = max({K_ad} - K_a{prime}, 0)",
            f"Increment of the coefficient {where} the water table",
            source=equation(19),
        ),
    ]


_tilt_under_water = Formula(
    "psi_2_prime = atan(gamma_sat_2 / gamma_b_2 * k_h / (1 - k_v))",
    "Tilt of the body force below the water table",
    source=equation(18, corrected=True),
)
dry_increment = _increment(wedge.seismic_angle.using(psi="psi_2"), "delta_2", "", "above")
wet_increment = _increment(_tilt_under_water, "delta_prime", "_prime", "below")


@dataclass(frozen=True)
class Level:
    """A level at depth `H`, with `d` of dry soil and `w` of wet soil above it. `mark` ends its symbols."""

    H: str
    d: str
    w: str
    mark: str = ""

    def _moment(self, name: str, expression: str, description: str, source: Source) -> Formula:
        return Formula(f"{name}{self.mark} = {expression}", description, unit=MOMENT, source=source)

    def _at_base(self, *steps: Step) -> Steps:
        """A layer needs the moments only."""
        return () if self.mark else steps

    def static_thrust(self) -> Step:
        """`P_T` and its moment `M_T`."""
        return If(
            "c_2 > 0",
            self._cohesive(),
            self._cohesionless(),
            says=("The backfill is cohesive, and where it would pull on the wall it cracks", None),
        )

    def _cohesionless(self) -> Steps:
        d, w, mark = self.d, self.w, self.mark
        return [
            self._at_base(
                Formula(
                    f"""P_a_gamma = gamma_2 * K_a * {d}**2 / 2 + gamma_2 * K_a_prime * {d} * {w}
                                    + gamma_b_2 * K_a_prime * {w}**2 / 2""",
                    "Thrust from the backfill's weight",
                    source=equation(10),
                ),
                Formula(
                    f"P_a_q = q * (K_a * {d} + K_a_prime * {w})",
                    "Thrust from the surcharge",
                    source=equation(11),
                ),
                Formula("P_T = P_a_gamma + P_a_q", "Static thrust", source=STATICS),
            ),
            self._moment(
                "M_a_gamma",
                f"""gamma_2 * K_a * {d}**2 * ({w} + {d} / 3) / 2 + gamma_2 * K_a_prime * {d} * {w}**2 / 2
                    + gamma_b_2 * K_a_prime * {w}**3 / 6""",
                "Moment from the backfill's weight",
                equation(14),
            ),
            self._moment(
                "M_a_q",
                f"q * K_a * {d} * ({w} + {d} / 2) + q * K_a_prime * {w}**2 / 2",
                "Moment from the surcharge",
                equation(15),
            ),
            self._moment("M_T", f"M_a_gamma{mark} + M_a_q{mark}", "Moment of the static thrust", STATICS),
        ]

    def _cohesive(self) -> Steps:
        """Each of the dry and the wet soil presses with a trapezium, cut off where it would be negative."""
        d, w, source = self.d, self.w, equation("10 to 16", corrected=True)
        p_1, p_2, p_3, p_4, t_d, t_w = (n + self.mark for n in ("p_1", "p_2", "p_3", "p_4", "t_d", "t_w"))
        pressures = [
            (p_1, "K_a", "q", "top of the dry soil"),
            (p_2, "K_a", f"q + gamma_2 * {d}", "foot of the dry soil"),
            (p_3, "K_a_prime", f"q + gamma_2 * {d}", "top of the wet soil"),
            (p_4, "K_a_prime", f"q + gamma_2 * {d} + gamma_b_2 * {w}", "foot of the wet soil"),
        ]
        lines = [
            *(
                (f"{p} = max({K} * ({stress}) - 2 * c_2 * sqrt({K}), 0)", f"Pressure at the {where}")
                for p, K, stress, where in pressures
            ),
            (f"{t_d} = min({d}, {p_2} / (K_a * gamma_2))", "Height of dry soil that presses"),
            (f"{t_w} = min({w}, {p_4} / (K_a_prime * gamma_b_2))", "Height of wet soil that presses"),
        ]
        thrust = f"P_T = {t_d} * ({p_1} + {p_2}) / 2 + {t_w} * ({p_3} + {p_4}) / 2"
        return [
            [Formula(*line, source=source) for line in lines],
            self._at_base(Formula(thrust, "Static thrust", source=source)),
            self._moment(
                "M_T",
                f"""{t_d} * ({p_1} + {p_2}) * {w} / 2 + {t_d}**2 * (2 * {p_1} + {p_2}) / 6
                    + {t_w}**2 * (2 * {p_3} + {p_4}) / 6""",
                "Moment of the static thrust",
                source,
            ),
        ]

    def shaking(self) -> Steps:
        """The seismic increments, the block's inertia, and the whole overturning moment `M_o`."""
        H, d, w, mark = self.H, self.d, self.w, self.mark
        return [
            self._at_base(
                Formula(
                    f"""Delta_P_gamma = gamma_2 * Delta_K * {d}**2 * ({H} + 2 * {w}) / (2 * {H})
                        + Delta_K_prime * {w}**2 * (3 * gamma_2 * {d} + gamma_b_2 * {w}) / (2 * {H})""",
                    "Seismic increment from the backfill's weight",
                    source=equation(19),
                ),
                Formula(
                    f"Delta_P_q = 3 * q * (Delta_K * ({H}**2 - {w}**2) + Delta_K_prime * {w}**2) / (2 * {H})",
                    "Seismic increment from the surcharge",
                    source=equation(20),
                ),
                Formula("Q_h = k_h * (W + Q)", "Inertia of the block and its surcharge", source=equation(31)),
                Formula(
                    "F_d = P_T + Delta_P_gamma + Delta_P_q + Q_h", "Force that drives it", source=equation(31)
                ),
            ),
            self._moment(
                "Delta_M_gamma",
                f"""gamma_2 * Delta_K * {d}**2 * ({H}**2 + 2 * {H} * {w} + 3 * {w}**2) / (4 * {H})
                    + Delta_K_prime * {w}**3 * (4 * gamma_2 * {d} + gamma_b_2 * {w}) / (4 * {H})""",
                "Moment of the increment from the backfill's weight",
                equation(21),
            ),
            self._moment(
                "Delta_M_q",
                f"q * (Delta_K * ({H}**3 - {w}**3) + Delta_K_prime * {w}**3) / {H}",
                "Moment of the increment from the surcharge",
                equation(22),
            ),
            self._moment(
                "M_I",
                f"k_h * L * (gamma_1 * ({H}**2 - {w}**2) + gamma_sat_1 * {w}**2) / 2",
                "Moment of the block's inertia",
                equation(27, corrected=True),
            ),
            self._moment("M_Q", f"k_h * Q * {H}", "Moment of the surcharge's inertia", equation(28)),
            self._moment(
                "M_o",
                " + ".join(name + mark for name in ("M_T", "Delta_M_gamma", "Delta_M_q", "M_I", "M_Q")),
                "Overturning moment",
                equation(46 if mark else 36, corrected=True),
            ),
        ]


BASE, LAYER = Level("H", "d", "H_w"), Level("z_i", "d_i", "w_i", "_i")

water_depth = Formula("d = H - H_w", "Depth of the water table", source=STATICS)
block_weight = Formula(
    "W = L * (gamma_1 * d + gamma_sat_1 * H_w)", "Weight of the reinforced block", source=equation(23)
)
base_thrust = BASE.static_thrust()
