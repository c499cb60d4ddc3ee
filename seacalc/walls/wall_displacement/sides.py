"""The forces on a rectangular wall that leaves its fill (active), or is pushed into it (passive)."""

from collections.abc import Callable
from dataclasses import dataclass

from seacalc.common.sources import STATICS
from seacalc.engine import Formula, Select, Step, Steps
from seacalc.soil.formulas import earth_pressure as wedge


@dataclass(frozen=True)
class Side:
    """In each balance, P is the soil's force, y its height, and k_h and k_v the wall's coefficients."""

    active: bool
    pivot: str
    driving: str
    resisting: str
    overturning: str
    restoring: str

    @property
    def letter(self) -> str:
        return "a" if self.active else "p"

    @property
    def static_force(self) -> Steps:
        """`P_a` or `P_p`."""
        coefficient = wedge.coulomb_active if self.active else wedge.coulomb_passive
        force = wedge.static_thrust.using(
            "Static force of the soil", P_a=f"P_{self.letter}", K_a=f"K_{self.letter}"
        )
        return [wedge.level_and_vertical(coefficient), force]

    def seismic_force(self, k_h: str, k_v: str = "k_v") -> Steps:
        """`P_ae` or `P_pe`, under these steady coefficients."""
        names = {"P_ae": f"P_{self.letter}e", "K_ae": f"K_{self.letter}e", "k_v": k_v}
        return [
            wedge.seismic_angle.using(k_h=k_h, k_v=k_v),
            wedge.level_and_vertical(wedge.seismic_active if self.active else wedge.seismic_passive),
            wedge.seismic_thrust.using("Force of the soil in the shaking", **names),
        ]

    def forces(self, suffix: str = "", **names: str) -> Steps:
        """`F_d` and `F_r`, along the base."""
        return [
            _line(f"F_d{suffix} = {self.driving}", "Force that drives sliding", names),
            _line(f"F_r{suffix} = {self.resisting}", "Force that resists it", names),
        ]

    def moments(self, suffix: str = "", **names: str) -> Steps:
        """`M_o` and `M_r`, about the pivot."""
        return [
            _line(f"M_o{suffix} = {self.overturning}", f"Overturning moment about the {self.pivot}", names),
            _line(f"M_r{suffix} = {self.restoring}", "Restoring moment", names),
        ]


def _line(template: str, description: str, names: dict[str, str]) -> Formula:
    """With no coefficients named, the wall is at rest."""
    equation = template.format(**{"k_h": "k_h", "k_v": "k_v"} | names)
    formula = Formula(equation, description, unit="kN m/m" if template[0] == "M" else "kN/m", source=STATICS)
    return formula if "k_h" in names else formula.without("k_h", "k_v")


ACTIVE = Side(
    True,
    "toe",
    driving="{P} * cos(delta) + {k_h} * W",
    resisting="mu * ((1 - {k_v}) * W + {P} * sin(delta))",
    overturning="{P} * cos(delta) * {y} + {k_h} * W * H / 2",
    restoring="(1 - {k_v}) * W * b / 2 + {P} * sin(delta) * b",
)
PASSIVE = Side(
    False,
    "heel",
    driving="P_push + {k_h} * W",
    resisting="{P} * cos(delta) + mu * max((1 - {k_v}) * W - {P} * sin(delta), 0)",
    overturning="P_push * y_push + {k_h} * W * H / 2",
    restoring="(1 - {k_v}) * W * b / 2 + {P} * cos(delta) * {y}",
)


def by_side(steps: Callable[[Side], Steps]) -> Step:
    return Select("side", {"active": steps(ACTIVE), "passive": steps(PASSIVE)})
