"""The barrier's inputs. Soil 1 is the reinforced fill, and soil 2 the backfill behind it."""

from dataclasses import replace
from typing import Any

from seacalc.common.inputs import FRICTION, HEIGHT, SHAKING, WALL, WATER, required_factor
from seacalc.common.levels import LEVELS
from seacalc.engine import Calc, Field, Input
from seacalc.reinforced.inputs import ALLOWABLE_PRESSURE, LAYER_STRENGTH, PULL_OUT
from seacalc.sea.bore_on_wall import bore_on_wall
from seacalc.sea.inputs import PERIOD, SEA_WATER
from seacalc.sea.toe_protection import toe_protection
from seacalc.soil.foundation import EMBEDMENT, FOUNDATION

_FILL, _BACKFILL, _FURTHER = "Reinforced fill and layers", "Backfill", "Run-up, drawdown and toe"
_LEVEL = (0, 20, 0.1)


def _of(calc: Calc, name: str, **changes: Any) -> Input:
    """An input that is passed on to another calc."""
    return replace(next(each for each in calc.numbers if each.name == name), **changes)


# fmt: off
INPUTS: list[Field] = [
    replace(HEIGHT, description="Height of the wall above its base"),
    Input("L", "Width of the base (length of the layers)", "m", above=0, usual=(0.5, 80), slider=(2, 40, 0.1),
          group=WALL),
    Input("mu", "Friction coefficient of the base", above=0, usual=(0.2, 0.9), slider=(0.2, 0.8, 0.005),
          group=WALL),
    Input("q", "Surcharge on the wall and the backfill", "kPa", default=0, at_least=0, usual=(0, 200),
          slider=(0, 50, 1), group=WALL),

    Input("H_w", "Water level above the base (on both faces)", "m", default=0, at_least=0, at_most="H",
          slider=_LEVEL, group=WATER),
    Input("H_b", "Height of the bore above still water (0 for none)", "m", default=0, at_least=0,
          slider=(0, 8, 0.1), group=WATER),
    _of(bore_on_wall, "m", optional=True),
    replace(SEA_WATER, default=10),

    *SHAKING,

    replace(FRICTION, name="phi_1", description="Friction angle of the reinforced fill", group=_FILL),
    Input("gamma_1", "Unit weight of the reinforced fill", "kN/m3", above=0, usual=(12, 24),
          slider=(12, 24, 0.5), group=_FILL),
    Input("gamma_sat_1", "Saturated unit weight of the reinforced fill", "kN/m3", same_as="gamma_1",
          at_least="gamma_1", above="gamma_w", slider=(15, 24, 0.5), group=_FILL),
    Input("S_z", "Vertical spacing of the layers", "m", above=0, at_most="H", usual=(0.15, 1),
          slider=(0.2, 1.5, 0.05), group=_FILL),
    *(replace(each, group=_FILL) for each in (LAYER_STRENGTH, PULL_OUT)),
    Input("K_aw", "Lateral coefficient in the fill (Rankine's if left out)", optional=True, above=0,
          usual=(0.15, 1), slider=(0.15, 0.8, 0.01), group=_FILL),

    replace(FRICTION, name="phi_2", description="Friction angle of the backfill", same_as="phi_1",
            group=_BACKFILL),
    Input("delta_2", "Friction angle between wall and backfill", "deg", default=0, at_least=0,
          at_most="phi_2", slider=(0, 30, 0.5), group=_BACKFILL),
    Input("c_2", "Cohesion of the backfill", "kPa", default=0, at_least=0, usual=(0, 30), slider=(0, 20, 0.5),
          group=_BACKFILL),
    Input("gamma_2", "Unit weight of the backfill", "kN/m3", same_as="gamma_1", above=0, usual=(12, 24),
          slider=(12, 24, 0.5), group=_BACKFILL),
    Input("gamma_sat_2", "Saturated unit weight of the backfill", "kN/m3", same_as="gamma_2",
          at_least="gamma_2", above="gamma_w", slider=(15, 24, 0.5), group=_BACKFILL),

    ALLOWABLE_PRESSURE,
    *(replace(each, default=None, optional=True) if each is EMBEDMENT else each for each in FOUNDATION),

    replace(PERIOD, default=1000, slider=(60, 3600, 20), group=_FURTHER),
    *(_of(bore_on_wall, name, group=_FURTHER) for name in ("R_u", "f_b", "s")),
    Input("h_high", "Water table in drawdown (above the base)", "m", optional=True, at_least=0, at_most="H",
          slider=_LEVEL, group=_FURTHER),
    Input("h_low", "Sea level in drawdown (above the base)", "m", optional=True, at_least=0, at_most="H",
          slider=(0, 5, 0.1), group=_FURTHER),
    _of(toe_protection, "gamma_t", description="Unit weight of the toe stone", group=_FURTHER),

    required_factor("sliding_static", "sliding at rest", 2),
    required_factor("sliding", "sliding in shaking or drawdown"),
    required_factor("overturning_static", "overturning at rest", 2),
    required_factor("overturning", "overturning in shaking or drawdown"),
    required_factor("pullout_static", "pull-out at rest", 2),
    required_factor("pullout", "pull-out in shaking or drawdown"),
    required_factor("passive", "the bore", 2),
    *LEVELS,
]
# fmt: on
