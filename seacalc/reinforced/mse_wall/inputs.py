"""The wall's inputs. Soil 1 is the reinforced fill and all above it, and soil 2 the retained fill."""

from dataclasses import replace
from typing import Any

from seacalc.common.inputs import DESIGN, EARTHQUAKE, FRICTION, HEIGHT, WALL
from seacalc.common.levels import LEVELS
from seacalc.engine import Field, Flag, Input, TableInput, Variant
from seacalc.reinforced.mse_wall.schedule import MOST_LAYERS

_FILLS, _GROUND, _LAYERS, _WATER = "Fills", "Foundation", "Reinforcement", "Water"


class _Kind(Variant):
    required = True


class _Peak(Input):
    """Another calc's k_h is a reduced coefficient, so a link to its result gives its peak."""

    takes = "PGA"


def _of_layers(name: str, description: str, unit: str = "", **details: Any) -> Input:
    return Input(name, description, unit, optional="default" not in details, group=_LAYERS, **details)


def _weight(name: str, description: str, group: str = _FILLS, **details: Any) -> Input:
    return Input(name, description, "kN/m3", slider=(14, 24, 0.5), group=group, **details)


def _level(name: str, description: str, **details: Any) -> Input:
    return Input(name, description, "m", at_least=0, slider=(0, 12, 0.1), group=_WATER, **details)


# fmt: off
# A row of `layers` may give any of these for itself.
BY_LAYER = [
    _of_layers("T_ult", "Ultimate strength", "kN/m", above=0, slider=(20, 300, 5)),
    _of_layers("T_alc", "Connection strength, long-term", "kN/m", above=0, slider=(5, 150, 1)),
    _of_layers("b_r", "Width of a strip, mat or roll", "m", above=0, slider=(0.04, 1.5, 0.01)),
    _of_layers("S_h", "Horizontal spacing", "m", above=0, slider=(0.2, 3, 0.05)),
    _of_layers("t_r", "Thickness of a strip or bar, as built", "mm", above=0, usual=(3, 25),
               slider=(3, 16, 0.5)),
    _of_layers("n_bars", "Longitudinal bars in a mat", at_least=2, whole=True, slider=(2, 10)),
    _of_layers("S_t", "Spacing of the transverse bars", "mm", above=0, usual=(152.4, 609.6),
               slider=(160, 600, 10)),
    _of_layers("t_t", "Diameter of a transverse bar", "mm", above=0, usual=(3, 25), slider=(5, 16, 0.5)),
]
_STEEL = dict.fromkeys(("F_y", "life", "E_R"))
_POLYMER = {"T_ult": "120 kN/m", "RF_ID": 1.2, "RF_CR": 1.6, "RF_D": 1.15}
_SHEET = _POLYMER | dict.fromkeys(("C_i", "C_ds", "b_r", "S_h"))
REINFORCEMENT = _Kind(
    "reinforcement", "Reinforcement", ["strip", "bar_mat", "geogrid", "geotextile"], group=_LAYERS,
    own={
        "strip": {"b_r": "0.05 m", "S_h": "0.5 m", "t_r": "5 mm", "C_u": None, **_STEEL},
        "bar_mat": {"b_r": "0.75 m", "S_h": "1.5 m", "t_r": "11 mm", "n_bars": 6, "S_t": "300 mm",
                    "t_t": None, **_STEEL},
        "geogrid": _SHEET,
        "geotextile": _SHEET,
    },
)

