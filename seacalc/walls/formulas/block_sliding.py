"""How much of its base friction a block's own inertia uses up. When that is all of it, no size helps."""

from seacalc.common.sources import STATICS
from seacalc.engine import Formula
from seacalc.soil.formulas.pseudo_dynamic import PSEUDO_DYNAMIC_WEDGE

_USED = "Friction used up by the inertia of the block"


def friction_used(name: str, factor: str = "") -> Formula:
    """Under steady shaking, with the horizontal inertia multiplied by `factor`."""
    return Formula("D = FS * k_h + mu * k_v", _USED, source=STATICS).using(D=name, FS=factor or "1")


def peak_friction_used(name: str, factor: str = "") -> list[Formula]:
    """The greatest in a cycle, after the pseudo-dynamic integrals of a block."""
    lines = [
        ("D_C = FS * k_h * C_hb + mu * k_v * C_vb", f"{_USED}, in step with the base"),
        ("D_S = FS * k_h * S_hb + mu * k_v * S_vb", "The same, a quarter of a cycle behind"),
        ("D = sqrt(D_C**2 + D_S**2)", "Its peak in the cycle"),
    ]
    return [
        Formula(*line, source=PSEUDO_DYNAMIC_WEDGE).renamed({"D": name, "FS": factor or "1"})
        for line in lines
    ]
