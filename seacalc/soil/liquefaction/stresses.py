"""The vertical stresses at a row: in the earthquake, and when it was tested."""

from typing import Any

import numpy as np

from seacalc.common.sources import DEFINITION, GEOMETRY, HYDROSTATICS, STATICS
from seacalc.engine import Briefly, Formula, Given, If, Procedure, Refuse, Steps, Tabular, renamed
from seacalc.soil.liquefaction.logs.columns import Column

WATER_TABLES = Briefly(
    Formula("z_w = max(d_w, 0)", "Water table, no higher than the ground", source=DEFINITION),
    Formula("z_w_test = max(d_w_test, 0)", "The same during the test", source=DEFINITION),
)


def tops_of(profile: Tabular) -> Column:
    return np.concatenate([[0.0], np.cumsum(profile.cells["d"][:-1])])


def overburden(z: Any, z_w: Any, profile: Tabular) -> list[Any]:
    """The weight of the layers down to a depth. The last goes on down."""
    tops = tops_of(profile)

    def weight(name: str, depth: Any) -> Any:
        unit_weights = profile.cells[name]
        above = np.concatenate([[0.0], np.cumsum((unit_weights * profile.cells["d"])[:-1])])
        layer = np.searchsorted(tops, depth, side="right") - 1
        return above[layer] + unit_weights[layer] * (depth - tops[layer])

    dry = np.minimum(z, z_w)
    return [weight("gamma", dry) + (weight("gamma_sat", z) - weight("gamma_sat", dry))]


def _total(stress: str, water: str, when: str) -> If:
    above = f"{stress}_top"
    top = {above: ("kPa", f"Weight of the layers above its own{when}")}
    words = f"Total vertical stress{when}"
    layered = [
        Formula(
            "d_wet = max(z - max(z_w, z_top), 0)", "Depth of its layer that is submerged", source=GEOMETRY
        ),
        Formula(
            "sigma_v = sigma_top + gamma * (z - z_top - d_wet) + gamma_sat * d_wet", words, source=STATICS
        ),
    ]
    uniform = Formula("sigma_v = gamma * min(z, z_w) + gamma_sat * max(z - z_w, 0)", words, source=STATICS)
    return If(
        Given("profile"),
        [
            Procedure(overburden, ["z_top", water], top, options=["profile"]),
            renamed(layered, sigma_v=stress, z_w=water, sigma_top=above),
        ],
        renamed(uniform, sigma_v=stress, z_w=water),
    )


_effective = Formula(
    "sigma_v_eff = sigma_v - gamma_w * max(z - z_w, 0)", "Effective vertical stress", source=HYDROSTATICS
)

STRESSES: Steps = [
    _total("sigma_v", "z_w", ""),
    _effective,
    If(
        "z_w_test == z_w",
        Briefly(
            Formula("sigma_t = sigma_v", "During the test the stresses were the same", source=DEFINITION),
            Formula("sigma_t_eff = sigma_v_eff", "Effective", source=DEFINITION),
        ),
        [
            _total("sigma_t", "z_w_test", " during the test"),
            _effective.using(
                "Effective vertical stress during the test",
                sigma_v_eff="sigma_t_eff",
                sigma_v="sigma_t",
                z_w="z_w_test",
            ),
        ],
        says=(None, None),
    ),
    Refuse(
        "The effective stress at a depth of {z} is not above zero: the soil would float. Give its whole "
        "saturated weight, and not the buoyant one.",
        when="sigma_v_eff <= 0 or sigma_t_eff <= 0",
    ),
]
