"""The inputs of a global slip. Every `y` is a level, upward; under a wall, the base is at level 0."""

from dataclasses import replace

from seacalc.common.inputs import DESIGN, EARTHQUAKE, HEIGHT, SHAKING, SOIL, WALL, required_factor
from seacalc.engine import Choice, Field, Flag, Input
from seacalc.soil.global_slip.tables import FURTHEST, LAYERS, line_input
from seacalc.soil.global_slip.walls import WALL_RESULT

_WATER, _LOAD, _CIRCLE = "Water", "Surcharge and crack", "Circle and search"
MOST_SLICES = 500


def _place(
    name: str, description: str, group: str, slider: tuple[float, float], **more: float | str
) -> Input:
    bounds = {"at_least": -FURTHEST, "at_most": FURTHEST} | more
    return Input(name, description, "m", optional=True, slider=(*slider, 0.1), group=group, **bounds)  # type: ignore[arg-type]


# fmt: off
INPUTS: list[Field] = [
    WALL_RESULT,
    replace(HEIGHT, optional=True, at_most=1000),
    Input("b", "Width of the base", "m", optional=True, above=0, at_most=1000, slider=(1, 20, 0.1),
          group=WALL),
    Input("gamma_c", "Unit weight of the wall", "kN/m3", default=25, above=0, at_most=100, usual=(12, 28),
          slider=(16, 28, 0.5), group=WALL),
    Input("gamma_sat_c", "Unit weight of the wall under water", "kN/m3", same_as="gamma_c",
          at_least="gamma_c", at_most=100, slider=(16, 28, 0.5), group=WALL),

    LAYERS,
    line_input("ground", "Surface of the ground", SOIL),

    _place("h_sea", "Level of the sea", _WATER, (0, 20)),
    _place("h_land", "Level of the water table (the sea's if left out)", _WATER, (0, 20)),
    line_input("phreatic", "Water table, as a line", _WATER),
    _place("h_low", "Level of the sea in drawdown", _WATER, (0, 20)),
    _place("h_high", "Level of the water table in drawdown", _WATER, (0, 20)),
    Input("r_u_total", "Pore pressure over total overburden (in place of water levels)", default=0,
          at_least=0, below=1, slider=(0, 0.6, 0.05), group=_WATER),
    Input("gamma_w", "Unit weight of water", "kN/m3", default=10, above=0, at_most=100, usual=(9.7, 12),
          slider=(9.8, 12, 0.05), group=_WATER),

    *(replace(each, at_most=10) if each.name == "k_h" and isinstance(each, Input) else each
      for each in SHAKING),
    Input("r_u", "Excess pore pressure ratio", default=0, at_least=0, below=1, slider=(0, 0.9, 0.05),
          group=EARTHQUAKE, fed=True),
    Input("k_h_water", "Horizontal seismic coefficient of the sea", same_as="k_h", at_least=0, at_most=10,
          slider=(0, 0.8, 0.01), group=EARTHQUAKE, in_g=True, fed=True),
    Flag("show_k_y", "Show the yield coefficient", group=EARTHQUAKE),

    Input("q", "Surcharge", "kPa", default=0, at_least=0, at_most=1e5, usual=(0, 200), slider=(0, 50, 1),
          group=_LOAD),
    _place("x_q", "Start of the surcharge (the crest if left out)", _LOAD, (0, 40)),
    _place("x_q_end", "End of the surcharge (the landward end if left out)", _LOAD, (0, 60)),
    Input("d_crack", "Depth of the tension crack", "m", default=0, at_least=0, at_most=1000,
          slider=(0, 6, 0.1), group=_LOAD),
    Flag("crack_water", "The crack is full of water", group=_LOAD),

    Choice("method", "Method", ["bishop", "spencer", "ordinary"], group=_CIRCLE),
    _place("x_c", "Distance of the centre (searched for if left out)", _CIRCLE, (-20, 20)),
    _place("y_c", "Level of the centre", _CIRCLE, (0, 40)),
    Input("R", "Radius", "m", optional=True, above=0, at_most=FURTHEST, slider=(1, 50, 0.1), group=_CIRCLE),
    _place("y_base", "Lowest level of an arc (firm ground)", _CIRCLE, (-30, 0)),
    Input("d_min", "Least height of an arc's tallest slice", "m", default=0.5, above=0, at_most=1000,
          slider=(0.1, 5, 0.1), group=_CIRCLE),
    Input("n_slices", "Number of slices", default=50, at_least=5, at_most=MOST_SLICES, whole=True,
          usual=(20, MOST_SLICES), slider=(20, 200, 5), group=_CIRCLE),

    replace(required_factor("slip_static", "slip at rest"), group=DESIGN),
    required_factor("slip", "slip in shaking or drawdown", 1.1),
]
# fmt: on

EXAMPLE = {
    "k_h": 0.12,
    "k_v": 0.06,
    "h_sea": "3 m",
    "q": "10 kPa",
    "H": "8 m",
    "b": "7 m",
    "layers": [
        {"gamma": "18 kN/m3", "gamma_sat": "20 kN/m3", "phi": "34 deg"},
        {"top": "0 m", "gamma": "18 kN/m3", "gamma_sat": "19.5 kN/m3", "phi": "33 deg"},
    ],
}