INPUTS: list[Field] = [
    replace(HEIGHT, description="Height, with the embedment"),
    Input("L", "Length of the layers", "m", above=0, usual=(0.5, 80), slider=(2, 20, 0.1), group=WALL),
    Input("q", "Traffic surcharge", "kPa", default=0, at_least=0, usual=(0, 100), slider=(0, 50, 1),
          group=WALL),

    replace(FRICTION, name="phi_1", description="Friction angle, reinforced fill", slider=(26, 40, 0.5),
            group=_FILLS),
    _weight("gamma_1", "Unit weight, reinforced fill", above=0, usual=(12, 24)),
    _weight("gamma_sat_1", "Saturated weight, reinforced fill", same_as="gamma_1", at_least="gamma_1"),
    replace(FRICTION, name="phi_2", description="Friction angle, retained fill", same_as="phi_1",
            group=_FILLS),
    _weight("gamma_2", "Unit weight, retained fill", same_as="gamma_1", above=0, usual=(12, 24)),
    _weight("gamma_sat_2", "Saturated weight, retained fill", same_as="gamma_2", at_least="gamma_2"),
    Input("beta", "Slope rising from the top of the face", "deg", default=0, at_least=0,
          at_most="min(phi_2, '45 deg')", slider=(0, 30, 0.5), group=_FILLS),
    Input("h_slope", "Height of the slope, if it turns level", "m", optional=True, at_least=0,
          slider=(0, 6, 0.1), group=_FILLS),

    replace(FRICTION, name="phi_f", description="Friction angle of the foundation", group=_GROUND),
    Input("c_f", "Cohesion of the foundation", "kPa", default=0, at_least=0, usual=(0, 50), slider=(0, 30, 1),
          group=_GROUND),
    _weight("gamma_f", "Unit weight of the foundation", default=18, above=0, usual=(12, 24), group=_GROUND),
    Input("z_w_f", "Water table below a dry base", "m", optional=True, at_least=0, slider=(0, 20, 0.1),
          group=_GROUND),
    Input("q_R", "Factored bearing resistance, if known", "kPa", optional=True, above=0,
          slider=(100, 1500, 10), group=_GROUND),

    REINFORCEMENT,
    _of_layers("S_z", "Greatest vertical spacing", "m", above=0, at_most="H", slider=(0.2, 0.8, 0.05)),
    TableInput("layers", "Layers, from the top down", row="layer", optional=True, most_rows=MOST_LAYERS,
               columns=[Input("z", "Depth", "m", above=0, slider=(0.2, 6, 0.1)), *BY_LAYER], group=_LAYERS),
    *BY_LAYER,
    _of_layers("RF_ID", "Reduction for damage", at_least=1, usual=(1.1, 1.7), slider=(1.1, 1.7, 0.05)),
    _of_layers("RF_CR", "Reduction for creep", at_least=1, slider=(1.4, 5, 0.05)),
    _of_layers("RF_D", "Reduction for ageing", at_least=1, slider=(1.1, 2, 0.05)),
    _of_layers("C_i", "Coefficient for pull-out", default=2 / 3, above=0, usual=(0.4, 1.2),
               slider=(0.4, 1.2, 0.01)),
    _of_layers("C_ds", "Coefficient for direct sliding", default=2 / 3, above=0, at_most=1,
               slider=(0.4, 1, 0.01)),
    _of_layers("F_y", "Yield stress", "MPa", default=448, above=0, usual=(200, 700), slider=(250, 550, 1)),
    _of_layers("life", "Design life in years", default=75, above=0, slider=(10, 120, 5)),
    _of_layers("E_R", "Steel lost, both sides together", "mm", at_least=0, slider=(0, 4, 0.1)),
    _of_layers("C_u", "Uniformity coefficient of the fill", default=4, at_least=1, slider=(1, 10, 0.5)),

    _level("H_w", "Still water above the base", default=0, at_most="H"),
    _level("h_high", "Water in the fill in drawdown", same_as="H_w", at_most="H"),
    _level("h_low", "Water in front in drawdown", optional=True, at_most="h_high"),
    Input("gamma_w", "Unit weight of water", "kN/m3", default=10, above=0, usual=(9.7, 12.5),
          slider=(9.8, 10.3, 0.01), group=_WATER),

    _Peak("k_h", "Peak ground acceleration (g)", default=0, at_least=0, usual=(0, 0.8),
          slider=(0, 0.5, 0.01), group=EARTHQUAKE, in_g=True),
    Input("S_D1", "Spectral acceleration at 1 s (g)", optional=True, above=0, usual=(0.01, 1.5),
          slider=(0.05, 1, 0.01), group=EARTHQUAKE, in_g=True),
    Flag("rock_site", "Site class A or B", group=EARTHQUAKE),
    Input("gamma_EQ", "Share of the traffic present in shaking", default=0.5, at_least=0, at_most=1,
          slider=(0, 1, 0.05), group=EARTHQUAKE),

    Input("e_ratio_static", "Eccentricity allowed, over the length", default=0.25, above=0, below=0.5,
          usual=(0.16, 0.375), slider=(0.15, 0.375, 0.005), group=DESIGN),
    *LEVELS,
]
# fmt: on
