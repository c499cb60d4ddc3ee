"""A block of reinforced fill, `L` by `H`, behind a facing `t` thick and pushed by the fill behind it.

The thrust has the parts `P_h` and `P_v`. Moments are about the toe.
"""

from dataclasses import dataclass

from seacalc.common.sources import STATICS
from seacalc.engine import Force, Forces, Formula, Source, Steps
from seacalc.walls.formulas.stability import eccentricity

TWO_WEDGES = Source(
    "Two-wedge mechanism",
    "Ling, H. I. and Leshchinsky, D. (1998); Choudhury, D., Nimbalkar, S. S. and Mandal, J. N. (2007), "
    "Geosynthetics International 14(4). Known at second hand, through Choudhury's lecture 37. The "
    "equations were derived for seacalc, and tested against a search over wedge and length.",
)

section = [
    Formula("b = t + L", "Width of the base", source=STATICS),
    Formula("W_s = gamma * L * H", "Weight of the reinforced fill", source=STATICS),
]
vertical_thrust = Formula("P_v = P_h * tan(delta)", "Vertical thrust, down on the block", source=STATICS)
loads: Steps = [
    Formula("Q_h = k_h * (W_s + W_f)", "Horizontal inertia of the block", source=STATICS),
    Formula("F_d = P_h + Q_h", "Driving force", source=STATICS),
    Formula("N = (1 - k_v) * (W_s + W_f) + P_v", "Normal force on the base", source=STATICS),
    Formula("M_o = P_h * H / 3 + Q_h * H / 2", "Overturning moment", unit="kN m/m", source=STATICS),
    Formula(
        "M_r = (1 - k_v) * (W_s * (t + L / 2) + W_f * t / 2) + P_v * b",
        "Restoring moment",
        unit="kN m/m",
        source=STATICS,
    ),
    eccentricity,
    Forces(
        [
            Force("Thrust, horizontal part", "P_h", "P_h", "driving", arm="H / 3", face="land"),
            Force("Inertia of the block", "Q_h", "Q_h", "driving", arm="H / 2"),
            Force("Reinforced fill, bearing down", "W_s_v", "(1 - k_v) * W_s", "down", arm="t + L / 2"),
            Force("Facing, bearing down", "W_f_v", "(1 - k_v) * W_f", "down", arm="t / 2", face="top"),
            Force("Thrust, vertical part", "P_v", "P_v", "down", arm="b", face="land"),
        ],
        pivot="the toe",
        towards="outward",
    ),
]

interface_friction = Formula("mu = C_ds * tan(phi)", "Friction along the lowest layer", source=TWO_WEDGES)


@dataclass(frozen=True)
class Shaking:
    """The names of the thrust's coefficient, which includes 1 - k_v, and of those on the block."""

    thrust: str = "K_b"
    sideways: str = "k_h"
    tipping: str = "k_h"
    upward: str = "k_v"

    def _in_its_symbols(self, formula: Formula, name: str, factor: str) -> Formula:
        coefficients = {"K_b": self.thrust, "k_h": self.sideways, "k_t": self.tipping, "k_v": self.upward}
        return formula.renamed(coefficients | {"L": name, "FS": factor or "1"})

    def sliding_length(self, name: str, description: str, factor: str = "") -> Formula:
        """The length at which friction is `factor` times the driving force."""
        length = Formula(
            "L = H / 2 * K_b * max(FS * cos(delta) - mu * sin(delta), 0) / ((1 - k_v) * mu - FS * k_h)",
            description,
            source=TWO_WEDGES,
        )
        return self._in_its_symbols(length, name, factor)

    def overturning_length(self, name: str, description: str, factor: str = "") -> list[Formula]:
        """The length at which the restoring moment is `factor` times the overturning one."""
        factored = ", as a coefficient" + (factor and " with the required factor")
        terms = [
            ("a_1 = FS * k_t - K_b * sin(delta)", f"Net tipping moment that grows with the length{factored}"),
            ("a_0 = FS * K_b * cos(delta) * y_P / H", f"Tipping moment of the thrust alone{factored}"),
            ("L = H * (a_1 + sqrt(a_1**2 + 4 * (1 - k_v) * a_0)) / (2 * (1 - k_v))", description),
        ]
        return [self._in_its_symbols(Formula(*term, source=TWO_WEDGES), name, factor) for term in terms]
